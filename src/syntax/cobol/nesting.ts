/** The actions of grammars/cobol/structure.ne, and the rule by which a piece finds the statement that it continues. */
import type { ShapeToken } from '../parser/templates.js';

const withNegation = (exception: string): string[] => [exception, `NOT ${exception}`];
const SIZE = withNegation('SIZE ERROR');
const KEY = withNegation('INVALID KEY');
const END = withNegation('AT END');
const FAILURE = withNegation('EXCEPTION');

/** The exception phrases of each kind of statement that has `handlers`, as IBM's compilers take them. */
// prettier-ignore
export const EXCEPTIONS = new Map<string, readonly string[]>(Object.entries({
  add: SIZE, subtract: SIZE, multiply: SIZE, divide: SIZE, compute: SIZE,
  string: withNegation('OVERFLOW'), unstring: withNegation('OVERFLOW'),
  read: [...END, ...KEY], return: END, search: ['AT END'],
  write: [...KEY, ...withNegation('END-OF-PAGE')], rewrite: KEY, start: KEY, delete: KEY,
  call: [...FAILURE, 'OVERFLOW'], invoke: FAILURE, xml: FAILURE, json: FAILURE,
  receive: withNegation('NO DATA'),
  // Compilers for open systems reach the environment and the command line with these two verbs.
  'accept environment': FAILURE, 'display environment': FAILURE,
  accept: [], display: [], release: [], allocate: [], free: [], initiate: [], generate: [], terminate: [],
  suppress: [], enable: [], disable: [], send: [], purge: [], exhibit: [], trace: [], service: [],
}));

/** A list that shares its start with the shorter ones, since the parser keeps every one of them. */
export interface Chain<T> {
  previous: Chain<T> | null;
  item: T;
}

/** The piece that opens a statement or continues it, and the statements that follow that piece. */
export interface Limb {
  piece: ShapeToken;
  body: Chain<Construct> | null;
}

export interface Construct {
  /** The kind of statement, in upper case. */
  verb: string;
  limbs: Chain<Limb>;
}

export function itemsOf<T>(chain: Chain<T> | null): T[] {
  const items: T[] = [];
  for (let link = chain; link; link = link.previous) items.push(link.item);
  return items.reverse();
}

/** Whether a statement of this kind can have this exception phrase or END- word. */
export function canTake(kind: string, word: string): boolean {
  return EXCEPTIONS.get(kind)?.includes(word) || word === `END-${kind.split(' ')[0]?.toUpperCase()}`;
}

function isOpen({ limbs: { item } }: Construct): boolean {
  return item.piece.type !== 'simple' && item.piece.type !== 'end';
}

function takes({ verb, limbs }: Construct, word: string): boolean {
  const latest = limbs.item.piece.text;
  if (word === 'ELSE') return verb === 'IF' && latest !== 'ELSE';
  if (word === 'WHEN') return (verb === 'EVALUATE' && latest !== 'OTHER') || verb === 'SEARCH';
  if (word === 'OTHER') return verb === 'EVALUATE' && latest !== 'OTHER';
  if (word === `END-${verb}`) return true;
  if (verb === 'SEARCH') return word === 'AT END' && limbs.previous === null;
  return canTake(verb.toLowerCase(), word) && !itemsOf(limbs).some(({ piece }) => piece.text === word);
}

/** Whether a statement that is open at the end of this one takes the word first. */
function isTakenInside(construct: Construct, word: string): boolean {
  for (
    let inner = construct.limbs.item.body?.item;
    inner && isOpen(inner);
    inner = inner.limbs.item.body?.item
  )
    if (takes(inner, word)) return true;
  return false;
}

export function opened([piece]: [ShapeToken]): Construct {
  return { verb: piece.text, limbs: { previous: null, item: { piece, body: null } } };
}

export function continued<Reject>(
  [part, piece]: [Construct | [Construct], ShapeToken],
  _location: number,
  reject: Reject,
): Construct | Reject {
  const construct = Array.isArray(part) ? part[0] : part;
  if (!takes(construct, piece.text) || isTakenInside(construct, piece.text)) return reject;
  return { verb: construct.verb, limbs: { previous: construct.limbs, item: { piece, body: null } } };
}

export function filled([{ verb, limbs }, body]: [Construct, Chain<Construct> | null]): Construct {
  return { verb, limbs: { previous: limbs.previous, item: { piece: limbs.item.piece, body } } };
}

export function appended([previous, item]: [Chain<Construct> | null, Construct]): Chain<Construct> {
  return { previous, item };
}
