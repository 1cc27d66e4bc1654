import { macroCallsOf } from '../../design/macros/macro-calls.js';
import { sortedBy, type Program, type Scope } from '../../design/model/index.js';
import { csvCell } from '../../report/escape.js';
import { KINDS, scalarFields, type Row } from '../../syntax/export/kinds.js';

/** A heading, then one row for each line. */
export type Table = string[][];

/** The headings that are not just the field's name in words. */
const HEADINGS: Record<string, string> = {
  code: 'Code in program',
  dataStructure: 'Data Structure',
  access: 'Access mode',
  recording: 'Recording mode',
  ioMode: 'Input-output mode',
  block: 'Block factor',
  syncLevel: 'Synchronization level',
  result: 'Result Data Structure',
  source: 'Source Data Structure',
  segments: 'Selected Segments',
  format: 'Format type',
  level: 'COBOL record level',
  placement: 'COBOL position',
  unit: 'Unit type',
};

const PARAMETERS = [...'1234567890ABCDEFGHIJ'];

const headingOf = (field: string): string =>
  HEADINGS[field] ??
  field.charAt(0).toUpperCase() + field.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** The Program's own -CD lines, in the order of their codes, with every field that such a line has. */
export function dataStructureCalls({ dataStructures }: Program): Table {
  const fields = scalarFields(KINDS.dataStructureCall).map(([name]) => name);
  const lines = sortedBy(
    dataStructures,
    ({ code, continuation }) => code.padEnd(2) + continuation,
  ) as unknown as Row[];
  return [
    fields.map(headingOf),
    ...lines.map((line) => fields.map((name) => String((line[name] as string | number) || ''))),
  ];
}

/** One row for each Macro call, its continuation line included, by Macro and line number. As in RPP, number 0 is blank. */
export function macroCalls(program: Program, scope: Scope): Table {
  const rows = macroCallsOf(program, scope).map(({ macro, number, values }) => [
    macro,
    /^0*$/.test(number) ? '' : number,
    scope.find('programs', macro)?.name ?? '',
    ...PARAMETERS.map((parameter) => {
      const { link = '', text = '' } = values.get(parameter) ?? {};
      return link ? `${link}=${text}` : text;
    }),
  ]);
  return [
    ['Macro', 'Line number', 'Macro name', ...PARAMETERS.map((parameter) => `Parameter $${parameter}`)],
    ...rows,
  ];
}

/** A whole number that a spreadsheet shows as it is written. */
const PLAIN_NUMBER = /^(?:0|[1-9]\d{0,10})$/;
/** What a spreadsheet would turn into a number, a date, a time or a truth value, as `01`, `1E5`, `10/12` or `MAR1`. */
const CONVERTED =
  /^\s*(?:[$€£(]?[\d.,][\d\s.,:/%)€-]*(?:E[-+]?\d+|[AP]M)?|TRUE|FALSE|VRAI|FAUX|\d*[- /]?(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[- /]?\d*)\s*$/i;

/** A spreadsheet hides or shows the apostrophe, but keeps the rest as text. It would drop one that the text starts with. */
function textCell(text: string): string {
  const changes =
    (/\d|^[A-Z]{4,5}$/i.test(text) && CONVERTED.test(text) && !PLAIN_NUMBER.test(text)) ||
    text.startsWith("'");
  return csvCell(changes ? `'${text}` : text);
}

/** RFC 4180, after the byte order mark by which a spreadsheet knows UTF-8. */
export function csvOf(table: Table): string {
  return `\uFEFF${table.map((row) => `${row.map(textCell).join(',')}\r\n`).join('')}`;
}
