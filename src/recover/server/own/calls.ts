/** The -CS lines of a Server on repac's skeleton. */
import { ENTRY_PARTS, LIST_OPERATIONS, entryLabel } from '../../../generate/names/access.js';
import {
  ERROR_ROW,
  NO_VIEW,
  callErrorsLabel,
  isSpecificLabel,
  stepLabel,
} from '../../../generate/names/server.js';
import { create, type Component, type SegmentCall } from '../../../design/model/index.js';
import { ERROR_SEGMENT } from '../../../design/components/segment-calls.js';
import { MESSAGE_VIEW } from '../../../design/components/server-interface.js';
import type { RecoveredAccesses } from '../../access/index.js';
import { performedIn, sentTo, statementsUnder } from '../../access/statements.js';
import type { RecoveryContext } from '../../context.js';
import type { Site } from '../sites.js';
import type { CodeMap } from './blocks.js';
import { serverCalls } from './callees.js';
import { UseReader, accessCodes, findUses, storedCalls, type Use } from './uses.js';
import type { FoundView, Views } from './views.js';

/** The Segments that have the entries of a list, although no extraction method and no specific code asks for them. */
function listedSegments(
  context: RecoveryContext,
  codes: readonly string[],
  sites: readonly Site[],
): string[] {
  const specific = context.program.paragraphs.filter(({ name }) => isSpecificLabel(name));
  const performed = new Set(performedIn(statementsUnder(specific)));
  const isAskedFor = (code: string, entry: string): boolean =>
    performed.has(entryLabel(code, entry)) ||
    context.paragraph(entryLabel(code, entry, ENTRY_PARTS.leave)) !== undefined;
  return codes.filter(
    (code) =>
      context.paragraph(entryLabel(code, 'P')) &&
      !sites.some(({ segment }) => segment === code) &&
      !LIST_OPERATIONS.some((entry) => isAskedFor(code, entry)),
  );
}

/** The uses that the steps show, then those that none does: a Segment with neither Reception nor Display. */
function allUses(
  context: RecoveryContext,
  map: CodeMap,
  { blocks, served }: Views,
  sites: readonly Site[],
): Use[] {
  const codes = accessCodes(context);
  const rowless = blocks.filter((name) => !served.find((view) => view.name === name)?.segment.occurs);
  const shown = findUses(map, codes, blocks, new Set(rowless));
  // Only a call for all the rows hands on the rows of its errors.
  const global = codes.filter((code) => sentTo(map.statements(callErrorsLabel(code)), ERROR_ROW).length > 0);
  const listed = [...listedSegments(context, codes, sites), ...global];
  const idle = codes.flatMap((code) => {
    const own = shown.filter((use) => use.code === code);
    if (listed.includes(code) ? own.some(({ letter }) => letter === 'R') : own.length > 0) return [];
    // Type IT passes its requests on in a step that is named after the call.
    const view =
      blocks.find((name) => map.get(stepLabel(name, code))) ?? own[0]?.view ?? blocks[0] ?? NO_VIEW;
    const letter = listed.includes(code) ? 'R' : 'A';
    return { code, letter, view, category: letter === 'R' && rowless.includes(view) ? 'A' : letter };
  });
  return [...shown, ...idle];
}

/** Whether a field of a use may have another value than the one that was read. */
function isDoubtful(reader: UseReader, head: SegmentCall | undefined, all: readonly UseReader[]): boolean {
  const { received, displayed, parent, use } = reader;
  if (head?.organization === 'W' || head?.limitation || reader.sharesFlags || (!received && !displayed))
    return true;
  // A previous Segment shows only where both are read.
  const apart = (other: UseReader): boolean =>
    !(other.received && received) && !(other.displayed && displayed);
  return !parent && all.some((other) => other !== reader && other.use.letter === use.letter && apart(other));
}

const viewLine = ({ name, segment: { code, at } }: FoundView): SegmentCall =>
  create.segmentCall(at, {
    segment: name,
    number: '00',
    organization: 'S',
    repositorySegment: code === name ? '' : code,
  });

/** No step shows the category of a Segment with neither Reception nor Display: it is that of a Segment that follows it. */
function joinFollowers(uses: readonly SegmentCall[][]): void {
  const all = uses.flat();
  for (const lines of uses) {
    const own = all.filter(({ segment }) => segment === lines[0]?.segment);
    const follower = all.find(({ previous }) => previous === lines[0]?.segment);
    if (follower && own.length === lines.length && lines.every((line) => !line.reception && !line.display))
      for (const line of lines) line.category = follower.category;
  }
}

/** Returns the codes of the uses that the code does not show in full. */
export function recoverCalls(
  context: RecoveryContext,
  component: Component,
  map: CodeMap,
  views: Views,
  accesses: RecoveredAccesses,
  sites: readonly Site[],
): Set<string> {
  const { served, called } = views;
  const found = allUses(context, map, views, sites);
  const sharesFlags = (use: Use): boolean =>
    found.some((other) => other !== use && other.code === use.code && other.category === use.category);
  const readers = found.map((use) => new UseReader(context, map, use, sharesFlags(use)));
  // An error message server with no View serves its error Segment.
  const messages = component.type === 'E' ? served.find(({ name }) => name === MESSAGE_VIEW) : undefined;
  const uses = readers.map((reader) => {
    const { code, view } = reader.use;
    const own = served.find(({ name }) => name === view);
    const callee = called.find(({ name }) => name === code);
    const twins = readers.filter((other) => other !== reader && other.use.code === code);
    const lines = callee
      ? serverCalls(context, reader, own, callee)
      : storedCalls(context, reader, accesses, own, twins);
    const [head] = lines;
    if (head && (code === ERROR_SEGMENT || (callee && component.type === 'IT'))) head.previous = '';
    if (head && code === ERROR_SEGMENT && messages && messages.segment.code !== code)
      head.repositorySegment = messages.segment.code;
    return lines;
  });
  joinFollowers(uses);
  component.segmentCalls = [...served.filter((view) => view !== messages).map(viewLine), ...uses.flat()];
  const hidden = map.units.some(({ parent }) => parent && map.isHidden(parent.label));
  const doubtful = readers.filter((reader, rank) => hidden || isDoubtful(reader, uses[rank]?.[0], readers));
  // The code of a call depends on the other uses of its category.
  return new Set(
    doubtful.length > 0 ? [...doubtful.map(({ use }) => use.code), ...called.map(({ name }) => name)] : [],
  );
}
