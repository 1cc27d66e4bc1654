import type { Scope, Segment, SegmentLine } from '../model/index.js';
import type { FormatKind } from '../data/elements.js';
import { MAX_NESTING, calledSegment, segmentLayout, type LayoutItem } from '../data/layout.js';

/** Top, repetitive and bottom, as the labels of a Server spell them. */
export const CATEGORY_LETTERS = ['A', 'R', 'Z'] as const;
export type CategoryLetter = (typeof CATEGORY_LETTERS)[number];

/** An elementary item of a View that has a name of its own. */
export interface ViewField {
  item: LayoutItem;
  category: CategoryLetter;
  /** The number of OCCURS clauses above and on it, the rows of the View left aside. */
  depth: number;
  /** Whether it or a group above it redefines another item. */
  redefining: boolean;
}

/** A Logical View cut into its categories. */
export interface ViewLayout {
  view: Segment;
  /** 0 when nothing repeats. */
  rows: number;
  /** The extraction parameters are in A. R holds one row, without its OCCURS. */
  items: Record<CategoryLetter, LayoutItem[]>;
  /** In bytes. That of R is for one row. */
  lengths: Record<CategoryLetter, number>;
  fields: ViewField[];
}

const holdsRows = (item: LayoutItem): boolean => item.line.key === 'R' || item.children.some(holdsRows);

function holds(segment: Segment | undefined, inner: Segment, scope: Scope, depth = 0): boolean {
  if (!segment || depth > MAX_NESTING) return false;
  return (
    segment === inner ||
    segment.lines.some((line) => holds(calledSegment(line, scope), inner, scope, depth + 1))
  );
}

/** The -CE line of a View that calls the Segment of an item; undefined for the View's own items. */
export function callingLine(item: LayoutItem, view: Segment, scope: Scope): SegmentLine | undefined {
  if (item.segment === view) return undefined;
  return view.lines.find((line) => holds(calledSegment(line, scope), item.segment, scope));
}

/** A called Segment counts as one item of the View, so its items take their attributes from the line that calls it. */
function adopted(item: LayoutItem, view: Segment, scope: Scope): LayoutItem {
  const children = item.children.map((child) => adopted(child, view, scope));
  const caller = callingLine(item, view, scope);
  if (!caller) return { ...item, children };
  const { direction, transferSegment } = caller;
  const key = caller.key === 'R' ? '' : caller.key;
  return { ...item, children, line: { ...item.line, key, direction, transferSegment, presence: '' } };
}

function once(item: LayoutItem): LayoutItem {
  return item.line.key === 'R' ? { ...item, line: { ...item.line, occurs: 0 } } : item;
}

function fieldsOf(items: readonly LayoutItem[], above: Omit<ViewField, 'item'>): ViewField[] {
  return items.flatMap((item) => {
    const here = {
      category: above.category,
      depth: above.depth + (item.line.occurs > 0 ? 1 : 0),
      redefining: above.redefining || item.redefines !== '',
    };
    if (item.children.length > 0) return fieldsOf(item.children, here);
    return item.name === 'FILLER' ? [] : [{ ...here, item }];
  });
}

/** With no repeated structure, a View that has occurrences repeats all that follows its extraction parameters. */
export function viewLayout(view: Segment, scope: Scope, kind: FormatKind = 'I'): ViewLayout {
  const all = segmentLayout(view, scope, kind).items.map((item) => adopted(item, view, scope));
  const structure = all.findIndex(holdsRows);
  const occurs = view.occurs || (all[structure]?.line.occurs ?? 0);
  let start =
    structure >= 0 ? structure : all.findIndex(({ line, redefines }) => line.key !== 'E' && !redefines);
  if (occurs === 0 || start < 0) start = all.length;
  let end = structure >= 0 && occurs > 0 ? structure + 1 : all.length;
  while (all[end]?.redefines) end++;
  const items = { A: all.slice(0, start), R: all.slice(start, end).map(once), Z: all.slice(end) };
  const length = (list: LayoutItem[]): number =>
    list.reduce((sum, item) => sum + (item.redefines ? 0 : item.length * Math.max(1, item.line.occurs)), 0);
  return {
    view,
    rows: items.R.length > 0 ? occurs : 0,
    items,
    lengths: { A: length(items.A), R: length(items.R), Z: length(items.Z) },
    fields: CATEGORY_LETTERS.flatMap((category) =>
      fieldsOf(items[category], { category, depth: 0, redefining: false }),
    ),
  };
}

/** The bytes of a View in the communication area: its categories, the row in hand, and under an optimistic lock its image. */
export function viewLength({ lengths, rows }: ViewLayout, withImage = false): number {
  return (lengths.A + lengths.R * rows + lengths.Z) * (withImage ? 2 : 1) + lengths.R;
}

/** The fields that have a flag in the presence vector. */
export function flaggedFields({ fields }: ViewLayout): ViewField[] {
  return fields.filter(({ item, redefining }) => !redefining && item.line.key !== 'E');
}

export function presenceLength(layout: ViewLayout): number {
  return flaggedFields(layout).reduce((sum, { category }) => sum + (category === 'R' ? layout.rows : 1), 0);
}
