/** Weighs the code pages of a family against a text, which is first read in the family's neutral page. */
import { charactersOf } from '../code-pages.js';
import { ENCODING_TABLE, named, type Encoding } from '../encodings.js';
import {
  ASCII_VARIANT,
  EBCDIC_VARIANT,
  likelihood,
  proofOf,
  WEIGHTS,
  wordsWith,
  type Word,
} from './words.js';

export type Family = 'ascii' | 'ebcdic';

/** These two give each byte a character of its own, so that a text can be cut into lines before its page is known. */
export const neutralPage = (family: Family): Encoding => named(family === 'ascii' ? 'latin-1' : 'ibm-037');

export const variantsOf = (family: Family): RegExp => (family === 'ascii' ? ASCII_VARIANT : EBCDIC_VARIANT);

export const detectedPages = (family: Family): Encoding[] =>
  ENCODING_TABLE.filter((page) => page.family === family && page.detection !== 'never');

const translations = new Map<Encoding, Map<string, string>>();

/** What `page` has for each character that the neutral page reads otherwise. */
function translationOf(page: Encoding): Map<string, string> {
  let translation = translations.get(page);
  if (!translation) {
    const [neutral, own] = [charactersOf(neutralPage(page.family as Family)), charactersOf(page)];
    translation = new Map([...neutral].map((character, byte) => [character, own.charAt(byte)]));
    translations.set(page, translation);
  }
  return translation;
}

/** A text of the neutral page, as `page` reads the same bytes. */
export function readIn(page: Encoding, text: string): string {
  const translation = translationOf(page);
  return text.replace(
    variantsOf(page.family as Family),
    (character) => translation.get(character) ?? character,
  );
}

/** A page that is this far behind the best is ruled out. One absurd word is not enough; one common word is. */
export const MARGIN = 3;
/** How many different words, and how many occurrences of any, are weighed in one text. */
const MOST = { words: 500, occurrences: 20_000 };
/** A Macro's parameter, which only an export has. */
const PARAMETER = /\$[0-9A-J]/;

const isCobol = (text: string): boolean =>
  / DIVISION| PIC(?:TURE)? +[X9S]/i.test(text.slice(0, 400)) ||
  / (?:ENVIRONMENT|PROCEDURE) +DIVISION/i.test(text.slice(0, 1_000_000));

const isLoneSign = (word: string): boolean => !/[A-Za-z0-9]/.test(word);

/** A sign alone could be in two files by chance. With this much of its line before it, it is the same line. */
const PHRASE = 40;

const phraseOf = (text: string, { text: word, start }: Word): string =>
  (
    text
      .slice(Math.max(0, start - PHRASE), start)
      .split(/[\n\r\u0085]/)
      .at(-1) as string
  ).trimStart() + word;

/** The same words come back in every program of an estate. */
const weighed = new Map<string, { proof: number; likelihood: number }>();

function weigh(reading: string): { proof: number; likelihood: number } {
  let weights = weighed.get(reading);
  if (!weights) {
    if (weighed.size > 200_000) weighed.clear();
    weighed.set(reading, (weights = { proof: proofOf(reading), likelihood: likelihood(reading) }));
  }
  return weights;
}

export interface Score {
  page: Encoding;
  proof: number;
  likelihood: number;
}

/** The words of one text or of many. Each counts once, so that repeating a word does not make it surer. */
export class Evidence {
  /** For each word, whether it stands where a Macro's parameter could. */
  private readonly words = new Map<string, boolean>();

  /** Each sign that stands alone, with the text before it. */
  private readonly phrases = new Set<string>();

  constructor(readonly family: Family) {}

  get isEmpty(): boolean {
    return this.words.size === 0;
  }

  add(text: string): this {
    const most = this.words.size + MOST.words;
    let isExport: boolean | undefined;
    let occurrences = 0;
    for (const word of wordsWith(text, variantsOf(this.family))) {
      isExport ??= !isCobol(text);
      if (!this.words.get(word.text))
        this.words.set(word.text, isExport && !word.quoted && !word.isProtected);
      if (isLoneSign(word.text) && this.phrases.size < most) this.phrases.add(phraseOf(text, word));
      if (this.words.size >= most || ++occurrences >= MOST.occurrences) break;
    }
    return this;
  }

  /** The words that all these pages read alike. */
  agreedWords(pages: readonly Encoding[]): string[] {
    return [...this.words.keys()].flatMap((word) => {
      const readings = new Set(pages.map((page) => readIn(page, word)));
      return readings.size === 1 && /[A-Za-z0-9]/.test(word) && !/USER$|80EX$/.test(word)
        ? [...readings]
        : [];
    });
  }

  /** Every page, the likeliest first. `witnessed` are words of files whose encoding is beyond doubt. */
  scores(witnessed?: ReadonlySet<string>): Score[] {
    const scores = detectedPages(this.family).map((page) => {
      const score = { page, proof: page.detection === 'rare' ? -MARGIN : 0, likelihood: 0 };
      for (const [word, mayBeParameter] of this.words) {
        const reading = readIn(page, word);
        const weights = weigh(reading);
        score.proof += weights.proof;
        score.likelihood += weights.likelihood;
        if (witnessed?.has(reading))
          score.proof += isLoneSign(word) ? WEIGHTS.witnessedSign : WEIGHTS.witnessed;
        if (mayBeParameter && this.family === 'ebcdic' && PARAMETER.test(reading) && /\d/.test(reading))
          score.proof += WEIGHTS.parameter;
      }
      for (const phrase of witnessed ? this.phrases : [])
        if (witnessed?.has(readIn(page, phrase))) score.proof += WEIGHTS.witnessed;
      return score;
    });
    return scores.sort((a, b) => b.proof - a.proof || b.likelihood - a.likelihood);
  }
}

/** The pages that the evidence does not rule out, in the order given. */
export function fitting(scores: readonly Score[]): Score[] {
  const best = Math.max(...scores.map(({ proof }) => proof));
  return scores.filter(({ proof }) => best - proof < MARGIN);
}

/** Adds the words of a decoded text that can vouch for a reading. An export also vouches for its lone signs. */
export function addWitnesses(text: string, witnessed: Set<string>): void {
  const isExport = !isCobol(text);
  let occurrences = 0;
  for (const word of wordsWith(text, EBCDIC_VARIANT)) {
    if (++occurrences > MOST.occurrences * 10) break;
    if (word.isProtected || (!word.quoted && PARAMETER.test(word.text))) continue;
    if (isExport || !isLoneSign(word.text)) witnessed.add(word.text);
    else if (phraseOf(text, word).length > PHRASE / 2) witnessed.add(phraseOf(text, word));
  }
}
