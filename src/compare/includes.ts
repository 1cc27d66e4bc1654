/** Finds the copybooks of a program without reading all of it. */
import { expand } from '../syntax/cobol/includes.js';
import { isComment, type CobolLine, type Include, type ParseOptions } from '../syntax/cobol/index.js';

/** No line without one of these can bring in or replace text. SQLCA is the precompiler's, and changes no reading. */
const SIGNS = /COPY|REPLACE|-INC|INCLUDE(?! +SQLCA\b)/i;

/** EXEC and SQL can each have a line before INCLUDE, and a COPY can have this many lines of REPLACING. */
const LINES_BEFORE = 2;
const LINES_AFTER = 200;

export const mayInclude = (text: string): boolean => SIGNS.test(text) && !isComment(text);

export type Member = Pick<Include, 'member' | 'library' | 'file'> & {
  /** The number of the line that asks for it. */
  line: number;
};

/** The members that a program asks for, and those that they ask for. One without a `file` is missing. */
export function membersOf(lines: readonly CobolLine[], options: ParseOptions): Member[] {
  const members: Member[] = [];
  lines.forEach(({ text, number }, index) => {
    if (!mayInclude(text)) return;
    const start = Math.max(0, index - LINES_BEFORE);
    const rest = lines.slice(index, index + LINES_AFTER);
    const length =
      rest.findIndex((line) => line.text.endsWith('.') && !isComment(line.text)) + 1 || rest.length;
    const near = lines.slice(start, index + length);
    for (const { member, library, file, supplied, first, last } of expand(near, options).includes)
      if (!supplied && first <= index - start && index - start <= last)
        members.push({ member, library, line: number, ...(file !== undefined && { file }) });
  });
  return members;
}

/** Whether the members that these lines ask for have the same text in both look-ups. */
export function haveSameMembers(
  lines: readonly CobolLine[],
  first: ParseOptions,
  second: ParseOptions,
): boolean {
  if (first.copybooks === second.copybooks) return true;
  const textOf = ({ copybooks }: ParseOptions, { member, library }: Member): string | undefined =>
    copybooks?.(member, library)
      ?.lines.map(({ text }) => text)
      .join('\n');
  return membersOf(lines, first).every((member) => textOf(first, member) === textOf(second, member));
}
