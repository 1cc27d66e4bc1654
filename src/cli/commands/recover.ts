import type { RecoveredDesign } from '../../workflows/audit/recovery.js';
import { defineCommand } from '../command.js';
import { CommandError, EXIT } from '../errors.js';
import {
  choiceOption,
  DECODING_OPTIONS,
  FINDINGS_BAR_OPTION,
  PATHS,
  pathOption,
  SETTINGS_OPTION,
  WRITING_OPTIONS,
} from '../options.js';
import { writeOutputs } from '../output.js';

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

export default defineCommand({
  usage: 'recover <paths..>',
  description: 'Write the design that generated COBOL holds',
  examples: [
    ['recover cobol -o design.txt', 'Recover a folder into one export'],
    ['recover cobol -o design.txt --macros', 'The same, with shared lines as Macros'],
    ['recover ORB010.cbl --format json', "Print one program's design as JSON"],
  ],
  options: (yargs) =>
    yargs.positional('paths', { ...PATHS, describe: 'COBOL files or folders' }).options({
      output: { ...pathOption('output', 'The file to write (default: standard output)'), alias: 'o' },
      format: { ...choiceOption('Extraction text, or JSON', ['text', 'json']), alias: 'f', default: 'text' },
      macros: { type: 'boolean', describe: 'Write the lines that programs share as Macros' },
      ...FINDINGS_BAR_OPTION,
      ...SETTINGS_OPTION,
      ...DECODING_OPTIONS,
      ...WRITING_OPTIONS,
    }),

  async run(args, terminal) {
    const { Inputs } = await import('../inputs.js');
    const { noteFindings, reaches } = await import('../reports.js');
    const { Recoverer } = await import('../../workflows/audit/recovery.js');
    const { designToJson } = await import('../../syntax/export/json.js');
    const { writeExport } = await import('../../syntax/export/write.js');
    const { applySettings } = await import('../../rules/index.js');
    const { encode } = await import('../../source/index.js');

    const { output, format, outputEncoding: encoding, outputRecordLength: recordLength } = args;
    if (format === 'json' && (encoding ?? recordLength) !== undefined)
      throw new CommandError('JSON is always written as UTF-8, with line ends.');
    const inputs = await Inputs.open(args.paths, args);
    inputs.refuseNamed('export', 'This is an export, and recover reads COBOL.');
    const recoverer = new Recoverer(inputs.settings);
    const progress = await terminal.progress(inputs.cobol.length, 'files');
    for (const program of inputs.programs({}, progress)) recoverer.add(program);
    progress.stop();

    const { design, leftOut, ...recovered } = recoverer.finish({ macros: args.macros });
    const findings = [...applySettings(inputs.findings, inputs.settings), ...recovered.findings];
    noteFindings(findings, args.failOn, terminal);
    for (const { file, name, reason } of leftOut) terminal.error(`${file}: ${name} is left out. ${reason}`);
    const trouble = inputs.reportTrouble(terminal) || leftOut.some(({ failed }) => failed);
    if (design.programs.length + design.components.length === 0) {
      if (trouble) return EXIT.trouble;
      throw new CommandError(inputs.nothingFound('No Pacbase program', args.paths));
    }

    const data =
      format === 'json'
        ? designToJson(design)
        : encode(writeExport(design), { encoding, recordLength, file: output });
    if (output === undefined || output === '-') await terminal.write(data);
    else await writeOutputs(inputs.paths, (outputs) => outputs.write(output, data));
    const unproved = recovered.programs.filter(({ proved }) => !proved);
    for (const { file, name } of unproved)
      terminal.error(`${file}: ${name} is in the design, but is not proved.`);
    terminal.note(summaryOf(recovered));
    if (trouble) return EXIT.trouble;
    return reaches(findings, args.failOn) || (unproved.length > 0 && args.failOn !== 'never')
      ? EXIT.faults
      : EXIT.clean;
  },
});
