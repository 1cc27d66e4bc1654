/** Chooses the lines that can be stated in Pacbase's own terms: as the -P lines of a subfunction, or as -W lines. */
import { cutIntoParts } from '../../generate/parts.js';
import { lastLineOf, type CobolProgram } from '../../syntax/cobol/index.js';
import { groupBy } from '../../design/model/index.js';
import { range } from '../text.js';
import type { Gap } from './gaps.js';
import { ITERATION_END, isBlockLabel } from '../../generate/names/index.js';

/** `F30TR-10` and `F30TR-FN` belong to `F30TR`. */
const blockOf = (paragraph: string): string => paragraph.split('-')[0] ?? '';

/** The blocks that a gap touches on either side, and the records that only the program has there. */
export function unitsIn(gaps: readonly Gap[]): Set<string> {
  const generated = new Set(gaps.flatMap((gap) => gap.generated.map(({ name }) => name)));
  return new Set(
    gaps.flatMap((gap) =>
      [...gap.own, ...gap.generated].flatMap(({ name, inProcedure }) =>
        inProcedure ? [blockOf(name)].filter(isBlockLabel) : generated.has(name) ? [] : name,
      ),
    ),
  );
}

/** The indexes of the lines of each block and of each record of WORKING-STORAGE, by its name. A record between two
 * standard ones gains nothing by it: no -W line can stand there, and moving it would change the storage layout.
 */
export function linesOfUnits(program: CobolProgram): Map<string, number[]> {
  const paragraphs = cutIntoParts(program.lines).filter(
    ({ name, inProcedure }) => inProcedure && name !== ITERATION_END,
  );
  const units = new Map<string, number[]>();
  for (const [label, parts] of groupBy(paragraphs, ({ name }) => blockOf(name)))
    units.set(
      label,
      parts.flatMap(({ start, end }) => range(start, end - 1)),
    );
  for (const record of program.entries)
    if (record.section === 'WORKING-STORAGE' && record.level > 0)
      units.set(record.name, range(record.first, lastLineOf(record)));
  return units;
}
