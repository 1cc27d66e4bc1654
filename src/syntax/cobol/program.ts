/** Sorts the runs of a source into programs, divisions and paragraphs. */
import { opaqueEntry, parseDataEntry } from './data-entries.js';
import { readProcedureHeader, readProgramAttributes, SETTING_READERS, type Reader } from './declarations.js';
import { parseExec } from './embedded.js';
import type { Phrase } from './expressions.js';
import { parseFileEntry } from './file-entries.js';
import { expand, type Expansion } from './includes.js';
import { PARSER_LIMITS, Refusal, spanOf, spelling } from './reading.js';
import { DIVISIONS, endsWithSqlInclude, isLabelAt, runEnd, type Division } from './runs.js';
import { parseSentence, unknownSentence } from './sentences.js';
import { textOf } from './text.js';
import { literalText } from './tokens.js';
import { LIMITS } from '../../source/limits.js';
import type {
  CobolLine,
  CobolProgram,
  DataEntry,
  Paragraph,
  ParseOptions,
  Sentence,
  Token,
} from './types.js';

const ENVIRONMENT_SECTIONS = new Set(['CONFIGURATION', 'INPUT-OUTPUT']);
const DATA_SECTIONS = new Set([
  'FILE',
  'WORKING-STORAGE',
  'LOCAL-STORAGE',
  'LINKAGE',
  'COMMUNICATION',
  'REPORT',
]);
const FILE_LEVELS = new Set(['FD', 'SD', 'CD', 'RD']);

/** How many tokens a run has before its period. */
const lengthOf = (run: readonly Token[]): number => run.length - Number(run.at(-1)?.type === 'period');

function emptyProgram(file: string, lines: CobolLine[], { tokens, decimalComma }: Expansion): CobolProgram {
  return {
    file,
    lines,
    tokens,
    programId: '',
    decimalComma,
    divisions: { identification: -1, environment: -1, data: -1, procedure: -1 },

    settings: [],
    files: [],
    entries: [],
    using: [],
    parameters: [],
    returning: '',
    paragraphs: [],
    nested: [],
    directives: [],
    includes: [],
    unknown: [],
    problems: [],
  };
}

class SourceReader {
  /** The programs that have not ended, outermost first. */
  private readonly open: CobolProgram[];
  private program: CobolProgram;
  private division: Division = 'identification';
  /** The paragraph of the first two divisions, or the section of the last two. */
  private place = '';
  private fileName = '';
  private parents: DataEntry[] = [];
  private inDeclaratives = false;

  constructor(
    private readonly outermost: CobolProgram,
    private readonly expansion: Expansion,
  ) {
    this.program = outermost;
    this.open = [outermost];
    const { tokens } = expansion;
    for (let start = 0, end; start < tokens.length; start = end) {
      end = runEnd(tokens, start, this.division);
      if (tokens[start]?.type !== 'period') this.read(tokens.slice(start, end));
    }
  }

  private read(run: Token[]): void {
    const [first, second] = run as [Token, ...Token[]];
    const division = second?.value === 'DIVISION' ? DIVISIONS.get(first.value) : undefined;
    if (division) this.startDivision(division, run);
    else if (first.value === 'END' && second?.value === 'PROGRAM') this.endProgram(run);
    else if (first.value === 'PROGRAM-ID') this.startName(run);
    else if (second?.value === 'SECTION' && this.division !== 'procedure' && !first.embedded)
      this.startSection(run, first);
    else this[this.division](run, first);
  }

  private startDivision(division: Division, run: Token[]): void {
    if (division === 'identification' && (this.division !== division || this.program.programId !== ''))
      this.startProgram(run);
    this.division = division;
    this.place = '';
    const { program } = this;
    if (program.divisions[division] < 0) program.divisions[division] = spanOf(run).first;
    else if (division !== 'identification')
      return this.refuse(run, 'header', new Refusal(run[0] as Token, 'the program has one already'));
    if (division !== 'procedure')
      return lengthOf(run) > 2 ? this.refuse(run, 'header', new Refusal(run[2] as Token)) : undefined;
    const header = readProcedureHeader(run);
    if (header instanceof Refusal) return this.refuse(run, 'header', header);
    program.parameters = header.parameters;
    program.using = header.parameters.map(({ value }) => textOf(value));
    program.returning = header.returning ? textOf(header.returning) : '';
  }

