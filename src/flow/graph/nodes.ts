/** The graph as it is built and analysed. `types.ts` describes the part of it that callers see. */
import type { Condition, Statement } from '../../syntax/cobol/index.js';
import type { Case } from '../meaning/conditions.js';
import type { FlowNode, PerformRange } from '../types.js';

const NO_OUTCOMES: string[] = [];

/** A `FlowNode` of any kind. All have the same fields, which keeps the loops over them fast. */
export class Step {
  key = '';
  outcomes = NO_OUTCOMES;
  condition: Condition | undefined = undefined;
  case: Case | undefined = undefined;
  range = -1;
  /** The hidden state that it sets or reads: the counter of a PERFORM TIMES, or the target of an altered GO TO. */
  state = -1;
  /** The key of a test that holds right after it. */
  ensures = '';
  /** True when it can return to the program's caller. */
  leaves = false;

  constructor(
    public kind: FlowNode['kind'],
    readonly id: number,
    readonly paragraph: number,
    readonly statement: Statement | undefined,
    public next: number[],
  ) {}
}

/** A statement that limits what can be proved, and a clause that says why. */
export interface Obstacle {
  statement: Statement;
  paragraph: number;
  cause: string;
}

export interface Graph {
  nodes: Step[];
  start: number;
  entries: { key: string; node: number }[];
  /** The labels of HANDLE ABEND, to which control can pass from anywhere. */
  abendHandlers: number[];
  paragraphs: { label: number; end: number }[];
  ranges: PerformRange[];
  firstNodes: Map<Statement, number>;
  /** What may jump to any label or perform any range. With one, the paragraphs must keep their names and order. */
  opaque: Obstacle[];
  /** What makes the very text matter, as USE FOR DEBUGGING does. */
  textual: Obstacle | undefined;
  /** The paragraphs that hold a USE, a HANDLE or an SQL directive, which act on opaque text too. */
  farReaching: number[];
  /** The SQL statements that act at precompilation, reachable or not. */
  sqlDeclarations: { key: string; statement: Statement }[];
  /** For an action whose `next` passes over a test that it makes true, the nodes passed over. */
  shortcuts: Map<number, number[]>;
}

export const successor = (node: Step, rank = 0): number => node.next[rank] as number;
