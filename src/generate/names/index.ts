/**
 * The labels, records and fields that the generator writes and recovery looks for, in any kind of program and in batch
 * Programs. Those of Servers, Screens and monitors have their own files beside this one.
 */
export * from './batch.js';
export * from './labels.js';
export * from './reports.js';
export * from './storage.js';
export * from './vocabulary.js';
