// Times `repac learn` on a large export in an invented site's layout, with the COBOL of some of its programs. Build first.
//   node scripts/benchmark/learn.js [--records 1000000] [--programs 200] [--seed 1]
// An odd seed gives table-coded records, an even one cards. One program in ten has drifted.
// The run is also checked: the layout must fit, and give back the design that the export was written from.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ENTITY_KINDS, Repository } from '../../dist/design/model/index.js';
import { generateProgram, printProgram } from '../../dist/generate/index.js';
import { DEFAULT_DESCRIPTION } from '../../dist/syntax/export/default-layout.js';
import { parseLayout, readExport } from '../../dist/syntax/export/index.js';
import { KINDS } from '../../dist/syntax/export/kinds.js';
import { estateDesign } from './design.js';
import { drift, readLines, REPAC, writeLines } from './estate.js';
import { siteExport } from './learn-sites.js';
import { randomOf } from './random.js';

const text = (value) => ({ type: 'string', default: value });
const { values } = parseArgs({
  options: { records: text('1000000'), programs: text('200'), seed: text('1') },
});
const [records, programs, seed] = [values.records, values.programs, values.seed].map(Number);
const folder = mkdtempSync(join(tmpdir(), 'repac-learn-'));
const [exportFile, cobol, layoutFile] = ['export.txt', 'cobol', 'site.json'].map((name) =>
  join(folder, name),
);

function check(condition, what) {
  if (!condition) throw new Error(`The benchmark is void: ${what}.`);
}

/** The same for two designs that differ only in where their records stand. */
function digestOf(design) {
  const hash = createHash('sha1');
  for (const entity of ENTITY_KINDS.flatMap((list) => design[list]))
    hash.update(JSON.stringify(entity, (name, value) => (name === 'at' ? undefined : value)));
  return hash.digest('hex');
}

/** Writes the export and the COBOL. Returns the digest of the design, and how many programs were edited. */
function build() {
  const lines = [];
  for (const batch of estateDesign(seed, Infinity)) {
    for (const line of batch.join('\n').split('\n')) lines.push(line);
    if (lines.length >= records) break;
  }
  const { design } = readExport([{ file: 'design', lines }]);
  const habits = { stamp: false, impliedKinds: false, unknownTables: 2 };
  writeLines(
    exportFile,
    siteExport(design, { kinds: KINDS, standard: DEFAULT_DESCRIPTION }, seed, habits).lines,
  );
  const [repository, random] = [new Repository(design), randomOf(seed)];
  const all = repository.generables();
  mkdirSync(cobol);
  let drifted = 0;
  for (const [rank, entity] of random.several(all, Math.min(programs, all.length)).entries()) {
    const source = printProgram(generateProgram(entity, repository));
    if (rank % 10 === 9) drifted += Number(drift(source, random, 2));
    writeLines(join(cobol, `${entity.code}.cbl`), source);
  }
  return { digest: digestOf(design), drifted };
}

try {
  const { digest, drifted } = build();
  const start = performance.now();
  const usage = new URL('usage.js', import.meta.url).href;
  const args = ['--import', usage, REPAC, 'learn', exportFile, cobol, '-o', layoutFile, '--format', 'json'];
  const child = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  check(child.status === 0 || child.status === 1, `repac ended with ${child.status ?? child.signal}`);
  const learning = JSON.parse(child.stdout);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(child.output[3]);
  console.log(
    `${learning.records.toLocaleString('en-US')} records and ${learning.programs.total} programs: ${seconds.toFixed(0)} s, ` +
      `${((userCPUTime + systemCPUTime) / 1e6).toFixed(0)} s of processor time, ${Math.round(maxRSS / 1024)} MB`,
  );
  check(
    learning.fits,
    `the layout is in doubt: ${learning.doubts.map(({ code, message }) => `${code} ${message}`).join(' ')}`,
  );
  check(
    learning.programs.different.length === drifted,
    `${learning.programs.different.length} programs differ, and ${drifted} were edited`,
  );
  const layout = parseLayout(readFileSync(layoutFile, 'utf8'), layoutFile);
  const { design } = readExport([{ file: exportFile, lines: readLines(exportFile) }], layout);
  check(digestOf(design) === digest, 'the layout reads another design');
} finally {
  rmSync(folder, { recursive: true });
}
