import {
  VERBS,
  openQuote,
  parseSentence,
  tokenize,
  type Part,
  type Statement,
  type Token,
} from '../../syntax/cobol/index.js';
import type { GeneratedLine } from '../types.js';
import { Flow, WIDTH, cutAtLiteral } from './flow.js';
import { piecesOf } from './pieces.js';

const AREA_B = 5;
const STEP = 4;
const DEEPEST = 6;

/** The verbs that start a line. STOP and GOBACK are not among them, and so stay beside their label. */
const STARTERS = new Set(
  `ACCEPT ADD CALL CLOSE COMPUTE DELETE DISPLAY DIVIDE EVALUATE EXAMINE EXIT GO INITIALIZE INSPECT MOVE MULTIPLY NEXT OPEN
   PERFORM READ RELEASE RETURN REWRITE SEARCH SET SORT START STRING SUBTRACT UNSTRING WHEN WRITE`.split(
    /\s+/,
  ),
);

/** After these, as after AND and OR, the rest of the sentence moves one more step to the right. */
const DEEPENERS = new Set<Statement['kind']>(['read', 'write', 'rewrite', 'return', 'start', 'delete']);

const RELATIONS = new Set(['=', '<', '>']);

/** A statement, an ELSE, a WHEN or an END- word, and the number of IF statements that hold it. */
interface Piece {
  part: Part;
  depth: number;
}

/** What the syntax tree says of some lines. */
class Reading {
  private readonly pieces = new Map<number, Piece>();
  /** The lines that stay as they are: those of an EXEC block. */
  readonly untouched = new Set<number>();

  constructor(tokens: readonly Token[]) {
    let start = 0;
    tokens.forEach(({ type, embedded, first }, rank) => {
      if (embedded) this.untouched.add(first);
      if ((type !== 'period' || embedded) && rank < tokens.length - 1) return;
      this.read(tokens.slice(start, rank + 1));
      start = rank + 1;
    });
  }

  private read(tokens: Token[]): void {
    const { column, value } = tokens[0] as Token;
    if (column - 7 < AREA_B && !VERBS.has(value)) return;
    const { sentence } = parseSentence(tokens);
    const depths = new Map<Statement, number>();
    for (const part of piecesOf(sentence)) {
      const { statement, parent, tokens: own } = part;
      const depth = parent ? (depths.get(parent) ?? 0) + Number(parent.kind === 'if') : 0;
      depths.set(statement, depth);
      if (own[0]) this.pieces.set(own[0].first * WIDTH + own[0].column - 7, { part, depth });
    }
  }

  at(line: number, offset: number): Piece | undefined {
    return this.pieces.get(line * WIDTH + offset);
  }
}

class ProcedureFormatter {
  readonly flow = new Flow();
  /** The depth of the words that go on with the piece in hand. */
  private depth = 0;
  private deepened = false;

  constructor(private readonly reading: Reading) {}

  private indent(depth = this.depth, deepened = this.deepened): number {
    return AREA_B + STEP * Math.min(depth + Number(deepened), DEEPEST);
  }

  line(line: GeneratedLine, index: number): void {
    const { text } = line;
    const { words, tail, tailOffset } = cutAtLiteral(text);
    const inAreaA = text.slice(1, AREA_B).trim() !== '';
    this.flow.from(line);
    if (
      line.role === 'title' ||
      !text.startsWith(' ') ||
      this.reading.untouched.has(index) ||
      openQuote(text) ||
      (inAreaA && !words[0]?.endsWith('.'))
    )
      this.flow.copy(line);
    else {
      let offset = 0;
      words.forEach((word, rank) => {
        offset = text.indexOf(word, offset);
        if (rank === 0 && inAreaA) this.flow.start(1, word);
        else this.word(word, this.reading.at(index, offset), rank === 0);
        offset += word.length;
      });
      if (tail) this.flow.addTail(tail, tailOffset, AREA_B);
    }
    if (!text.startsWith('*') && text.endsWith('.') && !(inAreaA && words.length === 1)) this.endSentence();
  }

  private word(word: string, piece: Piece | undefined, leads: boolean): void {
    // AND and OR count only where a -P line of that type put them.
    const connects = leads && (word === 'AND' || word === 'OR');
    const part = piece?.part;
    if (piece) this.depth = piece.depth;
    if (connects) this.flow.start(this.indent(this.depth, false), word, 4 - word.length);
    else if (part?.statement.kind === 'if') this.branch(word, part);
    else if (part && STARTERS.has(part.tokens[0]?.value ?? '')) this.flow.start(this.indent(), word);
    else this.flow.add(word, this.indent(), { gap: RELATIONS.has(word) ? 2 : 1 });
    this.deepened ||= connects || (part?.role === 'statement' && DEEPENERS.has(part.statement.kind));
    if (word.endsWith('.')) this.endSentence();
  }

  /** IF, ELSE or END-IF. */
  private branch(word: string, { role }: Part): void {
    if (role === 'statement') this.flow.start(this.indent(), word, 6);
    else {
      this.flow.start(this.indent(this.depth, false), word);
      this.flow.end();
    }
    if (role !== 'end') this.depth++;
  }

  private endSentence(): void {
    this.flow.end();
    this.depth = 0;
    this.deepened = false;
  }
}

/** Lays out the PROCEDURE DIVISION: a line for each label and statement, indented under IF. */
export function formatProcedure(lines: readonly GeneratedLine[], decimalComma = false): GeneratedLine[] {
  const formatter = new ProcedureFormatter(new Reading(tokenize(lines, { decimalComma })));
  lines.forEach((line, index) => formatter.line(line, index));
  return formatter.flow.lines;
}
