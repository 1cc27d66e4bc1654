import { groupBy, type Segment } from '../../design/model/index.js';
import { ACCESS_OPERATORS } from '../../design/code/operators.js';
import type { SegmentUse } from '../../design/components/segment-calls.js';
import { RELATIVE_TYPES } from '../../design/code/structure.js';
import { workNames } from '../../design/components/work-names.js';
import { cannotGenerate } from '../emit.js';
import type { Generation } from '../types.js';
import { LIST_OPERATIONS, OPERATIONS, UPDATES, type Operation } from '../names/access.js';
import type { MethodUse } from './types.js';

/** A Segment that the physical layer describes, with its uses in every category. */
export interface Stored {
  code: string;
  segment: Segment;
  uses: [SegmentUse, ...SegmentUse[]];
  /** The entries that its uses and its methods need. */
  operations: Set<string>;
  /** The access codes that specific code performs or stands around. */
  named: Set<string>;
  /** A -W line declares its record, which is then not described a second time. */
  describedByUser: boolean;
}

export function isOperation(code: string): code is Operation {
  return (OPERATIONS as readonly string[]).includes(code);
}

/** Limitation P on all its lines: it is described, and has only the accesses that specific code asks for. */
export function isLeftOut({ uses }: Stored): boolean {
  return uses.every(({ limitation }) => limitation === 'P');
}

function operationsOf({ category, reception, display, limitation }: SegmentUse): Operation[] {
  if (limitation === 'P') return [];
  const updates = UPDATES[reception] ?? [];
  return [
    'R',
    ...(display ? (['RA'] as const) : []),
    ...(updates.length > 0 ? (['RU', 'UN', ...updates] as const) : []),
    ...(category === 'R' ? LIST_OPERATIONS : []),
  ];
}

/** By Segment, the access codes in `F80-ssss-xx` operands, X operators and the references of title lines. */
function namedAccesses({ expansion }: Generation): Map<string, [string, string][]> {
  const found: [string, string][] = [];
  for (const { operator, operands, type, condition } of expansion.procedure) {
    const performed = ACCESS_OPERATORS[operator];
    if (performed) found.push([operands.trim().slice(0, 4), performed]);
    if (operator !== '*')
      for (const [, code = '', access = ''] of operands.matchAll(/\bF80-(\w{4})-(\w\w?)(?![\w-])/g))
        found.push([code, access]);
    const reference = RELATIVE_TYPES.includes(type)
      ? condition
      : operator === '*'
        ? (operands.split('REF=')[1] ?? '')
        : '';
    const [code, access, more] = reference.trim().split(/\s+/);
    if (code && access && !more) found.push([code, access]);
  }
  return groupBy(found, ([code]) => code);
}

/** The use whose keys an access goes by. */
export function useFor(stored: Stored, access: string): SegmentUse {
  const uses = stored.uses.filter(({ limitation }) => limitation !== 'P');
  const wanted: ((use: SegmentUse) => boolean)[] = ['DC', ...LIST_OPERATIONS].includes(access)
    ? [({ category }) => category === 'R']
    : access === 'RA'
      ? [({ display, category }) => display !== '' && category !== 'R', ({ display }) => display !== '']
      : access === 'R'
        ? [
            ({ reception }) => reception !== '' && !(reception in UPDATES),
            ({ reception }) => reception !== '',
          ]
        : [({ reception }) => reception in UPDATES];
  return wanted.map((test) => uses.find(test)).find(Boolean) ?? stored.uses[0];
}

export function storedSegments(
  generation: Generation,
  uses: readonly SegmentUse[],
  methods: readonly Pick<MethodUse, 'segment'>[],
): Stored[] {
  const named = namedAccesses(generation);
  const declared = workNames(generation.expansion.work, generation.scope);
  return [...groupBy(uses, ({ code }) => code)].flatMap(([code, group]) => {
    const [{ segment, head }] = group;
    if (!segment) {
      const missing = head.repositorySegment || code;
      cannotGenerate(generation, head.at, missing, `Segment ${missing} is not in the design.`);
      return [];
    }
    const listed = methods.some((method) => method.segment === code) ? LIST_OPERATIONS : [];
    const operations = new Set<string>([...group.flatMap(operationsOf), ...listed]);
    return {
      code,
      segment,
      uses: group,
      operations,
      named: new Set(named.get(code)?.map(([, access]) => access)),
      describedByUser: declared.has(code),
    };
  });
}
