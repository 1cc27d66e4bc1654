/** Compares a Server, Screen or monitor whose skeleton is not repac's, on what its design decides in any skeleton. */
import { DEFAULT_SETTINGS } from '../../design/model/index.js';
import { procedureParting, type DeclarationDifference, type FlowNode } from '../../flow/index.js';
import { between, indexes, size, slice, type Pair } from '../align.js';
import { isConstantsRecord } from '../constants.js';
import { Describer } from '../describe.js';
import { differencesOf } from '../differences.js';
import { digest } from '../digest.js';
import { editsWithin } from '../edits.js';
import { explainDeclaration } from '../explain/declarations.js';
import { harmlessRuns } from '../harmless.js';
import { hunksOf, type Hunk } from '../hunks.js';
import { differingDeclarations } from '../judge/declarations.js';
import { judge } from '../judge/index.js';
import { statementsOfNode } from '../judge/surplus.js';
import type { Sides } from '../side.js';
import type { CompareOptions, Comparison, Difference } from '../types.js';
import { remark, verdict } from '../verdict.js';
import { counterpartsOf } from './counterparts.js';
import { Guards, type Misplacement } from './guards.js';
import { Requests } from './requests.js';
import { roleOf } from './statements.js';
import { Steps } from './steps.js';
import { Tags } from './tags.js';
import { wordingTest } from './wording.js';

export { recognisesSkeleton } from './recognise.js';

/** Whether an edit changes what the design decides, and not the skeleton's statements among it. */
function matters({ actual, expected }: Sides, edit: Pair): boolean {
  const mine = indexes(edit.actual).filter((word) => !actual.isIgnored(word));
  const theirs = indexes(edit.expected).filter((word) => !expected.isIgnored(word));
  return (
    mine.length > 0 || theirs.some((word) => roleOf(expected, expected.statementOfWord(word)) !== 'skeleton')
  );
}

/**
 * Its key holds the code that was set apart, so that a baseline stops accepting it when that code changes. That includes
 * the `reworded` lines, where the skeleton stands among the specific code.
 */
function setApart({ actual }: Sides, judged: ReadonlySet<number>, reworded: ReadonlySet<number>): Difference {
  const count = actual.lines.length - judged.size;
  const { directives, tokens } = actual.program;
  const isSetApart = (line: number): boolean =>
    (!judged.has(line) || reworded.has(line)) && !isConstantsRecord(actual.placeOf(line).name);
  const code = tokens.filter(({ first }) => isSetApart(first)).map(({ value }) => value);
  const told = directives.filter(({ kind }) => kind !== 'listing').map(({ text }) => text);
  const explanation =
    `This program stands on a skeleton that repac does not generate, so ${count} of its lines were not compared. ` +
    'Its Segments, specific code, SQL and services were. For a full verdict, give freshly generated COBOL with --reference.';
  const name = 'unrecognised-skeleton';
  return {
    ...remark(name, 'unverified', actual.numberOf(0), explanation, [code, told]),
    fingerprint: digest(name),
    summarises: count,
  };
}

/** The last test of the caller's choice that stands above a statement. */
function dispatchAbove(
  sides: Sides,
  requests: Requests,
  which: keyof Sides,
  statement: number,
): number | undefined {
  const tests = requests.runs[which].flow.nodes.filter((node) => requests.isDispatch(which, node));
  const above = tests
    .flatMap((node) => statementsOfNode(sides[which], node).slice(-1))
    .filter((at) => at < statement);
  return above.length > 0 ? Math.max(...above) : undefined;
}

