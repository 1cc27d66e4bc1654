import type { Position } from '../design/model/index.js';
import type { Micropattern } from '../syntax/export/text/micropattern.js';
import { notGenerated } from './emit.js';
import type { Generation } from './types.js';

/** RPP's identifiers are as short as the operators that they stand for. `*!WARNING` and `*!!!` are plain comments. */
const IDENTIFIER = /^[A-Z][A-Z0-9]{0,2}$/;

/**
 * Reports the call of a micropattern that repac does not expand. A design that is recovered from RPP's COBOL has other
 * tags than Pacbase's, and holds the expansion as plain lines, so nothing is missing from it.
 */
export function unexpanded(generation: Generation, at: Position, { name }: Micropattern): void {
  if (!IDENTIFIER.test(name) || generation.profile.tags !== 'pacbase') return;
  notGenerated(
    generation,
    at,
    name,
    `RPP reads this comment as a call of the micropattern ${name}, which repac does not expand. Write its code as plain lines, or take out the ! or the {.`,
  );
}
