import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { DEFAULT_LAYOUT, designToJson, readExport, writeExport } from '../../../src/syntax/export/index.js';
import { inspectExport } from '../../../src/syntax/export/inspect.js';
import { decode } from '../../../src/source/index.js';
import { designOf, record, sourceOf } from '../../support/design.js';

const orders = readFileSync('samples/design/orders.txt', 'utf8').trimEnd().split('\n');
const CLEAN = designToJson(designOf(orders));
const read = (...files: string[][]) =>
  readExport(files.map((lines, index) => sourceOf(lines, `f${index + 1}`)));
const summary = (...files: string[][]) =>
  read(...files).findings.map(({ rule, severity, file, line }) => `${severity} ${rule} ${file}:${line}`);
const PROGRAM = record('0', { code: 'PGM', kind: 'P' });
const line = (number: string, operands: string, action = ' ') =>
  record('P', { action, function: '70', subfunction: 'BA', number, operator: 'M', operands });
const operands = (...files: string[][]) =>
  read(...files).design.programs[0]!.procedure.map((line) => line.operands);

test('fields are cut at their columns, with file and line', () => {
  const design = designOf(orders, 'orders.txt');
  expect(design.contexts).toEqual([
    { user: 'DEMO', library: 'ORD', session: '0412', status: '', at: { file: 'orders.txt', line: 1 } },
  ]);
  expect(design.elements[4]).toMatchObject({
    code: 'MINAMT',
    library: 'ORD',
    type: 'R',
    inputFormat: '',
    parent: 'AMOUNT',
  });
  expect(design.segments[1]).toMatchObject({ code: 'OV10', occurs: 20 });
  expect(design.segments[2]!.lines[0]).toMatchObject({ element: 'MVKEY', groupSize: 2 });
  expect(design.programs[0]!.work[0]).toMatchObject({
    placement: '$1',
    level: '01',
    description: '$100-TOTAL PICTURE S9(9)V99 VALUE ZERO.',
  });
  expect(design.programs[1]!.dataStructures[0]).toMatchObject({
    externalName: 'ORDERS',
    breakLevel: 1,
    usage: 'C',
    sortKeys: 'A',
    format: 'I',
    level: '1',
  });
  expect(design.components[1]!.segmentCalls[1]).toMatchObject({
    category: 'R',
    reception: 'T',
    previous: 'OV10',
    keySource: '1-OV10-CUSTNO',
    organization: 'H',
    externalName: 'ORDB01',
  });
  expect(design.components[2]!.procedure[3]).toMatchObject({
    level: '15',
    type: '*C',
    condition: 'SHIP',
    at: { line: 75 },
  });
});

test('codes are put in upper case, and text keeps its case and its leading blanks', () => {
  const [program] = designOf([
    ' 0pgm   Name',
    ' p70ba   n    Title                         10it  a = b',
    ' 7wa 10   05               x',
  ]).programs;
  expect(program).toMatchObject({ code: 'PGM', name: 'Name' });
  expect(program!.procedure[0]).toMatchObject({
    subfunction: 'BA',
    number: '000',
    operator: 'N',
    operands: '  Title',
    type: 'IT',
    condition: '  a = b',
  });
  expect(program!.work[0]).toMatchObject({
    placement: 'WA',
    number: '010',
    level: '  05',
    description: '  x',
  });
});

test.each(['##', '$$', 'Â£Â£'])('%sUSER and its like are the protected Macros', (pounds) => {
  expect(designToJson(designOf(orders.map((line) => line.replace('££', () => pounds))))).toBe(CLEAN);
});

test.each([
  'PACX EXTRACTION OF LIBRARY ORD',
  ' PACX EXTRACTION OF LIBRARY ORD',
  'ACME EXPORT 2024',
  'CATALOG',
  'Design export',
  ' HEADER 20240131',
  '1          PAGE 1',
  '* exported on Monday',
  '----+----1----+----2',
])('the title "%s" changes nothing', (title) => {
  const { design, findings } = read([title, '', ...orders]);
  expect([designToJson(design), findings]).toEqual([CLEAN, []]);
});

