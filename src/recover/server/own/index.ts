/** Recovers a Server on repac's own skeleton. Every field value is read from the code that it gives. */
import { isComment } from '../../../syntax/cobol/index.js';
import { callerNames, ownNames } from '../../../generate/names/server-area.js';
import { DATE_CHECK, NO_VIEW, stepLabel } from '../../../generate/names/server.js';
import { digits } from '../../../generate/parts.js';
import { draftServer } from '../../../generate/server/parts.js';
import { create, type Component, type SegmentLine } from '../../../design/model/index.js';
import { ERROR_SEGMENT } from '../../../design/components/segment-calls.js';
import { MESSAGE_VIEW, interfaceNote } from '../../../design/components/server-interface.js';
import { elementOfName } from '../../../design/data/selection.js';
import { recoverAccesses } from '../../access/index.js';
import type { RecoveryContext } from '../../context.js';
import { enterOptions } from '../../sql/options.js';
import { SKELETON } from '../../tags.js';
import type { Recovery } from '../../types.js';
import type { Site } from '../sites.js';
import { areaRecords, recoverOwnLines } from '../storage.js';
import { frameOptions, recoverAreaLength, recoverBuffers, variantOf } from './area.js';
import { CodeMap } from './blocks.js';
import { calleeInterface } from './callees.js';
import { recoverCalls } from './calls.js';
import { markSilentDate, readChecks } from './checks.js';
import { recoverCode } from './code.js';
import { refineUses } from './refine.js';
import { clearsAbsentFields, observeTransfers, restrictTransfers, restrictor } from './transfers.js';
import { accessCodes } from './uses.js';
import { findViews, type FoundView, type Views } from './views.js';

function typeOf(map: CodeMap, { blocks, called }: Views, codes: readonly string[]): string {
  const holds = (word: string): boolean =>
    blocks.some((view) => map.statements(stepLabel(view, word)).length > 0);
  // Only type IT passes a request on whatever its operation.
  const relays = blocks.flatMap((view) => called.map(({ name }) => stepLabel(view, name)));
  if (relays.some((label) => map.get(label) && !map.skipOf(label))) return 'IT';
  if (codes.includes(ERROR_SEGMENT)) return 'E';
  if (holds('DCNX')) return 'ST';
  // Of the others, only an initialization server has Segments and no View.
  return holds('CCNX') || (blocks.includes(NO_VIEW) && codes.length > 0) ? 'SI' : 'S';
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
  const views = findViews(context, map, codes);
  const { blocks, served, called } = views;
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
    component.type === 'SI' && blocks.every((view) => !map.get(stepLabel(view, 'CCNX'))) && 'CONNECT=NO',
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
  if (doubtful.size > 0)
    refineUses(context, component, written, doubtful, served, restrictor(context, component, map, served));
  return recovery;
}
