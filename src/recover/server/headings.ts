/** IBM's annotations: the comments around a label that say where its block is placed. */
import { isComment, statementsIn, type CobolProgram, type Paragraph } from '../../syntax/cobol/index.js';
import { endLabel } from '../../generate/names/index.js';
import { CALLED_MARK, INACTIVE_COMMENT } from '../../generate/names/server.js';
import { parseAnnotation } from '../../syntax/export/text/references.js';
import { range } from '../text.js';

export interface Heading {
  paragraph: Paragraph;
  /** `*A`, `*P`, `*R` or `*C`; '' when the block has no annotation. */
  action: string;
  words: string[];
  /** Written as RPP 9.6.1 does, with `*@`. */
  marked: boolean;
  /** Index of the line that holds the reference. */
  reference: number;
  /** The lines of the annotations. */
  lines: number[];
  /** Index of the first comment above the label, its title included. */
  top: number;
}

/** A title that is compiled is a paragraph with nothing in it but a NOTE. It stands between the annotation and the label. */
const isTitle = ({ name, sentences }: Paragraph): boolean => name.startsWith('N') && sentences.length === 0;

/** By paragraph, the first line above its label that is not code: comments, blank lines and its title lie in between. */
export function headingTops({ paragraphs, tokens, divisions }: CobolProgram): Map<Paragraph, number> {
  const tops = new Map<Paragraph, number>();
  const header = tokens.find(({ type, first }) => type === 'period' && first >= divisions.procedure);
  let lastCode = header?.last ?? divisions.procedure;
  for (const paragraph of paragraphs.filter((one) => !isTitle(one))) {
    if (paragraph.name !== '') tops.set(paragraph, Math.min(lastCode + 1, paragraph.first));
    lastCode = paragraph.sentences.at(-1)?.last ?? paragraph.first;
  }
  return tops;
}

/**
 * The remarks that repac writes above a label, or wrote in version 1. They are no lines of the design, and recovery
 * passes over them. On repac's own skeleton, so are the annotations there.
 */
export function generatorRemarks(program: CobolProgram, own: boolean): Set<number> {
  const textAt = (index: number): string => program.lines[index]?.text ?? '';
  const isRemark = (index: number): boolean =>
    [INACTIVE_COMMENT, `*${CALLED_MARK}`].includes(textAt(index)) ||
    ['*LV=', '*FUNCTION F'].some((start) => textAt(index).startsWith(start)) ||
    (textAt(index).startsWith('*ACTION=') && (own || textAt(index + 1).startsWith('*FUNCTION F')));
  return new Set(
    [...headingTops(program)].flatMap(([{ first }, top]) => range(top, first - 1).filter(isRemark)),
  );
}

/** A sentence that starts like an annotation has more words that name nothing than any reference. */
function isProse(words: readonly string[]): boolean {
  const [first = ''] = words;
  if (first.toUpperCase() === 'USER') return words.length > 2;
  return words.length > 5 || words.filter((word) => word.length > 4 || word.length === 3).length > 1;
}

/** Comments under a label are its own only if statements follow them. A test that leaves the block may come first. */
function linesBelow({ first: label, sentences: [first, second] }: Paragraph): number[] {
  const guarded =
    first?.statements[0]?.kind === 'if' &&
    statementsIn(first.statements).some(({ kind }) => kind === 'go-to');
  return range(label + 1, (((guarded && second) || first)?.first ?? 0) - 1);
}

function heading(
  program: CobolProgram,
  paragraph: Paragraph,
  top: number,
  ignored: ReadonlySet<number>,
): Heading {
  const found: Heading = {
    paragraph,
    action: '',
    words: [],
    marked: false,
    reference: paragraph.first,
    lines: [],
    top,
  };
  for (const index of [...range(top, paragraph.first - 1), ...linesBelow(paragraph)]) {
    const text = program.lines[index]?.text ?? '';
    const annotation = isComment(text) && !ignored.has(index) ? parseAnnotation(text.slice(1)) : undefined;
    if (!annotation || isProse(annotation.words)) continue;
    if (annotation.words.length > 0) {
      if (found.words.length > 0) continue;
      Object.assign(found, { words: annotation.words, reference: index });
    }
    found.action ||= annotation.action;
    found.marked ||= text.includes('@');
    found.lines.push(index);
  }
  if (found.words.length > 0) found.action ||= '*C';
  return found;
}

/** The heading of each paragraph. */
export function findHeadings(
  program: CobolProgram,
  ignored: ReadonlySet<number> = new Set(),
): Map<Paragraph, Heading> {
  const headings = new Map<Paragraph, Heading>();
  let before: Heading | undefined;
  for (const [paragraph, top] of headingTops(program)) {
    const found = heading(program, paragraph, top, ignored);
    // An annotation under a label that has no statement stands above the closing paragraph.
    if (before && found.words.length > 0 && paragraph.name === endLabel(before.paragraph.name)) {
      if (before.words.length === 0 && before.paragraph.sentences.length <= 1)
        headings.set(before.paragraph, { ...found, paragraph: before.paragraph, top: before.top });
    } else headings.set(paragraph, found);
    before = found;
  }
  return headings;
}