describe('keys', () => {
  test.each(['C', 'M', 'X', 'm'])('%s replaces a line in its place', (action) => {
    const file = [PROGRAM, line('100', 'A'), line('110', 'B'), line('100', 'C', action)];
    expect([operands(file), summary(file)]).toEqual([['C', 'B'], []]);
  });

  test.each(['D', 'A'])('%s deletes a line, which can then be made again', (action) => {
    expect(operands([PROGRAM, line('100', 'A'), line('110', 'B'), `${action}P70BA100`])).toEqual(['B']);
    expect(operands([PROGRAM, line('100', 'A'), `${action}P70BA100`, line('100', 'C')])).toEqual(['C']);
  });

  test('a key given twice with no action is reported, unless nothing changes', () => {
    expect(summary([PROGRAM, line('100', 'A'), line('100', 'B')])).toEqual(['warning duplicate-record f1:3']);
    expect(summary([PROGRAM, line('100', 'A')], [PROGRAM, line('100', 'B')])).toEqual([
      'info duplicate-record f2:2',
    ]);
    expect(summary(orders, orders)).toEqual([]);
  });

  test('a later file updates an entity and keeps its lines', () => {
    const { design } = read(orders, [
      orders[0]!,
      record('2', { action: 'M', code: 'OR10', name: 'NEW' }),
      'D3050',
      'D0ORMSUM',
    ]);
    expect(design.segments[0]).toMatchObject({ name: 'NEW', at: { file: 'f2', line: 2 } });
    expect(design.segments[0]!.lines.map(({ element }) => element)).toEqual([
      'CUSTNO',
      'ORDNO',
      'ORDDAT',
      'AMOUNT',
    ]);
    expect(design.programs.map(({ code }) => code)).toEqual(['ORB010']);
  });

  test('deleting what is not there is reported', () => {
    expect(summary([PROGRAM, 'DP70BA100'])).toEqual(['info nothing-to-delete f1:2']);
  });

  test('kinds of -G line, continuations and categories have keys of their own', () => {
    const [server] = designOf([
      ' H1ORS010',
      ' V3C010 A',
      ' V3O010OB',
      ' MMACRO 00 A/',
      ' MMACRO 00*B/',
      ' H3 OR1000',
      ' H3ROR1000',
    ]).components;
    expect([server!.general.length, server!.macroCalls.length, server!.segmentCalls.length]).toEqual([
      2, 2, 2,
    ]);
  });

  test('one code in two libraries is two entities', () => {
    const { programs } = designOf([
      record('*', { library: 'ONE' }),
      PROGRAM,
      record('*', { library: 'TWO' }),
      PROGRAM,
    ]);
    expect(programs.map(({ library }) => library)).toEqual(['ONE', 'TWO']);
  });

  test('a profile line goes to the nearest definition that can have one', () => {
    const design = designOf([
      record('B1', { code: 'ORD' }),
      ' V3C010 NOTE',
      ' AORORDERS',
      record('B2', { option: 'quote', value: 'double' }),
    ]);
    expect(design.libraries[0]).toMatchObject({
      general: [{ text: 'NOTE' }],
      profile: [{ option: 'quote', value: 'double' }],
    });
  });
});

describe('records that cannot be read', () => {
  test.each([
    [' Z9SOMETHING ELSE', 'warning unknown-record', 'no line code "Z9"'],
    [' 302', 'error cut-off-record', 'ends at column 4, short of its number (columns 3-5)'],
    [' 3025', 'error cut-off-record', 'short of its element'],
    [' 3025ORDNO            TEN', 'error malformed-record', 'occurs (columns 23-25) is not a number'],
    ['?3025ORDNO', 'error malformed-record', 'column 1 holds no action'],
    [' P70BA100M  A B', 'error misplaced-record', 'Segment OR10, cannot have such a line'],
  ])('"%s" is kept and reported, and the rest is read', (text, kind, cause) => {
    const { design, findings } = read(orders.toSpliced(13, 0, text));
    expect(findings.map(({ severity, rule, line }) => `${severity} ${rule} ${line}`)).toEqual([`${kind} 14`]);
    expect(findings[0]!.message).toContain(cause);
    expect(design.unknown).toMatchObject([{ text, library: 'ORD' }]);
    expect(designToJson({ ...design, unknown: [] })).toBe(CLEAN);
    expect(designToJson(read(writeExport(design)).design)).toBe(designToJson(design));
  });

  test('the lines of a definition that cannot be read go to no other, and raise no finding', () => {
    const file = [...orders, ' 0', line('100', 'A')];
    expect(summary(file)).toEqual(['error cut-off-record f1:78']);
    expect(read(file).design.unknown).toHaveLength(2);
  });

  test('a file that stops inside its last record', () => {
    const source = decode('f', Buffer.from(`${orders.slice(0, 2).join('\n')}\n CORDNO ORDER NU`));
    expect(readExport([source]).findings).toMatchObject([{ rule: 'cut-off-record', line: 3 }]);
  });

  test('text outside the fields is reported', () => {
    expect(summary([`${' AORORDERS'.padEnd(60)}STRAY`])).toEqual(['warning text-outside-fields f1:1']);
  });
});

