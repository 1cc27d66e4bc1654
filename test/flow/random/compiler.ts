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

/** What each program prints under each model. Undefined for one that does not compile. */
export function outputsOf(sources: readonly Source[], models: readonly PerformModel[], folder: string) {
  const ranks = accepted(sources, folder);
  const names = ranks.map((rank) => `PROG${rank}`);
  writeFileSync(join(folder, 'INF'), 'ab');
  writeFileSync(join(folder, 'batch.cbl'), ranks.map((rank) => textOf(sources[rank]!, rank)).join(''));
  writeFileSync(
    join(folder, 'programs.h'),
    `${names.map((name) => `int ${name}(void);\n`).join('')}int (*programs[])(void) = {${names}};\n`,
  );
  const outputs: (string | undefined)[] = sources.map(() => undefined);
  for (const model of models) {
    const options = ['-x', '-std=ibm', '-w', model, '-fstack-check', '-A', '-O0', '-I', '.', '-o', 'batch'];
    const { status, stderr } = execute(folder, 'cobc', [
      ...options,
      resolve('test/flow/random/driver.c'),
      'batch.cbl',
    ]);
    if (status !== 0) throw new Error(stderr);
    const lines = execute(folder, './batch', []).stdout.split('\n');
    for (const [index, rank] of ranks.entries())
      outputs[rank] = `${outputs[rank] ?? ''}${model} ${lines[index]}\n`;
  }
  return outputs;
}
