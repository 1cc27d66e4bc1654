export { designFromJson, designToJson } from './json.js';
export { parseLayout } from './layout-file.js';
export { DEFAULT_LAYOUT, type Layout } from './layout.js';
export { readExport, type ExportReading } from './read.js';
export { writeExport } from './write.js';
