/** Turns a judgement into the differences that a user reads. */
import type { DeclarationDifference, Parting } from '../flow/index.js';
import type { Span } from '../syntax/cobol/index.js';
import { between, indexes, pair, size, slice, type Pair, type Range } from './align.js';
import { Describer } from './describe.js';
import { digest } from './digest.js';
import { editsWithin, findEdits } from './edits.js';
import { explainDeclaration, usedConstants } from './explain/declarations.js';
import { retold } from './explain/wording.js';
import { harmlessRuns, type HarmlessRun } from './harmless.js';
import { hunksOf, type Hunk } from './hunks.js';
import { isOfConstants } from './judge/declarations.js';
import type { Judgement } from './judge/index.js';
import { isPeriodOnly, isRespelling } from './judge/meaning.js';
import type { Sides } from './side.js';
import type { CompareOptions, Comparison, Difference } from './types.js';
import { remark, unverified, verdict } from './verdict.js';

const SIDES = ['actual', 'expected'] as const;

const overlap = (a: Range, b: Range): boolean => a.start < b.end && b.start < a.end;
const shareLines = (a: Pair, b: Pair): boolean => SIDES.some((which) => overlap(a[which], b[which]));
const rangeOf = (span: Span | undefined): Range => ({ start: span?.first ?? 0, end: (span?.last ?? -1) + 1 });

/** A hunk for two statements that stand for one another, wherever they are in their texts. */
function hunkOfStatements(sides: Sides, statements: Pair): Hunk {
  const words = {
    actual: sides.actual.wordsOfStatements(statements.actual),
    expected: sides.expected.wordsOfStatements(statements.expected),
  };
  const edits = editsWithin(sides, statements).filter((edit) => !isPeriodOnly(sides, edit));
  return {
    actual: sides.actual.linesOfWords(words.actual),
    expected: sides.expected.linesOfWords(words.expected),
    edits: edits.length > 0 ? edits : [words],
  };
}

/** Finds, for some lines, the keys that they have when every edit counts and no member is expanded. */
function formerKeyFinder(
  judgement: Judgement,
  options: CompareOptions,
  owner: string,
): (lines: Pair) => string[] {
  const expands = SIDES.some((which) =>
    judgement.sides[which].program.includes.some(({ file }) => file !== undefined),
  );
  const sides = expands
    ? {
        actual: judgement.sides.actual.with({ copybooks: undefined }),
        expected: judgement.sides.expected.with({ copybooks: undefined }),
      }
    : judgement.sides;
  const describer = new Describer(sides, options, owner);
  const keys = { actual: new Map<number, Hunk>(), expected: new Map<number, Hunk>() };
  for (const hunk of hunksOf(sides, expands ? findEdits(sides) : judgement.edits, describer.belongTogether))
    for (const which of SIDES) for (const line of indexes(hunk[which])) keys[which].set(line, hunk);
  return (lines) => {
    const hunks = SIDES.flatMap((which) =>
      indexes(lines[which]).flatMap((line) => keys[which].get(line) ?? []),
    );
    return [...new Set(hunks)].map((hunk) => describer.keyOf(hunk));
  };
}

/** Generated code that has given way to a member which nobody supplied may well be in that member. */
function missingMemberOf({ actual }: Sides, { edits }: Hunk): string | undefined {
  const statements = edits.flatMap((edit) => indexes(actual.statementsOfWords(edit.actual)));
  const members = statements.map((statement) => actual.includeAt(statement));
  const isReplacement = members.length > 0 && edits.some((edit) => size(edit.expected) > 0);
  return isReplacement && members.every((include) => include && !include.supplied)
    ? members[0]?.member
    : undefined;
}

class Writer {
  private readonly sides: Sides;
  private readonly describer: Describer;
  private readonly drift: ReadonlySet<Pair>;
  private runs: HarmlessRun[] = [];
  private formerKeys: ((lines: Pair) => string[]) | undefined;

  constructor(
    private readonly judgement: Judgement,
    private readonly options: CompareOptions,
    private readonly owner: string,
  ) {
    this.sides = judgement.sides;
    this.describer = new Describer(this.sides, options, owner);
    this.drift = new Set(judgement.drift);
  }

