import type {
  Condition,
  DataEntry,
  FileEntry,
  Label,
  Paragraph,
  Reference,
  Span,
  Statement,
  Token,
} from '../syntax/cobol/index.js';

// ---- Names

/** What a name stands for. The entry of an index is the table that is INDEXED BY it. */
export type Declaration =
  | { kind: 'data' | 'condition' | 'index'; name: string; entry: DataEntry }
  | { kind: 'file'; name: string; file: FileEntry }
  /** `special`: a mnemonic, class, alphabet or symbolic character of SPECIAL-NAMES. `switch`: a switch's status. */
  | { kind: 'special' | 'switch'; name: string }
  /** A special register, or a name that the CICS, SQL or DL/I translator declares. */
  | { kind: 'supplied'; name: string };

export interface NameProblem {
  kind: 'undefined' | 'ambiguous';
  what: 'data' | 'label';
  /** With its qualifiers: `A OF B`. */
  name: string;
  token: Token;
  /** The line's number in the user's file. */
  line: number;
  /** Why an undefined name may be declared after all, as `the member KITEWS is missing`. Absent when it is certain. */
  doubt?: string;
  message: string;
}

export interface Names {
  /** Those of the program and of the programs nested in it, in source order. Worked out when first read. */
  readonly problems: NameProblem[];
  /** All that a reference can mean: none when it is undefined, several when it is ambiguous. */
  declarationsOf(reference: Pick<Reference, 'name' | 'qualifiers'>): Declaration[];
  isConditionName(reference: Pick<Reference, 'name' | 'qualifiers'>): boolean;
  parentOf(entry: DataEntry): DataEntry | undefined;
  /** The paragraph or section that a label means when it is written in `from`. Undefined unless there is exactly one. */
  paragraphOf(label: Pick<Label, 'name' | 'section'>, from: Paragraph): Paragraph | undefined;
}

// ---- The control-flow graph

interface NodeOf<Kind extends string> {
  kind: Kind;
  /** Its index in `ControlFlow.nodes`. */
  id: number;
  /** The index, in `CobolProgram.paragraphs`, of the paragraph that holds it. */
  paragraph: number;
  /** The statement that it comes from. One statement can give several nodes. */
  statement: Statement | undefined;
  /** The nodes that can follow. */
  next: number[];
}

/** The start of a paragraph or section, a plain jump (GO TO, NEXT SENTENCE, EXIT PERFORM…), or EXIT or CONTINUE. */
export type PassNode = NodeOf<'label' | 'jump'>;

/** The end of a paragraph, or after that of its section. A PERFORM that waits here returns; otherwise control falls through to `next[0]`. */
export type ParagraphEndNode = NodeOf<'paragraph-end'>;

/** One simple condition, never negated. `next[0]` follows when it is true, and `next[1]` when it is false. */
export interface TestNode extends NodeOf<'test'> {
  /** A relation with its subject, a class test or a condition name. */
  condition: Condition;
  /** Equal for tests that mean the same. */
  key: string;
}

/**
 * A statement that does something, or a step of one, such as the increment of a loop. It has a successor for each
 * way in which it can end: none for STOP RUN, and several with exception phrases, WHENEVER or HANDLE.
 */
export interface ActionNode extends NodeOf<'action'> {
  /** Equal for actions that mean the same. */
  key: string;
  /** For each of `next`, when it is taken: '' for plainly going on, `AT END`, `NOT AT END`, `SQLERROR`… */
  outcomes: string[];
}

/** One run of a range, by PERFORM, SORT, XML PARSE or a USE procedure. `next[0]` follows its return. */
export interface PerformNode extends NodeOf<'perform'> {
  /** An index in `ControlFlow.ranges`. */
  range: number;
}

/** An unknown sentence, a missing member or a jump to an undefined label. It may go on to `next[0]`, or anywhere. */
export interface OpaqueNode extends NodeOf<'opaque'> {
  key: string;
}

export type FlowNode = PassNode | ParagraphEndNode | TestNode | ActionNode | PerformNode | OpaqueNode;

/** The paragraphs that one or more PERFORMs run. */
export interface PerformRange {
  /** Indexes in `CobolProgram.paragraphs`. For a section, `last` is its last paragraph. */
  first: number;
  last: number;
  /** The `label` node at which it starts, and the `paragraph-end` node at which it returns. */
  entry: number;
  exit: number;
  /** The `perform` nodes that run it and can be reached. */
  callers: number[];
  /** Whether control can come back from it. */
  returns: boolean;
  /** Whether control can leave the paragraphs `first` to `last` other than by a PERFORM or by ending the run. */
  jumpsOut: boolean;
  /** Whether every compiler runs it as a plain call: it has no `Mine`, and leads to no range that has one. */
  wellBehaved: boolean;
}

/** A place where what happens depends on how the compiler keeps track of PERFORMs. */
export interface Mine {
  /**
   * `crossed`: control can reach the end of the range while it waits for an outer or an abandoned PERFORM.
   * `reentered`: its PERFORM can run again before it has returned, and both can then return.
   */
  kind: 'crossed' | 'reentered';
  range: number;
  /** The index of the paragraph at whose end it lies. */
  paragraph: number;
}

export interface ControlFlow {
  nodes: FlowNode[];
  /** The node at which the program starts. */
  start: number;
  /** The other ways in: ENTRY statements, and the labels of HANDLE ABEND. */
  entries: { key: string; node: number }[];
  /** For each paragraph of the program, its `label` node and its `paragraph-end` node. */
  paragraphs: { label: number; end: number }[];
  ranges: PerformRange[];
  mines: Mine[];
  /** By node. False only for what no compiler can run. */
  reachable: boolean[];
  /**
   * Set when the labels themselves matter, as with a missing member, which may name any of them. Every node then
   * counts as reachable, and no range as well behaved. `cause` is a clause: `the member KITEPR is missing`.
   */
  fixedLabels: { statement: Statement; cause: string } | undefined;
  /** The node at which a statement starts. */
  nodeOf(statement: Statement): number | undefined;
}

// ---- Equivalence

/** Where two programs part. A span is absent on the side that has nothing there. */
export interface Parting {
  /** A plain sentence. */
  reason: string;
  first: Span | undefined;
  second: Span | undefined;
}

export interface DeclarationDifference extends Parting {
  what: 'name' | 'directive' | 'setting' | 'file' | 'data' | 'parameters' | 'nested' | 'unknown';
  /** The name of the item, file, paragraph or nested program, or ''. */
  name: string;
}

export type Proof = { proved: true } | ({ proved: false } & Parting);

export interface ProofOptions {
  /** Names of data items whose VALUE may differ, provided that no code can read them. A group stands for all its items. */
  unreadValues?: readonly string[] | undefined;
  /** True to let the PROGRAM-ID of the outermost programs differ. */
  ignoreProgramName?: boolean | undefined;
}

export interface ProcedureOptions {
  /**
   * Called at two nodes that differ, to find the differences after them as well. `pair` takes the two for equal, and
   * `skip-first` or `skip-second` passes over one. Undefined stops there. Once it has answered, the result is no proof.
   */
  onMismatch?:
    ((first: FlowNode, second: FlowNode) => 'pair' | 'skip-first' | 'skip-second' | undefined) | undefined;
}
