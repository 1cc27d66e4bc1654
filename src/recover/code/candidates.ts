import { BROKEN_DATE_FORMATS, digits, type StatementContext } from '../../generate/parts.js';
import { referencesIn, type Expression, type Statement, type StatementOf } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { jumpTarget, nameOf, operandText, writtenText } from '../text.js';
import { operandTexts } from '../../syntax/export/text/operands.js';
import {
  DATES,
  DATE_FIELDS,
  END_OF_RUN,
  RETURN_FLAG,
  tableIndexes,
  tableOfIndex,
} from '../../generate/names/index.js';

/** An operator that may have given some statements. The generator then says whether it did. */
export interface Candidate {
  operator: string;
  operands: string[];
  /** A line number that the COBOL itself shows. */
  number?: string;
}

const FILE_OPERATORS: Readonly<Partial<Record<Statement['kind'], string[]>>> = {
  read: ['RN', 'R'],
  return: ['R'],
  write: ['W'],
  release: ['W'],
  rewrite: ['RW'],
  delete: ['DEL'],
  start: ['STA'],
};

/** The most statements that a date operator gives. */
export const LOOK_AHEAD = 14;

const each = (operators: readonly string[], operands: string[]): Candidate[] =>
  operators.map((operator) => ({ operator, operands }));

const sent = (context: RecoveryContext, statement: Statement | undefined): string =>
  statement?.kind === 'move' ? writtenText(context, statement, statement.source) : '';

const received = (context: RecoveryContext, statement: Statement | undefined): string =>
  statement?.kind === 'move' ? writtenText(context, statement, statement.targets.at(-1)) : '';

/** The last receiver of each MOVE after the first statement. */
const receivers = (context: RecoveryContext, statements: readonly Statement[]): string[] =>
  statements
    .slice(1)
    .map((statement) => received(context, statement))
    .filter(Boolean);

/** A statement's words from the first of `starts` on, as they are written. */
function wordsFrom(
  context: RecoveryContext,
  { tokens }: Statement,
  starts: readonly string[],
  skip = 0,
): string[] {
  const from = tokens.findIndex(({ value }) => starts.includes(value));
  return from < 0 ? [] : operandTexts([operandText(context, { tokens: tokens.slice(from + skip) })]);
}

function jumpCandidates(target: string, enclosing: StatementContext['enclosing']): Candidate[] {
  const levels = enclosing
    .filter(({ label }) => target.startsWith(label))
    .map(({ level }) => [digits(level, 2)]);
  return [
    ...levels.reverse().flatMap((level) => each(['GT', 'GB'], level)),
    ...each(['GDI', 'GFT', 'GFA', 'GFR', 'GDB', 'GF'], []),
  ];
}

function clockCandidates(
  context: RecoveryContext,
  target: string,
  statements: readonly Statement[],
): Candidate[] {
  const operators =
    target === DATE_FIELDS.systemDate ? ['AD8', 'AD6', 'ADC', 'ADT'] : target === DATES.time ? ['TIM'] : [];
  return operators.flatMap((operator) => [
    ...receivers(context, statements).map((name) => ({ operator, operands: [name] })),
    { operator, operands: [] },
  ]);
}

/** For the statement that follows the clearing of IK. */
function fileCandidates(context: RecoveryContext, access: Statement): Candidate[] {
  const operators = FILE_OPERATORS[access.kind];
  if (!operators) return [];
  const [name = ''] = (referencesIn(access)[0]?.name ?? '').split('-');
  const key = access.kind === 'start' ? wordsFrom(context, access, ['KEY'], 1) : [];
  return [...each(operators, [name]), ...(key.length > 0 ? each(['STA'], [name, ...key]) : [])];
}

