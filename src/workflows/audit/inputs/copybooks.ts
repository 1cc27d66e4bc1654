import { isJobLine, unloadedMembers } from '../../../source/cards.js';
import { COPYBOOK_EXTENSION } from '../../../source/classify.js';
import type { SourceText } from '../../../source/types.js';
import { isComment } from '../../../syntax/cobol/lines.js';
import { fragmentLines, hasProgram } from '../../../syntax/cobol/members.js';
import type { Copybook, ParseOptions } from '../../../syntax/cobol/types.js';

/** `rival` is another input that holds a member of its name, with other code. */
export type FoundCopybook = Copybook & { rival?: string };

export type Copybooks = NonNullable<ParseOptions['copybooks']>;

/** A file that may be a copybook, or hold some. */
export interface CopybookFile {
  file: string;
  /** True for an unloaded library, whose members have names of their own. */
  unload: boolean;
  /** True on the copy path, whose order the user has chosen. */
  isOnPath?: boolean;
}

/** A job or a data file often has the name of a copybook. */
const OTHER_EXTENSION = /\.(?:jcl|proc|prc|bms|mfs|dat|csv|json|md|html?|xml|log|lst)$/i;

/** `LIB/cust.cpy` and `PROD.COPYLIB(CUST)` both give CUST. */
function memberNameOf(path: string): string {
  const base = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  return (/\(([^()]+)\)/.exec(base)?.[1] ?? base.replace(/(?<=.)\.[^.]*$/, '')).toUpperCase();
}

const standsIn = (file: string, library: string): boolean =>
  library !== '' &&
  file
    .toUpperCase()
    .split(/[\\/.()]/)
    .slice(0, -1)
    .includes(library);

function push<T>(lists: Map<string, T[]>, key: string, value: T): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

const codeOf = ({ lines }: Copybook): string =>
  lines.flatMap(({ text }) => (text === '' || isComment(text) ? [] : text)).join('\n');

/** Notes on a member the first of its namesakes that has other code. */
function withRival(member: Copybook, namesakes: readonly Copybook[]): FoundCopybook {
  const rival = namesakes.find((other) => codeOf(other) !== codeOf(member));
  return rival ? { ...member, rival: rival.file } : member;
}

/**
 * Finds members by name. Of several, it takes one in a folder that has the library's name, and otherwise the first.
 * A file is read when it is first asked for; `load` gives undefined for one that cannot be read whole.
 */
export function findCopybooks<F extends CopybookFile>(
  files: readonly F[],
  load: (file: F) => SourceText | undefined,
): Copybooks {
  const byName = new Map<string, F[]>();
  for (const entry of files)
    if (!entry.unload && !OTHER_EXTENSION.test(entry.file)) push(byName, memberNameOf(entry.file), entry);
  let unloaded: Map<string, Copybook[]> | undefined;

  function inFile(entry: F): Copybook[] {
    const source = load(entry);
    if (!source || source.binary) return [];
    const isOther = hasProgram(source) || isJobLine(source.lines[0] ?? '');
    return isOther && !COPYBOOK_EXTENSION.test(entry.file)
      ? []
      : [{ file: entry.file, lines: fragmentLines(source) }];
  }

  function readUnloads(): Map<string, Copybook[]> {
    const members = new Map<string, Copybook[]>();
    for (const entry of files.filter(({ unload }) => unload)) {
      const lines = load(entry)?.lines ?? [];
      for (const { name, first, end } of unloadedMembers(lines)) {
        const part = { file: entry.file, lines: lines.slice(first, end), firstLine: first + 1 };
        // A copy, since a slice of a line keeps its whole file in memory.
        if (!hasProgram(part))
          push(members, name, { file: entry.file, lines: structuredClone(fragmentLines(part)) });
      }
    }
    return members;
  }

  const onPath = new Set(files.flatMap(({ file, isOnPath }) => (isOnPath ? file : [])));
  const known = new Map<string, Copybook[]>();
  return (member, library) => {
    const name = memberNameOf(member.replace(/^['"]|['"]$/g, ''));
    let found = known.get(name);
    if (!found) {
      found = (byName.get(name) ?? []).flatMap(inFile);
      if (found.length === 0) found = (unloaded ??= readUnloads()).get(name) ?? [];
      if (found[0])
        found[0] = withRival(
          found[0],
          found.slice(1).filter(({ file }) => !onPath.has(file)),
        );
      known.set(name, found);
    }
    const chosen = found.find(({ file }) => standsIn(file, library.toUpperCase()));
    return chosen ? { file: chosen.file, lines: chosen.lines } : found[0];
  };
}
