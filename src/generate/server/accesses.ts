import { create, type Component } from '../../design/model/index.js';
import type { LayoutItem } from '../../design/data/layout.js';
import { platformOf } from '../../design/options/options.js';
import {
  ERROR_SEGMENT,
  ancestorsOf,
  previousUse,
  resolveSegmentCalls,
  type SegmentUse,
} from '../../design/components/segment-calls.js';
import {
  calledInterface,
  declaredViews,
  interfaceOf,
  servedViews,
  viewCalls,
  type CalledView,
  type ServerInterface,
} from '../../design/components/server-interface.js';
import {
  CATEGORY_LETTERS,
  viewLayout,
  viewLength,
  type CategoryLetter,
} from '../../design/components/views.js';
import type { PhysicalAccesses, SegmentField } from '../access/index.js';
import { cannotGenerate, type Source } from '../emit.js';
import type { Generation } from '../types.js';
import { CICS_AREA, callerNames, inHand, ownNames, type AreaNames } from '../names/server-area.js';
import { NO_VIEW } from '../names/server.js';
import { UPDATES } from '../names/access.js';
import { variablesOnDemand, type Variables } from './variables.js';

/** The action codes that each Reception value allows: C create, M modify, A delete. */
const ACTIONS: Readonly<Record<string, string>> = { C: 'C', M: 'M', X: 'CM', S: 'A', T: 'CMA' };

/** What is left of a Reception value on a Segment that follows another, and so is never deleted. */
const DEPENDENT_RECEPTION: Readonly<Record<string, string>> = { T: 'X', S: 'L' };

export interface Callee {
  server: ServerInterface;
  view: CalledView;
  names: AreaNames;
}

export interface KeyMove {
  from: string;
  to: string;
  line: Source;
}

/** A Segment, or a View of another component, as one View uses it. */
export interface Access {
  use: SegmentUse;
  code: string;
  view: CalledView;
  /** The category of its -CS lines. */
  letter: CategoryLetter;
  /** The category of the View in which it runs: the top one when the View has no rows. */
  category: CategoryLetter;
  /** The previous Segment. */
  parent: Access | undefined;
  fields: readonly SegmentField[];
  keys: KeyMove[];
  /** The action codes that update it. */
  actions: string;
  /** Whether the generator writes its reads and updates. */
  automatic: boolean;
  callee: Callee | undefined;
}

/** What the parts of the Server skeleton share. */
export interface Server {
  generation: Generation<Component>;
  platform: string | undefined;
  names: AreaNames;
  contract: ServerInterface;
  /** Never empty. */
  views: CalledView[];
  physical: PhysicalAccesses;
  /** In access order. */
  accesses: Access[];
  variables: Variables;
}

/** The -CS lines in force, with what their place in the component changes. */
export function serverUses({ entity, scope }: Generation<Component>): SegmentUse[] {
  const served = new Set(viewCalls(entity, scope).map(({ segment }) => segment));
  const all = resolveSegmentCalls(entity, scope).filter(
    ({ storage, code }) => storage !== 'view' || served.has(code),
  );
  return all.map((use) => {
    if (entity.type === 'E' && use.code === ERROR_SEGMENT) return { ...use, display: 'A' };
    const previous = previousUse(use, all)?.storage;
    const dependent = use.storage !== 'call' && previous !== undefined && previous !== 'view';
    return dependent ? { ...use, reception: DEPENDENT_RECEPTION[use.reception] ?? use.reception } : use;
  });
}

export function flatten(items: readonly LayoutItem[]): LayoutItem[] {
  return items.flatMap((item) => [item, ...flatten(item.children)]);
}

/** The items of a View under their `1-` names. */
export function viewFields(
  view: CalledView,
  categories: readonly CategoryLetter[] = CATEGORY_LETTERS,
): SegmentField[] {
  return flatten(categories.flatMap((category) => view.items[category]))
    .filter(({ name }) => name !== 'FILLER')
    .map((item) => ({ element: item.name, name: inHand(`${view.name}-${item.name}`), item }));
}

function calleeOf(
  generation: Generation<Component>,
  { head, segment, code }: SegmentUse,
): Callee | undefined {
  const { entity, scope } = generation;
  const server = calledInterface(head.externalName, entity, scope);
  const refuse = (subject: string, message: string): undefined =>
    void cannotGenerate(generation, head.at, subject, message);
  if (!server)
    return refuse(head.externalName, `Server ${head.externalName || '(blank)'} is not in the design.`);
  if (!segment) return refuse(code, `Logical View ${head.repositorySegment || code} is not in the design.`);
  const view = { ...viewLayout(segment, scope), name: code, call: head };
  if (viewLength(view) > server.data || view.rows > server.rows)
    return refuse(code, `Server ${server.code} does not serve Logical View ${segment.code}.`);
  return { server, view, names: callerNames(code) };
}

