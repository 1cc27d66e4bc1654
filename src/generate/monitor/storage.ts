import { TECHNICAL_LENGTH } from '../../design/components/server-interface.js';
import { referenceList } from '../data/references.js';
import { describeSegments } from '../data/segments.js';
import { standard } from '../emit.js';
import {
  CICS_AREA,
  FOLDER_VALUES,
  MONITOR_TYPE,
  NODE_COLUMNS,
  OPTION_CONSTANTS,
  PIECE,
  REQUEST_FUNCTION,
  SERVICE_AREA,
  SERVICE_HEADER,
  SERVICE_LENGTH,
  WORK_KEY,
  WORK_NUMBER,
  type Host,
} from '../names/monitor.js';
import { ownNames } from '../names/server-area.js';
import { leftCallFields } from '../online/calls.js';
import { onlineDivisions, picture } from '../online/platform.js';
import { bytes, entry, technicalBuffer } from '../server/area.js';
import { communicationArea } from '../sql/host.js';
import type { GeneratedLine } from '../types.js';
import { namedCallType } from './components.js';
import { describeErrorTexts } from './error-texts.js';
import type { MonitorPlan } from './plan.js';
import { CLIENT_LENGTH, MESSAGE_LENGTH, NUMBER_DIGITS } from './work-file.js';

export const EXCHANGE_AREAS: Readonly<Record<Host, string>> = {
  CICS: CICS_AREA,
  IMS: 'MONITOR-AREA',
  plain: 'MONITOR-AREA',
};
/** The bytes before MON-DATA, and those before a component's area in a message. */
export const HEADER_LENGTH = CLIENT_LENGTH + 22;
export const SERVICE_HEADER_LENGTH = 22;
const LONGEST_AREA = 99_999;

export function pieceLength({ generation }: MonitorPlan): number {
  return Math.max(1, generation.options.number('LGCOMZS') - HEADER_LENGTH);
}

/** How many records an organization W keeps: two messages of the greatest length. */
export function workSlots({ work }: MonitorPlan): number {
  return work?.layout ? 2 * Math.ceil(work.layout.capacity / work.layout.data.length) + 2 : 0;
}

function exchangeArea(plan: MonitorPlan): string[] {
  return [
    entry(1, EXCHANGE_AREAS[plan.host]),
    ...(plan.host === 'IMS'
      ? [picture('MON-SIZE', 'S9(4) COMPUTATIONAL'), picture('MON-PREFIX', 'X(11)')]
      : []),
    picture('MON-CLIENT', `X(${CLIENT_LENGTH})`),
    picture(REQUEST_FUNCTION, 'X'),
    picture('MON-STATUS', 'XX'),
    picture('MON-OFFSET', '9(7)'),
    picture('MON-LENGTH', '9(5)'),
    picture('MON-TOTAL', '9(7)'),
    picture(PIECE, `X(${pieceLength(plan)})`),
  ];
}

function serviceAreas({ generation }: MonitorPlan): (string | false)[] {
  return [
    bytes(1, 'MESSAGE-AREA', MESSAGE_LENGTH),
    entry(1, SERVICE_HEADER),
    picture('SRV-FOLDER', 'X(6)'),
    picture('SRV-SERVER', 'X(6)'),
    picture('SRV-USER', '9(5)'),
    picture(SERVICE_LENGTH, '9(5)'),
    entry(1, SERVICE_AREA),
    ...technicalBuffer(ownNames(generation.settings)),
    bytes(2, 'FILLER', LONGEST_AREA - TECHNICAL_LENGTH),
  ];
}

function folderTable({ generation, nodes }: MonitorPlan): GeneratedLine[] {
  if (nodes.length === 0) return [];
  const widths = Object.values(NODE_COLUMNS);
  const emit = standard(generation);
  return [
    ...emit(entry(1, FOLDER_VALUES)),
    ...nodes.flatMap(({ folder, node, server }) => {
      const row = [folder.code, node.view, node.parent, server, node.cardinality]
        .map((text, rank) => text.padEnd(widths[rank] ?? 0).slice(0, widths[rank]))
        .join('');
      return standard(generation, { at: node.at, owner: folder.code })(
        picture('FILLER', `X(${row.length}) VALUE '${row}'`),
      );
    }),
    ...emit(
      entry(1, 'FOLDER-TABLE', `REDEFINES ${FOLDER_VALUES}`),
      entry(5, 'NODE', `OCCURS ${nodes.length}`),
      ...Object.entries(NODE_COLUMNS).map(([name, width]) => picture(`NODE-${name}`, `X(${width})`, 10)),
    ),
  ];
}

