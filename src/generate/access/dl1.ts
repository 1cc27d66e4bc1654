import { ancestorsOf, type SegmentUse } from '../../design/components/segment-calls.js';
import { segmentLayout } from '../../design/data/layout.js';
import { recordHead } from '../data/segments.js';
import {
  DLI_PROGRAM,
  FAILURE_LABELS,
  pcbName,
  searchArgument,
  searchKey,
  type SearchKind,
} from '../names/access.js';
import type { Generation } from '../types.js';
import { entryLike, type Area } from './area.js';
import { accessEmitter, controlBreaks, failureParagraph, keyField, type Driver } from './driver.js';
import { DLI_FUNCTION, schedulesPsb } from './psb.js';
import { useFor } from './stored.js';

const STATUS = 'ACCESS-DLI';

const pcbCode = ({ head, code }: SegmentUse): string => head.externalName || code.slice(0, 2);
const keyOf = ({ keys, head }: SegmentUse): string => (keys[0] ?? head).key;

/** The names that the database gives to a Segment and to its key. */
function databaseNames({ scope }: Generation, use: SegmentUse): { segment: string; key: string } {
  const code = use.segment?.code ?? use.code;
  const named = scope.find('blocks', pcbCode(use))?.lines.find((line) => line.segment === code);
  const key = use.segment && segmentLayout(use.segment, scope).all.find(({ name }) => name === keyOf(use));
  return {
    segment: (named?.externalName || code).slice(0, 8),
    key: key?.line.column.slice(0, 8) || keyOf(use),
  };
}

function pcbMask(name: string): string[] {
  return [
    ` 01  ${name}.`,
    `     05  ${name}-DBD PICTURE X(8).`,
    `     05  ${name}-LEVEL PICTURE XX.`,
    `     05  ${name}-STATUS PICTURE XX.`,
    '     05  FILLER PICTURE X(24).',
  ];
}

/** One request to DL/1. Without `search`, it acts on the Segment that was last read. */
interface Request {
  verb: string;
  use: SegmentUse;
  search: SearchKind | undefined;
  /** The root first. */
  parents: readonly SegmentUse[];
}

const continued = (lines: readonly string[]): string => lines.join('\n         ');

function byCall({ verb, use, search, parents }: Request): string[] {
  const pcb = pcbName(pcbCode(use));
  const path = search
    ? [...parents.map(({ code }) => searchArgument('S', code)), searchArgument(search, use.code)]
    : [];
  return [
    `     MOVE '${verb}' TO ${DLI_FUNCTION}.`,
    `${continued([`     CALL '${DLI_PROGRAM}' USING ${DLI_FUNCTION} ${pcb} ${use.code}`, ...path])}.`,
    `     MOVE ${pcb}-STATUS TO ${STATUS}.`,
  ];
}

/** Under HLPI. A command has no GHU, since every GU holds its Segment, and its comparison cannot change at run time. */
function byCommand(generation: Generation, { verb, use, search, parents }: Request, pcb: number): string[] {
  const segment = (one: SegmentUse): string => `SEGMENT (${databaseNames(generation, one).segment})`;
  const where = (one: SegmentUse, kind: SearchKind, sign: string): string =>
    `WHERE (${databaseNames(generation, one).key} ${sign} ${searchKey(kind, one.code)})`;
  const reads = verb.startsWith('G');
  const command = (sign: string): string =>
    continued([
      `     EXEC DLI ${reads ? 'GU' : verb} USING PCB (${pcb})`,
      ...(search ? parents : []).flatMap((parent) => [segment(parent), where(parent, 'S', '=')]),
      `${segment(use)} ${reads ? 'INTO' : 'FROM'} (${use.code})`,
      ...(reads && search ? [where(use, search, sign)] : []),
      'END-EXEC',
    ]);
  const commands =
    search === 'L'
      ? [
          `     IF ${searchArgument('L', use.code)}-OPER = '>='`,
          command('>='),
          '     ELSE',
          `${command('>')}.`,
        ]
      : [`${command('=')}.`];
  return [...commands, `     MOVE DIBSTAT TO ${STATUS}.`];
}

