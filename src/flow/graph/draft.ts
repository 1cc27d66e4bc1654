/** A graph while it is built: its nodes, and the labels and ranges that statements refer to. */
import type { CobolProgram, Label, Paragraph, Range, Statement } from '../../syntax/cobol/index.js';
import type { Logic } from '../meaning/conditions.js';
import type { Scope } from '../names/scope.js';
import type { FlowNode } from '../types.js';
import { Step, type Graph } from './nodes.js';
import type { Survey } from './survey.js';

/** One way in which an action can end, and the node that then follows. */
export type Way = [outcome: string, node: number];

const GOES_ON = [''];

export class Draft {
  readonly graph: Graph;
  /** What new nodes come from. */
  paragraph = 0;
  statement: Statement | undefined;
  /** By paragraph: the end of the section that holds it. It comes after the end of the section's last paragraph. */
  readonly sectionEnds: (number | undefined)[] = [];
  private readonly indexes = new Map<Paragraph, number>();
  private readonly rangeIndexes = new Map<string, number>();

  constructor(
    readonly program: CobolProgram,
    readonly names: Scope,
    readonly survey: Survey,
  ) {
    const { opaque, textual, farReaching, sqlDeclarations } = survey;
    this.graph = {
      nodes: [],
      start: 0,
      entries: [],
      abendHandlers: [],
      paragraphs: [],
      ranges: [],
      firstNodes: new Map(),
      opaque: [...opaque],
      textual,
      farReaching,
      sqlDeclarations,
      shortcuts: new Map(),
    };
    let sectionStart = -1;
    for (const [index, paragraph] of program.paragraphs.entries()) {
      this.paragraph = index;
      this.indexes.set(paragraph, index);
      this.graph.paragraphs.push({ label: this.add('label', []).id, end: this.add('paragraph-end', []).id });
      this.sectionEnds.push(undefined);
      if (paragraph.section) sectionStart = index;
      const following = program.paragraphs[index + 1];
      if (sectionStart < 0 || (following && !following.section && following.inSection !== '')) continue;
      const end = this.add('paragraph-end', []);
      end.key = 'SECTION';
      this.sectionEnds.fill(end.id, sectionStart);
      sectionStart = -1;
    }
  }

  node(id: number): Step {
    return this.graph.nodes[id] as Step;
  }

  boundsOf(paragraph: number): { label: number; end: number } {
    return this.graph.paragraphs[paragraph] as { label: number; end: number };
  }

  add(kind: FlowNode['kind'], next: number[]): Step {
    const { nodes } = this.graph;
    const node = new Step(kind, nodes.length, this.paragraph, this.statement, next);
    nodes.push(node);
    return node;
  }

  jump(target: number): number {
    return this.add('jump', [target]).id;
  }

  /** An action that only goes on. */
  step(key: string, after: number): Step {
    const node = this.add('action', [after]);
    node.key = key;
    node.outcomes = GOES_ON;
    return node;
  }

  action(key: string, ways: readonly Way[]): Step {
    const node = this.add(
      'action',
      ways.map(([, next]) => next),
    );
    node.key = key;
    node.outcomes = ways.map(([outcome]) => outcome);
    return node;
  }

  opaque(key: string, after: number): number {
    const node = this.add('opaque', [after]);
    node.key = key;
    return node.id;
  }

  branch(logic: Logic, whenTrue: number, whenFalse: number): number {
    if (logic.kind === 'test') {
      const node = this.add('test', logic.negated ? [whenFalse, whenTrue] : [whenTrue, whenFalse]);
      node.key = logic.key;
      node.condition = logic.condition;
      node.case = logic.case;
      return node.id;
    }
    let next = logic.kind === 'all' ? whenTrue : whenFalse;
    for (const part of logic.parts.toReversed())
      next = logic.kind === 'all' ? this.branch(part, next, whenFalse) : this.branch(part, whenTrue, next);
    return next;
  }

  /** Records that the current statement would not compile as it stands, or needs what is missing. */
  giveUp(cause: string): void {
    this.graph.opaque.push({ statement: this.statement as Statement, paragraph: this.paragraph, cause });
  }

  paragraphOf(label: Label): number | undefined {
    const found = this.names.paragraphsOf(label, this.program.paragraphs[this.paragraph] as Paragraph);
    if (found.length === 1) return this.indexes.get(found[0] as Paragraph);
    this.giveUp(
      `the label ${label.name} is ${found.length === 0 ? 'not declared' : 'declared more than once'}`,
    );
    return undefined;
  }

  /** The node that a GO TO reaches. `after` stands in for a label that is not known. */
  target(label: Label, after: number): number {
    const paragraph = this.paragraphOf(label);
    return paragraph === undefined
      ? this.opaque(`GO TO ${label.name} ${label.section ?? ''}`, after)
      : this.boundsOf(paragraph).label;
  }

  perform({ from, thru }: Range, after: number): number {
    const first = this.paragraphOf(from);
    const last = thru ? this.paragraphOf(thru) : first;
    if (first !== undefined && last !== undefined) return this.performParagraphs(first, last, after);
    return this.opaque(['PERFORM', from.name, from.section, thru?.name, thru?.section].join(' '), after);
  }

  performParagraphs(first: number, thru: number, after: number): number {
    const { ranges } = this.graph;
    const entry = this.boundsOf(first).label;
    const exit = this.program.paragraphs[thru]?.section
      ? (this.sectionEnds[thru] as number)
      : this.boundsOf(thru).end;
    const key = `${entry} ${exit}`;
    if (!this.rangeIndexes.has(key)) {
      this.rangeIndexes.set(key, ranges.length);
      const last = this.node(exit).paragraph;
      ranges.push({
        first,
        last,
        entry,
        exit,
        callers: [],
        returns: true,
        jumpsOut: false,
        wellBehaved: true,
      });
    }
    const node = this.add('perform', [after]);
    node.range = this.rangeIndexes.get(key) as number;
    return node.id;
  }
}
