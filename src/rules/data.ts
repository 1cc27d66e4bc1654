import {
  sortedBy,
  type DataElement,
  type Repository,
  type Scope,
  type Segment,
  type SegmentLine,
} from '../design/model/index.js';
import { segmentLayout, type LayoutItem } from '../design/data/layout.js';
import { isView } from './accesses.js';
import { findCycles } from './cycles.js';
import { shared } from './rule.js';

export function parentOf(element: DataElement, repository: Repository): DataElement | undefined {
  return element.parent ? repository.scope(element.library).find('elements', element.parent) : undefined;
}

export const parentCycles = shared((repository) =>
  findCycles(repository.design.elements, (element) => [parentOf(element, repository) ?? []].flat()),
);

export interface CheckedSegment {
  segment: Segment;
  scope: Scope;
  /** In the order of their numbers. */
  lines: SegmentLine[];
  isView: boolean;
}

export const allSegments = shared((repository): CheckedSegment[] =>
  repository.design.segments.map((segment) => {
    const scope = repository.scope(segment.library);
    return {
      segment,
      scope,
      lines: sortedBy(segment.lines, ({ number }) => number),
      isView: isView(segment, scope),
    };
  }),
);

export const allViews = shared((repository) => allSegments(repository).filter((one) => one.isView));

/** The items of a Segment and of its common part, or undefined when its description has a fault of its own. */
export function itemsOf(segment: Segment, scope: Scope): LayoutItem[] | undefined {
  const common = scope.find('segments', `${segment.code.slice(0, 2)}00`);
  const layouts = [...new Set([common ?? segment, segment])].map((part) => segmentLayout(part, scope));
  return layouts.some(({ problems }) => problems.length > 0) ? undefined : layouts.flatMap(({ all }) => all);
}

export function descendants(item: LayoutItem): LayoutItem[] {
  return item.children.flatMap((child) => [child, ...descendants(child)]);
}
