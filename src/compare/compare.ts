import { sequenceArea } from '../generate/print/print.js';
import type { GeneratedProgram } from '../generate/types.js';
import type { CobolLine, ParseOptions } from '../syntax/cobol/index.js';
import { align, size, type Pair } from './align.js';
import { asProgram, isCopybook } from './copybooks.js';
import { differencesOf } from './differences.js';
import { compareDesignedParts, recognisesSkeleton } from './foreign/index.js';
import { haveSameMembers } from './includes.js';
import { judge, judgeCopybook } from './judge/index.js';
import { judgeQuickly } from './judge/shortcut.js';
import { sourcesOf } from './reference.js';
import { Side, type Sides } from './side.js';
import type { CompareOptions, Comparison } from './types.js';
import { withUnexplained } from './unexplained.js';
import { notGenerated, verdict } from './verdict.js';

/** With fewer than this share of its lines changed, a program plainly stands on the generated skeleton. */
const FEW_LINES = 0.1;

type Columns = Pick<CobolLine, 'text' | 'tag'>;

function areEqual(actual: readonly Columns[], expected: readonly Columns[]): boolean {
  return (
    actual.length === expected.length &&
    actual.every(({ text, tag }, index) => text === expected[index]?.text && tag === expected[index].tag)
  );
}

const identical = (total: number, matched = total): Comparison => verdict([], { total, matched });

const gapsOf = ({ actual, expected }: Sides): Pair[] => align(actual.texts, expected.texts);

function compareWithDesign(actual: Side, generated: GeneratedProgram, options: CompareOptions): Comparison {
  const { lines } = actual;
  if (!options.strict && areEqual(lines, generated.lines)) {
    let matched = 0;
    for (const { kept } of generated.lines) if (!kept) matched++;
    return identical(lines.length, matched);
  }
  const printed = generated.lines.map(({ text, tag }, index) => ({
    number: index + 1,
    sequence: sequenceArea(index, generated.profile),
    text,
    tag,
  }));
  const sides = {
    actual,
    expected: new Side(printed, 'the design', { ...actual.options, sources: generated.lines }),
  };
  const { code, kind } = generated;
  const gaps = gapsOf(sides);
  const changed = gaps.reduce((sum, gap) => sum + size(gap.actual) + size(gap.expected), 0);
  const isRecognised =
    kind === 'batch' ||
    options.strict ||
    (options.skeletonRecognised ?? (changed < lines.length * FEW_LINES || recognisesSkeleton(sides)));
  if (!isRecognised) return compareDesignedParts(sides, options, code);
  return differencesOf(judgeQuickly(sides, gaps) ?? judge(sides), options, code);
}

/** Holds the user's COBOL against the program that its design generates. */
export function compareProgram(
  lines: CobolLine[],
  generated: GeneratedProgram,
  options: CompareOptions = {},
): Comparison {
  const actual = new Side(lines, 'production', { copybooks: options.copybooks });
  // What a recovered design cannot generate shows as code that it does not explain.
  const ofGenerator = options.design === 'recovered' ? [] : generated.findings;
  const flagged = [...ofGenerator, ...(options.findings ?? [])].filter(({ unverified }) => unverified);
  const lacking = new Map(
    flagged.map((finding) => notGenerated(finding, actual.numberOf(0))).map((each) => [each.key, each]),
  );
  const ofDesign = options.design === 'recovered' ? 'whole-lines' : 'nothing';
  const lacks = options.strict ? 'nothing' : lacking.size > 0 ? 'anything' : ofDesign;
  const comparison = withUnexplained(
    compareWithDesign(actual, generated, options),
    actual,
    generated.code,
    options,
    lacks,
  );
  return verdict([...lacking.values(), ...comparison.differences], comparison.lines);
}

/** Holds the user's COBOL against that of the site's own generator. `generated` only tells which design record each line is from. */
export function compareWithReference(
  lines: CobolLine[],
  reference: CobolLine[],
  generated: Pick<GeneratedProgram, 'code' | 'lines'>,
  options: Pick<CompareOptions, 'design' | 'copybooks'> = {},
): Comparison {
  if (areEqual(lines, reference)) return identical(lines.length);
  const { copybooks } = options;
  const sides = {
    actual: new Side(lines, 'production', { copybooks }),
    expected: new Side(reference, 'the reference', { copybooks, sources: sourcesOf(reference, generated) }),
  };
  const judgement = judgeQuickly(sides, gapsOf(sides)) ?? judge(sides);
  return differencesOf(judgement, { ...options, reference: true }, generated.code);
}

export interface FileOptions extends Pick<CompareOptions, 'strict' | 'copybooks'> {
  /** The look-up of the first program's copybooks, when it is not that of the second. */
  firstCopybooks?: ParseOptions['copybooks'];
}

/** Compares two COBOL programs, or two copybooks. In the result, `generated` is the first and `cobol` the second. */
export function compareFiles(first: CobolLine[], second: CobolLine[], options: FileOptions = {}): Comparison {
  const { strict = false, copybooks, firstCopybooks = copybooks } = options;
  const [theirs, mine] = [{ copybooks: firstCopybooks }, { copybooks }];
  const copiesAlike = haveSameMembers(first, theirs, mine);
  if (!strict && copiesAlike && areEqual(first, second)) return identical(second.length);
  const sidesOf = (expected: CobolLine[], actual: CobolLine[]): Sides => ({
    actual: new Side(actual, 'the second file', mine),
    expected: new Side(expected, 'the first file', theirs),
  });
  if (isCopybook(first) && isCopybook(second)) {
    const header = asProgram(first, theirs);
    const judgement = judgeCopybook(sidesOf([...header, ...first], [...header, ...second]));
    const { differences, lines } = differencesOf(judgement, { strict }, '');
    return verdict(differences, { total: second.length, matched: lines.matched - header.length });
  }
  const sides = sidesOf(first, second);
  const quick = copiesAlike ? judgeQuickly(sides, gapsOf(sides)) : undefined;
  const { differences, lines } = differencesOf(quick ?? judge(sides), { strict }, '');
  if (copiesAlike || differences.length > 0) return verdict(differences, lines);
  return { status: 'equivalent', differences, lines };
}
