/** Recovers a Server on repac's own skeleton. Every field value is read from the code that it gives. */
import { isComment } from '../../../syntax/cobol/index.js';
import { ACCESS_LABELS, entryLabel } from '../../../generate/names/access.js';
import { blockCodeOf } from '../../../generate/names/index.js';
import { callerNames, ownNames } from '../../../generate/names/server-area.js';
import {
  DATE_CHECK,
  NO_VIEW,
  SERVER_LABELS,
  isSpecificLabel,
  stepLabel,
} from '../../../generate/names/server.js';
import { digits } from '../../../generate/parts.js';
import { SERVER_OPERATORS, draftServer, type Server } from '../../../generate/server/parts.js';
import {
  create,
  groupBy,
  type Component,
  type SegmentCall,
  type SegmentLine,
} from '../../../design/model/index.js';
import { ERROR_SEGMENT } from '../../../design/components/segment-calls.js';
import { MESSAGE_VIEW, interfaceNote } from '../../../design/components/server-interface.js';
import { elementOfName } from '../../../design/data/selection.js';
import { recoverAccesses, type FoundMethod, type RecoveredAccesses } from '../../access/index.js';
import { performedIn, statementsUnder } from '../../access/statements.js';
import type { RecoveryContext } from '../../context.js';
import { enterOptions } from '../../sql/options.js';
import { SKELETON } from '../../tags.js';
import { range } from '../../text.js';
import type { Recovery } from '../../types.js';
import { ServerCode } from '../code.js';
import { markOwners } from '../owners.js';
import { PROTECTED_MACROS, type Site } from '../sites.js';
import { areaRecords, recoverOwnLines } from '../storage.js';
import { frameOptions, recoverAreaLength, recoverBuffers, variantOf } from './area.js';
import { CodeMap } from './blocks.js';
import { calleeInterface, serverCalls } from './callees.js';
import { markSilentDate, readChecks } from './checks.js';
import { settleLevels } from './levels.js';
import { findPlaces } from './places.js';
import { refineUses } from './refine.js';
import { clearsAbsentFields, observeTransfers, restrictTransfers } from './transfers.js';
import { UseReader, accessCodes, findUses, storedCalls, type Use } from './uses.js';
import { calledView, servedView, viewBlocks, type FoundView } from './views.js';

/** The Views of a Server: the names of their blocks, those that it serves, and those that it calls. */
interface Views {
  blocks: string[];
  served: FoundView[];
  called: FoundView[];
}

function typeOf(map: CodeMap, { blocks, called }: Views, codes: readonly string[]): string {
  const holds = (word: string): boolean =>
    blocks.some((view) => map.statements(stepLabel(view, word)).length > 0);
  // Only type IT passes a request on whatever its operation.
  const relays = blocks.flatMap((view) => called.map(({ name }) => stepLabel(view, name)));
  if (relays.some((label) => map.get(label) && !map.skipOf(label))) return 'IT';
  if (codes.includes(ERROR_SEGMENT)) return 'E';
  if (holds('DCNX')) return 'ST';
  return holds('CCNX') ? 'SI' : 'S';
}

/** The uses that no step shows: a Segment with neither Reception nor Display, or a list that nothing reads. */
function idleUses(
  context: RecoveryContext,
  map: CodeMap,
  views: Views,
  codes: readonly string[],
  shown: readonly Use[],
  sites: readonly Site[],
): Use[] {
  const specific = context.program.paragraphs.filter(({ name }) => isSpecificLabel(name));
  const performed = new Set(performedIn(statementsUnder(specific)));
  return codes.flatMap((code) => {
    const own = shown.filter((use) => use.code === code);
    const listing = ['P', 'RN', 'CL'].map((entry) => entryLabel(code, entry));
    const asked =
      sites.some(({ segment }) => segment === code) ||
      listing.some((label) => performed.has(label) || context.paragraph(`${label}-Z`));
    const listed = !asked && context.paragraph(listing[0] ?? '') !== undefined;
    if (own.some(({ letter }) => letter === 'R') || (own.length > 0 && !listed)) return [];
    const view =
      views.blocks.find((name) => map.get(stepLabel(name, code))) ??
      own[0]?.view ??
      views.blocks[0] ??
      NO_VIEW;
    return { code, letter: listed ? 'R' : 'A', view, category: '' };
  });
}