  /** A program that follows the end of the outermost one is listed with those that it contains, and reported. */
  private startProgram(run: Token[]): void {
    const container = this.open.at(-1);
    if (!container)
      this.refuse(
        run,
        'program',
        new Refusal(run[0] as Token, 'it follows the end of another in the same source'),
      );
    this.program = emptyProgram(this.outermost.file, this.outermost.lines, this.expansion);
    (container ?? this.outermost).nested.push(this.program);
    if (this.open.length < PARSER_LIMITS.memberDepth) this.open.push(this.program);
    [this.fileName, this.parents, this.inDeclaratives] = ['', [], false];
  }

  private endProgram(run: Token[]): void {
    const ended = this.open.pop();
    const name = run[2] && (run[2].type === 'literal' ? literalText(run[2]) : run[2].value);
    if (lengthOf(run) !== 3 || name?.toUpperCase() !== ended?.programId.toUpperCase())
      this.refuse(
        run,
        'END PROGRAM',
        new Refusal(run[0] as Token, `the program that it ends is ${ended?.programId || 'none'}`),
      );
    this.program = this.open.at(-1) ?? this.outermost;
    this.division = 'identification';
    this.place = '';
  }

  private startName(run: Token[]): void {
    if (this.program.programId !== '' || this.division !== 'identification') this.startProgram(run);
    this.division = 'identification';
    this.place = 'PROGRAM-ID';
    if (lengthOf(run) > 1) this.identification(run.slice(1), run[1] as Token);
  }

  /** A section tells its division, even where the division's header is lost. */
  private startSection(run: Token[], { value }: Token): void {
    const division = ENVIRONMENT_SECTIONS.has(value)
      ? 'environment'
      : DATA_SECTIONS.has(value)
        ? 'data'
        : undefined;
    if (!division || lengthOf(run) > 2)
      this.refuse(run, 'header', new Refusal(run[division ? 2 : 0] as Token));
    else if (division !== this.division)
      this.refuse(
        run,
        'header',
        new Refusal(run[0] as Token, `no ${division.toUpperCase()} DIVISION stands before it`),
      );
    this.division = division ?? this.division;
    [this.place, this.fileName, this.parents] = [value, '', []];
  }

  private identification(run: Token[], first: Token): void {
    if (this.place !== 'PROGRAM-ID' || first.type === 'include') return this.setting(run, first);
    this.program.programId = first.type === 'literal' ? literalText(first) : first.value;
    if (lengthOf(run) > 1) this.addSetting(run.slice(1), readProgramAttributes);
    this.place = '';
  }

  private environment(run: Token[], first: Token): void {
    if (first.value === 'SELECT') return this.file(run, first);

    this.setting(run, first);
  }

  private setting(run: Token[], first: Token): void {
    const { include, value } = first;
    if (include) {
      const phrases: Phrase[] = [{ kind: 'phrase', keyword: include.text, operands: [] }];
      return void this.program.settings.push({ paragraph: this.place, phrases, tokens: run, ...spanOf(run) });
    }
    const isHeader = SETTING_READERS.has(value) || value === 'FILE-CONTROL';
    if (isHeader) this.place = value;
    const words = isHeader ? run.slice(1) : run;
    if (lengthOf(words) > 0) this.addSetting(words, SETTING_READERS.get(this.place));
  }

  private addSetting(tokens: Token[], read: Reader<Phrase[]> | undefined): void {
    const phrases = read ? read(tokens) : new Refusal(tokens[0] as Token);
    if (phrases instanceof Refusal) this.refuse(tokens, 'entry', phrases);
    else this.program.settings.push({ paragraph: this.place, phrases, tokens, ...spanOf(tokens) });
  }

  private file(run: Token[], first: Token): void {
    const entry = parseFileEntry(run);
    if (entry instanceof Refusal) this.refuse(run, `${first.value} entry`, entry);
    else this.program.files.push(entry);
    this.fileName = first.value === 'SELECT' ? '' : (run[1]?.value ?? '');
    this.parents = [];
  }

