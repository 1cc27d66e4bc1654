import { parseProgram, type CobolProgram } from '../syntax/cobol/index.js';
import { recoverBatch } from './batch/index.js';
import { RecoveryContext } from './context.js';
import { identify } from './identity.js';
import { isMonitor, recoverMonitor } from './monitor/index.js';
import { isScreen, recoverScreen } from './screen/index.js';
import { isServer, recoverServer } from './server/index.js';
import { noteTraces } from './traces.js';
import type { RecoverOptions, Recovery } from './types.js';
import { ITERATION_END } from '../generate/names/index.js';
import { range } from './text.js';

/** A design holds the program's own text, so its tree must be that text's: no member copied in, and nothing replaced. */
function asWritten(program: CobolProgram): CobolProgram {
  const { file, lines, directives, includes } = program;
  const replacing = new Set(
    directives.flatMap(({ kind, first, last }) => (kind === 'replace' ? range(first, last) : [])),
  );
  if (replacing.size === 0 && includes.every((include) => include.file === undefined)) return program;
  const plain = lines.map((line, index) => (replacing.has(index) ? { ...line, text: '' } : line));
  return { ...parseProgram(file, plain), lines, directives };
}

/** Rebuilds the design of a program that `identify` takes for Pacbase's. */
export function recoverProgram(parsed: CobolProgram, options: RecoverOptions = {}): Recovery {
  const program = asWritten(parsed);
  const identity = identify(program.lines, options.settings) ?? {
    code: program.programId.slice(0, 6),
    externalName: program.programId,
    library: '',
  };
  const context = new RecoveryContext(program, identity, options);
  noteTraces(context);
  if (context.paragraph(ITERATION_END)) return recoverBatch(context);
  if (isMonitor(context)) return recoverMonitor(context);
  if (isScreen(context)) return recoverScreen(context);
  return isServer(context) ? recoverServer(context) : recoverBatch(context);
}
