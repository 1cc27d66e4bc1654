import type { Difference } from '../../compare/types.js';
import { printable } from '../escape.js';
import { type HunkLimits, type HunkLine, unifiedHunk } from '../hunk.js';
import { applyMarks } from '../marks.js';
import type { ProgramResult } from '../result.js';
import type { Selected, Selection } from '../selection.js';
import { standingOf, wasCompared } from '../summary.js';
import { designRecord, matchedLines, statusName, where } from '../wording.js';
import { COLORS, type Paint } from './style.js';

/** A program's heading, then its differences as a unified diff from the regenerated COBOL to the user's. */
export function programLines(
  program: ProgramResult,
  selected: Selected,
  { limits, options }: Selection,
  paint: Paint,
): string[] {
  const facts = [
    wasCompared(program) && program.lines.total > 0 ? matchedLines(program.lines) : '',
    program.design === 'recovered' ? 'design recovered from the COBOL' : '',
    program.reason ?? '',
    ...selected.notes,
  ].filter(Boolean);
  const status = paint[COLORS[program.status]](statusName(program.status, options.command));
  const heading = [paint.bold(printable(program.name)), status, paint.dim(printable(facts.join('; ')))];
  const lines = [heading.filter(Boolean).join('  ')];

  if (selected.shown.some(({ cobol, generated }) => cobol.length + generated.length > 0))
    lines.push(
      paint.red(`--- ${printable(program.against ?? `${program.name}, regenerated`)}`),
      paint.green(`+++ ${printable(program.file)}`),
    );
  return [
    ...lines,
    ...selected.shown.flatMap((difference) => differenceLines(program, difference, limits, paint)),
    ...selected.repeated.map(({ difference, first }) =>
      printable(
        `  ${where({ file: program.file, line: difference.line })}: ${difference.class}: the same change as in ${first}`,
      ),
    ),
  ];
}

function differenceLines(
  program: ProgramResult,
  difference: Difference,
  limits: HunkLimits,
  paint: Paint,
): string[] {
  const { header, lines } = unifiedHunk(difference, limits);
  const standing = standingOf(difference);
  const context = [difference.place, difference.origin && `design: ${designRecord(difference.origin)}`];
  const name = printable(difference.class) + (standing === 'drift' ? '' : ` (${standing})`);
  const at = printable(where({ file: program.file, line: difference.line }));
  const verdict = `  ${at}: ${paint.bold(name)}: ${printable(difference.explanation)}`;
  if (lines.length === 0) return [verdict];
  return [
    `${paint.cyan(header)} ${paint.dim(printable(context.filter(Boolean).join(', ')))}`.trimEnd(),
    ...lines.map((line) => hunkLine(line, paint)),
    verdict,
  ];
}

function hunkLine({ sign, text, marks }: HunkLine, paint: Paint): string {
  const pieces = applyMarks(text, marks, printable, (piece) => paint.inverse(printable(piece)));
  const color = sign === '-' ? paint.red : sign === '+' ? paint.green : paint.dim;
  return color(sign + pieces.join(''));
}
