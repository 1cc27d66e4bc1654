import { isComment, type CobolProgram, type Paragraph } from '../../syntax/cobol/index.js';
import { CALLED_MARK, INACTIVE_COMMENT } from '../../generate/server/specific.js';
import { parseParameters } from '../../syntax/export/text/micropattern.js';
import { parseAnnotation } from '../../syntax/export/text/references.js';
import { range } from '../text.js';

/** What the comments around a label say of its block. */
export interface Heading {
  paragraph: Paragraph;
  /** `*A`, `*P`, `*R` or `*C`; '' when the block has no annotation. */
  action: string;
  words: string[];
  /** Written as RPP 9.6.1 does, with `*@`. */
  marked: boolean;
  /** Index of the line that holds the reference. */
  reference: number;
  /** 0 when no comment gives it. */
  level: number;
  /** repac's own remarks: a protected Macro brought the block, or it is left unreached. */
  called: boolean;
  inactive: boolean;
  /** The lines of all these comments. */
  lines: number[];
  /** Index of the first comment above the label, its title included. */
  top: number;
}

/** A function that yields no code, as repac's comments give it. */
export interface Carrier {
  code: string;
  title: string;
  words: string[];
  lines: [annotation: number, title: number];
}

const CARRIER = /^\*FUNCTION F(\w\w)(?: (.*))?$/;

export function findCarriers({ lines, divisions }: CobolProgram): Carrier[] {
  return range(Math.max(1, divisions.procedure), lines.length - 1).flatMap((index) => {
    const [, code, title = ''] = CARRIER.exec(lines[index]?.text ?? '') ?? [];
    const annotation = code && parseAnnotation(lines[index - 1]?.text.slice(1) ?? '');
    return code && annotation
      ? { code, title, words: annotation.words, lines: [index - 1, index] as Carrier['lines'] }
      : [];
  });
}

const isRemark = (text: string | undefined): boolean =>
  text !== undefined && (text === '' || isComment(text));

/** A live title is a NOTE paragraph, which stands between the annotation and the label. */
const isLiveTitle = (text = ''): boolean => /^ (?:N\w+\.(?: +NOTE .*)?| +(?:NOTE )?\*.*\*\.?)$/.test(text);

/** A sentence that starts like an annotation has more words that name nothing than any reference. */
function isProse(words: readonly string[]): boolean {
  const [first = ''] = words;
  if (first.toUpperCase() === 'USER') return words.length > 2;
  return (
    words.length > 5 ||
    words.filter((word) => word.length > 4 || (word.length > 2 && word.length < 4)).length > 1
  );
}

function heading(program: CobolProgram, paragraph: Paragraph, taken: Set<number>, own: boolean): Heading {
  const textAt = (index: number): string | undefined => program.lines[index]?.text;
  let top = paragraph.first;
  while (top > program.divisions.procedure && (isRemark(textAt(top - 1)) || isLiveTitle(textAt(top - 1))))
    top--;
  // Comments under a label are its own only if statements follow them.
  const [first, second] = paragraph.sentences;
  const guarded = first?.flat[0]?.verb === 'IF' && first.flat.some(({ verb }) => verb === 'GO');
  const below = range(paragraph.first + 1, (((guarded && second) || first)?.first ?? 0) - 1);
  const found: Heading = {
    paragraph,
    action: '',
    words: [],
    marked: false,
    reference: paragraph.first,
    level: 0,
    called: false,
    inactive: false,
    lines: [],
    top,
  };
  for (const index of [...range(top, paragraph.first - 1), ...below]) {
    const text = textAt(index) ?? '';
    if (!isComment(text) || taken.has(index)) continue;
    if (own && found.level > 0 && index > paragraph.first) break;
    const parsed = parseAnnotation(text.slice(1));
    const annotation = parsed && (own || !isProse(parsed.words)) ? parsed : undefined;
    const attributes = text.startsWith('*LV=') ? parseParameters(text.slice(1)) : undefined;
    if (annotation?.words.length && found.words.length > 0) continue;
    if (annotation?.words.length) Object.assign(found, { words: annotation.words, reference: index });
    found.action ||= annotation?.action ?? '';
    found.marked ||= annotation !== undefined && text.includes('@');
    found.level ||= Number(attributes?.named['LV']) || 0;
    found.called ||= attributes?.operands[0] === CALLED_MARK;
    found.inactive ||= text === INACTIVE_COMMENT;
    if (annotation || attributes || text === INACTIVE_COMMENT) found.lines.push(index);
  }
  if (found.words.length > 0) found.action ||= '*C';
  return found;
}

/** The heading of each paragraph. */
export function findHeadings(
  program: CobolProgram,
  carriers: readonly Carrier[],
  own: boolean,
): Map<Paragraph, Heading> {
  const taken = new Set(carriers.flatMap(({ lines }) => lines));
  const labelled = program.paragraphs.filter(
    ({ name, first }) => name !== '' && !isLiveTitle(program.lines[first]?.text),
  );
  const headings = new Map(labelled.map((paragraph) => [paragraph, heading(program, paragraph, taken, own)]));
  // An annotation under a label that has no statement stands above the closing paragraph.
  labelled.forEach((paragraph, rank) => {
    const [below, before] = [headings.get(paragraph), headings.get(labelled[rank - 1] as Paragraph)];
    if (!below || !before || below.words.length === 0 || paragraph.name !== `${before.paragraph.name}-FN`)
      return;
    if (before.words.length === 0 && before.paragraph.sentences.length <= 1)
      headings.set(before.paragraph, {
        ...below,
        paragraph: before.paragraph,
        top: before.top,
        level: below.level || before.level,
      });
    headings.delete(paragraph);
  });
  return headings;
}