  comparison(): Comparison {
    const { sides, describer, judgement } = this;
    const { edits, statements = [], unseen = [], parting, unproved = [] } = judgement;
    const drifts = (hunk: Hunk): boolean => hunk.edits.some((edit) => this.drift.has(edit));
    const hunks = hunksOf(
      sides,
      edits,
      (hunk, next) => drifts(hunk) === drifts(next) && describer.belongTogether(hunk, next),
    );
    const total = sides.actual.lines.length;
    const rest = between(hunks, pair(0, total, 0, sides.expected.lines.length));
    const { runs, matched } = harmlessRuns(sides, rest, this.options.strict === true);
    const open = new Set(unproved);
    const proved = hunks.filter((hunk) => !drifts(hunk) && !hunk.edits.some((edit) => open.has(edit)));
    this.runs = [...runs, ...proved.map((hunk) => this.harmlessRun(hunk))].sort(
      (a, b) => a.actual.start - b.actual.start,
    );

    const drifting = [
      ...hunks
        .filter(drifts)
        .map((hunk) => ({ ...hunk, edits: hunk.edits.filter((edit) => this.drift.has(edit)) })),
      ...statements.map((each) => hunkOfStatements(sides, each)),
    ];
    const differences = [
      ...describer
        .drifts(drifting)
        .map((difference, rank) => this.completed(difference, drifting[rank] as Hunk)),
      ...unseen.map((each) => this.declared(each)),
      ...(parting ? this.unexplained(parting, unproved) : []),
    ];
    return verdict([...differences, ...describer.harmless(this.runs)], { total, matched });
  }

  private harmlessRun({ actual, expected, edits }: Hunk): HarmlessRun {
    return {
      actual,
      expected,
      kind: edits.every((edit) => isRespelling(this.sides, edit)) ? 'spelling' : 'structure',
    };
  }

  private completed(difference: Difference, hunk: Hunk): Difference {
    const member = missingMemberOf(this.sides, hunk);
    const explanation = `Member ${member} stands here, and is missing. Give its folder with --copy-path.`;
    const judged =
      member === undefined ? difference : unverified({ ...difference, explanation }, 'missing-member');
    return this.withFormerKeys(judged, hunk);
  }

  private withFormerKeys(difference: Difference, lines: Pair): Difference {
    const { edits, statements = [], sides } = this.judgement;
    const isPlain = this.drift.size === edits.length && statements.length === 0;
    if (isPlain && SIDES.every((which) => sides[which].program.includes.length === 0)) return difference;
    const formerKeys = (this.formerKeys ??= formerKeyFinder(this.judgement, this.options, this.owner))(lines);
    return formerKeys.some((key) => key !== difference.key) ? { ...difference, formerKeys } : difference;
  }

  private declared(declaration: DeclarationDifference): Difference {
    const difference = this.parted(declaration, explainDeclaration(this.sides, declaration));
    if (declaration.what === 'unknown') return unverified(difference, 'not-proved');
    if (!isOfConstants(this.sides, declaration)) return difference;
    // Each generation has its own date, so only the user's values name this difference.
    const { constants } = usedConstants(this.sides);
    const fingerprint = digest(
      'constants',
      constants.map(({ name }) => name),
    );
    return {
      ...difference,
      fingerprint,
      key: digest(
        fingerprint,
        constants.map(({ actual }) => actual),
      ),
    };
  }

  /** A difference at the lines that the proof names. They are then no longer listed as harmless. */
  private parted({ first, second }: Parting, explanation: string): Difference {
    const named = { actual: rangeOf(second), expected: rangeOf(first) };
    const run = this.runs.find((each) => shareLines(each, named));
    this.runs = this.runs.filter((each) => !shareLines(each, named));
    for (const which of SIDES)
      if (run && size(named[which]) === 0) named[which] = { start: run[which].start, end: run[which].start };
    const squeezed = (which: keyof Pair): string =>
      slice(this.sides[which].texts, named[which]).join('').replaceAll(' ', '');
    const key = digest(explanation, squeezed('actual'), squeezed('expected'));
    return this.describer.stated(named, explanation, key);
  }

  /** For a proof that fails where no edit shows why. */
  private unexplained(parting: Parting, unproved: readonly Pair[]): Difference[] {
    const { actual, expected } = this.sides;
    const difference = this.parted(
      parting,
      `The programs are not proved to do the same from here on. ${retold(this.sides, parting.reason)}`,
    );
    if (unproved.length === 0) return [unverified(difference, 'not-proved')];
    const explanation = `The procedure is rewritten in ${actual.name}. Past the drift that is shown, it was not compared.`;
    const changes = unproved.map((edit) => [
      slice(actual.code.words, edit.actual),
      slice(expected.code.words, edit.expected),
    ]);
    const { line, generatedLine } = difference;
    const rest = { ...remark('not-proved', 'unverified', line, explanation, [changes]), generatedLine };
    const procedureOf = (which: keyof Pair): Range => ({
      start: this.sides[which].program.divisions.procedure,
      end: this.sides[which].lines.length,
    });
    const procedure = { actual: procedureOf('actual'), expected: procedureOf('expected') };
    return [difference, rest].map((each) => this.withFormerKeys(each, procedure));
  }
}

export function differencesOf(judgement: Judgement, options: CompareOptions, owner: string): Comparison {
  return new Writer(judgement, options, owner).comparison();
}