describe('an export that does not fit', () => {
  const inserted = (column: number, only = '') =>
    orders.map((line) =>
      line.startsWith(` ${only}`) ? `${line.slice(0, column)} ${line.slice(column)}` : line,
    );

  test.each<[string, string[]]>([
    ['shifted whole', inserted(0)],
    ['a blank after the line code', inserted(2)],
    ['wider keys', inserted(9)],
    ['other columns in the Data Elements alone', inserted(20, 'C')],
    ['other columns in the -P lines alone', inserted(9, 'P')],
    ['another layout', readFileSync('docs/examples/table-export.txt', 'utf8').split('\n')],
  ])('%s: nothing of it is in the design, and the other files are read', (_, lines) => {
    const { design, findings, unreadable } = read(lines, [' AZZOTHER']);
    expect(unreadable).toMatchObject([
      { file: 'f1', reason: expect.stringMatching(/does not fit the layout.*--layout/) },
    ]);
    expect([design.elements, design.dataStructures.length, findings]).toEqual([[], 1, []]);
  });
});

describe('the password', () => {
  const context = ' *DEMO    QWZYKJXVORD0412';

  test.each<[string, string[]]>([
    ['in its place', [context]],
    ['shifted left', [context.slice(1)]],
    ['shifted right', [`   ${context}`]],
    ['after a sequence number', [`000100${context}`]],
    ['too far left in its line', [' *DEMO QWZYKJXVORD0412']],
    ['too far right in its line', [' *DEMO      QWZYKJXVORD0412']],
    ['cut off', [context.slice(0, 16)]],
    ['with no action', [`?${context.slice(1)}`]],
    ['joined to an unknown record', [` Z9TEXT${context}`]],
    ['repeated in an unknown record', [' Z9 QWZYKJXV', context]],
  ])('%s appears nowhere', (_, records) => {
    for (const lines of [
      [...records, ...orders.slice(1)],
      [...orders, ...records],
    ]) {
      const reading = read(lines);
      const inspected = [...inspectExport(sourceOf(lines), DEFAULT_LAYOUT).records];
      expect(JSON.stringify([reading, writeExport(reading.design), inspected])).not.toMatch(/QW|ZY|KJ|XV/);
    }
  });

  test('of another layout is not shown by inspect', () => {
    const source = sourceOf(readFileSync('docs/examples/table-export.txt', 'utf8'));
    expect(JSON.stringify([...inspectExport(source, DEFAULT_LAYOUT).records])).not.toContain('NOTSHOWN');
  });
});

test('a Folder has -CP lines, and no -P line', () => {
  const { design, findings } = read([' F1SVFOLDFOLDER', ' MMAC00100 BA/', line('100', 'A')]);
  expect(design.folders[0]!.macroCalls).toMatchObject([{ macro: 'MAC001', values: 'BA/' }]);
  expect(findings).toMatchObject([{ rule: 'misplaced-record', line: 3 }]);
  expect(writeExport(design)).toContain(' MMAC00100 BA/');
});

test('control characters in a literal survive the extraction text and JSON', () => {
  const design = designOf([PROGRAM, line('100', 'A')]);
  const literal = `'A\nB\r\t?\x1b\x85\0' ${'WT00-LONG '.repeat(5)}'\f'`;
  design.programs[0]!.procedure[0]!.operands = literal;
  const text = writeExport(design).join('\n');
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  for (const written of [text, designToJson(design)])
    expect(
      readExport([decode('f', Buffer.from(`${written}\n`))]).design.programs[0]!.procedure[0]!.operands,
    ).toBe(literal);
  expect(summary(text.replace("'A?", "'AX").split('\n'))).toEqual(['error malformed-record f1:2']);
});
