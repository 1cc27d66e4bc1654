/** Compiles many programs at once with GnuCOBOL, and runs them. */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { linesOfSource, type Source } from './programs.js';

/** A PERFORM returns at the exit of the latest one alone, or at that of any pending one. */
export type PerformModel = '-fno-perform-osvs' | '-fperform-osvs';

const textOf = (source: Source, rank: number) =>
  [...linesOfSource(source, `PROG${rank}`), '     REPLACE OFF.'].map((line) => `      ${line}\n`).join('');

function execute(folder: string, command: string, args: string[]) {
  const result = spawnSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 600_000,
  });
  if (result.error) throw result.error;
  return result;
}

/** The ranks of the programs that the compiler takes. It stops at the first file that it refuses. */
function accepted(sources: readonly Source[], folder: string) {
  const files = sources.map((source, rank) => {
    writeFileSync(join(folder, `${rank}.cbl`), textOf(source, rank));
    return `${rank}.cbl`;
  });
  const refused = new Set<number>();
  for (let from = 0; from < files.length;) {
    const { status, stderr } = execute(folder, 'cobc', [
      '-std=ibm',
      '-w',
      '-fsyntax-only',
      ...files.slice(from),
    ]);
    if (status === 0) break;
    const rank = Number(/^(\d+)\.cbl:/m.exec(stderr)?.[1] ?? from);
    refused.add(rank);
    from = rank + 1;
  }
  return [...sources.keys()].filter((rank) => !refused.has(rank));
}

/** Builds the driver with some programs, and gives those that it holds. The compiler can crash on a malformed one. */
function build(sources: readonly Source[], ranks: number[], model: PerformModel, folder: string): number[] {
  const names = ranks.map((rank) => `PROG${rank}`);
  const prototypes = names.map((name) => `int ${name}(void);\n`).join('');
  writeFileSync(join(folder, 'batch.cbl'), ranks.map((rank) => textOf(sources[rank]!, rank)).join(''));
  writeFileSync(join(folder, 'programs.h'), `${prototypes}int (*programs[])(void) = {${names}};\n`);
  const options = ['-x', '-std=ibm', '-w', model, '-fstack-check', '-A', '-O0', '-I', '.', '-o', 'batch'];
  const { status, stderr } = execute(folder, 'cobc', [
    ...options,
    resolve('test/flow/random/driver.c'),
    'batch.cbl',
  ]);
  if (status === 0) return ranks;
  const crashed = /aborting codegen .*PROG(\d+)/.exec(stderr)?.[1];
  if (!crashed) throw new Error(stderr);
  return build(
    sources,
    ranks.filter((rank) => rank !== Number(crashed)),
    model,
    folder,
  );
}

/** What each program prints. Undefined for one that does not compile. */
export function outputsOf(sources: readonly Source[], model: PerformModel, folder: string) {
  const ranks = build(sources, accepted(sources, folder), model, folder);
  writeFileSync(join(folder, 'INF'), 'ab');
  const lines = execute(folder, './batch', []).stdout.split('\n');
  if (lines.length !== ranks.length + 1) throw new Error('The driver did not run every program.');
  return sources.map((_, rank): string | undefined => lines[ranks.indexOf(rank)]);
}
