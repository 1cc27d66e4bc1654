import {
  dataEntryKey,
  fileEntryKey,
  resolveNames,
  settingKey,
  statementKey,
  type Names,
} from '../../flow/index.js';
import { labelsIn, textOf } from '../../syntax/cobol/index.js';
import { indexes, size, slice, type Pair } from '../align.js';
import type { Side, Sides } from '../side.js';

/** Equal for two statements of an outline that mean the same wherever they stand. */
export function meaningOf(side: Side, statement: number, names: Names = resolveNames(side.program)): string {
  const source = side.code.sources[statement];
  const words = slice(side.code.words, side.wordsOfStatements({ start: statement, end: statement + 1 }));
  if (source?.kind === 'entry' && source.entry.level > 0)
    return `${source.entry.level} ${source.entry.name} ${dataEntryKey(source.entry, names)}`;
  if (source?.kind === 'file') return fileEntryKey(source.file);
  if (source?.kind === 'setting') return settingKey(source.setting);
  const node = side.treeStatement(statement);
  if (!node || source?.kind !== 'part') return words.join(' ');
  const tail = source.tail.map(({ statement: owner, tokens }) => {
    const handler = 'handlers' in owner ? owner.handlers.find((each) => each.tokens === tokens) : undefined;
    return handler ? `${handler.negated} ${handler.exception}` : owner.kind;
  });
  const period = words.at(-1) === '.' ? '.' : '';
  return [statementKey(node, names), ...labelsIn(node).map(textOf), ...tail, period].join('|');
}

/** The statements that an edit touches. Words added at the end of a statement belong to it on both sides. */
export function touchedBy({ actual, expected }: Sides, edit: Pair): Pair {
  const mine = actual.statementsOfWords(edit.actual);
  const theirs = expected.statementsOfWords(edit.expected);
  const goesOn = (side: Side, which: keyof Pair, start: number): boolean =>
    (side.code.statements[start] ?? 0) < edit[which].start;
  if (size(mine) === 0 && mine.start > 0 && goesOn(expected, 'expected', theirs.start)) mine.start--;
  else if (size(theirs) === 0 && theirs.start > 0 && goesOn(actual, 'actual', mine.start)) theirs.start--;
  return { actual: mine, expected: theirs };
}

/** Whether an edit leaves each statement that it touches with its meaning, as an optional word does. */
export function isRespelling(sides: Sides, edit: Pair): boolean {
  const { actual, expected } = touchedBy(sides, edit);
  return (
    size(actual) === size(expected) &&
    indexes(actual).every(
      (statement, rank) =>
        meaningOf(sides.actual, statement) === meaningOf(sides.expected, expected.start + rank),
    )
  );
}

export function isPeriodOnly({ actual, expected }: Sides, edit: Pair): boolean {
  const words = [...slice(actual.code.words, edit.actual), ...slice(expected.code.words, edit.expected)];
  return words.length === 1 && words[0] === '.';
}
