import { describe, expect, test } from '@jest/globals';
import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { decode, LIMITS } from '../../src/source/index.js';
import { audit } from '../../src/workflows/audit/index.js';
import { RECORD_FORMS, withDescriptor } from '../support/file-forms.js';

const orders = readFileSync('samples/design/orders.txt', 'utf8').trimEnd().split('\n');
const linesOf = (text: string) => decode('f', Buffer.from(text)).lines;

test.each([
  ['LF', 'LF'],
  ['CRLF', 'CRLF'],
  ['CR', 'CR'],
  ['NEL', 'NEL'],
  ['fixed 80', 'fixed 80'],
  ['fixed 133', 'fixed 133'],
  ['variable', 'variable'],
])('%s records are named %s', (form, records) => {
  expect(decode('f', RECORD_FORMS[form]!(orders, 'ibm-297'))).toMatchObject({ encoding: 'ibm-297', records });
});

test('blank lines keep their numbers, and mixed line ends all count', () => {
  expect(linesOf('a\r\n\nb\rc\r\r\nd')).toEqual(['a', '', 'b', 'c', 'd']);
});

test('tabs stop every 8 columns, counted in characters', () => {
  expect(linesOf('é😀\tX\t\tY\n')).toEqual([`é😀${' '.repeat(6)}X${' '.repeat(15)}Y`]);
});

test('a letter and its combining accent are one column', () => {
  expect(linesOf('e\u0301te\u0301\n')).toEqual(['été']);
});

test('an ellipsis is no line end in a file that has others', () => {
  expect(decode('f', Buffer.from('wait\x85 more\nnext\n', 'latin1')).lines).toEqual(['wait… more', 'next']);
});

describe('fixed records', () => {
  const fixed = RECORD_FORMS['fixed 80']!(orders, 'ibm-297');

  test('a cut-off last record is reported, and the others are read', () => {
    const source = decode('f', fixed.subarray(0, 80 * 50 + 30));
    expect(source.lines[49]!.trimEnd()).toBe(orders[49]);
    expect(source.notices).toMatchObject([
      { rule: 'cut-off-record', line: 51, message: expect.stringContaining('30 of 80') },
    ]);
  });

  test('a line-end byte inside a record does not cut it', () => {
    const bytes = Buffer.from(fixed);
    bytes[80 * 3 + 20] = 0x25;
    expect(decode('f', bytes).lines).toHaveLength(orders.length);
  });

  test('with --record-length, a line-end byte in every record is data', () => {
    const bytes = Buffer.from(fixed);
    orders.forEach((_, index) => (bytes[index * 80 + 20 + (index % 30)] = [0x15, 0x25, 0x0d][index % 3]!));
    expect(decode('f', bytes, { recordLength: 80 }).lines).toHaveLength(orders.length);
  });

  test('so it is in a file of three records', () => {
    const bytes = Buffer.from(fixed.subarray(0, 240)).fill(0x15, 110, 111);
    expect(decode('f', bytes, { recordLength: 80 }).lines).toHaveLength(3);
  });

  test("COBOL keeps its own length beside a site's export, and a wrong length for it is named", () => {
    const program = readFileSync('samples/cobol/BLB010.cbl', 'utf8').trimEnd().split('\n');
    const punched = RECORD_FORMS['fixed 80']!(
      program.map((line) => `V${line}`.padEnd(81)),
      'ibm-297',
    );
    expect(decode('f', punched, { recordLength: 310 }).records).toBe('fixed 81');
    expect(() => decode('f', punched, { recordLength: 80 })).toThrow('evidently 81 characters long, not 80');
  });

  test('--record-length leaves lines alone, though their size is a multiple of it', () => {
    const text = `${orders.join('\n')}\n`;
    const bytes = Buffer.from(text + '\n'.repeat(80 - (text.length % 80)), 'latin1');
    expect(decode('f', bytes, { recordLength: 80 }).records).toBe('LF');
  });

  test('UTF-8 records padded by bytes', () => {
    const bytes = Buffer.concat(
      orders.map((line) => Buffer.concat([Buffer.from(line), Buffer.alloc(80, ' ')]).subarray(0, 80)),
    );
    expect(decode('f', bytes).lines.map((line) => line.trimEnd())).toEqual(orders);
  });

  test('a length that is evidently wrong is refused, unless it is that of the export beside the file', () => {
    expect(() => decode('f', fixed, { recordLength: 110 })).toThrow('evidently 80 characters long, not 110');
    expect(decode('f', fixed, { recordLength: 310, likelyRecordLength: 310 }).records).toBe('fixed 80');
  });

  test('a length that is not evident asks for the flag, which settles it', () => {
    const bytes = Buffer.from(
      orders
        .slice(0, 3)
        .map((line) => line.padEnd(97))
        .join(''),
    );
    expect(() => decode('f', bytes)).toThrow('--record-length');
    expect(decode('f', bytes, { recordLength: 97 }).lines).toHaveLength(3);
    const multipleOf80 = orders
      .slice(0, 8)
      .map((line) => line.padEnd(310))
      .join('');
    expect(decode('f', Buffer.from(multipleOf80)).records).toBe('fixed 310');
  });
});

