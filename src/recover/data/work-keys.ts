import { compareEbcdic, type CodeEntity, type WorkLine } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { keysBetween, nextCode, nextPart } from '../numbers.js';

export interface KeyedWork {
  line: WorkLine;
  keyed: boolean;
  macro: string | undefined;
}

/** A Data Structure that stands among the -W lines. It follows the lines of its own placement. */
export interface PlacedArea {
  placement: string;
}

const keyOf = ({ placement, number }: WorkLine): string => placement.padEnd(2) + number;

/** A tag that repeats makes a part. One that is out of order is no key: the line was moved by hand. */
function checkOrder(
  context: RecoveryContext,
  items: readonly (KeyedWork | PlacedArea)[],
): (KeyedWork | PlacedArea)[] {
  const keyed = items.filter((item): item is KeyedWork => 'line' in item && item.keyed);
  const dropped = new Set<KeyedWork | PlacedArea>();
  let previous: WorkLine | undefined;
  keyed.forEach((item, rank) => {
    const order = previous ? compareEbcdic(keyOf(item.line), keyOf(previous)) : 1;
    const following = keyed[rank + 1]?.line;
    const ahead =
      following &&
      compareEbcdic(keyOf(item.line), keyOf(following)) > 0 &&
      (!previous || compareEbcdic(keyOf(following), keyOf(previous)) > 0);
    if (order < 0 || ahead) {
      item.keyed = false;
      if (!context.admitsEdit(context.lines.findIndex(({ number }) => number === item.line.at.line)))
        dropped.add(item);
      return;
    }
    if (order === 0) item.line.part = nextPart(previous?.part ?? '');
    previous = item.line;
  });
  return items.filter((item) => !dropped.has(item));
}

/**
 * Gives keys to the lines that have none, so that all sort as they stand, and adds the lines to the entity or to
 * its Macros. `usual` is the placement to take when no neighbour suggests one.
 */
export function addWork(
  context: RecoveryContext,
  entity: CodeEntity,
  found: readonly (KeyedWork | PlacedArea)[],
  usual: string,
  accepts: (placement: string) => boolean = () => true,
): void {
  const items = checkOrder(context, found);
  for (let start = 0; start < items.length; start++) {
    let end = start;
    const isLoose = (item: KeyedWork | PlacedArea | undefined): item is KeyedWork =>
      item !== undefined && 'line' in item && !item.keyed;
    while (isLoose(items[end])) end++;
    if (end === start) continue;
    const [before, after] = [items[start - 1], items[end]];
    const previous = before && 'line' in before ? before.line : undefined;
    const next = after && 'line' in after ? after.line : undefined;
    const behindArea = before && 'placement' in before ? nextCode(before.placement, accepts) : undefined;
    const placement =
      previous?.placement ??
      next?.placement ??
      (after && 'placement' in after ? after.placement : (behindArea ?? usual));
    const keys = keysBetween(previous, next?.placement === placement ? next.number : undefined, end - start);
    (items.slice(start, end) as KeyedWork[]).forEach(({ line }, rank) =>
      Object.assign(line, { placement }, keys[rank]),
    );
    start = end;
  }
  for (const item of items)
    if ('line' in item) context.holderOf(entity, item.macro, item.line.at).work.push(item.line);
}
