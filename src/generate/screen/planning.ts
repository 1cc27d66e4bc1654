import {
  ERROR_KEY,
  ERROR_SEGMENT,
  resolveSegmentCalls,
  segmentUse,
  standardErrorSegment,
  type SegmentUse,
} from '../../design/components/segment-calls.js';
import { CATEGORY_LETTERS } from '../../design/components/views.js';
import { create, sortedBy, type Component } from '../../design/model/index.js';
import { physicalAccesses } from '../access/index.js';
import { notGenerated } from '../emit.js';
import { screenName } from '../names/screen.js';
import { hostOf, reportOtherPlatform } from '../online/platform.js';
import type { Generation } from '../types.js';
import { letterOf, resolveFields } from './fields.js';
import { mentionsOf } from './mentions.js';
import { rewritesErrorRead, type ScreenPlan } from './plan.js';
import { resolveCalls } from './views.js';

/** The error message file of the Dialog's Complement, as a Segment call. Specific lines in F8098 replace its accesses. */
function complementErrorFile(generation: Generation<Component>): SegmentUse | undefined {
  const { entity, scope } = generation;
  const complement = [entity, scope.dialogOf(entity)]
    .map((holder) => holder?.complement)
    .find((found) => found?.errorFileOrganization);
  if (!complement) return undefined;
  const call = create.segmentCall(complement.at, {
    segment: ERROR_SEGMENT,
    number: '00',
    key: ERROR_KEY,
    organization: rewritesErrorRead(generation) ? 'W' : complement.errorFileOrganization,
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

/** The fields of a Server call that only a file or a table can use. */
function reportIdleCallFields(generation: Generation, uses: readonly SegmentUse[]): void {
  for (const { code, lines } of uses.filter(({ storage }) => storage === 'call'))
    for (const { subschema, descriptionType, at } of lines) {
      const field = subschema
        ? `subschema ${subschema}`
        : !['', '1'].includes(descriptionType) && `description type ${descriptionType}`;
      const message = `The Server call ${code} has ${field}, but repac describes a View as its component does. Clear that field, or check the description by hand.`;
      if (field) notGenerated(generation, at, code, message);
    }
}

/** Only the repetitive category repeats, and it does so as a whole. */
function reportRepeatedFields(generation: Generation<Component>, rows: number): void {
  for (const { at, element, label, category, repeat } of generation.entity.fields) {
    const written = category === 'R' ? rows : 1;
    if (repeat === 0 || repeat === written) continue;
    const name = element || label;
    const message = `${name} is repeated ${repeat} times. repac repeats no field by itself, and writes ${written}. Check that part of the program by hand.`;
    notGenerated(generation, at, name, message);
  }
}

export function planScreen(generation: Generation<Component>): ScreenPlan {
  const { entity, scope } = generation;
  const called = resolveSegmentCalls(entity, scope);
  const errorCall = called.find(({ code, keys }) => code === ERROR_SEGMENT && keys[0]?.key === ERROR_KEY);
  const uses = called.filter((use) => use !== errorCall).map(withoutDeletion);
  const errorFile = errorCall ?? complementErrorFile(generation);
  const fields = resolveFields(generation, uses);
  const calls = resolveCalls(generation, uses);
  reportIdleCallFields(generation, uses);
  reportOtherPlatform(generation);
  const active = uses.filter(({ reception, display }) => reception || display);
  const repeated = active.filter(({ category }) => category === 'R');
  const rows =
    entity.fields.find(({ category, repeat }) => category === 'R' && repeat > 0)?.repeat ??
    Math.max(1, ...repeated.map(({ code }) => calls.get(code)?.view.rows ?? 0));
  reportRepeatedFields(generation, rows);
  return {
    generation,
    host: hostOf(generation),
    name: screenName(entity),
    fields,
    uses,
    errorFile,
    calls,
    mentions: mentionsOf(generation, uses),
    accesses: physicalAccesses(
      generation,
      sortedBy(errorFile ? [...uses, errorFile] : uses, ({ code }) => code),
    ),
    categories: CATEGORY_LETTERS.filter(
      (letter) =>
        letter === 'A' || [...fields, ...active].some(({ category }) => letterOf(category) === letter),
    ),
    rows,
  };
}
