import type { DesignLine, ProcedureLine, WorkLine } from '../design/model/index.js';
import { isProtectedMacro } from '../design/macros/macro-calls.js';
import type { Owned } from '../design/macros/macros.js';
import { emitter, originOf, type Emit } from './emit.js';
import type { Generation, Role } from './types.js';

/**
 * For what a -P, -W or -B line yields. Pacbase tags it with the line's key, whoever wrote it. RPP tags a Macro's
 * lines with the Macro's name and leaves the others blank. A protected Macro always signs its lines.
 */
export function userEmitter(generation: Generation, line: Owned<DesignLine>, role: Role, key: string): Emit {
  const origin = originOf(generation, line);
  if (line.call && isProtectedMacro(line.call.macro)) return emitter('service', origin, line.call.macro);
  const tag = generation.profile.tags === 'rpp' ? (line.call?.macro ?? '') : key;
  return emitter(line.call ? 'macro' : role, origin, tag);
}

export function procedureEmitter(generation: Generation, line: Owned<ProcedureLine>): Emit {
  return userEmitter(generation, line, 'specific', `P${line.number || '000'}`);
}

export function workEmitter(generation: Generation, line: Owned<WorkLine>, prefix: string): Emit {
  return userEmitter(
    generation,
    line,
    'work',
    `${prefix}${line.placement.padEnd(2)}${line.number}`.trimEnd(),
  );
}
