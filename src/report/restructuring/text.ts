/** The summary of `repac restructure` on a terminal, and its JSON report. */
import type {
  Measures,
  RestructuredProgram,
  RestructureSummary,
  Restructuring,
} from '../../workflows/restructure/types.js';
import { printable, toJson } from '../escape.js';
import { figure, percent, plural } from '../wording.js';

/** The kept jumps that the terminal shows for one program. */
const JUMPS_SHOWN = 5;

export const jumpsOf = ({ goTo, nextSentence }: Measures): number => goTo + nextSentence;

export function proofOf({ proved, outcome }: RestructuredProgram): string {
  if (!proved) return 'not proved, written unchanged';
  return outcome === 'restructured'
    ? 'proved'
    : outcome === 'formatted'
      ? 'proved, layout only'
      : 'left unchanged';
}

function changes({ before, after }: Pick<RestructureSummary, 'before' | 'after'>): string {
  const change = (name: string, from: number, to: number): string =>
    `${name} ${figure(from)} to ${figure(to)}`;
  return [
    change('jumps', jumpsOf(before), jumpsOf(after)),
    change('lines', before.lines, after.lines),
    change('nesting', before.nesting, after.nesting),
  ].join(', ');
}

function programLines(program: RestructuredProgram): string[] {
  const { name, reason, keptJumps } = program;
  const lines = [`${name}  ${proofOf(program)}: ${changes(program)}`];
  if (reason !== undefined) return [...lines, `  ${reason}`];
  for (const { line, text, reason: why } of keptJumps.slice(0, JUMPS_SHOWN))
    lines.push(`  Line ${line} keeps ${text}. ${why}`);
  if (keptJumps.length > JUMPS_SHOWN)
    lines.push(`  The report lists ${plural(keptJumps.length - JUMPS_SHOWN, 'more jump')}.`);
  return lines;
}

export function restructuringText({ programs, copybooks, summary }: Restructuring): string {
  const { before, after } = summary;
  const lines = [
    ...programs.flatMap(programLines),
    '',
    `Programs  ${figure(summary.programs)}: ${figure(summary.proved)} proved, ${figure(summary.programs - summary.proved)} not proved`,
    `In all    ${changes(summary)}`,
    ...(before.goTo > 0
      ? [
          `GO TO     ${figure(before.goTo)} to ${figure(after.goTo)}: ${percent(Math.max(0, before.goTo - after.goTo), before.goTo)} are gone`,
        ]
      : []),
    ...(copybooks.length > 0 ? [`Shared    ${plural(copybooks.length, 'copybook')}`] : []),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}

/** The text of the programs and copybooks is in their own files. */
export function restructuringJson({ programs, copybooks, ...rest }: Restructuring): string {
  const withoutText = {
    ...rest,
    programs: programs.map((program) => ({ ...program, lines: undefined, paragraphs: undefined })),
    copybooks: copybooks.map((copybook) => ({ ...copybook, lines: undefined })),
  };
  return `${toJson(withoutText, 2)}\n`;
}
