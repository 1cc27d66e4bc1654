import type { DeclarationDifference } from '../../flow/index.js';
import { referencesIn, statementsIn } from '../../syntax/cobol/index.js';
import { changedConstants, type ChangedConstant } from '../constants.js';
import { isOfConstants } from '../judge/declarations.js';
import type { Side, Sides } from '../side.js';
import { contrast, retold, some } from './wording.js';

/** The constants that differ and that a statement names. Failing any, all that differ, since a group can be read whole. */
export function usedConstants(sides: Sides): { constants: ChangedConstant[]; areNamed: boolean } {
  const { program } = sides.actual;
  const statements = statementsIn(
    program.paragraphs.flatMap(({ sentences }) => sentences.flatMap((each) => each.statements)),
  );
  const used = new Set(referencesIn(statements).map(({ name }) => name));
  const changed = changedConstants(sides.expected.program, program);
  const named = changed.filter(({ name }) => used.has(name));
  return { constants: named.length > 0 ? named : changed, areNamed: named.length > 0 };
}

function explainConstants(sides: Sides): string {
  const { constants, areNamed } = usedConstants(sides);
  const told = constants.map(({ name, expected, actual }) =>
    contrast(sides, `${name} is`, `'${expected}'`, `'${actual}'`),
  );
  return `The code ${areNamed ? 'uses' : 'may use'} a generation constant that differs: ${some(told, '; ')}.`;
}

/** Tells a difference that no word of the code shows. */
export function explainDeclaration(sides: Sides, difference: DeclarationDifference): string {
  const { actual, expected } = sides;
  const { what, first, second } = difference;
  const reason = retold(sides, difference.reason);
  if (what === 'name')
    return `${contrast(sides, 'The program is named', expected.program.programId, actual.program.programId)}, and its callers use that name.`;
  if (isOfConstants(sides, difference)) return explainConstants(sides);
  if (what !== 'directive') return reason;
  const textOf = (side: Side, line: number | undefined): string => side.texts[line ?? -1]?.trim() ?? '';
  const [was, is] = [textOf(expected, first?.first), textOf(actual, second?.first)];
  if (was && is) return `${contrast(sides, 'The compiler is told', was, is)}.`;
  return was || is
    ? `The compiler is told ${was || is} only in ${was ? expected.name : actual.name}.`
    : reason;
}
