/** The record in which the generator notes the session, the date, the user and so on. */
import { literalText, type CobolProgram } from '../syntax/cobol/index.js';
import { fieldsOf } from './explain/fields.js';

/** Its name and that of the record that cuts it into fields, in French and in English. */
const CONSTANTS_RECORD = /^(?:CONSTANTE?S-PAC(?:BASE)?|PAC(?:BASE)?-CONSTANTE?S)$/;

export const isConstantsRecord = (name: string): boolean => CONSTANTS_RECORD.test(name);

export function constantsRecordsOf(program: CobolProgram): string[] {
  return program.entries.map(({ name }) => name).filter(isConstantsRecord);
}

/** The value of each named field. */
function constantsOf(program: CobolProgram): Map<string, string> {
  const fields = fieldsOf(program).filter(
    ({ record, entry }) => record && entry.picture !== '' && isConstantsRecord(record.entry.name),
  );
  let content = '';
  for (const { entry, offset, length } of fields) {
    const literal = entry.tokens.find(({ type }) => type === 'literal');
    if (literal) content = content.padEnd(offset) + literalText(literal).padEnd(length);
  }
  const named = fields.filter(({ entry }) => entry.name !== 'FILLER');
  return new Map(
    named.map(({ entry, offset, length }) => [entry.name, content.slice(offset, offset + length)]),
  );
}

export interface ChangedConstant {
  name: string;
  expected: string;
  actual: string;
}

export function changedConstants(expected: CobolProgram, actual: CobolProgram): ChangedConstant[] {
  const mine = constantsOf(actual);
  return [...constantsOf(expected)]
    .map(([name, value]) => ({ name, expected: value.trimEnd(), actual: mine.get(name)?.trimEnd() ?? '' }))
    .filter((constant) => constant.expected !== constant.actual);
}