/** It shows the tests above the steps where those differ, and else the first step. */
function misplaced(
  sides: Sides,
  requests: Requests,
  describer: Describer,
  { what, steps, difference, explanation }: Misplacement,
): Difference {
  const isOfService = what === 'request' || what === 'dispatch';
  const [mine, theirs] = (['actual', 'expected'] as const).map((which) =>
    isOfService ? dispatchAbove(sides, requests, which, steps[0][which].statement) : undefined,
  );
  const isNear =
    mine !== undefined &&
    sides.actual.placeOfStatement(mine) === sides.actual.placeOfStatement(steps[0].actual.statement);
  const showsTests =
    isNear &&
    theirs !== undefined &&
    sides.actual.statementKeys[mine] !== sides.expected.statementKeys[theirs];
  const shown = showsTests
    ? { actual: mine, expected: theirs }
    : { actual: steps[0].actual.statement, expected: steps[0].expected.statement };
  const linesOf = (which: keyof Pair): Pair['actual'] =>
    sides[which].linesOfWords(sides[which].wordsOfStatements({ start: shown[which], end: shown[which] + 1 }));
  const texts = steps.map(({ expected: { statement } }) =>
    slice(sides.expected.statementKeys, { start: statement, end: statement + 1 }),
  );
  const stated = describer.stated(
    { actual: linesOf('actual'), expected: linesOf('expected') },
    explanation,
    digest(difference, texts),
  );
  return isOfService ? { ...stated, class: 'service' } : stated;
}

export function compareDesignedParts(sides: Sides, options: CompareOptions, owner: string): Comparison {
  const { actual, expected } = sides;
  const declarations = differingDeclarations(sides);
  // Under other labels it can still be the generated program.
  if (declarations.length === 0 && !procedureParting(expected.program, actual.program))
    return differencesOf(judge(sides), options, owner);

  const describer = new Describer(sides, options, owner);
  const tags = new Tags(sides, owner);
  const counterparts = counterpartsOf(sides, tags);
  const hunks: Hunk[] = [];
  const judged = new Set<number>();
  let matched = 0;
  for (const statements of counterparts) {
    // What a recovered design generates and its own source lacks comes from our skeleton, not from an edit.
    if (size(statements.actual) === 0 && options.design === 'recovered') continue;
    const words = {
      actual: actual.wordsOfStatements(statements.actual),
      expected: expected.wordsOfStatements(statements.expected),
    };
    const edits = editsWithin(sides, statements).filter((edit) => matters(sides, edit));
    const found = hunksOf(sides, edits, describer.belongTogether, words);
    const lines = {
      actual: actual.linesOfWords(words.actual),
      expected: expected.linesOfWords(words.expected),
    };
    matched += harmlessRuns(sides, between(found, lines), false).matched;
    for (const line of indexes(lines.actual)) judged.add(line);
    for (const hunk of found) hunks.push(hunk);
  }

  const requests = new Requests(sides, options.technicalBuffer ?? DEFAULT_SETTINGS.technicalBuffer);
  const steps = new Steps(sides, requests, tags, counterparts);
  const guards = new Guards(sides, requests, steps.twins);
  const misplacements = guards.misplacements();
  const isWording = wordingTest(sides, requests, steps, tags, misplacements);
  const changes = hunks.filter((hunk) => !isWording(hunk));
  const reworded = new Set(hunks.filter(isWording).flatMap((hunk) => indexes(hunk.actual)));
  const changed = new Set(changes.map((hunk) => actual.placeOf(hunk.actual.start)));
  // A recovered design took its guards from this very program.
  const isShown = (test: FlowNode): boolean =>
    statementsOfNode(actual, test).some((at) => changed.has(actual.placeOfStatement(at)));
  const unshown = [...misplacements, ...guards.ofDispatch(isShown)].filter(
    ({ what, steps: [first] }) =>
      options.design !== 'recovered' &&
      (what === 'request' || !changed.has(actual.placeOfStatement(first.actual.statement))),
  );
  // A skeleton can have directives of its own, and then they bear its tag.
  const isAddedDirective = ({ what, second }: DeclarationDifference): boolean =>
    what === 'directive' && second !== undefined && actual.lines[second.first]?.tag !== owner;
  const ofProgram = declarations
    .filter((each) => options.design !== 'recovered' && (each.what === 'name' || isAddedDirective(each)))
    .map((each) =>
      remark('skeleton', 'drift', actual.numberOf(each.second?.first ?? 0), explainDeclaration(sides, each), [
        each.what === 'name' ? actual.program.programId : actual.texts[each.second?.first ?? 0],
      ]),
    );
  const total = actual.lines.length;
  return verdict(
    [
      setApart(sides, judged, reworded),
      ...ofProgram,
      ...describer.drifts(changes),
      ...unshown.map((each) => misplaced(sides, requests, describer, each)),
    ],
    { total, matched: Math.min(matched, judged.size), setApart: total - judged.size },
  );
}
