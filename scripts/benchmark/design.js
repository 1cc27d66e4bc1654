// Invents the export of an estate of batch Programs, Reports, Servers and Screens. The same seed and size give the same records.
import { functionOf } from './code.js';
import { onlineCommonOf, reportOf, screenOf, serverOf, tableOf } from './online.js';
import { digits, LETTERS, pairOf, randomOf, record, times } from './random.js';

const NUMBERS = ['9(3)', '9(5)', '9(8)', 'S9(4)', 'S9(7)V99', 'S9(9)V99', 'S9(5)V999'];
const SIZES = { elements: 3000, dataStructures: 400, macros: 120, tables: 26 };
/** A Screen calls the Server before it. */
const KINDS = ['batch', 'report', 'batch', 'server', 'screen', 'batch', 'report', 'batch', 'server', 'batch'];

function elementOf(random, index) {
  const numeric = random.chance(50);
  const format = numeric ? random.pick(NUMBERS) : `X(${random.between(2, 30)})`;
  const code = random.word(2) + digits(index, 4);
  const usage = numeric && random.chance(30) ? '3' : 'D';
  const fields = {
    code,
    name: random.title(),
    type: 'R',
    inputFormat: format,
    internalFormat: format,
    usage,
  };
  const width = numeric ? 12 : Number(/\d+/.exec(format)[0]);
  return { code, numeric, width, records: [record('C', fields)] };
}

/** All files are sorted on the same two keys, so that any two can be matched. */
function dataStructureOf(random, index, elements) {
  const code = pairOf(index);
  const fields = [...elements.slice(0, 2), ...random.several(elements.slice(2), random.between(15, 90))];
  const lines = fields.map((element, rank) =>
    record('3', { number: digits((rank + 1) * 10, 3), element: element.code, key: 'AB'.charAt(rank) }),
  );
  const records = [
    record('A', { code, name: random.title() }),
    record('2', { code: `${code}00`, name: random.title() }),
  ];
  return { code, fields, records: [...records, ...lines] };
}

/** A group of working fields, and their names. */
function workOf(random, placement, count) {
  const fields = times(count, (index) => ({
    name: `${placement}00-${random.word(3, 4)}${digits(index, 2)}`,
    numeric: index === 0 || (index > 1 && random.chance(50)),
  }));
  const lines = fields.map(({ name, numeric }, index) =>
    record('7', {
      placement,
      number: digits(110 + index * 10, 3),
      level: '    05',
      description: `${name} PICTURE ${numeric ? `${random.pick(NUMBERS)} VALUE ZERO` : `X(${random.between(2, 30)})`}.`,
    }),
  );
  const head = record('7', { placement, number: '100', level: ' 01', description: `${placement}00.` });
  return { fields, records: [head, ...lines] };
}

/** $1 is its placement, $2 its function, and $3 a number of the caller. */
function macroOf(random, index) {
  const code = `MC${digits(index, 4)}`;
  const work = workOf(random, '$1', random.between(4, 20));
  const body = functionOf(
    random,
    '$2',
    [...work.fields, { name: '$3', numeric: true }],
    random.between(2, 9),
  );
  return {
    code,
    records: [record('0', { code, name: random.title(), kind: 'M' }), ...work.records, ...body],
  };
}

function filesOf(random, dataStructures) {
  const inputs = random.between(1, 3);
  const breakLevel = random.chance(40) ? random.between(1, 2) : 0;
  return random.several(dataStructures, inputs + random.between(1, 3)).map(({ code, fields }, rank) => {
    const reading = {
      ioMode: 'I',
      usage: 'C',
      sortKeys: 'AB',
      breakLevel,
      syncLevel: inputs > 1 && breakLevel ? 2 : 0,
    };
    const call = {
      ...{
        code,
        dataStructure: code,
        externalName: random.word(6),
        organization: 'S',
        access: 'S',
        recording: 'F',
      },
      ...(rank < inputs ? reading : { ioMode: 'O', usage: 'D' }),
      ...{ format: 'I', level: '1' },
    };
    const named = fields.map((element) => ({ name: `${code}00-${element.code}`, numeric: element.numeric }));
    return { dataStructure: { code, fields }, fields: named, records: [record('1', call)] };
  });
}

/** Reports belong to a Data Structure, and a Program prints all those of the one that it calls. */
function printingOf(random, index, { dataStructure }) {
  const code = `${'QRSTUVWX'[Math.floor(index / 360)]}${(index % 36).toString(36).toUpperCase()}`;
  const report = `${code}${Math.floor(index / 36) % 10}`;
  const file = {
    organization: 'S',
    access: 'S',
    recording: 'F',
    ioMode: 'O',
    usage: 'I',
    format: 'I',
    level: '1',
  };
  return {
    definitions: [
      ...(report[2] === '0' ? [record('A', { code, name: random.title() })] : []),
      ...reportOf(random, report, dataStructure),
    ],
    call: record('1', {
      code: 'RP',
      dataStructure: code,
      externalName: 'REPORT',
      segments: report[2],
      ...file,
    }),
  };
}

/** A Server or a Screen, with working fields, a Macro or two and structured code of its own. */
function componentOf(random, { records, fields: given, entry }, macros) {
  const work = workOf(random, 'WA', random.between(5, 40));
  const fields = [...given, ...work.fields];
  const calls = callsOf(random, random.several(macros, random.between(1, 2)), fields, 9);
  const functions = times(random.between(2, 8), (rank) => String(82 + rank));
  const performs = [...functions, ...calls.map((_, rank) => `9${rank + 1}`)].map((code, rank) =>
    record('P', {
      function: entry.function,
      subfunction: 'BA',
      number: digits(100 + rank * 10, 3),
      operator: 'P',
      operands: `F${code}`,
    }),
  );
  return [
    ...records,
    ...work.records,
    ...calls,
    record('P', { ...entry, number: '000', operator: 'N', operands: random.title(), level: '05' }),
    ...performs,
    ...functions.flatMap((code) => functionOf(random, code, fields, random.between(3, 14))),
  ];
}

