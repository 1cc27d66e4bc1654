import { sortedBy } from '../../design/model/index.js';
import { FUNCTION_LEVEL, SUBFUNCTION_LEVEL, type Block } from '../code/blocks.js';
import { standard, type Emit } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { ACCESS_LABELS, ACCESS_STATUS, ENTRY_PARTS, entryLabel } from '../names/access.js';
import type { Method } from './methods.js';
import type { Placed } from './types.js';

/** One entry of function 80. */
export interface Entry {
  segment: string;
  code: string;
  emit: Emit;
  lines: GeneratedLine[];
}

export function referenceOf({ segment, code }: Entry): string {
  return `${segment} ${code}`;
}

const loose = (lines: GeneratedLine[]): Block => ({ kind: 'lines', level: SUBFUNCTION_LEVEL, lines });

/** Code that is placed before an access runs inside its PERFORM. Code that is placed after it runs when it succeeds. */
function entryBlocks(entry: Entry, dispatch: GeneratedLine[], placed: Placed | undefined): Block[] {
  const { emit, lines } = entry;
  const label = entryLabel(entry.segment, entry.code);
  const { before = [], instead, after = [] } = placed ?? {};
  const head = [...emit(` ${label}.`), ...dispatch];
  const leave = emit(`     GO TO ${ACCESS_LABELS.success}.`);
  if (before.length + after.length === 0 && !instead) return [loose([...head, ...lines, ...leave])];
  const paragraph = (start: GeneratedLine[], body: GeneratedLine[]): Block =>
    loose([...start, ...(body.length > 0 ? body : emit('     EXIT.'))]);
  return [
    paragraph(emit(` ${label}.`), dispatch),
    ...before,
    ...(instead ?? [paragraph(emit(` ${label}-${ENTRY_PARTS.body}.`), lines)]),
    ...after,
    paragraph(emit(` ${label}-${ENTRY_PARTS.leave}.`), leave),
  ];
}

export interface Function80 {
  entries: readonly Entry[];
  methods: readonly Method[];
  /** The failure paragraph of each kind of storage. */
  failures: readonly string[];
}

export function function80(
  generation: Generation,
  { entries, methods, failures }: Function80,
  place: (reference: string) => Placed | undefined,
  others: readonly Block[],
): Block[] {
  const emit = standard(generation);
  const { start, end, success, failure, exit } = ACCESS_LABELS;
  const dispatchOf = ({ segment, code }: Entry): GeneratedLine[] =>
    methods.flatMap((method) => (method.segment === segment && method.dispatch.get(code)) || []);
  return [
    {
      kind: 'automatic',
      label: start,
      level: FUNCTION_LEVEL,
      title: 'PHYSICAL ACCESSES',
      lines: emit(` ${start}.`, `     GO TO ${exit}.`),
    },
    ...entries.flatMap((entry) => entryBlocks(entry, dispatchOf(entry), place(referenceOf(entry)))),
    ...sortedBy(
      methods.flatMap(({ blocks }) => blocks),
      ({ label }) => label,
    ).flatMap(({ blocks }) => blocks),
    ...others,
    loose(
      emit(
        // The user's own subfunctions fall through to the end of the function.
        others.length > 0 && ` ${end}.\n     GO TO ${exit}.`,
        ...failures,
        ` ${failure}.\n     MOVE '1' TO IK.\n     GO TO ${exit}.`,
        ` ${success}.\n     MOVE '0' TO IK.\n     MOVE SPACE TO ${ACCESS_STATUS}.`,
      ),
    ),
  ];
}
