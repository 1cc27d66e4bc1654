import { join } from 'node:path';
import { DIALECTS, type RestructuredProgram } from '../../workflows/restructure/types.js';
import { defineCommand } from '../command.js';
import { CommandError, EXIT } from '../errors.js';
import {
  choiceOption,
  COPY_OPTION,
  DECODING_OPTIONS,
  PATHS,
  pathOption,
  WRITING_OPTIONS,
} from '../options.js';
import { breathe, FileNames, writeOutputs } from '../output.js';

/** The lines of original code that the HTML report shows beside their new form. */
const ROOM_SIDE_BY_SIDE = 150_000;

export default defineCommand({
  usage: 'restructure <paths..>',
  description: 'Rewrite COBOL without its GO TOs, and prove that each program does the same',
  examples: [
    ['restructure cobol -o clean', 'Write clean/<program>.cbl, report.html and report.json'],
    ['restructure cobol -o clean --copybooks', 'Also write what programs share to clean/copy'],
    ['restructure cobol -o clean --dialect cobol85', 'Do without EXIT PERFORM and EXIT PARAGRAPH'],
  ],
  options: (yargs) =>
    yargs.positional('paths', { ...PATHS, describe: 'COBOL, as files or folders' }).options({
      output: { ...pathOption('output', 'The folder to write to'), alias: 'o', demandOption: true },
      dialect: { ...choiceOption('The COBOL to write', DIALECTS), default: 'enterprise' },
      copybooks: {
        type: 'boolean',
        describe: 'Write the records and paragraphs that programs share as copybooks',
      },
      format: {
        ...choiceOption('Format of the summary on standard output', ['text', 'json']),
        alias: 'f',
        default: 'text',
      },
      ...COPY_OPTION,
      ...DECODING_OPTIONS,
      ...WRITING_OPTIONS,
    }),

  async run(args, terminal) {
    const { Inputs } = await import('../inputs.js');
    const { restructureProgram, SharedCopybooks, summarise } =
      await import('../../workflows/restructure/index.js');
    const { restructuringHtml } = await import('../../report/restructuring/html.js');
    const { restructuringJson, restructuringText } = await import('../../report/restructuring/text.js');
    const { encode } = await import('../../source/index.js');

    const inputs = await Inputs.open(args.paths, args, [args.output]);
    inputs.refuseNamed(
      'export',
      'This is a Pacbase export, and restructure reads COBOL. "repac generate" writes the COBOL of an export.',
    );
    if (inputs.cobol.length === 0) {
      if (inputs.reportTrouble(terminal)) return EXIT.trouble;
      throw new CommandError(inputs.nothingFound('No COBOL program', args.paths));
    }
    const options = { copybooks: inputs.copybooks, dialect: args.dialect };
    const progress = await terminal.progress(inputs.cobol.length, 'files');
    const result = await writeOutputs(inputs.paths, async (outputs) => {
      const names = new FileNames();
      const write = (file: string, lines: string[]): void =>
        outputs.write(
          file,
          encode(lines, { encoding: args.outputEncoding, recordLength: args.outputRecordLength, file }),
        );
      const written = (program: RestructuredProgram): RestructuredProgram => {
        write(join(args.output, names.next(program.name, '.cbl')), program.lines);
        return { ...program, lines: [] };
      };
      const programs: RestructuredProgram[] = [];
      let room = ROOM_SIDE_BY_SIDE;
      for (const source of inputs.programs({}, progress)) {
        const program = restructureProgram(source, options);
        if ((room -= program.before.lines) < 0 && programs.length > 0) program.paragraphs = [];
        programs.push(args.copybooks ? program : written(program));
        await breathe();
      }
      const shared = args.copybooks ? new SharedCopybooks(programs, options) : undefined;
      let rank = 0;
      for (const source of shared ? inputs.programs() : []) {
        programs[rank] = written(
          shared?.apply(programs[rank++] as RestructuredProgram, source) as RestructuredProgram,
        );
        await breathe();
      }
      const copybooks = shared?.copybooks ?? [];
      for (const { name, lines } of copybooks) write(join(args.output, 'copy', `${name}.cpy`), lines);
      const whole = { formatVersion: 1, programs, copybooks, summary: summarise(programs) } as const;
      outputs.write(join(args.output, 'report.html'), restructuringHtml(whole));
      outputs.write(join(args.output, 'report.json'), restructuringJson(whole));
      return whole;
    }).finally(progress.stop);

    await terminal.write(args.format === 'json' ? restructuringJson(result) : restructuringText(result));
    terminal.note(`Wrote the programs to ${args.output}, with report.html and report.json.`);
    if (inputs.reportTrouble(terminal)) return EXIT.trouble;
    return result.summary.proved < result.summary.programs ? EXIT.faults : EXIT.clean;
  },
});
