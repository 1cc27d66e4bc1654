import { passagesIn, type Passage } from '../../design/code/kept.js';
import { append, cannotGenerate, originOf } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { checksumOf, cutIntoParts, type ProgramPart } from './parts.js';

interface Placed {
  passage: Passage;
  /** The generated lines that it replaces: from `start` up to `end`. */
  start: number;
  end: number;
}

function placeAll(
  generation: Generation,
  passages: readonly Passage[],
  parts: readonly ProgramPart[],
): Placed[] {
  const ranks = new Map(parts.map(({ name }, rank) => [name, rank]));
  return passages.flatMap((passage): Placed[] => {
    const { at, place } = passage;
    const refuse = (name: string, cause: string): never[] => {
      const advice = 'Bring the kept lines up to date or delete them, or recover the program again.';
      cannotGenerate(generation, at, name, `This kept text ${cause}. ${advice}`);
      return [];
    };
    if ('after' in place) {
      const end = place.after === '' ? 0 : parts[ranks.get(place.after) ?? -1]?.end;
      return end === undefined
        ? refuse(place.after, `follows ${place.after}, which the design no longer generates`)
        : [{ passage, start: end, end }];
    }
    const replaced = parts.slice(ranks.get(place.from) ?? parts.length, (ranks.get(place.thru) ?? -1) + 1);
    const [first, last] = [replaced[0], replaced.at(-1)];
    const what = place.thru === place.from ? place.from : `${place.from} to ${place.thru}`;
    if (!first || !last) return refuse(place.from, `replaces ${what}, which the design no longer generates`);
    const sum = checksumOf(replaced);
    if (sum !== place.sum)
      refuse(
        place.from,
        `replaces ${what}, whose design has changed since, and would hide that change (the SUM is now ${sum})`,
      );
    return [{ passage, start: first.start, end: last.end }];
  });
}

/** Puts the raw text that a recovery kept into a program that is laid out. */
export function withKeptText(generation: Generation, lines: GeneratedLine[]): GeneratedLine[] {
  const passages = passagesIn(generation.expansion.beginning);
  if (passages.length === 0) return lines;
  const placed = placeAll(generation, passages, cutIntoParts(lines)).sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
  const result: GeneratedLine[] = [];
  let next = 0;
  for (const { passage, start, end } of placed) {
    if (start < next)
      cannotGenerate(
        generation,
        passage.at,
        '',
        'This kept text stands in code that another passage replaces. Join the two.',
      );
    append(result, lines.slice(next, start));
    for (const { at, text, tag } of passage.lines)
      result.push({
        text,
        tag,
        role: 'specific',
        origin: originOf(generation, { at }),
        kept: true,
      });
    next = Math.max(next, end);
  }
  append(result, lines.slice(next));
  return result;
}
