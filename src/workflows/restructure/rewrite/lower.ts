/** Turns the paragraphs of a program into steps. */
import { controlFlow, type Names } from '../../../flow/index.js';
import {
  labelsIn,
  sourceTextOf,
  type CobolProgram,
  type Label,
  type Paragraph,
  type Range,
  type Sql,
  type Statement,
  type StatementOf,
  type Token,
} from '../../../syntax/cobol/index.js';
import { writtenParts } from '../format/statements.js';
import { joined, wordsOf } from '../format/wrap.js';
import { CannotRewrite } from '../types.js';
import { negatedPhraseFor } from './phrases.js';
import type { ArmHead, PerformedRange, Procedure, Step, Whenever } from './steps.js';

const isDeclaration = ({ command, text }: Sql): boolean =>
  (command === 'DECLARE' && !text.startsWith('DECLARE GLOBAL')) ||
  command === 'VAR' ||
  command === 'TYPE' ||
  text.endsWith('DECLARE SECTION');

const rangesOf = (statement: Statement): (Range | undefined)[] => {
  if (statement.kind === 'perform') return [statement.range];
  if (statement.kind === 'sort' || statement.kind === 'merge')
    return [statement.inputProcedure, statement.outputProcedure];
  return statement.kind === 'xml' ? [statement.procedure] : [];
};

/** The steps are still joined through their labels and jumps, which `connect` takes out. */
export class Lowering implements Omit<Procedure, 'settle'> {
  readonly steps: Step[] = [];
  readonly start: Step;
  readonly paragraphs: Procedure['paragraphs'];
  readonly ranges: PerformedRange[] = [];
  readonly uses: Procedure['uses'] = [];
  readonly entries: Step[] = [];
  readonly declarations: Procedure['declarations'] = [];
  /** The labels that a GO TO names. */
  readonly jumpedTo = new Set<Step>();
  private readonly indexes: Map<Paragraph, number>;
  private readonly rangesByEnds = new Map<string, PerformedRange>();
  private readonly whenever = new Map<string, Whenever>();
  /** The written tokens of each part of the sentence in hand, by its first token. */
  private written = new Map<Token | undefined, Token[]>();
  private paragraph = 0;
  /** The step whose successor comes next, if control can get past it. */
  private open: Step | undefined;
  private sentenceEnd: Step | undefined;
  private readonly loops: { again: Step; after: Step }[] = [];
  private inlineDepth = 0;

  constructor(
    private readonly program: CobolProgram,
    /** Without them, whatever names a label stays a plain statement. */
    private readonly names: Names | undefined,
    private readonly isBold: boolean,
  ) {
    const { paragraphs } = program;
    this.indexes = new Map(paragraphs.map((paragraph, index) => [paragraph, index]));
    this.paragraphs = paragraphs.map(() => ({ label: this.make('pass'), end: this.make('end') }));
    for (const [index, paragraph] of paragraphs.entries()) this.lowerParagraph(paragraph, index);
    const finish = this.place(this.make('finish'));
    this.start = this.paragraphs[paragraphs.findIndex(({ declarative }) => !declarative)]?.label ?? finish;
  }

  private make(kind: Step['kind'], statement?: Statement): Step {
    const tokens = this.written.get(statement?.tokens[0]) ?? [];
    return { id: -1, kind, next: [], paragraph: 0, statement, tokens, arms: [], inlineDepth: 0 };
  }

  private place(step: Step): Step {
    Object.assign(step, { id: this.steps.length, paragraph: this.paragraph, inlineDepth: this.inlineDepth });
    this.steps.push(step);
    this.jump(step);
    return (this.open = step);
  }

  private jump(target: Step): void {
    this.open?.next.push(target);
    this.open = undefined;
  }

  private lowerParagraph({ sentences, name }: Paragraph, index: number): void {
    const { label, end } = this.paragraphs[index] as Procedure['paragraphs'][number];
    this.paragraph = index;
    if (name === 'END DECLARATIVES') this.open = undefined;
    this.place(label);
    for (const sentence of sentences) {
      const withoutPeriod = (tokens: Token[]): Token[] =>
        tokens.at(-1)?.type === 'period' && !tokens.at(-1)?.embedded ? tokens.slice(0, -1) : tokens;
      this.written = new Map(
        writtenParts(sentence).map(({ part, tokens }) => [part.tokens[0], withoutPeriod(tokens)]),
      );
      this.sentenceEnd = undefined;
      this.lowerAll(sentence.statements);
      if (this.sentenceEnd) this.place(this.sentenceEnd);
    }
    this.place(end);
  }

