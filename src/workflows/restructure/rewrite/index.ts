/**
 * Rewrites the control flow of one program: its paragraphs become steps (lower, connect), each step gets a home
 * (plan), each home is nested (nest) and rid of its jumps (simplify, loops, jumps), and the result is written here.
 */
import type { CobolLine, CobolProgram, Paragraph } from '../../../syntax/cobol/index.js';
import type { Aside } from '../asides.js';
import { joined, wordsOf } from '../format/wrap.js';
import { CannotRewrite, type Dialect } from '../types.js';
import { procedureOf } from './connect.js';
import { Draft } from './draft.js';
import type { Extract, Mark } from './items.js';
import type { Workshop } from './jumps.js';
import { Namer } from './names.js';
import { entryFirst, piecesOf, type Ordering, type Piece } from './paragraphs.js';
import { Plan, REASONS, type Body, type Node } from './plan.js';
import { polish } from './polish.js';
import type { Routine } from './routines.js';
import { SqlPreamble } from './sql.js';
import type { PerformedRange, Procedure, Step } from './steps.js';
import { titlesOf, type Titles } from './titles.js';
import { ItemWriter, type Targets } from './write-items.js';

export interface Approach {
  /** Takes the liberties that read best: NOT AT END, VARYING, and skipping a test whose result is known. */
  isBold: boolean;
  /** False leaves every performed range where it is. */
  movesRanges: boolean;
}

export interface Rewriting {
  /** What follows the PROCEDURE DIVISION header. */
  lines: CobolLine[];
  /** Why a GO TO names each of these paragraphs. */
  reasons: Map<string, string>;
  /** The statements that cannot run. */
  dead: Step[];
}

const NO_EXIT_PARAGRAPH = 'COBOL 85 has no statement that leaves a paragraph or a loop.';
const ROUTINE_END = 'It leads to the end of a routine that needs several paragraphs.';

class Division implements Targets {
  readonly reasons = new Map<string, string>();
  private readonly draft = new Draft();
  private readonly namer: Namer;
  private readonly writer: ItemWriter;
  private readonly sql: SqlPreamble;
  private readonly options: Omit<Workshop, 'unreached'>;
  private readonly nodeNames = new Map<Node | undefined, string>();
  /** What follows PERFORM, for each paragraph that is written. */
  private readonly performed = new Map<Routine | Extract, string>();
  private readonly routineNames = new Map<Routine, string>();
  /** Paragraphs that were cut out, and wait for a place where nothing falls into them. */
  private readonly extracts = new Set<Extract>();

  constructor(
    private readonly program: CobolProgram,
    private readonly procedure: Procedure,
    private readonly plan: Plan,
    private readonly titles: Titles,
    private readonly dialect: Dialect,
    isBold: boolean,
  ) {
    this.namer = new Namer(program, titles);
    this.sql = new SqlPreamble(procedure.declarations, this.draft, (target) => this.ofLabel(target));
    this.writer = new ItemWriter(this.draft, this, this.sql, dialect);
    this.options = { dialect, isBold, isBound: (step) => plan.isBound(step) };
  }

  ofCallee(callee: Routine | Extract): string {
    return this.performed.get(callee) as string;
  }

  ofRange(range: PerformedRange): string {
    if (!this.plan.pinned.has(range)) return this.ofCallee(this.plan.ofRange.get(range) as Routine);
    const use = this.procedure.uses.find((each) => each.range === range);
    if (use) return this.paragraph(range.first).name;
    const [first, last] = [range.entry, range.exit].map((step) =>
      this.nodeNames.get(this.plan.mainNodeAt(step)),
    );
    return first === last ? `${first}` : `${first} THRU ${last}`;
  }

  ofLabel(target: Step, from?: Step): string {
    const handler = from?.statement?.kind === 'cics' || !from ? this.plan.ofHandler.get(target) : undefined;
    const name = handler ? this.routineNames.get(handler) : this.nodeNames.get(this.plan.mainNodeAt(target));
    if (name === undefined)
      throw new CannotRewrite('an ALTER or a HANDLE names a paragraph that nothing reaches');
    this.reasons.set(name, REASONS.hidden);
    return name;
  }

  isEmpty(range: PerformedRange): boolean {
    const routine = this.plan.pinned.has(range) ? undefined : this.plan.ofRange.get(range);
    return routine !== undefined && !this.plan.bodies.get(routine)?.entry && !this.isNeededEmpty(range);
  }

  /** A loop or a SORT still names a range that does nothing. */
  private isNeededEmpty(range: PerformedRange): boolean {
    this.namedRanges ??= new Set(
      [...this.plan.live].flatMap(({ statement, performs }) =>
        statement?.kind === 'perform' && !statement.loop ? [] : [...(performs?.values() ?? [])],
      ),
    );
    return this.namedRanges.has(range);
  }
  private namedRanges: Set<PerformedRange> | undefined;

