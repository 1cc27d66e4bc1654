/** The layout of the entries of the first three divisions. */
import type { Token } from '../../../syntax/cobol/index.js';
import {
  AREA_A,
  AREA_B,
  clausesOf,
  copyLines,
  filled,
  INDENT,
  joined,
  laidOut,
  WIDTH,
  widthOf,
  wordsOf,
  type Word,
} from './wrap.js';

/** Where the clauses of a data entry start, when its name leaves room. */
const CLAUSE_OFFSET = 35;
const DEEPEST_LEVEL = AREA_A + 5 * INDENT;

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));
const DATA_CLAUSES =
  setOf(`PIC PICTURE VALUE VALUES REDEFINES RENAMES OCCURS USAGE INDEXED DEPENDING ASCENDING DESCENDING
  BLANK SIGN COMP COMP-3 COMPUTATIONAL COMPUTATIONAL-3 BINARY PACKED-DECIMAL`);
const FILE_CLAUSES =
  setOf(`ASSIGN ORGANIZATION ACCESS RECORD ALTERNATE FILE RESERVE BLOCK LABEL DATA RECORDING VALUE LINAGE
  CLASS ALPHABET SYMBOLIC CURRENCY DECIMAL-POINT SAME APPLY`);
/** After these words, RECORD goes on with their clause. */
const BEFORE_RECORD = setOf('LABEL DATA ALTERNATE SAME');

/** `depth` is the number of groups that hold the entry. */
export function dataEntryLines(tokens: readonly Token[], depth: number): string[] {
  const [level, ...words] = wordsOf(tokens) as [Word, ...Word[]];
  const indent = Math.min(AREA_A + depth * INDENT, DEEPEST_LEVEL);
  const name = words[0] && !DATA_CLAUSES.has(words[0].value) ? words.shift()?.text : '';
  const start = `${level.text.padEnd(3)} ${name}`.trimEnd();
  const head = ' '.repeat(Math.min(indent, Math.max(AREA_B, WIDTH - start.length))) + start;
  const hanging = indent + 2 * INDENT;
  const lines = [head];
  for (const clause of clausesOf(words, ({ value }) => DATA_CLAUSES.has(value))) {
    const text = joined(clause);
    const line = lines.at(-1) as string;
    const aligned = lines.length === 1 ? line.padEnd(CLAUSE_OFFSET - 1) : line;
    if (widthOf(aligned) + 1 + widthOf(text) <= WIDTH) lines[lines.length - 1] = `${aligned} ${text}`;
    else filled(clause, CLAUSE_OFFSET + widthOf(text) <= WIDTH ? CLAUSE_OFFSET : hanging, hanging, lines);
  }
  return lines;
}

/** A SELECT or FD, or a sentence of the first two divisions. */
export function entryLines(tokens: readonly Token[], indent: number): string[] {
  const words = wordsOf(tokens);
  if (tokens[0]?.type === 'include') return copyLines(words, indent);
  return laidOut(
    words,
    indent,
    indent === AREA_A ? AREA_B : indent + INDENT,
    ({ value }, index) => FILE_CLAUSES.has(value) && !BEFORE_RECORD.has(words[index - 1]?.value ?? ''),
  );
}
