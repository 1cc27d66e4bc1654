// Measures how much of real COBOL comes back from its recovered design alone.
//   node scripts/measure.js [--at-least PERCENT] [--encoding NAME] [--keep FOLDER] PATH...
// Each program is recovered, written as extraction text, read back and generated, with its COBOL out of reach. The
// lines are then counted by a plain line diff of columns 7-80, and not by repac's own comparison. A line that the design
// keeps as raw text never counts as equal. Build first.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { diffArrays } from 'diff';
import { programName } from '../dist/workflows/audit/names.js';
import { Recoverer } from '../dist/workflows/audit/recovery.js';
import { messageOf } from '../dist/cli/errors.js';
import { Inputs } from '../dist/cli/inputs.js';
import { FileNames } from '../dist/cli/output.js';
import { ClosedPipe, processTerminal } from '../dist/cli/terminal.js';
import { Repository } from '../dist/design/model/index.js';
import { generateProgram, printProgram } from '../dist/generate/index.js';
import { designToText, read } from '../dist/index.js';

const USAGE = 'Usage: node scripts/measure.js [--at-least PERCENT] [--encoding NAME] [--keep FOLDER] PATH...';
/** A diff takes time with the square of its edits. Past this many, a program counts as not measured. */
const MOST_EDITS = 20_000;

const terminal = processTerminal();
const columns = ({ text, tag }) => (text.padEnd(66) + tag).trimEnd();
/** Rounded down, so that 100.00 means every line. */
const percent = ({ equal, lines, extra }) =>
  Math.floor((10_000 * equal) / Math.max(lines, equal + extra, 1)) / 100;
const row = (name, ...cells) =>
  `${name.padEnd(12)}${cells.map((cell) => String(cell).padStart(10)).join('')}`;
const figures = (name, count) =>
  row(name, count.lines, count.equal, count.extra, count.raw, `${percent(count).toFixed(2)}%`);

/** Undefined for COBOL that Pacbase did not generate. */
function roundTrip(program, settings) {
  const recoverer = new Recoverer(settings);
  recoverer.add(program);
  const { design, leftOut, programs } = recoverer.finish();
  if (leftOut[0]?.failed) throw new Error(leftOut[0].reason);
  if (leftOut[0]) return undefined;
  const text = designToText(design);
  const repository = new Repository(read([{ file: 'design.txt', text }]).design);
  const generated = generateProgram(repository.generables()[0], repository, { settings });
  return { text, generated, ...programs[0] };
}

function countEqual(original, regenerated) {
  const changes = diffArrays(original.map(columns), regenerated.filter(({ kept }) => !kept).map(columns), {
    maxEditLength: MOST_EDITS,
  });
  if (!changes) throw new Error(`More than ${MOST_EDITS} lines differ.`);
  return changes.reduce((sum, { added, removed, count }) => sum + (added || removed ? 0 : count), 0);
}

function keep(folder, stem, { text, generated }) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${stem}.design.txt`), text, { flag: 'wx' });
  writeFileSync(join(folder, `${stem}.regenerated.cbl`), `${printProgram(generated).join('\n')}\n`, {
    flag: 'wx',
  });
}

async function measure(paths, options) {
  const bar = Number(options['at-least'] ?? 0);
  if (paths.length === 0 || Number.isNaN(bar)) return terminal.note(USAGE) ?? 2;
  const inputs = await Inputs.open(paths, options);
  const names = new FileNames();
  const total = { lines: 0, equal: 0, extra: 0, raw: 0 };
  const programs = { measured: 0, whole: 0, proved: 0, below: 0, foreign: 0 };
  await terminal.write(`${row('program', 'lines', 'equal', 'extra', 'raw', 'share')}  file\n`);
  for (const program of inputs.programs()) {
    const name = programName(program.file, program.lines);
    const count = { lines: program.lines.length, equal: 0, extra: 0, raw: 0 };
    try {
      const result = roundTrip(program, inputs.settings);
      if (!result) {
        programs.foreign++;
        continue;
      }
      count.equal = countEqual(program.lines, result.generated.lines);
      count.extra = result.generated.lines.length - count.equal;
      count.raw = result.lines.raw;
      programs.proved += Number(result.proved);
      if (options.keep) keep(options.keep, names.next(name, ''), result);
    } catch (error) {
      terminal.error(`${program.file}: ${error.message}`);
    }
    for (const key of Object.keys(total)) total[key] += count[key];
    programs.measured++;
    programs.whole += Number(percent(count) === 100);
    programs.below += Number(percent(count) < bar);
    await terminal.write(`${figures(name, count)}  ${program.file}\n`);
  }
  await terminal.write(
    `${figures('all', total)}\n\n${programs.whole} of ${programs.measured} programs come back whole, and ${programs.proved} are proved. ` +
      `${programs.foreign} more are not Pacbase's.\n`,
  );
  if (inputs.reportTrouble(terminal) || programs.measured === 0) return 2;
  return programs.below > 0 ? 1 : 0;
}

try {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { 'at-least': text, encoding: text, keep: text },
  });
  process.exitCode = await measure(positionals, values);
} catch (error) {
  if (error instanceof ClosedPipe) process.exitCode = error.exitCode;
  else {
    terminal.note(error.code?.startsWith('ERR_PARSE_ARGS') ? USAGE : messageOf(error));
    process.exitCode = 2;
  }
}
