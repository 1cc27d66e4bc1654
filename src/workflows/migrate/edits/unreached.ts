/**
 * An edit of code that nothing runs is no drift, since the program does the same. It is still someone's work, and it
 * matters on the day when that code runs again, as a legacy service does once it is repaired.
 */
import type { Comparison, Difference } from '../../../compare/index.js';
import { controlFlow } from '../../../flow/index.js';
import { range } from '../../../recover/text.js';
import { statementsIn, type CobolProgram } from '../../../syntax/cobol/index.js';
import { DriftMap } from './drift-map.js';
import type { Edit, Span } from './patches.js';

/** Jumps and exits are often left behind where they cannot run, and do no work of their own. */
const IDLE_KINDS = new Set(['exit', 'go-to', 'continue', 'next-sentence']);

/** The differences that were proved harmless, although they are more than another spelling. */
export function structureIn({ differences }: Comparison): Difference[] {
  return differences.filter((difference) => difference.class === 'structure');
}

/** The numbers of the lines that hold a statement which can never run. */
export function unreachedLines(program: CobolProgram): Set<number> {
  const flow = controlFlow(program);
  const numbers = new Set<number>();
  for (const { sentences } of program.paragraphs)
    for (const statement of sentences.flatMap(({ statements }) => statementsIn(statements))) {
      const node = flow.nodeOf(statement);
      if (node === undefined || flow.reachable[node] || IDLE_KINDS.has(statement.kind)) continue;
      for (let index = statement.first; index <= statement.last; index++)
        numbers.add(program.lines[index]?.number ?? 0);
    }
  return numbers;
}

/** The edits of the subfunctions that differ in structure, and that hold such a line in production. */
export function unreachedEdits(
  edits: readonly Edit[],
  structure: readonly Difference[],
  unreached: ReadonlySet<number>,
): Edit[] {
  const differences = new DriftMap(structure);
  const isWanted = (reach: Span): boolean =>
    differences.in(reach).length > 0 && range(reach.first, reach.last).some((line) => unreached.has(line));
  const wanted = new Set([...new Set(edits.map(({ reach }) => reach))].filter(isWanted));
  return edits.filter(({ kind, reach }) => kind === 'procedure' && wanted.has(reach));
}
