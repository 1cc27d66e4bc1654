/** Writes the paragraphs of a planned procedure: the main text, the routines, and what was cut out of either. */
import type { CobolProgram, Paragraph } from '../../../syntax/cobol/index.js';
import { joined, wordsOf } from '../format/wrap.js';
import type { Dialect } from '../types.js';
import { Draft } from './draft.js';
import { falls, jumpsTo, type Extract, type Mark } from './items.js';
import type { Workshop } from './jumps.js';
import { MainText, type Use } from './main-text.js';
import type { Namer } from './names.js';
import { entryFirst, piecesOf, type Ordering, type Piece } from './paragraphs.js';
import { REASONS, type Body, type Node, type Plan } from './plan.js';
import { polish } from './polish.js';
import type { Routine } from './routines.js';
import { SqlPreamble } from './sql.js';
import type { Procedure, Step } from './steps.js';
import { Targets } from './targets.js';
import { ItemWriter } from './write-items.js';

const NO_EXIT_PARAGRAPH = 'COBOL 85 has no statement that leaves a paragraph or a loop.';
const ROUTINE_END = 'It leads to the end of a routine that needs several paragraphs.';
const NEVER_RETURNS = 'Control never comes back from this paragraph.';

/** The first paragraph of a routine. */
interface Heading {
  name: string;
  /** The paragraph of the original that it stands for. */
  paragraph: number | undefined;
}

const positionOf = ({ paragraph, entry }: Routine): number => paragraph ?? entry.paragraph + 0.5;

export class Division {
  readonly draft = new Draft();
  readonly targets: Targets;
  private readonly mainText: MainText;
  private readonly writer: ItemWriter;
  private readonly sql: SqlPreamble;
  private readonly options: Omit<Workshop, 'unreached'>;
  /** Paragraphs that were cut out, and wait for a place where nothing falls into them. */
  private readonly extracts = new Set<Extract>();

  constructor(
    private readonly program: CobolProgram,
    private readonly procedure: Procedure,
    private readonly plan: Plan,
    private readonly namer: Namer,
    style: { dialect: Dialect; isBold: boolean },
  ) {
    this.targets = new Targets(program, procedure, plan);
    this.mainText = new MainText(plan, procedure.uses);
    this.sql = new SqlPreamble(procedure.declarations, this.draft, (target) => this.targets.ofLabel(target));
    this.writer = new ItemWriter(this.draft, style.dialect, { targets: this.targets, sql: this.sql });
    this.options = { ...style, isBound: (step) => plan.isBound(step) };
    this.write();
  }

  private write(): void {
    const { plan, draft, namer, targets } = this;
    const { uses } = this.procedure;
    const mainName = namer.unique('MAIN-LINE');
    for (const { range } of uses) namer.unique(this.paragraph(range.first).name);
    const routines = [...plan.bodies.keys()].filter(({ range }) => !range || !targets.isEmpty(range));
    for (const routine of routines.sort((a, b) => positionOf(a) - positionOf(b) || b.size - a.size)) {
      const { paragraph, code, entry } = routine;
      targets.ofRoutine.set(
        routine,
        paragraph === undefined ? namer.within(entry.paragraph, 'REST') : namer.after(paragraph, code),
      );
    }
    const pieces = this.structure(plan.main, this.mainText.ordering, mainName);
    if (uses.length > 0) draft.label('DECLARATIVES.');
    for (const use of uses) {
      const { name, first } = this.paragraph(use.range.first);
      draft.label(`${name} SECTION.`, first);
      draft.statement(`${joined(wordsOf(use.tokens))}.`, use.tokens.at(-1)?.last);
      this.writePart(use, pieces, routines);
    }
    if (uses.length > 0) {
      const first = this.program.paragraphs.find(
        ({ section, declarative, name }) => section && !declarative && name !== 'END DECLARATIVES',
      );
      draft.label('END DECLARATIVES.');
      draft.label(`${namer.unique(first?.name ?? 'MAIN')} SECTION.`);
    }
    this.writePart(undefined, pieces, routines);
  }

  /** Writes a USE section, or else the program's own text. */
  private writePart(use: Use | undefined, pieces: readonly Piece[], routines: readonly Routine[]): void {
    const { mainText, plan, draft } = this;
    const own = pieces.filter(({ node }) => node && mainText.useOf(node.step.paragraph) === use);
    const last = own.find(({ node }) => node && mainText.isLast(node));
    this.writePieces(
      own.filter((piece) => piece !== last),
      plan.main,
    );
    this.writeExtracts();
    for (const routine of routines.filter((each) => mainText.useOf(Math.floor(positionOf(each))) === use)) {
      const body = plan.bodies.get(routine) as Body;
      const name = this.targets.ofRoutine.get(routine) as string;
      this.writeRoutine(routine, this.structure(body, entryFirst(body.entry), name), body, {
        name,
        paragraph: routine.paragraph,
      });
      this.writeExtracts();
    }
    if (!use && this.sql.hasUnused) {
      draft.label(`${this.namer.unique('SQL-DECLARATIONS')}.`);
      this.sql.declareUnused();
      draft.statement('.');
    }
    if (last && (own.length === 1 || this.isNamed(last.node as Node))) this.writePieces([last], plan.main);
  }

