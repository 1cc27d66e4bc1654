/**
 * The statements of the syntax tree. All that a compiler acts on is in the named fields, and no optional word is:
 * two statements mean the same when they are equal apart from `tokens`, `token`, `first`, `last`, `parts` and `terminated`.
 */
import type { Condition, Expression, Label, Literal, Phrase, Reference } from './expressions.js';
import type { Include, Span, Token } from './types.js';

/** The span covers nested statements and the END- word. */
interface Node<Kind extends string> extends Span {
  kind: Kind;
  /** From the verb up to the first nested statement or exception phrase, without separator commas. */
  tokens: Token[];
}

export type Exception =
  'AT END' | 'INVALID KEY' | 'SIZE ERROR' | 'OVERFLOW' | 'EXCEPTION' | 'END-OF-PAGE' | 'NO DATA';

/** An exception phrase and its statements. `NOT AT END` is `AT END`, negated; `WITH DATA` is `NO DATA`, negated. */
export interface Handler extends Span {
  exception: Exception;
  negated: boolean;
  body: Statement[];
  tokens: Token[];
}

/** A statement that can have exception phrases. */
interface Guarded<Kind extends string> extends Node<Kind> {
  handlers: Handler[];
  /** True when it ends with its END- word. */
  terminated: boolean;
}

/** A field that receives the result of arithmetic. */
export interface Result {
  target: Reference;
  rounded: boolean;
}

// ---- Data

export interface Move extends Node<'move'> {
  corresponding: boolean;
  source: Expression;
  targets: Reference[];
}

/**
 * `ADD operands TO receivers GIVING giving`, and the same with SUBTRACT FROM, MULTIPLY BY, DIVIDE INTO or BY. With
 * GIVING, the operand after the preposition is `other` and there are no receivers.
 */
export interface Arithmetic extends Guarded<'add' | 'subtract' | 'multiply' | 'divide'> {
  corresponding: boolean;
  operands: Expression[];
  preposition?: 'TO' | 'FROM' | 'BY' | 'INTO';
  other?: Expression;
  receivers: Result[];
  giving: Result[];
  remainder?: Reference;
}

export interface Compute extends Guarded<'compute'> {
  receivers: Result[];
  expression: Expression;
}

/** `SET targets TO value`, `UP BY` or `DOWN BY`. TRUE, FALSE, ON, OFF and `ENTRY name` are phrases. */
export interface SetStatement extends Node<'set'> {
  assignments: { targets: Expression[]; operation: 'TO' | 'UP' | 'DOWN'; value: Expression }[];
}

export interface Initialize extends Node<'initialize'> {
  targets: Reference[];
  phrases: Phrase[];
}

/** INSPECT, and the EXAMINE and TRANSFORM of OS/VS COBOL. The phrases are TALLYING, REPLACING, CONVERTING, FROM, TO. */
export interface Inspect extends Node<'inspect' | 'examine' | 'transform'> {
  subject: Expression;
  phrases: Phrase[];
}

export interface StringStatement extends Guarded<'string'> {
  /** The delimiter is the phrase SIZE, an operand, or absent from the last group. */
  groups: { sources: Expression[]; delimiter?: Expression }[];
  target: Reference;
  pointer?: Reference;
}

export interface Unstring extends Guarded<'unstring'> {
  source: Expression;
  delimiters: { all: boolean; value: Expression }[];
  targets: { target: Reference; delimiter?: Reference; count?: Reference }[];
  pointer?: Reference;
  tally?: Reference;
}

export interface Accept extends Guarded<'accept'> {
  target: Reference;
  /** A mnemonic name, or a phrase such as `DATE YYYYMMDD`. */
  source?: Expression;
}

export interface Display extends Guarded<'display'> {
  operands: Expression[];
  upon?: Expression;
  noAdvancing: boolean;
}

// ---- Files

export interface Open extends Node<'open'> {
  files: { mode: 'INPUT' | 'OUTPUT' | 'I-O' | 'EXTEND'; file: Reference; phrases: Phrase[] }[];
}

