import type { CobolLine } from '../syntax/cobol/index.js';
import type { Identity } from './types.js';

/** `none`: columns 73-80 were stripped or overwritten, so they say nothing. */
export type TagStyle = 'pacbase' | 'rpp' | 'none';

/** Who wrote a line, as far as its tag tells. */
export type Owner =
  | { kind: 'skeleton' }
  | { kind: 'procedure'; number: string }
  | { kind: 'work'; placement: string; number: string }
  | { kind: 'beginning'; key: string }
  | { kind: 'macro'; macro: string }
  /** Specific code that has no key: RPP leaves it untagged. With stripped tags, any line. */
  | { kind: 'free' }
  /** An untagged line among Pacbase's tags: written by hand. */
  | { kind: 'edit' };

export const SKELETON: Owner = { kind: 'skeleton' };
export const FREE: Owner = { kind: 'free' };
const EDIT: Owner = { kind: 'edit' };

const PROCEDURE_TAG = /^P([\w-]{3})$/;
const WORK_TAG = /^[7*](..)(.{0,3})$/;
const BEGINNING_TAG = /^D(\d{3}|(?:01|9\*)\w\w)$/;
const RPP_TAG = /^(?:lv\d\d|DOT|dot)$/;

/** The tag of the generator's own lines: the Pacbase code, or at some sites the external name. */
export function ownTag(lines: readonly CobolLine[], { code, externalName }: Identity): string {
  const count = (name: string): number => lines.slice(0, 50).filter(({ tag }) => tag === name).length;
  return count(externalName) > count(code) ? externalName : code;
}

export function tagStyle(lines: readonly CobolLine[], code: string): TagStyle {
  let own = 0;
  let keyed = 0;
  let rpp = 0;
  for (const { tag, text } of lines) {
    if (tag === code) own++;
    else if (/^(?:P\d{3}|[7*]\w\w\d{3})$/.test(tag) && !/^\d+$/.test(tag.slice(0, 3))) keyed++;
    else if (RPP_TAG.test(tag)) rpp++;
    if (text.startsWith('*!W') || text.startsWith('*{W'))
      rpp += tag.startsWith('7') || tag.startsWith('*') ? 0 : 1;
  }
  if (own < 5) return 'none';
  return rpp > keyed ? 'rpp' : 'pacbase';
}

function ownerOf(tag: string, code: string, style: TagStyle): Owner {
  if (style === 'none') return FREE;
  if (tag === code) return SKELETON;
  if (style === 'rpp')
    return tag === '' || RPP_TAG.test(tag) || /^\d+$/.test(tag) ? FREE : { kind: 'macro', macro: tag };
  const [, number] = PROCEDURE_TAG.exec(tag) ?? [];
  if (number) return { kind: 'procedure', number };
  const [, placement, line = ''] = WORK_TAG.exec(tag) ?? [];
  if (placement) return { kind: 'work', placement: placement.trim(), number: line };
  const [, key] = BEGINNING_TAG.exec(tag) ?? [];
  if (key) return { kind: 'beginning', key };
  return /^[A-Z£][\w£-]{2,}$/.test(tag) ? { kind: 'macro', macro: tag } : EDIT;
}

/** The owner of each line. Lines with equal tags share one object. */
export function lineOwners(lines: readonly CobolLine[], code: string, style: TagStyle): Owner[] {
  const known = new Map<string, Owner>();
  return lines.map(({ tag: written, text }) => {
    // A character inserted or deleted by hand moves the tag by a column.
    const slipped =
      text.startsWith('*') && text.length === 66 && text.charAt(64) === ' ' ? text.charAt(65) + written : '';
    const tag = slipped === code || PROCEDURE_TAG.test(slipped) ? slipped : written.trimStart();
    let owner = known.get(tag);
    if (!owner) known.set(tag, (owner = ownerOf(tag, code, style)));
    return owner;
  });
}

/** Whether the tag leaves open who wrote the line. */
export function isUnkeyed({ kind }: Owner): boolean {
  return kind === 'free' || kind === 'edit' || kind === 'macro';
}
