import type { CobolProgram, FlatStatement, Token } from '../../syntax/cobol/index.js';

/** Finds what starts and ends on each line of the PROCEDURE DIVISION. */
export class CodeIndex {
  private readonly statements: FlatStatement[] = [];
  /** By line: the rank of the first statement, and of the first and last token, that start or end there. */
  private readonly firstStatement: Int32Array;
  private readonly firstToken: Int32Array;
  private readonly lastToken: Int32Array;

  constructor(private readonly program: CobolProgram) {
    const blank = (): Int32Array => new Int32Array(program.lines.length + 1).fill(-1);
    [this.firstStatement, this.firstToken, this.lastToken] = [blank(), blank(), blank()];
    for (const { sentences } of program.paragraphs)
      for (const { flat: statements } of sentences)
        for (const statement of statements) this.statements.push(statement);
    for (let rank = this.statements.length - 1; rank >= 0; rank--)
      this.firstStatement[(this.statements[rank] as FlatStatement).first] = rank;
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

  /** The statement whose verb is the first word of a line. */
  statementAt(line: number): FlatStatement | undefined {
    const statement = this.statements[this.firstStatement[line] ?? -1];
    return statement && statement.verb === this.first(line)?.value ? statement : undefined;
  }

  statementsFrom(line: number, count: number): FlatStatement[] {
    const rank = this.firstStatement[line] ?? -1;
    return rank < 0 ? [] : this.statements.slice(rank, rank + count);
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
