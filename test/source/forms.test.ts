import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { classify } from '../../src/source/classify.js';
import { decode, ENCODINGS } from '../../src/source/index.js';
import { read, type Input, type ReadResult } from '../../src/workflows/audit/inputs.js';
import { ARCHIVES, COBOL_FORMS, fileForms, HOST_FORMS, RECORD_FORMS } from '../support/file-forms.js';

const samples = readdirSync('samples', { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name))
  .sort()
  .map((path) => {
    const source = decode(path, readFileSync(path));
    return { path, kind: classify(source), lines: source.lines.map((line) => line.trimEnd()) };
  })
  .filter(({ kind }) => kind === 'export' || kind === 'cobol');

/** All that the later stages are given, without the names of files. `placed` keeps the numbers of the lines. */
function contentOf({ design, programs }: ReadResult, placed: boolean): string {
  const lines = programs.map((program) =>
    program.lines
      .map(
        ({ number, sequence, text, tag }) => `${placed ? number : ''}|${sequence.trimEnd()}|${text}|${tag}`,
      )
      .join('\n'),
  );
  return (
    lines.join('\f') +
    JSON.stringify(design).replace(/"at":\{"file":"[^"]*","line":(\d+)\}/g, placed ? '$1' : '')
  );
}

const textOf = (lines: string[]): Input => ({ file: 'sample', text: `${lines.join('\n')}\n` });

/** The forms in which these lines read otherwise, or with a message. */
function misread(lines: string[], crossed: boolean): string[] {
  const outcomeOf = (result: ReadResult) => contentOf(result, true) + JSON.stringify(result.findings);
  const expected = outcomeOf(read([textOf(lines)]));
  return [...fileForms(lines, crossed)]
    .filter((_, rank) => crossed || process.env.REPAC_RUNS || (rank + lines.length) % 3 === 0)
    .filter(([, bytes]) => outcomeOf(read([{ file: 'sample', bytes }])) !== expected)
    .map(([name]) => name);
}

// Each sample takes a third of the forms, and all of them in a long run.
test.each(samples)('$path reads the same in other encodings and record forms, with no flag', ({ lines }) =>
  expect(misread(lines, false)).toEqual([]),
);

test('every encoding reads the same in every record form', () => {
  const { lines } = samples.find(({ path }) => path.endsWith('orders.txt'))!;
  expect(misread(lines, true)).toEqual([]);
});

test.each(Object.entries({ ...HOST_FORMS, ...COBOL_FORMS }))(
  '%s gives the same content, with no message',
  (name, wrap) => {
    for (const kind of name in HOST_FORMS ? ['cobol', 'export'] : ['cobol']) {
      const { lines } = samples.find((sample) => sample.kind === kind)!;
      const result = read([textOf(wrap(lines))]);
      expect(result.findings).toEqual([]);
      expect(contentOf(result, false)).toBe(contentOf(read([textOf(lines)]), false));
    }
  },
);

const LANGUAGES = [
  {
    pages: ['ibm-297', 'ibm-1147'],
    words: 'N° déjà reçu Payé forêt Besançon à où dûment Hélène CAFé §4 crème',
  },
  { pages: ['ibm-273', 'ibm-1141'], words: 'Größe FÜR Müller KÖLN Äpfel weiß §12 Übung hören ZÄHLER' },
  { pages: ['ibm-277', 'ibm-1142'], words: 'RØD PÅ Ærø blåbær SØREN Århus kød TÆLLES Ø' },
  { pages: ['ibm-285', 'ibm-1146'], words: '£5 £ COST#1 $20 A@B NET£ [1] STOP! {X}' },
];

/** Puts a text at the start of the first literal that has room for it. */
function withText(lines: string[], text: string): string[] | undefined {
  const room = new RegExp(`'[A-Z][A-Z .:-]{${text.length - 1}}`);
  const index = lines.findIndex((line) => room.test(line.slice(0, 72)) && !line.includes('*'));
  return index < 0
    ? undefined
    : lines.with(
        index,
        lines[index]!.replace(room, () => `'${text}`),
      );
}

test('any mix of forms and national text gives the clean result, or a message that names the cause', () => {
  const forms = { ...HOST_FORMS, ...COBOL_FORMS };
  const delivery = fc.record({
    sample: fc.constantFrom(...samples.map(({ path }) => path)),
    language: fc.nat(LANGUAGES.length - 1),
    words: fc.array(fc.nat(20), { minLength: 1, maxLength: 2 }),
    encoding: fc.oneof(
      { weight: 3, arbitrary: fc.nat(1) },
      fc.constantFrom(...ENCODINGS.slice(0, 6), 'ibm-500', 'ibm-1047'),
    ),
    host: fc.constantFrom(...Object.keys(forms)),
    records: fc.constantFrom(...Object.keys(RECORD_FORMS)),
    archive: fc.constantFrom(undefined, ...(Object.keys(ARCHIVES) as (keyof typeof ARCHIVES)[])),
  });
  const counts = { clean: 0, named: 0 };
  const property = fc.property(delivery, ({ sample, language, words, encoding, host, records, archive }) => {
    const { kind, lines: original } = samples.find(({ path }) => path === sample)!;
    const { pages, words: vocabulary } = LANGUAGES[language]!;
    const known = vocabulary.split(' ');
    const lines = withText(original, words.map((rank) => known[rank % known.length]).join(' '));
    fc.pre(lines !== undefined && (kind === 'cobol' || host in HOST_FORMS));
    const wrapped = forms[host]!(lines);
    const width = Math.max(80, ...wrapped.map((line) => line.length));
    // A record as wide as its prefix and its 80 columns
    const padded = records.startsWith('fixed') ? wrapped.map((line) => line.padEnd(width)) : wrapped;
    const page = typeof encoding === 'number' ? pages[encoding]! : encoding;
    const bytes = RECORD_FORMS[records]!(padded, page);
    const inputs = [{ file: 'sample', bytes: archive ? ARCHIVES[archive]({ member: bytes }) : bytes }];
    const [result, clean] = [read(inputs), contentOf(read([textOf(lines)]), false)];
    if (contentOf(result, false) === clean) return void counts.clean++;
    counts.named++;
    expect(result.findings.map(({ message }) => message).join()).toContain('--encoding');
    // The cause that is named is the only one.
    expect(contentOf(read(inputs, { encoding: page }), false)).toBe(clean);
  });
  fc.assert(property, { seed: 17, numRuns: Number(process.env.REPAC_RUNS ?? 40) });
  expect(counts.clean).toBeGreaterThan(counts.named / 2);
  if (process.env.REPAC_RUNS) console.log(counts);
});
