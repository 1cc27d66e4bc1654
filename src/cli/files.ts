import * as fs from 'node:fs';
import { sep } from 'node:path';
import type { InputResult } from '../report/result.js';
import { InputError } from '../source/error.js';
import { LIMITS, TOO_LARGE } from '../source/limits.js';
import { systemCause } from './errors.js';
import { identityOf } from './output.js';

export interface FoundFile {
  file: string;
  /** True for a path of the command line, false for a file met in a folder. */
  named: boolean;
  /** In bytes; undefined for a pipe or a device, which can be read only once. */
  size?: number;
  /** True for one of the `ignored` files. It is read all the same, since it may be an input that must not be replaced. */
  own?: boolean;
  /** Set when there is nothing to read. */
  refusal?: InputResult;
}

/** Folders of version control hold old copies of the very programs that are audited. */
const TOOL_FOLDERS = new Set(['.git', '.hg', '.svn', 'node_modules']);

/** In the output of a migration, these repeat design.txt, and would win over it once it is edited. */
const MIGRATION_COPIES = new Set(['json', 'report']);

export const LINK_CYCLE = 'This symbolic link leads round in a cycle, and is not followed.';

const unreadable = (error: unknown): string => `This cannot be read: ${systemCause(error)}.`;

/**
 * The files under the paths, each once, in the order of the paths and then of their names. `ignored` are files and
 * folders of repac's own, as the report of the last run, which are not counted when met in a folder.
 */
export function findFiles(paths: readonly string[], ignored: readonly string[] = []): FoundFile[] {
  const found: FoundFile[] = [];
  const seen = new Map<string, FoundFile | undefined>();
  const ancestors = new Set<string>();
  const passedOver = new Set(
    ignored.flatMap((path) => (fs.existsSync(path) ? identityOf(fs.statSync(path, { bigint: true })) : [])),
  );

  function visit(file: string, named: boolean): void {
    const refuse = (kind: InputResult['kind'], reason: string): void =>
      void found.push({ file, named, refusal: { file, kind, reason } });
    try {
      const stats = fs.statSync(file, { bigint: true });
      const identity = identityOf(stats);
      if (ancestors.has(identity)) return refuse('skipped', LINK_CYCLE);
      const own = !named && passedOver.has(identity);
      if (own && stats.isDirectory()) return;
      if (seen.has(identity)) {
        const first = seen.get(identity);
        if (first && named) first.named = true;
      } else if (stats.isDirectory()) {
        seen.set(identity, undefined);
        const names = fs.readdirSync(file).sort();
        const prefix = file.endsWith('/') || file.endsWith(sep) ? file : `${file}/`;
        ancestors.add(identity);
        const isMigration = names.includes('design.txt') && fs.existsSync(`${prefix}report/report.json`);
        for (const name of names.filter((name) => !(isMigration && MIGRATION_COPIES.has(name))))
          if (!TOOL_FOLDERS.has(name)) visit(prefix === './' ? name : prefix + name, false);
        ancestors.delete(identity);
      } else if (stats.isFile() || named) {
        const entry = { file, named, own, ...(stats.isFile() && { size: Number(stats.size) }) };
        seen.set(identity, entry);
        found.push(entry);
      } else refuse('skipped', 'This is no ordinary file.');
    } catch (error) {
      const isCycle = (error as NodeJS.ErrnoException).code === 'ELOOP';
      if (isCycle) refuse(named ? 'unreadable' : 'skipped', LINK_CYCLE);
      else refuse('unreadable', unreadable(error));
    }
  }

  for (const path of paths) visit(path, true);
  return found;
}

function readUpTo(descriptor: number, most: number): Buffer {
  const chunks: Buffer[] = [];
  let total = 0;
  while (total < most) {
    const chunk = Buffer.allocUnsafe(Math.min(most - total, 65_536));
    const count = fs.readSync(descriptor, chunk);
    if (count === 0) break;
    chunks.push(Buffer.from(chunk.subarray(0, count)));
    total += count;
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file, or only its first `head`. Throws an InputError. */
export function readBytes(file: string, head?: number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    if (head !== undefined) return readUpTo(descriptor, head);
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) return readUpTo(descriptor, LIMITS.fileBytes + 1);
    if (stats.size <= LIMITS.fileBytes) return fs.readFileSync(descriptor);
  } catch (error) {
    throw new InputError(file, 0, unreadable(error));
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
  throw new InputError(file, 0, TOO_LARGE);
}

/** The text of a layout, settings or baseline file. A Windows shell writes UTF-16. */
export function readText(file: string): string {
  const bytes = readBytes(file);
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
}