/** For `IF index NOT > filled AND item (index) NOT = wanted`, which loops on a label named after the -P line. */
function searchCandidates(context: RecoveryContext, test: StatementOf<'if'>): Candidate[] {
  const { condition } = test;
  if (condition.kind !== 'and' || condition.right.kind !== 'relation') return [];
  const operands = [nameOf(condition.right.subject), writtenText(context, test, condition.right.object)];
  const number = jumpTarget(test.then.at(-1))?.slice(-3) ?? '';
  return each(['SCH', 'SCB'], operands).map((candidate) => ({ ...candidate, number }));
}

/** DAD has a second move and then computes its result. DAO adds its number of days inside a function's argument. */
function dayCandidates(context: RecoveryContext, [first, second, third]: readonly Statement[]): Candidate[] {
  if (third?.kind === 'compute')
    return each(
      ['DAD'],
      [sent(context, first), sent(context, second), writtenText(context, third, third.receivers[0]?.target)],
    );
  if (second?.kind !== 'compute' || second.expression.kind !== 'function') return [];
  const [sum] = second.expression.arguments;
  const days: Expression | undefined = sum?.kind === 'binary' ? sum.right : undefined;
  return each(['DAO'], [sent(context, first), writtenText(context, second, days), received(context, third)]);
}

/** AD moves slices of its two dates. */
function conversionCandidates(context: RecoveryContext, statements: readonly Statement[]): Candidate[] {
  const whole = (slice: string): string =>
    slice.includes(':') ? slice.slice(0, slice.lastIndexOf('(')).trimEnd() : slice;
  const target = receivers(context, statements)
    .map(whole)
    .find((name) => !name.startsWith(DATES.shortEdited));
  // The longest forms first, so that a format is never taken for the start of a longer one.
  const formats = BROKEN_DATE_FORMATS.toReversed();
  const pairs = formats.flatMap((from) => formats.map((to) => from + to));
  return pairs.flatMap((pair) =>
    each(['AD', 'AD1', 'AD2'], [pair, whole(sent(context, statements[0])), target ?? '']),
  );
}

const DATE_WORK_AREAS: readonly string[] = [DATES.short, DATES.long, DATES.shortEdited];

function moveCandidates(
  context: RecoveryContext,
  target: string,
  statements: readonly Statement[],
): Candidate[] {
  const [first, second] = statements;
  if (target === END_OF_RUN) return each(['GFT'], []);
  if (target === RETURN_FLAG && second) return fileCandidates(context, second);
  if (second?.kind === 'if' && target === tableIndexes(tableOfIndex(target)).row)
    return searchCandidates(context, second);
  if (target === DATE_FIELDS.firstDay) return dayCandidates(context, statements);
  if (DATE_WORK_AREAS.includes(target))
    return receivers(context, statements).flatMap((name) =>
      each(['ADS', 'ADM', 'TIF', 'ADI', 'ADE', 'ADF'], [sent(context, first), name]),
    );
  return DATE_FIELDS.yearFirst.some((field) => field === target)
    ? conversionCandidates(context, statements)
    : [];
}

/** Proposes operators for the statements that start a line. `statements` runs on to the following ones. */
export function candidatesFor(
  context: RecoveryContext,
  statements: readonly Statement[],
  enclosing: StatementContext['enclosing'],
): Candidate[] {
  const [first] = statements;
  switch (first?.kind) {
    case 'go-to':
      return jumpCandidates(jumpTarget(first) ?? '', enclosing);
    case 'open':
    case 'close':
      return each([first.kind === 'open' ? 'OPE' : 'CLO'], [first.files[0]?.file.name.slice(0, 2) ?? '']);
    case 'sort':
      return each(
        ['SRT'],
        [first.subject.name.slice(0, 2), ...wordsFrom(context, first, ['USING', 'INPUT', 'WITH'])],
      );
    case 'accept':
      return clockCandidates(context, first.target.name, statements);
    case 'move':
      return moveCandidates(context, nameOf(first.targets.at(-1)), statements);
    default:
      return [];
  }
}
