/**
 * A count of a program's words, which costs a fraction of a parse and so can run on a whole estate. It passes a program
 * only when every word that is not reserved is declared exactly once, as what it is used for. Whatever it does not
 * follow, such as a qualified name, fails it, and the parser then decides.
 */
import type { GeneratedLine } from '../../generate/index.js';
import { isComment, isReserved } from '../../syntax/cobol/index.js';
import { lexerFor, type Lexeme } from '../../syntax/cobol/lexer.js';
import { wordEnd, wordStart } from '../../syntax/parser/words.js';

const AREA_B = 5;

/** A word after one of these is no name of the program's. */
const BEFORE_OTHER_WORDS = new Set(['ASSIGN', 'RECORDING', 'MODE', 'FUNCTION']);
const BEFORE_LABELS = new Set(['PERFORM', 'THRU', 'THROUGH']);
/** The commonest of the names that a compiler or a precompiler declares. */
const REGISTERS = ['RETURN-CODE', 'SORT-RETURN', 'ENVIRONMENT-NAME', 'ENVIRONMENT-VALUE'];
const SQLCA = ['SQLCA', 'SQLCODE', 'SQLSTATE', 'SQLERRM', 'SQLERRMC', 'SQLERRML', 'SQLERRD'];
const EIB = ['EIBAID', 'EIBCALEN', 'EIBCPOSN', 'EIBRESP', 'EIBTRMID', 'EIBTRNID'];

const PERIOD: Pick<Lexeme, 'type' | 'value'> = { type: 'period', value: '.' };

class Census {
  followed = true;
  private readonly declared = new Map<string, 'data' | 'label' | 'twice'>(
    REGISTERS.map((name) => [name, 'data']),
  );
  private readonly used = { data: new Set<string>(), label: new Set<string>() };
  private place: 'heading' | 'files' | 'data' | 'procedure' = 'heading';
  /** The language of the EXEC block in hand. */
  private language = '';
  private usesCics = false;
  /** Inside the parentheses of a CICS option. */
  private depth = 0;
  private previous = PERIOD;
  private beforePrevious = PERIOD;

  line(text: string): void {
    const lex = lexerFor(false);
    for (let start = wordStart(text, 1), end; start < text.length; start = wordStart(text, end)) {
      end = wordEnd(text, start);
      const lexemes = lex(text, start, end);
      const { value } = this.previous;
      const isPicture = value === 'PICTURE' || value === 'PIC';
      if (isPicture) this.shift(lexemes.at(-1) as Lexeme);
      else
        for (const lexeme of lexemes) {
          if (lexeme.type === 'word') this.word(lexeme.value, start < AREA_B);
          this.shift(lexeme);
        }
    }
  }

  passes(): boolean {
    const fits = (kind: 'data' | 'label'): boolean =>
      [...this.used[kind]].every((name) => this.declared.get(name) === kind);
    return this.followed && fits('data') && fits('label');
  }

  private shift(lexeme: Lexeme): void {
    if (this.language) this.depth += Number(lexeme.type === 'open') - Number(lexeme.type === 'close');
    this.beforePrevious = this.previous;
    this.previous = lexeme;
  }

  private word(word: string, inAreaA: boolean): void {
    if (word === 'END-EXEC') [this.language, this.depth] = ['', 0];
    else if (this.previous.value === 'EXEC') this.exec(word);
    else if (this.beforePrevious.value === 'DFHRESP' || this.beforePrevious.value === 'DFHVALUE') return;
    else if (this.language === 'SQL') this.sql(word);
    else if (this.language && this.depth === 0) this.followed &&= word !== 'HANDLE';
    else if (isReserved(word)) this.keyword(word);
    else this.name(word, inAreaA);
  }

  private keyword(word: string): void {
    const previous = this.previous.value;
    if (word === 'FILE-CONTROL') this.place = 'files';
    else if (word === 'DIVISION' && previous === 'DATA') this.place = 'data';
    else if (word === 'DIVISION' && previous === 'PROCEDURE') this.place = 'procedure';
    else if (word === 'OF' || word === 'IN')
      this.followed &&= previous === 'LENGTH' || previous === 'ADDRESS';
    else if (word === 'COPY' || word === 'REPLACE') this.followed = false;
    else if (word === 'PROGRAM-ID') this.followed &&= this.place === 'heading';
  }

  private exec(language: string): void {
    this.language = language;
    this.followed &&= language === 'SQL' || language === 'CICS';
    if (language === 'CICS' && !this.usesCics) for (const name of EIB) this.declare(name, 'data');
    this.usesCics ||= language === 'CICS';
  }

  /** SQL marks its host variables with a colon. */
  private sql(word: string): void {
    const previous = this.previous.value;
    if (previous === 'GOTO' || (previous === 'TO' && this.beforePrevious.value === 'GO'))
      this.used.label.add(word);
    else if (previous === ':') this.used.data.add(word);
    // `:GROUP.ITEM` is a qualified host variable, and `OWNER.TABLE` is not.
    else if (previous === '.') this.followed &&= !this.used.data.has(this.beforePrevious.value);
    else if (previous === 'INCLUDE' && word === 'SQLCA') for (const name of SQLCA) this.declare(name, 'data');
    else if (previous === 'INCLUDE' || previous === 'PERFORM') this.followed = false;
  }

  private name(name: string, inAreaA: boolean): void {
    const { place, previous, beforePrevious } = this;
    const pair = (first: string, second: string): boolean =>
      previous.value === second && beforePrevious.value === first;
    if (place === 'heading') {
      if (previous.value === 'IS') this.declare(name, 'data');
    } else if (place === 'procedure') {
      // The labels of a GO TO DEPENDING follow one another.
      const isLabel =
        BEFORE_LABELS.has(previous.value) || pair('GO', 'TO') || this.used.label.has(previous.value);
      if (inAreaA && previous.type === 'period') this.declare(name, 'label');
      else if (previous.value !== 'FUNCTION') this.used[isLabel ? 'label' : 'data'].add(name);
    } else if (previous.type === 'number' && beforePrevious.type === 'period') this.declare(name, 'data');
    else if (previous.value === 'SELECT' || previous.value === 'INDEXED' || pair('INDEXED', 'BY'))
      this.declare(name, 'data');
    else if (!BEFORE_OTHER_WORDS.has(previous.value) && !pair('ASSIGN', 'TO')) this.used.data.add(name);
  }

  private declare(name: string, kind: 'data' | 'label'): void {
    this.declared.set(name, this.declared.has(name) ? 'twice' : kind);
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
