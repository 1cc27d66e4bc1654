import type { SegmentUse } from '../../design/components/segment-calls.js';
import type { CategoryLetter } from '../../design/components/views.js';
import { groupBy, sortedBy } from '../../design/model/index.js';
import { cannotGenerate } from '../emit.js';
import { ACTION, STEP_FUNCTIONS, foundFlag, stepLabel, type Phase } from '../names/screen.js';
import { ABSENT, PRESENT } from '../names/server-area.js';
import { statements, type Code, type Section } from '../online/functions.js';
import type { SpecificCode } from '../online/specific.js';
import { letterOf, type Field } from './fields.js';
import { fieldName, usesIn, type ScreenPlan } from './plan.js';
import { categoryStep, stepFunction, type Step } from './steps.js';
import { viewItem } from './views.js';

const TRANSFERS = {
  reception: {
    function: STEP_FUNCTIONS.toSegments,
    title: 'TRANSFERS TO THE SEGMENTS',
    segment: 'updateSegment',
  },
  display: { function: STEP_FUNCTIONS.toFields, title: 'TRANSFERS TO THE FIELDS', segment: 'displaySegment' },
} as const;

interface Target {
  name: string;
  /** A null indicator, or a flag of the presence vector. */
  indicator?: string | undefined;
  flag?: string | undefined;
}

/** The item of a Segment that goes with a field. A Segment of the common area or of a -W line is taken on trust. */
function targetOf(plan: ScreenPlan, segment: string, { element, line }: Field): Target | undefined {
  const use = plan.uses.find(({ code }) => code === segment);
  if (!use) return { name: `${segment}-${element}` };
  const found =
    use.storage === 'call'
      ? viewItem(plan, use, element, 'row')
      : plan.accesses.fields(segment).find((field) => field.element === element);
  if (!found && use.segment && (use.storage !== 'call' || plan.calls.has(segment)))
    cannotGenerate(
      plan.generation,
      line.at,
      element,
      `Field ${element} is tied to ${segment}, which has no such Data Element.`,
    );
  return found;
}

function transfer(plan: ScreenPlan, phase: Phase, field: Field, { name, indicator, flag }: Target): Code {
  const { element } = field;
  if (phase === 'display') {
    const absent = indicator ? `${indicator} NOT < ZERO` : flag && `${flag} NOT = '${ABSENT}'`;
    return `${absent ? `IF ${absent}\n   ` : ''}MOVE ${name} TO ${fieldName(plan, 'O', element)}.`;
  }
  return [
    `MOVE ${fieldName(plan, 'I', element)} TO ${name}.`,
    indicator && `MOVE ZERO TO ${indicator}.`,
    flag && `IF ${fieldName(plan, 'ER', element)} = '1'\n   MOVE '${PRESENT}' TO ${flag}.`,
  ];
}

/** A field outside the rows is moved in the category that accesses its Segment. */
function categoryOf(
  plan: ScreenPlan,
  field: Field,
  segment: string,
  isActive: (use: SegmentUse) => boolean,
): CategoryLetter {
  const accessed = plan.uses
    .filter((use) => use.code === segment && isActive(use))
    .map(({ category }) => letterOf(category));
  return field.category === 'R' || accessed.includes(field.category)
    ? field.category
    : (accessed[0] ?? field.category);
}

/** F30 or F65. */
export function transfers(plan: ScreenPlan, code: SpecificCode, phase: Phase): Section[] {
  const { generation } = plan;
  const { function: functionCode, title, segment: tie } = TRANSFERS[phase];
  const isActive = (use: SegmentUse): boolean =>
    use.reception !== '' || (phase === 'display' && use.display !== '');
  const tied = groupBy(
    plan.fields.filter(({ line, nature }) => nature !== 'L' && line[tie]),
    (field) => categoryOf(plan, field, field.line[tie], (use) => use[phase] !== '') + field.line[tie],
  );
  const step = (category: CategoryLetter, segment: string): Step => {
    const label = stepLabel(functionCode, category, segment);
    const fields = tied.get(category + segment) ?? [];
    const body = fields.flatMap((field) => {
      const target = targetOf(plan, segment, field);
      return target ? statements(generation, field.line, transfer(plan, phase, field, target)) : [];
    });
    const guarded = plan.uses.some((use) => use.code === segment && isActive(use));
    const head = guarded && `IF ${foundFlag(segment)} = '0' GO TO ${label}-FN.`;
    return {
      label,
      title: `SEGMENT ${segment}`,
      names: [segment, ...fields.map(({ element }) => element)],
      head,
      body,
      optional: body.length === 0,
    };
  };
  const steps = plan.categories.map((category) => {
    const segments = new Set([
      ...usesIn(plan, category).map((use) => use.code),
      ...[...tied.keys()].flatMap((key) => (key.startsWith(category) ? key.slice(1) : [])),
    ]);
    const head = (skip: string): Code =>
      phase === 'reception' && `IF ${ACTION} = SPACE OR CAT-ER NOT = SPACE ${skip}`;
    return categoryStep(
      functionCode,
      category,
      head,
      sortedBy([...segments], (segment) => segment).map((segment) => step(category, segment)),
    );
  });
  return stepFunction(generation, code, functionCode, title, steps);
}
