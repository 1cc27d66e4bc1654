/**
 * Cuts a program into named parts: each header, file entry, data entry and paragraph. Kept text is placed by these
 * names. The cut needs tokens only, so it also works on COBOL that does not parse, and it is the same in every layout.
 */
import { createHash } from 'node:crypto';
import { isComment, tokenize, type Token } from '../../syntax/cobol/index.js';
import { isTitleLabel } from '../names/index.js';

type Line = { text: string };

export interface ProgramPart {
  /** As `F50BA`, `FD OR-FICHIER` or `OR00-DATE OF OR00`. A name that repeats ends in `#2`, `#3`… */
  name: string;
  /** Indexes of its first line, which is that of the comments or the title above it, and of the line after its last. */
  start: number;
  end: number;
  /** Its words, whatever their layout and letter case. */
  code: string;
  inProcedure: boolean;
}

const AREA_B_COLUMN = 12;
/** The first words of lines that give no token and mean nothing: titles, and directives for the listing. */
const IDLE_WORDS = new Set(['NOTE', 'EJECT', 'SKIP1', 'SKIP2', 'SKIP3', 'TITLE']);
/** The second words of the lines that start a part among the paragraphs. */
const HEADER_WORDS = new Set(['.', 'SECTION', 'DIVISION', 'PROGRAM', 'DECLARATIVES']);

class Cutter {
  readonly parts: ProgramPart[] = [];
  private readonly counts = new Map<string, number>();
  private inProcedure = false;
  private record = '';
  /** The line after the last that a part holds. */
  private taken = 0;
  /** Whether the last part is a line without tokens, after which another part starts. */
  private interrupted = false;

  constructor(
    private readonly lines: readonly Line[],
    private readonly tokens: readonly Token[],
  ) {
    let rank = 0;
    let covered = -1;
    for (let index = 0; index < lines.length; index++) {
      if (tokens[rank]?.first === index) {
        const first = rank;
        while (tokens[rank]?.first === index) covered = (tokens[rank++] as Token).last;
        this.code(first, rank, covered);
      } else if (index > covered) this.tokenless(index, rank);
    }
    const last = this.parts.at(-1);
    if (last) last.end = lines.length;
  }

  /** The tokens from `first` up to `end` start on one line. */
  private code(first: number, end: number, lastLine: number): void {
    const { tokens } = this;
    const token = tokens[first] as Token;
    const starts = this.startsPart(first);
    if (starts && this.inProcedure && end === first + 2 && isTitleLabel(token.value)) return;
    if (starts || this.interrupted || this.parts.length === 0) this.open(this.nameAt(first));
    let words = '';
    for (let rank = first; rank < end; rank++) words += ` ${(tokens[rank] as Token).value}`;
    this.add(words, lastLine);
  }

  /** A directive, a comment entry or a debugging line. `next` is the rank of the token after it. */
  private tokenless(index: number, next: number): void {
    const { text } = this.lines[index] as Line;
    if (text === '' || isComment(text)) return;
    const words = text.split(' ').filter(Boolean);
    const [word = ''] = words;
    if (
      word.startsWith('*') ||
      words.slice(0, 2).some((one) => IDLE_WORDS.has(one.toUpperCase().replace('.', '')))
    )
      return;
    const between = next === 0 || next === this.tokens.length || this.startsPart(next);
    if (between) this.open(word.toUpperCase().replace('.', ''));
    this.add(` ${words.join(' ')}`, index);
    this.interrupted = between;
  }

  private startsPart(rank: number): boolean {
    const [previous, token, next] = [
      this.tokens[rank - 1],
      this.tokens[rank] as Token,
      this.tokens[rank + 1],
    ];
    if (this.inProcedure)
      return !token.embedded && token.column < AREA_B_COLUMN && HEADER_WORDS.has(next?.value ?? '');
    return (
      previous?.type === 'period' ||
      (previous?.value === 'END-EXEC' && token.type !== 'period') ||
      next?.value === 'DIVISION'
    );
  }

  private nameAt(rank: number): string {
    const [token, next] = [this.tokens[rank] as Token, this.tokens[rank + 1]];
    const second = next?.type === 'word' ? next.value : '';
    this.inProcedure ||= token.value === 'PROCEDURE' && second === 'DIVISION';
    if (this.inProcedure || token.type !== 'number') return `${token.value} ${second}`.trim();
    return [1, 77].includes(Number(token.value))
      ? (this.record = second)
      : `${second} OF ${this.record}`.trim();
  }

  private open(name: string): void {
    const count = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, count);
    const { taken, inProcedure } = this;
    const unique = count > 1 || name === '' ? `${name} #${count}`.trim() : name;
    this.parts.push({ name: unique, start: taken, end: taken, code: '', inProcedure });
    this.interrupted = false;
  }

  private add(words: string, lastLine: number): void {
    const part = this.parts.at(-1) as ProgramPart;
    part.code += words;
    part.end = this.taken = lastLine + 1;
  }
}

/** Every line belongs to one part. */
export function cutIntoParts(lines: readonly Line[]): ProgramPart[] {
  return new Cutter(lines, tokenize(lines)).parts;
}

export function checksumOf(parts: readonly ProgramPart[]): string {
  const hash = createHash('sha1');
  for (const { code } of parts) hash.update(code);
  return hash.digest('hex').slice(0, 8).toUpperCase();
}
