import type { DataEntry } from '../../syntax/cobol/index.js';
import { COMPOSED_KEY, LIST_OPERATIONS, breakRecord } from '../../generate/names/access.js';
import { byteLength } from '../../design/data/pictures.js';
import { elementOfName } from '../../design/data/selection.js';
import type { RecoveryContext } from '../context.js';
import { commonPart } from './descriptions.js';
import type { KeyLine } from './types.js';

function lengthOf({ picture, usage, children, occurs }: DataEntry): number {
  const own =
    picture || children.length === 0
      ? byteLength(picture, usage)
      : children.reduce((sum, child) => sum + (child.redefines ? 0 : lengthOf(child)), 0);
  return own * Math.max(1, occurs);
}

/** The outermost items of a record that lie within some bytes. */
function itemsWithin(items: readonly DataEntry[], from: number, length: number, start = 0): DataEntry[] {
  let offset = start;
  return items
    .filter(({ redefines }) => !redefines)
    .flatMap((item) => {
      const first = offset;
      offset += lengthOf(item);
      const inside = first >= from && offset <= from + length && item.level >= 10 && item.name !== 'FILLER';
      return inside ? item : itemsWithin(item.children, from, length, first);
    });
}

/**
 * The Data Elements at a place of a Segment's record. The common part stands as a filler in the others. When a key is
 * known to start with a member of the first group, that group gives way to its members.
 */
export function elementsAt(
  context: RecoveryContext,
  code: string,
  offset: number,
  length: number,
  start = '',
): string[] {
  const records = [commonPart(context, code), context.entry(code)];
  let items = [...new Set(records.flatMap((record) => itemsWithin(record?.children ?? [], offset, length)))];
  const opensWith = (item: DataEntry | undefined): boolean =>
    item !== undefined && (elementOfName(item.name) === start || opensWith(item.children[0]));
  while (opensWith(items[0]?.children[0]))
    items = [...(items[0]?.children ?? []).filter(({ redefines }) => !redefines), ...items.slice(1)];
  return items.map(({ name }) => elementOfName(name));
}

/** The Data Elements of a key: its own, or those that a composed key lies over. */
export function keyElements(context: RecoveryContext, code: string, name: string): string[] {
  const key = name.startsWith(COMPOSED_KEY) ? context.entry(name) : undefined;
  const record = key && context.program.entries.find(({ children }) => children.includes(key));
  if (!key || !record) return name ? [elementOfName(name)] : [];
  const [first] = record.children;
  return elementsAt(
    context,
    code,
    first && first !== key ? lengthOf(first) : 0,
    lengthOf(key),
    elementOfName(name),
  );
}

/** Key lines for some Data Elements. A list also gets the members that P saves as control breaks. */
export function keyLines(
  context: RecoveryContext,
  code: string,
  elements: readonly string[],
  operation: string,
): KeyLine[] {
  const isList = LIST_OPERATIONS.some((access) => access === operation);
  const saved = ((isList && context.entry(breakRecord(code))?.children) || []).map(({ name }) =>
    elementOfName(name),
  );
  return [...new Set([...elements, ...saved])].map((key) => ({
    key,
    controlBreak: saved.includes(key) ? 'C' : '',
  }));
}

/** The same lines, with more fields on the first. */
export const marked = ([first, ...others]: KeyLine[], more: Partial<KeyLine>): KeyLine[] =>
  first ? [{ ...first, ...more }, ...others] : [];
