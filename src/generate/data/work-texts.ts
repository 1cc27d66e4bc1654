import type { Profile, WorkLine } from '../../design/model/index.js';
import type { ItemFormat } from '../../design/data/elements.js';
import { workText } from '../../design/data/selection.js';
import { digits } from '../emit.js';
import { brokenDate, canBreak } from './broken-dates.js';
import { CLAUSE } from './items.js';

/** Whether a -W line goes on with the entry above it. */
function continues(line: WorkLine | undefined): boolean {
  return (
    line?.type === '' &&
    /^\s*(?:VALUES?|OCCURS|USAGE|SYNC\w*|JUST\w*|BLANK|SIGN|INDEXED|DEPENDING|COMP[\w-]*|BINARY|['"])(?![\w-])/.test(
      workText(line),
    )
  );
}

/** A table size gives an OCCURS clause, unless the entry has its own. */
function occurs(line: WorkLine, text: string, next: WorkLine | undefined): string[] {
  const size = Number(line.tableSize);
  if (!(size > 0) || /\bOCCURS\b|\.$/.test(text) || (next && /^\s*OCCURS\b/.test(workText(next)))) return [];
  return [`${CLAUSE}OCCURS       ${digits(size, 5)}`];
}

function ended(texts: string[], next: WorkLine | undefined): string[] {
  return continues(next) ? texts : [...texts.slice(0, -1), `${texts.at(-1)}.`];
}

/** Columns 7-72 of a -W line with a blank type. */
export function plainTexts(line: WorkLine, next: WorkLine | undefined): string[] {
  const text = workText(line);
  const clause = occurs(line, text, next);
  return clause.length > 0 ? ended([` ${text}`, ...clause], next) : [` ${text}`];
}

/** Columns 7-72 of a -W line that calls a Data Element. With BREAKDATE, `breaking` is the profile. */
export function elementTexts(
  line: WorkLine,
  format: ItemFormat,
  next: WorkLine | undefined,
  breaking?: Profile,
): string[] {
  const text = workText(line).replace(/\.$/, '');
  const [level = '', name = ''] = text.trim().split(/\s+/);
  const parts =
    breaking && canBreak(format.date, Number(level)) && !continues(next)
      ? brokenDate(name, format.date, Number(level), breaking)
      : [];
  const clauses = [
    parts.length === 0 && format.picture && `${' '.repeat(18)}PICTURE ${format.picture}`,
    ...occurs(line, text, next),
    format.usage && CLAUSE + format.usage,
    format.blankWhenZero && `${CLAUSE}BLANK WHEN ZERO`,
  ].filter((clause): clause is string => Boolean(clause));
  return [...ended([` ${text}`, ...clauses], next), ...parts];
}
