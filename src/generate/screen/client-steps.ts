import type { SegmentUse } from '../../design/components/segment-calls.js';
import { ACTION, ROW_COUNT, TOP_ACTION, endFlag, viewRow } from '../names/screen.js';
import type { Code } from '../online/functions.js';
import { letterOf } from './fields.js';
import { constantKeys, displayKeys, endList, isList, loadKeys, showsAnswer } from './keys.js';
import { sourceText, type ScreenPlan, type ServerCall } from './plan.js';
import { afterPrevious, setFlag } from './segment-steps.js';
import { hasError } from './specific-names.js';
import type { Step } from './steps.js';
import { performCall, performClear, viewItem } from './views.js';

type Access = Pick<Step, 'head' | 'body'>;

const callOf = (plan: ScreenPlan, { code }: SegmentUse): ServerCall => plan.calls.get(code) as ServerCall;

/** Whether the rows of the Screen are gathered into one request, as many as the View holds. */
function gathersRows(plan: ScreenPlan, use: SegmentUse): boolean {
  return use.category === 'R' && callOf(plan, use).view.rows > 0;
}

/** A -CS line with a source and no key names the user service. */
function serviceName(plan: ScreenPlan, use: SegmentUse, indent = ''): Code {
  const source = use.lines.find(({ key, keySource }) => keySource && !key)?.keySource;
  return source && `${indent}MOVE ${sourceText(plan, source)} TO ${callOf(plan, use).names.userService}`;
}

/** Asks for one row, and skips what follows when there is none. */
function singleCall(
  plan: ScreenPlan,
  use: SegmentUse,
  operation: string,
  guards: Code,
  keys: Code,
  skip: string,
): Access {
  const { names, view } = callOf(plan, use);
  const empty = view.rows > 0 && operation === 'L' ? ` OR ${names.count} = ZERO` : '';
  return {
    head: [
      guards,
      performClear(use.code),
      `MOVE 1 TO ${viewRow(use.code)} ${names.rows}`,
      `MOVE '${operation}' TO ${names.operation}`,
      keys,
      `${setFlag(use, 1)}.`,
    ],
    body: use.limitation !== 'U' && [
      `${performCall(use.code)}.`,
      `IF ${names.status} NOT = '00'${empty}`,
      `   ${setFlag(use, 0)}`,
      `   ${skip}`,
    ],
  };
}

/** F25: a selection is asked at once. For any other service, the row is added to the request that F35 sends. */
export function receptionCall(plan: ScreenPlan, use: SegmentUse, skip: string): Access {
  const { code, reception } = use;
  const guards = [afterPrevious(plan, use, skip), `IF ${ACTION} = SPACE ${skip}`];
  if (reception === 'L') return singleCall(plan, use, 'L', guards, loadKeys(plan, use, 'start'), skip);
  const { names, view } = callOf(plan, use);
  const row = viewRow(code);
  const gathers = gathersRows(plan, use);
  const feedsTop =
    view.rows > 0 &&
    view.items.A.some(({ name }) =>
      plan.fields.some(({ element, line }) => element === name && line.updateSegment === code),
    );
  const start = showsAnswer(use) && view.rows > 0 ? loadKeys(plan, use, 'start', gathers ? '   ' : '') : [];
  const indent = gathers ? '   ' : '';
  const action =
    view.rows === 0 || (!gathers && view.items[letterOf(use.category)].length > 0)
      ? undefined
      : `${names.rowAction} (${row})`;
  return {
    head: [
      gathers && `IF ICATR = 1 OR ${row} NOT < ${view.rows}`,
      `${indent}${performClear(code)}`,
      start,
      gathers && feedsTop && `${indent}MOVE ${TOP_ACTION} TO ${names.topAction}`,
      reception === 'U' && serviceName(plan, use, indent),
      `${indent}MOVE '${reception}' TO ${names.operation}.`,
      `ADD 1 TO ${row}.`,
      guards,
      `MOVE ${ACTION} TO ${action ?? (view.rows > 0 && use.category === 'Z' ? names.bottomAction : names.topAction)}`,
      loadKeys(plan, use, 'row'),
      `${setFlag(use, 1)}.`,
    ],
  };
}

/** F35: sends the request once it is full, unless it asks for nothing or one of its rows is wrong. */
export function sendRequest(plan: ScreenPlan, use: SegmentUse, skip: string): Access | undefined {
  if (!use.reception || use.reception === 'L') return undefined;
  const { names, view } = callOf(plan, use);
  const row = viewRow(use.code);
  return {
    head: [
      gathersRows(plan, use) &&
        `IF ${hasError(plan)} OR (ICATR < ${ROW_COUNT} AND ${row} < ${view.rows})\n   ${skip}`,
      `IF ${names.actions} = SPACE ${skip}`,
      `MOVE ${row} TO ${names.rows}.`,
    ],
    body: use.limitation !== 'U' && `${performCall(use.code)}.`,
  };
}

function listCall(plan: ScreenPlan, use: SegmentUse, operation: string, skip: string): Access {
  const { code } = use;
  const { names, view } = callOf(plan, use);
  const row = viewRow(code);
  const end = `   ${setFlag(use, 0)}\n   ${endList(plan, use)}\n   ${skip}`;
  const breaks = constantKeys(plan, use).map(
    ({ item, start }) => `IF ${viewItem(plan, use, item.name, 'row')?.name}\n   NOT = ${start}\n${end}`,
  );
  return {
    head: [
      `IF ${endFlag(code)} = '1' ${skip}`,
      `IF ICATR = 1\n   ${performClear(code)}`,
      displayKeys(plan, use, '   '),
      operation === 'U' && serviceName(plan, use, '   '),
      `   MOVE '${operation}' TO ${names.operation}.`,
      `${setFlag(use, 1)}.`,
    ],
    body: use.limitation !== 'U' && [
      `IF ICATR = 1
   OR (${row} NOT < ${names.count}
   AND ${names.more} = 'Y')
   COMPUTE ${names.rows} =
      FUNCTION MIN (${view.rows} ${ROW_COUNT} - ICATR + 1)
   MOVE 1 TO ${row}
   ${performCall(code)}
ELSE
   ADD 1 TO ${row}.
IF ${row} > ${names.count}
${end}`,
      breaks,
    ],
  };
}

/** F60: a selection or a user service, or else the answer that the reception has brought. */
export function displayCall(plan: ScreenPlan, use: SegmentUse, skip: string): Access | undefined {
  const { names, view } = callOf(plan, use);
  const row = viewRow(use.code);
  if (showsAnswer(use)) {
    const past = view.rows > 0 && `IF ${row} > ${names.count} ${skip}`;
    return {
      head: [
        `IF ${names.status} NOT = '00' ${skip}`,
        `COMPUTE ${row} = FUNCTION MAX (ICATR 1).`,
        past,
        `${setFlag(use, 1)}.`,
      ],
    };
  }
  if (!use.display) return undefined;
  const operation = use.display === 'U' ? 'U' : 'L';
  if (isList(plan, use)) return listCall(plan, use, operation, skip);
  return singleCall(
    plan,
    use,
    operation,
    afterPrevious(plan, use, skip),
    [displayKeys(plan, use), operation === 'U' && serviceName(plan, use)],
    skip,
  );
}
