import { create, sortedBy, type Component } from '../../design/model/index.js';
import {
  ERROR_KEY,
  ERROR_SEGMENT,
  resolveSegmentCalls,
  standardErrorSegment,
  segmentUse,
  type SegmentUse,
} from '../../design/components/segment-calls.js';
import { CATEGORY_LETTERS, type CategoryLetter } from '../../design/components/views.js';
import { physicalAccesses, type PhysicalAccesses } from '../access/index.js';
import { hostOf, type Host } from '../online/platform.js';
import type { Generation } from '../types.js';
import { letterOf, resolveFields, screenName, type Field } from './fields.js';
import { resolveCalls, type ServerCall } from './server-calls.js';

/** The subfunction that reads the error message file. */
export const ERROR_READ = '8098';

/** All that the parts of a Screen's skeleton share. */
export interface ScreenPlan {
  generation: Generation<Component>;
  host: Host;
  /** As in I-name-ELEMENT. */
  name: string;
  fields: Field[];
  /** In access order, without the error message file. */
  uses: SegmentUse[];
  errorFile: SegmentUse | undefined;
  /** By the code of the Logical View in the program. */
  calls: ReadonlyMap<string, ServerCall>;
  accesses: PhysicalAccesses;
  /** The top category, and the others that hold something. */
  categories: CategoryLetter[];
  /** Of the repetitive category. */
  rows: number;
}

/** The error message file of the Dialog's Complement, as a Segment call. Specific lines in F8098 replace its accesses. */
function complementErrorFile({ entity, scope, expansion }: Generation<Component>): SegmentUse | undefined {
  const complement = [entity, scope.dialogOf(entity)]
    .map((holder) => holder?.complement)
    .find((found) => found?.errorFileOrganization);
  if (!complement) return undefined;
  const rewritten = expansion.procedure.some((line) => line.function + line.subfunction === ERROR_READ);
  const call = create.segmentCall(complement.at, {
    segment: ERROR_SEGMENT,
    number: '00',
    key: ERROR_KEY,
    organization: rewritten ? 'W' : complement.errorFileOrganization,
    descriptionType: '1',
    externalName: complement.errorFileName,
  });
  const use = segmentUse([{ ...call, owner: entity.code }], 'screen', scope);
  return { ...use, segment: use.segment ?? standardErrorSegment(complement.at) };
}

/** A Segment that follows another is created or modified, and never deleted. */
function withoutDeletion(use: SegmentUse): SegmentUse {
  const reception = use.previous && use.storage !== 'call' ? { T: 'X', S: 'L' }[use.reception] : undefined;
  return reception ? { ...use, reception } : use;
}

export function planScreen(generation: Generation<Component>): ScreenPlan {
  const { entity, scope } = generation;
  const called = resolveSegmentCalls(entity, scope);
  const errorCall = called.find(({ code, keys }) => code === ERROR_SEGMENT && keys[0]?.key === ERROR_KEY);
  const uses = called.filter((use) => use !== errorCall).map(withoutDeletion);
  const errorFile = errorCall ?? complementErrorFile(generation);
  const fields = resolveFields(generation, uses);
  const calls = resolveCalls(generation, uses);
  const active = uses.filter(({ reception, display }) => reception || display);
  const repeated = active.filter(({ category }) => category === 'R');
  return {
    generation,
    host: hostOf(generation),
    name: screenName(entity),
    fields,
    uses,
    errorFile,
    calls,
    accesses: physicalAccesses(
      generation,
      sortedBy(errorFile ? [...uses, errorFile] : uses, ({ code }) => code),
    ),
    categories: CATEGORY_LETTERS.filter(
      (letter) =>
        letter === 'A' || [...fields, ...active].some(({ category }) => letterOf(category) === letter),
    ),
    rows:
      entity.fields.find(({ category, repeat }) => category === 'R' && repeat > 0)?.repeat ??
      Math.max(1, ...repeated.map(({ code }) => calls.get(code)?.view.rows ?? 0)),
  };
}

export function fieldsIn({ fields }: ScreenPlan, category: CategoryLetter): Field[] {
  return fields.filter((field) => field.category === category && field.nature !== 'L');
}

export function usesIn({ uses }: ScreenPlan, category: CategoryLetter): SegmentUse[] {
  return uses.filter((use) => letterOf(use.category) === category);
}

/** I the value received, E its text when it is a number, ER its state, O the value shown. */
export function fieldName({ name }: ScreenPlan, prefix: 'I' | 'E' | 'ER' | 'O', element: string): string {
  return `${prefix}-${name}-${element}`;
}

/** A key source as COBOL. `scrn-ELEMENT` is the field as it was received. */
export function sourceText(plan: ScreenPlan, source: string): string {
  const field = plan.fields.find(
    ({ element, nature }) => nature !== 'L' && source === `${plan.name}-${element}`,
  );
  return field ? fieldName(plan, 'I', field.element) : source;
}
