export type * from './types.js';
export { identify, programId } from './identity.js';
export { mergeRecoveries } from './merge.js';
export { detectProfile, presentationOf } from './profile.js';
export { recoverProgram } from './program.js';
export * from './whole/index.js';
