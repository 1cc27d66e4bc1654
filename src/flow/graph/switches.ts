/** Jumps whose target an earlier statement chose: ALTER, and the HANDLE commands of CICS. */
import type { Alter, Command, Label, Statement } from '../../syntax/cobol/index.js';
import { statementKey } from '../meaning/statements.js';
import type { Draft, Way } from './draft.js';
import { embeddedWords } from './survey.js';

/** The commands that end the program, unless they fail and the program has asked to go on after a failure. */
const LAST_COMMANDS = new Set(['RETURN', 'XCTL', 'ABEND']);

/** The rank of a value in a list, to which it is added when it is new. */
function rankIn<T>(list: T[], value: T): number {
  const rank = list.indexOf(value);
  return rank < 0 ? list.push(value) - 1 : rank;
}

/** An altered GO TO has a successor for each target that it can be given. An ALTER picks one by its rank. */
export class Alterations {
  private readonly targets = new Map<Statement, number[]>();
  private readonly changes = new Map<Statement, { state: number; rank: number }[]>();

  constructor(private readonly draft: Draft) {
    for (const { statement, paragraph } of draft.survey.alters) {
      draft.statement = statement;
      draft.paragraph = paragraph;
      this.changes.set(
        statement,
        statement.changes.flatMap((change) => this.note(change)),
      );
    }
  }

  private note(change: Alter['changes'][number]): { state: number; rank: number }[] {
    const { draft } = this;
    const [altered, target] = [draft.paragraphOf(change.paragraph), draft.paragraphOf(change.target)];
    const goTo = draft.program.paragraphs[altered ?? -1]?.sentences[0]?.statements[0];
    if (altered === undefined || target === undefined || goTo?.kind !== 'go-to' || goTo.depending) {
      const cause = 'an ALTER names no paragraph that starts with a plain GO TO';
      draft.graph.textual ??= { statement: draft.statement as Statement, paragraph: draft.paragraph, cause };
      return [];
    }
    if (!this.targets.has(goTo)) this.targets.set(goTo, []);
    const rank = rankIn(this.targets.get(goTo) as number[], draft.boundsOf(target).label);
    return [{ state: draft.boundsOf(altered).label, rank }];
  }

  alter(statement: Alter, after: number): number {
    let next = after;
    for (const { state, rank } of (this.changes.get(statement) ?? []).toReversed()) {
      const node = this.draft.step(`ALTER ${rank}`, next);
      node.state = state;
      next = node.id;
    }
    return next;
  }

  /** `written` is the node that the GO TO reaches until it is altered. */
  goTo(statement: Statement, written: number): number {
    const { draft } = this;
    const targets = this.targets.get(statement);
    if (!targets) return draft.jump(written);
    const node = draft.action('ALTERED GO TO', [
      ['', written],
      ...targets.map((target): Way => ['ALTERED', target]),
    ]);
    node.state = draft.boundsOf(draft.paragraph).label;
    return node.id;
  }
}

/**
 * Any command may pass control to any label of a HANDLE CONDITION, and a RECEIVE to those of HANDLE AID. The labels of
 * each kind are the successors of one node, and a HANDLE picks among them by rank.
 */
export class Handlers {
  private readonly ranks = new Map<Label, number>();
  private readonly dispatchers = new Map<string, number>();

  constructor(private readonly draft: Draft) {
    const options = draft.survey.handles.flatMap((placed) =>
      placed.statement.options.map((option) => ({ ...placed, ...option })),
    );
    options.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
    for (const { statement, paragraph, name, argument } of options) {
      if (argument?.kind !== 'label') continue;
      draft.statement = statement;
      draft.paragraph = paragraph;
      const target = draft.paragraphOf(argument);
      if (target !== undefined)
        this.ranks.set(argument, this.note(statement, name, draft.boundsOf(target).label));
    }
    for (const [rank, node] of draft.graph.abendHandlers.entries())
      draft.graph.entries.push({ key: `HANDLE ABEND ${rank}`, node });
  }

  private note(statement: Command, option: string, target: number): number {
    const { draft, dispatchers } = this;
    const kind =
      statement.options.find(({ name }) => name === 'ABEND' || name === 'AID')?.name ?? 'CONDITION';
    if (kind === 'ABEND') return rankIn(draft.graph.abendHandlers, target);
    if (!dispatchers.has(kind)) dispatchers.set(kind, draft.action(`HANDLED ${kind}`, []).id);
    const dispatcher = draft.node(dispatchers.get(kind) as number);
    const rank = rankIn(dispatcher.next, target);
    dispatcher.outcomes[rank] ??= option;
    return rank;
  }

  /** A GOBACK right after a RETURN is there for a run without CICS, so it counts as reachable. */
  private goesOn({ command }: Command, following: Statement | undefined): boolean {
    const { survey, names } = this.draft;
    if (!LAST_COMMANDS.has(command) || following?.kind === 'goback' || following?.kind === 'stop')
      return true;
    return survey.opaque.length > 0 || embeddedWords(names.outermost).has('IGNORE');
  }

  /** `following` is the statement written next, in the same list or the next sentence. */
  command(statement: Command, after: number, following: Statement | undefined): number {
    const { draft } = this;
    const options = statement.options.map(({ name, argument }) => {
      const rank = argument?.kind === 'label' ? this.ranks.get(argument) : undefined;
      return rank === undefined ? { name, argument } : { name: `${name} -> ${rank}` };
    });
    const isHandled = !options.some(({ name }) => name === 'RESP' || name === 'NOHANDLE');
    const asksResponse = !isHandled || options.some(({ name }) => name === 'RESP2');
    const ways: Way[] = asksResponse || this.goesOn(statement, following) ? [['', after]] : [];
    const raises = statement.command !== 'HANDLE' && statement.command !== 'IGNORE';
    const receives = statement.command === 'RECEIVE' || statement.command === 'CONVERSE';
    for (const kind of ['CONDITION', 'AID']) {
      const dispatcher = this.dispatchers.get(kind);
      if (dispatcher !== undefined && isHandled && raises && (kind === 'CONDITION' || receives))
        ways.push([kind, dispatcher]);
    }
    return draft.action(statementKey({ ...statement, options }, draft.names), ways).id;
  }
}
