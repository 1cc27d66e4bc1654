import type { CobolProgram } from '../syntax/cobol/index.js';
import { resolveNames as scopeOf } from './names/scope.js';
import type { Names } from './types.js';

export type * from './types.js';
export { controlFlow } from './graph/analysis.js';
export { conditionKey } from './meaning/conditions.js';
export { dataEntryKey, fileEntryKey, settingKey } from './meaning/declarations.js';
export { statementKey } from './meaning/statements.js';
export { declarationDifferences, proveEquivalent } from './proof/equivalence.js';
export { procedureParting } from './proof/procedure.js';

/** A nested program sees its container's GLOBAL names, provided that the outermost program was resolved first. */
export const resolveNames: (program: CobolProgram) => Names = scopeOf;
