import type { ProcedureLine } from '../model/index.js';

/** The structure types of a function or subfunction. */
export const BLOCK_TYPES: readonly string[] = ['BL', 'IT', 'EL', 'DW', 'DU', 'DO', 'CO'];

/** The types that place specific code relative to an automatic function. The condition field holds the reference. */
export const RELATIVE_TYPES: readonly string[] = ['*A', '*P', '*R', '*C'];

/** The types that go on with a condition, and their COBOL word. */
export const CONNECTIVES: Readonly<Record<string, string>> = { AN: 'AND', OR: 'OR' };

export function blockCode(line: ProcedureLine): string {
  return line.function + line.subfunction;
}

/** Whether a line opens an unlabelled block inside its subfunction: 99IT, 99EL or 99BL. */
export function isInline(line: ProcedureLine): boolean {
  return line.level === '99';
}

/**
 * The level-99 lines before which Pacbase leaves out the period (fault EC5), because the line before is a comment
 * of type AN or OR. The IFs then nest. RPP writes the period.
 */
export function droppedPeriods<T extends ProcedureLine>(lines: readonly T[]): T[] {
  return lines.filter((line, index) => {
    const previous = lines[index - 1];
    return (
      isInline(line) &&
      line.type !== 'EL' &&
      previous?.operator === '*' &&
      previous.type in CONNECTIVES &&
      blockCode(previous) === blockCode(line)
    );
  });
}
