/** The pieces of the physical layer that recovery runs, to try a design against the COBOL. Names are in names/access.ts. */
export { GROUPING, INDENTS, TRAILING } from '../sql/exec.js';
export { tablesOf } from '../sql/program.js';
export type { TableSql, Variant } from '../sql/statements.js';
export { tableSql } from './relational.js';
export { storedSegments } from './stored.js';
