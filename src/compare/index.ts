export type * from './types.js';
export { Baseline, BaselineError } from './baseline.js';
export { membersOf } from './includes.js';
export { remark } from './verdict.js';
export { compareFiles, compareProgram, compareWithReference } from './compare.js';
export { ChangeGrouper } from './group.js';
