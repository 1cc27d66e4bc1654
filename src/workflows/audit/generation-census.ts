/**
 * A count of a program's words, which costs a fraction of a parse and so can run on a whole estate. It passes a program
 * only when every word that is not reserved is declared exactly once, as what it is used for. Whatever it does not
 * follow, such as a qualified name, fails it, and the parser then decides.
 */
import type { GeneratedLine } from '../../generate/index.js';
import { isComment } from '../../syntax/cobol/index.js';
import { wordEnd, wordStart } from '../../syntax/parser/words.js';
import { PERIOD, Words, type Word } from './generation-words.js';

const AREA_B = 5;

/** A word after one of these is no name of the program's. */
const BEFORE_OTHER_WORDS = new Set(['ASSIGN', 'RECORDING', 'MODE', 'FUNCTION']);
/** The commonest of the names that a compiler or a precompiler declares. */
const REGISTERS = ['RETURN-CODE', 'SORT-RETURN', 'ENVIRONMENT-NAME', 'ENVIRONMENT-VALUE'];
const SQLCA = ['SQLCA', 'SQLCODE', 'SQLSTATE', 'SQLERRM', 'SQLERRMC', 'SQLERRML', 'SQLERRD'];
const EIB = ['EIBAID', 'EIBCALEN', 'EIBCPOSN', 'EIBRESP', 'EIBTRMID', 'EIBTRNID'];

const WORDS = new Words([
  'CICS',
  'HANDLE',
  'GOTO',
  'INCLUDE',
  'SQLCA',
  'SQL',
  'EXEC',
  'END-EXEC',
  'DFHRESP',
  'DFHVALUE',
  'RECORDING',
  'FUNCTION',
  'ADDRESS',
  'LENGTH',
  'REPLACE',
]);

class Census {
  private static count = 0;
  private readonly number = ++Census.count;
  followed = true;
  private readonly names: Word[] = [];
  private place: 'heading' | 'files' | 'data' | 'procedure' = 'heading';
  /** The language of the EXEC block in hand. */
  private language = '';
  private usesCics = false;
  /** Inside the parentheses of a CICS option. */
  private depth = 0;
  private previous = PERIOD;
  private beforePrevious = PERIOD;

  constructor() {
    WORDS.trim();
    this.supply(REGISTERS);
  }

  line(text: string): void {
    for (let start = wordStart(text, 1); start < text.length; start = wordStart(text, WORDS.end)) {
      const { key } = this.previous;
      // Of a picture string, only a closing period matters.
      const isPicture = key === 'PICTURE' || key === 'PIC';
      const word = WORDS.at(text, isPicture ? wordEnd(text, start) - 1 : start);
      if (!isPicture && (word.kind === 'name' || word.kind === 'reserved')) this.word(word, start < AREA_B);
      if (this.language !== '') this.depth += Number(word.key === '(') - Number(word.key === ')');
      this.beforePrevious = this.previous;
      this.previous = word;
    }
  }

  passes(): boolean {
    const fits = ({ declared, usedAsData, usedAsLabel }: Word): boolean =>
      (!usedAsData || declared === 'data') && (!usedAsLabel || declared === 'label');
    return this.followed && this.names.every(fits);
  }

  private word(word: Word, inAreaA: boolean): void {
    const { key } = word;
    if (key === 'END-EXEC') [this.language, this.depth] = ['', 0];
    else if (this.previous.key === 'EXEC') this.exec(key);
    else if (this.beforePrevious.key === 'DFHRESP' || this.beforePrevious.key === 'DFHVALUE') return;
    else if (this.language === 'SQL') this.sql(word);
    else if (this.language !== '' && this.depth === 0) this.followed &&= key !== 'HANDLE';
    else if (word.kind === 'reserved') this.keyword(key);
    else this.name(word, inAreaA);
  }

  private keyword(key: string): void {
    const previous = this.previous.key;
    if (key === 'FILE-CONTROL') this.place = 'files';
    else if (key === 'DIVISION' && previous === 'DATA') this.place = 'data';
    else if (key === 'DIVISION' && previous === 'PROCEDURE') this.place = 'procedure';
    else if (key === 'OF' || key === 'IN') this.followed &&= previous === 'LENGTH' || previous === 'ADDRESS';
    else if (key === 'COPY' || key === 'REPLACE') this.followed = false;
    else if (key === 'PROGRAM-ID') this.followed &&= this.place === 'heading';
  }

  private exec(language: string): void {
    this.language = language;
    this.followed &&= language === 'SQL' || language === 'CICS';
    if (language === 'CICS' && !this.usesCics) this.supply(EIB);
    this.usesCics ||= language === 'CICS';
  }

  /** SQL marks its host variables with a colon. */
  private sql(word: Word): void {
    const previous = this.previous.key;
    if (previous === 'GOTO' || this.follows('GO', 'TO')) this.met(word).usedAsLabel = true;
    else if (previous === ':') this.met(word).usedAsData = true;
    // `:GROUP.ITEM` is a qualified host variable, and `OWNER.TABLE` is not.
    else if (previous === '.') this.followed &&= !this.met(this.beforePrevious).usedAsData;
    else if (previous === 'INCLUDE' && word.key === 'SQLCA') this.supply(SQLCA);
    else if (previous === 'INCLUDE' || previous === 'PERFORM') this.followed = false;
  }

  private name(word: Word, inAreaA: boolean): void {
    const { place, previous } = this;
    const { key } = previous;
    if (place === 'heading') {
      if (key === 'IS') this.declare(word, 'data');
    } else if (place === 'procedure') {
      if (inAreaA && previous === PERIOD) this.declare(word, 'label');
      else if (this.expectsLabel()) this.met(word).usedAsLabel = true;
      else if (key !== 'FUNCTION') this.met(word).usedAsData = true;
    } else if (previous.kind === 'number' && this.beforePrevious === PERIOD) this.declare(word, 'data');
    else if (key === 'SELECT' || key === 'INDEXED' || this.follows('INDEXED', 'BY'))
      this.declare(word, 'data');
    else if (!BEFORE_OTHER_WORDS.has(key) && !this.follows('ASSIGN', 'TO')) this.met(word).usedAsData = true;
  }

  /** The labels of a GO TO DEPENDING follow one another. */
  private expectsLabel(): boolean {
    const { key, seenBy, usedAsLabel } = this.previous;
    return (
      key === 'PERFORM' ||
      key === 'THRU' ||
      key === 'THROUGH' ||
      this.follows('GO', 'TO') ||
      (seenBy === this.number && usedAsLabel)
    );
  }

  private follows(first: string, second: string): boolean {
    return this.previous.key === second && this.beforePrevious.key === first;
  }

  /** Forgets what the word was in the program before. */
  private met(word: Word): Word {
    if (word.seenBy === this.number) return word;
    word.seenBy = this.number;
    word.declared = '';
    word.usedAsData = word.usedAsLabel = false;
    this.names.push(word);
    return word;
  }

  private declare(word: Word, kind: 'data' | 'label'): void {
    this.met(word).declared = word.declared === '' ? kind : 'twice';
  }

  private supply(names: readonly string[]): void {
    for (const name of names) this.declare(WORDS.named(name), 'data');
  }
}

/** True when the program surely has no undefined or ambiguous name. */
export function hasPlainNames(lines: readonly GeneratedLine[]): boolean {
  const census = new Census();
  for (const { text, role } of lines) {
    if (!census.followed) break;
    if (role !== 'title' && role !== 'identification' && !isComment(text)) census.line(text);
  }
  return census.passes();
}
