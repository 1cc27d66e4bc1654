import { cutAtLiteral, digits, elementTexts, formatData, plainTexts } from '../../generate/parts.js';
import { isComment, lastLineOf, type DataEntry } from '../../syntax/cobol/index.js';
import { create, type WorkLine } from '../../design/model/index.js';
import { itemFormat, type FormatKind } from '../../design/data/elements.js';
import { elementOfName } from '../../design/data/selection.js';
import type { RecoveryContext } from '../context.js';
import { range, squeeze, withoutPeriod, wordAt } from '../text.js';
import { isEdited, recordedFormat } from './formats.js';

const LEVEL_WIDTH = 17;
const ORIGIN = { entity: '', file: '', line: 0 };

/** A -W line whose text is columns 8-72. */
export function workLine(
  context: RecoveryContext,
  index: number,
  text: string,
  fields: Partial<WorkLine> = {},
): WorkLine {
  return create.workLine(context.at(index), {
    level: text.slice(0, LEVEL_WIDTH).trimEnd(),
    description: text.slice(LEVEL_WIDTH),
    ...fields,
  });
}

/** One line as it stands. */
export function verbatimLine(context: RecoveryContext, index: number): WorkLine {
  const text = context.text(index);
  return workLine(context, index, text.slice(1), {
    type: isComment(text) ? '*' : text.startsWith('-') ? '-' : '',
  });
}

/** The level number that opens a text, or '', and what follows it. */
function cutAtLevel(text: string): { level: string; rest: string } {
  const { word, end } = wordAt(text, 0);
  const rest = text.slice(end).trimStart();
  return {
    level: word.length <= 2 && Number(word) > 0 && text.charAt(end) === ' ' && rest ? word : '',
    rest,
  };
}

/** How a formatted entry may have been typed. Where its literal stood decides whether and where that drops. */
function typedForms(squeezed: string): string[] {
  const { level, rest } = cutAtLevel(squeezed);
  if (!level) return [' '.repeat(LEVEL_WIDTH) + squeezed, `    ${squeezed}`];
  const usual = (level === '01' || level === '77' ? level : `  ${level}`).padEnd(LEVEL_WIDTH) + rest;
  const { tail, tailOffset } = cutAtLiteral(usual);
  const quote = tail ? tailOffset - 1 : -1;
  const spread = quote < 0 ? [] : [usual.slice(0, quote) + usual.slice(quote).padStart(64 - quote)];
  return [usual, ...spread, squeezed].filter((text) => text.length <= 65);
}

/** Whether native texts come out as the lines from `first` to `last`. Levels are indented by context, so that is left aside. */
function givesLines(context: RecoveryContext, texts: string[], first: number, last: number): boolean {
  const seen = range(first, last).map((index) => context.text(index));
  if (context.profile.layout === 'native')
    return texts.length === seen.length && texts.every((text, index) => text.trimEnd() === seen[index]);
  const unindented = (text: string): string => {
    const { level, rest } = cutAtLevel(text);
    return level ? `${level} ${rest}` : text;
  };
  const formatted = formatData(texts.map((text) => ({ text, tag: '', role: 'work', origin: ORIGIN })));
  return (
    formatted.length === seen.length &&
    formatted.every(({ text }, index) => unindented(text) === unindented(seen[index] ?? ''))
  );
}

const occursClause = (tableSize: string): string[] =>
  tableSize ? [` OCCURS ${digits(Number(tableSize), 5)}`] : [];

/** The text that stands before the clauses which a Data Element brings. */
function ownTexts(
  context: RecoveryContext,
  first: number,
  last: number,
  generated: readonly string[],
): string[] {
  if (context.profile.layout === 'native') return [context.text(first).slice(1)];
  const whole = squeeze(range(first, last).map((index) => context.text(index)));
  const starts = generated.map((clause) => whole.indexOf(clause)).filter((offset) => offset >= 0);
  return typedForms(whole.slice(0, Math.min(whole.length, ...starts)));
}

export interface WorkGuess {
  line: WorkLine;
  /** Index of the last line that it gives. */
  last: number;
}

/** Reads an entry as the call of a Data Element, if that gives its lines back. `upTo` bounds the lines that one -W line can own. */
export function elementCall(
  context: RecoveryContext,
  entry: DataEntry,
  upTo: number,
  tableSize: string,
  kind?: FormatKind,
): WorkGuess | undefined {
  const format = recordedFormat(context, entry);
  if (!format || !entry.name.includes('-') || (!format.format && format.usage === 'D')) return undefined;
  const broken = entry.children.length > 0 && !entry.picture;
  const last = Math.min(upTo, broken ? lastLineOf(entry) : entry.last);
  const next = last < entry.last ? verbatimLine(context, last + 1) : undefined;
  const kinds: FormatKind[] = kind
    ? [kind]
    : isEdited(entry.picture) || format.blankWhenZero
      ? ['S', 'E']
      : ['I', 'E', 'S'];
  for (const text of ownTexts(context, entry.first, Math.min(last, entry.last), [
    ' PICTURE ',
    ...occursClause(tableSize),
  ])) {
    const line = workLine(context, entry.first, withoutPeriod(text), { tableSize });
    if (
      !givesLines(
        context,
        elementTexts(
          line,
          itemFormat(format.format, format.usage, format.blankWhenZero),
          next,
          broken ? context.profile : undefined,
        ),
        entry.first,
        last,
      )
    )
      continue;
    const type = kinds.find((candidate) =>
      context.builder.claimFormat(elementOfName(entry.name), candidate, format, line.at),
    );
    return type && { line: { ...line, type: kind ? '' : type }, last };
  }
  return undefined;
}

/** Reads some lines as one -W line of plain COBOL, if that gives them back. */
export function plainLine(
  context: RecoveryContext,
  first: number,
  last: number,
  tableSize: string,
): WorkGuess | undefined {
  const next = context.text(last).endsWith('.') ? undefined : verbatimLine(context, last + 1);
  const texts = [...ownTexts(context, first, last, occursClause(tableSize)), context.text(first).slice(1)];
  const line = texts
    .map((text) => workLine(context, first, text, { tableSize }))
    .find((candidate) => givesLines(context, plainTexts(candidate, next), first, last));
  return line && { line, last };
}