export interface Close extends Node<'close'> {
  files: { file: Reference; phrases: Phrase[] }[];
}

/** The phrases are NEXT, PREVIOUS, `KEY`, `KEY >=`, `LOCK`… */
export interface FileAccess extends Guarded<'read' | 'return' | 'start' | 'delete'> {
  file: Reference;
  into?: Reference;
  phrases: Phrase[];
}

/** The phrases are `BEFORE` and `AFTER`, for ADVANCING, and `POSITIONING`. */
export interface RecordAccess extends Guarded<'write' | 'rewrite' | 'release'> {
  record: Reference;
  from?: Expression;
  phrases: Phrase[];
}

/** Paragraphs or sections, from one THRU another. */
export interface Range {
  from: Label;
  thru?: Label;
}

/** `subject` is a sort file or a table. The phrases are the keys, DUPLICATES and SEQUENCE. */
export interface Sort extends Node<'sort' | 'merge'> {
  subject: Reference;
  phrases: Phrase[];
  using: Reference[];
  giving: Reference[];
  inputProcedure?: Range;
  outputProcedure?: Range;
}

// ---- Control

export interface If extends Node<'if'> {
  condition: Condition;
  then: Statement[];
  /** Absent without ELSE. */
  else?: Statement[];
  terminated: boolean;
}

/** A subject or object of EVALUATE. A lone operand is a `bare` condition, and so are the phrases TRUE, FALSE and ANY. */
export type Selection = Condition | { kind: 'range'; negated: boolean; from: Expression; thru: Expression };

/** One WHEN. With an empty body it shares that of the next. */
export interface When extends Span {
  /** One for each subject; none for WHEN OTHER. In a SEARCH, the one condition. */
  objects: Selection[];
  other: boolean;
  body: Statement[];
  tokens: Token[];
}

export interface Evaluate extends Node<'evaluate'> {
  subjects: Condition[];
  branches: When[];
  terminated: boolean;
}

export interface Search extends Guarded<'search'> {
  all: boolean;
  table: Reference;
  varying?: Reference;
  branches: When[];
}

export interface Varying {
  counter: Reference;
  from: Expression;
  by?: Expression;
  until: Condition;
}

/** `varying` lists the VARYING phrase, then each AFTER. `forever` is UNTIL EXIT. */
export type Loop =
  | { kind: 'times'; count: Expression }
  | { kind: 'until'; testAfter: boolean; condition: Condition }
  | { kind: 'varying'; testAfter: boolean; varying: Varying[] }
  | { kind: 'forever' };

export interface Perform extends Node<'perform'> {
  range: Range;
  loop?: Loop;
}

export interface InlinePerform extends Node<'inline-perform'> {
  loop?: Loop;
  body: Statement[];
  terminated: boolean;
}

/** No target: a `GO TO.` that waits for its ALTER. */
export interface GoTo extends Node<'go-to'> {
  targets: Label[];
  depending?: Reference;
}

export interface Alter extends Node<'alter'> {
  changes: { paragraph: Label; target: Label }[];
}

/** `what` is '' for the plain EXIT, which does nothing. */
export interface Exit extends Node<'exit'> {
  what: '' | 'PROGRAM' | 'PERFORM' | 'PERFORM CYCLE' | 'PARAGRAPH' | 'SECTION' | 'METHOD' | 'FUNCTION';
}

/** STOP RUN, or with `message` the STOP that shows a literal and goes on. */
export interface Stop extends Node<'stop'> {
  message?: Literal;
  returning?: Expression;
}

export interface GoBack extends Node<'goback'> {
  returning?: Expression;
}

/** `mode` is the one in force for this argument, REFERENCE by default. */
export interface Argument {
  mode: 'REFERENCE' | 'CONTENT' | 'VALUE';
  value: Expression;
}

export interface Call extends Guarded<'call'> {
  program: Expression;
  arguments: Argument[];
  returning?: Expression;
}

