import type { Difference } from '../compare/types.js';
import { csvCell } from './escape.js';
import type { AuditTotals, ProgramResult, Renderer } from './result.js';
import { byStanding, standingOf } from './summary.js';
import { where } from './wording.js';

type Cell = Parameters<typeof csvCell>[0];

/** Each column's heading, and how a row fills it. */
type Columns<Row> = Record<string, (row: Row) => Cell>;

/** RFC 4180 ends a record with CRLF. */
const record = (cells: Cell[]): string => `${cells.map(csvCell).join(',')}\r\n`;
const heading = <Row>(columns: Columns<Row>): string => record(Object.keys(columns));
const row = <Row>(columns: Columns<Row>, item: Row): string =>
  record(Object.values(columns).map((cell) => cell(item)));

const yesNo = (value: boolean | undefined): string => (value ? 'yes' : 'no');

const PROGRAM_COLUMNS: Columns<Omit<ProgramResult, 'accepted'> & ReturnType<typeof byStanding>> = {
  program: (program) => program.name,
  code: (program) => program.code ?? '',
  library: (program) => program.library ?? '',
  kind: (program) => program.kind ?? '',
  file: (program) => program.file,
  design: (program) => program.design ?? '',
  status: (program) => program.status,
  lines: (program) => program.lines.total,
  matched: (program) => program.lines.matched,
  set_apart: (program) => program.lines.setApart ?? 0,
  drift: (program) => program.drift.length,
  harmless: (program) => program.harmless.length,
  accepted: (program) => program.accepted.length,
  reason: (program) => program.reason ?? '',
  unverified: (program) => program.unverified.length,
};

/** One row for each program. */
export function programsTable(): Renderer {
  return {
    start: () => heading(PROGRAM_COLUMNS),
    program: (program) => row(PROGRAM_COLUMNS, { ...program, ...byStanding(program.differences) }),
    end: () => '',
  };
}

/** A spreadsheet cell holds 32,767 characters, and a change this long is not read in a cell. */
const MOST_LINES = 100;

function cellLines(lines: readonly string[]): string[] {
  const shown = lines.slice(0, MOST_LINES).map((line) => line.trimEnd());
  return lines.length > MOST_LINES ? [...shown, `(${lines.length - MOST_LINES} more lines)`] : shown;
}

interface Change extends Pick<
  Difference,
  'fingerprint' | 'class' | 'drift' | 'explanation' | 'cobol' | 'generated'
> {
  programs: number;
  occurrences: number;
  cause?: AuditTotals['changes'][number]['cause'];
}

const CHANGE_COLUMNS: Columns<Change> = {
  change: (change) => change.fingerprint,
  class: (change) => change.class,
  drift: (change) => yesNo(change.drift),
  programs: (change) => change.programs,
  occurrences: (change) => change.occurrences,
  cause: (change) => change.cause?.entity ?? '',
  cause_record: (change) => (change.cause ? where(change.cause) : ''),
  explanation: (change) => change.explanation,
  generated: (change) => change.generated,
  cobol: (change) => change.cobol,
};

/** One row for each distinct change, the most widespread first. Those seen once are there too, so that the tables join. */
export function changesTable(): Renderer {
  const changes = new Map<string, Change>();
  return {
    start: () => heading(CHANGE_COLUMNS),
    program({ differences }) {
      const counted = new Set<string>();
      for (const difference of differences) {
        const { fingerprint } = difference;
        const change = changes.get(fingerprint) ?? firstOccurrence(difference);
        changes.set(fingerprint, change);
        change.occurrences++;
        if (!counted.has(fingerprint)) change.programs++;
        counted.add(fingerprint);
      }
      return '';
    },
    end(totals) {
      const causes = new Map(totals.changes.map((change) => [change.fingerprint, change.cause]));
      return [...changes.values()]
        .sort((a, b) => Number(b.drift) - Number(a.drift) || b.programs - a.programs)
        .map((change) => row(CHANGE_COLUMNS, { ...change, cause: causes.get(change.fingerprint) }))
        .join('');
    },
  };
}

function firstOccurrence(difference: Difference): Change {
  // The clone lets go of the file's whole text, which a slice of it would keep in memory.
  return structuredClone({
    fingerprint: difference.fingerprint,
    class: difference.class,
    drift: difference.drift,
    explanation: difference.explanation,
    generated: cellLines(difference.generated),
    cobol: cellLines(difference.cobol),
    programs: 0,
    occurrences: 0,
  });
}

const OCCURRENCE_COLUMNS: Columns<{ program: ProgramResult; difference: Difference }> = {
  program: ({ program }) => program.name,
  change: ({ difference }) => difference.fingerprint,
  file: ({ program }) => program.file,
  line: ({ difference }) => difference.line,
  place: ({ difference }) => difference.place,
  class: ({ difference }) => difference.class,
  drift: ({ difference }) => yesNo(difference.drift),
  accepted: ({ difference }) => yesNo(standingOf(difference) === 'accepted'),
  design_entity: ({ difference }) => difference.origin?.entity ?? '',
  design_record: ({ difference }) => (difference.origin ? where(difference.origin) : ''),
  unverified: ({ difference }) => yesNo(difference.unverified),
};

/** One row for each place where a program has a change. */
export function programChangesTable(): Renderer {
  return {
    start: () => heading(OCCURRENCE_COLUMNS),
    program: (program) =>
      program.differences.map((difference) => row(OCCURRENCE_COLUMNS, { program, difference })).join(''),
    end: () => '',
  };
}

/** The three tables in one stream, with a blank line between them. Only the first can be written as it comes. */
export function allTables(): Renderer {
  const programs = programsTable();
  const later = [changesTable(), programChangesTable()].map((table) => ({ table, parts: [table.start()] }));
  return {
    start: programs.start,
    program(program) {
      for (const { table, parts } of later) parts.push(table.program(program));
      return programs.program(program);
    },
    end: (totals) => later.map(({ table, parts }) => `\r\n${parts.join('')}${table.end(totals)}`).join(''),
  };
}
