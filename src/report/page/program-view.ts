import type { PageData, PageDifference, PageProgram, ProgramDetails } from '../html/data.js';
import {
  designRecord,
  figure,
  matchedLines,
  setApartNote,
  statusMeaning,
  statusName,
  where,
} from '../wording.js';
import type { CallGraph } from './call-graph.js';
import { nodeName } from './calls.js';
import { type Labels, sideBySide, sideLabels } from './diff.js';
import { badge, type Child, code, html, joined, link, note, readData, section } from './dom.js';
import { findingCard } from './findings.js';
import type { Directory } from './links.js';
import { pagedList } from './paging.js';
import { table } from './table.js';

const STANDINGS = {
  drift: 'Drift',
  unverified: 'Not compared',
  accepted: 'Accepted by the baseline',
  harmless: 'Harmless differences',
} as const;

/** One program: its facts, its findings, then each difference side by side. */
export function programView(
  program: PageProgram,
  data: PageData,
  directory: Directory,
  graph: CallGraph,
): Child {
  const details = readData<ProgramDetails>(`details-${program.index}`);
  const findings = program.findings.flatMap((index) => data.findings[index] ?? []);
  const labels = program.against ? { generated: program.against, cobol: program.file } : sideLabels(data);
  const stack = (): HTMLElement => html('div', { class: 'stack' });

  const differences = (standing: keyof typeof STANDINGS): Child => {
    const count = program.counts[standing];
    const held = details?.differences.filter((difference) => difference.standing === standing) ?? [];
    const lead =
      held.length < count ? `This report holds ${figure(held.length)} of them; --verbose gives all.` : '';
    const render = (difference: PageDifference): Child => differenceCard(difference, program, labels);
    const list = held.length > 0 && pagedList(stack(), held, { size: 20, printed: Infinity, render });
    return (
      count > 0 && section(`program-${standing}`, `${STANDINGS[standing]} (${figure(count)})`, lead, list)
    );
  };

  return [
    html('p', { class: 'back' }, link('programs', '← All programs')),
    html(
      'h1',
      { tabindex: -1 },
      program.name,
      ' ',
      badge(program.status, statusName(program.status, data.command)),
    ),
    html('p', { class: 'lead' }, program.reason ?? statusMeaning(program.status, data.command)),
    facts(program, directory, graph),
    differences('drift'),
    differences('unverified'),
    findings.length > 0 &&
      section(
        'program-findings',
        'Findings',
        '',
        pagedList(stack(), findings, { size: 20, render: findingCard }),
      ),
    differences('accepted'),
    differences('harmless'),
    optionSection(details?.options ?? {}),
  ];
}

function facts(program: PageProgram, directory: Directory, graph: CallGraph): HTMLElement {
  const { lines } = program;
  const names = (list: string[]): Child => list.length > 0 && directory.links(list);
  const rows: [string, Child][] = [
    ['File', code(program.file)],
    ['Pacbase code', program.code],
    ['Library', program.library],
    ['Kind', program.kind],
    [
      'Design',
      program.design && (program.design === 'export' ? 'from the export' : 'recovered from the COBOL'),
    ],
    ['Lines', lines.matched > 0 && matchedLines(lines)],
    ['Skeleton', lines.setApart ? setApartNote(lines.setApart) : ''],
    ['Calls', names(graph.callees(nodeName(program)))],
    ['Called by', names(graph.callers(nodeName(program)))],
  ];
  return html(
    'dl',
    { class: 'card facts' },
    rows.map(([label, value]) => value && html('div', {}, html('dt', {}, label), html('dd', {}, value))),
  );
}

function differenceCard(difference: PageDifference, program: PageProgram, labels: Labels): HTMLElement {
  const facts = [
    code(where({ file: program.file, line: difference.line })),
    difference.place && ['in ', code(difference.place)],
    difference.origin && ['design record ', code(designRecord(difference.origin))],
  ];
  const name = badge(difference.standing, difference.class);
  return html(
    'article',
    { class: 'card flush difference' },
    html('header', {}, html('h3', {}, name, ' ', difference.explanation), note(joined(facts, ' · '))),
    sideBySide(difference, labels),
  );
}

function optionSection(options: NonNullable<ProgramDetails['options']>): Child {
  const rows = Object.entries(options).map(([name, option]) => ({ name, ...option }));
  if (rows.length === 0) return undefined;
  const { element } = table(rows, {
    noun: 'option',
    columns: [
      { title: 'Option', value: (option) => option.name, class: 'name' },
      { title: 'Value', value: (option) => option.value },
      { title: 'Set by', value: (option) => option.source },
      { title: 'Where', value: ({ file = '', line = 0 }) => where({ file, line }), class: 'path' },
    ],
  });
  return section('program-options', 'Generation options', '', element);
}
