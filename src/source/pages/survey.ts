/** Decides on the code pages of a whole run, from a sample of its files. */
import { neutralText } from '../decode.js';
import { detectEncoding, isBinary } from '../detect.js';
import { addWitnesses, Evidence, fitting, type Family } from './evidence.js';

/** The first bytes of a file, up to `most`; undefined when it cannot be read. */
export type Sampled = (most: number) => Uint8Array | undefined;

const MB = 2 ** 20;
/** What is read of each group of files. A large estate is sampled, and each of its files is still weighed when it is read. */
const BUDGET = { plain: 2 * MB, ebcdic: 16 * MB, witnesses: 64 * MB };

/** Every file once, in an order whose first items are spread over the whole list. */
function* spread<T>(items: readonly T[]): Generator<T> {
  const step = Math.ceil(items.length / 16);
  for (let offset = 0; offset < step; offset++)
    for (let index = offset; index < items.length; index += step) yield items[index] as T;
}

function* sampleOf(files: readonly Sampled[], budget: number): Generator<Uint8Array> {
  const share = Math.max(budget / 4, budget / files.length);
  let left = budget;
  for (const load of spread(files)) {
    const bytes = load(Math.floor(share));
    if (bytes) yield bytes;
    left -= bytes?.length ?? 0;
    if (left <= 0) return;
  }
}

/** Without the last character, which the end of a sample may have cut in two. */
function wholeCharacters(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (end > 0 && bytes.length - end < 4 && (bytes[end - 1] as number) >= 0x80) end--;
  return bytes.subarray(0, end);
}

/**
 * The pages that fit all the files together, the likeliest first; none for a family about which they say nothing.
 * Words of the Unicode files count most, so an export in UTF-8 settles the page of its COBOL.
 */
export function surveyPages(
  exports: readonly Sampled[],
  others: readonly Sampled[],
  anyEbcdic: boolean,
): string[] {
  const budget = anyEbcdic ? BUDGET.ebcdic : BUDGET.plain;
  const evidence: Record<Family, Evidence> = { ascii: new Evidence('ascii'), ebcdic: new Evidence('ebcdic') };
  function* texts(
    budgets: [number, number],
    wanted: (family: string) => boolean,
  ): Generator<[string, string]> {
    for (const sample of [sampleOf(exports, budgets[0]), sampleOf(others, budgets[1])])
      for (const bytes of sample) {
        const encoding = detectEncoding(wholeCharacters(bytes));
        const text = wanted(encoding.family) ? neutralText(bytes, encoding) : undefined;
        if (text !== undefined && !isBinary(text.replaceAll('\0\0', ''), encoding))
          yield [encoding.family, text];
      }
  }

  for (const [family, text] of texts([budget, budget], (family) => family !== 'unicode'))
    evidence[family as Family].add(text);
  const inDoubt = Object.values(evidence).filter(({ isEmpty }) => !isEmpty);
  if (inDoubt.length === 0) return [];

  const witnessed = new Set<string>();
  for (const [, text] of texts([BUDGET.witnesses, budget], (family) => family === 'unicode'))
    addWitnesses(text, witnessed);
  const likely: string[] = [];
  for (const each of inDoubt) {
    const pages = fitting(each.scores(witnessed)).map(({ page }) => page);
    likely.push(...pages.map(({ name }) => name));
    // The pages of a PC differ in few letters and are settled first, so an 8-bit export can vouch for EBCDIC too.
    for (const word of each.agreedWords(pages)) witnessed.add(word);
  }
  return likely;
}
