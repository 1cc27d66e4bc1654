import type { Include } from '../../syntax/cobol/index.js';
import { size, type Pair, type Range } from '../align.js';
import type { Hunk } from '../hunks.js';
import { nestedStart } from '../judge/declarations.js';
import { isPeriodOnly } from '../judge/meaning.js';
import type { Side, Sides } from '../side.js';
import { contrast, count, quote, some, written } from './wording.js';

/** What the operands of a verb are to a reader of the design. */
const OPERANDS: Record<string, string> = {
  IF: 'The condition is',
  WHEN: 'The case is',
  GO: 'The jump goes',
  PERFORM: 'The PERFORM runs',
  CALL: 'The call is of',
  COMPUTE: 'The calculation is',
};

/** The includes that are no COBOL, and that a reader may not know. */
const INCLUDE_NAMES: Partial<Record<Include['form'], string>> = {
  librarian: 'The Librarian include ',
  panvalet: 'The Panvalet include ',
};

function quoteStatement(side: Side, statement: number): string {
  return quote(side, side.wordsOfStatements({ start: statement, end: statement + 1 }));
}

/** The innermost IF, or statement with an exception phrase, that is open just before a word. */
function openCondition(side: Side, word: number): string | undefined {
  const source = side.code.sources[side.statementOfWord(word - 1)];
  if (source?.kind !== 'part') return undefined;
  const { role, statement, parent } = source.part;
  const open = role === 'else' || role === 'when' ? statement : parent;
  const index = open && side.indexOf(open);
  return index === undefined ? undefined : quoteStatement(side, index);
}

function explainPeriod({ actual, expected }: Sides, edit: Pair): string {
  const isAdded = size(edit.actual) > 0;
  const [ended, open] = isAdded ? [actual, expected] : [expected, actual];
  const after = quoteStatement(actual, actual.statementOfWord(Math.max(0, edit.actual.start - 1)));
  const condition = openCondition(ended, (isAdded ? edit.actual : edit.expected).start);
  const effect = condition ? `; in ${open.name}, what follows depends on ${condition}` : '';
  return `The period after ${after} is only in ${ended.name}${effect}`;
}

function explainLiteral(sides: Sides, edit: Pair): string | undefined {
  const [was, is] = [sides.expected.token(edit.expected.start), sides.actual.token(edit.actual.start)];
  if (size(edit.actual) !== 1 || size(edit.expected) !== 1 || was?.type !== 'literal') return undefined;
  if (is?.type === 'error') return `The literal ${was.text} is never closed in ${sides.actual.name}`;
  if (is?.type !== 'literal') return undefined;
  const blanksOnly = was.value !== is.value && was.value.replaceAll(' ', '') === is.value.replaceAll(' ', '');
  return contrast(sides, 'A literal is', was.text, is.text) + (blanksOnly ? '; its blanks differ' : '');
}

/** Tells the changed words alone, for a statement too long to show whole. */
function explainWords(sides: Sides, edit: Pair, name: string): string {
  const { actual, expected } = sides;
  const [was, is] = [quote(expected, edit.expected), quote(actual, edit.actual)];
  if (was && is) return contrast(sides, `The ${name} has`, was, is);
  return `The ${name} has ${was || is} only in ${was ? expected.name : actual.name}`;
}

function explainStatement(sides: Sides, edit: Pair, here: number, there: number): string {
  const parse = (side: Side, statement: number): { verb: string; operands: string } | undefined => {
    const source = side.code.sources[statement];
    if (source?.kind !== 'part') return undefined;
    const [verb, ...operands] = source.part.tokens;
    return verb && { verb: verb.value, operands: written(operands) };
  };
  const [was, is] = [parse(sides.expected, there), parse(sides.actual, here)];
  if (was?.verb === 'EXEC' && is?.verb === 'EXEC')
    return explainWords(sides, edit, was.operands.split(' ', 2).join(' '));
  if (was && was.verb === is?.verb && was.operands.endsWith('…')) return explainWords(sides, edit, was.verb);
  const subject = was && was.verb === is?.verb ? OPERANDS[was.verb] : undefined;
  if (subject && was && is && was.operands !== is.operands)
    return contrast(sides, subject, was.operands, is.operands);
  const [theirs, mine] = [quoteStatement(sides.expected, there), quoteStatement(sides.actual, here)];
  if (theirs !== mine || mine.endsWith('…'))
    return explainLiteral(sides, edit) ?? contrast(sides, 'The code is', theirs, mine);
  return sides.actual.code.sources[here]?.kind === 'entry'
    ? `${mine} stands in another group, or in a group that occurs another number of times`
    : `${mine} has the same words, but what they name is declared otherwise`;
}

