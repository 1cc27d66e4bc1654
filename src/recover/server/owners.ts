import { isComment } from '../../syntax/cobol/index.js';
import { digits } from '../../generate/emit.js';
import { isSpecificLabel } from '../../generate/server/operators.js';
import type { Component } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { FREE, SKELETON } from '../tags.js';
import { range } from '../text.js';
import type { Placements } from './placements.js';
import { PROTECTED_MACROS, type Site } from './sites.js';

/** RPP leaves specific lines untagged, and shows itself only on their labels. A program that has none can be RPP's too. */
export function settleTags(context: RecoveryContext, own: boolean, sites: readonly Site[]): void {
  const { owners, lines, style } = context;
  if (style !== 'pacbase' || owners.some(({ kind }) => kind === 'procedure' || kind === 'work')) return;
  const untagged = ({ paragraph }: Site): boolean => lines[paragraph?.last ?? -1]?.tag === '';
  if (own && !sites.some(untagged)) return;
  context.profile.tags = 'rpp';
  for (const [index, { kind }] of owners.entries()) if (kind === 'edit') owners[index] = FREE;
}

/** Another generator may give one tag to several lines, or none to a whole block. Neither is a sign of an edit. */
function excuseTags(context: RecoveryContext): void {
  const { owners, program } = context;
  for (const { name, first, last } of program.paragraphs) {
    const untagged = isSpecificLabel(name) && context.owner(first).kind === 'edit';
    const end = untagged ? (context.paragraph(`${name}-FN`)?.last ?? last) : last;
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
    const { last } = context.paragraph(`${paragraph.name}-FN`) ?? paragraph;
    for (const index of range(first, last)) found.add(index);
  }
  return found;
}

/** Settles who wrote the lines whose tags do not tell. */
export function markOwners(
  context: RecoveryContext,
  component: Component,
  { own, carriers, codes }: Placements,
): void {
  if (!own) excuseTags(context);
  const specific = specificLines(context);
  const blocks = [
    'SERVER',
    'SQL',
    'CHCK',
    'UPDT',
    'SLCT',
    'MAIN',
    'EMSG',
    '80',
    ...component.segmentCalls.map(({ segment }) => segment),
  ];
  const isOurs = (label: string): boolean => blocks.includes(label.slice(1).split('-')[0] ?? '');
  const placed = new Set([...codes.values()].map((code) => context.paragraph(`F${code}`)));
  let next = context.program.divisions.procedure + 1;
  for (const paragraph of context.program.paragraphs) {
    for (const index of range(next, paragraph.last)) {
      const owner = context.owner(index);
      const signed = owner.kind === 'macro' && Object.values<string>(PROTECTED_MACROS).includes(owner.macro);
      const unknown = signed || context.style === 'none';
      if (unknown && owner !== SKELETON)
        context.owners[index] =
          specific.has(index) || (own && !signed && !isOurs(paragraph.name)) ? FREE : SKELETON;
    }
    // Another generator may sign the label of a service itself.
    if (placed.has(paragraph) && context.owner(paragraph.first) === SKELETON)
      for (const index of range(paragraph.first, paragraph.last))
        if (context.owner(index) === SKELETON) context.owners[index] = FREE;
    next = paragraph.last + 1;
  }
  for (const index of carriers.flatMap(({ lines }) => lines)) context.owners[index] = SKELETON;
}

/** Levels are read from RPP's tag on a label, so those that comments give are put there. A plain block takes that of the block before. */
export function tagLevels(context: RecoveryContext, { headings, codes, own }: Placements): void {
  const levels = new Map([...headings.values()].map(({ paragraph, level }) => [paragraph.first, level]));
  const placed = new Set([...codes.values()].map((code) => `F${code}`));
  let level = 0;
  let end = -1;
  for (const paragraph of context.program.paragraphs) {
    const label = paragraph.name;
    const given = levels.get(paragraph.first) ?? 0;
    const line = context.lines[paragraph.first];
    if (!line || !isSpecificLabel(label) || (given === 0 && paragraph.first < end)) continue;
    level = given || (own && paragraph.first > end ? level : 0);
    end = context.paragraph(`${label}-FN`)?.last ?? paragraph.last;
    if (!/^lv\d\d$/.test(line.tag) && level > 0) line.tag = `lv${digits(level, 2)}`;
    else if (placed.has(label) && !context.paragraph(`${label}-FN`)) line.tag = 'P000';
  }
}
