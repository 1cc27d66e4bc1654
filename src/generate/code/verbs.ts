import { parseOperands } from '../../syntax/export/text/operands.js';
import { openQuote } from '../../syntax/parser/quotes.js';
import { EXEC_OPERATORS, VERB_OPERATORS } from '../../design/code/operators.js';
import { endLabel } from '../names/index.js';

/** The width of a -P line's operand field. */
export const OPERAND_WIDTH = 32;

/** Offsets in columns 7-72. */
export const AREA_A = 1;
export const AREA_B = 5;
export const OPERANDS = 17;
const END_EXEC = 55;
const LINE_END = 66;

/** A field whose literal is still open is set against column 72, so that the literal gains no blanks. */
function place(start: string, offset: number, field: string, continued: boolean): string {
  const indicator = continued ? '-' : ' ';
  const flush = offset !== AREA_A && field.length <= OPERAND_WIDTH && openQuote(field) !== '';
  const head = indicator + (start && ' '.repeat(AREA_B - 1) + start);
  return (field && start ? `${head} ` : head).padEnd(flush ? LINE_END - OPERAND_WIDTH : offset) + field;
}

function linked(operator: string, link: string, fields: readonly string[]): string[] | undefined {
  const operands = parseOperands(fields);
  const first = operands?.[0];
  if (!operands || !first) return undefined;
  // A PERFORM runs through the -FN label, unless a second label follows.
  const second = operands[1]?.text ?? '';
  const ends =
    operator === 'P' &&
    (!second || /^(?:UNTIL|VARYING|WITH|TEST)$/.test(second) || operands[2]?.text === 'TIMES');
  if (second === link || (operator === 'P' && second === 'THROUGH')) return [...fields];
  const words = ends ? ` ${link} ${endLabel(first.text)}` : ` ${link}`;
  return fields.map((field, index) =>
    index === first.line ? field.slice(0, first.end) + words + field.slice(first.end) : field,
  );
}

/** One COBOL line for each operand field; undefined when the operands cannot be read. */
export function writeVerb(operator: string, fields: readonly string[]): string[] | undefined {
  const { verb = '', link } = VERB_OPERATORS[operator] ?? {};
  const texts = link ? linked(operator, link, fields) : fields;
  return texts?.map((text, index) => {
    const continued = index > 0 && openQuote(fields[index - 1] ?? '') !== '';
    return index === 0
      ? place(verb, OPERANDS, text, false)
      : place('', continued ? OPERANDS : AREA_B, text, continued);
  });
}

/** COB and COA: the text as written, in area B or area A. */
export function writeCobol(operator: string, field: string, continued: boolean): string {
  return place('', operator === 'COA' ? AREA_A : AREA_B, field, continued);
}

export function writeExec(operator: string, fields: readonly string[]): string[] {
  const { language = '', words = '' } = EXEC_OPERATORS[operator] ?? {};
  return fields.map((field, index) => {
    const continued = index > 0 && openQuote(fields[index - 1] ?? '') !== '';
    const text =
      index === 0
        ? place(`EXEC ${language}`, OPERANDS, words ? `${words} ${field}` : field, false)
        : place('', OPERANDS, field, continued);
    if (index < fields.length - 1) return text;
    return text.trimEnd().length < END_EXEC
      ? `${text.trimEnd().padEnd(END_EXEC)}END-EXEC`
      : `${text}\n${' '.repeat(END_EXEC)}END-EXEC`;
  });
}
