import { isSecondaryKey, type CallLine, type SegmentUse } from '../../design/components/segment-calls.js';
import { computedFiller, itemHead } from '../data/items.js';
import { recordHead } from '../data/segments.js';
import { cannotGenerate, digits } from '../emit.js';
import type { Generation } from '../types.js';
import { COMPOSED_KEY, keyRecord } from '../names/access.js';
import type { Area } from './area.js';
import { keyField } from './driver.js';

/** A key of an indexed file. */
export interface RecordKey {
  name: string;
  offset: number;
  length: number;
  line: CallLine;
  /** Set when several Data Elements that no group holds make the key, so that it needs a name of its own. */
  composed: boolean;
}

/** The key that some lines name. The first names a group and the others its members, or they follow one another in the record. */
function recordKey(
  generation: Generation,
  area: Area,
  use: SegmentUse,
  lines: readonly CallLine[],
): RecordKey {
  const line = lines[0] ?? use.head;
  const [first, ...others] = (lines.length > 0 ? lines : [line]).flatMap(
    (other) => keyField(generation, area, use, other) ?? [],
  );
  const offset = first?.offset ?? 0;
  let end = offset + (first?.item.length ?? 0);
  for (const field of others) {
    if (field.offset === end) end += field.item.length;
    else if (field.offset < offset || field.offset + field.item.length > end)
      cannotGenerate(
        generation,
        line.at,
        use.code,
        `${field.element} is not next to ${line.key} in Segment ${use.code}, so they cannot make the key of an indexed file.`,
      );
  }
  const composed = first !== undefined && end - offset > first.item.length;
  const name = first?.name ?? `${use.code}-${line.key}`;
  return { name: composed ? COMPOSED_KEY + name : name, offset, length: end - offset, line, composed };
}

/** The keys that a use declares: the primary one, then each secondary one. */
function recordKeys(generation: Generation, area: Area, use: SegmentUse): [RecordKey, ...RecordKey[]] {
  const groups: CallLine[][] = [[]];
  for (const line of use.lines.filter(({ key }) => key !== '')) {
    if (line !== use.head && isSecondaryKey(line)) groups.push([]);
    groups.at(-1)?.push(line);
  }
  return groups.map((lines) => recordKey(generation, area, use, lines)) as [RecordKey, ...RecordKey[]];
}

/** The keys of a file, primary first. Its records share them, so a key is known by its place. */
export class FileKeys {
  readonly all: RecordKey[] = [];
  private readonly byLine = new Map<CallLine, RecordKey>();

  constructor(
    generation: Generation,
    private readonly area: Area,
  ) {
    for (const use of area.members.flatMap(({ uses }) => uses)) {
      for (const [rank, key] of recordKeys(generation, area, use).entries()) {
        const index = rank === 0 ? 0 : this.all.findIndex(({ offset }) => offset === key.offset);
        // A use that names the start of the primary key does not shorten it.
        const known = this.all[index];
        if (!known) this.all.push(key);
        else if (rank === 0 && key.offset === known.offset && key.length > known.length)
          Object.assign(known, key);
        this.byLine.set(key.line, known ?? key);
      }
    }
  }

  get primary(): RecordKey {
    return this.all[0] as RecordKey;
  }

  /** The key that a use reads by. */
  of(use: SegmentUse): RecordKey {
    return this.byLine.get(use.keys[0] ?? use.head) ?? this.primary;
  }

  /** Records that give composed keys their names. `redefines` is the record that they lie over in WORKING-STORAGE. */
  describe(redefines = ''): string[] {
    return this.all.flatMap(({ composed, name, offset, length }, rank) => {
      if (!composed) return [];
      const spare = this.area.length(this.area.members[0].code) - offset - length;
      return [
        `${recordHead(1, keyRecord(this.area.code, rank))}${redefines && ` REDEFINES ${redefines}`}.`,
        ...(offset > 0 ? [computedFiller(10, offset)] : []),
        `${itemHead(10, name).padEnd(31)} PICTURE  X(${digits(length, 3)}).`,
        ...(spare > 0 ? [computedFiller(10, spare)] : []),
      ];
    });
  }
}
