import { tokenize } from '../../../syntax/cobol/index.js';
import { create } from '../../../design/model/index.js';
import type { Line } from '../own-lines.js';

const REMOVAL_NOTE = ' REMOVED IN PRODUCTION';

export function isRemark(line: Line): boolean {
  if ('operator' in line) return line.operator === '*' && !line.type;
  return 'type' in line ? line.type === '*' : line.text.startsWith('*');
}

/** A text without its spacing and letter case. One that holds a literal is left to the tokenizer. */
function plain(text: string): string {
  if (!text.includes("'") && !text.includes('"'))
    return text.toUpperCase().split(' ').filter(Boolean).join(' ');
  return tokenize([{ text: `     ${text}` }])
    .map(({ value }) => value)
    .join(' ');
}

/** What a line says, without its key and its title. */
export function meaningOf(line: Line): string {
  const fields =
    'operator' in line
      ? [line.operator, line.operator === 'N' ? '' : line.operands, line.level, line.type, line.condition]
      : 'type' in line
        ? [line.type, `${line.level.padEnd(17)}${line.description}`, line.tableSize]
        : [line.text];
  return fields.map(plain).join('\n');
}

/** The fields that place a line. */
export function placeOf(line: Line): Partial<Line> {
  if ('operator' in line) return { number: line.number, part: line.part };
  if ('type' in line) return { placement: line.placement, number: line.number, part: line.part };
  return { section: line.section, paragraph: line.paragraph, number: line.number };
}

/** The own line that switches off a line of a Macro or of the Dialog. */
export function silencer(line: Line): Line {
  if ('type' in line && !('operator' in line))
    return create.workLine(line.at, { ...placeOf(line), type: '*', description: REMOVAL_NOTE });
  if (!('operator' in line))
    return create.beginningLine(line.at, { ...placeOf(line), text: `*${REMOVAL_NOTE}` });
  // A comment would part the operands that follow from their operator.
  const remark = line.operator === '' ? {} : { operator: '*', operands: REMOVAL_NOTE };
  return create.procedureLine(line.at, {
    function: line.function,
    subfunction: line.subfunction,
    ...placeOf(line),
    ...remark,
  });
}

export function isSilencer(line: Line): boolean {
  if (!('operator' in line)) return ('type' in line ? line.description : line.text).endsWith(REMOVAL_NOTE);
  return (
    line.operands === REMOVAL_NOTE ||
    line.operator + line.operands + line.level + line.type + line.condition === ''
  );
}
