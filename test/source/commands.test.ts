import { afterAll, describe, expect, test } from '@jest/globals';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Inputs } from '../../src/cli/inputs.js';
import { forScreen } from '../../src/cli/terminal.js';
import type { AuditResult } from '../../src/report/index.js';
import { encode, LIMITS } from '../../src/source/index.js';
import { parseJson, placeOf } from '../../src/source/json.js';
import { read } from '../../src/workflows/audit/inputs.js';
import { repac } from '../support/cli.js';
import { ARCHIVES } from '../support/file-forms.js';

const at = (name: string) => join('test/fixtures/files', name);
const DESIGN = at('kite.txt');
const PROGRAM = readFileSync(at('KTB010.cbl'));
const LINES = PROGRAM.toString().trimEnd().split('\n');
const textOf = (lines: string[]) => `${lines.join('\n')}\n`;
const saying = (literal: string) =>
  LINES.map((line) =>
    line.includes('RED KITE') ? `010500     DISPLAY     '${literal}'`.padEnd(72) + 'P110' : line,
  );

const root = mkdtempSync(join(tmpdir(), 'repac-files-'));
afterAll(() => rmSync(root, { recursive: true }));

function folderOf(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(root, 'f'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function audit(...args: string[]) {
  const { code, stdout, stderr } = await repac('audit', '--format', 'json', ...args);
  const result = JSON.parse(stdout || '{"programs":[],"findings":[],"inputs":[]}') as AuditResult;
  const statuses = result.programs.map(({ status }) => status);
  const said = result.findings.filter(({ severity }) => severity !== 'info').map(({ rule }) => rule);
  return { code, stderr, statuses, said, result };
}

const IDENTICAL = { code: 0, statuses: ['identical'], said: [] };

describe('forms', () => {
  test.each([
    ...['iebptpch-81.cbl', 'kites.zip', 'listing.cbl', 'seq-and-date.cbl', 'zowe-record.cbl'].map((name) => [
      `unread-forms/${name}`,
      'kite.txt',
    ]),
    ...['one-blank', 'level-prefix', 'cr-in-records', 'gcos-job'].map((name) => [`${name}.cbl`, 'kite.txt']),
    ['degree-1147.cbl', 'degree.txt'],
    ['danish-277.cbl', 'danish.txt'],
    ['pound-285.cbl', 'pound.txt'],
    ['padded-by-bytes.cbl', 'accents.txt'],
    ['double-width.cbl', 'double-width.txt'],
  ])('%s is identical to %s', async (program, design) => {
    expect(await audit(at(program), at(design))).toMatchObject(IDENTICAL);
  });

  test.each([
    ...['tab-for-margin', 'skip-period', 'author-text'].map((name) => [name, [DESIGN]] as const),
    ...['eject', 'end-program', 'period-on-continuation'].map((name) => [name, []] as const),
  ])('%s has no drift', async (name, design) => {
    const { statuses, result } = await audit(at(`${name}.cbl`), ...design);
    expect(statuses[0]).toMatch(/^(?:identical|equivalent)$/);
    expect(result.summary.differences.drift).toBe(0);
  });

  test.each(['float-comma', 'pseudo-text'])('%s is understood', async (name) => {
    expect((await audit(at(`${name}.cbl`))).said).not.toContain('unreadable-cobol');
  });

  test('a Librarian include is drift, and is named', async () => {
    const { statuses, result } = await audit(at('inc.cbl'), DESIGN);
    expect(statuses).toEqual(['drifted']);
    expect(JSON.stringify(result.programs[0]!.differences)).toMatch(
      /Librarian[^"]*KITEWS|KITEWS[^"]*Librarian/,
    );
  });

  test('an export that is padded by bytes gets its columns back, with a warning', async () => {
    const design = readFileSync(at('accents.txt'), 'utf8').replace("PAYé'   ", "PAYé'");
    const { statuses, result } = await audit(folderOf({ design }), at('padded-by-bytes.cbl'));
    expect(statuses).toEqual(['identical']);
    expect(result.findings).toMatchObject([
      { line: 18, message: expect.stringContaining('padded by bytes') },
    ]);
  });

  test('paths after -- are read', async () => {
    expect(await audit('--', DESIGN, at('KTB010.cbl'))).toMatchObject(IDENTICAL);
  });
});

describe('what cannot be read', () => {
  const mixed = Buffer.concat([Buffer.alloc(3000, '\x01\x02\x03'), PROGRAM]);
  const utf32 = Buffer.from([...PROGRAM].flatMap((byte) => [byte, 0, 0, 0]));

  test.each<[string, Uint8Array | string, RegExp]>([
    ['an XMIT file', readFileSync(at('unread-forms/kites.xmi')), /XMIT.*RECEIVE/],
    ['a 7-Zip archive', Buffer.from('377abcaf271c0004', 'hex'), /7-Zip/],
    ['double-byte EBCDIC', readFileSync(at('dbcs-939.cbl')), /Line 102: .*double-byte/],
    ['COBOL among binary data', mixed, /holds COBOL among binary data/],
    ['UTF-32', utf32, /holds COBOL in UTF-16 or UTF-32/],
    [
      'an export among binary data',
      Buffer.concat([Buffer.alloc(300, 1), readFileSync(at('nl-in-export.ebc'))]),
      /export text in EBCDIC/,
    ],
    [
      "an export in a site's own columns",
      readFileSync(DESIGN, 'utf8').replace(/^.(.)(.*)/gm, 'ZZ$1ZZ/$2'),
      /--layout[^]*repac learn/,
    ],
    ['a program without its head', textOf(LINES.slice(2)), /head is cut off/],
    ['the last paragraphs of a program', textOf(LINES.slice(90)), /head is cut off/],
    ['the same, above a whole program', textOf([...LINES.slice(2), ...LINES]), /:1: .*head is cut off/],
    ['a program cut in its data', textOf(LINES.slice(0, 40)), /:40: .*no PROCEDURE DIVISION/],
    ['a program cut in a sentence', textOf(LINES.slice(0, 105)), /:105: .*has no period/],
    ['a program cut before a paragraph that it goes to', textOf(LINES.slice(0, 90)), /:90: .*goes to F20-FN/],
    ['a program cut in a function', textOf(LINES.slice(0, 107)), /:107: .*F50 has no F50-FN/],
    ['code below a job card', textOf([...LINES, '/*', '011000     DISPLAY 1.']), /:111: .*job card/],
  ])('%s in a folder is named, with exit code 2', async (_, other, cause) => {
    const { code, stderr } = await audit(folderOf({ 'KTB010.cbl': PROGRAM, other }));
    expect(stderr).toMatch(cause);
    expect(stderr).toContain('/other');
    expect(code).toBe(2);
  });

  test('other files are skipped, and each format of the report lists them', async () => {
    const folder = folderOf({
      'KTB010.cbl': PROGRAM,
      'notes.md': 'The IDENTIFICATION DIVISION names it.\n',
      logo: Buffer.alloc(99),
    });
    for (const format of ['text', 'json', 'markdown', 'html']) {
      const { code, stdout } = await repac('audit', folder, '--format', format);
      expect([format, code, stdout.includes('notes.md'), stdout.includes('/logo')]).toEqual([
        format,
        0,
        true,
        true,
      ]);
    }
  });

  test('a report or a diff that lies in the folder is no program', async () => {
    const nested = [
      'IDENTIFICATION DIVISION.',
      'PROGRAM-ID. SUB.',
      'END PROGRAM SUB.',
      'END PROGRAM KTB010.',
    ];
    const folder = folderOf({ program: textOf([...LINES, ...nested.map((line) => `       ${line}`)]) });
    for (const format of ['text', 'csv', 'markdown', 'json'])
      await repac(
        'audit',
        join(folder, 'program'),
        DESIGN,
        '-f',
        format,
        '-o',
        join(folder, `report.${format}`),
      );
    const { files } = await Inputs.open([folder], {});
    expect(files.length).toBeGreaterThan(4);
    expect(files.filter(({ kind }) => kind !== 'skipped')).toMatchObject([{ kind: 'cobol' }]);
  });

  test.each([
    ['audit'],
    ['recover'],
    ['parse'],
    ['diff', at('KTB010.cbl')],
    ['migrate', DESIGN, '-o', join(root, 'migrated')],
    ['restructure', '-o', join(root, 'restructured')],
    ['descriptions', '-o', join(root, 'described')],
    ['learn', DESIGN, '-o', join(root, 'site.json')],
  ])('%s sees that a file is cut off', async (...args) => {
    const { code, stderr } = await repac(...args, at('cut-off.cbl'));
    expect(stderr).toContain('cut-off.cbl:109: The last record is cut off');
    expect(code).toBe(2);
  });
});

describe('code pages', () => {
  const NO_DOUBT = expect.not.stringContaining('--encoding');
  const recovered = async (...args: string[]) => repac('recover', ...args);

  test.each([
    ['degree-1147.cbl', 'N° DE FACTURE'],
    ['danish-277.cbl', 'RØD DRAGE PÅ LAGER'],
  ])('%s alone gives %s', async (name, literal) => {
    expect(await recovered(at(name))).toMatchObject({
      stdout: expect.stringContaining(literal),
      stderr: NO_DOUBT,
    });
  });

  test('pages that fit equally are shown, and the flag settles them', async () => {
    expect((await recovered(at('pound-285.cbl'))).stderr).toMatch(
      /:2: warning .*KT\$010 \(ibm-037\).*KT£010 \(ibm-285\).*--encoding/,
    );
    expect(await recovered(at('pound-285.cbl'), '--encoding', '285')).toMatchObject({
      stdout: expect.stringContaining("'COST £5'"),
      stderr: NO_DOUBT,
    });
  });

  const inPage = (literal: string, encoding: string) => ({
    file: literal,
    bytes: encode(saying(literal), { encoding }),
  });
  const literalsOf = ({ programs }: ReturnType<typeof read>) =>
    programs.map(({ lines }) => lines[104]!.text.split("'")[1]);

  test('one file settles the page of the others', () => {
    expect(read([inPage('CAFé', '297')]).findings).toMatchObject([
      { rule: 'ambiguous-encoding', severity: 'warning' },
    ]);
    const result = read([inPage('CAFé', '297'), inPage('numéro déjà reçu', '297')]);
    expect([literalsOf(result), result.findings]).toEqual([['CAFé', 'numéro déjà reçu'], []]);
  });

  test('a file that speaks against the page of the run is not read in it in silence', () => {
    const result = read([inPage('numéro déjà reçu', '297'), inPage('ZÄHLER', '273')]);
    expect(result.findings).toMatchObject([
      { file: 'ZÄHLER', message: expect.stringContaining('ZÄHLER (ibm-273)') },
    ]);
  });

  test('a doubt in a comment alone is no warning', () => {
    const bytes = encode(LINES.with(101, '010200*CAFé'), { encoding: '297' });
    expect(read([{ file: 'f', bytes }]).findings).toMatchObject([{ severity: 'info', line: 102 }]);
  });

  test('the other side of a diff settles the page', async () => {
    const folder = folderOf({ a: textOf(saying('COST £5')), b: inPage('COST £5', '285').bytes });
    expect(await repac('diff', join(folder, 'a'), join(folder, 'b'))).toMatchObject({ code: 0, stderr: '' });
  });

  test('Shift JIS is named, and read on demand', () => {
    const [before, after] = PROGRAM.toString().split('RED KITE');
    const bytes = Buffer.concat([
      Buffer.from(before!),
      Buffer.from('90d482a282c582b7', 'hex'),
      Buffer.from(after!),
    ]);
    expect(read([{ file: 'f', bytes }]).findings).toMatchObject([{ severity: 'warning', line: 105 }]);
    const result = read([{ file: 'f', bytes }], { encoding: 'sjis' });
    expect(result.programs[0]!.lines[104]).toMatchObject({
      text: "     DISPLAY     '赤いです'",
      tag: 'P110',
    });
  });
});

describe('control characters', () => {
  test('with --record-length, a line end in a record of an export is data', async () => {
    const { design, findings } = await Inputs.open([at('nl-in-export.ebc')], { recordLength: 80 });
    expect(JSON.stringify(design)).toContain("'RED\u0085KITE'");
    expect([design.programs[0]!.code, findings]).toEqual(['KTB010', []]);
    expect(JSON.stringify(design)).toContain('ZERO KT00-KITENO');
  });

  test.each([
    ['text', '\n'],
    ['json', '\n'],
    ['text', '\r'],
    ['text', '\t'],
    ['text', '\u0085'],
    ['text', '\x1b'],
    ['text', '\0'],
  ])('a design in %s keeps %j in a literal', async (format, character) => {
    const bytes =
      character === '\n'
        ? readFileSync(at('lf-in-literal.cbl'))
        : encode(saying(`RED${character}KITE`), { encoding: '037' });
    const folder = folderOf({ program: bytes });
    const design = join(folder, 'design');
    expect(await repac('recover', join(folder, 'program'), '-f', format, '-o', design)).toMatchObject({
      code: 0,
    });
    expect(
      await repac('generate', design, '-o', join(folder, 'out/'), '--output-encoding', '037'),
    ).toMatchObject({ code: 0 });
    expect(readFileSync(join(folder, 'out/KTB010.cbl')).equals(bytes)).toBe(true);
  });

  test('a program is not written with a line end inside a line', () => {
    expect(() => encode(['', "'A\nB'"], { file: 'out' })).toThrow(
      /^out:2: .*line feed.*--output-record-length/,
    );
  });

  test('a terminal gets them spelled out', async () => {
    const { stdout } = await repac('recover', at('escape-in-comment.cbl'));
    const shown = forScreen(Buffer.from(stdout));
    expect(shown).toContain('\\u202e');
    expect(shown.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
    expect(forScreen(Buffer.from('\x1b[31m'))).toBe('\\x1b[31m');
    expect(forScreen('\x1b[31mred\x1b[39m\x1b[2J\u009b\n')).toBe('\x1b[31mred\x1b[39m\\x1b[2J\\x9b\n');
  });
});

describe('archives', () => {
  const estate = {
    'src/KTB010.cbl': PROGRAM,
    'design.txt': readFileSync(DESIGN),
    README: Buffer.from('Kites.\n'),
  };
  const reasonOf = (bytes: Uint8Array) =>
    read([{ file: 'a', bytes }]).inputs.map(({ file, kind, reason }) => `${file} ${kind} ${reason}`);

  test.each(['zip', 'tar', 'tar.gz'] as const)('%s is read as a folder is', async (format) => {
    const archive = join(folderOf({ [`estate.${format}`]: ARCHIVES[format](estate) }), `estate.${format}`);
    const outcome = await audit(archive);
    expect(outcome).toMatchObject(IDENTICAL);
    expect(outcome.result.inputs.map(({ file, kind }) => [file, kind])).toEqual([
      [`${archive}/README`, 'skipped'],
      [`${archive}/design.txt`, 'export'],
      [`${archive}/src/KTB010.cbl`, 'cobol'],
    ]);
    expect((await audit(`${archive}/src/KTB010.cbl`)).result.inputs).toHaveLength(1);
    expect(await repac('recover', archive, '-o', archive)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('never overwrites'),
    });
  });

  test('one inside another is opened, up to a depth', () => {
    const wrapped = (depth: number): Buffer =>
      depth === 0 ? PROGRAM : ARCHIVES.zip({ z: wrapped(depth - 1) });
    expect(reasonOf(wrapped(3))).toEqual(['a/z/z/z cobol undefined']);
    expect(reasonOf(wrapped(4))).toEqual([expect.stringMatching(/^a\/z\/z\/z unreadable .*the limit/)]);
    expect(reasonOf(gzipSync(PROGRAM))).toEqual(['a/a cobol undefined']);
  });

  /** A zip of one program, with a field of its central header changed. */
  function patched(change: (zip: Buffer, header: number) => void): Buffer {
    const zip = ARCHIVES.zip({ p: PROGRAM });
    change(zip, zip.indexOf('PK\x01\x02'));
    return zip;
  }
  const tar = ARCHIVES.tar(estate);
  const blanks = gzipSync(Buffer.alloc(LIMITS.archiveFreeBytes + 1, ' '), { level: 1 });

  test.each<[string, Uint8Array, RegExp]>([
    ['a zip that is cut off', ARCHIVES.zip(estate).subarray(0, 900), /^a unreadable .*damaged or cut off/],
    ['a tar that is cut in a member', tar.subarray(0, 3000), /^a unreadable .*damaged or cut off/],
    ['a tar that is cut between members', tar.subarray(0, 512 * 18), /^a unreadable .*end mark is missing/],
    ['a gzip file that is cut off', gzipSync(tar).subarray(0, 900), /^a unreadable .*damaged or cut off/],
    [
      'an encrypted member',
      patched((zip, header) => (zip[header + 8]! |= 1)),
      /^a\/p unreadable .*encrypted/,
    ],
    [
      'a member that is larger than it says',
      patched((zip, header) => zip.writeUInt32LE(99, header + 24)),
      /^a\/p unreadable .*size/,
    ],
    [
      'a zip past the ratio',
      patched((zip, header) => zip.writeUInt32LE(2 ** 31, header + 24)),
      /^a unreadable .*100 times/,
    ],
    ['a gzip file past the ratio', blanks, /^a unreadable .*100 times/],
    ['the same inside a zip', ARCHIVES.zip({ p: PROGRAM, z: blanks }), /^a unreadable .*100 times/],
    [
      'too many members',
      patched((zip) => zip.writeUInt16LE(60_000, zip.length - 14)),
      /^a unreadable .*50000 members/,
    ],
  ])('%s is refused', (_, bytes, cause) => expect(reasonOf(bytes)).toEqual([expect.stringMatching(cause)]));
});

test('a copybook is found by its name among the inputs, then on the copy path', async () => {
  const entry = (name: string) => `       01  ${name} PIC X.\n`;
  const unload = `./ ADD NAME=KTB010\n${PROGRAM.toString()}./ ADD NAME=UNLOADED\n${entry('U')}./ ENDUP\n`;
  const given = folderOf({
    'cust.cpy': entry('FIRST'),
    'KTB010.cbl': PROGRAM,
    unload,
    JOB: '//JOB JOB (1)\n',
  });
  const library = folderOf({
    'PROD/CUST': entry('SECOND'),
    'SYS1.COPYLIB(WORD)': '           ZERO\n',
    'books.zip': ARCHIVES.zip({
      'Packed.cob': Buffer.from(encode([entry('P').trimEnd()], { encoding: '037' })),
    }),
  });
  const open = () => Inputs.open([given], { copyPath: [library] });
  const inputs = await open();
  const found = (member: string, from = '') =>
    inputs
      .copybooks(member, from)
      ?.lines.map(({ text }) => text.trim())
      .join();
  expect([found('CUST'), found('CUST', 'PROD'), found('word'), found('PACKED'), found('UNLOADED')]).toEqual([
    '01  FIRST PIC X.',
    '01  SECOND PIC X.',
    'ZERO',
    '01  P PIC X.',
    '01  U PIC X.',
  ]);
  expect([found('KTB010'), found('JOB'), found('NONE')]).toEqual([undefined, undefined, undefined]);
  const digest = inputs.copybookDigest();
  writeFileSync(join(library, 'PROD/CUST'), entry('THIRD'));
  expect((await open()).copybookDigest()).not.toBe(digest);
});

describe('JSON', () => {
  test.each([
    ['{\n  "a": 1\n  "b": 2\n}', 'f:3:3: This is not valid JSON: a comma is missing before this.'],
    ['{"a": [1,]}', 'f:1:10: This is not valid JSON: a value is expected; look for an extra comma.'],
    [
      '{\r\n  "a": off\r\n}',
      'f:2:8: This is not valid JSON: this is no value; text must stand between double quotes.',
    ],
    ['{"a": "b', 'f:1:9: This is not valid JSON: it is cut off.'],
    ['', 'f:1:1: This is not valid JSON: the file is empty.'],
  ])('%j', (text, message) => expect(() => parseJson(text, 'f')).toThrow(message));

  test('the place of a value, of its name, and of one that is missing', () => {
    const text = '{"b": {"c": 0},\n "a": [1, {"c": 2}]}';
    expect(placeOf(text, ['a', 1, 'c'])).toEqual({ line: 2, column: 17 });
    expect(placeOf(text, ['a', 1, 'c'], 'key')).toEqual({ line: 2, column: 12 });
    expect(placeOf(text, ['a', 1, 'd'])).toEqual({ line: 2, column: 11 });
  });

  test.each([
    ['--layout', '{\n "formatVersion": 1,\n "recordLength": "wide"\n}', ':3:18: '],
    ['--settings', '{\n "rules": { "sequence-gap": "loud" }\n}', ':2:29: '],
    [
      '--',
      '{"format": "repac-design", "formatVersion": 1,\n "programs": [{"code": 5}]}',
      'Line 2, column 24: ',
    ],
  ])('a fault in the file after %s has its line and column', async (flag, text, place) => {
    const { code, stderr } = await audit(DESIGN, flag, join(folderOf({ 'f.json': text }), 'f.json'));
    expect(stderr).toContain(place);
    expect(code).toBe(2);
  });
});
