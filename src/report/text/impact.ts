import { type AffectedProgram, type Impact, KIND_NAMES, type User } from '../../workflows/impact/types.js';
import { isProtectedMacro } from '../../design/macros/macro-calls.js';
import { printable } from '../escape.js';
import type { RenderOptions } from '../result.js';
import { figure, where } from '../wording.js';
import { type Paint, paintFor, section } from './style.js';

/** The most records shown of one direct user, unless the report is verbose. */
const MOST_REFERENCES = 3;
const NAMES_A_LINE = 8;

export function impactText(impact: Impact, options: RenderOptions): string {
  const paint = paintFor(options.color);
  const most = options.verbose ? Infinity : MOST_REFERENCES;
  const direct = impact.users.filter((user) => user.direct);
  const indirect = impact.users.filter((user) => !user.direct);
  const matches = impact.matches.map(({ kind, code, name, library, definition }) => {
    const facts = [
      name,
      library && `library ${library}`,
      definition ? where(definition) : isProtectedMacro(code) ? 'built in' : 'not defined in the inputs',
    ];
    return `${KIND_NAMES[kind]} ${paint.bold(printable(code))}: ${printable(facts.filter(Boolean).join(', '))}`;
  });
  const text = [
    matches,
    impact.users.length === 0 ? ['Nothing in the inputs uses it.'] : [],
    titled('Direct users', direct.length, aligned(direct.flatMap((user) => directRows(user, most))), paint),
    titled('Indirect users', indirect.length, aligned(indirect.map(indirectRow)), paint),
    impact.regenerate.length === 0 ? ['No program needs regenerating.'] : [],
    titled('Programs to regenerate', impact.regenerate.length, nameLines(impact.regenerate), paint),
    titled('Callers to test again', impact.retest.length, nameLines(impact.retest), paint),
  ];
  return text.map(section).join('').slice(0, -1);
}

function titled(title: string, count: number, lines: string[], paint: Paint): string[] {
  return count > 0 ? [paint.bold(`${title} (${figure(count)})`), ...lines.map((line) => `  ${line}`)] : [];
}

function directRows({ kind, code, references }: User, most: number): string[][] {
  const rest = references.length - most;
  return references.slice(0, most).map((step, index) => {
    const more = rest > 0 && index === most - 1 ? ` and ${figure(rest)} more` : '';
    return [...(index === 0 ? [KIND_NAMES[kind], code] : ['', '']), step.via, where(step) + more];
  });
}

function indirectRow({ kind, code, path }: User): string[] {
  const last = path.at(-1);
  const chain = [...path.map((step) => step.uses), code].join(' > ');
  return [KIND_NAMES[kind], code, chain, last?.via ?? '', last ? where(last) : ''];
}

function aligned(rows: string[][]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  );
  return cells.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

function nameLines(programs: AffectedProgram[]): string[] {
  const names = programs.map(({ name }) => printable(name).padEnd(8));
  return Array.from({ length: Math.ceil(names.length / NAMES_A_LINE) }, (_, line) =>
    names
      .slice(line * NAMES_A_LINE, (line + 1) * NAMES_A_LINE)
      .join(' ')
      .trimEnd(),
  );
}
