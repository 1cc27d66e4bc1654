import {
  groupBy,
  sortedBy,
  type Report,
  type ReportCategory,
  type ReportLine,
} from '../../design/model/index.js';
import type { CalledFile } from '../../design/data/files.js';
import { emitter, originOf, type Emit, type Source } from '../emit.js';
import type { Generation } from '../types.js';

/** A Report as one print file calls it. */
export interface CalledReport {
  report: Report;
  /** The file's code in the program. */
  file: string;
  /** The last character of the Report's code. */
  letter: string;
  categories: { code: string; conditions: [ReportCategory, ...ReportCategory[]]; lines: ReportLine[] }[];
}

export function calledReports(files: readonly CalledFile[]): CalledReport[] {
  return files.flatMap(({ code: file, reports }) =>
    reports.map((report) => {
      const lines = groupBy(
        sortedBy(report.lines, ({ number }) => number),
        ({ category }) => category,
      );
      const categories = groupBy(
        sortedBy(report.categories, ({ code, number }) => code + number),
        ({ code }) => code,
      );
      return {
        report,
        file,
        letter: report.code.slice(2),
        categories: [...categories].map(([code, conditions]) => ({
          code,
          conditions,
          lines: lines.get(code) ?? [],
        })),
      };
    }),
  );
}

export function lineLength(report: Report): number {
  return report.lineLength || 132;
}

export const LABEL_PART = 44;

export function labelParts(report: Report): number {
  return Math.max(3, Math.ceil(lineLength(report) / LABEL_PART));
}

export function structureCount({ fields, lines, steps }: Report): number {
  return [...fields, ...lines, ...steps].reduce((most, { structure }) => Math.max(most, structure), 0);
}

/** For lines that hold a Report's own text. */
export function reportEmitter(
  generation: Generation,
  { report }: CalledReport,
  source: Source = report,
): Emit {
  return emitter(
    'report',
    originOf(generation, { at: source.at, owner: report.code }),
    generation.entity.code,
  );
}
