/** Reduces a condition to simple tests, joined by AND and OR in the order in which they are evaluated. */
import type {
  Comparison,
  Condition,
  Expression,
  Literal,
  Relation,
  Selection,
} from '../../syntax/cobol/index.js';
import type { Names } from '../types.js';
import { isNumeric, isText } from './items.js';
import { operandKey } from './operands.js';

/** A test of a numeric item against a number. Two such tests of one item cannot both hold. */
export interface Case {
  item: string;
  value: string;
}

export interface Test {
  kind: 'test';
  key: string;
  condition: Condition;
  negated: boolean;
  case?: Case | undefined;
}

/** With no parts, `all` is true and `any` is false. */
export type Logic = Test | { kind: 'all' | 'any'; parts: Logic[] };

const constant = (value: boolean): Logic => ({ kind: value ? 'all' : 'any', parts: [] });

export function negation(logic: Logic, negated = true): Logic {
  if (!negated) return logic;
  if (logic.kind === 'test') return { ...logic, negated: !logic.negated };
  return { kind: logic.kind === 'all' ? 'any' : 'all', parts: logic.parts.map((part) => negation(part)) };
}

export function joined(kind: 'all' | 'any', given: readonly Logic[]): Logic {
  const parts = given.flatMap((part) => (part.kind === kind ? part.parts : [part]));
  return parts.length === 1 ? (parts[0] as Logic) : { kind, parts };
}

const isNumber = (operand: Expression): operand is Literal =>
  operand.kind === 'literal' && !operand.all && (operand.type === 'number' || operand.value === 'ZERO');

/** The value of a whole number that is short enough to be exact. */
function integerOf(operand: Expression): number | undefined {
  if (!isNumber(operand)) return undefined;
  const key = operandKey(operand, undefined, 'number');
  return /^-?\d{1,15}$/.test(key) ? Number(key) : undefined;
}

function comparandKey(operand: Expression, other: Expression, names: Names | undefined): string {
  if (operand.kind !== 'literal') return operandKey(operand, names);
  if (!isNumber(operand)) return operandKey(operand, names, isText(other, names) ? 'text' : 'written');
  if (!isNumeric(other, names)) return operandKey(operand, names);
  return operandKey(operand, names, other.kind === 'reference' ? 'number' : 'arithmetic');
}

/** A function may give another value at each call, and may be the site's own. */
export const callsFunction = (key: string): boolean => key.includes('FUNCTION ');

/** `mark` sets apart a relation that may not mean what its spelled-out form does. */
export function comparison(
  subject: Expression,
  written: Comparison,
  object: Expression,
  names: Names | undefined,
  mark = '',
): Logic {
  const negated = written === '<=' || written === '>=';
  const operator = written === '<=' ? '>' : written === '>=' ? '<' : written;
  const [first, second] = [integerOf(subject), integerOf(object)];
  if (first !== undefined && second !== undefined && mark === '')
    return constant(
      negated !== (operator === '=' ? first === second : operator === '<' ? first < second : first > second),
    );
  const [left, right] = [comparandKey(subject, object, names), comparandKey(object, subject, names)];
  const prefersSwap = operator === '>' || (operator === '=' && isBefore(object, right, subject, left));
  const swaps = prefersSwap && !(callsFunction(left) && callsFunction(right));
  const key = swaps ? `${right} ${operator === '=' ? '=' : '<'} ${left}` : `${left} ${operator} ${right}`;
  const condition: Relation = { kind: 'relation', subject, negated: false, operator, object };
  const isCase =
    operator === '=' &&
    mark === '' &&
    second !== undefined &&
    second !== 0 &&
    subject.kind === 'reference' &&
    isNumeric(subject, names) &&
    !callsFunction(left);
  return {
    kind: 'test',
    key: key + mark,
    condition,
    negated,
    case: isCase ? { item: left, value: right } : undefined,
  };
}

/** The order of the two sides of an equality: a literal comes last. */
function isBefore(one: Expression, oneKey: string, other: Expression, otherKey: string): boolean {
  return (one.kind === 'literal') === (other.kind === 'literal')
    ? oneKey < otherKey
    : other.kind === 'literal';
}

/** The subject and operator that an abbreviated relation takes over. */
interface Implied {
  subject: Expression;
  operator: Comparison;
  negated: boolean;
  mark: string;
}

class Reduction {
  constructor(
    private readonly names: Names | undefined,
    private implied?: Implied,
  ) {}

  of(node: Condition): Logic {
    switch (node.kind) {
      case 'relation':
      case 'distributed':
        return this.relation(node);
      case 'bare':
        return this.bare(node);
      case 'class': {
        this.implied = undefined;
        const key = `${operandKey(node.subject, this.names)} IS ${node.name}`;
        return { kind: 'test', key, condition: { ...node, negated: false }, negated: node.negated };
      }
      case 'not':
        return negation(this.of(node.condition));
      case 'parenthesised':
        return this.of(node.condition);
      default:
        return joined(node.kind === 'and' ? 'all' : 'any', [this.of(node.left), this.of(node.right)]);
    }
  }