test('a variable record that is cut off is reported', () => {
  const bytes = Buffer.concat(['ONE', 'TWO', 'THREE'].map((line) => withDescriptor(Buffer.from(line))));
  expect(decode('f', bytes.subarray(0, -2))).toMatchObject({
    lines: ['ONE', 'TWO'],
    notices: [{ rule: 'cut-off-record', line: 3 }],
  });
});

test('a block that is cut off gives the records before the cut', () => {
  const source = decode('f', RECORD_FORMS['variable blocked']!(orders, 'ibm-297').subarray(0, 300));
  expect(source).toMatchObject({ lines: orders.slice(0, 4), notices: [{ rule: 'cut-off-record', line: 5 }] });
});

test.each([
  ['an archive', gzipSync(orders.join('\n'))],
  ['zeros', Buffer.alloc(4096)],
  ['every byte', Buffer.from([...Array(256).keys()])],
  ['an executable', readFileSync(process.execPath).subarray(0, 100_000)],
  ['the start of a PNG', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
])('%s is binary', (_, bytes) => {
  expect(decode('f', bytes)).toMatchObject({ binary: true, lines: [] });
});

describe('limits', () => {
  test('line length', () => {
    const line = 'X'.repeat(LIMITS.lineLength);
    expect(linesOf(`a\n${line}\n`)).toHaveLength(2);
    expect(() => linesOf(`a\n${line}X\n`)).toThrow(/^f:2: .*32760/);
  });

  test('number of lines', () => {
    expect(() => decode('f', Buffer.alloc(LIMITS.fileLines + 1, '\n'))).toThrow('lines, which is the limit');
  });

  test('file size', () => {
    expect(() => decode('f', new Uint8Array(LIMITS.fileBytes + 1))).toThrow('500 MB');
  });
});

test('a no-break space is a blank, except in a literal', () => {
  expect(linesOf("MOVE\u00A0'A\u00A0B'\u00A0TO\n")).toEqual(["MOVE 'A\u00A0B' TO"]);
});

describe('a program that a PC tool has handled', () => {
  const program = readFileSync('samples/cobol/BLB060.cbl', 'utf8').trimEnd().split('\n');
  const fixed = Buffer.from(RECORD_FORMS['fixed 80']!(program, 'ibm-037'));
  const ended = (...end: number[]) =>
    Buffer.concat(program.flatMap((_, at) => [fixed.subarray(at * 80, at * 80 + 80), Buffer.from(end)]));
  const trimmed = (lines: string[]) => Buffer.from(lines.join('\n').trim());
  const verdictOf = (bytes: Buffer) => {
    const { programs, findings } = audit([{ file: 'f', bytes }]);
    return [...programs.map(({ status }) => status), ...findings.map(({ message }) => message)];
  };

  test.each([
    ['EBCDIC with the CR and LF of ASCII', ended(13, 10)],
    ['zero bytes that fill a block', Buffer.concat([fixed, Buffer.alloc(1000)])],
    ['carriage control, trimmed from the first line', trimmed(program.map((line) => ` ${line}`))],
    ['a blank margin, trimmed from the first line', trimmed(program.map((line) => `      ${line.slice(6)}`))],
  ])('is read through %s', (_, bytes) => {
    expect(verdictOf(bytes)).toEqual(verdictOf(trimmed(program)));
  });

  test('is named when most of its lines stand apart from its header', () => {
    expect(verdictOf(trimmed(program.map((line, at) => (at > 1 ? `  ${line}` : line))))).toContainEqual(
      expect.stringContaining('do not stand in the columns of its header'),
    );
  });

  test('loses the end-of-file byte of the file that it was joined to', () => {
    expect(linesOf([...program, `\x1a${program[0]}`].join('\n'))).toEqual([...program, program[0]]);
  });
});
