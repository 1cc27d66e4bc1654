/** What the rules of grammars/cobol/ build their templates with. A rule's `parts` are tokens, nodes, lists and nulls. */
import { Hole, type ShapeToken } from '../parser/templates.js';
import { EXCEPTIONS } from './nesting.js';

type Node = Record<string, unknown>;
type Action<T = Node> = (parts: unknown[]) => T;

const isToken = (part: unknown): part is ShapeToken =>
  typeof part === 'object' && part !== null && 'index' in part && 'text' in part;

const flatten = (part: unknown): unknown[] => [part].flat(10).filter((item) => item !== null);

export const tokenAt = ({ index }: ShapeToken): Hole => new Hole(index, 'token');
export const valueAt = ({ index }: ShapeToken): Hole => new Hole(index, 'value');

export const none = (): null => null;
export const second: Action<unknown> = (parts) => parts[1];
export const constant =
  <T>(value: T): Action<T> =>
  () =>
    value;

/** The keywords of a part, joined by blanks. */
export function keyword(part: unknown): string {
  return (flatten(part) as ShapeToken[]).map(({ text }) => text).join(' ');
}

/**
 * Names the parts of a rule in order: `fields('_ all? table')`. `_` drops a part, `name?` says whether it is there,
 * a keyword becomes its text, and an absent part gives no field.
 */
export function fields(names: string, fixed: Node = {}): Action {
  return (parts) => {
    const node = { ...fixed };
    for (const [rank, name] of names.split(' ').entries()) {
      const part = parts[rank] ?? null;
      if (name.endsWith('?')) node[name.slice(0, -1)] = part !== null;
      else if (name !== '_' && part !== null) node[name] = isToken(flatten(part)[0]) ? keyword(part) : part;
    }
    return node;
  };
}

export const node = (kind: string, names: string): Action => fields(names, { kind });

const phraseOf = (words: unknown, operands: unknown[]): Node => ({
  kind: 'phrase',
  keyword: words,
  operands: operands.map((operand) => (isToken(operand) ? phraseOf(operand.text, []) : operand)),
});

/** The leading keywords name the phrase, and all else is its operands. Nothing but an optional word is dropped. */
export const phrase: Action = (parts) => {
  const items = flatten(parts);
  const firstOperand = items.findIndex((item) => !isToken(item));
  const count = firstOperand < 0 ? items.length : firstOperand;
  return phraseOf(keyword(items.slice(0, count)), items.slice(count));
};

/** A phrase whose keyword may be left out, as USAGE. */
export const headed =
  (words: string): Action =>
  (parts) =>
    phraseOf(words, flatten(parts));

/** A phrase whose operand is itself a keyword, as in `ACCESS RANDOM`. */
export const headedByFirst: Action = ([first, ...rest]) => headed(keyword(first))(rest);

/** A word that is neither a keyword nor a declared name, such as a picture string. */
export const word: Action = ([token]) => phraseOf(valueAt(token as ShapeToken), []);

/** The reader sets these. They are in the template so that a node has all its fields from the start. */
const PLACE = { tokens: null, first: 0, last: 0 };

/** What a statement holds until the structure of its sentence is known. */
function emptyBodies(kind: string): Node {
  const handlers = EXCEPTIONS.has(kind) && { handlers: [], terminated: false };
  if (kind === 'if') return { then: [], terminated: false };
  if (kind === 'inline-perform') return { body: [], terminated: false };
  if (kind === 'evaluate' || kind === 'search') return { ...handlers, branches: [], terminated: false };
  return { ...handlers };
}

export const statementPiece: Action = ([alternative]) => {
  const [statement] = alternative as [Node];
  return { role: 'statement', node: { ...statement, ...emptyBodies(statement.kind as string), ...PLACE } };
};

export const markerPiece =
  (role: string): Action =>
  ([part]) => ({ role, node: { ...(isToken(part) ? {} : (part as Node)), body: [], ...PLACE } });
