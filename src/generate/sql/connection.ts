import { sqlDialect } from '../../design/sql/dialects.js';
import type { Source } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { execSql } from './exec.js';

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

export function sqlTransaction(generation: Generation, verb: 'COMMIT' | 'ROLLBACK'): GeneratedLine[] {
  return execSql(generation, `${verb} WORK`);
}

export function includeSqlca(generation: Generation): GeneratedLine[] {
  const at = generation.options.at('SQLCA');
  return execSql(generation, 'INCLUDE SQLCA', at && { at });
}