/** A key with no source takes the View's field of the same code, or those of its members. */
function keysOf(
  use: SegmentUse,
  view: CalledView,
  fields: readonly SegmentField[],
  given: KeyMove[],
): KeyMove[] {
  const sources = new Map(viewFields(view).map(({ element, name }) => [element, name]));
  const names = new Map(fields.map(({ item, name }) => [item, name]));
  const sourced = new Set(use.lines.filter(({ keySource }) => keySource).map(({ key }) => key));
  const defaults = (item: LayoutItem, line: Source): KeyMove[] => {
    const [from, to] = [sources.get(item.name), names.get(item)];
    if (sourced.has(item.name) || item.line.occurs > 0 || item.redefines) return [];
    const partly = flatten(item.children).some(({ name }) => sourced.has(name));
    return from && to && !partly
      ? [{ from, to, line }]
      : item.children.flatMap((child) => defaults(child, line));
  };
  const implied = use.keys.flatMap((line) => {
    const field = fields.find(({ element }) => element === line.key);
    return field ? defaults(field.item, line) : [];
  });
  const written = given.filter(({ from }) => from);
  // A group key is cleared before its members are loaded.
  const clearing = written.filter(({ to }) =>
    fields.some(({ name, element }) => name === to && !sourced.has(element)),
  );
  const moves = [...clearing, ...implied, ...written.filter((move) => !clearing.includes(move))];
  return moves.filter((move, index) => moves.findLastIndex(({ to }) => to === move.to) === index);
}

function accessOf(server: Server, use: SegmentUse, uses: readonly SegmentUse[]): Access | undefined {
  const { generation, physical, views } = server;
  const ancestors = ancestorsOf(use, uses);
  const view = views.find(({ name }) => name === ancestors.at(-1)?.code) ?? (views[0] as CalledView);
  const callee = use.storage === 'call' ? calleeOf(generation, use) : undefined;
  if (use.storage === 'call' && !callee) return undefined;
  const fields = callee ? viewFields(callee.view) : physical.fields(use.code);
  const given = callee
    ? use.keys.map((line) => ({ from: line.keySource, to: inHand(`${use.code}-${line.key}`), line }))
    : physical.keyMoves(use);
  const letter = use.category === 'R' || use.category === 'Z' ? use.category : 'A';
  const calledActions = ['M', 'T'].includes(use.reception) ? 'CMA' : '';
  return {
    use,
    code: use.code,
    view,
    letter,
    category: letter === 'R' && view.rows === 0 ? 'A' : letter,
    parent: server.accesses.find((other) => other.use === ancestors[0]),
    fields,
    keys: keysOf(use, view, fields, given),
    actions: callee ? calledActions : (ACTIONS[use.reception] ?? ''),
    automatic:
      use.limitation === '' &&
      (callee !== undefined ||
        ['R' as const, ...(UPDATES[use.reception] ?? [])].every((entry) => physical.has(use.code, entry))),
    callee,
  };
}

export function describeServer(
  generation: Generation<Component>,
  uses: readonly SegmentUse[],
  physical: PhysicalAccesses,
): Server {
  const { entity, scope, settings } = generation;
  const platform = platformOf(entity, scope);
  const views = servedViews(entity, scope);
  for (const { segment, repositorySegment, at } of viewCalls(entity, scope)) {
    if (!views.some(({ name }) => name === segment))
      cannotGenerate(
        generation,
        at,
        segment,
        `Logical View ${repositorySegment || segment} is not in the design.`,
      );
  }
  const [declared] = declaredViews(entity, scope);
  if (declared && viewCalls(entity, scope).length === 0 && entity.type === 'S')
    cannotGenerate(
      generation,
      declared.at,
      declared.segment,
      `${declared.segment} is the View of a Server call, so ${entity.code} serves no View. To serve it too, give the call another Segment code.`,
    );
  if (views.length === 0) {
    const layout = viewLayout(create.segment(entity.at, { code: NO_VIEW }), scope);
    views.push({ ...layout, name: NO_VIEW, call: create.segmentCall(entity.at) });
  }
  const server: Server = {
    generation,
    platform,
    names: platform === 'CICS' ? ownNames(settings, CICS_AREA) : ownNames(settings),
    contract: interfaceOf(entity, scope),
    views,
    physical,
    accesses: [],
    variables: variablesOnDemand(generation),
  };
  for (const use of uses) {
    const buffer = use.organization === 'W' && use.head.owner !== entity.code && use.code !== ERROR_SEGMENT;
    const access = use.storage && use.storage !== 'view' && !buffer ? accessOf(server, use, uses) : undefined;
    if (access) server.accesses.push(access);
  }
  return server;
}

export function accessesOf({ accesses }: Server, view: CalledView, category: CategoryLetter): Access[] {
  return accesses.filter((access) => access.view === view && access.category === category);
}
