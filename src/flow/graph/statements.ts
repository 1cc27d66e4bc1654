/** Turns statements into nodes. A list is built from its end, so each statement knows the node that follows it. */
import type {
  Evaluate,
  Exit,
  GoTo,
  Handler,
  Literal,
  Markup,
  Search,
  Sort,
  Sql,
  Statement,
  When,
} from '../../syntax/cobol/index.js';
import { comparison, joined, logicOf, selectionKey, selectionLogic } from '../meaning/conditions.js';
import { statementKey } from '../meaning/statements.js';
import type { Draft, Way } from './draft.js';
import { canFailQuietly, useWays } from './input-output.js';
import { buildLoop } from './loops.js';
import { Alterations, Handlers } from './switches.js';

export class StatementBuilder {
  private readonly alterations: Alterations;
  private readonly handlers: Handlers;
  private sentenceEnd = 0;
  /** Where EXIT PERFORM and EXIT PERFORM CYCLE go. */
  private loop: { after: number; again: number } | undefined;

  constructor(private readonly draft: Draft) {
    this.alterations = new Alterations(draft);
    this.handlers = new Handlers(draft);
  }

  sentence(statements: readonly Statement[], after: number): number {
    this.sentenceEnd = after;
    return this.list(statements, after);
  }

  private list(statements: readonly Statement[], after: number): number {
    const { draft } = this;
    const holder = draft.statement;
    let next = after;
    for (let index = statements.length - 1; index >= 0; index--) {
      const statement = (draft.statement = statements[index] as Statement);
      const following = statements[index + 1] ?? (holder ? undefined : draft.node(after).statement);
      next = this.statement(statement, next, following);
      if (draft.node(next).statement !== statement) next = draft.jump(next);
      draft.graph.firstNodes.set(statement, next);
    }
    draft.statement = holder;
    return next;
  }

  private statement(statement: Statement, after: number, following: Statement | undefined): number {
    const { draft } = this;
    const { names } = draft;
    switch (statement.kind) {
      case 'continue':
      case 'use':
        return after;
      case 'next-sentence':
        return this.sentenceEnd;
      case 'if':
        return draft.branch(
          logicOf(statement.condition, names),
          this.list(statement.then, after),
          this.list(statement.else ?? [], after),
        );
      case 'evaluate':
        return this.evaluate(statement, after);
      case 'search':
        return this.search(statement, after);
      case 'perform':
        return buildLoop(draft, statement.loop, after, (again) => draft.perform(statement.range, again));
      case 'inline-perform':
        return buildLoop(draft, statement.loop, after, (again) => {
          const outer = this.loop;
          this.loop = { after, again };
          const body = this.list(statement.body, again);
          this.loop = outer;
          return body;
        });
      case 'go-to':
        return this.goTo(statement, after);
      case 'alter':
        return this.alterations.alter(statement, after);
      case 'exit':
        return this.exit(statement, after);
      case 'stop':
      case 'goback': {
        const goesOn = statement.kind === 'stop' && statement.message;
        const node = draft.action(statementKey(statement, names), goesOn ? [['', after]] : []);
        node.leaves = statement.kind === 'goback';
        return node.id;
      }
      case 'entry':
        draft.graph.entries.push({ key: statementKey(statement, names), node: draft.jump(after) });
        return draft.graph.nodes.length - 1;
      case 'sort':
      case 'merge':
        return this.sort(statement, after);
      case 'xml':
        return this.xml(statement, after);
      case 'sql':
        return this.sql(statement, after);
      case 'cics':
        return this.handlers.command(statement, after, following);
      case 'include':
      case 'unknown':
        return draft.opaque(statementKey(statement, names), after);
      case 'move':
        return draft.step(statementKey(statement, names), after).id;
      default: {
        const ways = [...this.phraseWays(statement, after), ...useWays(draft, statement, after)];
        return draft.action(statementKey(statement, names), ways).id;
      }
    }
  }

  /**
   * A statement with an exception phrase acts otherwise than one without: `ADD … ON SIZE ERROR` leaves its target as
   * it was. The outcomes show which phrases it has. A NOT phrase that stands beside its opposite changes nothing.
   */
  private phraseWays(statement: Statement, after: number): Way[] {
    const handlers = 'handlers' in statement ? statement.handlers : [];
    const outcomeOf = ({ exception, negated }: Handler): string => (negated ? `NOT ${exception}` : exception);
    const ways = handlers.map((handler): Way => [outcomeOf(handler), this.list(handler.body, after)]);
    const raised = handlers.find(({ negated }) => !negated)?.exception;
    const isPair = raised !== undefined && handlers.every(({ exception }) => exception === raised);
    if (isPair && handlers.length === 1) ways.push([`NOT ${raised}`, after]);
    if (!isPair || canFailQuietly(this.draft, statement)) ways.push(['', after]);
    return ways.sort(([a], [b]) => (a < b ? -1 : 1));
  }

