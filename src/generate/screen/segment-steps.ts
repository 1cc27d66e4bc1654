import type { SegmentUse } from '../../design/components/segment-calls.js';
import type { CategoryLetter } from '../../design/components/views.js';
import { ACCESS_STATUS, performAccess, type Operation } from '../access/index.js';
import { foundFlag, stepLabel } from '../names/screen.js';
import type { Code } from '../online/functions.js';
import { ABNORMAL_END } from './errors.js';
import { letterOf } from './fields.js';
import { usesIn, type ScreenPlan } from './plan.js';
import { byGenerateLevel, categoryStep, type Step } from './steps.js';

/** The logical access to one Segment. `skip` leaves its subfunction. Undefined when the Segment has no use there. */
export type AccessWriter = (use: SegmentUse, skip: string) => Pick<Step, 'head' | 'body'> | undefined;

/** Whether the generator writes the logical access: not under limitation U or P, nor for a Segment that is only described. */
export function isAutomatic({ accesses }: ScreenPlan, use: SegmentUse, operation: Operation): boolean {
  return use.limitation === '' && accesses.has(use.code, operation);
}

/** A physical access. One that fails for another reason than its key ends the transaction. */
export function access({ code }: SegmentUse, operation: Operation): string {
  return `${performAccess(code, operation)}.\nIF ${ACCESS_STATUS} = 'ER' ${ABNORMAL_END}.`;
}

export function setFlag({ code }: SegmentUse, value: 0 | 1 | 2): string {
  return `MOVE '${value}' TO ${foundFlag(code)}`;
}

export function afterPrevious(plan: ScreenPlan, { previous }: SegmentUse, skip: string): Code {
  return plan.uses.some(({ code }) => code === previous) && `IF ${foundFlag(previous)} = '0' ${skip}`;
}

/** Clears the flags of the Segments to access. A previous Segment that is not accessed holds nothing back. */
export function resetFlags(
  plan: ScreenPlan,
  category: CategoryLetter,
  isAccessed: (use: SegmentUse) => boolean,
): Code {
  const uses = usesIn(plan, category);
  const followed = new Set(uses.filter(isAccessed).map(({ previous }) => previous));
  return uses.map(
    (use) => (isAccessed(use) || followed.has(use.code)) && `${setFlag(use, isAccessed(use) ? 0 : 1)}.`,
  );
}

/** The categories of F25, F35 or F60, with a subfunction for each Segment. */
export function segmentSteps(
  plan: ScreenPlan,
  functionCode: string,
  head: (category: CategoryLetter, skip: string) => Code,
  write: AccessWriter,
): Step[] {
  return plan.categories.map((category) => {
    const steps = usesIn(plan, category).map((use): [SegmentUse, Step] => {
      const label = stepLabel(functionCode, letterOf(use.category), use.code);
      const code =
        use.storage === 'call' && !plan.calls.has(use.code) ? undefined : write(use, `GO TO ${label}-FN.`);
      return [
        use,
        {
          label,
          title: `SEGMENT ${use.code}`,
          names: [use.code],
          source: use.head,
          head: undefined,
          ...code,
          optional: !code,
        },
      ];
    });
    return categoryStep(functionCode, category, (skip) => head(category, skip), byGenerateLevel(steps));
  });
}
