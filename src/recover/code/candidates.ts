import { BROKEN_DATE_FORMATS, digits, type StatementContext } from '../../generate/parts.js';
import type { FlatStatement } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { operandText } from '../text.js';

/** An operator that may have given some statements. The generator then says whether it did. */
export interface Candidate {
  operator: string;
  operands: string[];
  /** A line number that the COBOL itself shows. */
  number?: string;
}

const FILE_OPERATORS: Readonly<Record<string, string[]>> = {
  READ: ['RN', 'R'],
  RETURN: ['R'],
  WRITE: ['W'],
  RELEASE: ['W'],
  REWRITE: ['RW'],
  DELETE: ['DEL'],
  START: ['STA'],
};

/** The most statements that a date operator gives. */
export const LOOK_AHEAD = 14;

const each = (operators: readonly string[], operands: string[]): Candidate[] =>
  operators.map((operator) => ({ operator, operands }));

/** Proposes operators for the statements that start a line. `statements` runs on to the following ones. */
export function candidatesFor(
  context: RecoveryContext,
  statements: readonly FlatStatement[],
  enclosing: StatementContext['enclosing'],
): Candidate[] {
  const [first, second, third] = statements;
  if (!first) return [];
  const text = (statement: FlatStatement | undefined, rank: number): string => {
    const operand = statement?.operands.at(rank);
    return operand ? operandText(context, operand) : '';
  };
  const target = first.operands.at(-1)?.value ?? '';
  const receivers = (): string[] =>
    statements.slice(1).flatMap((statement) => (statement.verb === 'MOVE' ? text(statement, -1) : []));
  switch (first.verb) {
    case 'GO': {
      const levels = enclosing
        .filter(({ label }) => target.startsWith(label))
        .map(({ level }) => [digits(level, 2)]);
      return [
        ...levels.reverse().flatMap((level) => each(['GT', 'GB'], level)),
        ...each(['GDI', 'GFT', 'GFA', 'GFR', 'GDB', 'GF'], []),
      ];
    }
    case 'OPEN':
    case 'CLOSE':
      return each([first.verb.slice(0, 3)], [target.slice(0, 2)]);
    case 'SORT': {
      const from = first.operands.findIndex(({ value }) => ['USING', 'INPUT', 'WITH'].includes(value));
      return each(
        ['SRT'],
        [
          text(first, 0).slice(0, 2),
          ...(from < 0 ? [] : first.operands.slice(from).map((operand) => operandText(context, operand))),
        ],
      );
    }
    case 'ACCEPT': {
      const operators =
        first.operands[0]?.value === 'DATOR'
          ? ['AD8', 'AD6', 'ADC', 'ADT']
          : first.operands[0]?.value === 'TIMCO'
            ? ['TIM']
            : [];
      return operators.flatMap((operator) => [
        ...receivers().map((name) => ({ operator, operands: [name] })),
        { operator, operands: [] },
      ]);
    }
    case 'MOVE':
      break;
    default:
      return [];
  }
  if (target === 'FT') return each(['GFT'], []);
  if (target === 'IK' && second) {
    const key =
      second.verb === 'START'
        ? second.operands.slice(2, -2).map((operand) => operandText(context, operand))
        : [];
    const name = text(second, 0).split('-')[0] ?? '';
    return [
      ...each(FILE_OPERATORS[second.verb] ?? [], [name]),
      ...(key.length > 0 ? each(['STA'], [name, ...key]) : []),
    ];
  }
  if (/^I\w{4}R$/.test(target) && second?.verb === 'IF') {
    const number = statements[3]?.operands.at(-1)?.value.slice(-3) ?? '';
    return each(['SCH', 'SCB'], [second.operands[5]?.value ?? '', text(second, -1)]).map((candidate) => ({
      ...candidate,
      number,
    }));
  }
  if (target === 'DATD1')
    return [
      ...each(['DAD'], [text(first, 0), text(second, 0), text(third, 0)]),
      ...each(['DAO'], [text(first, 0), dayCount(context, second), text(third, -1)]),
    ];
  if (/^DAT(?:6|6C|8)$/.test(target))
    return receivers().flatMap((name) =>
      each(['ADS', 'ADM', 'TIF', 'ADI', 'ADE', 'ADF'], [text(first, 0), name]),
    );
  if (!/^DAT8\dE$/.test(target)) return [];
  const whole = (slice: string): string => slice.replace(/ \(\d+:\d\)$/, '');
  const names = [...new Set(receivers().map(whole))].filter((name) => !name.startsWith('DAT8'));
  // The longest forms first, so that a format is never taken for the start of a longer one.
  const pairs = BROKEN_DATE_FORMATS.toReversed().flatMap((from) =>
    BROKEN_DATE_FORMATS.toReversed().map((to) => from + to),
  );
  return pairs.flatMap((pair) => each(['AD', 'AD1', 'AD2'], [pair, whole(text(first, 0)), names[0] ?? '']));
}

/** What DAO adds: the tokens between the plus sign and the closing bracket. */
function dayCount(context: RecoveryContext, compute: FlatStatement | undefined): string {
  const tokens = compute?.operands.at(-1)?.tokens ?? [];
  return operandText(context, {
    tokens: tokens.slice(tokens.findIndex(({ value }) => value === '+') + 1, -1),
  });
}
