import { readDataClauses } from './declarations.js';
import type { Expression, Literal, Phrase, Reference } from './expressions.js';
import { Refusal } from './reading.js';
import { textOf } from './text.js';
import type { DataEntry, Token } from './types.js';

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

const isLevel = (level: number): boolean =>
  Number.isInteger(level) && ((level >= 1 && level <= 49) || [66, 77, 78, 88].includes(level));

/** A figurative constant keeps its spelling, which a design records. */
function valueText(operand: Phrase['operands'][number]): string {
  if (operand.kind === 'literal') return operand.all ? `ALL ${operand.token.value}` : operand.token.value;
  return operand.kind === 'phrase'
    ? [operand.keyword, ...operand.operands.map(valueText)].join(' ')
    : textOf(operand);
}

/** Sets the fields that give the commonest clauses at a glance. */
function summarise(entry: DataEntry, clause: Phrase): void {
  const { keyword, operands } = clause;
  const first = operands[0] as Expression;
  if (keyword === 'PICTURE') entry.picture = (first as Phrase).keyword;
  else if (keyword === 'VALUE') entry.value = operands.map(valueText).join(' ');
  else if (keyword === 'USAGE') entry.usage = textOf(first) === 'DISPLAY' ? '' : textOf(first);
  else if (keyword === 'REDEFINES') entry.redefines = (first as Reference).name;
  else if (keyword === 'SIGN') entry.clauses.push(textOf(first));
  else if (keyword !== 'OCCURS') entry.clauses.push(textOf(clause).replace('SYNCHRONIZED', 'SYNC'));
  else
    for (const operand of operands) {
      const bound = operand.kind === 'phrase' && operand.keyword === 'TO' ? operand.operands[0] : operand;
      if (bound?.kind === 'literal') entry.occurs = Number((bound as Literal).value);
      else entry.clauses.push(textOf(operand));
    }
}

/** Parses the tokens of one entry. `refused` is the first token that did not fit. */
export function parseDataEntry(tokens: Token[]): { entry: DataEntry; refused?: Token; cause?: string } {
  const entry = opaqueEntry(tokens);
  const level = Number(tokens[0]?.value);
  if (tokens.length === 0) return { entry };
  const read = isLevel(level) ? readDataClauses(tokens) : new Refusal(tokens[0] as Token);
  if (read instanceof Refusal) return { entry, refused: read.at, cause: read.cause };
  entry.level = level;
  entry.name = read.name;
  entry.phrases = read.phrases;
  for (const clause of read.phrases) summarise(entry, clause);
  return { entry };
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
