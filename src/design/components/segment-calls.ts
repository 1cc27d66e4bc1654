import {
  create,
  groupBy,
  sortedBy,
  type Component,
  type Position,
  type Scope,
  type Segment,
  type SegmentCall,
} from '../model/index.js';
import type { Owned } from '../macros/macros.js';
import { targetOf } from '../options/options.js';

export const CATEGORIES: readonly string[] = ['', 'R', 'Z'];

/** The error message file, and its key. */
export const ERROR_SEGMENT = 'EM00';
export const ERROR_KEY = 'ERKEY';

export type Side = 'screen' | 'client' | 'server';

/** What an organization means. The same letter can differ between a Screen and a Server. */
export type Storage = 'view' | 'call' | 'sql' | 'indexed' | 'table' | 'hierarchical' | 'described';

const COMMON = { V: 'indexed', G: 'table', H: 'sql', W: 'described', X: 'call' } as const;

// prettier-ignore
export const ORGANIZATIONS: Readonly<Record<Side, Readonly<Record<string, Storage>>>> = {
  client: COMMON,
  server: { ...COMMON, D: 'hierarchical', A: 'described', S: 'view', 2: 'call' },
  screen: {
    ...COMMON, D: 'hierarchical', 7: 'described', A: 'described', T: 'described', U: 'described', Y: 'indexed',
    2: 'sql', 4: 'sql', C: 'sql', I: 'sql', M: 'sql', N: 'sql', O: 'sql', P: 'sql', Q: 'sql', R: 'sql', S: 'sql',
  },
};

export type CallLine = Owned<SegmentCall>;

/** The -CS lines of one Segment in one category. */
export interface SegmentUse {
  /** The Segment's code in the program. */
  code: string;
  category: string;
  /** Line 00, or the first line when there is none. */
  head: CallLine;
  /** In the order of their numbers. */
  lines: CallLine[];
  /** The lines that name a key Data Element, and that this use reads by. */
  keys: CallLine[];
  organization: string;
  /** Undefined when the organization is blank or unknown. */
  storage: Storage | undefined;
  /** '' when the Segment is not used there, also for N. */
  reception: string;
  display: string;
  limitation: string;
  /** The code of the previous Segment or Logical View, or ''. */
  previous: string;
  /** Undefined when the design lacks it. */
  segment: Segment | undefined;
}

export function sideOf(component: Component): Side {
  const target = targetOf(component);
  return target === 'screen' || target === 'client' ? target : 'server';
}

export function isFirstLine(line: SegmentCall): boolean {
  return /^0*$/.test(line.number);
}

export function isUsed(use: string): boolean {
  return use !== '' && use !== 'N';
}

/** The Block of an SQL access. Older designs follow its code with a blank and T or V. */
export function blockCodeOf(line: { externalName: string }): string {
  return line.externalName.split(' ')[0] ?? '';
}

/** On an indexed file, subschema 2 marks a secondary key, and 3 one with duplicates. */
export function isSecondaryKey(line: SegmentCall): boolean {
  return line.key !== '' && (line.subschema === '2' || line.subschema === '3');
}

/** C and E keep a key constant along a list. R, the large read, lets it run. */
export function isConstantKey(line: SegmentCall): boolean {
  return line.controlBreak === 'C' || line.controlBreak === 'E';
}

/** A line 00 with no use only declares the primary key of a file that is read by its secondary key. */
function keysOf(lines: CallLine[], head: CallLine, storage: Storage | undefined): CallLine[] {
  const keys = lines.filter(({ key }) => key !== '');
  const secondary = storage === 'indexed' ? keys.findIndex(isSecondaryKey) : -1;
  if (secondary <= 0) return keys;
  return isUsed(head.reception) || isUsed(head.display) ? keys.slice(0, secondary) : keys.slice(secondary);
}

/** The record of an error message file that the design does not describe. */
export function standardErrorSegment(at: Position): Segment {
  const lines = Object.entries({ [ERROR_KEY]: 'X(16)', ERMSG: 'X(72)' }).map(([element, format], index) =>
    create.segmentLine(at, { number: `0${index + 1}0`, element, format, usage: 'D' }),
  );
  return create.segment(at, { code: ERROR_SEGMENT, lines });
}

/** Resolves the lines of one Segment in one category. */
export function segmentUse(written: readonly CallLine[], side: Side, scope: Scope): SegmentUse {
  const lines = sortedBy(written, ({ number }) => number.padStart(2, '0'));
  const head = lines[0] as CallLine;
  const first = (field: 'reception' | 'display' | 'limitation' | 'previous'): string =>
    lines.map((line) => line[field]).find(isUsed) ?? '';
  const storage = ORGANIZATIONS[side][head.organization];
  const standard = head.segment === ERROR_SEGMENT && (storage === 'indexed' || storage === 'described');
  return {
    code: head.segment,
    category: head.category,
    head,
    lines,
    keys: keysOf(lines, head, storage),
    organization: head.organization,
    storage,
    reception: first('reception'),
    display: first('display'),
    limitation: first('limitation'),
    previous: first('previous'),
    segment:
      scope.find('segments', head.repositorySegment || head.segment) ??
      (standard ? standardErrorSegment(head.at) : undefined),
  };
}

/** Each Segment is followed by those that name it as previous, alphabetically. Members of a cycle come last. */
function inAccessOrder(uses: readonly SegmentUse[]): SegmentUse[] {
  const sorted = sortedBy(uses, ({ code }) => code);
  const codes = new Set(sorted.map(({ code }) => code));
  const followers = groupBy(sorted, ({ previous }) => previous);
  const ordered = new Set<SegmentUse>();
  const pending = [...sorted.filter(({ previous }) => !codes.has(previous)), ...sorted].reverse();
  for (let use = pending.pop(); use; use = pending.pop()) {
    if (ordered.has(use)) continue;
    ordered.add(use);
    pending.push(...(followers.get(use.code) ?? []).toReversed());
  }
  return [...ordered];
}

/** The -CS lines in force, by category and in access order. The Dialog's count for the Segments that the component does not call. */
export function resolveSegmentCalls(component: Component, scope: Scope): SegmentUse[] {
  const own = new Set(component.segmentCalls.map(({ segment }) => segment));
  const dialog = scope.dialogOf(component);
  const lines = [
    ...component.segmentCalls.map((line) => ({ ...line, owner: component.code })),
    ...(dialog?.segmentCalls ?? [])
      .filter(({ segment }) => !own.has(segment))
      .map((line) => ({ ...line, owner: component.code.slice(0, 2) })),
  ];
  const uses = [...groupBy(lines, ({ category, segment }) => category.padEnd(1) + segment).values()].map(
    (group) => segmentUse(group, sideOf(component), scope),
  );
  return sortedBy([...groupBy(uses, ({ category }) => category)], ([category]) => category).flatMap(
    ([, group]) => inAccessOrder(group),
  );
}

/** The use that comes before this one: in its category, or a Logical View in any. */
export function previousUse(use: SegmentUse, all: readonly SegmentUse[]): SegmentUse | undefined {
  const candidates = all.filter(({ code }) => code === use.previous);
  return (
    candidates.find(({ category }) => category === use.category) ??
    candidates.find(({ storage }) => storage === 'view' || storage === 'call')
  );
}

/** The previous Segments of a use, the nearest first, up to its Logical View. A cycle is cut where it closes. */
export function ancestorsOf(use: SegmentUse, all: readonly SegmentUse[]): SegmentUse[] {
  const chain = new Set([use]);
  for (let next = previousUse(use, all); next && !chain.has(next); next = previousUse(next, all))
    chain.add(next);
  return [...chain].slice(1);
}
