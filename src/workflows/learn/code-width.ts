import type { Frame } from './frame.js';
import { proofOf } from './match.js';
import { PROVED } from './round.js';
import type { Table } from './tables.js';

/** The columns that are part of the code in the proved tables: the same in all its records, and in no field. */
export function commonWidth(tables: readonly Table[], frame: Frame): number {
  const { start, width } = frame;
  const proved = tables.flatMap(({ code, matches: [match] }) =>
    match && match.sample.records.length > 1 && proofOf(match) >= PROVED * 2 ? { code, match } : [],
  );
  const longest = Math.max(...tables.map(({ code }) => code.length));
  let common = width;
  for (let column = start + width; proved.length > 1 && column < start + 12; column++) {
    const isCode = ({ code, match: { sample, placements } }: (typeof proved)[number]): boolean =>
      column < start + code.length ||
      (Math.max(...sample.cell(column, column + 1).counts) >= sample.records.length * 0.9 &&
        !placements.some(
          ({ start, end, agreeing, hits, letters }) =>
            !letters && agreeing + hits > 0 && start <= column && column < end,
        ));
    // Codes that are longer than those of cards have one length. A table that disagrees is several tables.
    const isUsual =
      proved.filter(isCode).length > proved.length * 0.8 &&
      proved.filter(({ code }) => code.length > Math.max(2, column - start)).length * 2 > proved.length;
    if (!(isUsual || proved.every(isCode)) || frame.filler.includes(column) || column === frame.action) break;
    const filled = proved.filter(({ match }) => match.sample.cell(column, column + 1).ink > 0);
    if (filled.length * 2 > proved.length || column < start + longest) common = column + 1 - start;
  }
  return common;
}
