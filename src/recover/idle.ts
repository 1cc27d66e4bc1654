import type { CobolProgram } from '../syntax/cobol/index.js';

/** The lines of EJECT, SKIP and TITLE, and the END PROGRAM of a program that contains no other. */
export function idleLines({ directives, tokens, nested }: CobolProgram): Set<number> {
  const lines = new Set(directives.flatMap(({ kind, first }) => (kind === 'listing' ? first : [])));
  const [end, program] = tokens.slice(-4);
  if (nested.length === 0 && end?.value === 'END' && program?.value === 'PROGRAM')
    for (const { first } of tokens.slice(-4)) lines.add(first);
  return lines;
}
