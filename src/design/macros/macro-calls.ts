import { parseMacroValues, type MacroValue } from '../../syntax/export/text/macro-values.js';
import {
  groupBy,
  isProgram,
  sortedBy,
  type Generable,
  type MacroCall,
  type Position,
  type Scope,
} from '../model/index.js';

/** The characters that follow `$`, in the order of the values. */
const PARAMETER_NAMES = '1234567890ABCDEFGHIJ';

export const USER_SERVICE_MACRO = '££USER';
export const EXTRACTION_MACRO = '££80EX';

export function isProtectedMacro(code: string): boolean {
  return code === USER_SERVICE_MACRO || code === EXTRACTION_MACRO;
}

/** A -CP line with its continuation. */
export interface ResolvedCall {
  macro: string;
  number: string;
  at: Position;
  lines: MacroCall[];
  /** By parameter name: `1`…`9`, `0`, `A`…`J`. A parameter with no value is absent. */
  values: Map<string, MacroValue>;
}

/** The Macro calls in force, sorted by Macro and number: those of the Dialog, and the entity's own, which win. */
export function macroCallsOf(entity: Generable, scope: Scope): ResolvedCall[] {
  const key = (line: MacroCall): string => line.macro.padEnd(6) + line.number.padStart(2, '0');
  const inherited = isProgram(entity) ? [] : (scope.dialogOf(entity)?.macroCalls ?? []);
  const calls = new Map([...groupBy(inherited, key), ...groupBy(entity.macroCalls, key)]);
  return sortedBy([...calls], ([name]) => name).map(([, lines]) => {
    const values = new Map<string, MacroValue>();
    for (const line of lines) {
      const names = line.continuation ? PARAMETER_NAMES.slice(10) : PARAMETER_NAMES.slice(0, 10);
      parseMacroValues(line.values, line.separator)
        .slice(0, 10)
        .forEach((value, index) => values.set(names.charAt(index), value));
    }
    const first = lines.find((line) => !line.continuation) ?? lines[0];
    return { macro: first.macro, number: first.number, at: first.at, lines, values };
  });
}
