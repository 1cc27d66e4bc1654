// Writes a design in the layouts of invented sites, learns each, and audits through it. Build first.
//   node scripts/benchmark/learn-layouts.js [--layouts 100] [--first 0] EXPORT… COBOL…
// Without an export, the design is recovered from the COBOL. It prints one line of JSON for each layout: `same` says
// that the audit gave the verdicts and warnings of the default layout, and `fits` that learn had no doubt.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import {
  audit,
  designToText,
  encode,
  layoutToJson,
  learn,
  parseLayout,
  read,
  recover,
} from '../../dist/index.js';
import { DEFAULT_DESCRIPTION } from '../../dist/syntax/export/default-layout.js';
import { KINDS } from '../../dist/syntax/export/kinds.js';
import { PASSWORD, siteExport } from './learn-sites.js';

const text = (value) => ({ type: 'string', default: value });
const { values, positionals } = parseArgs({
  options: { layouts: text('100'), first: text('0') },
  allowPositionals: true,
});
const inputs = positionals
  .flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path)
          .sort()
          .map((name) => join(path, name))
      : path,
  )
  .map((file) => ({ file, bytes: readFileSync(file) }));
const kinds = read(inputs).inputs.map(({ kind }) => kind);
const cobol = inputs.filter((_, index) => kinds[index] === 'cobol');
const given = inputs.filter((_, index) => kinds[index] === 'export');
const exports = given.length > 0 ? given : [{ file: 'recovered', text: designToText(recover(cobol).design) }];

let reported = '';

function verdicts(files, options) {
  const { programs, findings } = audit([...files, ...cobol], options);
  reported = JSON.stringify(findings) + designToText(read(files, options).design);
  // That an EBCDIC file could be in another code page is true under any layout.
  const warnings = findings.filter(
    ({ severity, rule }) => severity !== 'info' && rule !== 'ambiguous-encoding',
  );
  return [
    ...programs.map(({ name, status }) => `${name} ${status}`),
    ...warnings.map(({ rule, entity, subject }) => `${rule} ${entity} ${subject}`),
  ].sort();
}

const expected = verdicts(exports);
const { design } = read(exports);
for (let seed = Number(values.first); seed < Number(values.first) + Number(values.layouts); seed++) {
  const { lines, habits, recordLength } = siteExport(
    design,
    { kinds: KINDS, standard: DEFAULT_DESCRIPTION },
    seed,
  );
  const site = { file: 'site', bytes: encode(lines, habits.ebcdic ? { encoding: '297', recordLength } : {}) };
  const { layout, ...account } = learn([site, ...cobol]);
  const found = verdicts([site], { layout: parseLayout(layoutToJson(layout), 'site.json') });
  const result = {
    seed,
    same: found.join() === expected.join(),
    fits: account.fits,
    showsPassword: (JSON.stringify(account) + layoutToJson(layout) + reported).includes(PASSWORD.slice(0, 4)),
    inactiveCode: found.filter((verdict) => /^(?:inactive|uncalled)-/.test(verdict)).length,
    differences: [
      ...found.filter((one) => !expected.includes(one)).map((one) => `+ ${one}`),
      ...expected.filter((one) => !found.includes(one)).map((one) => `- ${one}`),
    ],
    doubts: account.doubts.map(({ code, message }) => `${code} ${message}`),
  };
  console.log(JSON.stringify(result));
}
