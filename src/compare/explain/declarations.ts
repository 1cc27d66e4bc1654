import type { DeclarationDifference } from '../../flow/index.js';
import { referencesIn, statementsIn } from '../../syntax/cobol/index.js';
import { changedConstants } from '../constants.js';
import { isOfConstants } from '../judge/declarations.js';
import type { Side, Sides } from '../side.js';
import { contrast, some } from './wording.js';

function explainConstants(sides: Sides): string {
  const { program } = sides.actual;
  const statements = statementsIn(
    program.paragraphs.flatMap(({ sentences }) => sentences.flatMap((each) => each.statements)),
  );
  const used = new Set(referencesIn(statements).map(({ name }) => name));
  const changed = changedConstants(sides.expected.program, program);
  const named = changed.filter(({ name }) => used.has(name));
  const told = (named.length > 0 ? named : changed).map(({ name, expected, actual }) =>
    contrast(sides, `${name} is`, `'${expected}'`, `'${actual}'`),
  );
  return `The code ${named.length > 0 ? 'uses' : 'may use'} a generation constant that differs: ${some(told, '; ')}.`;
}

/** Tells a difference that no word of the code shows. */
export function explainDeclaration(sides: Sides, difference: DeclarationDifference): string {
  const { actual, expected } = sides;
  const { what, first, second, reason } = difference;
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
