/** A first look at the files of a run: it opens archives, tells what it can from each head, and settles the code pages. */
import type { InputResult } from '../../../report/result.js';
import { archiveFormat, unopenedContainer, type ArchiveFormat } from '../../../source/archives/formats.js';
import { Allowance, unpack } from '../../../source/archives/unpack.js';
import { classify, type InputKind } from '../../../source/classify.js';
import { looksEbcdic } from '../../../source/detect.js';
import { findEncoding } from '../../../source/encodings.js';
import { LIMITS } from '../../../source/limits.js';
import { surveyPages, type Sampled } from '../../../source/pages/survey.js';
import { decodeWith, isUnload, refusalFor, unusable, type ReadOptions } from './reading.js';

/** A file of a run, on disk or in memory. */
export interface Entry {
  file: string;
  /** True for a path that the user gave, false for a file met in a folder or in an archive. */
  named: boolean;
  size: number;
  /** True when `file` is a path from which any thread can read it again. */
  onDisk: boolean;
  /** Its bytes, or only the first `most`. Throws an InputError. */
  load(most?: number): Uint8Array;
  /** Set when there is nothing to read. */
  refusal?: InputResult | undefined;
  /** What its first bytes show it to be, when they are enough. */
  kind?: InputKind | undefined;
  /** True for an unloaded library, which may hold copybooks. */
  unload?: boolean;
  ebcdic?: boolean;
}

/** Whole records of 80 bytes, and enough of them to show a program's header. */
const HEAD_BYTES = 2400;
/** Enough to be sure that a file is no text, or that it is an export. */
const SURE_BYTES = 4_000_000;
/** Word, Excel and OpenDocument files are zip archives. */
const OFFICE_PARTS = ['[Content_Types].xml', 'mimetype'];

export function inMemory(file: string, named: boolean, size: number, load: () => Uint8Array): Entry {
  return {
    file,
    named,
    size,
    onDisk: false,
    load: (most) => (most === undefined ? load() : load().subarray(0, most)),
  };
}

const refused = (entry: Entry, kind: InputResult['kind'], reason: string): Entry => ({
  ...entry,
  refusal: { file: entry.file, kind, reason },
});

/** The entry with what its head says, so that no program is read twice and no large binary file whole. */
function withKind(entry: Entry, head: Uint8Array, options: ReadOptions): Entry {
  const { file, named, size } = entry;
  const known = { ...entry, ebcdic: looksEbcdic(head) };
  try {
    const source = decodeWith(file, head, options);
    const kind = classify(source, options.layout);
    known.unload = isUnload(source);
    if (kind === 'cobol') return { ...known, kind };
    if (size <= SURE_BYTES || (kind !== 'binary' && kind !== 'export')) return known;
    // Part of a block of variable records can look binary.
    const more = entry.load(SURE_BYTES);
    if (classify(decodeWith(file, more, options), options.layout) !== kind) return known;
    return { ...known, kind, refusal: unusable(file, kind, named, more) };
  } catch {
    // The whole file gives the true cause, if there is one.
    return known;
  }
}

/** The archives that an entry is inside. */
interface Nesting {
  depth: number;
  allowance: Allowance;
}

function membersOf(
  entry: Entry,
  format: ArchiveFormat,
  options: ReadOptions,
  outer: Nesting | undefined,
): Entry[] {
  const { file, named } = entry;
  const nesting = {
    depth: (outer?.depth ?? 0) + 1,
    allowance: outer?.allowance ?? new Allowance(file, entry.size),
  };
  if (nesting.depth > LIMITS.archiveDepth)
    return [
      refused(
        entry,
        'unreadable',
        `This archive is inside ${LIMITS.archiveDepth} others, which is the limit. Unpack it.`,
      ),
    ];
  const members = unpack(file, entry.load(), format, nesting.allowance);
  if (members.some((member) => OFFICE_PARTS.includes(member.file.slice(file.length + 1))))
    return [
      refused(
        entry,
        named ? 'unreadable' : 'skipped',
        'This is an office document. Save any source that it holds as plain text.',
      ),
    ];
  if (members.length === 0)
    return [refused(entry, named ? 'unreadable' : 'skipped', 'The archive is empty.')];
  return members.flatMap(({ file, size, load, skipped }) => {
    const member = inMemory(file, false, size, load);
    return skipped ? refused(member, 'skipped', skipped) : lookAt(member, options, nesting);
  });
}

/** The entry with what its head shows; for an archive, its members instead. */
export function lookAt(entry: Entry, options: ReadOptions, nesting?: Nesting): Entry[] {
  if (entry.refusal) return [entry];
  try {
    const head = entry.load(HEAD_BYTES);
    const format = archiveFormat(head);
    if (format) return membersOf(entry, format, options, nesting);
    const reason = unopenedContainer(head);
    return [reason ? refused(entry, 'unreadable', reason) : withKind(entry, head, options)];
  } catch (error) {
    // A limit is that of the outermost archive, which is refused whole.
    if (nesting?.allowance.isSpent) throw error;
    return [{ ...entry, refusal: refusalFor(entry.file, error) }];
  }
}

/** The options, with the code pages that fit these files together. */
export function withLikelyPages<O extends ReadOptions>(options: O, entries: readonly Entry[]): O {
  const readable = entries.filter(({ refusal }) => !refusal);
  const anyEbcdic = readable.some(({ ebcdic }) => ebcdic);
  // A flag settles one family, and leaves the other to the evidence.
  const settled = findEncoding(options.encoding ?? '')?.family;
  if (settled === 'ebcdic' || (settled !== undefined && !anyEbcdic)) return options;
  const sampled =
    (entry: Entry): Sampled =>
    (most) => {
      try {
        return entry.load(most);
      } catch {
        return undefined;
      }
    };
  const programs = readable.filter(({ kind }) => kind === 'cobol');
  const others = readable.filter(({ kind }) => kind !== 'cobol').sort((a, b) => b.size - a.size);
  const likelyPages = [
    ...(options.likelyPages ?? []),
    ...surveyPages(others.map(sampled), programs.map(sampled), anyEbcdic),
  ];
  return likelyPages.length > 0 ? { ...options, likelyPages: [...new Set(likelyPages)] } : options;
}
