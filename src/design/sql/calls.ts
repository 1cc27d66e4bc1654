import { isStandardAccess, type StandardAccess } from './customizations.js';

/** The operands of `*!SQL "SGPG SS00 R"`. */
export interface SqlCall {
  segment: string;
  code: string;
  /** The standard access that is written beside a nonstandard code. */
  standard: StandardAccess | undefined;
}

/** Two codes may stand in either order, and may be run together, as `RAR1`. */
export function parseSqlCall(operands: readonly string[]): SqlCall | undefined {
  const [segment, ...rest] = operands.map((operand) => operand.toUpperCase().replaceAll("'", ''));
  // The -CD or -CS line already says which Segment of the repository it is.
  if (rest.length > 1 && rest[0]?.length === 4) rest.shift();
  const [first, second, third] = rest.flatMap((word) =>
    word.length > 2 ? [word.slice(0, -2), word.slice(-2)] : word,
  );
  if (!segment || !first || first.length > 2 || third) return undefined;
  if (!second) return { segment, code: first, standard: undefined };
  const [standard, code] = isStandardAccess(first) ? [first, second] : [second, first];
  return isStandardAccess(standard) ? { segment, code, standard } : undefined;
}
