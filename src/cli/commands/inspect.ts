import type { Layout } from '../../syntax/export/layout.js';
import { defineCommand } from '../command.js';
import { CommandError, EXIT, type ExitCode } from '../errors.js';
import { choiceOption, PATHS, READING_OPTIONS } from '../options.js';

/** How much text is gathered for one write. */
const CHUNK = 65_536;

export default defineCommand({
  usage: 'inspect <paths..>',
  description: 'Show the records of an export cut into fields',
  examples: [
    ['inspect export.txt', 'Show each record under a ruler, then how well each line code fits'],
    ['inspect export.txt --layout site.json --problems', 'Show only the records that do not fit your layout'],
    ['inspect export.txt --code P --code 7', 'Show only the -P and -W lines'],
  ],
  options: (yargs) =>
    yargs.positional('paths', PATHS).options({
      ...READING_OPTIONS,
      code: {
        type: 'string',
        requiresArg: true,
        describe: 'Show only the records of this line code',
        coerce: (codes: string | string[]) => [codes].flat().map((code) => code.toUpperCase()),
      },
      problems: { type: 'boolean', describe: 'Show only the records that do not fit' },
      summary: { type: 'boolean', describe: 'Show no record, only how well each line code fits' },
      format: { ...choiceOption('Format of the output', ['text', 'json']), alias: 'f', default: 'text' },
    }),
  async run(args, terminal) {
    const { inspectExport } = await import('../../syntax/export/inspect.js');
    const { DEFAULT_LAYOUT } = await import('../../syntax/export/layout.js');
    const { inspectionRenderer } = await import('../../report/inspection.js');
    const { Inputs } = await import('../inputs.js');
    const inputs = await Inputs.open(args.paths, args);
    const layout: Layout = inputs.options.layout ?? DEFAULT_LAYOUT;
    const renderer = inspectionRenderer(args.format);
    let worst: ExitCode = EXIT.clean;
    let shown = 0;
    const complain = (message: string, code: ExitCode = EXIT.trouble): void => {
      terminal.error(message);
      worst = Math.max(worst, code) as ExitCode;
    };

    inputs.refuseNamed('cobol', 'The file is a COBOL program, and inspect shows the records of an export.');
    inputs.refuseNamed('copybook', 'The file is a copybook, and inspect shows the records of an export.');
    for (const { source, named, kind } of inputs.texts()) {
      if (named && kind === 'design-json')
        complain(`${source.file}: The file is a JSON design, which has no records.`);
      // A text that the user names is shown whatever it looks like: finding its layout is what inspect is for.
      if (kind !== 'export' && !(named && kind === 'text')) continue;
      const { fit, records } = inspectExport(source, layout);
      let text = renderer.startFile(source, shown++);
      for (const record of args.summary ? [] : records) {
        if ((args.problems && !record.problem) || (args.code && !args.code.includes(record.code.trim())))
          continue;
        text += renderer.record(record);
        if (text.length < CHUNK) continue;
        await terminal.write(text);
        text = '';
      }
      await terminal.write(text + renderer.endFile(fit.codes));
      const misfit = fit.misfit();
      if (misfit) complain(`${source.file}: ${misfit.reason}`);
      else if (fit.fitting < fit.total) worst = Math.max(worst, EXIT.faults) as ExitCode;
      for (const { line, severity, message } of source.notices)
        complain(`${source.file}:${line}: ${message}`, severity === 'error' ? EXIT.trouble : EXIT.faults);
    }
    if (inputs.reportTrouble(terminal)) worst = EXIT.trouble;
    if (shown > 0) await terminal.write(renderer.end());
    else if (worst === EXIT.clean)
      throw new CommandError('There is no export among these files. Name a file to inspect it anyway.');
    return worst;
  },
});
