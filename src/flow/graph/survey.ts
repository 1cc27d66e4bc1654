/** One pass over a procedure in the order of its text, for the statements that act at a distance. */
import {
  allEntries,
  statementsIn,
  type Alter,
  type CobolProgram,
  type Command,
  type Paragraph,
  type Sql,
  type Statement,
  type Use,
} from '../../syntax/cobol/index.js';
import { cached, setOf } from '../collections.js';
import { statementKey } from '../meaning/statements.js';
import type { Graph, Obstacle } from './nodes.js';

export interface Placed<T> {
  statement: T;
  paragraph: number;
}

export type Whenever = NonNullable<Sql['whenever']>;

export interface Survey extends Pick<Graph, 'opaque' | 'textual' | 'farReaching' | 'sqlDeclarations'> {
  uses: Placed<Use>[];
  alters: Placed<Alter>[];
  handles: Placed<Command>[];
  /** For each executable SQL statement, the WHENEVERs in force, in the order of their conditions' names. */
  whenevers: Map<Statement, readonly Whenever[]>;
}

const SQL_DIRECTIVES = setOf('WHENEVER INCLUDE VAR TYPE');

const firstWord = (sql: Sql): string => sql.clauses[0]?.tokens[0]?.value ?? '';

/** DECLARE GLOBAL TEMPORARY TABLE runs, and so does a block of PL/SQL. */
function isExecutable(sql: Sql): boolean {
  if (sql.command !== 'DECLARE')
    return !SQL_DIRECTIVES.has(sql.command) && !sql.text.endsWith('DECLARE SECTION');
  return firstWord(sql) === 'GLOBAL' || sql.tokens.some(({ value }) => value === 'BEGIN');
}

function opensDeclarative({ statement, paragraph }: Placed<Use>, { paragraphs }: CobolProgram): boolean {
  const { section, declarative, sentences } = paragraphs[paragraph] as Paragraph;
  const isClosed = paragraphs[0]?.name === 'DECLARATIVES' && !paragraphs.at(-1)?.declarative;
  return section && declarative && isClosed && sentences[0]?.statements[0] === statement;
}

/** The words in the EXEC blocks of a whole source. */
export const embeddedWords = cached(
  ({ tokens }: CobolProgram): Set<string> =>
    new Set(tokens.filter(({ embedded }) => embedded).map(({ value }) => value)),
);

class Surveyor implements Survey {
  uses: Placed<Use>[] = [];
  alters: Placed<Alter>[] = [];
  handles: Placed<Command>[] = [];
  whenevers = new Map<Statement, readonly Whenever[]>();
  opaque: Obstacle[] = [];
  textual: Obstacle | undefined;
  farReaching: number[] = [];
  sqlDeclarations: Graph['sqlDeclarations'] = [];
  private inForce: readonly Whenever[] = [];
  private readonly cursorsUsed = new Set<string>();

  constructor(
    program: CobolProgram,
    private readonly outermost: CobolProgram,
  ) {
    for (const { exec } of allEntries(program.entries))
      if (exec?.kind === 'sql' && exec.whenever) this.setWhenever(exec.whenever);
    for (const [paragraph, { sentences }] of program.paragraphs.entries())
      for (const sentence of sentences)
        for (const statement of statementsIn(sentence.statements)) this.visit(statement, paragraph);
    const misplaced = this.uses.find((use) => !opensDeclarative(use, program));
    if (misplaced)
      this.textual ??= { ...misplaced, cause: 'a USE does not open a section of the DECLARATIVES' };
    const [alter] = this.alters;
    if (alter && program.paragraphs.some(({ priority = 0 }) => priority >= 50))
      this.textual ??= {
        ...alter,
        cause: 'an ALTER is undone whenever its independent segment is loaded again',
      };
  }

  private visit(statement: Statement, paragraph: number): void {
    switch (statement.kind) {
      case 'use':
        this.uses.push({ statement, paragraph });
        this.farReaching.push(paragraph);
        if (statement.event === 'DEBUGGING')
          this.textual ??= { statement, paragraph, cause: 'USE FOR DEBUGGING sees the labels' };
        return;
      case 'trace':
        this.textual ??= { statement, paragraph, cause: 'a trace shows the labels' };
        return;
      case 'alter':
        return void this.alters.push({ statement, paragraph });
      case 'cics':
        if (statement.command !== 'HANDLE') return;
        this.handles.push({ statement, paragraph });
        return void this.farReaching.push(paragraph);
      case 'sql':
        return this.sql(statement, paragraph);
      case 'include':
      case 'unknown': {
        const cause =
          statement.kind === 'include'
            ? `the member ${statement.include.member} is missing`
            : 'a sentence could not be read';
        this.opaque.push({ statement, paragraph, cause });
      }
    }
  }

  private setWhenever(whenever: Whenever): void {
    const others = this.inForce.filter(({ condition }) => condition !== whenever.condition);
    const acts = whenever.goTo ?? whenever.perform ?? whenever.action;
    this.inForce = acts ? [...others, whenever].sort((a, b) => (a.condition < b.condition ? -1 : 1)) : others;
  }

  private sql(statement: Sql, paragraph: number): void {
    if (this.outermost.nested.length > 0 && embeddedWords(this.outermost).has('WHENEVER'))
      this.textual ??= {
        statement,
        paragraph,
        cause: 'a WHENEVER lasts from one program of a source into the next',
      };
    if (statement.command === 'CONTEXT')
      this.textual ??= {
        statement,
        paragraph,
        cause: 'a CONTEXT acts on the SQL that follows it in the text',
      };
    if (!isExecutable(statement)) this.farReaching.push(paragraph);
    if (statement.whenever) return this.setWhenever(statement.whenever);
    if (isExecutable(statement)) {
      this.whenevers.set(statement, this.inForce);
      if (['OPEN', 'FETCH', 'CLOSE'].includes(statement.command))
        for (const { value } of statement.tokens) this.cursorsUsed.add(value);
      return;
    }
    // A precompiler refuses a cursor that the text uses before it declares it.
    const isLate = statement.command === 'DECLARE' && this.cursorsUsed.has(firstWord(statement));
    this.sqlDeclarations.push({
      key: statementKey(statement) + (isLate ? ' (after its use)' : ''),
      statement,
    });
  }
}

export function survey(program: CobolProgram, outermost: CobolProgram): Survey {
  return new Surveyor(program, outermost);
}
