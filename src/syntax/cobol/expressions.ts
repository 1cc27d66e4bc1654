/** The operands and conditions of the syntax tree. Names and keywords are in upper case, in their standard spelling. */
import type { Token } from './types.js';

/** The `(start:length)` of a reference modification. */
export interface Slice {
  start: Expression;
  length?: Expression;
}

/** The name of a data item, file, index, condition, mnemonic or special register: `A OF B (I + 1) (2:3)`. */
export interface Reference {
  kind: 'reference';
  name: string;
  /** The names after OF or IN, innermost first. */
  qualifiers: string[];
  subscripts: Expression[];
  slice?: Slice;
  token: Token;
}

/** The name of a paragraph or section, where a statement refers to it. */
export interface Label {
  kind: 'label';
  name: string;
  section?: string;
  token: Token;
}

export interface Literal {
  kind: 'literal';
  type: 'number' | 'text' | 'figurative';
  /** A number as written; a text between single quotes, after its prefix (`X'0D'`); or ZERO, SPACE, HIGH-VALUE… */
  value: string;
  /** True after ALL. */
  all: boolean;
  token: Token;
}

export interface FunctionCall {
  kind: 'function';
  name: string;
  arguments: (Expression | Phrase)[];
  slice?: Slice;
  token: Token;
}

/** `LENGTH OF A`, `ADDRESS OF A`, and the translator's `DFHRESP(NORMAL)` and `DFHVALUE(…)`, whose operand is a keyword. */
export interface Register {
  kind: 'register';
  name: 'LENGTH' | 'ADDRESS' | 'DFHRESP' | 'DFHVALUE';
  operand: Reference | Phrase;
}

export interface Binary {
  kind: 'binary';
  /** `&` joins two literals. */
  operator: '+' | '-' | '*' | '/' | '**' | '&';
  left: Expression;
  right: Expression;
}

export interface Unary {
  kind: 'unary';
  operator: '+' | '-';
  operand: Expression;
}

/** An arithmetic expression in parentheses. */
export interface Group {
  kind: 'group';
  inner: Expression;
}

export type Expression = Reference | Literal | FunctionCall | Register | Binary | Unary | Group | Phrase;

/**
 * A clause or option that is told by its keywords, with optional words left out. `WITH NO ADVANCING` has the keyword
 * `NO ADVANCING` and no operand. `OCCURS 1 TO 9 TIMES DEPENDING ON N` has the keyword `OCCURS`, and as operands 1
 * and the phrases `TO` 9 and `DEPENDING` N. As an expression it is a bare keyword: OMITTED, TRUE, ALL as a subscript.
 */
export interface Phrase {
  kind: 'phrase';
  keyword: string;
  operands: (Expression | Label)[];
}

export type Comparison = '=' | '<' | '>' | '<=' | '>=';

/** `A NOT > B`. An abbreviated one, as in `A = 1 OR > 5`, has no subject. */
export interface Relation {
  kind: 'relation';
  subject?: Expression;
  negated: boolean;
  operator: Comparison;
  object: Expression;
}

/** `A = (1 OR 2)`: the subject and operator apply to each object in the parentheses. */
export interface DistributedRelation {
  kind: 'distributed';
  subject?: Expression;
  negated: boolean;
  operator: Comparison;
  objects: Condition;
}

/** A class or sign test. `name` is NUMERIC, ALPHABETIC, POSITIVE, ZERO…, or a class of SPECIAL-NAMES. */
export interface ClassTest {
  kind: 'class';
  subject: Expression;
  negated: boolean;
  name: string;
}

/** An operand alone: a condition name, or the object of an abbreviated relation. `spellOut` tells which. */
export interface BareOperand {
  kind: 'bare';
  operand: Expression;
}

export interface Negation {
  kind: 'not';
  condition: Condition;
}

export interface Combination {
  kind: 'and' | 'or';
  left: Condition;
  right: Condition;
}

export interface Parenthesised {
  kind: 'parenthesised';
  condition: Condition;
}

export type Condition =
  Relation | DistributedRelation | ClassTest | BareOperand | Negation | Combination | Parenthesised;
