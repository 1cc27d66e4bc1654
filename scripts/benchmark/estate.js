// Writes a seeded estate: FOLDER/design.txt, and FOLDER/cobol/ as production would hold it.
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { largeDesign, mixedDesign } from './design.js';
import { randomOf } from './random.js';

export const REPAC = fileURLToPath(new URL('../../bin/repac.js', import.meta.url));

/** Out of 100 programs, how many were edited in production, and how many only had a comment added. */
const DRIFTED = 10;
const TOUCHED = 10;

/** An ADD that is whole on its line. */
export const ADDITION = /^.{6} {5}ADD {9}\S+ TO \S+ {3,}P\d{3}$/;

/** The same operands and tag, with another verb. */
export function asSubtraction(line) {
  const code = line.slice(0, 72).replace('ADD     ', 'SUBTRACT').replace(' TO ', ' FROM ');
  return code.slice(0, 72) + line.slice(72);
}

/** Changes what the program computes. False when it has no line to change. */
export function drift(lines, random, count) {
  const additions = lines.flatMap((line, index) => (ADDITION.test(line) ? index : []));
  for (const index of random.several(additions, Math.min(count, additions.length)))
    lines[index] = asSubtraction(lines[index]);
  return additions.length > 0;
}

export function writeDesign(file, batches) {
  writeFileSync(file, '');
  let lines = 0;
  for (const records of batches) {
    const text = `${records.join('\n')}\n`;
    appendFileSync(file, text);
    lines += text.split('\n').length - 1;
  }
  return lines;
}

export const readLines = (file) => readFileSync(file, 'utf8').split('\n').slice(0, -1);
export const writeLines = (file, lines) => writeFileSync(file, `${lines.join('\n')}\n`);

function generate(folder, batches) {
  const [design, cobol] = [join(folder, 'design.txt'), join(folder, 'cobol')];
  mkdirSync(folder, { recursive: true });
  const records = writeDesign(design, batches);
  execFileSync(process.execPath, [REPAC, 'generate', design, '-o', cobol, '--fail-on', 'warning'], {
    stdio: 'pipe',
  });
  const files = readdirSync(cobol)
    .sort()
    .map((name) => join(cobol, name));
  return { design, cobol, files, records, lines: 0, drifted: 0 };
}

/** With `fresh`, the COBOL is copied to that folder before it is edited. */
function keepFresh(estate, fresh) {
  if (fresh) cpSync(estate.cobol, fresh, { recursive: true });
  return { ...estate, fresh };
}

/** One program, in which every second addition is edited. */
export function buildLargeProgram(folder, seed, functions, fresh) {
  const estate = keepFresh(generate(folder, largeDesign(seed, functions)), fresh);
  const [file] = estate.files;
  const lines = readLines(file).map((line, index) =>
    index % 2 && ADDITION.test(line) ? asSubtraction(line) : line,
  );
  writeLines(file, lines);
  return { ...estate, lines: lines.length, drifted: 1 };
}

/** Returns what was built: its paths and sizes, and how many programs an audit must find drifted. */
export function buildEstate(folder, seed, programs, fresh) {
  const estate = keepFresh(generate(folder, mixedDesign(seed, programs)), fresh);
  const random = randomOf(seed + 1);
  for (const file of estate.files) {
    const lines = readLines(file);
    const roll = random.below(100);
    if (roll < DRIFTED) estate.drifted += Number(drift(lines, random, random.between(1, 4)));
    else if (roll < DRIFTED + TOUCHED)
      lines.splice(
        lines.findLastIndex((line) => line.includes('-FN. EXIT.')),
        0,
        `      *CHECKED BY ${random.word(3)}`,
      );
    if (roll < DRIFTED + TOUCHED) writeLines(file, lines);
    estate.lines += lines.length;
  }
  return estate;
}
