import { groupBy } from '../../design/model/index.js';
import { sqlDialect } from '../../design/sql/dialects.js';
import { standard, type Source } from '../emit.js';
import { LOGIN } from '../names/access.js';
import type { GeneratedLine, Generation } from '../types.js';
import { execSql } from './exec.js';
import type { TableSql } from './statements.js';

/** Connects to the database of a Block. A local DB2 is the one that the program is attached to. */
export function sqlConnect(
  generation: Generation,
  blockCode: string,
  remote: boolean,
  source?: Source,
): GeneratedLine[] {
  const block = generation.scope.find('blocks', blockCode);
  const attached = !remote && sqlDialect(block?.type).name === 'DB2';
  return execSql(generation, attached ? 'CONNECT' : `CONNECT TO ${block?.externalName || blockCode}`, source);
}

export function sqlDisconnect(
  generation: Generation,
  blockCode: string,
  remote: boolean,
  source?: Source,
): GeneratedLine[] {
  const dialect = sqlDialect(generation.scope.find('blocks', blockCode)?.type);
  return execSql(
    generation,
    remote && dialect.name === 'DB2' ? 'RELEASE CURRENT' : dialect.disconnect,
    source,
  );
}

/** Declares and opens the connections that statements name with AT. */
export function namedConnections(
  generation: Generation,
  tables: readonly TableSql[],
): Record<'storage' | 'open', GeneratedLine[]> {
  const { record, user, password } = LOGIN;
  const named = tables.filter(({ table }) => table.connection);
  const databases = [...groupBy(named, ({ table }) => table.connection?.database)];
  const login = [user, password].map((name) => `     05  ${name} PICTURE X(30) VALUE SPACE.`);
  return {
    storage: [
      ...(named.length > 0 ? standard(generation)(` 01  ${record}.`, ...login) : []),
      ...databases.flatMap(([name, [{ source }]]) => execSql(generation, `DECLARE ${name} DATABASE`, source)),
    ],
    open: databases.flatMap(([name, [{ source }]]) =>
      execSql(generation, `CONNECT :${user} IDENTIFIED BY :${password} AT ${name}\n    `, source),
    ),
  };
}

export function sqlTransaction(generation: Generation, verb: 'COMMIT' | 'ROLLBACK'): GeneratedLine[] {
  return execSql(generation, `${verb} WORK`);
}

export function includeSqlca(generation: Generation): GeneratedLine[] {
  const at = generation.options.at('SQLCA');
  return execSql(generation, 'INCLUDE SQLCA', at && { at });
}