  private data(run: Token[], first: Token): void {
    if (FILE_LEVELS.has(first.value)) return this.file(run, first);
    if (!first.embedded && !first.include) {
      const { entry, refused, cause } = parseDataEntry(run);
      if (refused) this.refuse(run, 'data entry', new Refusal(refused, cause));
      return this.addEntry(entry);
    }
    const entry = opaqueEntry(run);
    if (first.include) entry.include = first.include;
    const exec = first.embedded ? parseExec(run.slice(0, lengthOf(run))) : undefined;
    if (exec instanceof Refusal) this.refuse(run, 'EXEC block', exec);
    else if (exec) entry.exec = exec;
    this.addEntry(entry);
  }

  private addEntry(entry: DataEntry): void {
    const { level } = entry;
    entry.section = this.place;
    entry.fileName = this.fileName;
    if (level === 1 || level === 77) this.parents = [];
    // A RENAMES entry belongs to its record.
    if (level === 66) this.parents.length = Math.min(1, this.parents.length);
    while (level > 0 && level <= (this.parents.at(-1)?.level ?? 0)) this.parents.pop();
    const parent = level > 0 ? this.parents.at(-1) : undefined;
    (parent?.children ?? this.program.entries).push(entry);
    if (level > 0) this.parents.push(entry);
  }

  private procedure(run: Token[], first: Token): void {
    const words = run.length <= 3 ? spelling(run) : '';
    if (words === 'DECLARATIVES .' || words === 'END DECLARATIVES .') {
      this.inDeclaratives = first.value === 'DECLARATIVES';
      this.place = '';
      return void this.addParagraph(words.slice(0, -2), run, !this.inDeclaratives);
    }
    const isSection = run[1]?.value === 'SECTION';
    const priority = isSection && run[2]?.type === 'number' ? run[2] : undefined;
    if (!isLabelAt(run, 0) || run.length !== 2 + Number(isSection) + Number(priority !== undefined))
      return this.addSentence(this.sentenceOf(run));
    if (isSection) this.place = first.value;
    const paragraph = this.addParagraph(first.value, run, isSection);
    if (priority) paragraph.priority = Number(priority.value);
  }

  private addParagraph(name: string, run: Token[], section: boolean): Paragraph {
    const { first, last } = spanOf(run);
    const opensWithNote = name !== '' && this.expansion.beforeNotes.has(run.at(-1) as Token);
    const paragraph = {
      name,
      section,
      inSection: this.place,
      declarative: this.inDeclaratives,
      opensWithNote,
      sentences: [],
      first,
      last,
    };
    this.program.paragraphs.push(paragraph);
    return paragraph;
  }

  private addSentence(sentence: Sentence): void {
    const paragraph = this.program.paragraphs.at(-1) ?? this.addParagraph('', sentence.tokens, false);
    paragraph.sentences.push(sentence);
    paragraph.last = sentence.last;
  }

  private sentenceOf(run: Token[]): Sentence {
    const last = run.at(-1) as Token;
    const isEnded =
      last.type === 'period' || last.type === 'include' || endsWithSqlInclude(run, run.length - 1);
    let refusal: Refusal;
    if (run.length > LIMITS.sentenceTokens)
      refusal = new Refusal(run[0] as Token, `it has more than ${LIMITS.sentenceTokens} words`);
    else {
      const { sentence, refused, cause } = parseSentence(run);
      if (!refused && isEnded) return sentence;
      refusal = refused ? new Refusal(refused, cause) : new Refusal(last, 'its period is missing');
    }
    this.refuse(run, 'sentence', refusal);
    return unknownSentence(run);
  }

  private refuse(tokens: Token[], what: string, { at, cause }: Refusal): void {
    const { lines, unknown, problems } = this.outermost;
    const member = at.copied ? ` (in ${at.copied.file}, line ${at.copied.line})` : '';
    unknown.push({ what, division: this.division, at, tokens, ...spanOf(tokens) });
    problems.push({
      line: lines[at.first]?.number ?? 0,
      message: `This ${what} could not be read: ${cause}${member}.`,
    });
  }
}

/** Reads one program. It never throws: what it cannot read is kept as tokens, and listed in `unknown` and `problems`. */
export function parseProgram(file: string, lines: CobolLine[], options: ParseOptions = {}): CobolProgram {
  const expansion = expand(lines, options);
  const program = emptyProgram(file, lines, expansion);
  program.directives = expansion.directives;
  program.includes = expansion.includes;
  new SourceReader(program, expansion);
  return program;
}
