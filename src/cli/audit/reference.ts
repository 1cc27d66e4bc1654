/** The folder of `--reference`. Only its index is kept: a program is read again when its turn comes. */
import { programsOf, readCobol, type ReadOptions } from '../../workflows/audit/inputs.js';
import { referenceName, type Reference } from '../../workflows/audit/reference.js';
import { InputError } from '../../source/error.js';
import { digestOf } from '../digest.js';
import { CommandError } from '../errors.js';
import { readBytes } from '../files.js';
import type { InputArguments } from '../inputs.js';
import type { Terminal } from '../terminal.js';

interface ReferenceFile {
  file: string;
  /** Of a file that cannot be read by its name. */
  bytes?: Uint8Array | undefined;
}

/** Plain data, which a worker thread can be given. */
export interface ReferenceIndex {
  options: ReadOptions;
  byName: Map<string, ReferenceFile[]>;
  /** Of all the programs. */
  digest: string;
  /** The files that no output may replace. */
  paths: string[];
}

/** Throws a CommandError unless all of it can be read: a program that it lacks would be judged by a weaker test. */
export async function openReference(
  path: string,
  { encoding, recordLength, likelyPages }: InputArguments,
  terminal: Terminal,
): Promise<ReferenceIndex> {
  const { Inputs } = await import('../inputs.js');
  const inputs = await Inputs.open([path], { encoding, recordLength, likelyPages });
  const files = new Map(inputs.cobol.map((entry) => [entry.file, entry]));
  const byName = new Map<string, ReferenceFile[]>();
  const digests: string[] = [];
  for (const program of inputs.programs()) {
    const { file, lines } = program;
    const name = referenceName(program);
    const known = byName.get(name) ?? [];
    if (!known.some((each) => each.file === file))
      byName.set(name, [...known, { file, bytes: files.get(file)?.bytes }]);
    digests.push(
      digestOf(
        file,
        lines.map(({ number, sequence, text, tag }) => `${number} ${sequence}${text}\0${tag}`).join('\n'),
      ),
    );
  }
  for (const { file, line, rule, severity, message } of inputs.findings)
    if (rule === 'ambiguous-encoding' && severity !== 'info') terminal.note(`${file}:${line}: ${message}`);
  if (inputs.reportTrouble(terminal))
    throw new CommandError(`${path}: The reference could not be read whole.`);
  if (byName.size === 0) throw new CommandError(`${path}: There is no COBOL program here for --reference.`);
  return { options: inputs.options, byName, digest: digestOf(digests.join()), paths: inputs.paths };
}

export function referenceFrom({ options, byName }: ReferenceIndex): Reference {
  return (name) =>
    (byName.get(name) ?? []).flatMap(({ file, bytes }) => {
      const reading = readCobol(file, () => bytes ?? readBytes(file), true, options);
      const programs = [...programsOf([reading])].filter((program) => referenceName(program) === name);
      if (programs.length === 0)
        throw new InputError(file, 0, reading.input.reason ?? 'It changed during the audit.');
      return programs;
    });
}
