import {
  groupBy,
  type Component,
  type Repository,
  type Scope,
  type Segment,
  type SegmentCall,
} from '../design/model/index.js';
import { targetOf } from '../design/options/options.js';
import {
  ERROR_SEGMENT,
  ORGANIZATIONS,
  isFirstLine,
  sideOf,
  type Side,
  type Storage,
} from '../design/components/segment-calls.js';
import { shared } from './rule.js';

export const COMPONENT_TYPES: readonly string[] = [
  '',
  'C',
  'S',
  'IT',
  'E',
  'SI',
  'ST',
  'MC',
  'MS',
  'MV',
  'FM',
];

/** The -CS lines of one Segment in one category, sound or not. */
export interface Access {
  component: Component;
  scope: Scope;
  side: Side;
  /** The Segment's code in the component. */
  code: string;
  category: string;
  lines: SegmentCall[];
  /** Line 00, or the first line when there is none. */
  head: SegmentCall;
  /** Undefined when the organization is blank or wrong: rules that depend on it then keep quiet. */
  storage: Storage | undefined;
  /** The line that names the previous Segment, if any does. */
  link: SegmentCall | undefined;
  segment: Segment | undefined;
}

export interface ComponentAccesses {
  component: Component;
  accesses: Access[];
  /** Its own accesses and its Dialog's, by Segment code. */
  byCode: ReadonlyMap<string, Access[]>;
}

export function isDialog(component: Component): boolean {
  return component.code.length <= 2;
}

export function isView(segment: { code: string }, scope: Scope): boolean {
  return scope.find('dataStructures', segment.code.slice(0, 2))?.type === 'V';
}

/** A blank type means a Screen, which cannot serve a Logical View or belong to a Dialog of monitors. */
export function lacksType(component: Component, scope: Scope): boolean {
  const dialog = component.type === '' ? scope.dialogOf(component) : undefined;
  if (!dialog || sideOf(dialog) !== 'server') return false;
  const servesView = ({ organization, segment, repositorySegment }: SegmentCall): boolean =>
    organization === 'S' && isView({ code: repositorySegment || segment }, scope);
  return targetOf(dialog) === 'monitor' || component.segmentCalls.some(servesView);
}

/** The rules that depend on the kind of a component keep quiet when its type is wrong. */
export function hasSoundType(component: Component, repository: Repository): boolean {
  return (
    COMPONENT_TYPES.includes(component.type) && !lacksType(component, repository.scope(component.library))
  );
}

function storageOf({ segment, organization }: SegmentCall, side: Side): Storage | undefined {
  const refused = side === 'server' && segment === ERROR_SEGMENT && !['V', 'W', 'H'].includes(organization);
  return refused ? undefined : ORGANIZATIONS[side][organization];
}

function accessesOf(component: Component, scope: Scope): Access[] {
  const side = sideOf(component);
  return [...groupBy(component.segmentCalls, (line) => line.category.padEnd(1) + line.segment).values()].map(
    (lines) => {
      const head = lines.find(isFirstLine) ?? lines[0];
      return {
        component,
        scope,
        side,
        code: head.segment,
        category: head.category,
        lines,
        head,
        storage: storageOf(head, side),
        link: head.previous ? head : lines.find((line) => line.previous),
        segment: scope.find('segments', head.repositorySegment || head.segment),
      };
    },
  );
}

/** Every Dialog and component whose type is known, with its -CS lines. */
export const components = shared((repository): ComponentAccesses[] => {
  const own = new Map(
    repository.design.components
      .filter((component) => hasSoundType(component, repository))
      .map((component) => [component, accessesOf(component, repository.scope(component.library))]),
  );
  return [...own].map(([component, accesses]) => {
    const dialog = repository.scope(component.library).dialogOf(component);
    const inherited = (dialog && own.get(dialog)) ?? [];
    return { component, accesses, byCode: groupBy([...accesses, ...inherited], ({ code }) => code) };
  });
});

export const allAccesses = shared((repository) => components(repository).flatMap(({ accesses }) => accesses));

/** The access that comes before this one: in its category, or a Logical View in any. */
export function previousOf(access: Access, { byCode }: ComponentAccesses): Access | undefined {
  const candidates = byCode.get(access.link?.previous ?? '') ?? [];
  return (
    candidates.find(({ category }) => category === access.category) ??
    candidates.find(({ storage }) => storage === 'view' || storage === 'call')
  );
}

/** The Logical View at the top of a Segment's chain of previous Segments. */
export function viewOf(access: Access, all: ComponentAccesses): Access | undefined {
  const met = new Set<Access>();
  let current: Access | undefined = access;
  while (current && current.storage !== 'view' && !met.has(current)) {
    met.add(current);
    current = previousOf(current, all);
  }
  return current?.storage === 'view' ? current : undefined;
}

export function takesNoPrevious({ side, storage, code }: Access): boolean {
  return storage === 'view' || (side === 'server' && code === ERROR_SEGMENT);
}

export function isMisusedErrorSegment({ side, code, component }: Access): boolean {
  return side === 'server' && code === ERROR_SEGMENT && component.type !== 'E' && !isDialog(component);
}

/** Why the description type of a Segment is wrong. A Screen gives the kind of SQL object in the same field. */
export function descriptionProblem({ head, side, storage }: Access): string | undefined {
  const type = head.descriptionType;
  if (type === '' || type === '1' || (side === 'screen' && storage === 'sql')) return undefined;
  if (type !== '2' && type !== 'E') return 'which does not exist. Use 1, 2, E or blank';
  if (!storage || side === 'screen' || storage === 'indexed') return undefined;
  if (type === '2') return `which is for organization V only. Use 1 or blank`;
  return ['table', 'described'].includes(storage)
    ? undefined
    : `but organization ${head.organization} always has type 1. Use 1 or blank`;
}
