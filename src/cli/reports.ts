import { isCutOff } from '../workflows/audit/inputs.js';
import { FAIL_ON, type FailOn } from '../workflows/audit/verdict.js';
import type { Finding } from '../design/model/index.js';
import { createRenderer, reportFiles, type Format } from '../report/index.js';
import type { AuditTotals, ProgramResult, Renderer, RenderOptions } from '../report/result.js';
import { isFolder, type Outputs } from './output.js';
import type { Terminal } from './terminal.js';
import { VERSION } from './version.js';

/** The flags of REPORT_OPTIONS. */
export interface ReportArguments {
  format: Format;
  output?: string | undefined;
  verbose?: boolean | undefined;
}

/** A report that is written as its programs come. */
export interface Report {
  program(result: ProgramResult): Promise<void>;
  end(totals: AuditTotals): Promise<void>;
}

/** Starts the report in the files of `-o`, or else on standard output. */
export async function openReport(
  { format, output, verbose = false }: ReportArguments,
  command: NonNullable<RenderOptions['command']>,
  outputs: Outputs,
  terminal: Terminal,
): Promise<Report> {
  const options = { verbose, command, version: VERSION };
  const parts: { renderer: Renderer; write(text: string): void | Promise<void> }[] = [];
  if (output === undefined || output === '-')
    parts.push({
      renderer: await createRenderer(format, { ...options, color: terminal.color }),
      write: terminal.write,
    });
  else
    for (const file of reportFiles(format, output, isFolder(output)))
      parts.push({ renderer: await createRenderer(file.format, options), ...outputs.open(file.path) });
  const emit = async (render: (renderer: Renderer) => string): Promise<void> => {
    for (const { renderer, write } of parts) await write(render(renderer));
  };
  await emit((renderer) => renderer.start());
  return {
    program: (result) => emit((renderer) => renderer.program(result)),
    end: (totals) => emit((renderer) => renderer.end(totals)),
  };
}

/** Whether a finding is at or over the bar. */
export function reaches(findings: readonly Finding[], bar: FailOn): boolean {
  return findings.some(({ severity }) => FAIL_ON.indexOf(severity) <= FAIL_ON.indexOf(bar));
}

/** Findings on standard error, for commands whose result is not a report. Infos show only when they fail the run. */
export function noteFindings(findings: readonly Finding[], bar: FailOn, terminal: Terminal): void {
  const shown = findings.filter(
    (finding) => (finding.severity !== 'info' || bar === 'info') && !isCutOff(finding),
  );
  for (const { file, line, severity, message, rule } of shown)
    terminal.note(`${file}:${line}: ${severity} ${rule}: ${message}`);
}
