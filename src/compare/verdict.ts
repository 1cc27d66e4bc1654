import type { Finding } from '../design/model/index.js';
import { digest } from './digest.js';
import type { Comparison, Difference, UnverifiedClass } from './types.js';

/** The status follows from the gravest difference. */
export function verdict(differences: Difference[], lines: Comparison['lines']): Comparison {
  differences.sort((a, b) => a.line - b.line || a.generatedLine - b.generatedLine);
  let status: Comparison['status'] = differences.length > 0 ? 'equivalent' : 'identical';
  if (differences.some(({ unverified }) => unverified)) status = 'unverified';
  if (differences.some(({ drift }) => drift)) status = 'drifted';
  return { status, lines, differences };
}

/** A difference that is about a whole program, and shows no lines. `identity` names it in a baseline. */
export function remark(
  name: Difference['class'],
  standing: 'drift' | 'unverified',
  line: number,
  explanation: string,
  identity: unknown[],
): Difference {
  const key = digest(name, ...identity);
  return {
    class: name,
    drift: standing === 'drift',
    ...(standing === 'unverified' && { unverified: true }),
    line,
    cobol: [],
    generated: [],
    origin: null,
    generatedLine: 1,
    place: '',
    explanation,
    fingerprint: key,
    key,
    context: { before: [], after: [] },
  };
}

/** The same difference, no longer called drift. It keeps its key. */
export function unverified(difference: Difference, name: UnverifiedClass): Difference {
  return { ...difference, class: name, drift: false, unverified: true };
}

/** The difference that a finding marked `unverified` gives. `line` is the program's first. */
export function notGenerated(
  { rule, entity, subject, file, line: at, message }: Finding,
  line: number,
): Difference {
  const difference = remark('not-generated', 'unverified', line, message, [rule, entity, subject]);
  return { ...difference, origin: { entity, file, line: at } };
}
