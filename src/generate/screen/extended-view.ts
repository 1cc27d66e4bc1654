import type { CalledView } from '../../design/components/server-interface.js';
import { CATEGORY_LETTERS } from '../../design/components/views.js';
import type { LayoutItem } from '../../design/data/layout.js';
import { byteLength } from '../../design/data/pictures.js';
import { standard } from '../emit.js';
import { extendedRecord } from '../names/screen.js';
import { describeView, entry } from '../server/area.js';
import type { GeneratedLine, Generation } from '../types.js';

const lengthOf = (items: readonly LayoutItem[]): number =>
  items.reduce(
    (sum, { redefines, length, line }) => sum + (redefines ? 0 : length * Math.max(1, line.occurs)),
    0,
  );

function extendedItem(item: LayoutItem): LayoutItem {
  const { format } = item;
  const children = item.children.map(extendedItem);
  if (children.length > 0) return { ...item, children, length: lengthOf(children) };
  if (!format?.picture) return item;
  const usage = /^S/i.test(format.picture) ? 'SIGN IS LEADING' : '';
  return { ...item, format: { ...format, usage }, length: byteLength(format.picture, '') };
}

/** The View with every item in DISPLAY usage, and its sign in front. */
export function describeExtendedView(generation: Generation, view: CalledView): GeneratedLine[] {
  const items = {
    A: view.items.A.map(extendedItem),
    R: view.items.R.map(extendedItem),
    Z: view.items.Z.map(extendedItem),
  };
  return [
    ...standard(generation, view.call)(entry(1, extendedRecord(view.name))),
    ...describeView(generation, { ...view, items, lengths: { ...view.lengths, R: lengthOf(items.R) } }),
  ];
}

function loop(depth: number, count: number, body: string[]): string[] {
  const index = `CALL-INDEX-${depth}`;
  return [
    `PERFORM VARYING ${index} FROM 1 BY 1`,
    `   UNTIL ${index} > ${count}`,
    ...body.map((text) => `   ${text}`),
    'END-PERFORM',
  ];
}

function moves(items: readonly LayoutItem[], from: string, to: string, depth: number): string[] {
  return items.flatMap((item) => {
    if (item.redefines || (item.name === 'FILLER' && item.children.length === 0)) return [];
    const inner = depth + Number(item.line.occurs > 0);
    const subscripts = Array.from({ length: inner }, (_, index) => `CALL-INDEX-${index}`).join(' ');
    const name = (prefix: string): string => `${prefix}-${item.name}${subscripts && ` (${subscripts})`}`;
    const body =
      item.children.length > 0
        ? moves(item.children, from, to, inner)
        : [`MOVE ${name(from)}`, `   TO ${name(to)}`];
    return inner > depth && body.length > 0 ? loop(depth, item.line.occurs, body) : body;
  });
}

/** Moves a View from one of its two descriptions to the other, item by item. */
export function convertView({ items, rows }: CalledView, from: string, to: string): string[] {
  const parts = [
    ...CATEGORY_LETTERS.map((category) => {
      const body = moves(items[category], from, to, Number(category === 'R'));
      return category === 'R' && body.length > 0 ? loop(0, rows, body) : body;
    }),
    moves(items.R, `1-${from}`, `1-${to}`, 0),
  ];
  return parts.flatMap((part) => (part.length > 0 ? `${part.join('\n')}.` : []));
}
