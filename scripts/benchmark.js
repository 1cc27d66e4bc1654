// Times repac on a seeded estate, beside `cobc -fsyntax-only` on the same programs. Build first.
//   node scripts/benchmark.js [--programs 1000] [--seed 1] [--jobs N] [--only PARTS]
// docs/reference/performance.md describes the parts.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { COMMANDS, measure } from './benchmark/commands.js';
import { buildEstate, buildLargeProgram, drift, readLines } from './benchmark/estate.js';
import { check, compile, repac } from './benchmark/measure.js';
import { randomOf } from './benchmark/random.js';

const PARTS = ['compiler', ...Object.keys(COMMANDS), 'tenth', 'large', 'cache'];
const text = (value) => ({ type: 'string', default: value });
const { values: options } = parseArgs({
  options: { programs: text('1000'), seed: text('1'), jobs: { type: 'string' }, only: text(PARTS.join()) },
});
const [programs, seed, only] = [Number(options.programs), Number(options.seed), options.only.split(',')];
const unknown = only.find((part) => !PARTS.includes(part));
if (unknown !== undefined) throw new Error(`"${unknown}" is no part. They are ${PARTS.join(', ')}.`);
const named = Object.keys(COMMANDS).filter((name) => only.includes(name));
const commands =
  named.length > 0 || only.every((part) => ['compiler', 'cache'].includes(part))
    ? named
    : Object.keys(COMMANDS);
const flags = options.jobs ? ['--jobs', options.jobs] : [];
const folder = mkdtempSync(join(tmpdir(), 'repac-benchmark-'));
const out = join(folder, 'out');

const grouped = (number) => Math.round(number).toLocaleString('en-US');

function show(label, { seconds, processor, megabytes }, remark = '') {
  const cells = [
    `${seconds.toFixed(1)} s`,
    `${processor.toFixed(1)} s CPU`,
    megabytes ? `${grouped(megabytes)} MB` : '',
  ];
  console.log(
    `${label.padEnd(32)}${[8, 13, 10].map((width, index) => cells[index].padStart(width)).join('')}  ${remark}`,
  );
}

function build(builder, size) {
  const home = join(folder, `${builder.name}-${size}`);
  return builder(home, seed, size, commands.includes('diff') ? `${home}-fresh` : undefined);
}

function heading({ files, lines, records, drifted }) {
  const count = `${grouped(files.length)} ${files.length === 1 ? 'program' : 'programs'}`;
  console.log(
    `\n${count}, ${grouped(lines)} lines of COBOL, ${grouped(records)} records, ${drifted} drifted`,
  );
}

/** Runs each command on an estate, and gives the runs by name. */
function measureAll(estate, remark) {
  return Object.fromEntries(
    commands.map((name) => {
      const run = measure(name, estate, out, flags);
      show(COMMANDS[name].label, run, remark?.(run, name));
      return [name, run];
    }),
  );
}

/** Holds the runs on `large` against those on an estate of about a tenth of its lines. */
function measureTenth(small, large, runs) {
  heading(small);
  const times = (more, less) => (more / less).toFixed(1);
  measureAll(
    small,
    ({ seconds, processor }, name) =>
      `${times(large.lines, small.lines)} times the lines take ${times(runs[name].seconds, seconds)} times as long, ` +
      `and ${times(runs[name].processor, processor)} times the CPU`,
  );
}

function measureCache(estate) {
  const audit = (...more) => repac(['audit', estate.design, estate.cobol, '-f', 'json', ...flags, ...more]);
  const cache = ['--cache', join(folder, 'cache')];
  let last = audit(...cache);
  show('audit, filling the cache', last);
  const after = (label, file, change) => {
    writeFileSync(file, change(readFileSync(file, 'utf8')));
    const [cached, plain] = [audit(...cache), audit()];
    check(cached.stdout === plain.stdout && cached.stdout !== last.stdout, 'the cache missed a change');
    show(
      `cached, ${label} changed`,
      cached,
      `${(plain.seconds / cached.seconds).toFixed(1)} times faster than without`,
    );
    last = cached;
  };
  const lines = readLines(estate.files[0]);
  drift(lines, randomOf(seed), 1);
  after('a COBOL file', estate.files[0], () => `${lines.join('\n')}\n`);
  after('a Macro', estate.design, (design) => {
    const start = design.indexOf(`\n 0${/^ M(MC\d{4})/m.exec(design)[1]}`);
    return design.slice(0, start) + design.slice(start).replace(/^( P.{7})[AS] {2}/m, '$1MP ');
  });
}

try {
  console.log(
    `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`,
  );
  if (only.some((part) => ['compiler', 'tenth', 'cache'].includes(part)) || !only.includes('large')) {
    const estate = build(buildEstate, programs);
    heading(estate);
    const compiler = only.includes('compiler') ? compile(estate.files, join(folder, 'compiled')) : undefined;
    if (compiler) show('cobc -fsyntax-only', compiler);
    const beside = (run) =>
      `${(compiler.seconds / run.seconds).toFixed(1)} times the compiler's speed, ` +
      `${(compiler.processor / run.processor).toFixed(1)} by CPU`;
    const runs = measureAll(estate, compiler && beside);
    if (only.includes('cache')) measureCache(estate);
    if (only.includes('tenth')) measureTenth(build(buildEstate, Math.round(programs / 10)), estate, runs);
  }
  if (only.includes('large')) {
    const [small, large] = [4, 40].map((size) => build(buildLargeProgram, size));
    heading(large);
    measureTenth(small, large, measureAll(large));
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
