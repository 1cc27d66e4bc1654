import type { CategoryLetter } from '../../design/components/views.js';
import {
  ACTION,
  CATEGORY,
  CATEGORY_GROUPS,
  LOOPS,
  ROW_COUNT,
  categoryGroup,
  loopExit,
  type Phase,
} from '../names/screen.js';
import { after, automatic, paragraph, type Code, type Section } from '../online/functions.js';
import { isEntered } from './fields.js';
import { fieldsIn, isOn, usesIn, type ScreenPlan } from './plan.js';
import { CATEGORY_VALUES } from './steps.js';

/** Copies the row in hand from or to its table: J for the input area, P for the output area. */
export function copyRow(
  plan: ScreenPlan,
  direction: 'load' | 'store',
  area: 'I' | 'O',
  row = 'ICATR',
): string | false {
  const [inHand, stored] = [
    categoryGroup(area, plan.name, CATEGORY_GROUPS.R),
    `${categoryGroup(area === 'I' ? 'J' : 'P', plan.name, CATEGORY_GROUPS.R)} (${row})`,
  ];
  return (
    fieldsIn(plan, 'R').length > 0 &&
    (direction === 'load' ? `MOVE ${stored} TO ${inHand}` : `MOVE ${inHand} TO ${stored}`)
  );
}

function onRow(...code: (string | false)[]): Code {
  const texts = code.flatMap((text) => (text ? `   ${text}` : []));
  return texts.length > 0 && `IF ${CATEGORY} = 'R'\n${texts.join('\n')}.`;
}

/** Under F10, the reception passes over a category with neither a field to type in nor an access. */
function categoriesOf(plan: ScreenPlan, phase: Phase): CategoryLetter[] {
  if (phase === 'display' || !isOn(plan, 'F10')) return plan.categories;
  const busy = plan.categories.filter(
    (category) =>
      fieldsIn(plan, category).some(isEntered) ||
      usesIn(plan, category).some(({ reception, display }) => reception || display),
  );
  return busy.length > 0 ? busy : ['A'];
}

/** Goes on to the next category or row, and leaves the loop after the last. */
export function nextCategory(plan: ScreenPlan, phase: Phase): Section {
  const categories = categoriesOf(plan, phase);
  const cases = categories.flatMap((category, index) => {
    const previous = categories[index - 1];
    const enter = `MOVE ${CATEGORY_VALUES[category]} TO ${CATEGORY} MOVE ${Number(category === 'R')} TO ICATR`;
    return [
      `   WHEN ${CATEGORY} = ${previous ? CATEGORY_VALUES[previous] : "'0'"} ${enter}`,
      category === 'R' &&
        `   WHEN ${CATEGORY} = 'R' AND ICATR < ${ROW_COUNT} AND FT = '0'\n      ADD 1 TO ICATR`,
    ];
  });
  return automatic(plan.generation, LOOPS[phase].next, 'NEXT CATEGORY', [
    `MOVE SPACE TO CAT-ER ${ACTION}.\nEVALUATE TRUE`,
    cases,
    `   WHEN OTHER GO TO ${loopExit(phase, 'FT')}\nEND-EVALUATE.`,
    onRow(copyRow(plan, 'load', 'I'), copyRow(plan, 'load', 'O')),
  ]);
}

/** The paragraphs that end a pass of a loop, and the loop itself. */
export function loopEnd(plan: ScreenPlan, phase: Phase, code?: Code): Section {
  const { generation } = plan;
  const { start, end } = LOOPS[phase];
  const store = onRow(phase === 'reception' && copyRow(plan, 'store', 'I'), copyRow(plan, 'store', 'O'));
  return after(end.slice(1, 3), [
    ...paragraph(generation, loopExit(phase, 'FI'), [code, store, `GO TO F${start}.`]),
    ...paragraph(generation, loopExit(phase, 'FT'), 'MOVE ZERO TO ICATR.'),
    ...paragraph(generation, `${end}-FN`, undefined),
  ]);
}