export interface Entry extends Node<'entry'> {
  name: Literal;
  arguments: Argument[];
}

export interface Cancel extends Node<'cancel'> {
  programs: Expression[];
}

/** The head of a declarative section. `targets` are files, labels, or phrases such as INPUT and `ALL PROCEDURES`. */
export interface Use extends Node<'use'> {
  global: boolean;
  event: 'ERROR' | 'DEBUGGING' | 'REPORTING' | 'LABEL';
  targets: (Expression | Label)[];
}

// ---- Other languages and rare verbs

/** `tokens` follow the keyword; those in parentheses, a subselect included, stay with their clause. */
export interface SqlClause {
  /** SELECT, INTO, FROM, WHERE, `ORDER BY`, `FOR UPDATE`, VALUES, SET… The first is the command's own word. */
  keyword: string;
  tokens: Token[];
}

/** Here `tokens` run from EXEC to END-EXEC, commas included and `--` comments left out. */
export interface Sql extends Node<'sql'> {
  /** The first word: SELECT, DECLARE, OPEN, WHENEVER… */
  command: string;
  clauses: SqlClause[];
  /** The statement in one spelling, for comparison. */
  text: string;
  hostVariables: Reference[];
  /** It acts on the SQL statements that follow it in the text. Without `goTo` it is CONTINUE or, with `action`, another. */
  whenever?: {
    condition: 'NOT FOUND' | 'SQLERROR' | 'SQLWARNING';
    goTo?: Label;
    perform?: Label;
    action?: string;
  };
}

/** EXEC CICS and EXEC DLI. `EXEC CICS SEND MAP('M') ERASE` has the command SEND and the options MAP and ERASE. */
export interface Command extends Node<'cics' | 'dli'> {
  command: string;
  /** The arguments of HANDLE CONDITION, HANDLE AID and HANDLE ABEND LABEL are labels. */
  options: { name: string; argument?: Expression | Condition | Label }[];
}

/** XML PARSE and GENERATE, JSON PARSE and GENERATE. */
export interface Markup extends Guarded<'xml' | 'json'> {
  action: 'PARSE' | 'GENERATE';
  document: Reference;
  phrases: Phrase[];
  /** The PROCESSING PROCEDURE of XML PARSE. */
  procedure?: Range;
}

/** Verbs of storage, objects, the Report Writer, the communication module and OS/VS debugging. */
export interface RareStatement extends Guarded<
  | 'allocate'
  | 'free'
  | 'invoke'
  | 'initiate'
  | 'generate'
  | 'terminate'
  | 'suppress'
  | 'enable'
  | 'disable'
  | 'send'
  | 'receive'
  | 'purge'
  | 'exhibit'
  | 'trace'
  | 'service'
> {
  operands: Expression[];
  phrases: Phrase[];
}

/** A COPY or include whose member was not found. */
export interface MissingInclude extends Node<'include'> {
  include: Include;
}

/** A sentence that the grammars refuse, or an EXEC block of another language. `text` is all of it, in one spelling. */
export interface UnknownStatement extends Node<'unknown'> {
  text: string;
}

export type Statement =
  | Move
  | Arithmetic
  | Compute
  | SetStatement
  | Initialize
  | Inspect
  | StringStatement
  | Unstring
  | Accept
  | Display
  | Open
  | Close
  | FileAccess
  | RecordAccess
  | Sort
  | If
  | Evaluate
  | Search
  | Perform
  | InlinePerform
  | GoTo
  | Alter
  | Exit
  | Stop
  | GoBack
  | Call
  | Entry
  | Cancel
  | Use
  | Node<'continue'>
  | Node<'next-sentence'>
  | Sql
  | Command
  | Markup
  | RareStatement
  | MissingInclude
  | UnknownStatement;

/** The statements of one kind: `StatementOf<'move'>`. */
export type StatementOf<Kind extends Statement['kind']> = Statement & { kind: Kind };
