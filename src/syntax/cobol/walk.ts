/** Ways through the syntax tree. */
import type { Label, Reference } from './expressions.js';
import { cutSentence } from './pieces.js';
import { spanOf } from './reading.js';
import type { Handler, Statement, When } from './statements.js';
import type { CobolProgram, Part, Sentence, Token } from './types.js';

const NONE: readonly never[] = [];

const handlersOf = (statement: Statement): readonly Handler[] =>
  'handlers' in statement ? statement.handlers : NONE;
const branchesOf = (statement: Statement): readonly When[] =>
  'branches' in statement ? statement.branches : NONE;

/** The lists of statements that a statement holds, in the order written. */
export function bodiesOf(statement: Statement): readonly Statement[][] {
  if (statement.kind === 'if') return statement.else ? [statement.then, statement.else] : [statement.then];
  if (statement.kind === 'inline-perform') return [statement.body];
  const [handlers, branches] = [handlersOf(statement), branchesOf(statement)];
  return handlers.length + branches.length === 0 ? NONE : [...handlers, ...branches].map(({ body }) => body);
}

/** The statements and all that they hold, in the order written. */
export function statementsIn(statements: readonly Statement[], found: Statement[] = []): Statement[] {
  for (const statement of statements) {
    found.push(statement);
    for (const body of bodiesOf(statement)) statementsIn(body, found);
  }
  return found;
}

/** A program and all that it contains, in the order written. */
export function programsIn(program: CobolProgram): CobolProgram[] {
  return [program, ...program.nested.flatMap(programsIn)];
}

/** A sentence as it is read, left to right. */
export function partsOf({ statements, tokens: all }: Sentence): Part[] {
  const parts: Part[] = [];
  // The tree keeps no tokens for ELSE and the END- words.
  let pieces: { tokens: Token[] }[] | undefined;

  function visit(list: readonly Statement[], parent: Statement | undefined, depth: number): void {
    for (const statement of list) {
      const add = (role: Part['role'], own?: Token[], body: readonly Statement[] = NONE): void => {
        const tokens = own ?? (pieces ??= cutSentence(all))[parts.length]?.tokens ?? [];
        parts.push({ role, statement, parent, depth, tokens, ...spanOf(tokens) });
        visit(body, statement, depth + 1);
      };
      const { kind } = statement;
      add(
        'statement',
        statement.tokens,
        kind === 'if' ? statement.then : kind === 'inline-perform' ? statement.body : NONE,
      );
      if (kind === 'if' && statement.else) add('else', undefined, statement.else);
      for (const { tokens, body } of handlersOf(statement)) add('handler', tokens, body);
      for (const { tokens, body } of branchesOf(statement)) add('when', tokens, body);
      if ('terminated' in statement && statement.terminated) add('end');
    }
  }
  visit(statements, undefined, 0);
  return parts;
}

/** The fields that hold tokens, nested statements or other entries. */
const NOT_OPERANDS = new Set([
  'token',
  'tokens',
  'then',
  'else',
  'body',
  'handlers',
  'children',
  'include',
  'clauses',
]);

function collect<T>(node: object, kind: string, found: T[]): T[] {
  if (Array.isArray(node)) {
    for (const item of node) if (typeof item === 'object') collect(item as object, kind, found);
    return found;
  }
  const fields = node as Record<string, unknown>;
  if (fields.kind === kind) found.push(node as T);
  for (const key in fields) {
    const value = fields[key];
    if (typeof value === 'object' && value !== null && !NOT_OPERANDS.has(key)) collect(value, kind, found);
  }
  return found;
}

/** The data names of a statement, condition, operand or entry, subscripts and WHEN objects included, but not those of nested statements. */
export function referencesIn(node: object): Reference[] {
  return collect<Reference>(node, 'reference', []);
}

/** The paragraphs and sections that a statement names, but not those of nested statements. */
export function labelsIn(node: object): Label[] {
  return collect<Label>(node, 'label', []);
}
