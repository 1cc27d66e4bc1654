import type { LayoutItem } from '../../design/data/layout.js';
import { isNumericPicture } from '../../design/data/pictures.js';
import type { CalledView } from '../../design/components/server-interface.js';
import { allowedValues, valueCondition } from '../../design/data/values.js';
import { callingLine, type CategoryLetter, type ViewField } from '../../design/components/views.js';
import { dateParts } from '../data/broken-dates.js';
import { quoteOf, withQuote } from '../emit.js';
import { ABSENT, inHand } from '../names/server-area.js';
import { DATA_ERROR, DATE_CHECK, SERVER_LABELS } from '../names/server.js';
import { accessesOf, flatten, viewFields, type Server } from './accesses.js';
import { raise } from './errors.js';
import { Step, indented, perform, when } from './step.js';
import { flagOf, forEachOccurrence, isDecimal, occurrences } from './transfers.js';

const { record: DATE, year: YEAR, month: MONTH, day: DAY, last: LAST_DAY } = DATE_CHECK;

/** O and P ask for a value, I forbids one. */
const REQUIRED = ['O', 'P'];
const FORBIDDEN = 'I';

const isNumber = ({ format }: LayoutItem): boolean =>
  format !== undefined && (format.picture === '' || isNumericPicture(format.picture));

/** The conditions, any of which makes a field absent. A binary number is absent only by its flag. */
function absence(server: Server, view: CalledView, item: LayoutItem, at = ''): string[] {
  const name = `${inHand(view.name)}-${item.name}${at}`;
  const flag = flagOf(server, view, item.name);
  const bytes = isNumber(item) ? `${name} (1:)` : name;
  const packed = isDecimal(item) && /COMP|PACKED/.test(item.format?.usage ?? '');
  const blank = packed
    ? [`${name} NOT NUMERIC`]
    : isNumber(item) && !isDecimal(item)
      ? []
      : [`${bytes} = SPACE OR LOW-VALUE`];
  return [...(flag ? [`${flag} = '${ABSENT}'`] : []), ...blank];
}

const anyOf = (conditions: string[]): string[] =>
  conditions.map((text, index) => (index === 0 ? text : `OR ${text}`));

function branch(conditions: string[], statements: string[]): string[] {
  const [first, ...more] = conditions;
  return first
    ? [`WHEN ${first}`, ...indented(more, 2), ...indented(statements.length > 0 ? statements : ['CONTINUE'])]
    : [];
}

/** Copies the parts of a date to the fields of the routine that checks it. */
function dateCheck(server: Server, item: LayoutItem, name: string): string[] {
  const parts = dateParts(item.format?.date ?? '', server.generation.profile);
  let start = 1;
  const moves = [...parts].flatMap((part) => {
    const length = part === 'C' ? 4 : part === '/' ? 1 : 2;
    const target = { C: YEAR, Y: `${YEAR} (3:2)`, M: MONTH, D: DAY }[part];
    start += length;
    return target ? `MOVE ${name} (${start - length}:${length}) TO ${target}` : [];
  });
  return parts
    ? [
        `MOVE '2000' TO ${YEAR}`,
        ...moves,
        perform(SERVER_LABELS.dateCheck),
        ...when("IK = '1'", raise(DATA_ERROR, item.name, "'5'")),
      ]
    : [];
}

/** Presence, then class, then value: the first that fails gives the error. */
function fieldCheck(server: Server, view: CalledView, item: LayoutItem, at: string): string[] {
  const { generation } = server;
  const name = `${inHand(view.name)}-${item.name}${at}`;
  const quoted = (lines: string[]): string[] => lines.map((line) => withQuote(generation, line));
  const error = (code: string): string[] => raise(DATA_ERROR, item.name, `'${code}'`);
  const { presence } = item.line;
  const alphabetic = /^(?:A(?:\(\d+\))?)+$/.test(item.format?.picture ?? '');
  const wrongClass = isDecimal(item) ? [`${name} NOT NUMERIC`] : alphabetic ? [`${name} NOT ALPHABETIC`] : [];
  const values = allowedValues(item.name, generation.scope).map(({ value }) =>
    valueCondition(value, name, isNumber(item), quoteOf(generation)),
  );
  const rest =
    presence === FORBIDDEN ? error('3') : values.length > 0 ? error('5') : dateCheck(server, item, name);
  const absent = branch(
    anyOf(absence(server, view, item, at)),
    REQUIRED.includes(presence) ? error('2') : [],
  );
  const checks = [
    ...(presence === FORBIDDEN
      ? []
      : [...quoted(branch(wrongClass, error('4'))), ...branch(anyOf(values), [])]),
    ...(rest.length > 0 ? quoted(branch(['OTHER'], rest)) : []),
  ];
  const lines = [...quoted(absent), ...checks];
  const idle = checks.length === 0 && !REQUIRED.includes(presence);
  if (idle || lines.length === 0) return [];
  return lines[0] === 'WHEN OTHER' ? quoted(rest) : ['EVALUATE TRUE', ...indented(lines), 'END-EVALUATE'];
}

