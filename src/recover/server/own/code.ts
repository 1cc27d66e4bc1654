/** The -P lines of a Server on repac's skeleton, with their places and the calls of the protected Macros. */
import { ACCESS_LABELS } from '../../../generate/names/access.js';
import { blockCodeOf } from '../../../generate/names/index.js';
import { SERVER_LABELS, isSpecificLabel } from '../../../generate/names/server.js';
import { SERVER_OPERATORS, type Server } from '../../../generate/server/parts.js';
import type { Component } from '../../../design/model/index.js';
import type { FoundMethod } from '../../access/index.js';
import type { RecoveryContext } from '../../context.js';
import { range } from '../../text.js';
import { ServerCode } from '../code.js';
import { markOwners } from '../owners.js';
import { PROTECTED_MACROS, type Site } from '../sites.js';
import type { CodeMap } from './blocks.js';
import { settleLevels } from './levels.js';
import { findPlaces } from './places.js';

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

/** Returns the methods, for the recovery of their SQL. */
export function recoverCode(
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
