/** The formatted layout can join a statement's continuation lines, under the tag of the first. This parts them again. */
import { OPERAND_WIDTH, formatProcedure, writeVerb } from '../../generate/parts.js';
import { parseOperands } from '../../syntax/export/text/operands.js';
import { VERB_OPERATORS } from '../../design/code/operators.js';
import { blockCode } from '../../design/code/structure.js';
import {
  compareEbcdic,
  create,
  type CodeEntity,
  type ProcedureLine,
  type Profile,
} from '../../design/model/index.js';
import { keysBetween } from '../numbers.js';

const ORIGIN = { entity: '', file: '', line: 0 };

/** Operand fields that fit a -P line, cut between operands. */
function fieldsOf(operands: string): string[] {
  const fields: string[] = [];
  let [start, end] = [0, 0];
  for (const operand of parseOperands([operands]) ?? []) {
    if (operand.end - start > OPERAND_WIDTH && end > start) {
      fields.push(operands.slice(start, end));
      start = operands.length - operands.slice(end).trimStart().length;
    }
    end = operand.end;
  }
  return [...fields, operands.slice(start)];
}

function laidOut(operator: string, fields: readonly string[]): string {
  const lines = (writeVerb(operator, fields) ?? []).map((text) => ({
    text,
    tag: '',
    role: 'specific' as const,
    origin: ORIGIN,
  }));
  return formatProcedure(lines)
    .map(({ text }) => text)
    .join('\n');
}

function split(line: ProcedureLine, next: ProcedureLine | undefined): ProcedureLine[] {
  const { at, operator, operands } = line;
  const [first = '', ...rest] =
    operator in VERB_OPERATORS && operands.length > OPERAND_WIDTH ? fieldsOf(operands) : [];
  const following = next && blockCode(next) === blockCode(line) ? next.number : undefined;
  const crowded = following !== undefined && compareEbcdic(following, line.number) <= 0;
  if (rest.length === 0 || crowded || laidOut(operator, [first, ...rest]) !== laidOut(operator, [operands]))
    return [line];
  const place = { function: line.function, subfunction: line.subfunction };
  const keys = keysBetween(
    line,
    following ?? String(Math.min(999, Number(line.number) + 100 || 100)).padStart(3, '0'),
    rest.length,
  );
  return [
    { ...line, operands: first },
    ...rest.map((field, rank) => create.procedureLine(at, { ...place, ...keys[rank], operands: field })),
  ];
}

/** Changes nothing in a program that shows a continuation line with a tag of its own: its generator joined none. */
export function splitJoinedStatements(entity: CodeEntity, profile: Profile): void {
  const { procedure } = entity;
  if (
    profile.layout !== 'formatted' ||
    procedure.some(({ operator, operands }) => operator === '' && operands !== '')
  )
    return;
  entity.procedure = procedure.flatMap((line, rank) => split(line, procedure[rank + 1]));
  if (entity.procedure.length > procedure.length) profile.continuations = 'joined';
}
