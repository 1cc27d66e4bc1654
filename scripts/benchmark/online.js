// Invents Reports, Servers and Screens. A component also gives the fields that its specific code may use, and where that code is entered.
import { digits, record, times } from './random.js';

/** The width of a Report's column, and of a Screen's. */
const COLUMN = 16;

/** A Report with a heading, a line for each record of the file, and totals at its end. */
export function reportOf(random, code, { code: file, fields }) {
  const shown = fields.filter(({ width }) => width < COLUMN).slice(0, random.between(3, 7));
  const totalled = shown.filter(({ numeric }) => numeric);
  const column = (structure, element) =>
    record('R5', { structure, position: 1 + shown.indexOf(element) * COLUMN, element: element.code });
  const operation = (structure, rank, operation, { code: target }, source) =>
    record('R6', { structure, number: digits(10 + rank * 10, 3), operation, target, source });
  const sumOf = (element) => `S${element.code.slice(1)}`;
  return [
    record('R1', { code, name: random.title(), pageLines: 60, lineLength: 132 }),
    ...[random.title(), random.title()].map((text, rank) =>
      record('R2', { number: rank + 1, part: 1, text }),
    ),
    record('R3', {
      code: 'BA',
      number: '000',
      pageSkip: '*',
      condition: `5-RP00-${code[2]}CL NOT < 5-RP00-${code[2]}CLM`,
    }),
    record('R3', { code: 'DA', number: '000' }),
    record('R3', { code: 'FA', number: '000', condition: `${file}-FT = '1'` }),
    record('R4', { category: 'BA', number: '010', label: 1, skip: 1 }),
    record('R4', { category: 'DA', number: '010', structure: 1, skip: 1 }),
    record('R4', {
      category: 'FA',
      number: '010',
      structure: totalled.length > 0 ? 2 : 0,
      label: 2,
      skip: 2,
    }),
    ...shown.map((element) => column(1, element)),
    ...totalled.map((element) => column(2, element)),
    ...shown.map((element, rank) => operation(1, rank, 'M', element, `${file}00-${element.code}`)),
    ...totalled.map((element, rank) =>
      operation(1, shown.length + rank, 'S', { code: sumOf(element) }, `${file}00-${element.code}`),
    ),
    ...totalled.map((element, rank) => operation(2, rank, 'T', element, sumOf(element))),
  ];
}

/** A DB2 table, and a Logical View of its first columns. Both have the first field as their key. */
export function tableOf(random, rank, fields) {
  const [table, view] = ['Y', 'Z'].map((first) => `${first}${String.fromCharCode(65 + rank)}10`);
  const shown = fields.filter(({ width }) => width < COLUMN).slice(0, 4);
  const lines = (elements, first) =>
    elements.map(({ code }, index) =>
      record('3', { number: digits(10 + index * 10, 3), element: code, ...(index === 0 && first) }),
    );
  const records = [
    record('A', { code: table.slice(0, 2), name: random.title() }),
    record('2', { code: table, name: random.title() }),
    ...lines(fields, { key: 'A' }),
    record('A', { code: view.slice(0, 2), name: random.title(), type: 'V' }),
    record('2', { code: view, name: random.title(), occurs: 10 }),
    ...lines(shown, { key: 'U', presence: 'O' }),
  ];
  return { table, view, fields, shown, records };
}

/** The database of all the tables, and the Dialogs of the Servers and of the Screens. */
export function onlineCommonOf(random, tables) {
  return [
    record('L1', { code: 'BENCHD', name: random.title(), type: 'Q2', externalName: 'BENCHDB' }),
    ...tables.map(({ table }, rank) =>
      record('L4', {
        number: digits(10 + rank * 10, 3),
        objectType: 'T',
        segment: table,
        externalName: `T_${table}`,
      }),
    ),
    record('H1', { code: 'SV', name: random.title(), type: 'S', variant: 'X0' }),
    record('V3', { kind: 'O', number: '010', type: 'O', text: 'CHECKSER=YES' }),
    record('H1', { code: 'SC', name: random.title(), type: 'C', variant: 'X0' }),
  ];
}

const namesIn = (segment, fields) =>
  fields.map(({ code, numeric }) => ({ name: `${segment}-${code}`, numeric }));

/** A Server that reads and updates one table through its Logical View. */
export function serverOf(random, code, { table, view, fields }) {
  const key = fields[0].code;
  const records = [
    record('H1', { code, name: random.title(), type: 'S', externalName: code }),
    record('H3', { segment: view, number: '00', organization: 'S', descriptionType: '1' }),
    record('H3', {
      ...{ category: 'R', segment: table, number: '00', reception: 'T', display: 'A' },
      ...{ previous: view, keySource: `1-${view}-${key}`, key },
      ...{ organization: 'H', descriptionType: '1', externalName: 'BENCHD' },
    }),
  ];
  return { records, fields: namesIn(table, fields), entry: { function: '50', type: '*C', condition: view } };
}

/** A Screen that lists and updates the Logical View of that Server. */
export function screenOf(random, code, server, { view, shown }) {
  const key = shown[0].code;
  const field = (number, fields) => record('H2', { number: digits(number * 10, 3), ...fields });
  const records = [
    record('H1', { code, name: random.title(), type: 'C', externalName: code }),
    ...times(2, (rank) =>
      field(1 + rank, { row: 1 + rank * 2, column: 2, nature: 'L', label: random.title() }),
    ),
    field(3, { element: 'ACTION', category: 'R', row: 4, column: 2, nature: 'A', repeat: 10 }),
    ...shown.map(({ code: element }, rank) =>
      field(4 + rank, {
        ...{ element, category: 'R', row: 4, column: 4 + rank * (COLUMN + 2), nature: 'V' },
        ...{ presence: rank === 0 ? 'O' : '', updateSegment: view, displaySegment: view },
      }),
    ),
    field(9, { element: 'OPCODE', category: 'Z', row: 22, column: 2, nature: 'O' }),
    record('H3', {
      ...{ category: 'R', segment: view, number: '00', reception: 'T', display: 'A' },
      ...{ keySource: `I-${code.slice(2)}-${key}`, key },
      ...{ organization: 'X', descriptionType: '1', externalName: server },
    }),
  ];
  return { records, fields: [], entry: { function: '03', type: 'BL' } };
}
