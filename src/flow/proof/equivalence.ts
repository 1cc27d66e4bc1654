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
  return Array.from({ length: Math.max(first.nested.length, second.nested.length) }).flatMap((_, rank) => {
    const [one, other] = [first.nested[rank], second.nested[rank]];
    const name = ((one ?? other) as CobolProgram).programId;
    if (!one || !other) {
      const reason = `Only the ${one ? 'first' : 'second'} program contains ${name} here.`;
      return [
        {
          what: 'nested',
          name,
          reason,
          first: one && spanOfProgram(one),
          second: other && spanOfProgram(other),
        },
      ];
    }
    const proof = proveEquivalent(one, other, { unreadValues: options.unreadValues });
    if (proof.proved) return [];
    return [
      {
        what: 'nested',
        name,
        reason: `In ${name}: ${proof.reason}`,
        first: proof.first,
        second: proof.second,
      },
    ];
  });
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
