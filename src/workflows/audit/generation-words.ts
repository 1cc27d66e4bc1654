/** Cuts generated lines into words for the census, without making an object or a string for each. */
import { isReserved } from '../../syntax/cobol/index.js';

/** One object for all the places where a word stands. */
export interface Word {
  /** The word in upper case if it is reserved or watched, the sign itself for `.`, `(`, `)` and `:`, and else ''. */
  key: string;
  kind: 'name' | 'reserved' | 'number' | 'period' | 'other';
  /** The number of the census that last met it, and what that census knows of it. */
  seenBy: number;
  declared: '' | 'data' | 'label' | 'twice';
  usedAsData: boolean;
  usedAsLabel: boolean;
}

const wordOf = (key: string, kind: Word['kind']): Word => ({
  key,
  kind,
  seenBy: 0,
  declared: '',
  usedAsData: false,
  usedAsLabel: false,
});

export const PERIOD = wordOf('', 'period');
const NUMBER = wordOf('', 'number');
const OTHER = wordOf('', 'other');
const SIGNS = new Map([...'.():'].map((sign) => [sign.charCodeAt(0), wordOf(sign, 'other')]));

const [BLANK, QUOTE, APOSTROPHE, HYPHEN, POINT] = [32, 34, 39, 45, 46];
const [LETTER, DIGIT] = [1, 2];
const CLASSES = new Uint8Array(128).map((_, code) => {
  const character = String.fromCharCode(code);
  return /\d/.test(character) ? DIGIT : /[\w$#@-]/.test(character) ? LETTER : 0;
});
const classOf = (code: number): number => (code < 128 ? (CLASSES[code] as number) : LETTER);

/** Distinct words kept from one program to the next, which bounds memory on any estate. */
const MOST_WORDS = 100_000;

export class Words {
  private readonly byValue = new Map<string, Word>();
  private readonly byHash = new Map<number, { text: string; word: Word }>();
  /** Where the word that `at` last gave ends. */
  end = 0;

  /** `watched` are the words that get a key although they are not reserved. */
  constructor(private readonly watched: readonly string[]) {}

  /** Call it only between programs. */
  trim(): void {
    if (this.byValue.size < MOST_WORDS) return;
    this.byValue.clear();
    this.byHash.clear();
  }

  named(value: string): Word {
    let word = this.byValue.get(value);
    if (!word) {
      const reserved = isReserved(value);
      // As the name of a property a string is made unique, and comparing keys then costs nothing.
      const [key = ''] = reserved || this.watched.includes(value) ? Object.keys({ [value]: true }) : [];
      this.byValue.set(value, (word = wordOf(key, reserved ? 'reserved' : 'name')));
    }
    return word;
  }

  /** The word, literal or sign that starts at an offset, which holds no blank. */
  at(text: string, start: number): Word {
    const first = text.charCodeAt(start);
    if (first === QUOTE || first === APOSTROPHE) {
      this.end = text.indexOf(text.charAt(start), start + 1) + 1 || text.length;
      return OTHER;
    }
    if (first === HYPHEN || classOf(first) === 0) {
      this.end = start + 1;
      const endsSentence =
        first === POINT && (this.end === text.length || text.charCodeAt(this.end) === BLANK);
      return endsSentence ? PERIOD : (SIGNS.get(first) ?? OTHER);
    }
    let [end, hash, classes, code] = [start, 0, 0, first];
    for (; end < text.length && classOf((code = text.charCodeAt(end))) !== 0; end++) {
      hash = (Math.imul(hash, 131) + code) & 0x3fffffff;
      classes |= classOf(code);
    }
    this.end = end;
    if (classes === DIGIT) return NUMBER;
    // The X of X'0D'.
    if (end - start <= 2 && (code === QUOTE || code === APOSTROPHE)) return OTHER;
    const known = this.byHash.get(hash);
    if (known?.text.length === end - start && text.startsWith(known.text, start)) return known.word;
    // A plain slice would keep the whole line alive.
    const written = ` ${text.slice(start, end)}`.slice(1);
    const word = this.named(written.toUpperCase());
    this.byHash.set(hash, { text: written, word });
    return word;
  }
}
