import type { CodeFit } from '../syntax/export/fit.js';
import type { InspectedRecord } from '../syntax/export/inspect.js';
import type { DecodedText } from '../source/types.js';
import { printable } from './escape.js';

/** Turns what `inspect` finds into text as it comes. `rank` counts the files from 0. */
export interface InspectionRenderer {
  startFile(source: DecodedText, rank: number): string;
  record(record: InspectedRecord): string;
  endFile(codes: CodeFit[]): string;
  end(): string;
}

const MARGIN = ' '.repeat(9);
const RECORDS_PER_RULER = 10;
/** Under a wrong layout, any two characters pass for a line code. */
const MOST_UNKNOWN_CODES = 20;

/** The ruler of ISPF, where the digit under column 10 is 1. */
function ruler(width: number): string {
  return Array.from({ length: Math.ceil(width / 10) }, (_, ten) => `----+----${(ten + 1) % 10}`).join('');
}

function brackets({ fields }: InspectedRecord): string {
  return fields.reduce(
    (line, { first, last }) =>
      line.padEnd(first - 1) + (first === last ? '^' : `[${'.'.repeat(last - first - 1)}]`),
    '',
  );
}

function fitTable(codes: CodeFit[]): string[] {
  const known = codes.filter(({ record }) => record !== '');
  const unknown = codes.filter(({ record }) => record === '');
  const row = (
    code: string,
    record: string,
    total: string | number,
    fitting: string | number,
    note: string,
  ): string =>
    `${code.padEnd(6)}${record.padEnd(18)}${String(total).padStart(8)}${String(fitting).padStart(9)}  ${note}`;
  const more = unknown.length - MOST_UNKNOWN_CODES;
  return [
    row('Code', 'Record', 'Records', 'Fitting', 'First problem'),
    ...[...known, ...unknown.slice(0, MOST_UNKNOWN_CODES)].map(({ code, record, total, fitting, first }) =>
      row(code, record || 'unknown', total, fitting, first ? `line ${first.line}: ${first.cause}` : ''),
    ),
    ...(more > 0 ? [`and ${more} more unknown codes`] : []),
  ];
}

function textRenderer(): InspectionRenderer {
  const block = (lines: string[]): string => lines.map((line) => `${printable(line).trimEnd()}\n`).join('');
  let sinceRuler = 0;
  let width = 0;
  return {
    startFile({ file, encoding, records, lines }, rank) {
      [sinceRuler, width] = [0, 0];
      return block([...(rank > 0 ? [''] : []), `${file}: ${encoding}, ${records}, ${lines.length} lines`]);
    },
    record(record) {
      const { line, text, fields, overflow, problem } = record;
      const needsRuler = sinceRuler++ % RECORDS_PER_RULER === 0 || text.length > width;
      if (needsRuler) width = Math.max(width, 80, Math.ceil(text.length / 10) * 10);
      const values = fields.map(({ name, text }) => `${name}="${text}"`).join(' ');
      return block([
        ...(needsRuler ? ['', MARGIN + ruler(width)] : []),
        // A control character spelled out would move the rest from under the ruler.
        `${String(line).padStart(MARGIN.length - 2)}  ${text.replace(/\p{Cc}/gu, '·')}`,
        ...[
          brackets(record),
          ...overflow,
          `${record.record}${values && ': '}${values}`,
          problem && `does not fit: ${problem}`,
        ]
          .filter((detail) => detail !== '')
          .map((detail) => MARGIN + detail),
      ]);
    },
    endFile: (codes) => block(['', ...fitTable(codes)]),
    end: () => '',
  };
}

function jsonRenderer(): InspectionRenderer {
  let count = 0;
  return {
    startFile({ file, encoding, records }, rank) {
      count = 0;
      const head = JSON.stringify({ file, encoding, recordForm: records }).slice(0, -1);
      return `${rank > 0 ? ',' : '{"formatVersion":1,"files":['}\n${head},"records":[`;
    },
    record: (record) => `${count++ > 0 ? ',' : ''}\n${JSON.stringify(record)}`,
    endFile: (codes) => `\n],"codes":${JSON.stringify(codes)}}`,
    end: () => '\n]}\n',
  };
}

export function inspectionRenderer(format: string): InspectionRenderer {
  return format === 'json' ? jsonRenderer() : textRenderer();
}
