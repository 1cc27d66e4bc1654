import {
  AREA_A,
  AREA_B,
  OPERANDS,
  OPERAND_WIDTH,
  WIDTH,
  writeCobol,
  writeExec,
  writeVerb,
} from '../../generate/parts.js';
import { openQuote } from '../../syntax/cobol/index.js';
import { parseOperands } from '../../syntax/export/text/operands.js';
import { groupBy } from '../../design/model/index.js';
import { EXEC_OPERATORS, VERB_OPERATORS } from '../../design/code/operators.js';
import { squeeze } from '../text.js';
import { endLabel } from '../../generate/names/index.js';

/** An operator, and the operand field of each of its lines. */
export interface Spelling {
  operator: string;
  fields: string[];
}

const END_EXEC = 'END-EXEC';
const FLUSH = WIDTH - OPERAND_WIDTH;

/** By first word, the longest verb first. */
const BY_VERB = groupBy(
  Object.entries(VERB_OPERATORS).sort(([, a], [, b]) => b.verb.length - a.verb.length),
  ([, { verb }]) => verb.split(' ')[0],
);

/** The field that starts at an offset, or that is set against column 72 because its literal goes on. */
function fieldAt(text: string, offset: number): string {
  return text.slice(openQuote(text) && text.slice(offset, FLUSH).trim() === '' ? FLUSH : offset);
}

function sameLines(written: readonly string[] | undefined, texts: readonly string[]): boolean {
  return written?.length === texts.length && written.every((text, index) => text.trimEnd() === texts[index]);
}

/** The fields without the word that the operator adds after its first operand. */
function unlinked(fields: string[], operator: string, link: string): string[] {
  const [first] = parseOperands(fields) ?? [];
  if (!first) return fields;
  const rest = fields[first.line]?.slice(first.end) ?? '';
  const added = [...(operator === 'P' ? [` ${link} ${endLabel(first.text)}`] : []), ` ${link}`].find(
    (words) => `${rest} `.startsWith(`${words} `),
  );
  return added
    ? fields.with(first.line, (fields[first.line]?.slice(0, first.end) ?? '') + rest.slice(added.length))
    : fields;
}

/** Puts a formatted line's verb and operands back in their native columns. */
export function nativeVerbLine(squeezed: string): string {
  const verb = BY_VERB.get(squeezed.split(' ')[0] ?? '')
    ?.map(([, operator]) => operator.verb)
    .find((words) => `${squeezed} `.startsWith(`${squeeze([` ${words}`])} `));
  const rest = verb ? squeezed.slice(squeeze([` ${verb}`]).length + 1) : squeezed;
  return (verb ? `     ${verb} `.padEnd(OPERANDS) + rest : `     ${rest}`).trimEnd();
}

/** The verb operator that gives exactly these lines, if there is one. */
export function spellVerb(word: string, texts: readonly string[]): Spelling | undefined {
  for (const [operator, { verb, link }] of BY_VERB.get(word) ?? []) {
    if (!texts[0]?.startsWith(verb, AREA_B)) continue;
    const written = texts.map((text, index) =>
      fieldAt(
        text,
        index === 0 ? Math.max(OPERANDS, AREA_B + verb.length + 1) : text.startsWith('-') ? OPERANDS : AREA_B,
      ),
    );
    const fields = link ? unlinked(written, operator, link) : written;
    if (fields.slice(1).every(Boolean) && sameLines(writeVerb(operator, fields), texts))
      return { operator, fields };
  }
  return undefined;
}

export function spellExec(texts: readonly string[]): Spelling | undefined {
  const operator = Object.keys(EXEC_OPERATORS).find((name) =>
    texts[0]?.startsWith(`     EXEC ${EXEC_OPERATORS[name]?.language}`),
  );
  if (!operator) return undefined;
  const fields = texts.map((text) =>
    fieldAt(text.endsWith(END_EXEC) ? text.slice(0, -END_EXEC.length).trimEnd() : text, OPERANDS),
  );
  if (fields.length > 1 && fields.at(-1) === '') fields.pop();
  return fields.slice(1).every(Boolean) &&
    sameLines(writeExec(operator, fields).join('\n').split('\n'), texts)
    ? { operator, fields }
    : undefined;
}

/** A line as written: COB when that gives it back, else COA. */
export function spellCobol(text: string): Spelling {
  const field = fieldAt(text, AREA_B);
  const fits = writeCobol('COB', field, text.startsWith('-')) === text;
  return fits ? { operator: 'COB', fields: [field] } : { operator: 'COA', fields: [text.slice(AREA_A)] };
}
