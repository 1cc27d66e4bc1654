/** Opens zip, tar and gzip files in memory. Nothing is written to disk, so a member's name is only a label. */
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { gunzipSync } from 'node:zlib';
import type AdmZip from 'adm-zip';
import type * as Tar from 'tar';
import { asBuffer } from '../decode.js';
import { InputError } from '../error.js';
import { LIMITS, TOO_LARGE } from '../limits.js';
import { archiveFormat, type ArchiveFormat } from './formats.js';

/** The libraries are loaded only by a run that meets an archive. */
const require = createRequire(import.meta.url);

export interface ArchiveMember {
  /** The archive's path, a slash, and the member's. */
  file: string;
  size: number;
  /** Unpacks it anew each time. Throws an InputError. */
  load(): Uint8Array;
  /** Set for what is no file, as a link. */
  skipped?: string;
}

const MB = 2 ** 20;
const LONGEST_NAME = 1024;
const UNPACK_IT = 'Unpack it, and give the folder.';

/** What one archive may still take, with the archives inside it. */
export class Allowance {
  private bytes = 0;
  private members = 0;
  private readonly mostBytes: number;

  constructor(
    private readonly file: string,
    packedSize: number,
  ) {
    const byRatio = Math.max(packedSize * LIMITS.archiveRatio, LIMITS.archiveFreeBytes);
    this.mostBytes = Math.min(byRatio, LIMITS.archiveBytes);
  }

  get bytesLeft(): number {
    return this.mostBytes - this.bytes;
  }

  /** True once a limit is passed. The whole archive is then refused. */
  get isSpent(): boolean {
    return this.bytesLeft < 0 || this.members > LIMITS.archiveMembers;
  }

  take(members: number, bytes: number): void {
    this.members += members;
    this.bytes += bytes;
    if (!this.isSpent) return;
    const tooMuch =
      this.members > LIMITS.archiveMembers
        ? `has more than ${LIMITS.archiveMembers} members`
        : this.mostBytes < LIMITS.archiveBytes
          ? `unpacks to more than ${LIMITS.archiveRatio} times its size`
          : `unpacks to more than ${LIMITS.archiveBytes / MB} MB`;
    throw new InputError(this.file, 0, `The archive ${tooMuch}, which is the limit. ${UNPACK_IT}`);
  }
}

function damaged(file: string, what: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = (error as Error).message.replace(/^ADM-ZIP: |^TAR_\w+: |\.$/g, '');
  return new InputError(
    file,
    0,
    `The ${what} is damaged or cut off (${cause}). Transfer it again, in binary.`,
  );
}

function pathIn(archive: string, name: string): string {
  const parts = name.split(/[\\/]/).filter((part) => !['', '.', '..'].includes(part));
  return [archive, ...parts].join('/');
}

function loadFromZip(file: string, entry: AdmZip.IZipEntry): Uint8Array {
  const { encrypted, method, size } = entry.header;
  if (encrypted)
    throw new InputError(file, 0, 'This member is encrypted. Unpack the archive, and give the folder.');
  if (method !== 0 && method !== 8)
    throw new InputError(
      file,
      0,
      `This member is compressed by method ${method}, and repac reads only deflate. Unpack the archive, and give the folder.`,
    );
  if (size > LIMITS.fileBytes) throw new InputError(file, 0, TOO_LARGE);
  try {
    const bytes = entry.getData();
    if (bytes.length !== size) throw new Error('its size is not the one stated');
    return bytes;
  } catch (error) {
    const isLarger = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw damaged(file, 'member', isLarger ? new Error('its size is not the one stated') : error);
  }
}

const isLink = ({ attr }: AdmZip.IZipEntry): boolean => ((attr >>> 16) & 0xf000) === 0xa000;
const NO_FILE = 'This is no ordinary file.';

