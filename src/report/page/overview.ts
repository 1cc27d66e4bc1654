import type { PageData } from '../html/data.js';
import {
  countBy,
  describeInputs,
  figure,
  percent,
  plural,
  setApartNote,
  STATUSES,
  statusMeaning,
  statusName,
} from '../wording.js';
import { bars, ring } from './charts.js';
import { type Child, html, link, section } from './dom.js';
import { pagedList } from './paging.js';

const TITLES: Record<PageData['command'], string> = {
  audit: 'Pacbase estate audit',
  migrate: 'Pacbase migration report',
  diff: 'COBOL comparison',
};

export function titleOf(data: PageData): string {
  return TITLES[data.command];
}

export function overview(data: PageData): HTMLElement {
  return html(
    'section',
    { id: 'overview', 'aria-labelledby': 'overview-title' },
    html('h1', { id: 'overview-title', tabindex: -1 }, titleOf(data)),
    html('p', { class: 'lead' }, describeInputs(data.inputs).join(' · ')),
    (data.migration?.headline ?? []).map(([label, text]) =>
      html('p', { class: 'headline' }, html('b', {}, label), `, ${text}`),
    ),
    html('div', { class: 'glance' }, readiness(data), figures(data)),
    html('div', { class: 'charts' }, charts(data)),
  );
}

function readiness({ programs, command }: PageData): HTMLElement {
  const ready = programs.filter((program) => program.ready === true).length;
  const open = programs.filter((program) => program.ready === false).length;
  const judged = ready + open;
  const slices = [
    { label: 'ready', count: ready, tone: 'identical' },
    { label: 'to work on', count: open, tone: 'drifted' },
  ];
  const verb = ready === 1 ? 'is' : 'are';
  const [state, meaning] =
    command === 'diff'
      ? ['the same', 'Harmless differences, such as comments and spacing, are left aside.']
      : command === 'migrate'
        ? [
            'ready to migrate',
            'Ready means that its output is proved to do what production does, with no conflict, warning or error.',
          ]
        : [
            'ready to migrate',
            'Ready means that its design regenerates its COBOL with no drift, no unverified code, and no warning or error.',
          ];
  return html(
    'div',
    { class: 'card readiness' },
    ring(
      slices,
      judged > 0 ? `${Math.floor((ready * 100) / judged)}%` : '–',
      command === 'diff' ? 'same' : 'ready',
    ),
    html(
      'div',
      {},
      html(
        'p',
        { class: 'verdict' },
        judged > 0
          ? `${figure(ready)} of ${plural(judged, 'program')} ${verb} ${state}`
          : 'No COBOL was compared',
      ),
      html(
        'p',
        { class: 'note' },
        judged > 0 ? meaning : 'Audit an export with its Pacbase COBOL to see drift.',
      ),
      html(
        'p',
        { class: 'legend' },
        ready > 0 && key('identical', link('programs/ready', `${figure(ready)} ready`)),
        open > 0 && key('drifted', link('programs/open', `${figure(open)} to work on`)),
        judged < programs.length &&
          key('', link('programs/aside', `${figure(programs.length - judged)} not compared`)),
      ),
    ),
  );
}

function key(tone: string, label: Child): HTMLElement {
  return html('span', { class: 'key', 'data-tone': tone }, label);
}

function figures({ summary, services, findings, programs }: PageData): HTMLElement {
  const { differences, lines } = summary;
  const { error, warning, accepted } = summary.findings;
  const inactive = services.filter((index) => !findings[index]?.accepted).length;
  const setApart = programs.reduce((sum, program) => sum + (program.lines.setApart ?? 0), 0);
  const also = (count: number): string => (count > 0 ? `, ${figure(count)} accepted` : '');
  const tile = (label: string, value: string, detail: string, tone: string | false): HTMLElement =>
    html(
      'div',
      { class: 'card', 'data-tone': tone },
      html('dt', {}, label),
      html('dd', { class: 'value' }, value),
      html('dd', { class: 'note' }, detail),
    );
  return html(
    'dl',
    { class: 'figures' },
    tile(
      'Differences with drift',
      figure(differences.drift),
      `and ${differences.unverified > 0 ? `${figure(differences.unverified)} unverified, ` : ''}${figure(differences.harmless)} harmless${also(differences.accepted)}`,
      differences.drift > 0 && 'drift',
    ),
    tile(
      'Inactive services',
      figure(inactive),
      'would fall silent after migration',
      inactive > 0 && 'warning',
    ),
    tile(
      'Lines matched',
      lines.total > 0 ? percent(lines.matched, lines.total) : '–',
      `${figure(lines.matched)} of ${figure(lines.total)}${setApart > 0 ? `; ${setApartNote(setApart)}` : ''}`,
      false,
    ),
    tile('Errors', figure(error), `and ${plural(warning, 'warning')}${also(accepted)}`, error > 0 && 'error'),
  );
}

function charts({ summary, classes, findings, command }: PageData): Child {
  const chart = (title: string, content: Child): HTMLElement =>
    html('figure', { class: 'card' }, html('figcaption', {}, title), content);
  const statuses = STATUSES.map((status) => ({
    label: statusName(status, command),
    count: summary.programs[status],
    tone: status,
    target: `programs/${status}`,
    hint: statusMeaning(status, command),
  }));
  const rules = (['error', 'warning', 'info'] as const).flatMap((severity) =>
    countBy(
      findings.filter((finding) => finding.severity === severity && !finding.accepted),
      (finding) => finding.rule,
    ).map(([label, count]) => ({ label, count, tone: severity, target: `findings/${label}`, hint: label })),
  );
  const drift = classes.map(([label, count]) => ({ label, count, tone: 'drift' }));
  return [
    chart('Programs by status', bars(statuses, 'No programs.')),
    chart('Drift by class', bars(drift, 'No drift.')),
    chart('Findings by rule', bars(rules, 'No findings.')),
  ];
}

export function priorities(data: PageData): HTMLElement {
  const list = pagedList(html('ol', { class: 'priorities' }), data.priorities, {
    size: 8,
    printed: 50,
    render: ({ tone, title, detail, target }) =>
      html('li', { 'data-tone': tone }, link(target, title), html('p', { class: 'note' }, detail)),
  });
  const content = data.priorities.length > 0 ? list : html('p', { class: 'empty' }, 'Nothing to fix.');
  return section('priorities', 'What to fix first', '', html('div', { class: 'card flush' }, content));
}
