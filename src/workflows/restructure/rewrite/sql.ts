/** WHENEVER and DECLARE act on the text that follows them. Since code moves, each is written again where it is first needed. */
import type { Sql } from '../../../syntax/cobol/index.js';
import { joined, wordsOf } from '../format/wrap.js';
import type { Draft } from './draft.js';
import type { Procedure, Step } from './steps.js';

const CONDITIONS = ['SQLERROR', 'SQLWARNING', 'NOT FOUND'] as const;

export class SqlPreamble {
  /** The step that each condition goes to, or its other action. */
  private readonly inForce = new Map<string, Step | string>();
  private readonly waiting: Map<Procedure['declarations'][number], string | undefined>;

  constructor(
    declarations: Procedure['declarations'],
    private readonly draft: Draft,
    private readonly nameOf: (target: Step) => string,
  ) {
    const declared = ({ command, clauses }: Sql): string | undefined =>
      command === 'DECLARE' ? clauses[0]?.tokens[0]?.value : undefined;
    this.waiting = new Map(declarations.map((each) => [each, declared(each.statement)]));
  }

  /** Writes what must stand before an SQL statement. */
  before({ tokens, whenever = [] }: Step): void {
    for (const [declaration, name] of this.waiting)
      if (name === undefined || tokens.some(({ value }) => value === name)) this.declare(declaration);
    for (const condition of CONDITIONS) {
      const { statement, target } =
        whenever.find((each) => each.statement.whenever?.condition === condition) ?? {};
      const action = target ?? statement?.whenever?.action ?? 'CONTINUE';
      if (action === (this.inForce.get(condition) ?? 'CONTINUE')) continue;
      this.inForce.set(condition, action);
      this.draft.statement(
        () =>
          `EXEC SQL WHENEVER ${condition} ${typeof action === 'string' ? action : `GO TO ${this.nameOf(action)}`} END-EXEC`,
      );
    }
  }

  get hasUnused(): boolean {
    return this.waiting.size > 0;
  }

  /** Writes the declarations that no statement has needed. */
  declareUnused(): void {
    for (const declaration of this.waiting.keys()) this.declare(declaration);
  }

  private declare(declaration: Procedure['declarations'][number]): void {
    this.waiting.delete(declaration);
    this.draft.statement(joined(wordsOf(declaration.tokens)), declaration.statement.last);
  }
}
