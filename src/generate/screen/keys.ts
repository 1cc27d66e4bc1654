import { isConstantKey, type SegmentUse } from '../../design/components/segment-calls.js';
import type { LayoutItem } from '../../design/data/layout.js';
import { endFlag, savedKey } from '../names/screen.js';
import { statements, type Code } from '../online/functions.js';
import type { GeneratedLine } from '../types.js';
import { letterOf } from './fields.js';
import { sourceText, type ScreenPlan } from './plan.js';
import { viewItem } from './views.js';

/** A display key that the common area keeps between two exchanges. */
export interface SavedKey {
  /** Where an access takes it from. */
  name: string;
  item: LayoutItem;
  /** Its value for the page on display, and in a list for the next page. */
  start: string;
  next: string | undefined;
}

/** Whether the Server's answer to the reception is what the display shows. */
export function showsAnswer({ storage, reception, display }: SegmentUse): boolean {
  return storage === 'call' && !display && (reception === 'X' || reception === 'T');
}

/** Whether each row of the repetitive category shows the next record. */
export function isList(plan: ScreenPlan, use: SegmentUse): boolean {
  const call = plan.calls.get(use.code);
  return use.category === 'R' && !use.previous && (use.storage !== 'call' || (call?.view.rows ?? 0) > 0);
}

/** The keys of a Segment that is displayed and follows no other. The identifiers of a View are keys too. */
export function savedKeys(plan: ScreenPlan, use: SegmentUse): SavedKey[] {
  if (use.previous || !use.display) return [];
  const list = isList(plan, use);
  if (use.category === 'R' && !list) return [];
  const identifiers =
    plan.calls.get(use.code)?.view.fields.flatMap(({ item }) => (item.line.key === 'U' ? item.name : [])) ??
    [];
  return [...new Set([...use.keys.map(({ key }) => key), ...identifiers])].flatMap((element) => {
    const found =
      use.storage === 'call'
        ? viewItem(plan, use, element, 'start')
        : plan.accesses.fields(use.code).find((field) => field.element === element);
    const saved = (letter: string): string => savedKey(letter, use.code, element);
    return found
      ? {
          name: found.name,
          item: found.item,
          start: saved(letterOf(use.category)),
          next: list ? saved('N') : undefined,
        }
      : [];
  });
}

/** The keys of a list that have a control break, and so keep their value all along it. */
export function constantKeys(plan: ScreenPlan, use: SegmentUse): SavedKey[] {
  const constant = use.keys.filter(isConstantKey).map(({ key }) => key);
  return savedKeys(plan, use).filter(({ item }) => constant.includes(item.name));
}

/** Moves each key source to its key. A View takes them in a row of its request, or as the start of a selection. */
export function loadKeys(
  plan: ScreenPlan,
  use: SegmentUse,
  place: 'row' | 'start',
  indent = '',
): GeneratedLine[] {
  const moves =
    use.storage === 'call'
      ? use.keys.flatMap((line) => {
          const to = viewItem(plan, use, line.key, place)?.name;
          return to && line.keySource ? { from: line.keySource, to, line } : [];
        })
      : plan.accesses.keyMoves(use);
  return moves.flatMap(({ from, to, line }) =>
    statements(plan.generation, line, `${indent}MOVE ${sourceText(plan, from)} TO ${to}`),
  );
}

/** Gives a Segment the keys of the page on display, or else those of its key sources. */
export function displayKeys(plan: ScreenPlan, use: SegmentUse, indent = ''): Code {
  const saved = savedKeys(plan, use);
  if (saved.length === 0) return loadKeys(plan, use, 'start', indent);
  const kept = new Set(saved.map(({ name }) => name));
  const others = use.storage === 'call' ? [] : plan.accesses.keyMoves(use).filter(({ to }) => !kept.has(to));
  return [
    others.map(({ from, to }) => `${indent}MOVE ${sourceText(plan, from)} TO ${to}`),
    saved.map(({ name, start }) => `${indent}MOVE ${start} TO ${name}`),
  ];
}

/** The statement that ends a list. The first list of a Screen ends its repetitive category. */
export function endList(plan: ScreenPlan, use: SegmentUse): string {
  const first = plan.uses.find((other) => other.display && isList(plan, other));
  return `MOVE '1' TO ${endFlag(use.code)}${use === first ? ' FT' : ''}`;
}
