/** The -CS lines of one use of a stored Segment. */
import { SUBSYSTEM, UPDATES, tableField } from '../../generate/names/access.js';
import { digits } from '../../generate/parts.js';
import { create, type Position, type SegmentCall } from '../../design/model/index.js';
import type { FoundStorage, FoundUse, KeyLine } from './types.js';

export type SourcedKey = KeyLine & { keySource: string };

/** The Reception value that allows just these entries, or else the least that allows them all; '' for no update. */
export function receptionFor(operations: readonly string[]): string {
  const writes = ['W', 'RW', 'D'].filter((operation) => operations.includes(operation));
  const [reception = 'T'] =
    Object.entries(UPDATES).find(([, all]) => writes.every((one) => all.some((other) => other === one))) ??
    [];
  return writes.length > 0 ? reception : '';
}

/** The key that a move loads, if it is a field of the Segment or of its common part; else ''. */
export function loadedElement(code: string, target: string): string {
  if (target === tableField(code, SUBSYSTEM)) return SUBSYSTEM;
  const ours = [code, `${code.slice(0, 2)}00`].some((segment) => target.startsWith(`${segment}-`));
  return ours && target.length <= 11 ? target.slice(5) : '';
}

/** The keys that the accesses show, in the order of the moves that load them and with any other field that is loaded. */
function loadedKeys(
  keys: KeyLine[],
  moves: FoundUse['moves'] = [],
  code: string,
  { organization }: FoundStorage,
): SourcedKey[] {
  const sources = new Map(moves.map(({ from, to }) => [loadedElement(code, to), from]));
  sources.delete('');
  const known = keys.map(({ key }) => key);
  const covered = known.every((key) => sources.has(key));
  const inMoveOrder =
    organization === 'H' || organization === 'G' || sources.keys().next().value === known[0];
  const names = covered && inMoveOrder ? [...sources.keys()] : [...new Set([...known, ...sources.keys()])];
  return names.map((key) => ({
    key,
    ...keys.find((line) => line.key === key),
    keySource: sources.get(key) ?? '',
  }));
}

/** The entry of function 80 that goes by the keys of a use. */
function decisiveEntry(
  { category, reception, display, givesList }: FoundUse,
  operations: ReadonlySet<string>,
): string {
  if ((category === 'R' || givesList) && operations.has('P')) return 'P';
  if (reception in UPDATES) return 'RU';
  return reception || !display ? 'R' : 'RA';
}

export function callLines(
  at: Position,
  code: string,
  storage: FoundStorage,
  use: FoundUse,
  operations: ReadonlySet<string>,
): SegmentCall[] {
  const { category, reception, display, previous, limitation } = use;
  const shown = storage.keysOf(decisiveEntry(use, operations));
  const keys = use.withSources?.(shown) ?? loadedKeys(shown, use.moves, code, storage);
  const bySecondary = storage.primary !== undefined && Boolean(keys[0]?.subschema);
  const declared = (storage.secondary ?? []).filter(([first]) => first?.key !== keys[0]?.key).flat();
  const all: Partial<SegmentCall>[] = [...(bySecondary ? (storage.primary ?? []) : []), ...keys, ...declared];
  const user = bySecondary ? (storage.primary?.length ?? 0) : 0;
  return (all.length > 0 ? all : [{}]).map((line, rank) =>
    create.segmentCall(at, {
      ...line,
      category,
      segment: code,
      number: digits(rank, 2),
      ...(rank === 0 && {
        organization: storage.organization,
        previous,
        ...storage.fields,
        ...(limitation && { limitation }),
      }),
      ...(rank === user && { reception, display }),
    }),
  );
}
