import type { CobolLine } from '../syntax/cobol/index.js';
import { sequenceArea } from '../generate/print/print.js';
import type { GeneratedProgram } from '../generate/types.js';
import { abridge } from './abridge.js';
import { align, between, pair, size } from './align.js';
import { Describer } from './describe.js';
import { findEdits } from './edits.js';
import { compareDesignedParts, recognisesSkeleton } from './foreign/index.js';
import { harmlessRuns } from './harmless.js';
import { hunksOf } from './hunks.js';
import { Side, type Sides } from './side.js';
import type { CompareOptions, Comparison } from './types.js';
import { leavesUnverified, notGenerated, verdict } from './verdict.js';

/** With fewer than this share of its lines changed, a program plainly stands on the generated skeleton. */
const FEW_LINES = 0.1;

type Columns = Pick<CobolLine, 'text' | 'tag'>;

function areEqual(actual: readonly Columns[], expected: readonly Columns[]): boolean {
  return (
    actual.length === expected.length &&
    actual.every(({ text, tag }, index) => text === expected[index]?.text && tag === expected[index].tag)
  );
}

function compareSides(sides: Sides, options: CompareOptions, owner: string): Comparison {
  const total = sides.actual.lines.length;
  const describer = new Describer(sides, options, owner);
  const hunks = hunksOf(sides, findEdits(sides), describer.belongTogether);
  const rest = between(hunks, pair(0, total, 0, sides.expected.lines.length));
  const { runs, matched } = harmlessRuns(sides, rest, options.strict === true);
  const drifts = describer.drifts(hunks);
  const unseen = (options.handWritten ?? [])
    .filter((number) => !drifts.some(({ line, cobol }) => line <= number && number <= line + cobol.length))
    .map((number) => describer.handWritten(sides.actual.lines.findIndex((line) => line.number === number)));
  return verdict([...drifts, ...unseen, ...describer.harmless(runs)], { total, matched });
}

/** Holds the user's COBOL against the program that its design generates. */
export function compareProgram(
  lines: CobolLine[],
  generated: GeneratedProgram,
  options: CompareOptions = {},
): Comparison {
  const comparison = compareLines(lines, generated, options);
  const gaps = [...generated.findings, ...(options.findings ?? [])]
    .filter(leavesUnverified)
    .map((finding) => notGenerated(finding, lines[0]?.number ?? 1));
  const distinct = new Map(gaps.map((gap) => [gap.key, gap]));
  return verdict([...distinct.values(), ...comparison.differences], comparison.lines);
}

function compareLines(lines: CobolLine[], generated: GeneratedProgram, options: CompareOptions): Comparison {
  if (!options.strict && !options.handWritten?.length && areEqual(lines, generated.lines))
    return verdict([], { total: lines.length, matched: lines.length });
  const printed = generated.lines.map(({ text, tag }, index) => ({
    number: index + 1,
    sequence: sequenceArea(index, generated.profile),
    text,
    tag,
  }));
  const sides = {
    actual: new Side(lines, 'production'),
    expected: new Side(printed, 'the design', generated.lines),
  };
  const { code, kind } = generated;
  const gaps = align(sides.actual.texts, sides.expected.texts);
  const changed = gaps.reduce((sum, gap) => sum + size(gap.actual) + size(gap.expected), 0);
  const isRecognised =
    kind === 'batch' ||
    options.strict ||
    (options.skeletonRecognised ?? (changed < lines.length * FEW_LINES || recognisesSkeleton(sides)));
  if (!isRecognised) {
    const parts = compareDesignedParts(sides, new Describer(sides, options, code), options, code);
    return verdict(parts.differences, parts.lines);
  }
  abridge(sides, gaps);
  return compareSides(sides, options, code);
}

/** Compares two COBOL programs. In the result, `generated` is the first and `cobol` the second. */
export function compareFiles(
  first: CobolLine[],
  second: CobolLine[],
  { strict = false }: Pick<CompareOptions, 'strict'> = {},
): Comparison {
  if (!strict && areEqual(first, second))
    return verdict([], { total: second.length, matched: second.length });
  const sides = { actual: new Side(second, 'the second file'), expected: new Side(first, 'the first file') };
  abridge(sides, align(sides.actual.texts, sides.expected.texts));
  return compareSides(sides, { strict }, '');
}
