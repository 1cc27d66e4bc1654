import { SQL_ORGANIZATIONS, type CalledFile } from '../../design/data/files.js';
import { sortKeyElements, sqlKeys, sqlTable, type SqlKey } from '../../design/sql/tables.js';
import type { CodeOptions } from '../code/blocks.js';
import type { GeneratedLine, Generation } from '../types.js';
import { communicationArea, describeIndicators, hostDates, indicatorStyle } from './host.js';
import { PlacedSql } from './placed.js';
import { TableSql } from './statements.js';

/** What a batch Program gets from its SQL Data Structures. All is empty when it has none. */
export interface ProgramSql {
  /** SQLCA, indicators and cursors: after the Segments in WORKING-STORAGE. */
  storage: GeneratedLine[];
  micropattern: NonNullable<CodeOptions['micropattern']>;
  /** How BREAKDATE acts on a Data Structure; undefined when it is not an SQL one. */
  dates(file: CalledFile): 'whole' | 'redefine' | undefined;
}

export function tablesOf(generation: Generation, { call, segments }: CalledFile): TableSql[] {
  const { scope, options } = generation;
  return segments.map(({ name, segment }) => {
    const sortKey = sortKeyElements(segment, scope);
    const request = {
      code: name,
      segment,
      organization: '',
      externalName: call.externalName,
      tableOrView: '',
      subschema: '',
      keys: [],
      indicators: indicatorStyle(generation, ''),
      allColumns: options.on('SQLALL'),
    };
    const table = sqlTable(request, scope);
    const keysOf = (elements: string[]): SqlKey[] =>
      sqlKeys(
        table,
        elements.map((element, index) => ({ element, constant: index < call.breakLevel })),
        scope,
      );
    // One -CD line serves several tables, and its access key may be that of only one.
    const named = keysOf([call.accessKey]);
    const keys = named.length > 0 && !sortKey.includes(call.accessKey) ? named : keysOf(sortKey);
    return new TableSql(generation, table, call, () => keys);
  });
}

export function programSql(generation: Generation, files: readonly CalledFile[]): ProgramSql {
  const byFile = new Map(
    files
      .filter(({ call }) => SQL_ORGANIZATIONS.includes(call.organization))
      .map((file) => [file, tablesOf(generation, file)]),
  );
  const tables = [...byFile.values()].flat();
  const placed = new PlacedSql(generation, new Map(tables.map((sql) => [sql.table.code, sql])));
  return {
    storage:
      tables.length === 0
        ? []
        : [
            ...communicationArea(generation, false),
            ...tables.flatMap(({ table, source }) => describeIndicators(generation, table, source)),
            ...placed.cursors,
          ],
    micropattern: placed.expand,
    dates: (file) => {
      const [first] = byFile.get(file) ?? [];
      return first && hostDates(generation, first.table);
    },
  };
}
