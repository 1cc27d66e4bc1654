/** The equivalence check. docs/reference/equivalence.md says what it proves and what it assumes. */
import type { CobolProgram, Span } from '../../syntax/cobol/index.js';
import { resolveNames } from '../names/scope.js';
import type { DeclarationDifference, Proof, ProofOptions } from '../types.js';
import { dataDifferences } from './data.js';
import { environmentDifferences } from './environment.js';
import { procedureParting } from './procedure.js';

function spanOfProgram({ divisions, paragraphs }: CobolProgram): Span {
  const first = Math.max(divisions.identification, 0);
  return { first, last: Math.max(first, paragraphs.at(-1)?.last ?? divisions.procedure) };
}

function nestedDifferences(
  first: CobolProgram,
  second: CobolProgram,
  options: ProofOptions,
): DeclarationDifference[] {
  if (first.nested.length + second.nested.length === 0) return [];
  // This gives the nested programs their containers' names.
  for (const program of [first, second]) resolveNames(program);
  const others = new Set(second.nested);
  const differences: DeclarationDifference[] = [];
  for (const one of first.nested) {
    const name = one.programId;
    const other = [...others].find(({ programId }) => programId === name);
    if (!other) {
      differences.push({
        what: 'nested',
        name,
        reason: `Only the first program contains ${name}.`,
        first: spanOfProgram(one),
        second: undefined,
      });
      continue;
    }
    others.delete(other);
    const proof = proveEquivalent(one, other, { unreadValues: options.unreadValues });
    if (!proof.proved)
      differences.push({
        what: 'nested',
        name,
        reason: `In ${name}: ${proof.reason}`,
        first: proof.first,
        second: proof.second,
      });
  }
  for (const other of others) {
    const name = other.programId;
    differences.push({
      what: 'nested',
      name,
      reason: `Only the second program contains ${name}.`,
      first: undefined,
      second: spanOfProgram(other),
    });
  }
  return differences;
}

/** Every difference of meaning outside the procedure, and one for each nested program that is not proved. */
export function declarationDifferences(
  first: CobolProgram,
  second: CobolProgram,
  options: ProofOptions = {},
): DeclarationDifference[] {
  return [
    ...environmentDifferences(first, second, options),
    ...dataDifferences(first, second, options),
    ...nestedDifferences(first, second, options),
  ];
}

/** Proves that two programs behave alike under every compiler, or says where the proof fails. */
export function proveEquivalent(
  first: CobolProgram,
  second: CobolProgram,
  options: ProofOptions = {},
): Proof {
  const parting = declarationDifferences(first, second, options)[0] ?? procedureParting(first, second);
  return parting
    ? { proved: false, reason: parting.reason, first: parting.first, second: parting.second }
    : { proved: true };
}
