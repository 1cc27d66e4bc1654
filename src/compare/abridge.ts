import { isComment, type CobolLine } from '../syntax/cobol/index.js';
import { between, pair, type Pair } from './align.js';
import type { Side, Sides } from './side.js';

/** A shorter run is not worth leaving out. */
const MIN_LINES = 8;

/** Differences of tags are listed with their place only while they are few. */
const MAX_RETAGGED = 32;

const isRecord = (text: string): boolean => text.startsWith(' 01 ');

/** A line on which the generator starts a named record or a paragraph. */
function isBoundary(text: string): boolean {
  if (text.charAt(1) !== 'F')
    return isRecord(text) && !text.includes('FILLER') && !text.includes('REDEFINES');
  const end = text.indexOf(' ', 1);
  return (
    text.charAt(0) === ' ' &&
    text.charAt((end < 0 ? text.length : end) - 1) === '.' &&
    !text.includes('CONTROL')
  );
}

/** The runs of whole records and paragraphs that both programs have character for character. */
function equalRuns({ actual, expected }: Sides, gaps: readonly Pair[]): Pair[] {
  const runs: Pair[] = [];
  let retagged = 0;
  for (const stretch of between(gaps, pair(0, actual.lines.length, 0, expected.lines.length))) {
    const offset = stretch.expected.start - stretch.actual.start;
    let [first, last] = [-1, -1];
    const close = (): void => {
      if (last - first > MIN_LINES) runs.push(pair(first, last, first + offset, last + offset));
      [first, last] = [-1, -1];
    };
    for (let line = stretch.actual.start; line < stretch.actual.end; line++) {
      const text = actual.texts[line] as string;
      const inAreaA = text.charAt(1) !== ' ';
      if (inAreaA && isBoundary(text)) {
        // A run stays within its division.
        if (first >= 0 && isRecord(text) !== isRecord(actual.texts[first] as string)) close();
        if (first >= 0) last = line;
        else first = line;
      }
      const isRetagged = actual.lines[line]?.tag !== expected.lines[line + offset]?.tag;
      if (isRetagged && retagged++ < MAX_RETAGGED) close();
    }
    close();
  }
  return runs;
}

/**
 * Both sides without their equal records and paragraphs, whose reading is most of the cost of a comparison. Each run
 * gives way to a record or paragraph of its own, so that code moved across it still shows. `gaps` are the lines that differ.
 */
export function abridge(sides: Sides, gaps: readonly Pair[]): Sides {
  const runs = equalRuns(sides, gaps);
  let text: string | undefined;
  const names = (label: string): boolean => {
    text ??= runs
      .flatMap(({ actual }) => sides.actual.texts.slice(actual.start, actual.end))
      .filter((line) => !isComment(line))
      .join('\n')
      .toUpperCase();
    return text.includes(label);
  };
  const abridged = (which: keyof Sides): Side => {
    const lines = [...sides[which].lines];
    const blank: CobolLine = { number: 0, sequence: '', text: '', tag: '' };
    runs.forEach((run, index) => {
      const { start, end } = run[which];
      const name = `LEFT-OUT-${index}`;
      const standIn = isRecord(lines[start]?.text ?? '') ? ` 01 ${name} PICTURE X.` : ` ${name}. EXIT.`;
      lines.fill(blank, start, end);
      lines[start] = { ...blank, text: standIn };
    });
    return sides[which].with({ abridged: { lines, names } });
  };
  return { actual: abridged('actual'), expected: abridged('expected') };
}
