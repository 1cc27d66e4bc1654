import { groupBy, type Segment } from '../design/model/index.js';
import { EXTRACTION_MACRO, type ResolvedCall } from '../design/macros/macro-calls.js';
import { resolveSegmentCalls } from '../design/components/segment-calls.js';
import { declaredMethods, type DeclaredMethod } from '../design/sql/customizations.js';
import { isBusinessComponent } from '../design/components/services.js';
import { parameterProblems, valueOf } from './macro-calls.js';
import type { MergedProgram } from './rule.js';

/** The calls of ££80EX that name one method in one component. */
export interface CalledMethod {
  name: string;
  /** The Segment as the calls name it. */
  code: string;
  calls: [ResolvedCall, ...ResolvedCall[]];
  /** Whether a -CS line calls the Segment. */
  accessed: boolean;
  segment: Segment | undefined;
  declared: DeclaredMethod | undefined;
}

/** A method with a badly valued call is left out: that has its own finding. */
export function calledMethods({ entity, scope, lines }: MergedProgram): CalledMethod[] {
  const all = lines.calls.filter(({ macro }) => macro === EXTRACTION_MACRO);
  if (all.length === 0 || !isBusinessComponent(entity)) return [];
  const uses = resolveSegmentCalls(entity, scope);
  return [...groupBy(all, (call) => `${valueOf(call, '2')} ${valueOf(call, '4').toUpperCase()}`).values()]
    .filter((calls) => calls.every((call) => parameterProblems(call).length === 0))
    .map((calls) => {
      const [code, name] = [valueOf(calls[0], '2'), valueOf(calls[0], '4').toUpperCase()];
      const use = uses.find((one) => one.code === code) ?? uses.find(({ segment }) => segment?.code === code);
      const segment = use?.segment;
      const declared = segment && declaredMethods(segment).find((method) => method.name === name);
      return { name, code, calls, accessed: use !== undefined, segment, declared };
    });
}
