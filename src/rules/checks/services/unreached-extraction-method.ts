import type { Component } from '../../../design/model/index.js';
import {
  isUsed,
  ancestorsOf,
  resolveSegmentCalls,
  type SegmentUse,
} from '../../../design/components/segment-calls.js';
import { viewLayout } from '../../../design/components/views.js';
import { ACCESS_OPERATORS } from '../../../design/code/operators.js';
import { callFault } from '../../macro-calls.js';
import { calledMethods } from '../../methods.js';
import type { MergedProgram, Rule } from '../../rule.js';

/** A method takes the place of the cursor of a list. This says why a Segment makes no list; undefined when it makes one. */
function whyNoList(code: string, all: readonly SegmentUse[], { scope }: MergedProgram): string | undefined {
  const viewOf = (use: SegmentUse): SegmentUse | undefined => ancestorsOf(use, all).at(-1);
  const leads = (use: SegmentUse): boolean =>
    use.category === 'R' && use.display === 'A' && ancestorsOf(use, all).length <= 1;
  const use = all.find((one) => one.code === code && one.category === 'R');
  if (!use) return 'is not in the repetitive category';
  // Any other value has a finding of its own.
  if (use.display !== 'A') return isUsed(use.display) ? undefined : 'has no Display A there';
  if (use.limitation) return `has generation limitation ${use.limitation}`;
  const view = viewOf(use);
  // A chain that reaches no View, and a repeated structure with no occurrences, have findings of their own.
  if (view?.storage !== 'view' || view.segment?.lines.some(({ key }) => key === 'R' && !view.segment?.occurs))
    return undefined;
  if (!leads(use)) return `follows ${use.previous}, and is read by key`;
  if (view.segment && viewLayout(view.segment, scope).rows === 0)
    return `is under ${view.code}, which has no rows`;
  const first = all.find((one) => leads(one) && viewOf(one) === view);
  return first === use ? undefined : `comes after ${first?.code}, which makes the list`;
}

const opensList = ({ lines }: MergedProgram, code: string): boolean =>
  lines.procedure.some(
    ({ operator, operands }) =>
      operator !== '*' &&
      (operands.includes(`F80-${code}-P`) ||
        (ACCESS_OPERATORS[operator] === 'P' && operands.trim().startsWith(code))),
  );

export default {
  name: 'unreached-extraction-method',
  severity: 'warning',
  summary:
    '££80EX calls a method on a Segment that the component never reads as a list, so the method never runs.',
  *checkProgram(program) {
    for (const { name, code, calls, declared } of calledMethods(program)) {
      const uses = resolveSegmentCalls(program.entity as Component, program.scope);
      const use = uses.find((one) => one.code === code) ?? uses.find(({ segment }) => segment?.code === code);
      // A broken -CS line has a finding of its own.
      if (!declared || !use || uses.some(({ storage }) => !storage)) continue;
      const reason = whyNoList(use.code, uses, program);
      if (reason && !opensList(program, use.code))
        yield callFault(
          program,
          calls[0],
          name,
          `Extraction method ${name} never runs: it replaces the cursor of a list, and ${use.code} ${reason}. Make ${use.code} the first Segment of the repetitive category with Display A, or perform F80-${use.code}-P in specific code.`,
        );
    }
  },
} satisfies Rule;
