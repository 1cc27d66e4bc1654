/** Writes structured code as COBOL statements. */
import { sourceTextOf, type Label, type Statement, type Token } from '../../../syntax/cobol/index.js';
import { canTake, EXCEPTIONS } from '../../../syntax/cobol/nesting.js';
import { joined, wordsOf } from '../format/wrap.js';
import type { Dialect } from '../types.js';
import type { Draft } from './draft.js';
import type { Block, Extract, Item, Loop, Mark } from './items.js';
import { forEachJump, type Exit } from './jumps.js';
import { readingOf } from './polish.js';
import type { Routine } from './routines.js';
import type { SqlPreamble } from './sql.js';
import type { Step } from './steps.js';
import type { Targets } from './targets.js';

/** What a statement needs from the rest of the division once code has moved. */
export interface Surroundings {
  targets: Targets;
  sql: SqlPreamble;
}

export interface ParagraphContext {
  end: Mark | undefined;
  /** The statement that leaves the paragraph for a mark; for its own end, where EXIT PARAGRAPH cannot be used. */
  leave?(mark: Mark | undefined): string;
  onCall?(callee: Routine | Extract): void;
}

const lastLineOf = ({ tokens }: Step): number => tokens.at(-1)?.last ?? -1;

/** What must follow the last statement of an exception phrase, so that it takes neither the next phrase nor the END- word. */
function closingOf(outer: Statement | undefined, body: readonly Item[]): string | undefined {
  const last = body.findLast(({ kind }) => kind !== 'label');
  const inner = last?.kind === 'statement' ? last.step.statement : undefined;
  if (!outer || !inner || !('handlers' in outer) || !('handlers' in inner)) return undefined;
  const end = `END-${inner.kind.toUpperCase()}`;
  if (inner.kind === outer.kind || EXCEPTIONS.get(outer.kind)?.some((phrase) => canTake(inner.kind, phrase)))
    return end;
  // Only some compilers give DISPLAY and ACCEPT exception phrases, and only those know END-DISPLAY.
  if ((inner.kind !== 'display' && inner.kind !== 'accept') || !canTake(outer.kind, 'NOT EXCEPTION'))
    return undefined;
  if (inner.terminated) return end;
  return outer.handlers.length < 2 || outer.handlers.some((handler) => handler.body.at(-1) === inner)
    ? undefined
    : 'CONTINUE';
}

export class ItemWriter {
  private exits = new Map<{ mark: Mark }, Exit | undefined>();
  private context = undefined as unknown as ParagraphContext;

  constructor(
    private readonly draft: Draft,
    private readonly dialect: Dialect,
    private readonly division?: Surroundings,
  ) {}

  /** Writes the one sentence of a paragraph. `nothing` stands in an empty one. */
  sentence(items: readonly Item[], context: ParagraphContext, nothing = 'CONTINUE'): void {
    this.context = context;
    this.exits = new Map();
    forEachJump(items, context.end, this.dialect, (jump, exit) => this.exits.set(jump, exit));
    this.list(items, nothing);
    this.draft.statement('.');
  }

  private list(items: readonly Item[], nothing = 'CONTINUE'): void {
    const { draft } = this;
    const count = draft.lines.length;
    for (const item of items)
      if (item.kind === 'statement') this.statement(item.step);
      else if (item.kind === 'block') this.block(item);
      else if (item.kind === 'loop') this.loop(item);
      else if (item.kind === 'jump') this.jump(item);
      else if (item.kind === 'call') {
        this.context.onCall?.(item.callee);
        draft.statement(() => `PERFORM ${this.division?.targets.ofCallee(item.callee)}`);
      }
    if (draft.lines.length === count) draft.statement(nothing);
  }

  private statement(step: Step): void {
    const { statement, performs } = step;
    const [range] = performs?.values() ?? [];
    if (statement?.kind === 'perform' && !statement.loop && range && this.division?.targets.isEmpty(range))
      return;
    if (statement?.kind === 'sql') this.division?.sql.before(step);
    this.draft.statement(() => this.ownWords(step), lastLineOf(step));
  }

  /** A statement's words, with the new name of each paragraph in place of the old. */
  private ownWords(step: Step): string {
    let tokens = step.tokens;
    const targets = this.division?.targets;
    if (!targets) return joined(wordsOf(tokens));
    const rename = (from: Label, to: Label, text: string): void => {
      const end = tokens.indexOf(to.token) + (to.section ? 3 : 1);
      tokens = [
        ...tokens.slice(0, tokens.indexOf(from.token)),
        { ...from.token, text } satisfies Token,
        ...tokens.slice(end),
      ];
    };
    for (const [{ from, thru }, range] of step.performs ?? [])
      rename(from, thru ?? from, targets.ofRange(range));
    for (const [label, target] of step.names ?? []) rename(label, label, targets.ofLabel(target, step));
    return joined(wordsOf(tokens));
  }

  private block(block: Block): void {
    const { draft } = this;
    const { step, head, arms } = block;
    const kind = step.statement?.kind ?? '';
    if (block.condition) {
      const { condition, then, otherwise } = readingOf(block);
      draft.statement(`IF ${sourceTextOf(condition)}`, lastLineOf(step));
      this.list(then);
      if (otherwise.length > 0) draft.statement('ELSE');
      if (otherwise.length > 0) this.list(otherwise);
      return draft.statement('END-IF');
    }
    draft.statement(head ?? (() => this.ownWords(step)), lastLineOf(step));
    for (const { heads, optional, body } of arms) {
      if (optional && body.length === 0) continue;
      for (const { text, line } of heads) draft.statement(text, line);
      this.list(body);
      const closing = closingOf(step.statement, body);
      if (closing) draft.statement(closing);
    }

    draft.statement(`END-${kind === 'if' || kind === 'go-to' ? 'EVALUATE' : kind.toUpperCase()}`);
  }

  private loop({ step, control, body }: Loop): void {
    const forever = this.dialect === 'enterprise' ? 'UNTIL EXIT' : 'UNTIL 1 = 0';
    this.draft.statement(`PERFORM ${control ?? forever}`, step.kind === 'inline' ? lastLineOf(step) : -1);
    this.list(body);
    this.draft.statement('END-PERFORM');
  }

  private jump(jump: { mark: Mark }): void {
    const exit = this.exits.get(jump);
    if (exit && this.dialect === 'enterprise') this.draft.statement(`EXIT ${exit}`);
    else this.draft.statement(this.context.leave?.(exit ? this.context.end : jump.mark) ?? '');
  }
}
