/** Settles who wrote the lines of a Server whose tags do not tell. */
import { isComment, type Paragraph } from '../../syntax/cobol/index.js';
import { methodOfLabel, ACCESS_LABELS, SQL_LABEL } from '../../generate/names/access.js';
import { blockEndedBy, blockLabel, endLabel } from '../../generate/names/index.js';
import {
  LOGICAL_BLOCKS,
  NO_VIEW,
  SERVER_LABELS,
  isSpecificLabel,
  stepLabel,
} from '../../generate/names/server.js';
import type { Component } from '../../design/model/index.js';
import { MESSAGE_VIEW } from '../../design/components/server-interface.js';
import type { RecoveryContext } from '../context.js';
import { FREE, SKELETON } from '../tags.js';
import { range } from '../text.js';
import { PROTECTED_MACROS, type Site } from './sites.js';

/** RPP leaves specific lines untagged, and shows itself only on their labels. A program that has none can be RPP's too. */
export function settleTags(context: RecoveryContext, own: boolean, sites: readonly Site[]): void {
  const { owners, lines, style } = context;
  if (style !== 'pacbase' || owners.some(({ kind }) => kind === 'procedure' || kind === 'work')) return;
  const untagged = ({ paragraph }: Site): boolean => lines[paragraph?.last ?? -1]?.tag === '';
  // Pacbase gives a closing label the tag of the line before, which here is that of a method's cursor.
  const closesCursor = ({ name, first }: Paragraph): boolean =>
    name.startsWith(SQL_LABEL) &&
    blockEndedBy(name) !== undefined &&
    lines[first - 1]?.tag === PROTECTED_MACROS.method &&
    lines[first]?.tag !== PROTECTED_MACROS.method;
  if (own && !sites.some(untagged) && !context.program.paragraphs.some(closesCursor)) return;
  context.profile.tags = 'rpp';
  for (const [index, { kind }] of owners.entries()) if (kind === 'edit') owners[index] = FREE;
}

/** Another generator may give one tag to several lines, or none to a whole block. Neither is a sign of an edit. */
function excuseTags(context: RecoveryContext): void {
  const { owners, program } = context;
  for (const { name, first, last } of program.paragraphs) {
    const untagged = isSpecificLabel(name) && context.owner(first).kind === 'edit';
    const end = untagged ? (context.paragraph(endLabel(name))?.last ?? last) : last;
    const seen = new Set<unknown>();
    for (const index of range(first, end)) {
      const owner = context.owner(index);
      if (owner.kind === 'procedure' ? seen.has(owner) : untagged && owner.kind === 'edit')
        owners[index] = FREE;
      seen.add(owner);
    }
  }
}

/** The lines of the functions and subfunctions, from the comments above each label to its -FN. */
export function specificLines(context: RecoveryContext): Set<number> {
  const found = new Set<number>();
  for (const paragraph of context.program.paragraphs.filter(({ name }) => isSpecificLabel(name))) {
    let { first } = paragraph;
    while (first > 0 && (isComment(context.text(first - 1)) || context.text(first - 1) === '')) first--;
    const { last } = context.paragraph(endLabel(paragraph.name)) ?? paragraph;
    for (const index of range(first, last)) found.add(index);
  }
  return found;
}

/** `placed` holds the codes of the blocks that an annotation or a test of a name has placed. */
export function markOwners(
  context: RecoveryContext,
  component: Component,
  own: boolean,
  placed: readonly string[],
): void {
  if (!own) excuseTags(context);
  const specific = specificLines(context);
  const views = [NO_VIEW, MESSAGE_VIEW, ...component.segmentCalls.map(({ segment }) => segment)];
  const roots = new Set([
    SERVER_LABELS.start,
    SQL_LABEL,
    ACCESS_LABELS.start,
    ...[...LOGICAL_BLOCKS, ...views].map((word) => stepLabel(word)),
  ]);
  // A title has the label of its block, with N for F.
  const isOurs = (label: string): boolean =>
    roots.has(stepLabel(label.slice(1).split('-')[0] ?? '')) || methodOfLabel(label) !== undefined;
  const heads = new Set(placed.map((code) => context.paragraph(blockLabel(code))));
  let next = context.program.divisions.procedure + 1;
  for (const paragraph of context.program.paragraphs) {
    for (const index of range(next, paragraph.last)) {
      const owner = context.owner(index);
      const signed = owner.kind === 'macro' && Object.values<string>(PROTECTED_MACROS).includes(owner.macro);
      const unknown = signed || context.style === 'none';
      if (unknown && owner !== SKELETON && !context.specific.has(index))
        context.owners[index] =
          specific.has(index) || (own && !signed && !isOurs(paragraph.name)) ? FREE : SKELETON;
    }
    // Another generator may sign the label of a service itself.
    if (heads.has(paragraph) && context.owner(paragraph.first) === SKELETON)
      for (const index of range(paragraph.first, paragraph.last))
        if (context.owner(index) === SKELETON) context.owners[index] = FREE;
    next = paragraph.last + 1;
  }
}

/** In another skeleton a placed block may have no -FN. The tag of a title line makes it a block all the same. */
export function markOpenBlocks(context: RecoveryContext, placed: readonly string[]): void {
  for (const label of placed.map(blockLabel)) {
    const line = context.lines[context.paragraph(label)?.first ?? -1];
    if (line && !context.paragraph(endLabel(label))) line.tag = 'P000';
  }
}
