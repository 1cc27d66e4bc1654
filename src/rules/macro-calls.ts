import { isProgram } from '../design/model/index.js';
import { EXTRACTION_MACRO, USER_SERVICE_MACRO, type ResolvedCall } from '../design/macros/macro-calls.js';
import type { Fault, MergedProgram } from './rule.js';

/** A fault on a -CP line, which belongs to the Dialog when the program inherits the call. */
export function callFault(
  { entity, scope }: MergedProgram,
  call: ResolvedCall,
  subject: string,
  message: string,
): Fault {
  const inherited =
    !isProgram(entity) && call.lines.some((line) => scope.dialogOf(entity)?.macroCalls.includes(line));
  return { entity: inherited ? entity.code.slice(0, 2) : entity.code, subject, at: call.at, message };
}

/** Whether every Macro of a program was merged whole. If not, its structure cannot be judged. */
export function isComplete({ lines }: MergedProgram): boolean {
  return lines.missing.length === 0 && lines.unset.length === 0 && !lines.overflow;
}

export function valueOf(call: ResolvedCall, parameter: string): string {
  return call.values.get(parameter)?.text.trim() ?? '';
}

type Parameter = [name: string, meaning: string, pattern: RegExp, takes: string];

const PROTECTED_PARAMETERS: Readonly<Record<string, Parameter[]>> = {
  [USER_SERVICE_MACRO]: [
    ['1', 'function code', /^\S{2}$/, '2 characters'],
    ['2', 'subfunction code', /^\S{2}$/, '2 characters'],
    ['3', 'level', /^(?!0[0-4]|99)\d\d$/, '2 digits, from 05 to 98'],
    ['4', 'title', /^.{0,32}$/, 'at most 32 characters'],
    ['A', 'service name', /^.{1,27}$/, '1 to 27 characters, on the continuation line'],
  ],
  [EXTRACTION_MACRO]: [
    ['1', 'function code', /^\S{2}$/, '2 characters'],
    ['2', 'Segment', /^\S{4}$/, '4 characters'],
    ['3', 'access type', /^\S{1,2}$/, '1 or 2 characters, as EX, DC, P, RN or CL'],
    ['4', 'method name', /^.{1,10}$/, '1 to 10 characters'],
    ['A', 'title', /^.{0,32}$/, 'at most 32 characters'],
  ],
};

/** What is wrong with the values of a call of a protected Macro. */
export function parameterProblems(call: ResolvedCall): string[] {
  return (PROTECTED_PARAMETERS[call.macro] ?? []).flatMap(([name, meaning, pattern, takes]) => {
    const value = valueOf(call, name);
    const isWholeFunction =
      call.macro === USER_SERVICE_MACRO && name === '2' && !value && valueOf(call, '3') === '05';
    if (pattern.test(value) || isWholeFunction) return [];
    return `$${name}, the ${meaning}, ${value ? `is "${value}"` : 'is missing'} and takes ${takes}`;
  });
}
