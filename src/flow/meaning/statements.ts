/** Keys for statements: texts that are equal when the statements' own words mean the same. */
import type {
  Arithmetic,
  Command,
  Expression,
  FileAccess,
  Move,
  Selection,
  Statement,
} from '../../syntax/cobol/index.js';
import { setOf } from '../collections.js';
import { phraseOf } from '../names/scope.js';
import type { Names } from '../types.js';
import { selectionKey } from './conditions.js';
import { declarationOf, isNumeric, isText } from './items.js';
import { listKey, operandKey, type Use } from './operands.js';

const OPERANDS = setOf('reference literal label function register binary unary group phrase');
const CONDITIONS = setOf('relation distributed class bare not and or parenthesised range');
/** The fields that hold positions and nested statements. */
const NOT_MEANING = setOf('kind tokens token first last terminated then else body handlers branches');
const COMPUTING = setOf('add subtract multiply divide compute set perform inline-perform');

/** Any part of the tree. Its fields are taken in alphabetical order, and one that is absent, false or empty is left out. */
function fieldsKey(node: object, names: Names | undefined, use: Use): string {
  const fields = node as Record<string, unknown>;
  let key = typeof fields.kind === 'string' ? fields.kind.toUpperCase() : '';
  for (const field of Object.keys(fields).sort()) {
    const value = fields[field];
    if (!value || NOT_MEANING.has(field) || (Array.isArray(value) && value.length === 0)) continue;
    key += ` ${field}=${valueKey(value, names, use)}`;
  }
  return key;
}

export function valueKey(value: unknown, names: Names | undefined, use: Use = 'written'): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => valueKey(item, names, use)).join(', ')}]`;
  const { kind = '' } = value as { kind?: string };
  if (OPERANDS.has(kind)) return operandKey(value as Expression, names, use);
  if (CONDITIONS.has(kind)) return selectionKey(value as Selection, names);
  return `{${fieldsKey(value, names, use)}}`;
}

export function moveKey(
  { source, targets, corresponding }: Pick<Move, 'source' | 'targets' | 'corresponding'>,
  names: Names | undefined,
): string {
  let use: Use = 'written';
  if (source.kind === 'literal') {
    if (targets.every((target) => isNumeric(target, names))) use = 'number';
    else if (targets.every((target) => isText(target, names))) use = 'text';
  }
  return `MOVE ${corresponding ? 'CORRESPONDING ' : ''}${operandKey(source, names, use)} TO ${listKey(targets, names, 'written')}`;
}

/** `ADD step TO counter`, or with `subtracts` the SUBTRACT. To subtract 1 is to add -1. */
export function stepKey(
  step: Expression,
  counter: Expression,
  names: Names | undefined,
  subtracts = false,
): string {
  const amount = operandKey(step, names, 'arithmetic');
  const target = operandKey(counter, names);
  if (!subtracts) return `ADD ${amount} TO ${target}`;
  const isPositive = step.kind === 'literal' && /^[1-9]/.test(amount);
  return isPositive ? `ADD -${amount} TO ${target}` : `SUBTRACT ${amount} FROM ${target}`;
}

function sumKey(statement: Arithmetic, names: Names | undefined): string {
  const { operands, receivers, corresponding, kind } = statement;
  const [step, counter] = [operands[0], receivers[0]];
  return step && counter && operands.length + receivers.length === 2 && !corresponding && !counter.rounded
    ? stepKey(step, counter.target, names, kind === 'subtract')
    : fieldsKey(statement, names, 'arithmetic');
}

/** NEXT is an optional word for a file of sequential access. */
function readKey(statement: FileAccess, names: Names | undefined): string {
  const declaration = declarationOf(statement.file, names);
  const select =
    declaration?.kind === 'file' && declaration.file.kind === 'SELECT' ? declaration.file : undefined;
  const access = select && phraseOf(select.phrases, 'ACCESS');
  const isSequential = select && (!access || operandKey(access, names) === 'ACCESS[SEQUENTIAL[]]');
  const phrases = statement.phrases.filter(({ keyword }) => !isSequential || keyword !== 'NEXT');
  return fieldsKey({ ...statement, phrases }, names, 'written');
}

/** In `ON EXCEPTION DISPLAY A NOT ON EXCEPTION`, IBM gives the second phrase to the CALL, and GnuCOBOL to the DISPLAY. */
function hasDisputedPhrase({
  handlers: [first, second],
}: Extract<Statement, { handlers: unknown }>): boolean {
  const last = second && first?.body.at(-1);
  return (last?.kind === 'display' || last?.kind === 'accept') && !last.terminated;
}

/** The first option can complete the command, as in SEND MAP. The others of a CICS command may come in any order. */
function commandKey({ kind, command, options }: Command, names: Names | undefined): string {
  const [first = '', ...rest] = options.map(({ name, argument }) =>
    argument ? `${name}(${valueKey(argument, names)})` : name,
  );
  return `EXEC ${kind.toUpperCase()} ${command} ${[first, ...(kind === 'cics' ? rest.sort() : rest)].join(' ')}`;
}

/**
 * The meaning of a statement's own words, without its exception phrases, its WHENs and the statements nested in it.
 * With `names`, the spelling of a number is ignored wherever the items concerned are numeric.
 */
export function statementKey(statement: Statement, names?: Names): string {
  switch (statement.kind) {
    case 'move':
      return moveKey(statement, names);
    case 'add':
    case 'subtract':
      return sumKey(statement, names);
    case 'call':
    case 'invoke':
    case 'xml':
    case 'json':
      return (
        fieldsKey(statement, names, 'written') + (hasDisputedPhrase(statement) ? ' (disputed phrase)' : '')
      );
    case 'read':
      return readKey(statement, names);
    case 'write':
      return fieldsKey(
        { ...statement, phrases: listKey(statement.phrases, names, 'arithmetic') },
        names,
        'written',
      );
    case 'sql':
      return `EXEC ${statement.tokens[1]?.value} ${statement.text}`;
    case 'cics':
    case 'dli':
      return commandKey(statement, names);
    case 'include':
      return statement.include.text;
    default:
      return fieldsKey(statement, names, COMPUTING.has(statement.kind) ? 'arithmetic' : 'written');
  }
}
