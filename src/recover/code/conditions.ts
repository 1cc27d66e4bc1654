import { CONDITION_WIDTH, OPERANDS, WIDTH } from '../../generate/parts.js';
import { isComment, openQuote, type StatementOf } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { isUnkeyed } from '../tags.js';
import { range, squeeze, wordAt } from '../text.js';
import { itemAt, type Item } from './items.js';
import { wordEnd, wordStart } from '../../syntax/parser/words.js';

/** The lines of an IF's condition, with IF and whatever follows the condition blanked out. */
export function conditionTexts(
  context: RecoveryContext,
  { tokens }: StatementOf<'if'>,
): { index: number; text: string }[] {
  const [start, end] = [tokens[1], tokens.at(-1)];
  if (!start || !end) return [];
  return range(start.first, end.last).flatMap((index) => {
    let text = context.text(index);
    if (isComment(text) || text === '') return [];
    if (index === end.last)
      text = text.slice(
        0,
        end.first === end.last ? end.column - 7 + end.text.length : wordEnd(text, wordStart(text, 1)),
      );
    return { index, text: index === start.first ? text.slice(start.column - 7).padStart(text.length) : text };
  });
}

/** The AND or OR that opens a line, and the offset at which it ends. */
export function connectiveOf(text: string): { word: string; end: number } | undefined {
  const { word, end } = wordAt(text);
  const opens =
    (word === 'AND' || word === 'OR') && text.startsWith(' ') && text.startsWith(word, end - word.length);
  return opens ? { word, end } : undefined;
}

function field(text: string): string {
  const start =
    openQuote(text) && text.slice(1, WIDTH - CONDITION_WIDTH).trim() === ''
      ? WIDTH - CONDITION_WIDTH
      : OPERANDS;
  return text.slice(1, start).trim() === '' ? text.slice(start) : text.slice(1).trim();
}

/** The condition of an IF as -P lines. The first takes `opening`, the block's level and type. */
export function conditionItems(
  context: RecoveryContext,
  statement: StatementOf<'if'>,
  opening: Item['fields'],
): Item[] {
  const formatted = context.profile.layout === 'formatted';
  const items: Item[] = [];
  for (const { index, text } of conditionTexts(context, statement)) {
    const previous = items.at(-1);
    const owner = context.owner(index);
    if (previous && owner.kind === 'edit' && !context.admitsEdit(index)) continue;
    const shared =
      previous &&
      (isUnkeyed(owner)
        ? formatted && ["     '", '     "'].includes(text.slice(0, 6))
        : context.owner(previous.index) === owner);
    // One -P line can give two: a long line in the formatted layout, or the value that a CO's variable is held against.
    if (shared && (formatted || previous.fields.condition?.endsWith(' =')) && !text.startsWith('-')) {
      previous.fields.condition += ` ${squeeze([text])}`;
      continue;
    }
    const connective = previous && connectiveOf(text);
    const typed =
      connective !== undefined && (formatted || connective.end - connective.word.length < OPERANDS);
    const rest = typed ? text.slice(connective.end).padStart(text.length) : text;
    const condition = formatted && !openQuote(rest) ? squeeze([rest]) : field(rest);
    if (!formatted && condition.length > CONDITION_WIDTH && owner.kind === 'procedure')
      context.doubts.add('wide', index);
    items.push(
      previous
        ? itemAt(context, index, 'more', { type: typed ? connective.word.slice(0, 2) : '', condition })
        : itemAt(context, statement.first, 'open', { ...opening, condition }),
    );
  }
  return items;
}
