import { afterAll } from '@jest/globals';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeNeeding } from './needs.js';

export const describeWithCobol = describeNeeding(
  'GnuCOBOL (cobc)',
  spawnSync('cobc', ['--version']).status === 0,
);

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** An empty folder that is removed when the test file ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'repac-'));
  folders.push(folder);
  return folder;
}

/** Runs a command and returns its output. Throws, with that output, when it fails. */
export function run(folder: string, command: string, args: string[] = [], env: Record<string, string> = {}) {
  const result = spawnSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    timeout: 120_000,
  });
  if (result.status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

export const cobc = (folder: string, ...args: string[]) => run(folder, 'cobc', ['-std=ibm', ...args]);
