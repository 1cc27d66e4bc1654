import { parseMacroValues } from '../../../syntax/export/text/macro-values.js';
import type { Program } from '../../../design/model/index.js';
import type { ResolvedCall } from '../../../design/macros/macro-calls.js';
import { callFault } from '../../macro-calls.js';
import type { Rule } from '../../rule.js';

const VALUES_A_LINE = 10;

interface KeyField {
  label: string;
  written: string;
  width: number;
}

const keyFields = new WeakMap<Program, KeyField[]>();

/** The fields of a Macro that are part of a key and hold a parameter. */
function keyFieldsOf(macro: Program): KeyField[] {
  const fields = (label: string, width: number, texts: string[]): KeyField[] =>
    [...new Set(texts)].filter((text) => text.includes('$')).map((written) => ({ label, written, width }));
  const known = keyFields.get(macro) ?? [
    ...fields(
      'function code',
      2,
      macro.procedure.map((line) => line.function),
    ),
    ...fields(
      'subfunction code',
      2,
      macro.procedure.map((line) => line.subfunction),
    ),
    ...fields(
      'line number',
      3,
      [...macro.procedure, ...macro.work].map((line) => line.number),
    ),
    ...fields(
      '-W placement',
      2,
      macro.work.map((line) => line.placement),
    ),
    ...fields(
      'Data Structure code',
      2,
      macro.dataStructures.map((line) => line.code),
    ),
  ];
  keyFields.set(macro, known);
  return known;
}

function problemOf(call: ResolvedCall, macro: Program): string | undefined {
  if (!/^\d*$/.test(call.number)) return `has the line number ${call.number}. Use two digits`;
  if (
    call.lines.some(({ values, separator }) =>
      parseMacroValues(values, separator)
        .slice(VALUES_A_LINE)
        .some(({ text }) => text),
    )
  ) {
    return `has more than ${VALUES_A_LINE} values on one line. Put those of $A to $J on a continuation line`;
  }
  for (const { label, written, width } of keyFieldsOf(macro)) {
    const value = written.replace(
      /\$([0-9A-J])/g,
      (parameter, name: string) => call.values.get(name)?.text ?? parameter,
    );
    if (value.length === width || (value.trim() === '' && label === 'subfunction code')) continue;
    return `makes "${value}" of the ${label} ${written}, which takes ${width} characters. Correct the value`;
  }
  return undefined;
}

export default {
  name: 'invalid-macro-parameter',
  severity: 'error',
  summary:
    'A Macro call has a value of the wrong length for the code that it fills, more than 10 values on a line, or a line number that is not numeric.',
  *checkProgram(program) {
    for (const call of program.lines.calls) {
      const macro = program.scope.find('programs', call.macro);
      const problem = macro && problemOf(call, macro);
      if (problem) yield callFault(program, call, call.macro, `This call of ${call.macro} ${problem}.`);
    }
  },
} satisfies Rule;
