import { digits } from '../../generate/parts.js';
import type { DatabaseBlock, Segment } from '../../design/model/index.js';
import { segmentSql, type Customization } from '../../design/sql/customizations.js';
import { nameInBlock } from './blocks.js';

/** A -DR line number has three digits. */
const MAX_TABLES = 999;

/** Appends -GG lines to a Segment, and numbers them all again. */
export function addCustomizations(segment: Segment, parts: readonly Customization[]): void {
  if (parts.length === 0) return;
  const lines = [...segment.general, ...parts.flatMap((part) => part.lines)];
  const step = lines.length < 100 ? 10 : 1;
  segment.general = lines.map((line, index) => ({
    ...line,
    number: digits((index + 1) * step, lines.length < 1000 ? 3 : 6),
  }));
}

const textOf = (parts: readonly Customization[]): string =>
  parts.flatMap(({ lines }) => lines.map(({ text }) => text)).join('\n');

/** The -G lines of a Segment that belong to no method. */
function besideMethods(segment: Segment): string {
  const ofMethods = new Set(
    segmentSql(segment).methods.flatMap(({ parts }) => parts.flatMap(({ lines }) => lines)),
  );
  return segment.general.flatMap((line) => (ofMethods.has(line) ? [] : line.text)).join('\n');
}

/**
 * A program shows only the extraction methods that it calls. Gives `known` those of `other`, which is the same Segment
 * but for its -GG lines. False, with nothing changed, when the two disagree on an access or a method.
 */
export function absorbsMethods(known: Segment, other: Segment): boolean {
  const [mine, theirs] = [segmentSql(known), segmentSql(other)];
  const texts = new Map(mine.methods.map(({ name, parts }) => [name, textOf(parts)]));
  const added = theirs.methods.filter(({ name, parts }) => texts.get(name) !== textOf(parts));
  if (besideMethods(known) !== besideMethods(other) || added.some(({ name }) => texts.has(name)))
    return false;
  addCustomizations(
    known,
    added.flatMap(({ parts }) => parts),
  );
  return true;
}

/** A program shows only its own tables of a Block. Gives `known` those of `other`, unless the two disagree. */
export function absorbsTables(known: DatabaseBlock, other: DatabaseBlock): boolean {
  const names = new Map(known.lines.map(({ segment, externalName }) => [segment, externalName]));
  const added = other.lines.filter(({ segment, externalName }) => names.get(segment) !== externalName);
  const named = known.externalName !== '' && other.externalName !== '';
  const agree =
    known.type === other.type &&
    known.general.length === other.general.length &&
    (!named || known.externalName === other.externalName);
  if (
    !agree ||
    added.some(({ segment }) => names.has(segment)) ||
    known.lines.length + added.length > MAX_TABLES
  )
    return false;
  known.externalName ||= other.externalName;
  known.lines = [...known.lines];
  for (const { segment, externalName, at } of added) nameInBlock(known, segment, externalName, at);
  return true;
}
