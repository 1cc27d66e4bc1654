import { finding, type Finding } from '../../design/model/index.js';
import { firstOverlongLine, fragmentLines, placePrograms, type Placed } from '../../syntax/cobol/members.js';
import { isJobCard, memberOpenedBy } from '../cards.js';
import type { DecodedText, Notice } from '../types.js';
import { lacksHead, signOfLostEnd } from './cut-off.js';

export const HEAD_IS_MISSING =
  'This is part of a COBOL program whose head is cut off: it has no IDENTIFICATION DIVISION and no PROGRAM-ID. Transfer the file again.';

const cutOff = (line: number, message: string): Notice => ({
  rule: 'cut-off-record',
  severity: 'error',
  line,
  message,
});

/** The message for a program whose end is missing; undefined when it looks whole. */
export function lostEnd({ lines }: Pick<Placed, 'lines'>): string | undefined {
  const sign = signOfLostEnd(lines);
  return sign && `The program looks cut off after this line: ${sign}. Transfer the file again.`;
}

/** Code that belongs to no program, though it is no copybook either. */
function strayCode({ file, lines }: DecodedText, programs: readonly Placed[]): Notice[] {
  const notices: Notice[] = [];
  const look = (first: number, end: number, afterProgram: boolean): void => {
    const code =
      end > first ? fragmentLines({ file, lines: lines.slice(first, end), firstLine: first + 1 }) : [];
    const line = code[0]?.number ?? 0;
    if (lacksHead(code)) notices.push(cutOff(line, HEAD_IS_MISSING));
    else if (
      afterProgram &&
      /^(?:\d{6}| {6})[ */-] *[A-Z]/.test(lines[line - 1] ?? '') &&
      code.some(({ text }) => text.endsWith('.'))
    )
      notices.push(
        cutOff(
          line,
          `This code was not read, since the job card on line ${first} ends the program above it. Remove that card, or this code.`,
        ),
      );
  };
  for (let rank = 0; rank <= programs.length; rank++) {
    let first = programs[rank - 1]?.end ?? 0;
    const end = programs[rank]?.first ?? lines.length;
    let afterProgram = rank > 0;
    for (let index = first; index < end; index++) {
      if (!isJobCard(lines[index] as string)) continue;
      look(first, index, afterProgram);
      // What follows a member's card, or a DD statement, is other data.
      afterProgram &&=
        memberOpenedBy(lines[index] as string) === undefined && !/^\/\/.*\S/.test(lines[index] as string);
      first = index + 1;
    }
    look(first, end, afterProgram);
  }
  return notices;
}

/** A program most of whose lines have no indicator in column 7 would pass for one that Pacbase did not generate. */
function misalignment({ lines }: Placed): Notice | undefined {
  const sample = lines.slice(0, 400).filter(({ text }) => text !== '');
  const astray = sample.filter(({ text }) => /^[^ */\-dD$]/.test(text));
  const message =
    'Most lines of this program do not stand in the columns of its header, so its code cannot be read. Transfer the file again, or give all its lines the same margin.';
  return astray[0] && astray.length > sample.length / 2 ? cutOff(astray[0].number, message) : undefined;
}

function cobolNotices(source: DecodedText, programs: readonly Placed[]): Notice[] {
  if (programs.length === 0) return [];
  const notices = strayCode(source, programs);
  for (const program of programs) {
    const above = program.lines.slice(0, program.above);
    if (lacksHead(above)) notices.push(cutOff(above[0]?.number ?? 0, HEAD_IS_MISSING));
    const astray = misalignment(program);
    if (astray) notices.push(astray);
    const message = astray ? undefined : lostEnd(program);
    const line = program.lines.at(-1)?.number ?? 0;
    const isKnown = source.notices.some(
      (notice) => notice.rule === 'cut-off-record' && Math.abs(notice.line - line) <= 1,
    );
    if (message && !isKnown) notices.push(cutOff(line, message));
  }
  const line = firstOverlongLine(source, programs);
  const message =
    'This line has text beyond column 80, which was not read. repac reads fixed-format COBOL; tabs or a wrong --encoding can push a line to the right.';
  if (line > 0) notices.push({ rule: 'text-outside-fields', severity: 'info', line, message });
  return notices;
}

/** What is doubtful in the way a file was read. */
export function noticeFindings(
  source: DecodedText,
  programs: readonly Placed[] = placePrograms(source),
): Finding[] {
  return [...source.notices, ...cobolNotices(source, programs)].map(({ rule, severity, line, message }) =>
    finding(rule, severity, '', '', { file: source.file, line }, message),
  );
}
