/** The pieces of a monitor's generator that recovery runs. The names are in names/monitor.ts. */
export { REFERENCE_LIST } from '../data/references.js';
export { UNKNOWN_INTERFACE } from './components.js';
export { errorTextsNote, type ErrorTexts } from './error-texts.js';
export { MONITOR_WRITERS, generateMonitor } from './index.js';
export { FILE_SYSTEM } from './plan.js';
export { HEADER_LENGTH } from './storage.js';
