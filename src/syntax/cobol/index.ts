export type * from './types.js';
export type * from './expressions.js';
export type * from './statements.js';
export { spellOut } from './conditions.js';
export { allEntries, lastLineOf, parseDataEntry } from './data-entries.js';

export { cutLine, cutLines, isComment, startsInAreaA } from './lines.js';
export { parseProgram } from './program.js';
export { spelling } from './reading.js';
export { parseSentence } from './sentences.js';
export { DIVISIONS, runEnd, type Division } from './runs.js';
export { sourceTextOf, textOf } from './text.js';
export { literalText, tokenize } from './tokens.js';
export { bodiesOf, labelsIn, partsOf, programsIn, referencesIn, statementsIn } from './walk.js';
export { isReserved, VERBS } from './words.js';
export { openQuote } from '../parser/quotes.js';
