/** Finds the comments that someone wrote among generated lines, where no -P, -W or -B line can hold them. */
import type { GeneratedProgram } from '../../generate/index.js';
import { cutIntoParts } from '../../generate/parts.js';
import { isComment, type CobolProgram } from '../../syntax/cobol/index.js';
import type { Passage } from '../../design/code/kept.js';
import { TITLE_PART } from '../code/outline.js';

const wordsOf = (text: string): string => text.slice(1).split(' ').filter(Boolean).join(' ');

/** A comment goes above the paragraph or entry that it stood in. `bare` is generated without any passage, and `whole` with them. */
export function lostComments(
  { file, lines }: CobolProgram,
  bare: GeneratedProgram,
  whole: GeneratedProgram,
): Passage[] {
  const given = new Set(whole.lines.flatMap(({ text }) => (isComment(text) ? wordsOf(text) : [])));
  const isGenerators = (text: string, tag: string): boolean =>
    tag === bare.code ||
    tag === bare.externalName ||
    text.includes('NOTE *') ||
    TITLE_PART.test(text.slice(0, 62).trimEnd());
  const lost = new Set(
    lines.filter(
      ({ text, tag }) =>
        isComment(text) && wordsOf(text) !== '' && !given.has(wordsOf(text)) && !isGenerators(text, tag),
    ),
  );
  if (lost.size === 0) return [];
  const parts = cutIntoParts(bare.lines);
  const previous = new Map(parts.map(({ name }, rank) => [name, parts[rank - 1]?.name ?? '']));
  return cutIntoParts(lines).flatMap(({ name, start, end }) => {
    const own = lines.slice(start, end).filter((line) => lost.has(line));
    const comments = own.map(({ number, text, tag }) => ({ at: { file, line: number }, text, tag }));
    const after = previous.get(name);
    return comments[0] && after !== undefined
      ? { at: comments[0].at, place: { after }, lines: comments }
      : [];
  });
}
