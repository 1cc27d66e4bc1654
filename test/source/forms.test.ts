import { expect, test } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { splitPrograms } from '../../src/syntax/cobol/members.js';
import { readExport } from '../../src/syntax/export/index.js';
import { classify, noticeFindings } from '../../src/source/classify.js';
import { decode } from '../../src/source/index.js';
import { fileForms } from '../support/file-forms.js';

const samples = readdirSync('samples', { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name))
  .filter((path) => ['export', 'cobol'].includes(classify(decode(path, readFileSync(path)))))
  .sort();

/** All that the later stages are given of a file. */
function read(bytes: Uint8Array): string {
  const source = decode('sample', bytes);
  const kind = classify(source);
  const content = kind === 'export' ? readExport([source]) : splitPrograms(source);
  return JSON.stringify({ kind, content, findings: noticeFindings(source) }, (name, value: unknown) =>
    name === 'sequence' ? String(value).trimEnd() : value,
  );
}

test.each(samples)('%s reads the same in every encoding and record form, with no flag', (path) => {
  const bytes = readFileSync(path);
  const expected = read(bytes);
  const lines = decode(path, bytes).lines.map((line) => line.trimEnd());
  const different = [...fileForms(lines, path.endsWith('orders.txt'))]
    .filter(([, form]) => read(form) !== expected)
    .map(([name]) => name);
  expect(different).toEqual([]);
});
