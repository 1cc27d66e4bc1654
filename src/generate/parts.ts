/**
 * The pieces of the generator that recovery runs: it proposes a record, generates it, and accepts it only if the lines
 * come back. Names are in names/. What only Servers or Screens need is in their own folders.
 */
export { ACCESS_MODES, UNIT_PREFIXES, fileEntries, usualUnit } from './batch/file-entries.js';
export { automaticBlocks } from './batch/functions.js';
export { specialNamesOf } from './batch/index.js';
export { editedDate } from './batch/report-code.js';
export { isEarly } from './batch/storage.js';
export type { AutomaticBlock, CodeOptions, StatementContext } from './code/blocks.js';
export { STANDARD_WRITERS } from './code/statements.js';
export { CONDITION_WIDTH } from './code/structures.js';
export { titleLines } from './code/titles.js';
export { AREA_A, AREA_B, OPERANDS, OPERAND_WIDTH, writeCobol, writeExec, writeVerb } from './code/verbs.js';
export { Beginning, DELETION, FD_SECTION, SELECT_SECTION } from './data/beginning.js';
export { BROKEN_DATE_FORMATS, dateParts } from './data/broken-dates.js';
export { usedDateAreas } from './data/date-areas.js';
export { openingDivisions } from './data/identification.js';
export { defaultValue } from './data/items.js';
export { hasOccurs } from './data/segments.js';
export { elementTexts, plainTexts } from './data/work-texts.js';
export { ELEMENT_PATTERNS, tableName } from './data/work.js';
export { digits } from './emit.js';
export { startGeneration } from './generation.js';
export { checksumOf, cutIntoParts, type ProgramPart } from './kept/parts.js';
export { WIDTH, cutAtLiteral } from './print/flow.js';
export { formatData } from './print/format-data.js';
export { formatProcedure } from './print/format-procedure.js';
export { piecesOf } from './print/pieces.js';
export type { GeneratedLine, Generation } from './types.js';