  private lowerAll(statements: readonly Statement[]): void {
    for (const statement of statements) this.lower(statement);
  }

  private lower(statement: Statement): void {
    if (!this.names && this.lowerAsItIs(statement)) return;
    switch (statement.kind) {
      case 'continue':
        return;
      case 'next-sentence':
        return this.jump((this.sentenceEnd ??= this.make('pass')));
      case 'go-to':
        return this.lowerGoTo(statement);
      case 'exit':
        return this.lowerExit(statement);
      case 'if':
        return this.choose(statement, [
          [{ heads: [], optional: false }, statement.then],
          [{ heads: [], optional: true }, statement.else ?? []],
        ]);
      case 'evaluate':
      case 'search':
        return this.lowerBranches(statement);
      case 'inline-perform':
        return this.lowerLoop(statement);
      case 'use':
        return void this.uses.push({
          range: this.range(this.paragraph, this.lastOf(this.paragraph)),
          tokens: this.make('pass', statement).tokens,
        });
      case 'sql':
        return this.lowerSql(statement);
    }
    if ('handlers' in statement && statement.handlers.length > 0) return this.lowerHandlers(statement);
    const step = this.noteLabels(this.place(this.make('act', statement)), statement);
    if (statement.kind === 'entry') this.entries.push(step);
    if (statement.kind === 'goback' || (statement.kind === 'stop' && !statement.message))
      this.open = undefined;
  }

  private lowerAsItIs(statement: Statement): boolean {
    const leaves =
      (statement.kind === 'go-to' && !statement.depending) ||
      (statement.kind === 'exit' && statement.what === 'SECTION');
    if (!leaves && !['go-to', 'sql', 'use'].includes(statement.kind)) return false;
    this.place(this.make('act', statement));
    if (leaves) this.open = undefined;
    return true;
  }

  private noteLabels(step: Step, statement: Statement): Step {
    if (!this.names) return step;
    for (const range of rangesOf(statement))
      if (range)
        (step.performs ??= new Map()).set(
          range,
          this.range(this.indexOf(range.from), this.lastOf(this.indexOf(range.thru ?? range.from))),
        );
    if (statement.kind === 'alter' || statement.kind === 'cics')
      step.names = new Map(labelsIn(statement).map((label) => [label, this.target(label)]));
    return step;
  }

  private lowerGoTo(statement: StatementOf<'go-to'>): void {
    const { targets, depending } = statement;
    if (!depending) {
      // It stays a step, in case an ALTER names its paragraph.
      this.place(this.make('pass', statement));
      if (targets[0]) this.jump(this.target(targets[0]));
      this.open = undefined;
      return;
    }
    const step = this.place(this.make('choice', statement));
    for (const [rank, label] of targets.entries()) {
      const target = this.target(label);
      if (!step.next.includes(target)) step.arms[step.next.push(target) - 1] = { heads: [], optional: false };
      step.arms[step.next.indexOf(target)]?.heads.push({ text: `WHEN ${rank + 1}`, line: -1 });
    }
    step.arms.push({ heads: [{ text: 'WHEN OTHER', line: -1 }], optional: true });
    step.tokens = [{ ...depending.token, text: `EVALUATE ${sourceTextOf(depending)}`, touches: false }];
  }

  private lowerExit(statement: StatementOf<'exit'>): void {
    const { what } = statement;
    const loop = this.loops.at(-1);
    if (what === 'PARAGRAPH') this.jump(this.endOf(this.paragraph));
    else if (what === 'SECTION') this.jump(this.endOf(this.lastOfSection(this.paragraph)));
    else if (loop && what === 'PERFORM') this.jump(loop.after);
    else if (loop && what === 'PERFORM CYCLE') this.jump(loop.again);
    else if (what !== '') this.place(this.make('act', statement));
  }

  /** `goesOn`: control can pass the statement without entering any arm. */
  private choose(statement: Statement, arms: [ArmHead, readonly Statement[]][], goesOn = false): void {
    const step = this.noteLabels(this.place(this.make('choice', statement)), statement);
    const after = this.make('pass');
    for (const [arm, body] of arms) {
      step.arms.push(arm);
      this.open = step;
      this.place(this.make('pass'));
      this.lowerAll(body);
      this.jump(after);
    }
    if (goesOn) step.next.push(after);
    this.place(after);
  }

