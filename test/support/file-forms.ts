import AdmZip from 'adm-zip';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar';
import { ENCODINGS, encode } from '../../src/source/index.js';

const padded = (lines: string[], length: number) => lines.map((line) => line.padEnd(length));
/** `encode` with no line end of its own and no byte-order mark. */
const bytesOf = (text: string, encoding: string) =>
  Buffer.from(encode([text], { encoding, recordLength: text.length })).subarray(
    encoding.startsWith('utf-16') ? 2 : 0,
  );

export function withDescriptor(data: Uint8Array): Buffer {
  return Buffer.concat([Buffer.from([(data.length + 4) >> 8, (data.length + 4) & 255, 0, 0]), data]);
}

/** What the pages of a PC have at the byte of NEL. */
const NEL: Record<string, string> = { 'windows-1252': '…', 'ibm-850': 'à', 'ibm-437': 'à', 'mac-roman': 'Ö' };

type Form = (lines: string[], encoding: string) => Buffer;
const ended =
  (end: string): Form =>
  (lines, encoding) =>
    bytesOf(lines.join(end) + end, encoding);
const variable: Form = (lines, encoding) =>
  Buffer.concat(lines.map((line) => withDescriptor(bytesOf(line, encoding))));

/** The ways in which the same lines reach a user's disk. */
export const RECORD_FORMS: Record<string, Form> = {
  LF: ended('\n'),
  CRLF: ended('\r\n'),
  CR: ended('\r'),
  NEL: (lines, encoding) => ended(NEL[encoding] ?? '\u0085')(lines, encoding),
  'no last line end': (lines, encoding) => bytesOf(lines.join('\n'), encoding),
  'trailing blanks': (lines, encoding) => ended('\r\n')(padded(lines, 80), encoding),
  'final 1A': (lines, encoding) => Buffer.concat([ended('\r\n')(lines, encoding), Buffer.from([0x1a])]),
  'fixed 80': (lines, encoding) => bytesOf(padded(lines, 80).join(''), encoding),
  'fixed 133': (lines, encoding) => bytesOf(padded(lines, 133).join(''), encoding),
  variable,
  'length of 4 bytes': (lines, encoding) =>
    Buffer.concat(
      lines.flatMap((line) => {
        const data = bytesOf(line, encoding);
        return [Buffer.from([0, 0, data.length >> 8, data.length & 255]), data];
      }),
    ),
  'variable blocked': (lines, encoding) =>
    Buffer.concat(
      Array.from({ length: Math.ceil(lines.length / 20) }, (_, block) =>
        withDescriptor(variable(lines.slice(block * 20, block * 20 + 20), encoding)),
      ),
    ),
};

const digits = (value: number, width: number) => String(value).padStart(width, '0');

function listing(lines: string[]): string[] {
  const heading = (page: number) => [
    `1PP 5655-EC6 IBM Enterprise COBOL for z/OS  6.3.0     Date 03/04/2024  Time 10:11:12   Page ${page}`,
    `   LineID  PL SL  ----+-*A-1-B--+----2----+----3----+----4----+----5----+----6----+----7-|--+----8 Map and Cross Reference`,
  ];
  return [
    heading(1)[0]!,
    '0Options in effect:',
    '      APOST',
    ...lines.flatMap((line, index) => [
      ...(index % 55 === 0 ? heading(2 + index / 55) : []),
      `${index % 55 === 0 ? '0' : ' '}  ${digits(index + 1, 6)}     ${index % 7 ? ' ' : 1}   ${line.padEnd(80)} ${index % 3 ? '' : '21 IMP'}`,
      ...(index === 30 ? ['0==000031==> IGYPS2121-W A message of the compiler.'] : []),
    ]),
    heading(99)[0]!,
    '0 Defined   Cross-reference of data names   References',
    '       21   WK00-COUNT . . . . . . . . . .  M104',
    '   000020  MOVE',
    '0End of compilation 1,  no statements flagged.',
  ];
}

/** What a host puts around the lines of any source, or before each. */
export const HOST_FORMS: Record<string, (lines: string[]) => string[]> = {
  'as it is': (lines) => lines,
  'a punch': (lines) => ['MEMBER NAME  SAMPLE', ...lines].map((line) => `V${line}`),
  'IBM i': (lines) => lines.map((line, index) => `${digits((index + 1) * 100, 6)}240304${line}`),
  'a level prefix': (lines) =>
    lines.map((line, index) => `${index % 9 ? ' ' : '%'}+010${index % 4}    ${line}`),
  'a z/OS job': (lines) => ['//LOAD JOB (1)', '//* A COMMENT', '//SYSIN DD *', ...lines, '/*', '//'],
  'a GCOS job': (lines) => ['$JOB LOAD,USER=K;', '$INPUT SAMPLE;', ...lines, '$ENDINPUT;', '$ENDJOB;'],
  'a VSE job': (lines) => [
    '* $$ JOB JNM=LOAD',
    '// JOB LOAD',
    'CATALOG SAMPLE.C',
    ...lines,
    '/+',
    '/*',
    '/&',
    '* $$ EOJ',
  ],
  IEBUPDTE: (lines) => ['./ ADD NAME=SAMPLE', ...lines, './ ENDUP'],
};

/** The same, for COBOL alone. */
export const COBOL_FORMS: typeof HOST_FORMS = {
  'one blank': (lines) => lines.map((line) => ` ${line}`),
  'carriage control': (lines) => lines.map((line, index) => (index % 50 ? ' ' : '1') + line),
  'cat -n': (lines) => lines.map((line, index) => `${String(index + 1).padStart(6)}  ${line}`),
  'a listing': listing,
  'an OS/VS listing': (lines) =>
    lines.flatMap((line, index) => [
      ...(index % 57 === 0 ? [`1   ${1 + index / 57}         SAMPLE     10.11.12     MAR  4,1994`, ''] : []),
      ` ${digits(index + 1, 5)}   ${line}`,
    ]),
};

/** Each of these holds the files in one archive. */
export const ARCHIVES = {
  zip(files: Record<string, Buffer>): Buffer {
    const zip = new AdmZip();
    for (const [name, bytes] of Object.entries(files)) zip.addFile(name, bytes);
    return zip.toBuffer();
  },
  tar(files: Record<string, Buffer>): Buffer {
    const blocks = Object.entries(files).flatMap(([path, bytes]) => {
      const header = Buffer.alloc(512);
      new Header({ path, size: bytes.length, type: 'File', mode: 0o644 }).encode(header);
      return [header, bytes, Buffer.alloc(-bytes.length & 511)];
    });
    return Buffer.concat([...blocks, Buffer.alloc(1024)]);
  },
  'tar.gz': (files: Record<string, Buffer>): Buffer => gzipSync(ARCHIVES.tar(files)),
};

/** Each encoding and each record form; with `crossed`, every pair of them. Then the three with a byte-order mark. */
export function* fileForms(lines: string[], crossed: boolean): Generator<[name: string, bytes: Buffer]> {
  const forms = Object.entries(RECORD_FORMS);
  for (const [rank, encoding] of ENCODINGS.entries())
    for (const [form, write] of crossed ? forms : [forms[rank % forms.length]!])
      yield [`${encoding}, ${form}`, write(lines, encoding)];
  for (const encoding of ['utf-8', 'utf-16le', 'utf-16be'])
    yield [`${encoding} with a mark`, ended('\r\n')([`\uFEFF${lines[0]}`, ...lines.slice(1)], encoding)];
}
