import type { Plan } from './plan.js';
import type { Proved } from './proof.js';
import type { Conflict, Migration, ProgramStanding } from './types.js';

/** The account of a migration. `proofs` has each program of the design as it reads back, by its key and in order. */
export function accountOf(
  plan: Omit<Plan, 'design'>,
  proofs: ReadonlyMap<string, Proved>,
): Omit<Migration, 'design'> {
  const { skipped, refused, findings, lost } = plan;
  const all = [...proofs.values()];
  const gone = [...plan.evidence].flatMap(([key, files]) => (proofs.has(key) ? [] : files));
  const reason = 'This program is not in the design as it reads back.';
  const lostNames = new Set(lost.map(({ name }) => name));
  return {
    programs: [
      ...all
        .flatMap(({ programs }) => programs)
        .filter(({ name, againstProduction }) => againstProduction !== 'none' || !lostNames.has(name)),
      ...gone.map(({ name, file, before }): ProgramStanding => ({
        name,
        file,
        before,
        againstProduction: 'drifted',
      })),
      ...lost.map((program): ProgramStanding => ({
        ...program,
        before: 'unverified',
        againstProduction: 'unverified',
      })),
    ],
    changes: [...plan.changes, ...all.flatMap(({ changes }) => changes)],
    conflicts: [
      ...plan.conflicts,
      ...all.flatMap(({ conflicts }) => conflicts),
      ...gone.map(({ name, file, line }): Conflict => ({
        entity: name,
        file,
        line,
        reason,
        cobol: [],
        generated: [],
      })),
    ],
    skipped,
    refused,
    findings,
  };
}
