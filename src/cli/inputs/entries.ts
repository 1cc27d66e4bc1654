import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { inMemory, lookAt, type Entry } from '../../workflows/audit/inputs/entries.js';
import { refusalFor, type ReadOptions } from '../../workflows/audit/inputs/reading.js';
import { findFiles, readBytes, type FoundFile } from '../files.js';

/** The files under some paths, with the members of archives in place of the archives. */
export interface Found {
  entries: Entry[];
  /** The archives among them, which no output may replace. */
  archives: string[];
  /** Files of repac's own, which count only if they turn out to be inputs. */
  own: Set<string>;
}

function entryOf({ file, named, size, refusal }: FoundFile): Entry {
  const entry = {
    file,
    named,
    size: size ?? 0,
    onDisk: true,
    load: (most?: number) => readBytes(file, most),
    refusal,
  };
  if (refusal || size !== undefined) return entry;
  try {
    // A pipe can be read only once.
    const bytes = readBytes(file);
    return inMemory(file, named, bytes.length, () => bytes);
  } catch (error) {
    return { ...entry, refusal: refusalFor(file, error) };
  }
}

/** The file that a path leads through, as `estate.zip` in `estate.zip/PROG.cbl`. */
function fileOnTheWay(path: string): string | undefined {
  let outer = path;
  while (!fs.existsSync(outer) && dirname(outer) !== outer) outer = dirname(outer);
  return outer !== path && fs.statSync(outer, { throwIfNoEntry: false })?.isFile() ? outer : undefined;
}

/** The members that a path names inside an archive, as a report writes it. */
function membersAt(path: string, archive: string, options: ReadOptions): Entry[] {
  const members = findFiles([archive]).flatMap((found) => lookAt(entryOf(found), options));
  const wanted = archive + path.slice(archive.length).replaceAll('\\', '/').replace(/\/$/, '');
  return members.flatMap((entry) => {
    if (entry.file === wanted) return { ...entry, named: true };
    return entry.file.startsWith(`${wanted}/`) || (entry.file === archive && entry.refusal) ? entry : [];
  });
}

/** `ignored`: as for `findFiles`. */
export function findEntries(
  paths: readonly string[],
  options: ReadOptions,
  ignored?: readonly string[],
): Found {
  const result: Found = { entries: [], archives: [], own: new Set() };
  for (const found of findFiles(paths, ignored)) {
    const archive = found.named && found.refusal ? fileOnTheWay(found.file) : undefined;
    const inside = archive === undefined ? [] : membersAt(found.file, archive, options);
    const entries = inside.length > 0 ? inside : lookAt(entryOf(found), options);
    if (entries.some(({ onDisk }) => !onDisk)) result.archives.push(archive ?? found.file);
    if (found.own) result.own.add(found.file);
    for (const entry of entries) result.entries.push(entry);
  }
  return result;
}
