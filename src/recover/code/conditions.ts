import { CONDITION_WIDTH, OPERANDS, WIDTH } from '../../generate/parts.js';
import { isComment, openQuote, type FlatStatement } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { isUnkeyed } from '../tags.js';
import { range, squeeze } from '../text.js';
import { itemAt, type Item } from './items.js';

/** The lines of an IF's condition, with IF and whatever follows the condition blanked out. */
export function conditionTexts(
  context: RecoveryContext,
  { first, last, operands }: FlatStatement,
): { index: number; text: string }[] {
  const [start, end] = [operands[0]?.tokens[0], operands.at(-1)?.tokens.at(-1)];
  if (!start || !end) return [];
  return range(Math.max(first, start.first), last).flatMap((index) => {
    let text = context.text(index);
    if (isComment(text) || text === '') return [];
    if (index === end.last && end.first === end.last) text = text.slice(0, end.column - 7 + end.text.length);
    else if (index === end.last) text = /^- *(?:'[^']*')+|^- *(?:"[^"]*")+/.exec(text)?.[0] ?? text;
    return { index, text: index === start.first ? text.slice(start.column - 7).padStart(text.length) : text };
  });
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
  statement: FlatStatement,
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
      (isUnkeyed(owner) ? formatted && /^ {5}['"]/.test(text) : context.owner(previous.index) === owner);
    // One -P line can give two: a long line in the formatted layout, or the value that a CO's variable is held against.
    if (shared && (formatted || previous.fields.condition?.endsWith(' =')) && !text.startsWith('-')) {
      previous.fields.condition += ` ${squeeze([text])}`;
      continue;
    }
    const [word = '', connective] = (previous && /^ +(AND|OR)(?= |$)/.exec(text)) || [];
    const typed = connective !== undefined && (formatted || word.length - connective.length < OPERANDS);
    const rest = typed ? text.slice(word.length).padStart(text.length) : text;
    const condition = formatted && !openQuote(rest) ? squeeze([rest]) : field(rest);
    if (condition.length > CONDITION_WIDTH && owner.kind === 'procedure') context.doubts.add('wide', index);
    items.push(
      previous
        ? itemAt(context, index, 'more', { type: typed ? connective.slice(0, 2) : '', condition })
        : itemAt(context, statement.first, 'open', { ...opening, condition }),
    );
  }
  return items;
}
