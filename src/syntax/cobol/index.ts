export type * from './types.js';
export type * from './expressions.js';
export type * from './statements.js';
export { allEntries, lastLineOf, parseDataEntry } from './data-entries.js';
export { cutLine, cutLines, isComment, startsInAreaA } from './lines.js';
export { parseProgram } from './program.js';
export { isVerb, parseSentence } from './sentences.js';
export { openQuote } from '../parser/quotes.js';
export { literalText, tokenize } from './tokens.js';
