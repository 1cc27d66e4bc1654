import type { ProcedureLine } from '../../design/model/index.js';
import { groupBy } from '../../design/model/index.js';
import type { Owned } from '../../design/macros/macros.js';
import { blockCode, isInline } from '../../design/code/structure.js';
import { digits, standard } from '../emit.js';
import { procedureEmitter } from '../tags.js';
import type { GeneratedLine, Generation } from '../types.js';
import type { Table } from './work.js';
import { loopIndex, tableIndexes } from '../names/index.js';

/** Level-05 entries for the three indexes of each table, then for the index of each DO loop. */
export function indexEntries(
  generation: Generation,
  tables: readonly Table[],
  procedure: readonly Owned<ProcedureLine>[],
): GeneratedLine[] {
  const entry = (name: string, value: string): string =>
    `      05           ${name} PICTURE S9(4) VALUE ${value}.`;
  const loops = procedure.filter((line) => line.type === 'DO' && !isInline(line));
  return [
    ...[...groupBy(tables, ({ name }) => name).values()].flatMap(([{ name, size, source }]) => {
      const { filled, row, most } = tableIndexes(name);
      const entries = [entry(filled, ' ZERO'), entry(row, ' ZERO'), entry(most, `+${digits(size, 4)}`)];
      return standard(
        generation,
        source,
      )(...entries.map((text) => (size > 9999 ? text.replace('S9(4)', 'S9(9)') : text)));
    }),
    ...loops.flatMap((line) =>
      procedureEmitter(generation, line)(entry(loopIndex(blockCode(line)), ' ZERO')),
    ),
  ];
}
