import { ERROR_KEY } from '../../design/components/segment-calls.js';
import {
  TECHNICAL_LENGTH,
  areaLength,
  findServer,
  interfaceOf,
  servedViews,
  usedLength,
  type ServerInterface,
} from '../../design/components/server-interface.js';
import type { Component } from '../../design/model/index.js';
import type { OptionName } from '../../design/options/options-table.js';
import { ResolvedOptions, type EffectiveOption } from '../../design/options/options.js';
import { parseParameters } from '../../syntax/export/text/micropattern.js';
import { notGenerated } from '../emit.js';
import { SERVICE_AREA, TEXT_FIELDS, errorTextsLabel, routineLabel } from '../names/monitor.js';
import { callerNames, ownNames } from '../names/server-area.js';
import { automatic, performOf, type Code, type Section } from '../online/functions.js';
import { picture } from '../online/platform.js';
import { bytes, entry, technicalBuffer } from '../server/area.js';
import type { Generation } from '../types.js';

/** How a monitor gets the texts of one component's errors from the server that ERRSERV names. */
export interface ErrorTexts extends Record<Exclude<keyof typeof TEXT_FIELDS, 'view'>, number> {
  externalName: string;
  callType: string;
  view: string;
}

/** An error is a name (6 bytes), a row (4) and a code (4). In the answer it becomes a key (16) and a text (72). */
const [ERROR_LENGTH, ENTRY_LENGTH] = [14, 88];

const NOTE_KEYWORD = 'TEXTS';
const NOTE_LINES = [
  { NAME: 'externalName', CALLTYPE: 'callType', VIEW: 'view' },
  { LENGTH: 'length', KEY: 'keyAt', KEYLEN: 'keyLength' },
  { TEXT: 'textAt', TEXTLEN: 'textLength' },
  { ERRDAT: 'dataErrorsAt', ERRACC: 'accessErrorsAt' },
] as const;

/** The -GG lines of a recovered monitor that stand in for a component's error message server. */
export function errorTextsNote(component: string, texts: ErrorTexts): string[] {
  return NOTE_LINES.map((line) => {
    const values = Object.entries(line).map(([keyword, field]) => `${keyword}=${texts[field]}`);
    return [NOTE_KEYWORD, component, ...values].join(' ');
  });
}

export function notedErrorTexts(monitor: Component, component: string): ErrorTexts | undefined {
  const lines = monitor.general.filter(
    ({ kind, text }) => kind === 'G' && text.startsWith(`${NOTE_KEYWORD} ${component} `),
  );
  const named = new Map(lines.flatMap(({ text }) => Object.entries(parseParameters(text)?.named ?? {})));
  const fields = NOTE_LINES.flatMap((line, rank) =>
    Object.entries(line).map(([keyword, field]) => [
      field,
      rank === 0 ? named.get(keyword) : Number(named.get(keyword)),
    ]),
  );
  return fields.every(([, value]) => value) ? (Object.fromEntries(fields) as ErrorTexts) : undefined;
}

/** Under ERRLAB=YES, the default. The options of the Folder come before those of the component. */
export function resolveErrorTexts(
  generation: Generation,
  component: ServerInterface,
  holders: readonly ResolvedOptions[],
): ErrorTexts | undefined {
  const { scope } = generation;
  const option = (name: OptionName): EffectiveOption | undefined =>
    holders.map((options) => options.get(name)).find(Boolean);
  const named = option('ERRSERV');
  if (!named || option('ERRLAB')?.value === 'NO' || named.value === component.code) return undefined;
  const server = findServer(named.value, scope);
  const own = scope.repository.scope(server?.library ?? scope.library);
  const [view] = server ? servedViews(server, own) : [];
  const items = view?.items.A.flatMap((item) => (item.name === 'FILLER' || item.redefines ? [] : item)) ?? [];
  const key = items.find(({ name }) => name === ERROR_KEY);
  const text = items.find(({ name }) => name === 'ERMSG') ?? items.at(-1);
  if (!server || !view || !key || !text || key === text) {
    const message = `ERRSERV names ${named.value}, which is not in the design or serves no record with ${ERROR_KEY} and a text. ${generation.entity.code} sends errors back without their texts.`;
    notGenerated(generation, { file: named.file, line: named.line }, named.value, message);
    return undefined;
  }
  const called = interfaceOf(server, own);
  const errorsAt = (of: ServerInterface): number =>
    usedLength(of) - ERROR_LENGTH * (of.dataErrors + of.accessErrors) + 1;
  const viewAt = errorsAt(called) - called.presence - called.data;
  return {
    externalName: called.externalName,
    // A switched message would bring no text back.
    callType: called.callType === 'CHNG' ? 'CALL' : called.callType,
    view: view.view.code,
    length: areaLength(called),
    keyAt: viewAt + key.offset,
    keyLength: key.length,
    textAt: viewAt + text.offset,
    textLength: text.length,
    dataErrorsAt: errorsAt(component),
    accessErrorsAt: errorsAt(component) + ERROR_LENGTH * component.dataErrors,
  };
}

