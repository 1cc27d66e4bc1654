import { isConstantKey, type SegmentUse } from '../../design/components/segment-calls.js';
import { recordHead } from '../data/segments.js';
import { cannotGenerate, standard, type Emit } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { ACCESS_DETAIL, ACCESS_LABELS, ACCESS_STATUS, breakRecord } from '../names/access.js';
import { entryLike, type Area } from './area.js';
import { useFor, type Stored } from './stored.js';
import type { PhysicalAccesses, SegmentField } from './types.js';

/** What one kind of storage brings to a program for one of its areas. */
export interface Driver extends Partial<
  Pick<PhysicalAccesses, 'files' | 'storage' | 'linkage' | 'using' | 'open' | 'close'>
> {
  area: Area;
  /** The PCB of a DL/1 Segment. */
  pcb?: string;
  /** Entries of the status record, and paragraphs of function 80. Every driver of a kind gives the same, and they are written once. */
  statusFields?: string;
  failure?: string;
  /** Sentences that fall through on success and jump to the failure paragraph otherwise. Undefined when there is no such access. */
  access(stored: Stored, code: string): GeneratedLine[] | undefined;
}

/** The paragraph that turns a storage's own code into the access status. */
export function failureParagraph(label: string, detail: string, tests: { NF: string; DU: string }): string {
  return [
    ` ${label}.`,
    `     MOVE ${detail} TO ${ACCESS_DETAIL}.`,
    `     MOVE 'ER' TO ${ACCESS_STATUS}.`,
    ...Object.entries(tests).map(
      ([status, test]) => `     IF ${test}\n         MOVE '${status}' TO ${ACCESS_STATUS}.`,
    ),
    `     GO TO ${ACCESS_LABELS.failure}.`,
  ].join('\n');
}

export function accessEmitter(generation: Generation, use: SegmentUse): Emit {
  return standard(generation, use.head);
}

/** The field of a key line. Its absence is reported. */
export function keyField(
  generation: Generation,
  area: Area,
  use: SegmentUse,
  line = use.keys[0] ?? use.head,
): ReturnType<Area['fields']>[number] | undefined {
  const field = area.fields(use.code).find(({ element }) => element === line.key);
  if (!field)
    cannotGenerate(
      generation,
      line.at,
      use.code,
      line.key
        ? `The key ${line.key} is not a Data Element of Segment ${use.code}.`
        : `Segment ${use.code} has no access key.`,
    );
  return field;
}

/** Outside SQL, P saves the keys that must stay constant, and RN ends the list when one of them changes. */
export function controlBreaks(
  area: Area,
  stored: Stored,
): { storage: string[]; save: string[]; test: string[] } {
  const { code } = stored;
  const fields = area.fields(code);
  const constant = stored.operations.has('P')
    ? useFor(stored, 'P')
        .keys.filter(isConstantKey)
        .flatMap(({ key }) => fields.find(({ element }) => element === key) ?? [])
    : [];
  const saved = ({ element }: SegmentField): string => `${breakRecord(code)}-${element}`;
  return {
    storage:
      constant.length > 0
        ? [
            `${recordHead(1, breakRecord(code))}.`,
            ...constant.map((field) => entryLike(10, saved(field), field)),
          ]
        : [],
    save: constant.map((field) => `     MOVE ${field.name} TO ${saved(field)}.`),
    test: constant.map(
      (field) =>
        `     IF ${field.name} NOT = ${saved(field)}\n         MOVE 'NF' TO ${ACCESS_STATUS} GO TO ${ACCESS_LABELS.failure}.`,
    ),
  };
}
