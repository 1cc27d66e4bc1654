import { sortedBy } from '../../design/model/index.js';
import { formatKind } from '../../design/data/elements.js';
import type { SelectedSegment } from '../../design/data/selection.js';
import { subschemaOf } from '../../design/data/subschemas.js';
import { itemHead } from '../data/items.js';
import { checkedLayout, describeSegments, type Description } from '../data/segments.js';
import { digits } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import type { Stored } from './stored.js';
import type { SegmentField } from './types.js';

/** Whether a Segment shares one area with the others of its Data Structure, behind their common part. */
export function isConventional({ uses: [{ storage, head }] }: Stored): boolean {
  return (storage === 'indexed' || storage === 'described') && ['', '2'].includes(head.descriptionType);
}

/** The storage of one or several Segments of a Data Structure. */
export class Area {
  readonly code: string;
  readonly variable: boolean;
  private readonly conventional: boolean;
  private readonly format: string;
  private readonly selected: SelectedSegment[];

  constructor(
    private readonly generation: Generation,
    readonly members: readonly [Stored, ...Stored[]],
  ) {
    const [first] = members;
    const { head, storage } = first.uses[0];
    this.code = first.code.slice(0, 2);
    this.conventional = isConventional(first);
    this.variable = this.conventional && head.descriptionType === '2';
    this.format = head.descriptionType === 'E' ? 'E' : 'I';
    const selected = members.map(({ code, segment, uses }) => ({
      name: code,
      segment:
        storage === 'table'
          ? subschemaOf(
              segment,
              head.subschema,
              uses.flatMap(({ keys }) => keys.map(({ key }) => key)),
            )
          : segment,
    }));
    const name = `${this.code}00`;
    const common =
      this.conventional && generation.scope.find('segments', `${first.segment.code.slice(0, 2)}00`);
    if (common && !selected.some((other) => other.name === name || other.segment === common))
      selected.push({ name, segment: common });
    this.selected = sortedBy(selected, (other) => (other.name === name ? '' : other.name));
  }

  /** The level-01 entry that the others of the area redefine. */
  get firstRecord(): string {
    return this.conventional ? `${this.code}00` : this.members[0].code;
  }

  /** A Segment's parts: the common one, then its own. */
  private parts(code: string): SelectedSegment[] {
    return this.selected.filter(
      ({ name }) => name === code || (this.conventional && name === `${this.code}00`),
    );
  }

  private layout({ segment }: SelectedSegment): ReturnType<typeof checkedLayout> {
    return checkedLayout(this.generation, segment, formatKind(this.format));
  }

  /** Offsets count from the start of the record. */
  fields(code: string): (SegmentField & { offset: number })[] {
    let start = 0;
    return this.parts(code).flatMap((part) => {
      const { all, length } = this.layout(part);
      start += length;
      return all
        .filter(({ name }) => name !== 'FILLER')
        .map((item) => ({
          element: item.name,
          name: `${part.name}-${item.name}`,
          item,
          offset: start - length + item.offset,
        }));
    });
  }

  /** The length of a Segment's record. Records of fixed length are as long as the longest. */
  length(code: string): number {
    const own = (name: string): number =>
      this.parts(name).reduce((sum, part) => sum + this.layout(part).length, 0);
    const padded = this.conventional && (!this.variable || code.endsWith('00'));
    return padded ? Math.max(...this.selected.map(({ name }) => own(name))) : own(code);
  }

  /** Leaves out the Segments that -W lines describe, except in a file, which needs records of its own. */
  describe(more: Pick<Description, 'inFile' | 'dates'> = {}): GeneratedLine[] {
    const undescribed = this.members.filter(({ describedByUser }) => describedByUser && !more.inFile);
    if (undescribed.length === this.members.length) return [];
    return describeSegments(this.generation, {
      code: this.code,
      format: this.format,
      descriptionType: this.conventional ? '' : '1',
      level: '1',
      selected: this.selected.filter(({ name }) => !undescribed.some(({ code }) => code === name)),
      source: this.members[0].uses[0].head,
      unpadded: this.variable,
      ...more,
    });
  }
}

/** An entry that holds a copy of a field. */
export function entryLike(level: number, name: string, { item: { format, length } }: SegmentField): string {
  const head = `${itemHead(level, name).padEnd(31)} PICTURE  ${format?.picture || `X(${digits(length, 3)})`}`;
  return format?.usage && format.picture ? `${head}\n${' '.repeat(20)}${format.usage}.` : `${head}.`;
}
