// Runs repac and the compiler, and measures wall time, processor time and peak memory.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readLines, REPAC, writeLines } from './estate.js';

const USAGE = new URL('usage.js', import.meta.url).href;

export function check(condition, what) {
  if (!condition) throw new Error(`The benchmark is void: ${what}.`);
}

function timed(command, args, stdio) {
  const start = performance.now();
  const child = spawnSync(command, args, { stdio, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return { child, seconds: (performance.now() - start) / 1000 };
}

/** Exit code 1 is a verdict, which the caller checks. */
export function repac(args) {
  const { child, seconds } = timed(
    process.execPath,
    ['--import', USAGE, REPAC, ...args],
    ['ignore', 'pipe', 'pipe', 'pipe'],
  );
  const { status, signal, stdout, stderr } = child;
  check(
    status === 0 || status === 1,
    `repac ${args[0]} ended with ${status ?? signal}:\n${stderr.slice(-2000)}`,
  );
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(child.output[3]);
  return {
    seconds,
    processor: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1024,
    status,
    stdout,
    stderr,
  };
}

/** What a precompiler would leave, line for line. GnuCOBOL reads no EXEC block, so each becomes CONTINUE, or nothing outside the code. */
function withoutExec(lines) {
  const code = lines.map((line) => (line[6] === '*' ? '' : ' '.repeat(6) + line.slice(6, 72))).join('\n');
  const procedure = code.indexOf('PROCEDURE DIVISION');
  const standIn = (block, period, offset) => {
    const text = /INCLUDE\s+SQLCA/.test(block) ? '01  SQLCA. 05 SQLCODE PICTURE S9(9) BINARY.' : '';
    return (offset > procedure ? `CONTINUE${period}` : text) + block.replace(/[^\n]/g, '');
  };
  return code.replace(/\bEXEC\s[^]*?END-EXEC(\.?)/g, standIn).split('\n');
}

/** `cobc -fsyntax-only` on all the files. Setting EXEC blocks aside, in `scratch`, is not counted. */
export function compile(files, scratch) {
  mkdirSync(scratch, { recursive: true });
  const sources = files.map((file) => {
    const lines = readLines(file);
    if (!lines.some((line) => line.includes('END-EXEC'))) return file;
    writeLines(join(scratch, basename(file)), withoutExec(lines));
    return join(scratch, basename(file));
  });
  const total = { seconds: 0, processor: 0 };
  for (let first = 0; first < sources.length; first += 200) {
    const script = 'cobc -std=ibm -fsyntax-only -w "$@" && times';
    const { child, seconds } = timed(
      'sh',
      ['-c', script, 'sh', ...sources.slice(first, first + 200)],
      ['ignore', 'pipe', 'inherit'],
    );
    check(child.status === 0, 'cobc is missing, or refused a program');
    total.seconds += seconds;
    for (const [, minutes, rest] of child.stdout.matchAll(/(\d+)m([\d.]+)s/g))
      total.processor += minutes * 60 + Number(rest);
  }
  return total;
}
