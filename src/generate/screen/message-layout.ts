import { CATEGORY_LETTERS, type CategoryLetter } from '../../design/components/views.js';
import { standard } from '../emit.js';
import {
  CATEGORY_GROUPS,
  SAVED_MESSAGE,
  SWAP_FIELD,
  categoryGroup,
  messageName,
  type Host,
} from '../names/screen.js';
import { picture } from '../online/platform.js';
import { bytes, entry } from '../server/area.js';
import type { GeneratedLine } from '../types.js';
import { isEntered, type Field } from './fields.js';
import { isOn, type ScreenPlan } from './plan.js';

/** The items that go with a field's position in the message. */
const SUFFIXES = { data: '', attribute: '-A', presentation: '-H', saved: '-S' } as const;

/** An item of the message, with its subscript in the repetitive category. */
export function placeOf({ position, category }: Field, item: keyof typeof SUFFIXES = 'data'): string {
  return position + SUFFIXES[item] + (category === 'R' ? ' (ICATR)' : '');
}

/** Whose form the message has. The logical message of a CICS Screen is that of a plain one. */
export function framingOf(plan: ScreenPlan): Host {
  return plan.host === 'CICS' && isOn(plan, 'LOGMES') ? 'plain' : plan.host;
}

/** The entries that stand before the first field, and their length. */
function headerOf(plan: ScreenPlan): { entries: string[]; length: number } {
  const framing = framingOf(plan);
  if (framing === 'CICS') return { entries: [picture('FILLER', 'X(12)')], length: 12 };
  const cursor = [picture('S-CPOSL', '99'), picture('S-CPOSC', '999')];
  if (framing === 'plain') return { entries: [picture('S-PFKEY', 'XX'), ...cursor], length: 7 };
  const swaps = isOn(plan, 'SWAP');
  const key = swaps
    ? [entry(5, SWAP_FIELD), picture('S-PFKEY', 'XX', 10), picture('S-NEXT', 'X(8)', 10)]
    : [picture('S-PFKEY', 'XX')];
  return {
    entries: [picture('S-LENGTH', 'S9(4) COMPUTATIONAL'), picture('FILLER', 'XX'), ...key, ...cursor],
    length: swaps ? 19 : 11,
  };
}

/** The bytes of length and attributes before a field. Those that the program uses have a name. */
function prefixOf(plan: ScreenPlan, field: Field): [name: string, length: number][] {
  const entered = isEntered(field);
  const attribute = field.position + SUFFIXES.attribute;
  const protectable = entered && isOn(plan, 'DYNPRT');
  const presentation: [string, number] = [
    entered ? field.position + SUFFIXES.presentation : 'FILLER',
    Number(isOn(plan, 'ATTRIB')),
  ];
  switch (framingOf(plan)) {
    case 'CICS': {
      const named = protectable || (isOn(plan, 'OFF') && field.nature !== 'L');
      return [['FILLER', named ? 2 : 3], [attribute, Number(named)], presentation];
    }
    case 'IMS': {
      const bare = isOn(plan, 'LOGMES') || (!entered && isOn(plan, 'NOATTR'));
      return [protectable ? [attribute, 2] : ['FILLER', bare ? 0 : 2]];
    }
    default:
      return entered ? [[attribute, Number(protectable)], presentation] : [];
  }
}

const prefixLength = (plan: ScreenPlan, field: Field): number =>
  prefixOf(plan, field).reduce((sum, [, length]) => sum + length, 0);

/** The length of the message, and where its rows stand in it. */
export function messageLayout(plan: ScreenPlan): { length: number; rowsOffset: number; rowsLength: number } {
  const lengthOf = (category: CategoryLetter): number =>
    plan.fields
      .filter((field) => field.category === category)
      .reduce((sum, field) => sum + prefixLength(plan, field) + field.width, 0);
  const rowsOffset = headerOf(plan).length + lengthOf('A');
  const rowsLength = lengthOf('R') * plan.rows;
  return { length: rowsOffset + rowsLength + lengthOf('Z'), rowsOffset, rowsLength };
}

function describeCategories(
  { generation, fields, rows }: ScreenPlan,
  groupName: (category: CategoryLetter) => string,
  itemsOf: (field: Field) => [string, number][],
): GeneratedLine[] {
  return CATEGORY_LETTERS.flatMap((category) => {
    const members = fields.filter((field) => field.category === category);
    if (members.length === 0) return [];
    return [
      ...standard(generation)(entry(5, groupName(category), category === 'R' ? `OCCURS ${rows}` : '')),
      ...members.flatMap((field) =>
        standard(generation, field.line)(...itemsOf(field).map(([name, length]) => bytes(10, name, length))),
      ),
    ];
  });
}

export function describeMessage(plan: ScreenPlan): GeneratedLine[] {
  return [
    ...standard(plan.generation)(entry(1, messageName(plan.name)), ...headerOf(plan).entries),
    ...describeCategories(
      plan,
      (category) => categoryGroup('S', plan.name, CATEGORY_GROUPS[category]),
      (field) => [...prefixOf(plan, field), [field.position, field.width]],
    ),
  ];
}

/** Under OFF, the message that was last sent. */
export function describeSavedMessage(plan: ScreenPlan): GeneratedLine[] {
  if (!isOn(plan, 'OFF')) return [];
  return [
    ...standard(plan.generation)(entry(1, SAVED_MESSAGE), bytes(5, 'FILLER', headerOf(plan).length)),
    ...describeCategories(
      plan,
      () => 'FILLER',
      (field) => [
        ['FILLER', prefixLength(plan, field)],
        [field.position + SUFFIXES.saved, field.width],
      ],
    ),
  ];
}
