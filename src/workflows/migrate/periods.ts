import { create, type ProcedureLine } from '../../design/model/index.js';
import { keysBetween } from '../../recover/numbers.js';
import type { Owned } from '../../design/macros/macros.js';
import { CONNECTIVES, isInline } from '../../design/code/structure.js';
import type { Patch } from './own-lines.js';

const UNCONDITIONAL = { level: '', type: '', condition: '' };

/**
 * Rewrites a level-99 line before which Pacbase drops the period, so that RPP writes none either. Its condition
 * becomes plain COBOL, which ends no sentence. `block` holds the -P lines in force of its subfunction.
 */
export function withoutPeriod(line: ProcedureLine, block: readonly Owned<ProcedureLine>[]): Patch {
  const after = block.slice(block.findIndex((other) => other === line) + 1);
  const end = after.findIndex((other) => isInline(other) || ['IT', 'EL', 'BL'].includes(other.type));
  const conditions = after.slice(0, end < 0 ? undefined : end).filter(({ condition }) => condition);
  if (line.type !== 'IT') return { kind: 'procedure', put: [{ ...line, ...UNCONDITIONAL }], remove: [] };

  const cobol = (operands: string): ProcedureLine =>
    create.procedureLine(line.at, {
      function: line.function,
      subfunction: line.subfunction,
      operator: 'COB',
      operands,
    });
  const written = [
    cobol(`IF ${line.condition}`),
    ...conditions.map(({ type, condition }) => cobol(`${CONNECTIVES[type] ?? ''} ${condition}`.trim())),
    ...(line.operator || line.operands ? [{ ...line, ...UNCONDITIONAL }] : []),
  ];
  const own = { number: line.number, part: line.part };
  const keys = [own, ...keysBetween(own, after[0]?.number, written.length - 1)];
  return {
    kind: 'procedure',
    put: [
      ...written.map((each, index) => ({ ...each, ...keys[index] })),
      ...conditions.map((each) => ({ ...each, ...UNCONDITIONAL })),
    ],
    remove: [],
  };
}
