/** Settles the code page of one file, within what the whole run allows. */
import { charactersOf } from '../code-pages.js';
import type { Encoding } from '../encodings.js';
import { RULER } from '../listing.js';
import type { Notice } from '../types.js';
import {
  detectedPages,
  Evidence,
  fitting,
  MARGIN,
  neutralPage,
  readIn,
  variantsOf,
  type Family,
  type Score,
} from './evidence.js';
import { wordsWith } from './words.js';

/** A file whose own words put every page of the run this far behind is taken to be in another. */
const OVERRULING = 3 * MARGIN;
const MOST_CHOICES = 6;

const COMMENT = /^(?:.{6}|.{0,24}\d{6}| {6,24})[*/]/;
const BEFORE_PICTURE = /\bPIC(?:TURE)?(?: +IS)? +\S*$/i;

/** The pages that the file could be in, the one to read it in first. */
function candidatesOf(own: readonly Score[], likely: readonly string[]): Encoding[] {
  const ofRun = likely.flatMap((name) => own.find(({ page }) => page.name === name) ?? []);
  const alone = fitting(own);
  const together = fitting(ofRun).sort((a, b) => b.proof - a.proof);
  const behind = (own[0] as Score).proof - (together[0]?.proof ?? -Infinity);
  const chosen = behind >= OVERRULING ? alone : behind >= MARGIN ? [...together, ...alone] : together;
  return [...new Set(chosen.map(({ page }) => page))];
}

/** `N° (ibm-297) or NÄ (ibm-273)`: each other reading, with the first page that gives it. */
function choicesOf(word: string, pages: readonly Encoding[]): string[] {
  const byReading = new Map<string, string>();
  for (const page of pages)
    if (!byReading.has(readIn(page, word))) byReading.set(readIn(page, word), page.name);
  return [...byReading].map(([reading, name]) => `${reading} (${name})`);
}

/** The first word that the pages read differently: in the code if there is one, or else in a comment. */
function doubtOf(lines: readonly string[], pages: readonly Encoding[], family: Family): Notice | undefined {
  const [page, ...others] = pages as [Encoding, ...Encoding[]];
  const differs = (text: string): boolean =>
    others.some((other) => readIn(other, text) !== readIn(page, text));
  const doubtful = new Set([...charactersOf(neutralPage(family))].filter(differs));
  const variant = variantsOf(family);
  let inComment: Notice | undefined;
  for (let index = 0; index < lines.length && others.length > 0; index++) {
    const line = lines[index] as string;
    if (line.search(variant) < 0 || RULER.test(line)) continue;
    const isComment = COMMENT.test(line);
    if (isComment && inComment) continue;
    for (const { text, start, isProtected } of wordsWith(line, variant)) {
      if (
        isProtected ||
        ![...text].some((character) => doubtful.has(character)) ||
        BEFORE_PICTURE.test(line.slice(0, start))
      )
        continue;
      const [ours, ...theirs] = choicesOf(text, pages);
      const shown = theirs
        .slice(0, MOST_CHOICES)
        .join(', ')
        .replace(/, (?=[^,]*$)/, ' or ');
      const message = `The code page is not certain. This was read as ${ours}, but could as well be ${shown}. Settle it with --encoding.`;
      const notice: Notice = {
        rule: 'ambiguous-encoding',
        severity: isComment ? 'info' : 'warning',
        line: index + 1,
        message,
      };
      if (!isComment) return notice;
      inComment ??= notice;
    }
  }
  return inComment;
}

export interface PageChoice {
  page: Encoding;
  doubt?: Notice | undefined;
}

/** `text` and its `lines` are in the family's neutral page. `likely` are the pages that fit the run. */
export function choosePage(
  text: string,
  lines: readonly string[],
  family: Family,
  likely: readonly string[] = [],
): PageChoice {
  const evidence = new Evidence(family).add(text);
  if (evidence.isEmpty) {
    const pages = detectedPages(family);
    const ofRun = likely.flatMap((name) => pages.find((page) => page.name === name) ?? []);
    return { page: ofRun[0] ?? (pages[0] as Encoding) };
  }
  const pages = candidatesOf(evidence.scores(), likely);
  return { page: pages[0] as Encoding, doubt: doubtOf(lines, pages, family) };
}