/** Reads the -CS lines. Returns the codes of the uses that the code does not show in full. */
function recoverCalls(
  context: RecoveryContext,
  component: Component,
  map: CodeMap,
  views: Views,
  accesses: RecoveredAccesses,
  sites: readonly Site[],
): Set<string> {
  const { blocks, served, called } = views;
  const codes = accessCodes(context);
  const rowless = new Set(
    blocks.filter((name) => !served.find((view) => view.name === name)?.segment.occurs),
  );
  const shown = findUses(map, codes, blocks, rowless);
  const readers = [...shown, ...idleUses(context, map, views, codes, shown, sites)].map(
    (use) => new UseReader(context, map, use),
  );
  const uses = readers.map((reader) => {
    const [own, callee] = [
      served.find(({ name }) => name === reader.use.view),
      called.find(({ name }) => name === reader.use.code),
    ];
    return callee
      ? serverCalls(context, reader, own, callee)
      : storedCalls(
          context,
          reader,
          accesses,
          own,
          readers.filter(({ use }) => use.code === reader.use.code).length === 1,
        );
  });
  const messages = component.type === 'E' ? served.find(({ name }) => name === MESSAGE_VIEW) : undefined;
  const viewLines = served
    .filter((view) => view !== messages)
    .map(({ name, segment: { code, at } }) =>
      create.segmentCall(at, {
        segment: name,
        number: '00',
        organization: 'S',
        repositorySegment: code === name ? '' : code,
      }),
    );
  for (const head of uses.flatMap(([first]) => first ?? [])) {
    if ((component.type === 'IT' && head.organization === '2') || head.segment === ERROR_SEGMENT)
      head.previous = '';
    if (head.segment === ERROR_SEGMENT && messages && messages.segment.code !== ERROR_SEGMENT)
      head.repositorySegment = messages.segment.code;
  }
  component.segmentCalls = [...viewLines, ...uses.flat()];
  const hidden = map.units.some(({ parent }) => parent && map.isHidden(parent.label));
  const categories = groupBy(readers, ({ use }) => use.letter);
  const isDoubtful = (reader: UseReader, lines: readonly SegmentCall[]): boolean =>
    lines[0]?.organization === 'W' ||
    lines[0]?.limitation !== '' ||
    (!reader.received && !reader.displayed) ||
    // A previous Segment shows only where both are read.
    (!reader.parent &&
      (categories.get(reader.use.letter) ?? []).some(
        (other) =>
          other !== reader && !(other.received && reader.received) && !(other.displayed && reader.displayed),
      ));
  const doubtful = readers.filter((reader, rank) => hidden || isDoubtful(reader, uses[rank] ?? []));
  return new Set(
    (doubtful.length > 0
      ? [...doubtful, ...readers.filter(({ use }) => called.some(({ name }) => name === use.code))]
      : []
    ).map(({ use }) => use.code),
  );
}

/** The -GG lines that stand in for the components that this one calls. */
function recoverInterfaces(
  context: RecoveryContext,
  component: Component,
  map: CodeMap,
  called: readonly FoundView[],
): void {
  const texts = new Set(called.flatMap(({ name }) => interfaceNote(calleeInterface(context, map, name))));
  for (const [rank, text] of [...texts].entries())
    component.general.push(
      create.generalLine(component.at, { kind: 'G', type: 'G', number: digits(rank + 1, 3), text }),
    );
}

/** Where the code does not say so, the fields that give a key its value are taken for the identifiers that they usually are. */
function guessIdentifiers(
  component: Component,
  { served, called }: Views,
  checked: ReadonlySet<SegmentLine>,
): void {
  for (const { name, segment } of served) {
    if (name === MESSAGE_VIEW || called.some((view) => view.segment === segment)) continue;
    const sources = component.segmentCalls
      .filter(({ keySource }) => keySource.includes(`${name}-`))
      .map(({ keySource }) => elementOfName(keySource));
    for (const line of segment.lines)
      if (sources.includes(line.element) && !checked.has(line)) line.key ||= 'U';
  }
}

/** Each word of a step's label is one level down, but for the blocks that FSERVER and F80 lend their name to. */
function stepLevel(label: string): number | undefined {
  if (isSpecificLabel(label)) return undefined;
  return (
    5 *
    (label.startsWith(SERVER_LABELS.start)
      ? 1
      : label.split('-').length - Number(label.startsWith(`${ACCESS_LABELS.start}-`)))
  );
}

