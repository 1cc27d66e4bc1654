import { defineCommand } from '../command.js';
import { CommandError, EXIT } from '../errors.js';
import { choiceOption, DECODING_OPTIONS, PATHS, pathOption, SETTINGS_OPTION } from '../options.js';
import { writeOutputs } from '../output.js';

export default defineCommand({
  usage: 'learn <paths..>',
  description: "Learn the layout of your site's export from its COBOL",
  examples: [
    ['learn export.txt cobol -o site.json', 'Find the columns of each record, and say how sure they are'],
    [
      'learn export.txt cobol --layout site.json -o better.json',
      'Keep what you corrected, and learn the rest again',
    ],
  ],
  options: (yargs) =>
    yargs
      .positional('paths', { ...PATHS, describe: 'The export, and COBOL that was generated from it' })
      .options({
        output: {
          ...pathOption('output', 'The layout file to write (default: only say what was learned)'),
          alias: 'o',
        },
        layout: pathOption('layout', 'What you know of the layout; any part of a layout file will do'),
        format: { ...choiceOption('Format of the account', ['text', 'json']), alias: 'f', default: 'text' },
        ...SETTINGS_OPTION,
        ...DECODING_OPTIONS,
      }),

  async run(args, terminal) {
    const { Inputs } = await import('../inputs.js');
    const { readText } = await import('../files.js');
    const { Learner, NO_EXPORT, NO_PROGRAM, STEPS } = await import('../../workflows/learn/learner.js');
    const { parsePartialLayout } = await import('../../syntax/export/layout-file.js');
    const { layoutToJson } = await import('../../syntax/export/layout.js');
    const { learningJson, learningText } = await import('../../report/learning.js');

    const { output, layout: start } = args;
    const layout = start === undefined ? undefined : parsePartialLayout(readText(start), start);
    const inputs = await Inputs.open(
      args.paths,
      { ...args, layout: undefined },
      output === undefined ? [] : [output],
    );
    const learner = new Learner({ layout, settings: inputs.settings });
    const reading = await terminal.progress(inputs.cobol.length, 'files');
    for (const program of inputs.programs({}, reading)) learner.add(program);
    reading.stop();
    const sources = [...inputs.texts()]
      .filter(
        ({ source, named, kind }) =>
          kind !== 'design-json' && (named || kind === 'export' || learner.mayBeExport(source)),
      )
      .map(({ source }) => source);
    for (const { file, notices } of sources)
      inputs.note(notices.map((notice) => ({ ...notice, file, entity: '', subject: '' })));
    if (inputs.reportTrouble(terminal)) return EXIT.trouble;
    if (!learner.hasPrograms) throw new CommandError(NO_PROGRAM);
    if (sources.length === 0) throw new CommandError(NO_EXPORT);

    const progress = await terminal.progress(STEPS, 'steps of learning');
    let learning;
    try {
      learning = learner.learn(sources, () => progress.advance());
    } finally {
      progress.stop();
    }
    const account = args.format === 'json' ? learningJson(learning) : learningText(learning);
    const text = layoutToJson(learning.layout);
    const kept = [
      ...inputs.paths,
      ...sources.map(({ file }) => file),
      ...(start === undefined ? [] : [start]),
    ];
    if (output === '-') {
      terminal.note(account.trimEnd());
      await terminal.write(text);
    } else {
      if (output !== undefined) await writeOutputs(kept, (outputs) => outputs.write(output, text));
      await terminal.write(account);
    }
    return learning.fits ? EXIT.clean : EXIT.faults;
  },
});
