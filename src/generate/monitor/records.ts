import type { LayoutItem } from '../../design/data/layout.js';
import { ACCESS_STATUS, performAccess } from '../access/index.js';
import { WORK_KEY, WORK_NUMBER, routineLabel, type Routine } from '../names/monitor.js';
import { automatic, performOf, type Code, type Section } from '../online/functions.js';
import type { MonitorPlan } from './plan.js';
import { workSlots } from './storage.js';
import { MESSAGE_LENGTH, type WorkLayout } from './work-file.js';

export const perform = (routine: Routine): string => performOf(routineLabel(routine));

/** Each works on record WORK-NUMBER of the client and on WORK-DATA, and sets IK. */
type RecordCode = Record<'READ' | 'WRITE' | 'DELETE', Code>;

const NO_FILE: RecordCode = { READ: "MOVE '1' TO IK.", WRITE: "MOVE '1' TO IK.", DELETE: "MOVE '1' TO IK." };

/** The moves that load the key of the Segment, and the name of its data. */
function recordItems(
  { accesses }: MonitorPlan,
  code: string,
  { texts, counter, data }: WorkLayout,
): { keys: Code; data: string } {
  const nameOf = (item: LayoutItem): string =>
    accesses.fields(code).find((field) => field.item === item)?.name ?? `${code}-${item.name}`;
  let offset = 1;
  const keys = [
    ...texts.map(
      (item) =>
        `MOVE ${WORK_KEY} (${(offset += item.length) - item.length}:${item.length}) TO ${nameOf(item)}`,
    ),
    counter && `MOVE ${WORK_NUMBER} TO ${nameOf(counter)}`,
  ];
  return { keys, data: nameOf(data) };
}

/** Organization W: a table stands for the file, and the Segment holds the last record read. */
function inStorage(plan: MonitorPlan, code: string, layout: WorkLayout): RecordCode {
  const slots = workSlots(plan);
  const { keys, data } = recordItems(plan, code, layout);
  const find = (key: string): string => `PERFORM VARYING WORK-INDEX FROM 1 BY 1
   UNTIL WORK-INDEX = ${slots}
   OR SLOT-KEY (WORK-INDEX) = ${key}
   CONTINUE
END-PERFORM.
MOVE '1' TO IK.
IF SLOT-KEY (WORK-INDEX) = ${key} MOVE '0' TO IK.`;
  return {
    READ: [keys, find(WORK_KEY), `IF IK = '0'\n   MOVE SLOT-DATA (WORK-INDEX) TO WORK-DATA ${data}.`],
    WRITE: [
      find(WORK_KEY),
      "IF IK = '0' MOVE SPACE TO SLOT-KEY (WORK-INDEX).",
      find('SPACE'),
      `IF IK = '0'\n   MOVE ${WORK_KEY} TO SLOT-KEY (WORK-INDEX)\n   MOVE WORK-DATA TO SLOT-DATA (WORK-INDEX).`,
    ],
    DELETE: [find(WORK_KEY), "IF IK = '0' MOVE SPACE TO SLOT-KEY (WORK-INDEX)."],
  };
}

function inFile(plan: MonitorPlan, code: string, layout: WorkLayout): RecordCode {
  const fields = plan.accesses.fields(code);
  const { keys, data } = recordItems(plan, code, layout);
  const failure = `IF ${ACCESS_STATUS} = 'ER' MOVE 'WF' TO MON-STATUS.`;
  return {
    READ: [keys, `${performAccess(code, 'R')}.`, `IF IK = '0' MOVE ${data} TO WORK-DATA.`, failure],
    WRITE: [
      keys,
      `${performAccess(code, 'RU')}.`,
      `IF IK = '1' INITIALIZE ${code}.`,
      keys,
      fields.map(({ indicator }) => indicator && `MOVE ZERO TO ${indicator}`),
      `MOVE WORK-DATA TO ${data}.`,
      `IF IK = '0'\n   ${performAccess(code, 'RW')}\nELSE\n   ${performAccess(code, 'W')}.`,
    ],
    DELETE: [keys, `${performAccess(code, 'RU')}.`, `IF IK = '0' ${performAccess(code, 'D')}.`, failure],
  };
}

/** Runs some statements for each record that holds a byte after WORK-FROM and up to WORK-TO. */
function eachRecord(size: number, body: string): string {
  return `COMPUTE ${WORK_NUMBER} = WORK-FROM / ${size} + 1
COMPUTE WORK-AT = (${WORK_NUMBER} - 1) * ${size}
PERFORM UNTIL WORK-AT NOT < WORK-TO
   COMPUTE WORK-SIZE =
      FUNCTION MIN (${size} ${MESSAGE_LENGTH} - WORK-AT)
${body.replace(/^/gm, '   ')}
   IF IK = '1'
      MOVE 'WF' TO MON-STATUS
      MOVE WORK-TO TO WORK-AT
   END-IF
   ADD 1 TO ${WORK_NUMBER}
   ADD ${size} TO WORK-AT
END-PERFORM.`;
}

/** The work file holds each client's message in records 1, 2…, and its state in record 0. */
export function workRoutines(plan: MonitorPlan): Section[] {
  const { generation, work } = plan;
  const layout = work?.layout;
  const size = layout?.data.length ?? MESSAGE_LENGTH;
  const records = !layout
    ? NO_FILE
    : work.use.organization === 'W'
      ? inStorage(plan, work.use.code, layout)
      : inFile(plan, work.use.code, layout);
  const slice = 'MESSAGE-AREA (WORK-AT + 1:WORK-SIZE)';
  const routines: [Routine, string, Code][] = [
    ['READ', 'READING OF A WORK RECORD', records.READ],
    ['WRITE', 'WRITING OF A WORK RECORD', ["MOVE '1' TO WORK-CHANGED.", records.WRITE]],
    ['DELETE', 'DELETION OF A WORK RECORD', [records.DELETE, "IF IK = '0' MOVE '1' TO WORK-CHANGED."]],
    ['LOAD', 'LOADING OF A MESSAGE', eachRecord(size, `${perform('READ')}\nMOVE WORK-DATA\n   TO ${slice}`)],
    [
      'SAVE',
      'SAVING OF A MESSAGE',
      [
        eachRecord(size, `MOVE ${slice}\n   TO WORK-DATA\n${perform('WRITE')}`),
        "IF MON-STATUS = 'WF' GO TO F81-SAVE-FN.",
        `MOVE ZERO TO ${WORK_NUMBER}\nMOVE WORK-TO TO WORK-LENGTH\nMOVE WORK-STATE TO WORK-DATA`,
        `${perform('WRITE')}.`,
        "IF IK = '1' MOVE 'WF' TO MON-STATUS.",
      ],
    ],
    [
      'PURGE',
      'DELETION OF A MESSAGE',
      `MOVE '0' TO IK\n${perform('DELETE')}\n   VARYING ${WORK_NUMBER} FROM 0 BY 1 UNTIL IK = '1'.`,
    ],
  ];
  return routines.map(([name, title, body]) =>
    automatic(generation, routineLabel(name).slice(1), title, body, work?.use.head),
  );
}
