import grammar from '../../grammars/cobol/data-entry.js';
import { createShapeParser, wordClasses } from '../parser/shapes.js';
import type { DataEntry, Token } from './types.js';

const CLASSES = wordClasses({
  optional: 'IS ARE WHEN TIMES ON BY USAGE CHARACTER SIGN KEY',
  PICTURE: 'PIC PICTURE',
  VALUE: 'VALUE VALUES',
  THRU: 'THRU THROUGH',
  usage: `DISPLAY DISPLAY-1 BINARY PACKED-DECIMAL INDEX POINTER NATIONAL PROCEDURE-POINTER FUNCTION-POINTER COMP COMP-1 COMP-2
    COMP-3 COMP-4 COMP-5 COMP-6 COMP-X COMPUTATIONAL COMPUTATIONAL-1 COMPUTATIONAL-2 COMPUTATIONAL-3 COMPUTATIONAL-4
    COMPUTATIONAL-5 COMPUTATIONAL-6 COMPUTATIONAL-X`,
  figurative:
    'ZERO ZEROS ZEROES SPACE SPACES HIGH-VALUE HIGH-VALUES LOW-VALUE LOW-VALUES QUOTE QUOTES NULL NULLS',
  order: 'ASCENDING DESCENDING',
  signPlace: 'LEADING TRAILING',
  alignment: 'SYNC SYNCHRONIZED JUST JUSTIFIED',
  side: 'LEFT RIGHT',
  scope: 'EXTERNAL GLOBAL',
  qualifier: 'OF IN',
});
for (const word of [
  'REDEFINES',
  'OCCURS',
  'TO',
  'DEPENDING',
  'INDEXED',
  'BLANK',
  'SEPARATE',
  'RENAMES',
  'ALL',
])
  CLASSES.set(word, word);

interface Shape {
  name: number;
  clauses: {
    kind: 'redefines' | 'picture' | 'usage' | 'occurs' | 'value' | 'other';
    from: number;
    to: number;
  }[];
}
const parseShape = createShapeParser<Shape>(grammar);

function fullUsage(word: string): string {
  return word === 'DISPLAY' ? '' : word.replace(/^COMP(?=-|$)/, 'COMPUTATIONAL');
}

/** An entry that holds only its tokens. */
export function opaqueEntry(tokens: Token[]): DataEntry {
  const span = { first: tokens[0]?.first ?? 0, last: tokens.at(-1)?.last ?? 0 };
  return {
    level: 0,
    name: '',
    picture: '',
    usage: '',
    occurs: 0,
    redefines: '',
    value: '',
    clauses: [],
    phrases: [],
    section: '',
    fileName: '',
    children: [],
    tokens,
    first: span.first,
    last: span.last,
  };
}

/** Parses the tokens of one entry. `refused` is the first token that did not fit. */
export function parseDataEntry(tokens: Token[]): { entry: DataEntry; refused: Token | undefined } {
  const words: Token[] = [];
  const classes: string[] = [];
  for (const token of tokens) {
    const name = token.type === 'word' ? (CLASSES.get(token.value) ?? 'name') : token.type;
    if (name === 'optional' || name === 'comma' || name === 'period') continue;
    words.push(token);
    classes.push(name);
  }
  const entry = opaqueEntry(tokens);
  const parsed = parseShape(classes);
  if (!parsed.ok) return { entry, refused: words[parsed.index] ?? tokens.at(-1) };
  const join = (from: number, to: number): string =>
    words
      .slice(from, to)
      .map((word) => word.value)
      .join(' ');
  entry.level = Number(words[0]?.value);
  entry.name = words[parsed.value.name]?.value ?? 'FILLER';
  for (const { kind, from, to } of parsed.value.clauses) {
    const last = words[to - 1]?.value ?? '';
    if (kind === 'redefines' || kind === 'picture') entry[kind] = last;
    else if (kind === 'usage') entry.usage = fullUsage(last);
    else if (kind === 'occurs') entry.occurs = Number(last);
    else if (kind === 'value') entry.value = join(from + 1, to);
    else entry.clauses.push(join(from, to));
  }
  return { entry, refused: undefined };
}

/** The entries and all that stand under them, in order. */
export function allEntries(entries: readonly DataEntry[], found: DataEntry[] = []): DataEntry[] {
  for (const entry of entries) {
    found.push(entry);
    allEntries(entry.children, found);
  }
  return found;
}

/** Index of the last line of an entry and of all that stand under it. */
export function lastLineOf(entry: DataEntry): number {
  const child = entry.children.at(-1);
  return child ? lastLineOf(child) : entry.last;
}