function workAreas(plan: MonitorPlan): (string | false)[] {
  const layout = plan.work?.layout;
  const keyLength =
    (layout?.texts ?? []).reduce((sum, { length }) => sum + length, 0) +
    (layout?.counter ? NUMBER_DIGITS : 0);
  const dataLength = layout?.data.length ?? 8;
  return [
    entry(1, 'WORK-AREA'),
    entry(5, WORK_KEY),
    bytes(10, 'WORK-CLIENT', layout ? keyLength - NUMBER_DIGITS : 1),
    picture(WORK_NUMBER, `9(${NUMBER_DIGITS})`, 10),
    entry(5, 'WORK-STATE'),
    picture('WORK-KIND', 'X', 10),
    picture('WORK-LENGTH', '9(7)', 10),
    bytes(5, 'WORK-DATA', dataLength),
    ...(layout && plan.work?.use.organization === 'W'
      ? [
          entry(1, 'WORK-TABLE', 'VALUE SPACE'),
          entry(5, 'WORK-SLOT', `OCCURS ${workSlots(plan)}`),
          bytes(10, 'SLOT-KEY', keyLength),
          bytes(10, 'SLOT-DATA', dataLength),
        ]
      : []),
  ];
}

/** A monitor up to its PROCEDURE DIVISION header. */
export function monitorDivisions(plan: MonitorPlan): GeneratedLine[] {
  const { generation, host, buffer, base, accesses } = plan;
  const { options, entity } = generation;
  const emit = standard(generation);
  const option = (name: 'BASE' | 'BASELOC', width: number): GeneratedLine[] =>
    standard(generation, { at: options.at(name) ?? entity.at })(
      picture(OPTION_CONSTANTS[name], `X(${width}) VALUE '${options.value(name) || ' '}'`, 1),
    );
  const counters = [
    'MESSAGE-LENGTH',
    'MESSAGE-AT',
    'WORK-FROM',
    'WORK-TO',
    'WORK-AT',
    'WORK-SIZE',
    'WORK-INDEX',
    'NODE-INDEX',
  ];
  const callTypes = plan.components.flatMap(({ callType, errorTexts }) => [
    callType,
    errorTexts?.callType ?? callType,
  ]);
  const hasSqlca = accesses.declarations.length > 0;
  return onlineDivisions(generation, {
    accesses,
    variables: [
      picture(MONITOR_TYPE, `XX VALUE '${entity.type}'`),
      ...['WORK-CHANGED', 'CONNECTED'].map((name) => picture(name, 'X')),
      picture('SRV-PROGRAM', 'X(8)'),
      picture('SRV-SIZE', 'S9(4) COMPUTATIONAL-5'),
      ...counters.map((name) => picture(name, 'S9(9) COMPUTATIONAL')),
      ...leftCallFields(generation, callTypes.length > 0 ? callTypes : [namedCallType(generation)]),
    ],
    storage: [
      base || options.get('BASELOC') ? [...option('BASE', 6), ...option('BASELOC', 6)] : [],
      plan.relational && !hasSqlca ? communicationArea(generation, true) : [],
      buffer
        ? describeSegments(generation, {
            ...buffer,
            format: '',
            descriptionType: '',
            level: '1',
            source: { at: options.at('SERVBUFF') ?? entity.at },
          })
        : [],
      folderTable(plan),
      emit(...describeErrorTexts(plan.components.flatMap(({ errorTexts }) => errorTexts ?? []))),
      referenceList(generation, plan.segments),
      emit(...workAreas(plan), ...serviceAreas(plan), ...(host === 'IMS' ? exchangeArea(plan) : [])),
    ].flat(),
    linkage: host === 'IMS' ? [] : emit(...exchangeArea(plan)),
    parameters: [EXCHANGE_AREAS.plain],
  });
}
