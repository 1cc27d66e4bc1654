/** Pacbase's titles: a NOTE, live or commented out, that stands before a function or subfunction. */
import type { CobolProgram } from '../../../syntax/cobol/index.js';

const TITLE_LABEL = /^[ *]N([0-9A-Z][0-9A-Z-]*)\.(?: +(NOTE \*.*))?$/;
const NOTE_LINE = /^[ *] *NOTE \*.*\*\.$/;
const BOX_LINE = /^[ *] +\*.*\*\.?$/;
/** A title has 35 characters between two stars. Some copies have a stray letter of the tag after them. */
const STRAY_TAG = /(\*\.?) {6,}[^ *]$/;

export interface Titles {
  /** By the index of the paragraph that they stand before. */
  byParagraph: Map<number, string>;
  /** The indexes of the lines that hold them. */
  lines: Set<number>;
}

export function titlesOf({ lines, paragraphs }: CobolProgram): Titles {
  const titles: Titles = { byParagraph: new Map(), lines: new Set() };
  const indexes = new Map(paragraphs.map(({ name }, index) => [name, index]));
  let next = 0;
  /** The code of the latest title label, while its title can still follow. */
  let code: string | undefined;
  let inBox = false;
  for (let line = (paragraphs[0]?.first ?? 0) - 6; line <= (paragraphs.at(-1)?.last ?? -1); line++) {
    const text = (lines[line]?.text ?? '').replace(STRAY_TAG, '$1');
    while ((paragraphs[next]?.first ?? Infinity) <= line) next++;
    const label = TITLE_LABEL.exec(text);
    const isTitleLabel =
      label !== null &&
      (label[2] !== undefined || indexes.has(`F${label[1]}`) || indexes.has(`F${label[1]}-FN`));
    if (isTitleLabel) code = label[1];
    inBox = isTitleLabel || NOTE_LINE.test(text) || (inBox && BOX_LINE.test(text));
    if (!inBox) code = undefined;
    if (!inBox) continue;
    titles.lines.add(line);
    const words = text.slice(text.indexOf('*', 1) + 1, text.lastIndexOf('*'));
    if (text.indexOf('*', 1) > 0 && /[^* ]/.test(words)) {
      const index = indexes.get(`F${code}`) ?? next;
      // The note that marks the top of the main loop is not the title of F05.
      if (code !== undefined || paragraphs[index]?.name !== 'F05')
        titles.byParagraph.set(index, words.trim().replace(/ +/g, ' '));
    }
  }
  return titles;
}
