// Runs the mutation test on COBOL files, each against the design recovered from it.
// Usage: node scripts/measure-mutations.js FILE… [--count 1000] [--seed 1]
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { parseProgram } from '../dist/syntax/cobol/index.js';
import { splitPrograms } from '../dist/syntax/cobol/members.js';
import { compareProgram } from '../dist/compare/index.js';
import { generateProgram } from '../dist/generate/index.js';
import { Repository } from '../dist/design/model/index.js';
import { identify, recoverProgram } from '../dist/recover/index.js';
import { decode } from '../dist/source/index.js';
import { runMutations } from './mutations.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '1000' }, seed: { type: 'string', default: '1' } },
});
const [count, seed] = [Number(values.count), Number(values.seed)];
if (positionals.length === 0 || !(count > 0) || !Number.isInteger(seed)) {
  console.error('Usage: node scripts/measure-mutations.js FILE… [--count 1000] [--seed 1]');
  process.exit(2);
}

/** Why a program cannot be measured, or its result. */
function measure(file, lines) {
  if (!identify(lines)) return 'Pacbase did not generate it';
  const { design, entity, skeletonRecognised } = recoverProgram(parseProgram(file, lines));
  if (!skeletonRecognised) return 'its skeleton is not recognised, so edits of it are set apart';
  const generated = generateProgram(entity, new Repository(design));
  const compare = (edited) => compareProgram(edited, generated);
  if (compare(lines).status === 'drifted') return 'it drifts from its recovered design before any edit';
  return runMutations([{ name: file, lines, compare }], count, seed);
}

for (const file of positionals) {
  for (const lines of splitPrograms(decode(file, readFileSync(file)))) {
    const result = measure(file, lines);
    if (typeof result === 'string') {
      console.log(`${file}: not measured: ${result}.`);
      continue;
    }
    const { missed, falseDrift, misplaced, kinds } = result;
    console.log(
      `${file}: ${missed.length} of ${count} edits missed, ${misplaced.length} reported at another line; ` +
        `${falseDrift.length} of ${count} harmless rewrites called drift (${kinds.size} kinds, seed ${seed}).`,
    );
    for (const label of [...missed, ...misplaced, ...falseDrift]) console.log(`  ${label}`);
    if (missed.length + falseDrift.length > 0) process.exitCode = 1;
  }
}
