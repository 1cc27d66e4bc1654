/** COBOL that the site's own generator has just written from the design. It stands in for repac's regeneration. */
import { compareWithReference, type CompareOptions, type Comparison } from '../../compare/index.js';
import { groupBy, type Finding } from '../../design/model/index.js';
import type { GeneratedProgram } from '../../generate/index.js';
import type { CobolLine } from '../../syntax/cobol/index.js';
import type { SourceProgram } from './inputs.js';
import { programName } from './names.js';
import { isCloser } from './regenerate.js';

/** Gives the programs of a name, which is in upper case. Several libraries can each have one. */
export type Reference = (name: string) => SourceProgram[];

export const referenceName = ({ file, lines }: SourceProgram): string =>
  programName(file, lines).toUpperCase();

export function referenceOf(programs: readonly SourceProgram[]): Reference {
  const byName = groupBy(programs, referenceName);
  return (name) => byName.get(name) ?? [];
}

/** With a reference, what repac's own generator cannot do is of no concern. */
export const isOfOurGenerator = (finding: Finding): boolean =>
  finding.unverified === true || finding.rule === 'cannot-generate';

/** What a recovery can only guess from tags and sequence numbers. */
export const GUESSES = new Set(['hand-written-line', 'sequence-gap', 'unexplained-line']);

/** The comparison with the closest of the candidates, and its file. */
export function againstReference(
  lines: CobolLine[],
  candidates: readonly SourceProgram[],
  generated: Pick<GeneratedProgram, 'code' | 'lines'>,
  options: Pick<CompareOptions, 'design' | 'copybooks'>,
): Comparison & { against: string } {
  const { comparison, file } = candidates
    .map(({ file, lines: reference }) => ({
      file,
      comparison: compareWithReference(lines, reference, generated, options),
    }))
    .reduce((best, other) => (isCloser(other, best) ? other : best));
  return { ...comparison, against: file };
}