export const TEXT_NAMES = callerNames('TEXT');

export function describeErrorTexts(all: readonly ErrorTexts[]): (string | false)[] {
  if (all.length === 0) return [];
  const { view, ...numbers } = TEXT_FIELDS;
  return [
    entry(1, 'ERROR-TEXTS'),
    picture(view, 'X(4)'),
    ...[...Object.values(numbers), 'TEXT-RANK', 'TEXT-ERROR-AT'].map((name) =>
      picture(name, 'S9(9) COMPUTATIONAL'),
    ),
    entry(5, 'TEXT-ENTRY'),
    picture('TEXT-COMPONENT', 'X(6)', 10),
    picture('TEXT-NAME', 'X(6)', 10),
    picture('TEXT-CODE', 'X(4)', 10),
    picture('TEXT-LABEL', 'X(72)', 10),
    entry(1, TEXT_NAMES.area),
    ...technicalBuffer(TEXT_NAMES),
    bytes(2, 'FILLER', Math.max(...all.map(({ length }) => length)) - TECHNICAL_LENGTH),
  ];
}

/** Asks for the text of each error of a component. `call` is the call of the error message server. */
export function errorTextsLoop(
  { settings }: Generation,
  component: string,
  texts: ErrorTexts,
  call: readonly string[],
): Code {
  const names = ownNames(settings);
  return [
    `IF ${names.status} = '00' OR ${names.dataErrors} NOT NUMERIC\n   OR ${names.accessErrors} NOT NUMERIC\n   GO TO ${errorTextsLabel(component)}-FN.`,
    `MOVE '${component}' TO TEXT-COMPONENT`,
    Object.entries(TEXT_FIELDS).map(([field, name]) =>
      field === 'view'
        ? `MOVE '${texts.view}' TO ${name}`
        : `MOVE ${texts[field as keyof ErrorTexts]} TO ${name}`,
    ),
    `PERFORM VARYING TEXT-RANK FROM 1 BY 1\n   UNTIL TEXT-RANK > ${names.dataErrors} + ${names.accessErrors}`,
    [performOf(routineLabel('ASK')), ...call, performOf(routineLabel('APPEND'))].map((text) => `   ${text}`),
    'END-PERFORM.',
  ];
}

/** The two subfunctions that those loops share. `capacity` is the length of the longest answer. */
export function errorTextRoutines(generation: Generation, capacity: number): Section[] {
  const names = ownNames(generation.settings);
  const { area, operation, view, version, rows, status, count } = TEXT_NAMES;
  const { length, keyAt, keyLength, textAt, textLength, dataErrorsAt, accessErrorsAt } = TEXT_FIELDS;
  const ask = `IF TEXT-RANK > ${names.dataErrors}
   COMPUTE TEXT-ERROR-AT = ${accessErrorsAt}
      + (TEXT-RANK - ${names.dataErrors} - 1) * ${ERROR_LENGTH}
ELSE
   COMPUTE TEXT-ERROR-AT = ${dataErrorsAt}
      + (TEXT-RANK - 1) * ${ERROR_LENGTH}.
MOVE ${SERVICE_AREA} (TEXT-ERROR-AT:6) TO TEXT-NAME
MOVE ${SERVICE_AREA} (TEXT-ERROR-AT + 10:4) TO TEXT-CODE
MOVE SPACE TO TEXT-LABEL ${area} (1:${length})
MOVE 'L' TO ${operation}
MOVE ${TEXT_FIELDS.view} TO ${view}
MOVE ${names.version} TO ${version}
MOVE 1 TO ${rows}
MOVE TEXT-ENTRY
   TO ${area} (${keyAt}:${keyLength}).`;
  const append = `IF ${status} = '00' AND ${count} > ZERO
   MOVE ${area} (${textAt}:${textLength})
      TO TEXT-LABEL.
IF MESSAGE-LENGTH + ${ENTRY_LENGTH} NOT > ${capacity}
   MOVE TEXT-ENTRY TO MESSAGE-AREA (MESSAGE-LENGTH + 1:${ENTRY_LENGTH})
   ADD ${ENTRY_LENGTH} TO MESSAGE-LENGTH.`;
  return [
    automatic(generation, routineLabel('ASK').slice(1), 'REQUEST FOR AN ERROR TEXT', ask),
    automatic(generation, routineLabel('APPEND').slice(1), 'ERROR TEXT FOR THE ANSWER', append),
  ];
}
