import type { Difference } from '../../compare/types.js';
import { changedWords } from '../hunk.js';
import type { ProgramResult } from '../result.js';
import { byStanding, type Standing, standingOf } from '../summary.js';
import type { PageDifference, ProgramDetails, Sides } from './data.js';

/** The most differences of each standing that the page holds for one program, and the most lines of a side. */
export type Allowance = Record<Standing | 'lines', number>;

export const ALLOWANCES = {
  usual: { drift: 100, unverified: 100, accepted: 10, harmless: 10, lines: 60 },
  /** Once the page has grown large. */
  sparing: { drift: 5, unverified: 5, accepted: 0, harmless: 0, lines: 20 },
  verbose: { drift: Infinity, unverified: Infinity, accepted: Infinity, harmless: Infinity, lines: Infinity },
} satisfies Record<string, Allowance>;

export function sidesOf(sides: { generated: string[]; cobol: string[] }, mostLines: number): Sides {
  const cut = (lines: string[]): string[] => lines.slice(0, mostLines).map((line) => line.trimEnd());
  const generated = cut(sides.generated);
  const cobol = cut(sides.cobol);
  return {
    generated,
    cobol,
    marks: changedWords(generated, cobol),
    lengths: { generated: sides.generated.length, cobol: sides.cobol.length },
  };
}

function pageDifference(difference: Difference, mostLines: number): PageDifference {
  return {
    class: difference.class,
    standing: standingOf(difference),
    line: difference.line,
    generatedLine: difference.generatedLine,
    origin: difference.origin,
    place: difference.place,
    explanation: difference.explanation,
    context: difference.context,
    ...sidesOf(difference, mostLines),
  };
}

export function detailsOf(program: ProgramResult, allowance: Allowance): ProgramDetails {
  const groups = byStanding(program.differences);
  const differences = (['drift', 'unverified', 'accepted', 'harmless'] as const)
    .flatMap((standing) => groups[standing].slice(0, allowance[standing]))
    .map((difference) => pageDifference(difference, allowance.lines));
  return { differences, options: program.options };
}
