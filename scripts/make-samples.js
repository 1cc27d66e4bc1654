// Rebuilds what follows from samples/design/ and the generator:
//   samples/cobol/    the "production" COBOL: `generate --target pacbase`, then the edits of samples/edits.js
//   snapshots/cobol/  the expected output of `generate`
// With --check it writes nothing, and fails if a file is out of date. Build first.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readExport } from '../dist/syntax/export/index.js';
import { generateProgram, printProgram } from '../dist/generate/index.js';
import { Repository } from '../dist/design/model/index.js';
import { decode } from '../dist/source/index.js';
import { DESIGN_ONLY, EDITS } from './samples/edits.js';

/** The design of the program that the estate has only as COBOL. */
const LOST_DESIGN = 'scripts/samples/lost-design.txt';

const inProject = (path) => new URL(`../${path}`, import.meta.url);
const checking = process.argv.includes('--check');

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

function generate(files, target) {
  const { design } = readExport(files.map((file) => decode(file, readFileSync(inProject(file)))));
  const repository = new Repository(design);
  return repository.generables().flatMap((entity) => {
    const program = generateProgram(entity, repository, { profile: { target } });
    const error = program.findings.find(({ severity }) => severity === 'error');
    if (error) fail(`${entity.code}: ${error.message}`);
    return error ? [] : { name: program.externalName, lines: printProgram(program) };
  });
}

function edited({ name, lines }) {
  const steps = EDITS.filter(({ programs }) => programs.includes(name)).flatMap((edit) =>
    edit.steps.map((step) => ({ step, edit })),
  );
  return steps.reduce((text, { step, edit }) => {
    try {
      return step(text);
    } catch (cause) {
      throw new Error(`${name}, "${edit.name}": ${cause.message}`, { cause });
    }
  }, lines);
}

function save(folder, name, lines) {
  const path = `${folder}/${name}.cbl`;
  const text = `${lines.join('\n')}\n`;
  if (existsSync(inProject(path)) && readFileSync(inProject(path), 'utf8') === text) return;
  if (checking) return fail(`${path} is out of date. Run node scripts/make-samples.js and read the changes.`);
  mkdirSync(inProject(folder), { recursive: true });
  writeFileSync(inProject(path), text);
  console.log(`wrote ${path}`);
}

const exports = readdirSync(inProject('samples/design'))
  .sort()
  .map((name) => `samples/design/${name}`);

for (const { name, lines } of generate(exports, 'rpp')) save('snapshots/cobol', name, lines);
for (const program of generate([...exports, LOST_DESIGN], 'pacbase'))
  if (!DESIGN_ONLY.includes(program.name)) save('samples/cobol', program.name, edited(program));