  private headOf({ tokens }: { tokens: Token[] }): ArmHead['heads'][number] {
    return { text: joined(wordsOf(this.written.get(tokens[0]) ?? tokens)), line: tokens.at(-1)?.last ?? -1 };
  }

  private lowerBranches(statement: StatementOf<'evaluate' | 'search'>): void {
    const arms: [ArmHead, readonly Statement[]][] = [];
    const fallback = (text: string, body: readonly Statement[] = []): unknown =>
      arms.push([{ heads: [{ text, line: -1 }], optional: true }, body]);
    if (statement.kind === 'search') fallback('AT END', statement.handlers[0]?.body);
    let heads: ArmHead['heads'] = [];
    for (const branch of statement.branches.filter(({ other }) => !other)) {
      heads.push(this.headOf(branch));
      if (branch.body.length === 0) continue;
      arms.push([{ heads, optional: false }, branch.body]);
      heads = [];
    }
    if (heads.length > 0)
      throw new CannotRewrite('it has a WHEN with no statement, which compilers read in different ways');
    if (statement.kind === 'evaluate')
      fallback('WHEN OTHER', statement.branches.find(({ other }) => other)?.body);
    this.choose(statement, arms);
  }

  private lowerHandlers(statement: Extract<Statement, { handlers: unknown }>): void {
    const arms = statement.handlers.map((handler): [ArmHead, Statement[]] => [
      { heads: [this.headOf(handler)], optional: false },
      handler.body,
    ]);
    const text = this.isBold ? negatedPhraseFor(statement, controlFlow(this.program)) : undefined;
    if (text) arms.push([{ heads: [{ text, line: -1 }], optional: true }, []]);
    this.choose(statement, arms, text === undefined);
  }

  private lowerLoop(statement: StatementOf<'inline-perform'>): void {
    const isCounted = statement.loop !== undefined && statement.loop.kind !== 'forever';
    const head = this.place(this.make(isCounted ? 'inline' : 'pass', statement));
    const loop = {
      again: Object.assign(this.make(isCounted ? 'again' : 'pass'), { owner: head }),
      after: this.make('pass'),
    };
    this.loops.push(loop);
    this.inlineDepth += Number(isCounted);
    this.lowerAll(statement.body);
    this.place(loop.again);
    this.inlineDepth -= Number(isCounted);
    this.loops.pop();
    if (isCounted) this.open = head;
    else if (statement.loop) this.jump(head);
    this.place(loop.after);
  }

  /** A WHENEVER or a DECLARE acts on the text that follows it, and is no step. */
  private lowerSql(statement: Sql): void {
    const step = this.make('act', statement);
    const { tokens } = step;
    const { whenever } = statement;
    if (whenever?.perform) throw new CannotRewrite('it has a WHENEVER that performs a paragraph');
    if (whenever)
      this.whenever.set(whenever.condition, {
        statement,
        tokens,
        ...(whenever.goTo && { target: this.target(whenever.goTo) }),
      });
    else if (isDeclaration(statement)) this.declarations.push({ statement, tokens });
    else this.place(step).whenever = [...this.whenever.values()];
  }

  private indexOf(label: Label): number {
    const found = this.names?.paragraphOf(label, this.program.paragraphs[this.paragraph] as Paragraph);
    if (!found) throw new CannotRewrite(`${label.name} does not name one paragraph of its own text`);
    return this.indexes.get(found) as number;
  }

  private target(label: Label): Step {
    const step = this.paragraphs[this.indexOf(label)]?.label as Step;
    this.jumpedTo.add(step);
    return step;
  }

  private endOf(index: number): Step {
    return this.paragraphs[index]?.end as Step;
  }

  private lastOfSection(index: number): number {
    let last = index;
    while (this.program.paragraphs[last + 1]?.section === false) last++;
    return last;
  }

  /** The last paragraph of a section, or the paragraph itself. */
  private lastOf(index: number): number {
    return this.program.paragraphs[index]?.section ? this.lastOfSection(index) : index;
  }

  private range(first: number, last: number): PerformedRange {
    const key = `${first} ${last}`;
    let range = this.rangesByEnds.get(key);
    if (!range) {
      range = {
        first,
        last,
        entry: this.paragraphs[first]?.label as Step,
        exit: this.endOf(last),
        isMined: false,
        returns: false,
      };
      this.rangesByEnds.set(key, range);
      this.ranges.push(range);
    }
    return range;
  }
}
