import { isConstantKey } from '../../design/components/segment-calls.js';
import { isStandardAccess, type StandardAccess } from '../../design/sql/customizations.js';
import type { SqlStatement } from '../../design/sql/statements.js';
import { sortKeyElements, sqlKeys, sqlTable, type SqlKey } from '../../design/sql/tables.js';
import { cannotGenerate, standard, withPeriod, type Emit, type Source } from '../emit.js';
import { describeIndicators, hostDates, indicatorStyle } from '../sql/host.js';
import { TableSql, type Variant } from '../sql/statements.js';
import type { GeneratedLine, Generation } from '../types.js';
import { FAILURE_LABELS, HOST_COMMENTS, LIST_OPERATIONS } from '../names/access.js';
import { Area } from './area.js';
import { accessEmitter, failureParagraph, type Driver } from './driver.js';
import { isLeftOut, useFor, type Stored } from './stored.js';

export interface SqlDriver extends Driver {
  sql: TableSql;
  /** The standard accesses as the program has them. */
  variant: Variant;
}

/** A statement, the test of its outcome, and the clearing of the fields whose column was null. */
export function runStatement(
  sql: TableSql,
  statement: SqlStatement,
  emit: Emit,
  source: Source,
  tag?: string,
): GeneratedLine[] {
  const reads = statement.kind === 'select' || statement.kind === 'fetch';
  const nullable = sql.table.columns.filter(
    ({ host, indicator }) =>
      reads && indicator && statement.columns.some((entry) => entry.host === `:${host} :${indicator}`),
  );
  return [
    ...withPeriod(sql.write(statement, source, tag)),
    ...emit(
      `     IF SQLCODE NOT = ZERO GO TO ${FAILURE_LABELS.sql}.`,
      ...nullable.map(({ host, indicator }) => `     IF ${indicator} < ZERO INITIALIZE ${host}.`),
    ),
  ];
}

export function tableSql(generation: Generation, stored: Stored): TableSql {
  const { scope, options } = generation;
  const { code, segment, uses } = stored;
  const [{ head }] = uses;
  const sortKey = sortKeyElements(segment, scope);
  const lines = uses.flatMap(({ keys }) => keys);
  const table = sqlTable(
    {
      ...head,
      code,
      segment,
      // A Screen gives the kind of SQL object in the field of the description type.
      tableOrView:
        head.tableOrView || (['T', 'V'].includes(head.descriptionType) ? head.descriptionType : ''),
      keys: lines.length > 0 ? lines.map(({ key }) => key) : sortKey,
      indicators: indicatorStyle(generation, head.organization),
      allColumns: options.on('SQLALL'),
    },
    scope,
  );
  for (const { key, at } of lines)
    if (sqlKeys(table, [{ element: key, constant: false }], scope).length === 0)
      cannotGenerate(generation, at, code, `The key ${key} is not a column of Segment ${code}.`);
  const keysOf = (access: StandardAccess): SqlKey[] => {
    const named = useFor(stored, access).keys.map((line) => ({
      element: line.key,
      constant: isConstantKey(line),
    }));
    return sqlKeys(
      table,
      named.length > 0 ? named : sortKey.map((element) => ({ element, constant: false })),
      scope,
    );
  };
  return new TableSql(generation, table, head, keysOf);
}

/** A table or a view. It also adds to the Segment's operations those that its -GG lines customize. */
export function sqlDriver(generation: Generation, stored: Stored): SqlDriver {
  const sql = tableSql(generation, stored);
  const { table, source } = sql;
  const area = new Area(generation, [{ ...stored, segment: table.described }]);
  const variant = sql.standard(generation.options.on('PACSQL'));
  const customized = isLeftOut(stored) ? [] : variant.parts;
  for (const { code } of customized)
    if (code === 'DC' || code === 'P') for (const access of LIST_OPERATIONS) stored.operations.add(access);
  for (const { code } of customized) stored.operations.add(code);
  const comment = standard(generation, source);
  const test = (values: readonly number[]): string => `SQLCODE = ${values.join(' OR ')}`;
  return {
    area,
    sql,
    variant,
    storage: [
      ...comment(
        `${HOST_COMMENTS.begin}          ${table.code} ${HOST_COMMENTS.block} ${table.blockCode} ${table.block?.type ?? ''}`,
      ),
      ...area.describe({ dates: hostDates(generation, table) }),
      ...comment(HOST_COMMENTS.end),
      ...describeIndicators(generation, table, source),
    ],
    statusFields: '     05  ACCESS-SQLCODE PICTURE -(9)9.',
    failure: failureParagraph(FAILURE_LABELS.sql, 'SQLCODE TO ACCESS-SQLCODE.\n     MOVE ACCESS-SQLCODE', {
      NF: test(table.dialect.notFound),
      DU: test(table.dialect.duplicate),
    }),
    access(_stored, access) {
      if (access === 'UN') return [];
      const use = useFor(stored, access);
      const run = (statement: SqlStatement): GeneratedLine[] =>
        runStatement(sql, statement, accessEmitter(generation, use), use.head);
      if (isStandardAccess(access)) return access === 'DC' ? undefined : run(sql.statement(access, variant));
      const part = sql.customizations.find(({ code }) => code === access);
      return (
        part && run(part.standard ? sql.statement(part.standard, sql.nonstandard(part)) : sql.alone(part))
      );
    },
  };
}