function callsOf(random, macros, fields, tens) {
  return macros.map((macro, rank) => {
    const number = random.pick(fields.filter(({ numeric }) => numeric)).name;
    return record('M', {
      macro: macro.code,
      number: '00',
      values: `X${LETTERS[rank]}/${tens}${rank + 1}/${number}/`,
    });
  });
}

function programOf(random, index, { dataStructures, macros }, reportIndex) {
  const code = `P${digits(index, 5)}`;
  const files = filesOf(random, dataStructures);
  const work = times(random.between(1, 4), (rank) =>
    workOf(random, `W${LETTERS[rank]}`, random.between(5, 40)),
  );
  const fields = [...files, ...work].flatMap((part) => part.fields);
  const calls = callsOf(random, random.several(macros, random.between(1, 7)), fields, 7);
  const printing = reportIndex === undefined ? undefined : printingOf(random, reportIndex, files[0]);
  // Most programs are of middling size, and a few are several times larger.
  const functions = random.chance(8) ? random.between(15, 30) : random.between(2, 12);
  return [
    ...(printing?.definitions ?? []),
    record('0', { code, name: random.title(), externalName: `${code}B`, kind: 'P', variant: 'X' }),
    ...(printing ? [printing.call] : []),
    ...[...files, ...work].flatMap((part) => part.records),
    ...calls,
    ...times(functions, (rank) =>
      functionOf(random, String(40 + rank), fields, random.between(3, 14)),
    ).flat(),
  ];
}

function sharedOf(random) {
  const elements = times(SIZES.elements, (index) => elementOf(random, index));
  const dataStructures = times(SIZES.dataStructures, (index) => dataStructureOf(random, index, elements));
  const macros = times(SIZES.macros, (index) => macroOf(random, index));
  return { elements, dataStructures, macros };
}

const CONTEXT = record('*', { user: 'BENCH', library: 'BEN', session: '0001' });

/** The records of an estate of batch Programs, in batches: first what the programs share, then one batch a program. */
export function* estateDesign(seed, programs) {
  const random = randomOf(seed);
  const shared = sharedOf(random);
  yield [CONTEXT];
  yield Object.values(shared).flatMap((entities) => entities.flatMap(({ records }) => records));
  for (let index = 0; index < programs; index++) yield programOf(random, index, shared);
}

/** The same, but of ten programs two are Servers, one is a Screen, and two of the seven batch Programs print a Report. */
export function* mixedDesign(seed, programs) {
  const random = randomOf(seed);
  const { elements, dataStructures, macros } = sharedOf(random);
  const key = elements.find(({ width }) => width < 10);
  const others = elements.filter((element) => element !== key);
  const tables = times(SIZES.tables, (rank) =>
    tableOf(random, rank, [key, ...random.several(others, random.between(8, 30))]),
  );
  const codes = ['ACTION', 'OPCODE'].map((code) =>
    record('C', { code, name: code, type: 'R', inputFormat: 'X', internalFormat: 'X', usage: 'D' }),
  );
  yield [CONTEXT, ...codes];
  yield [...elements, ...dataStructures, ...tables, ...macros].flatMap((entity) => entity.records);
  yield onlineCommonOf(random, tables);
  let [reports, table] = [0, undefined];
  for (let index = 0; index < programs; index++) {
    const named = (dialog, rank) => dialog + digits(rank, 4);
    const kind = KINDS[index % KINDS.length];
    if (kind === 'server')
      yield componentOf(random, serverOf(random, named('SV', index), (table = random.pick(tables))), macros);
    else if (kind === 'screen')
      yield componentOf(random, screenOf(random, named('SC', index), named('SV', index - 1), table), macros);
    else
      yield programOf(random, index, { dataStructures, macros }, kind === 'report' ? reports++ : undefined);
  }
}

/** One Program of that many functions, at about 1,800 lines of COBOL each. */
export function* largeDesign(seed, functions) {
  const random = randomOf(seed);
  const work = workOf(random, 'WA', 80);
  yield [record('0', { code: 'LARGE', name: random.title(), kind: 'P', variant: 'X' }), ...work.records];
  for (let rank = 0; rank < functions; rank++) yield functionOf(random, String(40 + rank), work.fields, 120);
}

/** One Program of at least that many -P lines, all additions. */
export function* hugeDesign(seed, lines) {
  const random = randomOf(seed);
  const work = workOf(random, 'WA', 80);
  const numbers = work.fields.filter(({ numeric }) => numeric).map(({ name }) => name);
  yield [record('0', { code: 'HUGE', name: random.title(), kind: 'P', variant: 'X' }), ...work.records];
  for (let block = 0; block * 100 < lines; block++) {
    const key = { function: String(40 + Math.floor(block / 100)), subfunction: pairOf(block % 100) };
    const title = { number: '000', operator: 'N', operands: random.title() };
    if (block % 100 === 0) yield [record('P', { function: key.function, ...title, level: '05', type: 'BL' })];
    const addition = (rank) => ({
      number: digits(100 + rank, 3),
      operator: 'A',
      operands: random.several(numbers, 2).join(' '),
    });
    yield [{ ...title, level: '10', type: 'BL' }, ...times(100, addition)].map((line) =>
      record('P', { ...key, ...line }),
    );
  }
}