/** Lines that ££USER signs and that are no longer its test of a service's name were edited by hand. */
function markEditedGates(context: RecoveryContext, map: CodeMap, sites: ReadonlyMap<string, Site>): void {
  for (const { head } of map.units.filter(({ label }) => !sites.has(label)))
    for (const line of range(head.first, head.last))
      if (context.lines[line]?.tag === PROTECTED_MACROS.service) context.owners[line] = { kind: 'edit' };
}

function recoverCode(
  context: RecoveryContext,
  component: Component,
  map: CodeMap,
  server: Server,
  sites: readonly Site[],
): FoundMethod[] {
  const byLabel = new Map(sites.map((site) => [site.paragraph?.name ?? '', site]));
  const places = findPlaces(map, server, byLabel);
  markEditedGates(context, map, byLabel);
  markOwners(context, component, true, [...byLabel.keys()].map(blockCodeOf));
  const carriers = settleLevels(context, map, places, byLabel);
  const code = new ServerCode(context, component, {
    options: { operators: SERVER_OPERATORS },
    levelOf: stepLevel,
  });
  for (const site of sites) code.declare(site, blockCodeOf(site.paragraph?.name ?? ''));
  for (const [{ label, head }, place] of places) code.place(blockCodeOf(label), place, head.first);
  for (const [carrier, { view, line }] of carriers)
    code.addTitle(carrier, `SERVICES OF ${view}`, { action: '*C', words: [view] }, line);
  code.finish();
  return code.methods;
}

/** With no tags, the comments among the generator's records are the generator's too. The -W lines all come after those. */
function claimComments(context: RecoveryContext, { called }: Views): void {
  if (context.style !== 'none') return;
  const { entries } = context.program;
  const firsts = [
    entries.find(({ section }) => section === 'WORKING-STORAGE'),
    ...called.map(({ name }) => context.entry(callerNames(name).area)),
  ];
  for (const record of firsts)
    for (let line = (record?.first ?? 0) - 1; line > 0 && isComment(context.text(line)); line--)
      context.owners[line] = SKELETON;
}

/** `written` holds columns 7-72 of the program as it was given, and `context` its outline. */
export function recoverOwnServer(
  context: RecoveryContext,
  component: Component,
  sites: readonly Site[],
  written: readonly string[],
): Recovery {
  const map = new CodeMap(
    context.program,
    (line) => !context.keepsEdits && context.owner(line).kind === 'edit',
  );
  const codes = accessCodes(context);
  const blocks = viewBlocks(map);
  const served = blocks.flatMap((name) => servedView(context, map, name));
  const called = codes
    .filter((code) => context.entry(callerNames(code).area))
    .map((name) => calledView(context, map, name));
  const views = { blocks, served, called };
  Object.assign(component, { type: typeOf(map, views, codes), variant: variantOf(context) });
  const area = areaRecords(context, true);
  recoverBuffers(context, component, area[0]);
  const accesses = recoverAccesses(context, codes);

  const checks = served.map((view) => readChecks(context, map, view));
  const checked = new Set(checks.flatMap((found) => [...found.checked]));
  markSilentDate(context, served, checked, map.units.length > 0);
  const checking =
    checked.size > 0 ||
    checks.some(({ required }) => required.length > 0) ||
    served.some(({ segment }) => segment.lines.some(({ presence }) => presence)) ||
    context.entry(DATE_CHECK.record) !== undefined;
  const nulls = clearsAbsentFields(map, served);
  enterOptions(component, [
    ...frameOptions(context, map, blocks),
    checking && 'CHECKSER=YES',
    nulls && 'NULLMNGT=YES',
    !checking && !nulls && context.entry(ownNames(context.settings).presence) !== undefined && 'VECTPRES=YES',
  ]);
  recoverInterfaces(context, component, map, called);
  const doubtful = recoverCalls(context, component, map, views, accesses, sites);

  const server = draftServer(context.generation(component));
  const observations = observeTransfers(map, server);
  claimComments(context, views);
  recoverOwnLines(context, component, server, area, accesses);
  const methods = recoverCode(context, component, map, server, sites);
  served.forEach((view, rank) =>
    restrictTransfers(context, view, observations, checks[rank]?.required ?? []),
  );
  guessIdentifiers(component, views, checked);
  recoverAreaLength(context, component, area[0]);
  accesses.finish(component, methods);
  const recovery = context.finish(component);
  if (doubtful.size > 0) refineUses(context, component, written, doubtful);
  return recovery;
}
