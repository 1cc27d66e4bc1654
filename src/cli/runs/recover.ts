import { Repository, type Design } from '../../design/model/index.js';
import { applySettings } from '../../rules/index.js';
import { encode } from '../../source/index.js';
import { readDeferring } from '../../syntax/export/deferred.js';
import { writeExport } from '../../syntax/export/write.js';
import { Designs } from '../../workflows/audit/pairing.js';
import { Recoverer, type RecoveredDesign } from '../../workflows/audit/recovery.js';
import type { FailOn } from '../../workflows/audit/verdict.js';
import { releaseMemory } from '../engine.js';
import { CommandError, EXIT, type ExitCode } from '../errors.js';
import { Inputs } from '../inputs.js';
import { writeOutputs } from '../output.js';
import { noteFindings, reaches } from '../reports.js';
import type { Terminal } from '../terminal.js';
import { eachProgram } from '../workers/files.js';
import { withWorkers, type Estate, type Workers } from '../workers/index.js';
import type { RunArguments } from './arguments.js';
import { jsonParts } from './design-json.js';

export interface RecoverArguments extends RunArguments {
  output?: string | undefined;
  format: 'text' | 'json';
  macros?: boolean | undefined;
  failOn: FailOn;
}

const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;

function summaryOf({ programs, macros }: Pick<RecoveredDesign, 'programs' | 'macros'>): string {
  const sum = (key: 'total' | 'raw'): number => programs.reduce((all, { lines }) => all + lines[key], 0);
  const proved = programs.filter((program) => program.proved).length;
  // Rounded up, so that 0.0% means no line.
  const share = (Math.ceil((1000 * sum('raw')) / sum('total')) / 10).toFixed(1);
  return (
    `Recovered ${count(programs.length, 'program')}, ${proved.toLocaleString('en-US')} proved. ` +
    `Kept as raw text: ${sum('raw').toLocaleString('en-US')} of ${count(sum('total'), 'line')} (${share}%).` +
    (macros ? ` Found ${count(macros.length, 'Macro')}.` : '')
  );
}

/** The design as an export, which `text` encodes, and as it reads back from that text. */
function writeDesign(design: Design, args: RecoverArguments): { text: () => Uint8Array; written: Estate } {
  const lines = writeExport(design);
  const { outputEncoding: encoding, outputRecordLength: recordLength, output: file } = args;
  const written = lines.length > 0 ? readDeferring([{ file: 'the design', lines }]) : { design };
  return { text: () => encode(lines, { encoding, recordLength, file }), written };
}

async function recover(
  workers: Workers,
  inputs: Inputs,
  args: RecoverArguments,
): Promise<RecoveredDesign & { text: () => Uint8Array }> {
  const recoverer = new Recoverer(inputs.settings);
  for await (const outcome of eachProgram(workers, inputs, workers.stage('recover', inputs.setup)))
    if (outcome) recoverer.take(outcome);
  const merged = recoverer.merge({ macros: args.macros });
  const { text, written } = await workers.between(() => writeDesign(merged.design, args));
  const keys = [...new Designs(new Repository(written.design)).byKey.keys()];
  const regenerate = workers.stage('regenerate', inputs.settings, written);
  const digests: (string | undefined)[] = [];
  for await (const digest of workers.each(keys, 'proofs', regenerate)) digests.push(digest);
  return { ...recoverer.prove(merged, digests), text };
}

export async function runRecover(args: RecoverArguments, terminal: Terminal): Promise<ExitCode> {
  const { output, format, jobs, outputEncoding: encoding, outputRecordLength: recordLength } = args;
  if (format === 'json' && (encoding ?? recordLength) !== undefined)
    throw new CommandError('JSON is always written as UTF-8, with line ends.');
  const inputs = await Inputs.open(args.paths, args);
  inputs.refuseNamed('export', 'This is an export, and recover reads COBOL.');
  const workload = { jobs, bytes: inputs.bytes, cost: 3, work: ['recover', 'regenerate'] } as const;
  const { design, leftOut, text, ...recovered } = await withWorkers(workload, terminal, (workers) =>
    recover(workers, inputs, args),
  );

  const findings = [...applySettings(inputs.findings, inputs.settings), ...recovered.findings];
  noteFindings(findings, args.failOn, terminal);
  for (const { file, name, reason } of leftOut) terminal.error(`${file}: ${name} is left out. ${reason}`);
  const trouble = inputs.reportTrouble(terminal) || leftOut.some(({ failed }) => failed);
  if (design.programs.length + design.components.length === 0) {
    if (trouble) return EXIT.trouble;
    throw new CommandError(inputs.nothingFound('No Pacbase program', args.paths));
  }

  releaseMemory();
  const parts = format === 'json' ? jsonParts(design) : [text()];
  if (output === undefined || output === '-') for (const part of parts) await terminal.write(part);
  else
    await writeOutputs(inputs.paths, (outputs) => {
      const file = outputs.open(output);
      for (const part of parts) file.write(part);
    });
  const unproved = recovered.programs.filter(({ proved }) => !proved);
  for (const { file, name } of unproved)
    terminal.error(`${file}: ${name} is in the design, but is not proved.`);
  terminal.note(summaryOf(recovered));
  if (trouble) return EXIT.trouble;
  return reaches(findings, args.failOn) || (unproved.length > 0 && args.failOn !== 'never')
    ? EXIT.faults
    : EXIT.clean;
}
