import type { SegmentUse } from '../../design/components/segment-calls.js';
import { calledInterface, type CalledView } from '../../design/components/server-interface.js';
import {
  CATEGORY_LETTERS,
  flaggedFields,
  presenceLength,
  viewLayout,
  type CategoryLetter,
} from '../../design/components/views.js';
import type { LayoutItem } from '../../design/data/layout.js';
import { sortedBy, type Component } from '../../design/model/index.js';
import { cannotGenerate } from '../emit.js';
import { callLabel, clearingLabel, internalName, segmentItem, startField, viewRow } from '../names/screen.js';
import { callerNames, presenceFlag } from '../names/server-area.js';
import { performOf } from '../online/functions.js';
import type { Generation } from '../types.js';
import type { ScreenPlan, ServerCall } from './plan.js';

/** An item of a View, as the client names it. */
export interface ViewItem {
  name: string;
  item: LayoutItem;
  category: CategoryLetter;
  /** Its flag in the presence vector, when the client keeps it. */
  flag: string | undefined;
}

export const performCall = (code: string): string => performOf(callLabel(code));
export const performClear = (code: string): string => performOf(clearingLabel(code));

export function resolveCalls(
  generation: Generation<Component>,
  uses: readonly SegmentUse[],
): Map<string, ServerCall> {
  const { entity, scope, options } = generation;
  const calls = new Map<string, ServerCall>();
  for (const { code, head, segment, storage } of sortedBy(uses, (use) => use.code)) {
    if (storage !== 'call' || calls.has(code)) continue;
    const server = calledInterface(head.externalName, entity, scope);
    if (!segment)
      cannotGenerate(
        generation,
        head.at,
        code,
        `Logical View ${head.repositorySegment || code} is not in the design.`,
      );
    else if (!server)
      cannotGenerate(
        generation,
        head.at,
        code,
        `Server ${head.externalName || '(none)'} is not in the design, so the area that calls it is unknown.`,
      );
    else {
      const view = { ...viewLayout(segment, scope), name: code, call: head };
      const tracked = options.on('INICHECK') && presenceLength(view) > 0;
      calls.set(code, {
        server,
        view,
        names: callerNames(code),
        extended: options.value('FORMAT') === 'EXTENDED',
        presence: !tracked ? undefined : server.presence > 0 ? 'vector' : 'own',
      });
    }
  }
  return calls;
}

/** The View under its name in the communication area. */
export const areaView = ({ view, extended }: ServerCall): CalledView =>
  extended ? { ...view, name: internalName(view.name) } : view;

/** Finds an item that needs no subscript of its own, in the row in hand or in the start key of a selection. */
export function viewItem(
  plan: ScreenPlan,
  { code }: { code: string },
  element: string,
  place: 'row' | 'start',
): ViewItem | undefined {
  const call = plan.calls.get(code);
  if (!call) return undefined;
  const search = (items: readonly LayoutItem[]): LayoutItem[] =>
    items.flatMap((item) =>
      item.line.occurs > 0 ? [] : item.name === element ? item : search(item.children),
    );
  for (const category of CATEGORY_LETTERS) {
    const [item] = search(call.view.items[category]);
    if (!item) continue;
    const row = category === 'R' ? ` (${viewRow(code)})` : '';
    const flagged = call.presence && flaggedFields(call.view).some((field) => field.item === item);
    const flag = flagged ? presenceFlag(areaView(call).name, element) + row : undefined;
    return {
      name: place === 'start' ? startField(code, element) : segmentItem(code, element) + row,
      item,
      category,
      flag,
    };
  }
  return undefined;
}