  private paragraph(index: number): Paragraph {
    return this.program.paragraphs[index] as Paragraph;
  }

  /** The USE section that a step stands in. */
  private useOf({ paragraph }: Step): Procedure['uses'][number] | undefined {
    return this.procedure.uses.find(({ range }) => range.first <= paragraph && paragraph <= range.last);
  }

  /** Comments up to the first statement of a paragraph speak of the paragraph. */
  private lineOf(index: number | undefined): number {
    if (index === undefined) return -1;
    const { first, last, sentences } = this.paragraph(index);
    return sentences.every(({ statements }) => statements.every(({ kind }) => kind === 'exit'))
      ? last
      : first;
  }

  private nameAt(step: Step, suffix: string): string {
    if (step.kind === 'finish') return this.namer.unique('END-OF-PROGRAM');
    if (step.kind === 'end')
      return this.paragraph(step.paragraph).sentences.length > 1 || step.label === undefined
        ? this.namer.within(step.paragraph, 'EXIT')
        : this.namer.after(step.paragraph);
    return step.label && suffix !== 'ITERATION'
      ? this.namer.after(step.label.paragraph)
      : this.namer.within(step.paragraph, suffix || 'PART');
  }

  /** Writes paragraphs that fall into one another, and returns the name of the last. */
  private writePieces(
    pieces: readonly Piece[],
    body: Body | undefined,
    name: string | undefined,
    line: number,
  ): string | undefined {
    let exit: string | undefined;
    let last = name;
    for (const [rank, { node, items, end }] of pieces.entries()) {
      last = rank === 0 && name ? name : (this.nodeNames.get(node) as string);
      this.draft.label(`${last}.`, rank === 0 && name ? line : this.lineOf(node?.step.label?.paragraph));
      const leave = (mark: Mark | undefined): string => {
        const node = mark?.isOutside ? mark.node : undefined;
        const target = node
          ? (this.nodeNames.get(node) as string)
          : (exit ??= this.namer.exitOf(name ?? 'MAIN'));
        const reason =
          mark === end ? NO_EXIT_PARAGRAPH : node ? (body?.pins.get(node) ?? REASONS.shared) : ROUTINE_END;
        if (!this.reasons.has(target)) this.reasons.set(target, reason);
        return `GO TO ${target}`;
      };
      const onCall = (callee: Routine | Extract): void =>
        void ('body' in callee && !this.performed.has(callee) && this.extracts.add(callee));
      this.writer.sentence(
        items,
        { end, leave, onCall },
        node?.step.kind === 'end' || node?.step.kind === 'finish' ? 'EXIT' : 'CONTINUE',
      );
    }
    if (exit === undefined) return last;
    this.draft.label(`${exit}.`);
    this.draft.statement('EXIT.');
    return exit;
  }

  private writeRoutine(
    callee: Routine | Extract,
    pieces: readonly Piece[],
    body: Body | undefined,
    name: string,
    line: number,
  ): void {
    const last = this.writePieces(pieces, body, name, line);
    this.performed.set(callee, last === name ? name : `${name} THRU ${last}`);
  }

  private writeExtracts(): void {
    for (const extract of this.extracts) {
      const { step, suffix, body, end } = extract;
      this.writeRoutine(
        extract,
        [{ node: undefined, items: body, end }],
        undefined,
        this.nameAt(step, suffix),
        -1,
      );
    }
    this.extracts.clear();
  }

  private structure(body: Body, ordering: Ordering, name: string): Piece[] {
    const pieces = piecesOf(body, ordering, this.options);
    const workshop = { ...this.options, unreached: new Set<Mark>() };
    for (const { node, items, end } of pieces) {
      polish(items, end, workshop, node === this.plan.main.entry);
      this.nodeNames.set(node, node === body.entry || !node ? name : this.nameAt(node.step, 'NEXT'));
    }
    return pieces;
  }

  private writeRoutines(routines: readonly Routine[]): void {
    this.writeExtracts();
    for (const routine of routines) {
      const body = this.plan.bodies.get(routine) as Body;
      const name = this.routineNames.get(routine) as string;
      this.writeRoutine(
        routine,
        this.structure(body, entryFirst(body.entry), name),
        body,
        name,
        this.lineOf(routine.paragraph),
      );
      this.writeExtracts();
    }
  }

  /**
   * The main text has a part for each USE section, then its own. In each, the performed paragraphs stand before the
   * paragraph that must be last: the end of the section, or of the program.
   */
  private mainOrdering(): Ordering {
    const { main } = this.plan;
    const { uses } = this.procedure;
    const partOf = ({ step }: Node): number => uses.indexOf(this.useOf(step) as Procedure['uses'][number]);
    const rankOf = (node: Node): number[] => {
      const use = this.useOf(node.step);
      const isFirst = node === (use ? this.plan.mainNodeAt(use.range.entry) : main.entry);
      return [use ? partOf(node) : uses.length, this.isLast(node) ? 2 : Number(!isFirst), node.step.id];
    };
    const compare = (a: number[], b: number[]): number =>
      a.map((value, rank) => value - (b[rank] as number)).find((difference) => difference !== 0) ?? 0;
    return (nodes) =>
      nodes
        .sort((a, b) => compare(rankOf(a), rankOf(b)))
        .map((node, rank, all) => {
          const next = all[rank + 1];
          return {
            node,
            fallsOn: next !== undefined && (this.isLast(node) ? partOf(next) >= 0 : !this.isLast(next)),
          };
        });
  }

