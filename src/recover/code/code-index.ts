import { piecesOf } from '../../generate/parts.js';
import type { CobolProgram, Part, Statement, Token } from '../../syntax/cobol/index.js';

/** Finds what starts and ends on each line of the PROCEDURE DIVISION. */
export class CodeIndex {
  /** Without exception phrases, which go on with the line above. */
  private readonly parts: Part[] = [];
  /** By line: the rank of the first part, and of the first and last token, that start or end there. */
  private readonly firstPart: Int32Array;
  private readonly firstToken: Int32Array;
  private readonly lastToken: Int32Array;

  constructor(private readonly program: CobolProgram) {
    const blank = (): Int32Array => new Int32Array(program.lines.length + 1).fill(-1);
    [this.firstPart, this.firstToken, this.lastToken] = [blank(), blank(), blank()];
    for (const { sentences } of program.paragraphs)
      for (const sentence of sentences)
        for (const part of piecesOf(sentence)) if (part.role !== 'handler') this.parts.push(part);
    for (let rank = this.parts.length - 1; rank >= 0; rank--)
      this.firstPart[(this.parts[rank] as Part).first] = rank;
    program.tokens.forEach(({ first, last }, rank) => {
      if (this.firstToken[first] === -1) this.firstToken[first] = rank;
      this.lastToken[last] = rank;
    });
  }

  first(line: number): Token | undefined {
    return this.program.tokens[this.firstToken[line] ?? -1];
  }

  last(line: number): Token | undefined {
    return this.program.tokens[this.lastToken[line] ?? -1];
  }

  /** The statement, ELSE, WHEN or END- word that opens a line. */
  partAt(line: number): Part | undefined {
    const part = this.parts[this.firstPart[line] ?? -1];
    return part && part.tokens[0] === this.first(line) ? part : undefined;
  }

  /** The statements from a line on, in the order written, among the next `count` parts. */
  statementsFrom(line: number, count: number): Statement[] {
    const rank = this.firstPart[line] ?? -1;
    const statements: Statement[] = [];
    for (const { role, statement } of rank < 0 ? [] : this.parts.slice(rank, rank + count))
      if (role === 'statement') statements.push(statement);
    return statements;
  }

  /** The last line of `expected` when the program holds it from the start of a line to the end of one, a period aside. */
  match(line: number, expected: readonly Token[]): number | undefined {
    const { tokens } = this.program;
    const start = this.firstToken[line] ?? -1;
    if (start < 0 || !expected.every(({ value }, offset) => tokens[start + offset]?.value === value))
      return undefined;
    const end = start + expected.length - 1;
    const last = tokens[end]?.last ?? line;
    const beyond = (this.lastToken[last] ?? end) - end;
    return beyond === 0 || (beyond === 1 && tokens[end + 1]?.type === 'period') ? last : undefined;
  }
}
