import type { DataEntry } from '../../syntax/cobol/index.js';
import { groupBy } from '../../design/model/index.js';
import { lastUpTo, size, type Range } from '../align.js';
import type { Hunk } from '../hunks.js';
import type { Side, Sides } from '../side.js';
import { hashedPicture, hashedWord } from '../hashed-spelling.js';
import { fieldsOf, type Field } from './fields.js';
import { contrast, count, some } from './wording.js';

/** The entries on some lines, and the entry that follows them. */
function fieldsOn(side: Side, lines: Range): { fields: Field[]; next: Field | undefined } {
  const all = fieldsOf(side.program);
  const start = lastUpTo(all, lines.start - 1, ({ entry }) => entry.last) + 1;
  const end = size(lines) > 0 ? lastUpTo(all, lines.end - 1, ({ entry }) => entry.first) + 1 : start;
  let next = end;
  while (all[next]?.entry.level === 88) next++;
  return { fields: all.slice(start, end), next: all[next] };
}

/** The Data Element's code, where the field bears its Segment's code before it. */
function nameOf({ entry, record }: Field): string {
  return (record && /^(?:\w-)?\w{4}-(\w{1,6})$/.exec(entry.name)?.[1]) ?? entry.name;
}

function formatOf(entry: DataEntry): string {
  const format = [entry.picture, entry.usage.replace('COMPUTATIONAL', 'COMP')].filter(Boolean).join(' ');
  return format || 'a group';
}

/** What is told of an entry: its verb, the value that is compared, and the value that is shown if that is another. */
const ASPECTS: [verb: string, value: (entry: DataEntry) => string, shown?: (entry: DataEntry) => string][] = [
  ['is', (entry) => hashedPicture(entry.picture) + hashedWord(entry.usage), formatOf],
  ['occurs', (entry) => (entry.occurs > 1 ? `${entry.occurs} times` : 'once')],
  ['has', (entry) => (entry.value ? `the value ${hashedWord(entry.value)}` : 'no value')],
  ['redefines', (entry) => entry.redefines || 'nothing'],
  ['is at level', (entry) => String(entry.level).padStart(2, '0')],
  ['has', (entry) => entry.clauses.join(', ') || 'no other clause'],
];

function changesOf(sides: Sides, expected: Field, actual: Field): string[] {
  return ASPECTS.filter(([, value]) => value(expected.entry) !== value(actual.entry)).map(
    ([verb, value, shown = value]) =>
      contrast(sides, `${nameOf(expected)} ${verb}`, shown(expected.entry), shown(actual.entry)),
  );
}

/** Entries that one side alone has. A record or a group speaks for its members. */
function onlyIn(side: Side, fields: readonly Field[]): string[] {
  const all = new Set(fields);
  return fields
    .filter((field) => !field.parent || !all.has(field.parent))
    .map((field) => {
      const what = field.entry.picture ? ` (${formatOf(field.entry)})` : '';
      return `${field.record ? '' : 'The record '}${nameOf(field)}${what} is only in ${side.name}`;
    });
}

function repeatsOrOverlays(field: Field | undefined): boolean {
  if (!field?.parent) return false;
  return field.entry.occurs > 1 || field.entry.redefines !== '' || repeatsOrOverlays(field.parent);
}

/** What the change does to the rest of its record. */
function consequence(sides: Sides, hunk: Hunk): string[] {
  const mine = fieldsOn(sides.actual, hunk.actual);
  const theirs = fieldsOn(sides.expected, hunk.expected);
  // A condition name takes no storage, and has the offset of the field above it.
  const start = ({ fields, next }: typeof mine): Field | undefined =>
    fields.find(({ entry }) => entry.level !== 88) ?? next;
  const [first, other] = [start(mine), start(theirs)];
  const changed = mine.fields[0] ?? theirs.fields[0];
  const name = changed?.record?.entry.name;
  if (name === undefined) return [];
  if (
    first &&
    other &&
    mine.next?.record &&
    theirs.next?.record &&
    mine.next.entry.name === theirs.next.entry.name
  ) {
    const shift = mine.next.offset - first.offset - (theirs.next.offset - other.offset);
    const isPlain = !repeatsOrOverlays(changed?.parent) && !mine.next.entry.redefines;
    if (shift !== 0 && isPlain)
      return [
        `every later field of ${name} moves ${shift < 0 ? 'back ' : ''}by ${count(Math.abs(shift), 'byte')}`,
      ];
  }
  const lengthIn = (side: Side, lines: Range): number | undefined => {
    const all = fieldsOf(side.program);
    const record = all[lastUpTo(all, lines.end - 1, ({ entry }) => entry.first)];
    return [record, record?.record].find((field) => field?.entry.name === name)?.length;
  };
  const [was, is] = [lengthIn(sides.expected, hunk.expected), lengthIn(sides.actual, hunk.actual)];
  const total = (fields: Field[]): number => fields.reduce((sum, field) => sum + field.length, 0);
  if (!was || !is || was === is || total(mine.fields) === total(theirs.fields)) return [];
  return [contrast(sides, `${name} takes`, count(was, 'byte'), String(is))];
}

/** Tells a change of data entries by their formats and offsets; undefined when the hunk holds something else. */
export function explainData(sides: Sides, hunk: Hunk, withOffsets: boolean): string | undefined {
  const mine = fieldsOn(sides.actual, hunk.actual).fields;
  const theirs = fieldsOn(sides.expected, hunk.expected).fields;
  if ([...mine, ...theirs].some(({ entry }) => entry.level === 0)) return undefined;
  const byName = groupBy(theirs, ({ entry }) => entry.name);
  const changes: string[] = [];
  const added: Field[] = [];
  for (const field of mine) {
    const counterpart = byName.get(field.entry.name)?.shift();
    if (counterpart) changes.push(...changesOf(sides, counterpart, field));
    else added.push(field);
  }
  const lost = [...byName.values()].flat();
  const [was, is] = [lost[0], added[0]];
  const isRenamed =
    was && is && lost.length === 1 && added.length === 1 && was.entry.level === is.entry.level;
  const others = isRenamed
    ? [`${was.entry.name} is named ${is.entry.name} in ${sides.actual.name}`, ...changesOf(sides, was, is)]
    : [...onlyIn(sides.actual, added), ...onlyIn(sides.expected, lost)];
  const all = [...changes, ...others];
  return all.length > 0
    ? [some(all, '; '), ...(withOffsets ? consequence(sides, hunk) : [])].join('; ')
    : undefined;
}