  private isLast({ step }: Node): boolean {
    return step.kind === 'finish' || this.useOf(step)?.range.exit === step;
  }

  write(asides: readonly Aside[], dead: readonly Step[]): CobolLine[] {
    const { plan, draft, namer, procedure } = this;
    const position = ({ paragraph, entry }: Routine): number => paragraph ?? entry.paragraph + 0.5;
    const routines = [...plan.bodies.keys()]
      .filter(({ range }) => !range || !this.isEmpty(range) || plan.pinned.has(range))
      .sort((a, b) => position(a) - position(b) || b.size - a.size);
    const sections = this.program.paragraphs.filter(
      ({ section, name, declarative }) =>
        section && name !== 'END DECLARATIVES' && (declarative || procedure.uses.length > 0),
    );
    const mainSection = sections.find(({ declarative }) => !declarative)?.name ?? 'MAIN';
    for (const { name, declarative } of sections) if (declarative) namer.unique(name);
    for (const routine of routines) {
      const { paragraph, code, entry } = routine;
      this.routineNames.set(
        routine,
        paragraph === undefined ? namer.within(entry.paragraph, 'REST') : namer.after(paragraph, code),
      );
    }
    const pieces = this.structure(plan.main, this.mainOrdering(), namer.unique('MAIN-LINE'));
    if (procedure.uses.length > 0) draft.label('DECLARATIVES.');
    for (const use of [...procedure.uses, undefined]) {
      if (use) {
        draft.label(
          `${this.paragraph(use.range.first).name} SECTION.`,
          this.paragraph(use.range.first).first,
        );
        draft.statement(`${joined(wordsOf(use.tokens))}.`, use.tokens.at(-1)?.last);
      } else if (procedure.uses.length > 0) {
        draft.label('END DECLARATIVES.');
        draft.label(`${namer.unique(mainSection)} SECTION.`);
      }
      const own = pieces.filter(({ node }) => node && this.useOf(node.step) === use);
      const last = own.filter(({ node }) => node && this.isLast(node));
      this.writePieces(
        own.filter((piece) => !last.includes(piece)),
        plan.main,
        undefined,
        -1,
      );
      this.writeRoutines(
        routines.filter(
          (routine) => this.useOf({ ...routine.entry, paragraph: Math.floor(position(routine)) }) === use,
        ),
      );
      if (!use && this.sql.hasUnused) {
        draft.label(`${namer.unique('SQL-DECLARATIONS')}.`);
        this.sql.declareUnused();
        draft.statement('.');
      }
      this.writePieces(last, plan.main, undefined, -1);
    }
    return draft.finish(
      this.program,
      this.withTitles(asides),
      dead.map(({ tokens }) => tokens.at(-1)?.last ?? -1),
    );
  }

  /** A title that no name holds whole stays as a comment, if its code does. */
  private withTitles(asides: readonly Aside[]): Aside[] {
    const { byParagraph, lines } = this.titles;
    const kept = asides.filter(({ line }) => !lines.has(line));
    for (const [index, title] of byParagraph) {
      const { name, first } = this.program.paragraphs[index] ?? {};
      const label = this.procedure.paragraphs[index]?.label;
      const step = label && this.procedure.settle(label);
      const end = this.program.paragraphs.findIndex((each, at) => at >= index && each.name === `${name}-FN`);
      if (
        step &&
        first !== undefined &&
        !this.namer.titled.has(index) &&
        this.plan.live.has(step) &&
        step.paragraph >= index &&
        step.paragraph <= end
      )
        kept.push({ line: first, text: `*    ${name} ${title}` });
    }
    return kept.sort((a, b) => a.line - b.line);
  }
}

/** `asides` are those of its PROCEDURE DIVISION. Throws CannotRewrite. */
export function rewrite(
  program: CobolProgram,
  asides: readonly Aside[],
  dialect: Dialect,
  { isBold, movesRanges }: Approach,
): Rewriting {
  const procedure = procedureOf(program, isBold);
  const titles = titlesOf(program);
  const plan = new Plan(program, procedure, movesRanges ? titles : undefined);
  const dead = procedure.steps.filter((step) => step.statement && !plan.live.has(step));
  const division = new Division(program, procedure, plan, titles, dialect, isBold);
  return { lines: division.write(asides, dead), reasons: division.reasons, dead };
}
