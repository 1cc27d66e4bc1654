import { describe, expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { describeNeeding } from '../support/needs.js';
import { charactersOf } from '../../src/source/code-pages.js';
import { ENCODING_TABLE } from '../../src/source/encodings.js';
import { decode, encode, encodingNamed } from '../../src/source/index.js';

const iconv = (name: string, bytes: number[]) =>
  spawnSync('iconv', ['-f', name, '-t', 'UTF-8'], { input: Buffer.from(bytes), encoding: 'utf8' });
const ICONV_NAMES: Record<string, string> = {
  'mac-roman': 'MACINTOSH',
  'latin-1': 'ISO-8859-1',
  'latin-9': 'ISO-8859-15',
};
const UNDEFINED_IN_1252 = [0x81, 0x8d, 0x8f, 0x90, 0x9d];

// The iconv of macOS and of musl has no EBCDIC.
const withIconv = describeNeeding('GNU iconv', iconv('IBM1147', [0xc1]).stdout === 'A');

withIconv("each table equals GNU iconv's", () => {
  test.each(ENCODING_TABLE.filter(({ table }) => table > 0))('$name', (encoding) => {
    const bytes = [...Array(256).keys()].filter(
      (byte) => encoding.table !== 1252 || !UNDEFINED_IN_1252.includes(byte),
    );
    const expected = iconv(ICONV_NAMES[encoding.name] ?? encoding.name.replace('ibm-', 'IBM'), bytes).stdout;
    expect(bytes.map((byte) => charactersOf(encoding)[byte]).join('')).toBe(expected);
  });
});

test.each([
  ['UTF8', 'utf-8'],
  ['utf-16', 'utf-16le'],
  ['cp1252', 'windows-1252'],
  ['Windows-1252', 'windows-1252'],
  ['ISO-8859-1', 'latin-1'],
  ['latin9', 'latin-9'],
  ['iso_8859-15', 'latin-9'],
  ['37', 'ibm-037'],
  ['IBM037', 'ibm-037'],
  ['cp037', 'ibm-037'],
  ['ebcdic-297', 'ibm-297'],
  ['IBM01147', 'ibm-1147'],
  ['1047', 'ibm-1047'],
  ['277', 'ibm-277'],
  ['CCSID-278', 'ibm-278'],
  ['Shift_JIS', 'shift_jis'],
  ['koi8-r', undefined],
])('the name %s means %s', (name, expected) => expect(encodingNamed(name)).toBe(expected));

describe('detection', () => {
  const read = (lines: string[], encoding: string) => decode('f', encode(lines, { encoding }));

  test.each([
    ['ibm-297', 'numéro de série, créé à Nîmes, déjà reçu'],
    ['ibm-273', 'Größe für Bestände, geändert'],
    ['ibm-284', 'AÑO del señor José'],
    ['ibm-285', ' P$2$3100A  $4 $100-TOTAL'],
    ['ibm-1147', 'numéro de série, créé à Nîmes, déjà reçu: 5 €'],
    ['windows-1252', 'l’été – 5 €'],
    ['latin-9', 'cœur à 5 €'],
    ['ibm-277', 'BELØB FØR ÆNDRING'],
    ['ibm-850', 'numéro de série, déjà reçu'],
    ['mac-roman', 'numéro de série, déjà reçu'],
  ])('%s', (encoding, text) => {
    const source = read([text, text], encoding);
    expect(source.lines.map((line) => line.trimEnd())).toEqual([text, text]);
    expect(source).toMatchObject({ encoding, notices: [] });
  });

  test('a byte that two pages read equally well is reported with its line and the flag', () => {
    const bytes = encode(['FIRST LINE', "MOVE 'CAFé' TO X"], { encoding: '297' });
    expect(decode('f', bytes).notices).toEqual([
      expect.objectContaining({
        rule: 'ambiguous-encoding',
        line: 2,
        message: expect.stringContaining('--encoding'),
      }),
    ]);
    const settled = decode('f', bytes, { encoding: '273' });
    expect(settled.notices).toEqual([]);
    expect(settled.lines[1]).toContain('CAFä');
  });

  test('a file that mixes UTF-8 and 8-bit lines is reported', () => {
    const bytes = Buffer.concat([Buffer.from('déjà\n', 'latin1'), Buffer.from('créé\n')]);
    expect(decode('f', bytes).notices).toMatchObject([{ rule: 'ambiguous-encoding', line: 2 }]);
  });

  test('text in a code page of another script is reported', () => {
    const bytes = Buffer.from('NAME \xcf\xf0\xe8\xe2\xe5\xf2\n', 'latin1');
    expect(decode('f', bytes).notices).toMatchObject([{ rule: 'ambiguous-encoding', line: 1 }]);
  });

  test('an EBCDIC flag leaves the UTF-8 files of the same run alone', () => {
    expect(decode('f', Buffer.from('CRÉÉ LE\n'), { encoding: '297' }).lines).toEqual(['CRÉÉ LE']);
  });

  test('bytes that the flag cannot read are refused at their line', () => {
    expect(() => decode('f', Buffer.from('one\ndéjà\n', 'latin1'), { encoding: 'utf-8' })).toThrow(
      /^f:2: .*--encoding/,
    );
  });
});

describe('encode', () => {
  test('writes EBCDIC as 80-byte records', () => {
    expect(Buffer.from(encode(['££A'], { encoding: '297' })).toString('hex')).toBe(
      `7b7bc1${'40'.repeat(77)}`,
    );
  });

  test('refuses to lose a character or the end of a line', () => {
    expect(() => encode(['', '5 €'], { encoding: '297', file: 'out' })).toThrow(
      'out:2: ibm-297 has no character €',
    );
    expect(() => encode(['X'.repeat(81)], { encoding: '037' })).toThrow('does not fit');
  });
});
