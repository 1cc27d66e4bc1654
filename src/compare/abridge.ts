import { isComment } from '../syntax/cobol/index.js';
import { between, pair, type Pair } from './align.js';
import type { Sides } from './side.js';

/** A named record or a Pacbase label in area A. The tokenizer carries no state past such a line. */
const BOUNDARY = /^ (?:01 +(?!FILLER)[A-Z0-9]|F[0-9A-Z][\w-]*\.(?: |$))/;

/** Lines that set how the rest is read. */
const HEADER = /DIVISION/i;

/** A shorter run is not worth leaving out. */
const MIN_LINES = 8;

/** Differences of tags are listed with their place only while they are few. */
const MAX_RETAGGED = 32;

/** The runs of whole records and paragraphs that both programs have character for character. */
function equalRuns({ actual, expected }: Sides, gaps: readonly Pair[]): Pair[] {
  const runs: Pair[] = [];
  let retagged = 0;
  for (const stretch of between(gaps, pair(0, actual.lines.length, 0, expected.lines.length))) {
    const offset = stretch.expected.start - stretch.actual.start;
    let [first, last] = [-1, -1];
    const close = (): void => {
      if (last - first > MIN_LINES) runs.push(pair(first + 1, last, first + 1 + offset, last + offset));
      [first, last] = [-1, -1];
    };
    for (let line = stretch.actual.start; line < stretch.actual.end; line++) {
      const text = actual.texts[line] as string;
      if (text.charAt(1) !== ' ' && BOUNDARY.test(text)) {
        if (first >= 0) last = line;
        else if (!/EXEC/i.test(text)) first = line;
      }
      const isRetagged = actual.lines[line]?.tag !== expected.lines[line + offset]?.tag;
      if ((isRetagged && retagged++ < MAX_RETAGGED) || HEADER.test(text)) close();
    }
    close();
  }
  return runs;
}

/**
 * Spares both sides the reading of their equal records and paragraphs, which is most of the cost of a comparison.
 * Each run gives way to a mark of its own, so that code moved across it still shows. `gaps` are the lines that differ.
 */
export function abridge(sides: Sides, gaps: readonly Pair[]): void {
  const runs = equalRuns(sides, gaps);
  let words: Set<string> | undefined;
  const isReferredTo = (label: string): boolean => {
    words ??= new Set(
      runs
        .flatMap(({ actual }) => sides.actual.texts.slice(actual.start, actual.end))
        .flatMap((text) => (isComment(text) ? [] : (text.toUpperCase().match(/\bN\w+/g) ?? []))),
    );
    return words.has(label);
  };
  for (const which of ['actual', 'expected'] as const) {
    const lines = [...sides[which].lines];
    const blank = { number: 0, sequence: '', text: '', tag: '' };
    runs.forEach((run, index) => {
      lines.fill(blank, run[which].start, run[which].end);
      lines[run[which].start] = { ...blank, text: `     . \0${index}.` };
    });
    sides[which].readOnly(lines, isReferredTo);
  }
}
