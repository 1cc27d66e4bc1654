/**
 * The commonest comparisons need not read both programs whole: those in which only comments differ, or the date of
 * generation, or a few plain statements.
 */
import { controlFlow, resolveNames } from '../../flow/index.js';
import { allEntries, bodiesOf, isComment, labelsIn, type Statement } from '../../syntax/cobol/index.js';
import { abridge } from '../abridge.js';
import { indexes, slice, type Pair } from '../align.js';
import { changedConstants, isConstantsRecord } from '../constants.js';
import { findEdits } from '../edits.js';
import { mayInclude } from '../includes.js';
import type { Side, Sides } from '../side.js';
import { differingDeclarations } from './declarations.js';
import type { Judgement } from './index.js';
import { isPeriodOnly, meaningOf, touchedBy } from './meaning.js';
import { withTheirPeriods } from './procedure.js';

const SIDES = ['actual', 'expected'] as const;

/** Statements that do one thing and go on, and that no other statement can stand for. */
const PLAIN = new Set<Statement['kind']>([
  'move',
  'add',
  'subtract',
  'multiply',
  'divide',
  'compute',
  'display',
]);

const isCode = (text: string): boolean => text !== '' && !isComment(text);

/** Whether only the IDENTIFICATION DIVISION and the constants differ here. */
function isInHead(sides: Sides, gap: Pair): boolean {
  return SIDES.every((which) =>
    indexes(gap[which]).every((line) => {
      const { division, name } = sides[which].placeOf(line);
      return division === 'identification' || (division === 'data' && isConstantsRecord(name));
    }),
  );
}

/** Whether the head is proved harmless. The lines that were left out are equal, and name no constant that differs. */
function hasHarmlessHead(short: Sides): boolean {
  const { actual, expected } = short;
  const changed = new Set(changedConstants(expected.program, actual.program).map(({ name }) => name));
  const names = allEntries(expected.program.entries.filter(({ name }) => isConstantsRecord(name)))
    .filter(({ name, picture }) => name !== 'FILLER' && (picture === '' || changed.has(name)))
    .map(({ name }) => name);
  const continuesWord = (text: string): boolean => text.startsWith('-') && !/['"]/.test(text);
  return (
    !names.some((name) => actual.options.abridged?.names(name)) &&
    !actual.texts.some(continuesWord) &&
    differingDeclarations(short).length === 0
  );
}

/** Whether each edit surely changes what a statement that can run does. It takes the graph of one program only. */
function areAllDrift(whole: Sides, short: Sides, edits: readonly Pair[]): boolean {
  const ofWords = edits.filter((edit) => !isPeriodOnly(short, edit));
  if (withTheirPeriods(short, edits, new Set(ofWords)).length < edits.length) return false;
  const touched = ofWords.map((edit) => touchedBy(short, edit));
  const nodesOf = (which: keyof Sides): (Statement | undefined)[] =>
    touched.flatMap((statements) => indexes(statements[which])).map((at) => short[which].treeStatement(at));
  const isPlain = (node: Statement | undefined): boolean =>
    node !== undefined && PLAIN.has(node.kind) && bodiesOf(node).length + labelsIn(node).length === 0;
  if (!SIDES.every((which) => nodesOf(which).every(isPlain))) return false;

  const isEach = (which: keyof Sides): boolean =>
    touched.every((each) => each[which].start < each[which].end);
  const which = SIDES.find(isEach);
  if (!which) return false;
  const { program } = whole[which];
  const names = resolveNames(program);
  const meanings = (side: Side, from: keyof Sides): string[] =>
    touched.flatMap((each) => indexes(each[from])).map((at) => meaningOf(side, at, names).replace(/\.$/, ''));
  const added = new Set(meanings(short.actual, 'actual'));
  if (meanings(short.expected, 'expected').some((meaning) => added.has(meaning))) return false;

  const { nodes, reachable } = controlFlow(program);
  const siteOf = ({ tokens: [verb] }: Statement): number => (verb?.first ?? 0) * 100 + (verb?.column ?? 0);
  const live = new Set<number>();
  for (const { id, statement } of nodes) if (statement && reachable[id]) live.add(siteOf(statement));
  return nodesOf(which).every((node) => node && live.has(siteOf(node)));
}

/** Undefined when the whole proof is needed. `gaps` are the lines that differ. The copybooks must be the same. */
export function judgeQuickly(whole: Sides, gaps: readonly Pair[]): Judgement | undefined {
  const ofCode = gaps.filter((gap) =>
    SIDES.some((which) => slice(whole[which].texts, gap[which]).some(isCode)),
  );
  const sides = abridge(whole, gaps);
  if (ofCode.length === 0) return { sides, edits: [], drift: [] };
  if (SIDES.some((which) => whole[which].texts.some(mayInclude))) return undefined;
  const edits = findEdits(sides);
  const inBody = ofCode.filter((gap) => !isInHead(sides, gap));
  const edited = { actual: new Set<number>(), expected: new Set<number>() };
  for (const edit of edits)
    for (const which of SIDES)
      for (const line of indexes(sides[which].linesOfWords(edit[which]))) edited[which].add(line);
  const holdsEdit = (gap: Pair): boolean =>
    SIDES.some((which) => indexes(gap[which]).some((line) => edited[which].has(line)));
  if (!inBody.every(holdsEdit) || (inBody.length < ofCode.length && !hasHarmlessHead(sides)))
    return undefined;
  return edits.length === 0 || areAllDrift(whole, sides, edits) ? { sides, edits, drift: edits } : undefined;
}
