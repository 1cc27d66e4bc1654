import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { designFromJson, designToJson, readExport, writeExport } from '../../../src/syntax/export/index.js';
import {
  blankRow,
  definitionKind,
  KIND_LIST,
  KINDS,
  lineKinds,
  type Kind,
} from '../../../src/syntax/export/kinds.js';
import { DEFAULT_SHAPES, type FieldLayout } from '../../../src/syntax/export/layout.js';
import { ENTITY_KINDS, type Design } from '../../../src/design/model/index.js';
import { designOf, record, sourceOf } from '../../support/design.js';

const orders = readFileSync('samples/design/orders.txt', 'utf8').trimEnd().split('\n');
const shapeOf = (kind: Kind) => DEFAULT_SHAPES.get(kind.name)!;
const at = { file: '', line: 0 };

test('an export is written as it was read, but for its password', () => {
  expect(writeExport(designOf(orders))).toEqual([' *DEMO            ORD0412', ...orders.slice(1)]);
});

test('every list of the model has a record', () => {
  for (const list of ENTITY_KINDS) {
    const lists = Object.entries(blankRow(definitionKind(list), at)).filter(([, value]) =>
      Array.isArray(value),
    );
    const covered = lineKinds(list)
      .filter(({ single }) => !single)
      .map(({ property }) => property);
    expect(covered.sort()).toEqual(lists.map(([name]) => name).sort());
  }
});

test.each(KIND_LIST)('every field of $name has columns', (kind) => {
  expect(shapeOf(kind).fields.filter(({ end }) => end === 0)).toEqual([]);
});

test('a field wider than its columns continues on overflow records', () => {
  const condition = `${'A'.repeat(27)}${' '.repeat(120)}B`;
  const lines = record('P', { function: '70', number: '100', condition }).split('\n');
  expect(lines.slice(1)).toEqual([' W1condition', ' W1condition', ` W1condition${' '.repeat(19)}B`]);
  expect(designOf([' 0PGM', ...lines]).programs[0]!.procedure[0]!.condition).toBe(condition);
});

test('a field beyond the limit is refused', () => {
  const lines = record('P', { function: '70', number: '100', operands: 'A'.repeat(32_761) });
  expect(readExport([sourceOf([' 0PGM', lines])]).findings).toMatchObject([
    { line: 2, message: expect.stringContaining('more than 32760') },
  ]);
});

describe('any design', () => {
  const library = fc.constantFrom('', 'ONE', 'TWO');
  const text = fc
    .string({
      unit: fc.constantFrom(' ', ' ', 'a', 'B', "'", '$', '/', 'é', '😀'),
      maxLength: 120,
      size: 'max',
    })
    .map((value) => value.trimEnd());
  /** Values that the layout finds usual, from so few that keys repeat. */
  const codes: Record<string, string[]> = {
    number: ['010', '$10', '0200', '1'],
    code: ['AB10', 'AB20', 'CD10'],
    segment: ['AB10'],
    function: ['70', '$1'],
    level: ['10'],
    kind: ['P', 'M'],
    type: [''],
    continuation: ['', '*'],
    paragraph: ['10'],
    format: ['X(5)', 'S9(11)V9(7)'],
    inputFormat: ['X'],
    internalFormat: ['X'],
    organization: ['S'],
  };

  function value(kind: Kind, { name, type }: FieldLayout): fc.Arbitrary<unknown> {
    if (type === 'number') return fc.nat(20_000);
    if (type === 'verbatim') return text;
    return fc.constantFrom(...(codes[name] ?? (kind.required.includes(name) ? ['AB'] : ['', 'A', 'AB'])));
  }

  function rows(kind: Kind, more: Record<string, fc.Arbitrary<unknown>> = {}): fc.Arbitrary<unknown> {
    const fields = Object.fromEntries(shapeOf(kind).fields.map((field) => [field.name, value(kind, field)]));
    const row = fc.record({ ...fields, ...more }).map((given) => Object.assign(blankRow(kind, at), given));
    return kind.single ? fc.option(row, { nil: undefined }) : fc.array(row, { maxLength: 3 });
  }

  const designs = fc.record({
    contexts: rows(KINDS.context, {
      library,
      user: fc.constantFrom('', 'ME'),
      session: fc.constantFrom('', '0001'),
      status: fc.constant(''),
    }),
    unknown: rows(KINDS.unknownRecord, {
      library,
      text: fc.constantFrom(' Z9TEXT', ' P70B', ' W1LOOSE', `SITE${' '.repeat(200)}RECORD`),
    }),
    ...Object.fromEntries(
      ENTITY_KINDS.map((list) => [
        list,
        rows(definitionKind(list), {
          library,
          ...Object.fromEntries(lineKinds(list).map((kind) => [kind.property, rows(kind)])),
        }),
      ]),
    ),
  }) as unknown as fc.Arbitrary<Design>;
  const plain = (design: Design): unknown => JSON.parse(designToJson(design));

  test('comes back from its export, in records of 80 columns', () => {
    fc.assert(
      fc.property(designs, (design) => {
        const lines = writeExport(design);
        expect(lines.filter((line) => [...line].length > 80)).toEqual([]);
        expect(plain(readExport([sourceOf(lines)]).design)).toEqual(plain(design));
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('comes back from its JSON', () => {
    fc.assert(
      fc.property(designs, (design) => {
        expect(plain(designFromJson(designToJson(design), 'f'))).toEqual(plain(design));
      }),
      { seed: 2, numRuns: 50 },
    );
  });
});

describe('a JSON design', () => {
  const json = designToJson(designOf(orders, '/home/someone/orders.txt'));
  const withLists = (lists: object) => JSON.stringify({ format: 'repac-design', formatVersion: 1, ...lists });

  test('holds no path, and its positions are its own lines', () => {
    expect(json).not.toContain('someone');
    const { at } = designFromJson(json, 'd.json').components[2]!.procedure[3]!;
    expect(at.file).toBe('d.json');
    expect(
      json
        .split('\n')
        .slice(at.line, at.line + 9)
        .join(),
    ).toContain('"SHIP"');
  });

  test('may leave blank fields out', () => {
    expect(designFromJson(withLists({ segments: [{ code: 'OR10' }] }), 'f').segments[0]).toMatchObject({
      occurs: 0,
      lines: [],
    });
  });

  test('beside the export that it repeats adds nothing', () => {
    const { design, findings } = readExport([sourceOf(json), sourceOf(orders), sourceOf(json)]);
    expect([designToJson(design), findings]).toEqual([json, []]);
  });

  test.each([
    [withLists({ formatVersion: 2 }), 'formatVersion must be 1'],
    [withLists({ segment: [] }), 'segment is none of'],
    [withLists({ segments: [{ code: 'OR10', occurs: '2' }] }), 'segments[0].occurs must be a whole number'],
    [
      withLists({ segments: [{ code: 'OR10', lines: [{ elements: 'A' }] }] }),
      'segments[0].lines[0].elements is no field',
    ],
    [withLists({ programs: [{ code: 'A\nB' }] }), 'must be one line of text'],
    [withLists({ programs: [{}] }), 'programs[0] has no code'],
    [json.slice(0, 2000), 'cut off'],
  ])('is refused with the cause %#', (text, cause) => {
    expect(readExport([sourceOf(text)]).unreadable).toMatchObject([
      { reason: expect.stringContaining(cause) },
    ]);
  });
});