function unzip(file: string, bytes: Uint8Array, allowance: Allowance): ArchiveMember[] {
  const decode = (name: Uint8Array): string => {
    if (name.length > LONGEST_NAME) throw new Error(`a name is longer than ${LONGEST_NAME} bytes`);
    return asBuffer(name).toString(isUtf8(name) ? 'utf8' : 'latin1');
  };
  const Zip = require('adm-zip') as typeof AdmZip;
  const zip = new Zip(asBuffer(bytes), {
    noSort: true,
    decoder: { efs: true, encode: (name) => Buffer.from(name), decode },
  });
  allowance.take(zip.getEntryCount(), 0);
  const entries = zip.getEntries().filter(({ isDirectory }) => !isDirectory);
  for (const { header } of entries) allowance.take(0, Math.max(header.size, header.compressedSize));
  return entries.map((entry) => {
    const path = pathIn(file, entry.entryName);
    const load = (): Uint8Array => loadFromZip(path, entry);
    return { file: path, size: entry.header.size, load, ...(isLink(entry) && { skipped: NO_FILE }) };
  });
}

const TAR_FILES = new Set(['File', 'OldFile', 'ContiguousFile']);

function untar(file: string, bytes: Uint8Array, allowance: Allowance): ArchiveMember[] {
  const members: ArchiveMember[] = [];
  let failure: Error | undefined;
  let ended = false;
  const { Parser } = require('tar') as typeof Tar;
  const parser = new Parser({ strict: true, brotli: false, zstd: false });
  parser.on('error', (error: Error) => (failure ??= error)).on('nullBlock', () => (ended = true));
  parser.on(
    'ignoredEntry',
    ({ path, type }: Tar.ReadEntry) => (failure ??= new Error(`${path} has the type ${type}`)),
  );
  parser.on('entry', (entry: Tar.ReadEntry) => {
    const chunks: Buffer[] = [];
    entry.on('data', (chunk: Buffer) => void chunks.push(chunk));
    allowance.take(1, 0);
    if (entry.type === 'Directory') return;
    // A copy, since a worker thread would be sent the whole archive along with a part of it.
    const load = (): Uint8Array =>
      new Uint8Array(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks));
    members.push({
      file: pathIn(file, entry.path),
      size: entry.size,
      load,
      ...(!TAR_FILES.has(entry.type) && { skipped: NO_FILE }),
    });
  });
  parser.end(asBuffer(bytes));
  if (failure || !ended) throw failure ?? new Error('its end mark is missing');
  return members;
}

/** What a gzip file may unpack to beyond the size that it states, which is that of its last part alone. */
const GZIP_SLACK = 64 * MB;

function gunzip(file: string, bytes: Uint8Array, allowance: Allowance): ArchiveMember[] {
  const most = Math.min(allowance.bytesLeft, LIMITS.fileBytes);
  const stated = bytes.length >= 4 ? asBuffer(bytes).readUInt32LE(bytes.length - 4) : 0;
  // The last bytes of a file that is cut off state nothing, so a size past the limit is put to a short test.
  const cap = Math.max(1, Math.min(most, (stated <= most ? stated : 0) + GZIP_SLACK));
  let content: Buffer;
  try {
    content = gunzipSync(bytes, {
      maxOutputLength: cap,
      chunkSize: Math.min(Math.max(stated + 1, 65_536), cap + 64),
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE') throw error;
    if (most === allowance.bytesLeft && (cap === most || stated > most)) allowance.take(0, most + 1);
    const limit = stated > most ? `${most / MB} MB, which is the limit` : 'it states, or is cut off';
    throw new InputError(file, 0, `The archive unpacks to more than ${limit}. ${UNPACK_IT}`);
  }
  allowance.take(0, content.length);
  if (archiveFormat(content) === 'tar') return untar(file, content, allowance);
  const name = (file.split(/[\\/]/).at(-1) as string).replace(/\.gz$/i, '');
  return [{ file: pathIn(file, name), size: content.length, load: () => new Uint8Array(content) }];
}

const OPENERS = { zip: unzip, tar: untar, gzip: gunzip };

/** The members of an archive, in the order of their names. Throws an InputError when it is damaged or past a limit. */
export function unpack(
  file: string,
  bytes: Uint8Array,
  format: ArchiveFormat,
  allowance: Allowance,
): ArchiveMember[] {
  try {
    // As in a folder, where the names are sorted level by level.
    const keyOf = (member: ArchiveMember): string => member.file.replaceAll('/', '\0');
    return OPENERS[format](file, bytes, allowance).sort((a, b) =>
      keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b)),
    );
  } catch (error) {
    throw damaged(file, 'archive', error);
  }
}
