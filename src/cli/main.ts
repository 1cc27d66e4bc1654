import yargs, { type Argv } from 'yargs';
import type { Command } from './command.js';
import audit from './commands/audit.js';
import descriptions from './commands/descriptions.js';
import diff from './commands/diff.js';
import generate from './commands/generate.js';
import impact from './commands/impact.js';
import inspect from './commands/inspect.js';
import layout from './commands/layout.js';
import learn from './commands/learn.js';
import migrate from './commands/migrate.js';
import parse from './commands/parse.js';
import recover from './commands/recover.js';
import restructure from './commands/restructure.js';
import { CommandError, EXIT, messageOf, type ExitCode } from './errors.js';
import { withPathsAfterDashes } from './options.js';
import { ClosedPipe, type Terminal } from './terminal.js';
import { VERSION } from './version.js';

export const COMMANDS: Command[] = [
  audit,
  recover,
  generate,
  migrate,
  restructure,
  diff,
  impact,
  descriptions,
  parse,
  learn,
  inspect,
  layout,
];

const HELP_WIDTH = 100;
/** What the completion script calls repac with. */
const COMPLETION_FLAG = '--get-yargs-completions';

const nameOf = (command: Command): string => command.usage.split(' ')[0] as string;

/** Each on a line of its own, so that it can be copied. */
const examplesOf = ({ examples }: Command): string =>
  ['Examples:', ...examples.map(([args, what]) => `  repac ${args}\n      ${what}`)].join('\n');

/** What can follow `words`, which start with repac's own name. Given nothing, the shell offers file names. */
async function completions(parser: Argv, words: string[]): Promise<readonly string[]> {
  // yargs finds the options of a command only from the arguments of the process.
  const command = COMMANDS.find((known) => words.length > 2 && nameOf(known) === words[1]);
  if (!command) return parser.getCompletion(words);
  const offered = await command.options(yargs()).getCompletion(words.slice(2));
  const wantsOption = words.at(-1)?.startsWith('-');
  return offered.filter((word) => (wantsOption ? /^--[\w-]{2}/.test(word) : !word.startsWith('-')));
}

async function dispatch(argv: string[], terminal: Terminal): Promise<ExitCode> {
  let chosen: (() => Promise<ExitCode>) | undefined;
  const parser = yargs()
    .scriptName('repac')
    .usage(
      '$0 <command> [options]\n\nRecover, regenerate, audit and migrate Pacbase designs and their COBOL.',
    )
    .locale('en')
    .parserConfiguration({ 'parse-positional-numbers': false, 'greedy-arrays': false, 'dot-notation': false })
    .strict()
    .demandCommand(1, 'Give a command.')
    .completion('completion', 'Print a completion script for bash or zsh')
    .version(VERSION)
    .alias('help', 'h')
    .wrap(Math.min(HELP_WIDTH, process.stdout.columns || HELP_WIDTH))
    .showHelpOnFail(false)
    .epilogue('Exit code 0: clean. 1: drift or findings. 2: wrong call, or an input could not be read.');
  for (const command of COMMANDS)
    parser.command(
      command.usage,
      command.description,
      (builder) => command.options(builder).epilogue(examplesOf(command)),
      (args) => {
        const run = { ...terminal, color: (args.color as boolean | undefined) ?? terminal.color };
        chosen = () => command.run(args, run);
      },
    );

  const [first = '', ...rest] = argv;
  if (first === COMPLETION_FLAG) {
    await terminal.write((await completions(parser, rest)).map((word) => `${word}\n`).join(''));
    return EXIT.clean;
  }
  const names = COMMANDS.map(nameOf);
  if (/^[^-]/.test(first) && ![...names, 'completion', 'help'].includes(first))
    throw new CommandError(`"${first}" is no command. The commands are ${names.join(', ')}.`);

  const text = await new Promise<string>((resolve, reject) => {
    void parser.parse(withPathsAfterDashes(argv), {}, (error, _args, output) => {
      if (!error) return resolve(output);
      reject(
        new CommandError(`${error.message}\nSee "repac ${names.includes(first) ? `${first} ` : ''}--help".`),
      );
    });
  });
  if (chosen) return chosen();
  await terminal.write(`${text}\n`);
  return EXIT.clean;
}

/** Runs one command line. It throws only ClosedPipe. */
export async function main(argv: string[], terminal: Terminal): Promise<ExitCode> {
  try {
    return await dispatch(argv, terminal);
  } catch (error) {
    if (error instanceof ClosedPipe) throw error;
    terminal.error(messageOf(error));
    return EXIT.trouble;
  }
}
