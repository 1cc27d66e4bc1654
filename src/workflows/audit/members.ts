import { membersOf } from '../../compare/includes.js';
import { finding, type Finding } from '../../design/model/index.js';
import type { CobolLine, ParseOptions } from '../../syntax/cobol/index.js';
import type { FoundCopybook } from './inputs/copybooks.js';

const RULE = 'missing-member';
const AMBIGUOUS = 'ambiguous-member';

/** One finding for each COPY or include of a member that is nowhere. */
export function missingMembers(file: string, lines: readonly CobolLine[], options: ParseOptions): Finding[] {
  return membersOf(lines, options)
    .filter((member) => member.file === undefined)
    .map(({ member, line }) => {
      const message = `The member ${member} was not found, so its text was not compared. Give its folder with --copy-path.`;
      return finding(RULE, 'info', '', member.toUpperCase(), { file, line }, message);
    });
}

/** One finding for each COPY or include of a member that the inputs hold in two versions. */
export function ambiguousMembers(
  file: string,
  lines: readonly CobolLine[],
  options: ParseOptions,
): Finding[] {
  return membersOf(lines, options).flatMap(({ member, library, line }) => {
    const found: FoundCopybook | undefined = options.copybooks?.(member, library);
    if (found?.rival === undefined) return [];
    const message = `The member ${member} was taken from ${found.file}, but ${found.rival} holds other code under that name. Give only the one that production is compiled with, or give both folders with --copy-path in the compiler's order.`;
    return finding(AMBIGUOUS, 'warning', '', member.toUpperCase(), { file, line }, message);
  });
}

/** Keeps the first finding about each missing or ambiguous member, and all other findings. */
export function withEachMemberOnce(findings: readonly Finding[]): Finding[] {
  const said = new Set<string>();
  return findings.filter(
    ({ rule, subject }) => (rule !== RULE && rule !== AMBIGUOUS) || (!said.has(subject) && said.add(subject)),
  );
}
