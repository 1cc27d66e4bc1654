/** The report of `repac restructure` for the browser: one file, with no script and no request. */
import type {
  ParagraphPair,
  RestructuredProgram,
  RestructureSummary,
  Restructuring,
} from '../../workflows/restructure/types.js';
import { printable } from '../escape.js';
import { figure, plural } from '../wording.js';
import { STYLE } from './style.js';
import { jumpsOf, proofOf } from './text.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const html = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character] as string);

const change = (from: number, to: number): string => `${figure(from)} → ${figure(to)}`;

function measureCells({ before, after }: Pick<RestructureSummary, 'before' | 'after'>): string {
  return [
    change(jumpsOf(before), jumpsOf(after)),
    change(before.lines, after.lines),
    change(before.nesting, after.nesting),
  ]
    .map((text) => `<td class="number">${text}</td>`)
    .join('');
}

const proofCell = (program: RestructuredProgram): string =>
  `<span class="${program.proved ? 'good' : 'bad'}">${proofOf(program)}</span>`;

function overview({ programs, summary }: Restructuring): string {
  const { before, after, proved } = summary;
  const figures = [
    [
      'Proved',
      `<span class="${proved === summary.programs ? 'good' : 'bad'}">${figure(proved)} of ${figure(summary.programs)}</span>`,
    ],
    ['GO TO', change(before.goTo, after.goTo)],
    ['NEXT SENTENCE', change(before.nextSentence, after.nextSentence)],
    ['PERFORM THRU', change(before.performThru, after.performThru)],
    ['Lines of procedure', change(before.lines, after.lines)],
  ];
  const rows = programs.map(
    (program, rank) =>
      `<tr><td><a href="#program-${rank}">${html(program.name)}</a></td><td>${proofCell(program)}</td>${measureCells(program)}</tr>`,
  );
  return `<dl class="figures">${figures.map(([name, value]) => `<div><dt>${name}</dt><dd>${value}</dd></div>`).join('')}</dl>
<section><table>
<thead><tr><th>Program</th><th>Proof</th><th class="number">Jumps</th><th class="number">Lines</th><th class="number">Nesting</th></tr></thead>
<tbody>${rows.join('\n')}</tbody>
<tfoot><tr><td>In all</td><td>${figure(proved)} proved</td>${measureCells(summary)}</tr></tfoot>
</table></section>`;
}

function table(title: string, heads: readonly string[], rows: readonly string[][]): string {
  if (rows.length === 0) return '';
  const row = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${html(cell)}</${tag}>`).join('')}</tr>`;
  return `<h3>${title}</h3><table>${row(heads, 'th')}${rows.map((cells) => row(cells, 'td')).join('\n')}</table>`;
}

/** Only the colour depends on this pattern. */
const withJumpsMarked = (text: string): string =>
  text.startsWith('*')
    ? html(text)
    : html(text).replace(/\bGO +TO\b|\bNEXT +SENTENCE\b/gi, '<mark>$&</mark>');

function pairOf({ before, after }: ParagraphPair): string {
  const left = before.map(({ line, text }) => `<i>${String(line).padStart(5)} </i>${withJumpsMarked(text)}`);
  return `<div class="pair"><pre>${left.join('\n') || '<i>A new paragraph, which only performs others.</i>'}</pre><pre>${after.map(withJumpsMarked).join('\n')}</pre></div>`;
}

function sideBySide({ paragraphs, outcome, after }: RestructuredProgram, isOpen: boolean): string {
  if (outcome === 'unchanged' || after.lines === 0) return '';
  if (paragraphs.length === 0)
    return '<p class="soft">This page has no room left for its two versions. Restructure it alone to see them side by side.</p>';
  return `<details${isOpen ? ' open' : ''}><summary>Before and after, by paragraph</summary>${paragraphs.map(pairOf).join('\n')}</details>`;
}

function programSection(program: RestructuredProgram, rank: number): string {
  const { name, file, reason, keptJumps, dropped, copybooks } = program;
  const ranges = dropped.unreachable.map(({ line, lastLine, paragraph, statements }) => [
    line === lastLine ? `${line}` : `${line}-${lastLine}`,
    paragraph,
    figure(statements),
  ]);
  const labels =
    dropped.labels.length > 0
      ? `<details><summary>${plural(dropped.labels.length, 'label')} dropped</summary><code>${html(dropped.labels.join(' '))}</code></details>`
      : '';
  return `<section id="program-${rank}"><h2>${html(name)}</h2>
<p>${proofCell(program)} <span class="soft">· ${html(file)}${dropped.tags > 0 ? ` · ${plural(dropped.tags, 'tag')} dropped` : ''}</span></p>
${reason === undefined ? '' : `<p>${html(reason)}</p>`}
${copybooks.length > 0 ? `<p>It includes <code>${html(copybooks.join(', '))}</code>. The paragraphs below are shown with their text in place.</p>` : ''}
${
  reason === undefined
    ? table(
        'Jumps that stay',
        ['Line', 'Jump', 'Why'],
        keptJumps.map(({ line, text, reason: why }) => [`${line}`, text, why]),
      )
    : ''
}
${table('Dropped, because nothing can run it', ['Original lines', 'Paragraph', 'Statements'], ranges)}
${labels}${sideBySide(program, rank === 0)}</section>`;
}

export function restructuringHtml(result: Restructuring): string {
  const shared = table(
    'Shared copybooks',
    ['Member', 'Holds', 'Programs'],
    result.copybooks.map(({ name, kind, programs }) => [
      name,
      kind === 'record' ? 'a record' : 'code',
      programs.join(', '),
    ]),
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>repac restructure</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body><main>
<h1>Restructured programs</h1>
<p class="soft">A program is proved when its written file, read back, runs the same statements as the original, under the same conditions and in the same order. Jumps are GO TO and NEXT SENTENCE.</p>
${overview(result)}
${shared && `<section>${shared}</section>`}
${result.programs.map(programSection).join('\n')}
</main></body>
</html>
`;
}
