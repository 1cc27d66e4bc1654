/** The Logical Views that a Server serves or calls, from their descriptions. */
import { referencesIn } from '../../../syntax/cobol/index.js';
import { blockCodeOf } from '../../../generate/names/index.js';
import {
  callerNames,
  categoryGroup,
  inHand,
  ownNames,
  presenceFlag,
  rowTable,
} from '../../../generate/names/server-area.js';
import { NO_VIEW, SERVER_LABELS, callLabel, stepLabel } from '../../../generate/names/server.js';
import type { Segment, SegmentLine } from '../../../design/model/index.js';
import { MESSAGE_VIEW } from '../../../design/components/server-interface.js';
import { ofKind, sentTo, textIn } from '../../access/statements.js';
import type { RecoveryContext } from '../../context.js';
import { segmentLines } from '../../data/segments.js';
import { endOfItem, outermost, renumbered } from '../view-lines.js';
import type { CodeMap } from './blocks.js';

/** A View under its code in the program. Two such codes can stand for one Segment of the repository. */
export interface FoundView {
  name: string;
  segment: Segment;
}

/** The names of the blocks between FSERVER and FSERVER-END: one for each View, or MAIN. */
function viewBlocks({ roots }: CodeMap): string[] {
  const steps = roots.filter(({ specific }) => !specific).map(({ label }) => label);
  const end = steps.findIndex((label) => label === SERVER_LABELS.end || label === SERVER_LABELS.leave);
  return steps
    .slice(0, end)
    .filter((label) => label !== SERVER_LABELS.start)
    .map(blockCodeOf);
}

/**
 * Marks what makes the rows repeat: a repeated structure of type R, or else the type E of all that stands before
 * them. A structure that is redefined, or lies inside a group, has no table of its own.
 */
function markRows(top: SegmentLine[], rows: SegmentLine[], bottom: SegmentLine[], inTable: boolean): void {
  const [first, ...others] = outermost(rows);
  if (!first) return;
  if (inTable) return void Object.assign(first, { key: 'R', occurs: 0 });
  const single = first.groupSize > 0 && others.every(({ redefines }) => redefines);
  const inner = rows.slice(1, endOfItem(rows, 0)).find(({ groupSize }) => groupSize > 0);
  const structure = others.length > 0 ? first : (inner ?? (bottom.length > 0 ? rows[1] : undefined));
  if (structure && (bottom.length > 0 || (single && top.length > 0))) structure.key = 'R';
  else for (const line of outermost(top)) line.key = line.redefines ? '' : 'E';
}

function describeView(context: RecoveryContext, name: string, code: string, first: number): Segment {
  const known = context.builder.segment(code);
  if (known) return known;
  const table = context.entry(rowTable(name));
  const repeated = table?.children[0] ?? context.entry(categoryGroup(name, 'R'));
  const [top = [], rows = [], bottom = []] = [
    context.entry(categoryGroup(name, 'A')),
    table ?? repeated,
    context.entry(categoryGroup(name, 'Z')),
  ].map((group) => segmentLines(context, group?.children ?? []));
  markRows(top, rows, bottom, table !== undefined);
  const fields = { lines: renumbered([...top, ...rows, ...bottom]), occurs: repeated?.occurs ?? 0 };
  const at = context.at(context.entry(name)?.first ?? first);
  return context.builder.addSegment(code, at, fields, name === MESSAGE_VIEW ? '' : 'V');
}

/** With a presence vector, only extraction parameters and redefinitions have no flag. */
function markUnflagged(context: RecoveryContext, { name, segment: { lines } }: FoundView): void {
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as SegmentLine;
    if (line.redefines) index = endOfItem(lines, index) - 1;
    else if (
      line.groupSize === 0 &&
      line.element !== 'FILLER' &&
      !context.entry(presenceFlag(name, line.element))
    )
      line.key ||= 'E';
  }
}

function servedView(context: RecoveryContext, map: CodeMap, name: string): FoundView[] {
  if (name === NO_VIEW) return [];
  const label = stepLabel(name);
  const skip = map.skipOf(label);
  const tested =
    skip?.kind === 'if' && skip.condition.kind === 'relation' ? textIn(skip.condition.object) : '';
  const view = {
    name,
    segment: describeView(context, name, tested || name, map.get(label)?.head.first ?? 0),
  };
  if (context.entry(ownNames(context.settings).presence)) markUnflagged(context, view);
  // The block starts by making zero the numeric parameters that were left blank.
  const zeroed = ofKind(map.ownStatements(label), 'if')
    .flatMap(({ condition }) =>
      condition.kind === 'class' && condition.negated ? referencesIn(condition) : [],
    )
    .map((reference) => reference.name);
  for (const line of view.segment.lines)
    if (zeroed.includes(inHand(`${name}-${line.element}`))) line.key = 'E';
  return [view];
}

function calledView(context: RecoveryContext, map: CodeMap, name: string): FoundView {
  const names = callerNames(name);
  const [code] = sentTo(map.statements(callLabel(name, 'R1')), names.view);
  const view = {
    name,
    segment: describeView(context, name, textIn(code) || name, context.entry(names.area)?.first ?? 0),
  };
  if (context.entry(names.presence)) markUnflagged(context, view);
  return view;
}

/** The Views of a Server: the names of their blocks, those that it serves, and those that it calls. */
export interface Views {
  blocks: string[];
  served: FoundView[];
  called: FoundView[];
}

/** `codes` holds those of all the Segments and calls. */
export function findViews(context: RecoveryContext, map: CodeMap, codes: readonly string[]): Views {
  const blocks = viewBlocks(map);
  return {
    blocks,
    served: blocks.flatMap((name) => servedView(context, map, name)),
    called: codes
      .filter((code) => context.entry(callerNames(code).area))
      .map((name) => calledView(context, map, name)),
  };
}
