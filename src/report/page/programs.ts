import type { PageData, PageProgram } from '../html/data.js';
import { figure, percent, STATUSES, statusName } from '../wording.js';
import { badge, type Child, html } from './dom.js';
import type { Filterable } from './finder.js';
import { programLink } from './links.js';
import { type Column, table } from './table.js';

const GRAVITY = ['failed', 'drifted', 'unverified', 'equivalent', 'identical', 'design-only', 'not-pacbase'];

const compared = (program: PageProgram): boolean => program.ready !== null && program.status !== 'failed';

function countColumn(title: string, value: (program: PageProgram) => number): Column<PageProgram> {
  const cell = (program: PageProgram): Child =>
    value(program) > 0 ? figure(value(program)) : html('span', { class: 'zero' }, '0');
  return { title, value, cell, class: 'figure' };
}

const columnsFor = ({ command }: PageData): Column<PageProgram>[] => [
  { title: 'Program', value: (program) => program.name, cell: programLink, class: 'name' },
  {
    title: 'Status',
    value: (program) => GRAVITY.indexOf(program.status),
    cell: ({ status }) => badge(status, statusName(status, command)),
  },
  { title: 'Kind', value: (program) => program.kind ?? '' },
  { title: 'Design', value: (program) => program.design ?? '' },
  countColumn('Drift', (program) => program.counts.drift),
  countColumn('Harmless', (program) => program.counts.harmless),
  countColumn('Warnings', (program) => program.warnings),
  countColumn('Lines', (program) => program.lines.total),
  {
    title: 'Matched',
    value: (program) => (compared(program) ? program.lines.matched / (program.lines.total || 1) : -1),
    cell: (program) => compared(program) && percent(program.lines.matched, program.lines.total),
    class: 'figure',
  },
  { title: 'File', value: (program) => program.file, class: 'path' },
];

/** The programs that need the most work come first. */
export function programTable(data: PageData): Filterable {
  const rows = data.programs.toSorted(
    (a, b) =>
      Number(b.ready === false) - Number(a.ready === false) ||
      GRAVITY.indexOf(a.status) - GRAVITY.indexOf(b.status) ||
      b.counts.drift - a.counts.drift,
  );
  return table(rows, {
    noun: 'program',
    columns: columnsFor(data),
    keywords: (program) =>
      [statusName(program.status, data.command), program.code, program.library].join(' '),
    filters: [
      { id: 'open', label: 'To work on', keep: (program) => program.ready === false },
      { id: 'ready', label: 'Ready', keep: (program) => program.ready === true },
      { id: 'aside', label: 'Not compared', keep: (program) => program.ready === null },
      { id: 'recovered', label: 'COBOL with no design', keep: (program) => program.design === 'recovered' },
      ...STATUSES.map((id) => ({
        id,
        label: `Status: ${statusName(id, data.command)}`,
        keep: (program: PageProgram) => program.status === id,
      })),
    ],
  });
}
