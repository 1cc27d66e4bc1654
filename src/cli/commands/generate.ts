import { join } from 'node:path';
import type { Finding } from '../../design/model/index.js';
import { defineCommand } from '../command.js';
import { CommandError, EXIT } from '../errors.js';
import {
  COPY_OPTION,
  FINDINGS_BAR_OPTION,
  GENERATION_OPTIONS,
  PATHS,
  pathOption,
  READING_OPTIONS,
  SETTINGS_OPTION,
  WRITING_OPTIONS,
} from '../options.js';
import { breathe, FileNames, writeOutputs } from '../output.js';

export default defineCommand({
  usage: 'generate <paths..>',
  description: 'Write the COBOL of each Program, Screen and Server of an export',
  examples: [
    ['generate design.txt -o cobol', 'Write cobol/<external name>.cbl'],
    ['generate design.txt -o cobol --target pacbase', 'Run legacy services, as Pacbase did'],
    ['generate design.txt -o cobol --profile layout=formatted', "Override the design's profile"],
    ['generate design.txt -o cobol --output-encoding ibm-297', 'Write EBCDIC records of 80 bytes'],
  ],
  options: (yargs) =>
    yargs.positional('paths', { ...PATHS, describe: 'Exports, or folders that hold them' }).options({
      output: { ...pathOption('output', 'The folder to write to'), alias: 'o', demandOption: true },
      ...GENERATION_OPTIONS,
      ...FINDINGS_BAR_OPTION,
      ...SETTINGS_OPTION,
      ...COPY_OPTION,
      ...READING_OPTIONS,
      ...WRITING_OPTIONS,
    }),

  async run(args, terminal) {
    const { Inputs } = await import('../inputs.js');
    const { noteFindings, reaches } = await import('../reports.js');
    const { generateSource, generationFindings } = await import('../../workflows/audit/generation.js');
    const { Repository } = await import('../../design/model/index.js');
    const { applySettings } = await import('../../rules/index.js');
    const { encode } = await import('../../source/index.js');

    const inputs = await Inputs.open(args.paths, args);
    inputs.refuseNamed(
      'cobol',
      'This is COBOL, and generate reads exports. "repac recover" makes one from COBOL.',
    );
    const repository = new Repository(inputs.design);
    const trouble = inputs.reportTrouble(terminal);
    if (!inputs.hasExport) {
      if (trouble) return EXIT.trouble;
      throw new CommandError(inputs.nothingFound('No export', args.paths));
    }
    const { settings } = inputs;
    const options = {
      settings,
      copybooks: inputs.copybooks,
      profile: { ...args.profile, ...(args.target && { target: args.target }) },
    };
    const ofGenerator: Finding[] = [];
    const entities = repository.generables();
    const incomplete: string[] = [];
    const names = new FileNames();

    const progress = await terminal.progress(entities.length, 'programs');
    await writeOutputs(inputs.paths, async (outputs) => {
      for (const entity of entities) {
        const { name, lines, complete, findings } = generateSource(entity, repository, options);
        const file = join(args.output, names.next(name, '.cbl')) + (complete ? '' : '.incomplete');
        outputs.write(
          file,
          encode(lines, { encoding: args.outputEncoding, recordLength: args.outputRecordLength, file }),
        );
        ofGenerator.push(...findings);
        if (!complete)
          incomplete.push(`${name} could not be generated whole. What there is of it is in ${file}.`);
        progress.advance();
        await breathe();
      }
    }).finally(progress.stop);

    const findings = [
      ...applySettings(inputs.findings, settings),
      ...generationFindings(repository, settings, ofGenerator),
    ];
    noteFindings(findings, args.failOn, terminal);
    for (const message of incomplete) terminal.error(message);
    const count = entities.length - incomplete.length;
    terminal.note(`Wrote ${count} ${count === 1 ? 'program' : 'programs'} to ${args.output}.`);
    if (trouble) return EXIT.trouble;
    const failed = args.failOn !== 'never' && (incomplete.length > 0 || reaches(findings, args.failOn));
    return failed ? EXIT.faults : EXIT.clean;
  },
});
