import { sortedBy, type Scope, type Segment, type SegmentLine } from '../model/index.js';
import { LIMITS } from '../../source/limits.js';
import { elementFormat, itemFormat, type FormatKind, type ItemFormat } from './elements.js';
import { byteLength } from './pictures.js';

/** One item of a Segment's COBOL description. */
export interface LayoutItem {
  /** The Data Element's code. */
  name: string;
  line: SegmentLine;
  /** The Segment that holds `line`: another one when a Segment is called. */
  segment: Segment;
  /** Undefined for a group, and for an item whose Data Element is missing. */
  format: ItemFormat | undefined;
  /** The name of the item that this one redefines, or ''. */
  redefines: string;
  children: LayoutItem[];
  /** In bytes from the start of the Segment. */
  offset: number;
  /** Of one occurrence. */
  length: number;
}

export interface SegmentLayout {
  items: LayoutItem[];
  /** Every item, groups before their members. */
  all: LayoutItem[];
  length: number;
  /** Why the description is incomplete. */
  problems: { line: SegmentLine; segment: Segment; message: string }[];
}

/** Groups and called Segments together. COBOL's level numbers end at 49, and items start at 10. */
export const MAX_NESTING = LIMITS.nesting;
/** The most items in one Segment, called Segments included. */
const MAX_SEGMENT_ITEMS = LIMITS.segmentItems;

/** The Segment that a -CE line calls, if it names one and no Data Element. */
export function calledSegment(line: SegmentLine, scope: Scope): Segment | undefined {
  return line.format || line.groupSize > 0 || scope.find('elements', line.element)
    ? undefined
    : scope.find('segments', line.element);
}

class LayoutBuilder {
  readonly problems: SegmentLayout['problems'] = [];
  private count = 0;

  constructor(
    private readonly scope: Scope,
    private readonly kind: FormatKind,
  ) {}

  build(segment: Segment, callers: Segment[], depth: number): LayoutItem[] {
    const top: LayoutItem[] = [];
    const open: { items: LayoutItem[]; left: number }[] = [];
    for (const line of sortedBy(segment.lines, ({ number }) => number)) {
      const siblings = open.at(-1)?.items ?? top;
      if (++this.count > MAX_SEGMENT_ITEMS || depth + open.length > MAX_NESTING) {
        if (this.problems.length < 10)
          this.problems.push({
            line,
            segment,
            message: `Segment ${segment.code} nests more than ${MAX_NESTING} deep or holds more than ${MAX_SEGMENT_ITEMS} items.`,
          });
        break;
      }
      const redefines = line.redefines ? (siblings.findLast((item) => !item.redefines)?.name ?? '') : '';
      const item: LayoutItem = {
        name: line.element,
        line,
        segment,
        format: undefined,
        redefines,
        children: [],
        offset: 0,
        length: 0,
      };
      if (line.groupSize > 0) {
        siblings.push(item);
        open.push({ items: item.children, left: line.groupSize });
        continue;
      }
      for (const added of this.elementary(item, [...callers, segment], depth + open.length))
        siblings.push(added);
      for (const group of open) group.left--;
      while ((open.at(-1)?.left ?? 1) <= 0) open.pop();
    }
    return top;
  }

  private elementary(item: LayoutItem, callers: Segment[], depth: number): LayoutItem[] {
    const { line, segment } = item;
    const called = calledSegment(line, this.scope);
    if (called && callers.includes(called)) {
      this.problems.push({ line, segment, message: `Segment ${called.code} ends up calling itself.` });
      return [];
    }
    if (called) {
      const items = this.build(called, callers, depth + 1);
      return line.occurs > 0 || item.redefines ? [{ ...item, children: items }] : items;
    }
    item.format = line.format
      ? itemFormat(line.format, line.usage)
      : elementFormat(line.element, this.kind, this.scope);
    if (!item.format)
      this.problems.push({
        line,
        segment,
        message: `Data Element ${line.element} of Segment ${segment.code} has no format.`,
      });
    return [item];
  }
}

/** Sets offsets and lengths, and returns the length of the list. */
function place(items: LayoutItem[], start: number, all: LayoutItem[]): number {
  let next = start;
  let redefined = start;
  for (const item of items) {
    all.push(item);
    item.offset = item.redefines ? redefined : (redefined = next);
    item.length = item.format
      ? byteLength(item.format.picture, item.format.usage)
      : place(item.children, item.offset, all);
    if (!item.redefines) next += item.length * Math.max(1, item.line.occurs);
  }
  return next - start;
}

const layouts = new WeakMap<Scope, WeakMap<Segment, Partial<Record<FormatKind, SegmentLayout>>>>();

/** The items of a Segment or Logical View as a tree, with formats and offsets. The result is shared: do not change it. */
export function segmentLayout(segment: Segment, scope: Scope, kind: FormatKind = 'I'): SegmentLayout {
  let bySegment = layouts.get(scope);
  if (!bySegment) layouts.set(scope, (bySegment = new WeakMap()));
  const known = bySegment.get(segment) ?? {};
  bySegment.set(segment, known);
  if (known[kind]) return known[kind];
  const builder = new LayoutBuilder(scope, kind);
  const items = builder.build(segment, [], 0);
  const all: LayoutItem[] = [];
  return (known[kind] = { items, all, length: place(items, 0, all), problems: builder.problems });
}