  private evaluate({ subjects, branches }: Evaluate, after: number): number {
    const { draft } = this;
    let [next, body] = [after, after];
    for (const { objects, other, body: statements } of branches.toReversed()) {
      if (statements.length > 0) body = this.list(statements, after);
      if (other) next = body;
      else if (objects.length === subjects.length) {
        const parts = subjects.map((subject, rank) =>
          selectionLogic(subject, objects[rank] as When['objects'][number], draft.names),
        );
        next = draft.branch(joined('all', parts), body, next);
      } else {
        const cause = 'a WHEN has not one object for each subject of its EVALUATE';
        draft.graph.textual ??= {
          statement: draft.statement as Statement,
          paragraph: draft.paragraph,
          cause,
        };
      }
    }
    return next;
  }

  private search(statement: Search, after: number): number {
    const { draft } = this;
    const ways: Way[] = [['AT END', this.list(statement.handlers[0]?.body ?? [], after)]];
    for (const { objects, body } of statement.branches)
      ways.push([
        `WHEN ${objects.map((object) => selectionKey(object, draft.names)).join(' ')}`,
        this.list(body, after),
      ]);
    return draft.action(statementKey(statement, draft.names), ways).id;
  }

  private goTo(statement: GoTo, after: number): number {
    const { draft } = this;
    const { targets, depending } = statement;
    if (!depending) {
      const written = targets[0]
        ? draft.target(targets[0], after)
        : draft.step('GO TO without a target', after).id;
      return this.alterations.goTo(statement, written);
    }
    let next = after;
    for (const [index, label] of [...targets.entries()].reverse()) {
      const rank: Literal = {
        kind: 'literal',
        type: 'number',
        value: String(index + 1),
        all: false,
        token: label.token,
      };
      next = draft.branch(comparison(depending, '=', rank, draft.names), draft.target(label, after), next);
    }
    return next;
  }

  private exit({ what }: Exit, after: number): number {
    const { draft } = this;
    if (what === '') return after;
    if (what === 'PARAGRAPH') return draft.boundsOf(draft.paragraph).end;
    if (what === 'SECTION' || what === 'PERFORM' || what === 'PERFORM CYCLE') {
      const target =
        what === 'SECTION'
          ? draft.sectionEnds[draft.paragraph]
          : what === 'PERFORM'
            ? this.loop?.after
            : this.loop?.again;
      if (target !== undefined) return target;
      draft.giveUp(`an EXIT ${what} stands outside any ${what === 'SECTION' ? 'section' : 'inline PERFORM'}`);
      return draft.opaque(`EXIT ${what}`, after);
    }
    // A main program goes on after EXIT PROGRAM.
    const node = draft.step(`EXIT ${what}`, after);
    node.leaves = true;
    return node.id;
  }

  /** A sort that fails goes on without its procedures. */
  private sort(statement: Sort, after: number): number {
    const { draft } = this;
    const { inputProcedure, outputProcedure, ...plain } = statement;
    const ways: Way[] = [['', after], ...useWays(draft, statement, after)];
    const output =
      outputProcedure && draft.perform(outputProcedure, draft.step('END OF OUTPUT PROCEDURE', after).id);
    const rest: Way[] = output === undefined ? [] : [['OUTPUT PROCEDURE', output]];
    if (inputProcedure) {
      const end = draft.action('END OF INPUT PROCEDURE', [...ways, ...rest]);
      ways.push(['INPUT PROCEDURE', draft.perform(inputProcedure, end.id)]);
    } else ways.push(...rest);
    return draft.action(statementKey(plain, draft.names) + (outputProcedure ? ' OUTPUT PROCEDURE' : ''), ways)
      .id;
  }

  private xml(statement: Markup, after: number): number {
    const { draft } = this;
    const { procedure, ...plain } = statement;
    const ways = this.phraseWays(statement, after);
    if (procedure) {
      const end = draft.action('END OF PROCESSING PROCEDURE', ways);
      const run = draft.perform(procedure, end.id);
      end.next.push(run);
      end.outcomes.push('PROCESSING PROCEDURE');
      ways.push(['PROCESSING PROCEDURE', run]);
    }
    return draft.action(statementKey(plain, draft.names), ways).id;
  }

  private sql(statement: Sql, after: number): number {
    const { draft } = this;
    const inForce = draft.survey.whenevers.get(statement);
    if (!inForce) return after;
    const ways: Way[] = [['', after]];
    for (const { condition, goTo, perform, action } of inForce) {
      let next = goTo ? draft.target(goTo, after) : after;
      if (perform) next = draft.perform({ from: perform }, draft.step('END OF WHENEVER', after).id);
      ways.push([action ? `${condition} ${action}` : condition, next]);
    }
    return draft.action(statementKey(statement, draft.names), ways).id;
  }
}
