import type { SegmentCall, SegmentLine } from '../../design/model/index.js';
import { elementLineage } from '../../design/data/elements.js';
import type { OptionName } from '../../design/options/options-table.js';
import type { SegmentUse } from '../../design/components/segment-calls.js';
import { MESSAGE_VIEW, type CalledView } from '../../design/components/server-interface.js';
import { allowedValues } from '../../design/data/values.js';
import { CATEGORY_LETTERS, callingLine } from '../../design/components/views.js';
import { emitter, originOf, type Source } from '../emit.js';
import type { GeneratedLine } from '../types.js';
import { flatten, type Server } from './accesses.js';

/*
 * The head of WORKING-STORAGE sums up, in comments, the design lines that shape the skeleton. Recovery reads them,
 * so that an edit of the skeleton shows as a difference instead of passing for another design.
 */

/** The options that the skeleton reads. Those of SQL are recovered from the statements. */
const NOTED_OPTIONS: readonly OptionName[] = [
  'ACCESERR',
  'CALLTYPE',
  'CHECKSER',
  'CONNECT',
  'DATAERR',
  'LGCOMM',
  'LOCKMODE',
  'NULLMNGT',
  'NUVERS',
  'REFER',
  'SEGMBUFF',
  'SERVBUFF',
  'VECTPRES',
];

export const CALL_KEYWORDS = {
  ORG: 'organization',
  REC: 'reception',
  DIS: 'display',
  PREV: 'previous',
  LIM: 'limitation',
  KEY: 'key',
  FROM: 'keySource',
  BREAK: 'controlBreak',
  SUB: 'subschema',
  AS: 'repositorySegment',
  SERVER: 'externalName',
} as const satisfies Record<string, keyof SegmentCall>;

export const FIELD_KEYWORDS = {
  TYPE: 'key',
  PRESENCE: 'presence',
  DIRECTION: 'direction',
  SEGMENT: 'transferSegment',
} as const satisfies Record<string, keyof SegmentLine>;

const WIDTH = 65;

/** A value that holds a blank stands in double quotes, so it cannot hold one of those. */
function encoded(value: string): string {
  const text = value.replace(/[%"]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return /\s/.test(text) ? `"${text}"` : text;
}

export function decoded(value: string): string {
  return value.replace(/%2[25]/g, (code) => (code === '%22' ? '"' : '%'));
}

/** One note. When it is too long, each further line starts with the same words. */
function note(
  { generation }: Server,
  source: Source,
  words: string,
  named: Record<string, string>,
): GeneratedLine[] {
  const texts: string[] = [];
  for (const [keyword, value] of Object.entries(named).filter(([, text]) => text)) {
    const setting = ` ${keyword}=${encoded(value)}`;
    const last = texts.at(-1);
    if (last !== undefined && last.length + setting.length <= WIDTH) texts[texts.length - 1] = last + setting;
    else texts.push(words + setting);
  }
  return emitter(
    'skeleton',
    originOf(generation, source),
    generation.entity.code,
  )(...texts.map((text) => `*${text}`));
}

function picked<T>(record: T, keywords: Record<string, keyof T>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(keywords).map(([keyword, field]) => [keyword, String(record[field])]),
  );
}

/** Where a Segment is stored, and under which code in the repository, shows in function 80 or not at all. */
function callNotes(server: Server, { lines, storage, head }: SegmentUse): GeneratedLine[] {
  const inherited = head.organization === 'W' && head.owner !== server.generation.entity.code;
  return lines.flatMap((line) => {
    const named = picked<SegmentCall>(line, CALL_KEYWORDS);
    if (storage !== 'call') delete named['SERVER'];
    if (storage !== 'call' && storage !== 'view') delete named['AS'];
    if (storage !== 'indexed') delete named['SUB'];
    const words = `CALL ${line.segment} ${line.category || 'A'} ${line.number.padStart(2, '0')}`;
    return note(server, line, words, { ...named, DIALOG: inherited ? 'YES' : '' });
  });
}

function viewNotes(server: Server, { name, view, items }: CalledView, checked: boolean): GeneratedLine[] {
  const { scope } = server.generation;
  const all = flatten(CATEGORY_LETTERS.flatMap((category) => items[category]));
  const attributes = (line: SegmentLine): Record<string, string> => {
    const use = server.accesses.find((access) => access.use.segment?.code === line.transferSegment);
    const known = server.accesses.some(({ code }) => code === line.transferSegment);
    return { ...picked(line, FIELD_KEYWORDS), ...(use && !known && { SEGMENT: use.code }) };
  };
  const fields = all.flatMap((item) => {
    const source = { at: item.line.at, owner: item.segment.code };
    const values = checked && item.format ? allowedValues(item.name, scope) : [];
    const owner = elementLineage(item.name, scope).find((element) =>
      element.values.includes(values[0] as never),
    )?.code;
    return [
      ...note(server, source, `FIELD ${name} ${item.name}`, {
        ...attributes(item.line),
        DATE: checked ? (item.format?.date ?? '') : '',
      }),
      ...values.flatMap(({ at, value }, rank) =>
        note(server, { at, ...(owner && { owner }) }, `VALUE ${item.name} ${rank + 1}`, { IS: value.trim() }),
      ),
    ];
  });
  const parts = view.lines.flatMap((line) => {
    const members =
      line.occurs > 0 || line.redefines ? [] : all.filter((item) => callingLine(item, view, scope) === line);
    const start = all.indexOf(members[0] as never);
    const span = { START: String(start + 1), ITEMS: String(members.length) };
    return members.length === 0
      ? []
      : note(server, { at: line.at, owner: view.code }, `PART ${name} ${line.element}`, {
          ...span,
          ...attributes(line),
        });
  });
  return [...fields, ...parts];
}

export function designNotes(server: Server, uses: readonly SegmentUse[]): GeneratedLine[] {
  const { entity, scope, options } = server.generation;
  const entered = NOTED_OPTIONS.flatMap((name) => options.get(name) ?? []).filter(
    ({ source }) => source !== 'implied',
  );
  const callees = new Map(
    server.accesses.flatMap(({ callee, code }) => (callee ? [[code, callee.view] as const] : [])),
  );
  return [
    ...note(server, entity, `COMPONENT ${entity.code}`, {
      TYPE: entity.type,
      VARIANT: scope.variantOf(entity),
    }),
    ...entered.flatMap(({ name, value, entity: owner, file, line }) =>
      // SEGMBUFF can be entered ten times, with ten Segments each time.
      (value.match(/.{1,20}/g) ?? []).flatMap((part) =>
        note(server, { at: { file, line }, owner }, 'OPTION', { [name]: part }),
      ),
    ),
    ...uses.flatMap((use) => callNotes(server, use)),
    ...server.views
      .filter(({ name }) => name !== MESSAGE_VIEW)
      .flatMap((view) => viewNotes(server, view, options.on('CHECKSER'))),
    ...[...callees.values()].flatMap((view) => viewNotes(server, view, false)),
  ];
}