  /** Whether something leads to the paragraph that ends a part. */
  private isNamed(node: Node): boolean {
    const { main, pinned } = this.plan;
    const isPerformedTo = [...pinned.keys()].some(
      (range) => range.exit === node.step && !this.procedure.uses.some((use) => use.range === range),
    );
    return isPerformedTo || [...main.nodes.values()].some(({ next }) => next.includes(node));
  }

  private paragraph(index: number): Paragraph {
    return this.program.paragraphs[index] as Paragraph;
  }

  private structure(body: Body, ordering: Ordering, name: string): Piece[] {
    const pieces = piecesOf(body, ordering, this.options);
    const workshop = { ...this.options, unreached: new Set<Mark>() };
    for (const { node, items, end } of pieces) {
      polish(items, end, workshop, node === this.plan.main.entry);
      const use =
        node && body === this.plan.main && this.mainText.isFirst(node)
          ? this.mainText.useOf(node.step.paragraph)
          : undefined;
      if (use) this.targets.ofNode.set(node, this.namer.within(use.range.first, 'START'));
      else
        this.targets.ofNode.set(node, node === body.entry || !node ? name : this.nameAt(node.step, 'NEXT'));
    }
    return pieces;
  }

  private nameAt(step: Step, suffix: string): string {
    const { namer } = this;
    if (step.kind === 'finish') return namer.unique('END-OF-PROGRAM');
    if (step.kind === 'end')
      return step.label?.paragraph === step.paragraph
        ? namer.after(step.paragraph)
        : namer.within(step.paragraph, 'EXIT');
    return step.label && suffix !== 'ITERATION'
      ? namer.after(step.label.paragraph)
      : namer.within(step.paragraph, suffix || 'PART');
  }

  private writeExtracts(): void {
    for (const extract of this.extracts) {
      const { step, suffix, body, end } = extract;
      const paragraph = suffix === 'ITERATION' ? undefined : step.label?.paragraph;
      this.writeRoutine(extract, [{ node: undefined, items: body, end }], undefined, {
        name: this.nameAt(step, suffix),
        paragraph,
      });
    }
    this.extracts.clear();
  }

  private writeRoutine(
    callee: Routine | Extract,
    pieces: readonly Piece[],
    body: Body | undefined,
    heading: Heading,
  ): void {
    const last = this.writePieces(pieces, body, heading);
    this.targets.performed.set(callee, last === heading.name ? last : `${heading.name} THRU ${last}`);
  }

  /** Comments up to the first statement of a paragraph speak of the paragraph. */
  private writeLabel({ name, paragraph }: Heading): void {
    if (paragraph === undefined) return this.draft.label(`${name}.`);
    const { first, last, sentences } = this.paragraph(paragraph);
    const isEmpty = sentences.every(({ statements }) => statements.every(({ kind }) => kind === 'exit'));
    this.draft.label(`${name}.`, first, isEmpty ? last : first);
    const title = this.namer.takeTitle(paragraph);
    if (title) this.draft.comment(title);
  }

  /** Writes paragraphs that fall into one another, and returns the name of the last. */
  private writePieces(
    pieces: readonly Piece[],
    body: Body | undefined,
    heading?: Heading,
  ): string | undefined {
    const { targets } = this;
    let exit: string | undefined;
    let last: string | undefined;
    for (const [rank, { node, items, end }] of pieces.entries()) {
      const isOwn = node && !node.call && node !== this.plan.main.entry;
      const label = (rank === 0 && heading) || {
        name: targets.ofNode.get(node) as string,
        paragraph: isOwn ? node.step.label?.paragraph : undefined,
      };
      this.writeLabel(label);
      last = label.name;
      if (heading && pieces.length === 1 && end && !falls(items) && !jumpsTo(items, end))
        this.draft.comment(NEVER_RETURNS);
      const leave = (mark: Mark | undefined): string => {
        const to = mark?.isOutside ? mark.node : undefined;
        const use = to && this.mainText.isLast(to) ? this.mainText.useOf(to.step.paragraph) : undefined;
        if (
          use &&
          this.options.dialect === 'enterprise' &&
          node &&
          this.mainText.useOf(node.step.paragraph) === use
        )
          return 'EXIT SECTION';
        const target = to
          ? (targets.ofNode.get(to) as string)
          : (exit ??= this.namer.exitOf(heading?.name ?? 'MAIN'));
        const reason =
          mark === end ? NO_EXIT_PARAGRAPH : to ? (body?.pins.get(to) ?? REASONS.shared) : ROUTINE_END;
        if (!targets.reasons.has(target)) targets.reasons.set(target, reason);
        return `GO TO ${target}`;
      };
      const onCall = (callee: Routine | Extract): void =>
        void ('body' in callee && !targets.performed.has(callee) && this.extracts.add(callee));
      this.writer.sentence(items, { end, leave, onCall }, node && !node.step.statement ? 'EXIT' : 'CONTINUE');
    }
    if (exit === undefined) return last;
    this.draft.label(`${exit}.`);
    this.draft.statement('EXIT.');
    return exit;
  }
}
