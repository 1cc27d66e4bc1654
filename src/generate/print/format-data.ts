import { openQuote } from '../../syntax/parser/quotes.js';
import type { GeneratedLine } from '../types.js';
import { Flow, WIDTH, cutAtLiteral } from './flow.js';

/** Offsets of columns 12, 25 and 39. */
const AREA_B = 5;
const NAME = 18;
const CLAUSES = 32;

/** The constants are set from column 12, so that 60 bytes fill one line. */
function reflowConstants(first: GeneratedLine, second: GeneratedLine): GeneratedLine[] {
  const quote = openQuote(first.text);
  const whole = first.text.padEnd(WIDTH).trimStart() + second.text.slice(second.text.indexOf(quote) + 1);
  return [
    { ...first, text: (' '.repeat(AREA_B) + whole.slice(0, WIDTH - AREA_B)).trimEnd() },
    { ...second, text: `-    ${quote}${whole.slice(WIDTH - AREA_B)}` },
  ];
}

/** Lays out data entries: levels indent by two, names start in column 25 and clauses in 39. Other lines stay as they are. */
export function formatData(
  lines: readonly GeneratedLine[],
  parents: readonly number[] = [],
): GeneratedLine[] {
  const flow = new Flow();
  const levels = [...parents];
  let words = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as GeneratedLine;
    const next = lines[index + 1];
    const cut = cutAtLiteral(line.text);
    const continued = next?.text.startsWith('-') === true;
    flow.from(line);
    if (line.role === 'constants' && continued) {
      for (const piece of reflowConstants(line, next)) flow.copy(piece);
      index++;
      words = 0;
    } else if (
      !line.text.startsWith(' ') ||
      continued ||
      (words === 0 && !/^\d\d?$/.test(cut.words[0] ?? ''))
    )
      flow.copy(line);
    else {
      for (const word of cut.words) {
        if (words === 0) flow.start(1 + 2 * Math.min(depthOf(Number(word), levels), 7), word);
        else flow.add(word, words === 1 ? NAME : CLAUSES, { tab: words === 1 ? NAME : CLAUSES });
        words = word.endsWith('.') ? 0 : words + 1;
      }
      if (cut.tail)
        flow.addTail(
          cut.tail,
          cut.tailOffset,
          [CLAUSES, NAME].find((tab) => tab <= cut.tailOffset) ?? AREA_B,
        );
    }
    if (!line.text.startsWith('*') && (lines[index] as GeneratedLine).text.endsWith('.')) words = 0;
  }
  return flow.lines;
}

function depthOf(level: number, levels: number[]): number {
  if (level === 1 || level === 77) levels.length = 0;
  while (level <= (levels.at(-1) ?? 0)) levels.pop();
  return levels.push(level) - 1;
}
