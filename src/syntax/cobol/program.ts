import { LIMITS } from '../../source/limits.js';
import { opaqueEntry, parseDataEntry } from './data-entries.js';
import { parseFileEntry } from './file-entries.js';
import { isVerb, parseSentence } from './sentences.js';
import { literalText, tokenize } from './tokens.js';
import type { CobolLine, CobolProgram, DataEntry, Paragraph, Token } from './types.js';

type Division = keyof CobolProgram['divisions'];

const DIVISIONS: Record<string, Division> = {
  ID: 'identification',
  IDENTIFICATION: 'identification',
  ENVIRONMENT: 'environment',
  DATA: 'data',
  PROCEDURE: 'procedure',
};

/** Sorts the period-ended runs of a program's tokens into its divisions. */
class ProgramReader {
  private division: Division = 'identification';
  private section = '';
  private fileName = '';
  private parents: DataEntry[] = [];
  private expectsName = false;

  constructor(readonly program: CobolProgram) {
    const { tokens } = program;
    let start = 0;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token;
      if (!this.endsRun(token, tokens[index + 1], tokens[start] as Token)) continue;
      this.read(tokens.slice(start, index + 1));
      start = index + 1;
    }
  }

  private endsRun(token: Token, next: Token | undefined, first: Token): boolean {
    if (!next || (token.type === 'period' && !token.embedded)) return true;
    if (this.division !== 'data' || next.first === token.last) return false;
    if (first.embedded) return token.value === 'END-EXEC' && next.type !== 'period';
    // A record in area A starts a new entry even where the period before it is missing.
    return next.column === 8 && (next.value === '01' || next.value === '77' || next.value === 'PROCEDURE');
  }

  private read(run: Token[]): void {
    const [first, second] = run as [Token, ...Token[]];
    const division = second?.value === 'DIVISION' ? DIVISIONS[first.value] : undefined;
    if (division) this.startDivision(division, run);
    else if (run.length > LIMITS.sentenceTokens)
      this.problem(first, `This sentence has more than ${LIMITS.sentenceTokens} words, and was not read.`);
    else this[this.division](run, first);
  }

  private startDivision(division: Division, run: Token[]): void {
    this.division = division;
    if (this.program.divisions[division] < 0) this.program.divisions[division] = run[0]?.first ?? 0;
    if (division === 'procedure')
      this.program.using = run.slice(3).flatMap((token) => (token.type === 'word' ? token.value : []));
  }

  private identification(run: Token[], first: Token): void {
    if (this.expectsName)
      this.program.programId ||= first.type === 'literal' ? literalText(first) : first.value;
    this.expectsName = first.value === 'PROGRAM-ID' && run.length === 2;
  }

  private environment(run: Token[], first: Token): void {
    if (first.value === 'SELECT') return this.file(run, first);
    this.program.environment.push(run);
    this.program.decimalComma ||= run.some((token) => token.value === 'DECIMAL-POINT');
  }

  private file(run: Token[], first: Token): void {
    const entry = parseFileEntry(run);
    if (entry) this.program.files.push(entry);
    else this.problem(first, `This ${first.value} entry could not be read.`);
    this.fileName = entry?.name ?? '';
  }

  private data(run: Token[], first: Token): void {
    if (first.type === 'period') return;
    if (run[1]?.value === 'SECTION' && !first.embedded) {
      this.section = first.value;
      this.fileName = '';
      this.parents = [];
    } else if (first.value === 'FD' || first.value === 'SD') this.file(run, first);
    else if (first.embedded || first.value === 'COPY') this.addEntry(opaqueEntry(run));
    else {
      const { entry, refused } = parseDataEntry(run);
      if (refused) this.refuse(refused, 'data entry');
      this.addEntry(entry);
    }
  }

  private addEntry(entry: DataEntry): void {
    entry.section = this.section;
    entry.fileName = this.fileName;
    if (entry.level === 1 || entry.level === 77) this.parents = [];
    while (entry.level > 0 && entry.level <= (this.parents.at(-1)?.level ?? 0)) this.parents.pop();
    const parent = entry.level > 0 ? this.parents.at(-1) : undefined;
    (parent?.children ?? this.program.entries).push(entry);
    if (entry.level > 0) this.parents.push(entry);
  }

  private procedure(run: Token[], first: Token): void {
    const last = run.at(-1)?.last ?? first.last;
    const section =
      run[1]?.value === 'SECTION' || (first.value === 'END' && run[1]?.value === 'DECLARATIVES');
    const label =
      (first.type === 'word' || first.type === 'number') &&
      !isVerb(first.value) &&
      (section || run[1]?.type === 'period');
    const { paragraphs } = this.program;
    if (label) {
      const name = first.value === 'END' ? 'END DECLARATIVES' : first.value;
      paragraphs.push({
        name,
        section,
        inSection: '',
        declarative: false,
        opensWithNote: false,
        sentences: [],
        first: first.first,
        last,
      });
      return;
    }
    if (paragraphs.length === 0)
      paragraphs.push({
        name: '',
        section: false,
        inSection: '',
        declarative: false,
        opensWithNote: false,
        sentences: [],
        first: first.first,
        last,
      });
    const paragraph = paragraphs.at(-1) as Paragraph;
    const { sentence, refused } = parseSentence(run);
    if (refused) this.refuse(refused, 'sentence');
    paragraph.sentences.push(sentence);
    paragraph.last = last;
  }

  private refuse(token: Token, what: string): void {
    const cause =
      token.type === 'error' && /^['"]/.test(token.text)
        ? 'a literal is never closed'
        : `it goes wrong at ${token.text.slice(0, 30)}`;
    this.problem(token, `This ${what} could not be read: ${cause}.`);
  }

  private problem(token: Token, message: string): void {
    this.program.problems.push({ line: this.program.lines[token.first]?.number ?? 0, message });
  }
}

/** Reads one program. It never throws: what it cannot read is kept as tokens and listed in `problems`. */
export function parseProgram(file: string, lines: CobolLine[]): CobolProgram {
  const divisions = { identification: -1, environment: -1, data: -1, procedure: -1 };
  const program: CobolProgram = {
    file,
    lines,
    tokens: tokenize(lines),
    programId: '',
    decimalComma: false,
    divisions,
    environment: [],
    files: [],
    entries: [],
    using: [],
    settings: [],
    parameters: [],
    returning: '',
    nested: [],
    directives: [],
    includes: [],
    unknown: [],
    paragraphs: [],
    problems: [],
  };
  return new ProgramReader(program).program;
}