/** A required group or called Segment is missing when all its fields are. */
function wholeChecks(
  server: Server,
  view: CalledView,
  category: CategoryLetter,
  fields: ViewField[],
  step: Step,
): void {
  const { scope } = server.generation;
  const single = fields.filter(({ depth }) => depth === 0).map(({ item }) => item);
  const groups = flatten(view.items[category])
    .filter(({ children }) => children.length > 0)
    .map((group) => ({
      line: group.line,
      members: flatten(group.children).filter((item) => single.includes(item)),
    }));
  const segments = view.view.lines.map((line) => ({
    line,
    members: single.filter((item) => callingLine(item, view.view, scope) === line),
  }));
  for (const { line, members } of [...groups, ...segments]) {
    const tests = members.map((item) => absence(server, view, item));
    if (!REQUIRED.includes(line.presence) || tests.length === 0 || tests.some((test) => test.length === 0))
      continue;
    const all = tests.flatMap((test) =>
      indented([`AND (${test[0]}`, ...test.slice(1).map((text) => `    OR ${text}`)]).map((text, index) =>
        index === test.length - 1 ? `${text})` : text,
      ),
    );
    step.add(["IF CATM NOT = 'A'", ...all, ...indented(raise(DATA_ERROR, line.element, "'2'")), 'END-IF'], {
      source: { at: line.at, owner: view.view.code },
    });
  }
}

/** The checks of one row or category: its action code, and under CHECKSER its fields. A deletion checks only identifiers. */
export function dataChecks(server: Server, view: CalledView, category: CategoryLetter, step: Step): void {
  const actions = accessesOf(server, view, category)
    .filter(({ parent }) => !parent)
    .map((access) => access.actions)
    .join('');
  const allowed = [...new Set(/[CM]/.test(actions) ? `${actions}X` : actions)];
  if (allowed.length > 0)
    step.add(
      when(
        `NOT (CATM = ${allowed.map((action) => `'${action}'`).join(' OR ')})`,
        raise(DATA_ERROR, 'CATM', "'5'"),
      ),
    );
  if (!server.generation.options.on('CHECKSER')) return;
  const counts = occurrences(viewFields(view, [category]));
  const fields = view.fields.filter(
    (field) => field.category === category && !field.redefining && field.item.line.key !== 'E',
  );
  for (const { item } of fields) {
    const lines = forEachOccurrence(counts.get(item) ?? [], (at) => fieldCheck(server, view, item, at));
    const condition = item.line.key !== 'U' && withQuote(server.generation, "CATM NOT = 'A'");
    step.add(when(condition, lines), {
      source: { at: item.line.at, owner: item.segment.code },
      verbatim: true,
    });
  }
  wholeChecks(server, view, category, fields, step);
}

export function checksDates({ generation, views }: Server): boolean {
  const isDate = ({ item }: ViewField): boolean =>
    dateParts(item.format?.date ?? '', generation.profile) !== '';
  return generation.options.on('CHECKSER') && views.some(({ fields }) => fields.some(isDate));
}

/** Sets IK to 1 unless the fields hold a day of the Gregorian calendar. */
export function dateRoutine(): Step {
  return new Step('', { label: SERVER_LABELS.dateCheck, title: 'CHECK OF A DATE' })
    .add(["MOVE '1' TO IK", ...when(`${DATE} NOT NUMERIC`, [`GO TO ${SERVER_LABELS.dateCheck}-FN`])])
    .add([
      `EVALUATE ${MONTH}`,
      ...indented([
        ...branch(
          ["'02'"],
          [
            `MOVE '28' TO ${LAST_DAY}`,
            'IF FUNCTION MOD (DATE-NUMBER 4) = 0',
            `    AND (${YEAR} (3:2) NOT = ZERO`,
            '        OR FUNCTION MOD (DATE-NUMBER 400) = 0)',
            `    MOVE '29' TO ${LAST_DAY}`,
            'END-IF',
          ],
        ),
        ...branch(["'04' WHEN '06' WHEN '09' WHEN '11'"], [`MOVE '30' TO ${LAST_DAY}`]),
        ...branch(["'01' THRU '12'"], [`MOVE '31' TO ${LAST_DAY}`]),
        ...branch(['OTHER'], [`MOVE '00' TO ${LAST_DAY}`]),
      ]),
      'END-EVALUATE',
    ])
    .add(when(`${DAY} > '00' AND NOT > ${LAST_DAY}`, ["MOVE '0' TO IK"]));
}
