import { createHash } from 'node:crypto';
import { scriptJson } from '../escape.js';
import type { Renderer, RenderOptions, Summary } from '../result.js';
import { describeDifferences, describeFindings, plural, programCount } from '../wording.js';
import { SCRIPT, STYLE } from './assets.js';
import { ALLOWANCES, detailsOf } from './details.js';
import { Estate } from './estate.js';

/** Past this many characters of diffs, each further program brings only its first few. */
const ROOM_FOR_DETAILS = 24_000_000;

const digest = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The browser itself refuses any other script, and any request. */
const POLICY = `default-src 'none'; script-src ${digest(SCRIPT)}; style-src ${digest(STYLE)}; img-src data:`;

const HEAD = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>repac report</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
`;

/** A user's text enters the page only as JSON, which the script turns into text nodes. */
function dataElement(id: string, value: unknown): string {
  return `<script type="application/json" id="${id}">${scriptJson(value)}</script>\n`;
}

function withoutScripts(summary: Summary): string {
  const programs = `${plural(programCount(summary), 'program')}, ${summary.programs.drifted} drifted, ${summary.programs.unverified} unverified`;
  return `<noscript><main><h1>repac report</h1>
<p>${programs}. Differences: ${describeDifferences(summary)}. Findings: ${describeFindings(summary)}.</p>
<p>The rest of this report needs JavaScript. <code>--format markdown</code> gives one that does not.</p>
</main></noscript>\n`;
}

/** One file that needs no network. Each program's diffs are written as it comes, and the overview at the end. */
export function htmlRenderer(options: RenderOptions): Renderer {
  const estate = new Estate();
  let written = 0;
  return {
    start: () => HEAD,
    program(program) {
      const id = `details-${estate.programs.length}`;
      estate.add(program);
      if (program.differences.length === 0 && Object.keys(program.options ?? {}).length === 0) return '';
      const allowance = options.verbose ? 'verbose' : written < ROOM_FOR_DETAILS ? 'usual' : 'sparing';
      const element = dataElement(id, detailsOf(program, ALLOWANCES[allowance]));
      written += element.length;
      return element;
    },
    end: (totals) =>
      withoutScripts(totals.summary) +
      dataElement('data', estate.pageData(totals, options)) +
      `<script>${SCRIPT}</script>\n</body>\n</html>\n`,
  };
}
