/** The control cards that a job or a library manager puts around a source. None of them is part of it. */

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'i');

/** A card that opens a member of an unloaded library. Its one group is the member's name. */
const MEMBER_CARD = anyOf(
  /^\.\/\S* +(?:ADD|REPL|REPRO|CHANGE) +(?:\S*,)?NAME=([^\s,]+)/, // IEBUPDTE
  /^.?MEMBER NAME +(\S+)/, // IEBPTPCH
  /^\+\+ADD +([^\s,]+)/, // Panvalet
  /^-ADD +([^\s,]+)/, // Librarian
  /^ ?CATAL(?:OG +([^\s.]+)\.[A-Z]\b|S +[A-Z]\.(\S+))/, // VSE
  /^\$INPUT +([^\s,;]+)/, // GCOS 7
);

const JOB_CARD = anyOf(
  MEMBER_CARD,
  /^\.\/\S* +(?:(?:ADD|REPL|REPRO|CHANGE|ALIAS|NUMBER) +\w+=|ENDUP)/, // IEBUPDTE
  /^\/\/[\w$#@.]* +(?:JOB|EXEC|DD|OPTION|LIBDEF)\b|^\/[/*&+] *(?:\d{8})?$/, // JCL of z/OS and VSE
  /^\* \$\$ +(?:JOB|EOJ|LST|PUN)\b|^ {1,5}BKEND\b/, // VSE
  /^\$(?:JOB|ENDJOB|ENDINPUT|EOS|EOD|EOJ|DECK)\b/, // GCOS 7, VMS
  /^\$ {6}(?:IDENT|USERID|SNUMB|ENDJOB|EXECUTE|CBL74|CBL85|COBOL|LIMITS|PRMFL|ENDCOPY|OPTION|SYSOUT)\b/, // GCOS 8
  /^\/(?:LOGON|LOGOFF|EXEC |EOF\b|START-|ASSIGN-)/, // BS2000
  /^@(?:RUN|FIN|EOF|ELT|ACOB|UCOB|XQT|MAP|LINK)(?:[ ,]|$)/, // OS 2200
  /^-(?:END|EMOD)\b|^\+\+(?:WRITE|UPDATE)\b/, // Librarian, Panvalet
  /^ *(?:```|~~~)\w* *$/, // Markdown
);

export function isJobCard(line: string): boolean {
  // Most lines have a sequence number, and no card has two digits there.
  const isDigit = (index: number): boolean => line.charCodeAt(index) >= 48 && line.charCodeAt(index) <= 57;
  return !(isDigit(1) && isDigit(2)) && JOB_CARD.test(line);
}

/** Also the comments and continuation lines of JCL, which could be change marks if they stood inside a program. */
export const isJobLine = (line: string): boolean => line.startsWith('//') || isJobCard(line);

/**
 * Whether a line right after a program is part of its job, though it is no card that is known here: it starts as the
 * cards of some system do, or is the two characters that end the data of a DD statement, and ends no sentence.
 */
export const mayEndJob = (line: string): boolean =>
  /^(?:\/[/*A-Z]|[$@][ A-Z]|\*{3}EOF|[A-Z$#@]{2} *$)/.test(line) && !/\. *$/.test(line.slice(0, 72));

/** The name of the member that this card opens, in upper case. */
export function memberOpenedBy(line: string): string | undefined {
  return MEMBER_CARD.exec(line)?.slice(1).find(Boolean)?.toUpperCase();
}

/** A member of an unloaded library: the lines from `first` up to `end`, which is left out. */
export interface UnloadedMember {
  name: string;
  first: number;
  end: number;
}

export function unloadedMembers(lines: readonly string[]): UnloadedMember[] {
  const members: UnloadedMember[] = [];
  let open: UnloadedMember | undefined;
  lines.forEach((line, index) => {
    if (!isJobCard(line)) return;
    const name = memberOpenedBy(line);
    // A second card right after the first, as `./ NUMBER`, still belongs to the member's heading.
    if (open?.first === index && name === undefined) return void open.first++;
    if (open) open.end = index;
    open = name === undefined ? undefined : { name, first: index + 1, end: lines.length };
    if (open) members.push(open);
  });
  return members;
}
