/** The key lines of a Segment or a call, from the moves that load its keys. */
import { statementsIn, type Statement } from '../../../syntax/cobol/index.js';
import { inHand } from '../../../generate/names/server-area.js';
import type { Segment, SegmentLine } from '../../../design/model/index.js';
import { loadedElement, type SourcedKey } from '../../access/call-lines.js';
import type { KeyLine } from '../../access/index.js';
import { ofKind } from '../../access/statements.js';
import type { RecoveryContext } from '../../context.js';
import { writtenText } from '../../text.js';
import { endOfItem } from '../view-lines.js';
import type { FoundView } from './views.js';

export interface Load {
  /** The sending operand as it is written. */
  from: string;
  to: string;
  /** An ELSE makes a blank number zero. A key has one, and a field that is only sent along has not. */
  defaulted: boolean;
}

/** The moves of some outermost statements, each alone or under a test for NUMERIC or a loop over occurrences. */
export function loadsIn(context: RecoveryContext, statements: readonly Statement[]): Load[] {
  return statements.flatMap((statement) => {
    if (statement.kind === 'if' && statement.condition.kind !== 'class') return [];
    const [move] = ofKind(statementsIn([statement]), 'move');
    const defaulted = statement.kind === 'if' && statement.else !== undefined;
    return move
      ? { from: writtenText(context, move, move.source), to: move.targets[0]?.name ?? '', defaulted }
      : [];
  });
}

/** The Data Elements under a group of a Segment or of its common part. */
function membersOf(parts: readonly Segment[], element: string): string[] {
  return parts.flatMap(({ lines }) => {
    const index = lines.findIndex((line) => line.element === element);
    return index < 0 ? [] : lines.slice(index + 1, endOfItem(lines, index)).map((line) => line.element);
  });
}

const hasField = (view: FoundView | undefined, element: string): boolean =>
  view?.segment.lines.some((line: SegmentLine) => line.element === element) ?? false;

/** With no key on its -CS lines, a table goes by its sort key, and nothing is loaded. */
function markSortKey(segment: Segment | undefined, keys: readonly KeyLine[]): void {
  for (const [rank, { key }] of keys.entries()) {
    const line = segment?.lines.find(({ element }) => element === key);
    if (line) line.key = String.fromCharCode('A'.charCodeAt(0) + rank);
  }
}

export interface KeyRequest {
  code: string;
  organization: string;
  view: FoundView | undefined;
  /** Undefined when no step shows them. */
  loads: readonly Load[] | undefined;
}

/**
 * Gives the keys of the physical accesses their sources. The generator clears a group key first, then loads the keys
 * that have no source from the View's fields of the same code, then the others in the order of their lines.
 */
export function sourcedKeys(
  context: RecoveryContext,
  { code, organization, view, loads }: KeyRequest,
  shown: KeyLine[],
): SourcedKey[] {
  const parts = [code, `${code.slice(0, 2)}00`].flatMap((part) => context.builder.segment(part) ?? []);
  const sources = new Map((loads ?? []).map(({ from, to }) => [loadedElement(code, to), from]));
  sources.delete('');
  const isDefault = (key: string): boolean => sources.get(key) === inHand(`${view?.name}-${key}`);
  const relational = organization === 'H';
  if (relational && loads?.length === 0 && shown.some(({ key }) => hasField(view, key))) {
    markSortKey(parts[0], shown);
    return [];
  }
  const loaded = [...sources.keys()];
  const [first = ''] = shown.map(({ key }) => key);
  const members = relational ? [] : membersOf(parts, first);
  const cleared = members.length > 0 && sources.get(first) === 'LOW-VALUE' && loaded[0] === first;
  if (cleared) sources.delete(first);
  // The members of a group key that is not cleared have no lines of their own.
  const implied = !cleared && !sources.has(first) && shown.length === 1 ? members.filter(isDefault) : [];
  // In SQL, a group that is loaded whole stands for its columns.
  const lineOf = (key: string): string =>
    (relational && loaded.find((group) => membersOf(parts, group).includes(key))) || key;
  let keys = [...new Set([...shown.map(({ key }) => lineOf(key)), ...sources.keys()])].filter(
    (key) => !implied.includes(key),
  );
  if (members.length > 0 || organization === 'G') {
    const order = [...(members.length > 0 ? [first] : []), ...loaded];
    const moved = [...new Set([...order.filter((key) => keys.includes(key)), ...keys])];
    // The control breaks are saved in the order of their lines, which the moves may not follow.
    const breaks = shown.filter(({ controlBreak }) => controlBreak).map(({ key }) => key);
    if (moved.filter((key) => breaks.includes(key)).join() === breaks.join()) keys = moved;
  }
  if (cleared && keys.length === 1) sources.set(first, 'LOW-VALUE');
  const isOrdered = (): boolean =>
    keys.filter((key) => sources.has(key)).join() ===
    [...sources.keys()].filter((key) => keys.includes(key)).join();
  for (const key of loaded.filter((one) => sources.has(one))) {
    if (isOrdered() || !isDefault(key)) break;
    sources.delete(key);
  }
  return keys.map((key) => ({
    ...shown.find((line) => lineOf(line.key) === key),
    key,
    keySource: sources.get(key) ?? '',
  }));
}
