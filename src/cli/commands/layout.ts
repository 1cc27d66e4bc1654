import { defineCommand } from '../command.js';
import { EXIT } from '../errors.js';
import { pathOption } from '../options.js';
import { writeOutputs } from '../output.js';

export default defineCommand({
  usage: 'layout',
  description: 'Print the default export layout, to start your own from',
  examples: [
    ['layout -o site.json', 'Write the default layout, to edit it'],
    ['layout --layout site.json', 'Check a layout, and print it merged with what it extends'],
  ],
  options: (yargs) =>
    yargs.options({
      layout: pathOption('layout', 'Check and print this layout instead'),
      output: { ...pathOption('output', 'Write to this file'), alias: 'o' },
    }),
  async run(args, terminal) {
    const { DEFAULT_LAYOUT, layoutToJson } = await import('../../syntax/export/layout.js');
    const { readOptionsOf } = await import('../inputs.js');
    const text = layoutToJson((await readOptionsOf(args)).layout ?? DEFAULT_LAYOUT);
    const { layout, output } = args;
    if (output === undefined) await terminal.write(text);
    else
      await writeOutputs(layout === undefined ? [] : [layout], async (outputs) =>
        outputs.write(output, text),
      );
    return EXIT.clean;
  },
});
