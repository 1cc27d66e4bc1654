/** Cuts a sentence before each verb, ELSE, WHEN, exception phrase and END- word. Short pieces repeat, and parse fast. */
import { Classifier, isName } from './classes.js';
import type { Token } from './types.js';
import { END_WORDS, VERBS } from './words.js';

export interface Piece {
  /** Without separator commas, except in an EXEC block. */
  tokens: Token[];
  /** One for each token. An EXEC block and a missing member have none. */
  classes: string[];
}

/** The longest first, so that `NOT AT END` is one phrase. */
const EXCEPTION_PHRASES = [
  ...['AT END', 'END', 'AT END-OF-PAGE', 'END-OF-PAGE', 'INVALID KEY', 'INVALID']
    .concat(['SIZE ERROR', 'OVERFLOW', 'EXCEPTION'].flatMap((words) => [`ON ${words}`, words]))
    .flatMap((words) => [`NOT ${words}`, words]),
  'NO DATA',
  'WITH DATA',
].map((words) => words.split(' '));

const MAY_START = new Set([
  ...VERBS,
  ...Array.from(END_WORDS, (word) => `end:${word}`),
  ...EXCEPTION_PHRASES.map(([first]) => first),
  'ELSE',
  'WHEN',
  'NEXT',
]);

const LOOP_WORDS = new Set(['UNTIL', 'VARYING', 'WITH', 'TEST', 'number']);
const FIGURATIVES = new Set(['ZERO', 'SPACE', 'LOW-VALUE', 'HIGH-VALUE']);

/** How many tokens from `at` surely belong to a new piece; 0 when the piece that began at `start` goes on. */
function startLength(classes: readonly string[], at: number, start: number): number {
  const [word, previous, next] = [classes[at] as string, classes[at - 1], classes[at + 1] ?? ''];
  const verb = classes[start];
  if (verb === 'USE') return 0;
  const inMarkup = at > start && (verb === 'XML' || verb === 'JSON');
  switch (word) {
    case 'NEXT':
      return next === 'SENTENCE' ? 2 : 0;
    case 'PERFORM':
      return previous !== 'EXIT' || (isName(next) && next !== 'name:CYCLE') || LOOP_WORDS.has(next) ? 1 : 0;
    case 'EXIT':
      return previous === 'UNTIL' ? 0 : 1;
    case 'ENTRY':
      return previous === 'TO' && verb === 'SET' ? 0 : 1;
    case 'GENERATE':
    case 'SUPPRESS':
      return inMarkup ? 0 : 1;
    case 'JSON':
      return next === 'GENERATE' || next === 'name:PARSE' ? 1 : 0;
    case 'WHEN':
      return inMarkup && FIGURATIVES.has(next) && classes.slice(start, at).includes('SUPPRESS') ? 0 : 1;
  }
  if (VERBS.has(word) || word === 'ELSE' || word.startsWith('end:')) return 1;
  return (
    EXCEPTION_PHRASES.find((words) => words.every((each, rank) => classes[at + rank] === each))?.length ?? 0
  );
}

/** Cuts a run of COBOL that holds no EXEC block. */
function cutRun(tokens: Token[], classes: string[], pieces: Piece[]): void {
  let start = 0;
  for (let at = 0; at < tokens.length; at++) {
    const length = MAY_START.has(classes[at]) ? startLength(classes, at, start) : 0;
    if (length === 0) continue;
    if (at > start) pieces.push({ tokens: tokens.slice(start, at), classes: classes.slice(start, at) });
    start = at;
    at += length - 1;
  }
  if (start > 0) pieces.push({ tokens: tokens.slice(start), classes: classes.slice(start) });
  else if (tokens.length > 0) pieces.push({ tokens, classes });
}

/** The index of the END-EXEC of the block that starts at `from`, or of the last token. */
export function blockEnd(tokens: readonly Token[], from: number): number {
  let index = from;
  while (index < tokens.length - 1 && tokens[index]?.value !== 'END-EXEC') index++;
  return index;
}

export function cutSentence(sentence: readonly Token[]): Piece[] {
  const pieces: Piece[] = [];
  const classifier = new Classifier(sentence);
  let tokens: Token[] = [];
  let classes: string[] = [];
  for (let index = 0; index < sentence.length; index++) {
    const token = sentence[index] as Token;
    if (token.embedded || token.type === 'include') {
      cutRun(tokens, classes, pieces);
      [tokens, classes] = [[], []];
      const end = token.embedded ? blockEnd(sentence, index) : index;
      pieces.push({ tokens: sentence.slice(index, end + 1), classes: [] });
      classifier.follow('END-EXEC');
      index = end;
      continue;
    }
    const tokenClass = classifier.classAt(index);
    if (tokenClass === undefined) continue;
    tokens.push(token);
    classes.push(tokenClass);
  }
  cutRun(tokens, classes, pieces);
  return pieces;
}
