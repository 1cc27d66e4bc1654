/** Writes a program again with regular indentation, without tags or sequence numbers. No word of it changes. */
import {
  DIVISIONS,
  programsIn,
  runEnd,
  type CobolLine,
  type CobolProgram,
  type DataEntry,
  type Division,
  type Sentence,
  type Token,
} from '../../../syntax/cobol/index.js';
import { asidesOf, type Aside } from '../asides.js';
import { dataEntryLines, entryLines } from './declarations.js';
import { execLines, sentenceLines } from './statements.js';
import { AREA_A, AREA_B, filled, WIDTH, wordsOf } from './wrap.js';

/** Paragraphs whose one short sentence follows them on their line. */
const SHORT_PARAGRAPHS = new Set(['PROGRAM-ID', 'SOURCE-COMPUTER', 'OBJECT-COMPUTER']);
const AREA_A_WORDS = new Set([
  ...SHORT_PARAGRAPHS,
  'OPTIONS',
  'SPECIAL-NAMES',
  'REPOSITORY',
  'FILE-CONTROL',
  'I-O-CONTROL',
  'FD',
  'SD',
  'CD',
  'RD',
]);

class Formatter {
  readonly lines: CobolLine[] = [];
  private readonly asides: Aside[];
  private nextAside = 0;
  /** By first token. */
  private readonly sentences = new Map<Token, Sentence>();
  private readonly depths = new Map<Token, number>();
  private division: Division = 'identification';
  private previous: readonly Token[] = [];

  constructor(private readonly program: CobolProgram) {
    this.asides = asidesOf(program);
    for (const { paragraphs, entries } of programsIn(program)) {
      for (const paragraph of paragraphs)
        for (const sentence of paragraph.sentences) this.sentences.set(sentence.tokens[0] as Token, sentence);
      this.noteDepths(entries, 0);
    }
    const { tokens } = program;
    for (let start = 0, end; start < tokens.length; start = end) {
      end = runEnd(tokens, start, this.division);
      if (tokens[start]?.type === 'period') continue;
      const run = tokens.slice(start, end);
      const last = run.at(-1) as Token;
      // Compilers assume a period that is missing before a record, and it is written out. A member may go on with the entry.
      const lacksPeriod =
        this.division === 'data' &&
        !last.embedded &&
        ![last.type, tokens[end]?.type].includes('include') &&
        last.type !== 'period';
      if (lacksPeriod) run.push({ ...last, type: 'period', text: '.', value: '.' });
      this.write(run, run[0] as Token);
      this.previous = run;
    }
    this.flushAsides(Infinity);
  }

  private noteDepths(entries: readonly DataEntry[], depth: number): void {
    for (const { tokens, level, children } of entries) {
      const isRecord = level === 1 || level === 77 || level === 66;
      const own = isRecord ? 0 : Math.max(1, depth);
      if (level > 0) this.depths.set(tokens[0] as Token, own);
      this.noteDepths(children, own + 1);
    }
  }

  private write(run: readonly Token[], first: Token): void {
    const sentence = this.sentences.get(first);
    const depth = this.depths.get(first);
    const second = run[1]?.value;
    if (sentence) for (const { tokens, lines } of sentenceLines(sentence)) this.add(tokens, lines);
    else if (first.embedded) this.add(run, execLines(run, AREA_B));
    else if (depth !== undefined) this.add(run, dataEntryLines(run, depth));
    else if (
      second === 'DIVISION' ||
      second === 'SECTION' ||
      this.division === 'procedure' ||
      first.value === 'END'
    ) {
      const followsHeader = ['DIVISION', 'SECTION'].includes(this.previous[1]?.value ?? '');
      if (this.lines.length > 0 && !followsHeader && this.previous.length > 0) this.blankLine(first);
      if (second === 'DIVISION') this.division = DIVISIONS.get(first.value) ?? this.division;
      else if (second === 'PROGRAM') this.division = 'identification';
      this.add(run, filled(wordsOf(run), AREA_A, AREA_B));
    } else if (!this.joinsItsParagraph(run))
      this.add(run, entryLines(run, AREA_A_WORDS.has(first.value) ? AREA_A : AREA_B));
  }

  /** It goes before the comments that lead up to a header, unless those are comment entries. */
  private blankLine(header: Token): void {
    if (this.division === 'identification') this.flushAsides(header.first);
    this.lines.push({ number: 0, sequence: '', text: '', tag: '' });
  }

  private joinsItsParagraph(run: readonly Token[]): boolean {
    const [header, line] = [this.previous, this.lines.at(-1)];
    if (
      !line ||
      header.length !== 2 ||
      !SHORT_PARAGRAPHS.has(header[0]?.value ?? '') ||
      AREA_A_WORDS.has(run[0]?.value ?? '')
    )
      return false;
    const [only, ...others] = entryLines(run, AREA_B);
    const text = `${line.text} ${only?.trim()}`;
    if (others.length > 0 || text.length > WIDTH) return false;
    line.text = text;
    return true;
  }

  /** A comment inside a statement moves before it. */
  private add(tokens: readonly Token[], texts: readonly string[]): void {
    const words = tokens.at(-1)?.type === 'period' && tokens.length > 1 ? tokens.slice(0, -1) : tokens;
    this.flushAsides((words.at(-1) as Token).last);
    const number = this.program.lines[(tokens[0] as Token).first]?.number ?? 0;
    for (const text of texts) this.lines.push({ number, sequence: '', text, tag: '' });
  }

  private flushAsides(lastLine: number): void {
    for (let aside; (aside = this.asides[this.nextAside]) && aside.line <= lastLine; this.nextAside++)
      this.lines.push({
        number: this.program.lines[aside.line]?.number ?? 0,
        sequence: '',
        text: aside.text,
        tag: '',
      });
  }
}

/** The program must be parsed whole, and without its copybooks. Each line keeps the `number` of the line that it comes from. */
export function format(program: CobolProgram): CobolLine[] {
  return new Formatter(program).lines;
}