/**
 * A DL/1 Segment. Its parents are its previous Segments on the same PCB. A list asks each time for the first Segment
 * after the last key, so that accesses to other Segments on the PCB cannot move it. `place` gives the rank of its PCB
 * in the program, and says whether no earlier Segment has it.
 */
export function dl1Driver(
  generation: Generation,
  area: Area,
  all: readonly SegmentUse[],
  place: { first: boolean; number: number },
): Driver {
  const [stored] = area.members;
  const { code, uses } = stored;
  const [use] = uses;
  const pcb = pcbName(pcbCode(use));
  const key = keyField(generation, area, use);
  const names = databaseNames(generation, use);
  const emit = accessEmitter(generation, use);
  const breaks = controlBreaks(area, stored);
  const commands = generation.options.on('HLPI');
  const masked = place.first && !commands;
  const argument = (kind: SearchKind): string[] => [
    `${recordHead(1, searchArgument(kind, code))}.`,
    `      10  FILLER PICTURE X(9) VALUE '${names.segment.padEnd(8)}('.`,
    `      10  FILLER PICTURE X(8) VALUE '${names.key}'.`,
    `      10  ${searchArgument(kind, code)}-OPER PICTURE XX VALUE ' ='.`,
    key ? entryLike(10, searchKey(kind, code), key) : '',
    "      10  FILLER PICTURE X VALUE ')'.",
  ];
  const load = (kind: SearchKind, from: SegmentUse): string =>
    `     MOVE ${from.code}-${keyOf(from)} TO ${searchKey(kind, from.code)}.`;
  return {
    area,
    pcb,
    storage: [
      ...area.describe(),
      ...emit(
        ...argument('S'),
        `${recordHead(1, searchArgument('U', code))} PICTURE X(9) VALUE '${names.segment}'.`,
        ...(stored.operations.has('P') ? argument('L') : []),
        ...breaks.storage,
      ),
    ],
    linkage: masked ? emit(...pcbMask(pcb)) : [],
    using: masked && !schedulesPsb(generation) ? [pcb] : [],
    statusFields: `     05  ${DLI_FUNCTION} PICTURE X(4).\n     05  ${STATUS} PICTURE XX.`,
    failure: failureParagraph(FAILURE_LABELS.dli, STATUS, {
      NF: `${STATUS} = 'GE' OR 'GB'`,
      DU: `${STATUS} = 'II'`,
    }),
    access(_stored, access) {
      const user = useFor(stored, access);
      const parents = ancestorsOf(user, all)
        .filter(
          (other) =>
            other.storage === 'hierarchical' && other.limitation !== 'P' && pcbCode(other) === pcbCode(use),
        )
        .reverse();
      const ask = (verb: string, search?: SearchKind): string[] => {
        const request = { verb, use, search, parents };
        return [
          ...(search ? parents.map((parent) => load('S', parent)) : []),
          ...(commands ? byCommand(generation, request, place.number) : byCall(request)),
          `     IF ${STATUS} NOT = SPACE GO TO ${FAILURE_LABELS.dli}.`,
        ];
      };
      const seek = (operator: string): string[] => [
        load('L', use),
        `     MOVE '${operator}' TO ${searchArgument('L', code)}-OPER.`,
      ];
      const read = [load('S', use), ...ask('GU', 'S')];
      const texts: Record<string, string[]> = {
        R: read,
        RA: read,
        RU: [load('S', use), ...ask('GHU', 'S')],
        W: ask('ISRT', 'U'),
        RW: ask('REPL'),
        D: ask('DLET'),
        UN: [],
        P: [...breaks.save, ...seek('>=')],
        RN: [...ask('GU', 'L'), ...seek(' >'), ...breaks.test],
        CL: [],
      };
      return texts[access] && accessEmitter(generation, user)(...texts[access]);
    },
  };
}