  private relation(node: Condition & { kind: 'relation' | 'distributed' }): Logic {
    const { operator, negated } = node;
    const subject = node.subject ?? this.implied?.subject;
    if (!subject) {
      const rest =
        node.kind === 'relation' ? operandKey(node.object, this.names) : logicKey(this.of(node.objects));
      return { kind: 'test', key: `? ${operator} ${rest}`, condition: { ...node, negated: false }, negated };
    }
    const mark = node.subject ? '' : this.markOf(subject);
    // Compilers disagree on whether NOT is carried over from `A NOT = (1 OR 2)` and from `AND NOT >= 2`.
    const isDisputed = negated && (node.kind === 'distributed' || (!node.subject && operator.length > 1));
    this.implied = { subject, operator, negated, mark: isDisputed ? ' (NOT implied)' : '' };
    if (node.kind === 'distributed') return this.of(node.objects);
    return negation(comparison(subject, operator, node.object, this.names, mark), negated);
  }

  /** An implied subject may be evaluated only once. */
  private markOf(subject: Expression): string {
    return callsFunction(operandKey(subject, this.names)) ? ' (implied)' : '';
  }

  private bare(node: Condition & { kind: 'bare' }): Logic {
    const { operand } = node;
    const { implied, names } = this;
    if (operand.kind === 'phrase' && (operand.keyword === 'TRUE' || operand.keyword === 'FALSE'))
      return constant(operand.keyword === 'TRUE');
    const isName = operand.kind === 'reference';
    if (!implied || (isName && names?.isConditionName(operand))) {
      this.implied = undefined;
      return { kind: 'test', key: operandKey(operand, names), condition: node, negated: false };
    }
    const { subject, operator, negated } = implied;
    const logic = negation(
      comparison(subject, operator, operand, names, implied.mark + this.markOf(subject)),
      negated,
    );
    if (!isName || !names || names.declarationsOf(operand).length > 0) return logic;
    // The name is in a missing member, where it may be a condition name or a data item.
    return {
      kind: 'test',
      key: `${operandKey(operand, names)} or else ${logicKey(logic)}`,
      condition: node,
      negated: false,
    };
  }
}

export function logicOf(condition: Condition, names: Names | undefined): Logic {
  return new Reduction(names).of(condition);
}

const keywordOf = (node: Selection): string =>
  node.kind === 'bare' && node.operand.kind === 'phrase' ? node.operand.keyword : '';

/** When one object of a WHEN matches its subject. */
export function selectionLogic(subject: Condition, object: Selection, names: Names): Logic {
  const [asked, given] = [keywordOf(subject), keywordOf(object)];
  if (given === 'ANY') return constant(true);
  if ((given === 'TRUE' || given === 'FALSE') && !callsFunction(conditionKey(subject, names)))
    return negation(logicOf(subject, names), given === 'FALSE');
  if ((asked === 'TRUE' || asked === 'FALSE') && object.kind !== 'range')
    return negation(logicOf(object, names), asked === 'FALSE');
  if (subject.kind === 'bare' && asked === '') {
    const { operand } = subject;
    // The subject is evaluated once, and an expression may then have another precision than in an IF.
    const isPlain =
      (operand.kind === 'reference' || operand.kind === 'literal') &&
      !callsFunction(operandKey(operand, names));
    const mark = isPlain ? '' : ' (evaluated once)';
    if (object.kind === 'range') {
      const bounds = [
        comparison(operand, '>=', object.from, names, mark),
        comparison(operand, '<=', object.thru, names, mark),
      ];
      return negation(joined('all', bounds), object.negated);
    }
    const value = object.kind === 'not' ? object.condition : object;
    if (value.kind === 'bare')
      return negation(comparison(operand, '=', value.operand, names, mark), value !== object);
  }
  // A condition that is evaluated once, or a form that only some compilers take, such as `WHEN > 5`.
  const key = `${conditionKey(subject, names)} WHEN ${selectionKey(object, names)}`;
  return { kind: 'test', key, condition: subject, negated: false };
}

export function selectionKey(node: Selection, names: Names | undefined): string {
  if (node.kind !== 'range') return conditionKey(node, names);
  return `${node.negated ? 'NOT ' : ''}${operandKey(node.from, names)} THRU ${operandKey(node.thru, names)}`;
}

function logicKey(logic: Logic): string {
  if (logic.kind === 'test') return logic.negated ? `NOT {${logic.key}}` : `{${logic.key}}`;
  return `${logic.kind}(${logic.parts.map(logicKey).join(' ')})`;
}

/** Equal for conditions that make the same tests in the same order. Without `names`, `A = 1 OR B` compares A with B. */
export function conditionKey(condition: Condition, names?: Names): string {
  return logicKey(logicOf(condition, names));
}
