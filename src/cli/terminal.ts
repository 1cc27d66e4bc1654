import { constants } from 'node:os';
import { printable } from '../report/escape.js';
import { CommandError, systemCause } from './errors.js';

export interface Progress {
  advance(): void;
  stop(): void;
}

/** Standard output and standard error. Tests give their own. */
export interface Terminal {
  /** Whether standard output takes colours. */
  color: boolean;
  /** Writes results. Await it, so that a slow reader holds the run back and a closed pipe ends it. */
  write(text: string | Uint8Array): Promise<void>;
  /** Writes lines to standard error, with control characters spelled out. */
  note(text: string): void;
  /** The same, with `repac: ` before each line. */
  error(message: string): void;
  progress(total: number, unit: string): Promise<Progress>;
}

/** The reader of standard output has left, as `head` does. */
export class ClosedPipe extends Error {
  /** The run did not end, so no verdict is given: this is what a shell shows for any tool in that place. */
  readonly exitCode = 128 + (constants.signals.SIGPIPE ?? 13);
}

/** A run that ends sooner shows no bar. */
const PROGRESS_DELAY = 500;

export function wantsColor(isTerminal: boolean, env: NodeJS.ProcessEnv): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return isTerminal && env.TERM !== 'dumb';
}

/** Text for a screen: its colours, line ends and tabs stay, and every other control character is spelled out. */
export function forScreen(data: string | Uint8Array): string {
  // Bytes are a design or a program, in which even a colour comes from the input.
  // eslint-disable-next-line no-control-regex
  const kept = typeof data === 'string' ? /(\x1b\[[\d;]*m|\r?\n|\t)/ : /(\n)/;
  const parts = (typeof data === 'string' ? data : Buffer.from(data).toString()).split(kept);
  return parts.map((part, index) => (index % 2 === 0 ? printable(part) : part)).join('');
}

export function processTerminal(): Terminal {
  const { stdout, stderr, env } = process;
  // A failed write is reported to its callback.
  stdout.on('error', () => {});
  stderr.on('error', () => {});
  /** Takes the bar off the screen, so that other text does not run into it. */
  let hideBar = (): void => {};

  const note = (text: string, prefix = ''): void => {
    hideBar();
    stderr.write(text.split('\n').reduce((all, line) => `${all}${prefix}${printable(line)}\n`, ''));
  };

  async function progress(total: number, unit: string): Promise<Progress> {
    if (!stderr.isTTY || env.TERM === 'dumb') return { advance() {}, stop() {} };
    const { SingleBar } = (await import('cli-progress')).default;
    const format = `{bar} {value}/{total} ${unit}`;
    // Line wrapping and the cursor are left alone, so that an interrupted run has nothing to restore.
    const bar = new SingleBar({ format, stream: stderr, clearOnComplete: true, linewrap: true });
    let done = 0;
    let shown = false;
    let next = performance.now() + PROGRESS_DELAY;
    hideBar = () => {
      if (shown) bar.stop();
      shown = false;
    };
    return {
      advance() {
        done++;
        if (shown) bar.update(done);
        else if (performance.now() >= next) {
          bar.start(total, done);
          shown = true;
          next = performance.now() + 100;
        }
      },
      stop: hideBar,
    };
  }

  return {
    color: wantsColor(stdout.isTTY, env),
    write: (text) =>
      new Promise((resolve, reject) => {
        if (text.length === 0) return resolve();
        if (stdout.isTTY) hideBar();
        stdout.write(stdout.isTTY ? forScreen(text) : text, (error?: NodeJS.ErrnoException | null) => {
          if (!error) resolve();
          else if (error.code === 'EPIPE') reject(new ClosedPipe());
          else reject(new CommandError(`Standard output cannot be written: ${systemCause(error)}.`));
        });
      }),
    note: (text) => note(text),
    error: (message) => note(message, 'repac: '),
    progress,
  };
}