function onlyIn(side: Side, statements: Range): string[] {
  if (size(statements) === 0) return [];
  const lines = side.linesOfWords(side.wordsOfStatements(statements));
  const start = nestedStart(side);
  if (lines.start >= start && side.placeOfStatement(statements.start).division === 'identification') {
    const nested = side.program.nested.findLast(({ divisions }) => divisions.identification <= lines.start);
    return [`The nested program ${(nested ?? side.program.nested[0])?.programId} is only in ${side.name}`];
  }
  const labels: string[] = [];
  for (let statement = statements.start; statement < statements.end; statement++) {
    const place = side.placeOfStatement(statement);
    if (place.statement === statement && place.division !== 'identification') labels.push(place.name);
  }
  const many = labels.length > 1;
  if (labels.length > 0) return [`${some(labels, ', ')} ${many ? 'are' : 'is'} only in ${side.name}`];
  const more = size(statements) - 1;
  const rest = more > 0 ? ` and ${count(more, 'more statement')} are` : ' is';
  const include = side.includeAt(statements.start);
  const form = include && INCLUDE_NAMES[include.form];
  const first = form ? form + include.member : quoteStatement(side, statements.start);
  return [`${first}${rest} only in ${side.name}`];
}

function explainEdit(sides: Sides, edit: Pair): string[] {
  const { actual, expected } = sides;
  if (size(edit.actual) + size(edit.expected) === 1) {
    const token =
      size(edit.actual) > 0 ? actual.token(edit.actual.start) : expected.token(edit.expected.start);
    if (token?.type === 'period') return [explainPeriod(sides, edit)];
  }
  const mine = actual.statementsOfWords(edit.actual);
  const theirs = expected.statementsOfWords(edit.expected);
  // Words added at the end of a statement belong to it, though on the other side they stand before the next.
  const goesOn = (side: Side, words: Range, range: Range): boolean =>
    size(range) === 1 && (side.code.statements[range.start] ?? 0) < words.start;
  if (size(mine) === 0 && goesOn(expected, edit.expected, theirs)) mine.start--;
  if (size(theirs) === 0 && goesOn(actual, edit.actual, mine)) theirs.start--;
  if (size(mine) === 1 && size(theirs) === 1)
    return [explainStatement(sides, edit, mine.start, theirs.start)];
  return [...onlyIn(actual, mine), ...onlyIn(expected, theirs)];
}

/** Whether a period has only moved, past statements that one side has at the end of its sentence. */
function isPushedPeriod(sides: Sides, edit: Pair, next: Pair | undefined): boolean {
  if (!next || !isPeriodOnly(sides, edit)) return false;
  const [ended, longer] =
    size(edit.actual) > 0 ? (['actual', 'expected'] as const) : (['expected', 'actual'] as const);
  return (
    size(next[ended]) === 0 &&
    next[longer].start === edit[longer].end &&
    sides[longer].code.words[next[longer].end - 1] === '.'
  );
}

/** Tells a change statement by statement. */
export function explainStatements(sides: Sides, hunk: Hunk): string {
  const edits = hunk.edits.slice(0, 20);
  const told = edits.flatMap((edit, rank) =>
    isPushedPeriod(sides, edit, edits[rank + 1]) ? [] : explainEdit(sides, edit),
  );
  const distinct = [...new Set(told)];
  return hunk.edits.length > 20 ? `${distinct.slice(0, 4).join('. ')}, and more` : some(distinct, '. ');
}
