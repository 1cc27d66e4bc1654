/**
 * The classes under which the grammars see tokens. A keyword or sign is its own class, in its standard spelling. Any
 * other class is a type in lower case, with the word after a colon where a grammar asks for it: `name:CYCLE`.
 */
import declarationGrammar from '../../grammars/cobol/declaration.js';
import statementGrammar from '../../grammars/cobol/statement.js';
import type { GrammarToken } from '../parser/parser.js';
import type { Token } from './types.js';
import { END_WORDS, RESERVED, RESERVED_WITHIN, SOMETIMES_NAMES, SYNONYMS, VERBS } from './words.js';

function wordClasses(): Map<string, string> {
  const classes = new Map<string, string>();
  for (const { symbols } of [...statementGrammar.ParserRules, ...declarationGrammar.ParserRules])
    for (const { literal } of symbols as { literal?: string }[])
      if (literal) classes.set(literal, `name:${literal}`);
  for (const word of RESERVED) classes.set(word, word);
  for (const word of END_WORDS) classes.set(word, `end:${word}`);
  for (const [spelling, word] of SYNONYMS) classes.set(spelling, word);
  return classes;
}

const WORD_CLASSES = wordClasses();

export function describeClass(tokenClass: string): GrammarToken {
  const colon = tokenClass.indexOf(':', 1);
  if (colon < 0) return { type: tokenClass, text: tokenClass };
  return { type: tokenClass.slice(0, colon), text: tokenClass.slice(colon + 1) };
}

export const isName = (tokenClass: string | undefined): boolean => tokenClass?.startsWith('name') === true;

const OPERAND_ENDS = new Set(['number', 'literal', ')', 'ZERO']);
/** The word that follows each of these verbs. */
const SECOND_WORDS = new Map([
  ['XML', ['PARSE', 'GENERATE']],
  ['JSON', ['PARSE', 'GENERATE']],
  ['READY', ['TRACE']],
  ['SERVICE', ['LABEL', 'RELOAD']],
]);
/** A name follows each of these words, so no statement can start there. */
const BEFORE_NAMES = new Set(
  'TO FROM BY INTO OF IN USING GIVING THRU PERFORM MOVE DISPLAY IF AND OR NOT WHEN ='.split(' '),
);

function isUsedAsVerb(word: string, previous: string | undefined, next: Token | undefined): boolean {
  const seconds = SECOND_WORDS.get(word);
  if (seconds) return seconds.includes(next?.value ?? '');
  if (!next || (previous === 'number' && next.type === 'period') || BEFORE_NAMES.has(previous ?? ''))
    return false;
  const following = WORD_CLASSES.get(next.value) ?? 'name';
  if (next.type === 'word') return isName(following) || following === 'LENGTH' || following === 'ADDRESS';
  return (word === 'ALLOCATE' && next.type === 'number') || (word === 'EXHIBIT' && next.type === 'literal');
}

/** Whether the parenthesis at `index` holds a colon outside any inner ones. */
function opensSlice(tokens: readonly Token[], index: number): boolean {
  for (let at = index + 1, depth = 1; at < tokens.length && depth > 0; at++) {
    const { type, value } = tokens[at] as Token;
    if (type === 'open') depth++;
    else if (type === 'close') depth--;
    else if (depth === 1 && value === ':') return true;
  }
  return false;
}

/** Gives the tokens of one sentence or entry their classes, left to right. */
export class Classifier {
  private previous: string | undefined;
  private beforePrevious: string | undefined;
  private followsComma = false;
  private depth = 0;
  private alsoReserved: ReadonlySet<string> | undefined;

  constructor(private readonly tokens: readonly Token[]) {}

  /** Undefined for a separator comma or period, which no grammar sees. */
  classAt(index: number): string | undefined {
    const token = this.tokens[index] as Token;
    if (token.type === 'period') return undefined;
    if (token.type === 'comma') {
      // Among arguments, a comma tells `A, (B)` from the subscripted `A (B)`, and `A, - B` from `A - B`.
      this.followsComma = this.depth > 0;
      return undefined;
    }
    const found = token.type === 'word' ? this.ofWord(token.value, index) : this.ofSign(token, index);
    return this.follow(found);
  }

  /** Takes note of a class that the caller chose. */
  follow(tokenClass: string): string {
    this.beforePrevious = this.previous;
    this.previous = tokenClass;
    this.followsComma = false;
    return tokenClass;
  }

  private ofWord(word: string, index: number): string {
    const known = WORD_CLASSES.get(word);
    if (known === undefined) return 'name';
    const { previous, beforePrevious } = this;
    if (previous === 'FUNCTION' && beforePrevious !== 'EXIT') return 'name';
    if (previous === '(' && (beforePrevious === 'DFHRESP' || beforePrevious === 'DFHVALUE')) return 'name';
    if (this.alsoReserved?.has(word)) return word;
    if (SOMETIMES_NAMES.has(word) && !isUsedAsVerb(word, previous, this.tokens[index + 1])) return 'name';
    const continuesMarkup = this.alsoReserved && (word === 'GENERATE' || word === 'SUPPRESS');
    if (previous === undefined || (VERBS.has(word) && !continuesMarkup))
      this.alsoReserved = RESERVED_WITHIN.get(word);
    return known;
  }

  private ofSign({ type, value }: Token, index: number): string {
    const follows = this.followsComma ? undefined : this.previous;
    if (type === 'open') {
      this.depth++;
      if (opensSlice(this.tokens, index)) return 'slice';
      return isName(follows) ? 'subscript' : '(';
    }
    if (type === 'close') {
      this.depth--;
      return ')';
    }
    if (type !== 'sign') return type;
    const followsOperand = isName(follows) || OPERAND_ENDS.has(follows ?? '');
    return (value === '+' || value === '-') && !followsOperand ? 'unary' : value;
  }
}

/** The tokens that a grammar sees, and their classes. */
export function classify(tokens: readonly Token[]): { words: Token[]; classes: string[] } {
  const classifier = new Classifier(tokens);
  const words: Token[] = [];
  const classes: string[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const tokenClass = classifier.classAt(index);
    if (tokenClass === undefined) continue;
    words.push(tokens[index] as Token);
    classes.push(tokenClass);
  }
  return { words, classes };
}
