import { membersOf } from '../../compare/includes.js';
import { finding, type Finding } from '../../design/model/index.js';
import type { CobolLine, ParseOptions } from '../../syntax/cobol/index.js';

const RULE = 'missing-member';

/** One finding for each COPY or include of a member that is nowhere. */
export function missingMembers(file: string, lines: readonly CobolLine[], options: ParseOptions): Finding[] {
  return membersOf(lines, options)
    .filter((member) => member.file === undefined)
    .map(({ member, line }) => {
      const message = `The member ${member} was not found, so its text was not compared. Give its folder with --copy-path.`;
      return finding(RULE, 'info', '', member.toUpperCase(), { file, line }, message);
    });
}

/** Keeps the first finding about each missing member, and all other findings. */
export function withEachMemberOnce(findings: readonly Finding[]): Finding[] {
  const said = new Set<string>();
  return findings.filter(({ rule, subject }) => rule !== RULE || (!said.has(subject) && said.add(subject)));
}
