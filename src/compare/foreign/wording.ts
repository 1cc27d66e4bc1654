/** Tells a change of the specific code from another way to write it, such as END-IF for a jump, or a dispatch by EVALUATE. */
import { groupBy } from '../../design/model/index.js';
import { indexes } from '../align.js';
import type { Hunk } from '../hunks.js';
import { touchedBy } from '../judge/meaning.js';
import type { Sides } from '../side.js';
import type { Misplacement } from './guards.js';
import { isRestricted, type Requests } from './requests.js';
import { isWritten, paragraphsOf, roleOf } from './statements.js';
import type { Step, Steps } from './steps.js';
import type { Tags } from './tags.js';

/** Gives a test of whether all that a hunk changes is the wording of steps that both programs have, at the same point. */
export function wordingTest(
  sides: Sides,
  requests: Requests,
  steps: Steps,
  tags: Tags,
  misplacements: readonly Misplacement[],
): (hunk: Hunk) => boolean {
  const { actual, expected } = sides;
  const misplaced = misplacements.filter(({ what }) => what !== 'request').flatMap((each) => each.steps);
  const troubled = new Set(misplaced.map((twins) => expected.placeOfStatement(twins.expected.statement)));
  const twinsByPlace = groupBy(
    steps.twins.filter(({ written }) => written),
    (twins) => actual.placeOfStatement(twins.actual.statement),
  );
  const designedLabels = new Set(paragraphsOf(expected).map(({ name }) => name));
  const requestsOf = ({ node }: Step): string[][] =>
    requests.choices.slice(0, 2).map((choice) => requests.namesOf(choice, 'actual', node));

  /** Another skeleton can keep the specific code among statements of its own. */
  const isSkeletons = (step: Step): boolean => {
    const place = actual.placeOfStatement(step.statement);
    if (designedLabels.has(place.name) || tags.isWritten(step.statement)) return false;
    if (tags.isSkeleton(step.statement)) return true;
    const neighbours = twinsByPlace.get(place) ?? [];
    return (
      !requestsOf(step).some(isRestricted) &&
      neighbours.some((twins) => requestsOf(twins.actual).some(isRestricted))
    );
  };
  /** A jump forward over nothing but specific code stands for an END-IF. */
  const isShortJump = ({ node, statement }: Step): boolean => {
    const { nodes } = requests.runs.actual.flow;
    const target = node.kind === 'jump' ? nodes[node.next[0] ?? -1] : undefined;
    if (!target || target.paragraph <= node.paragraph) return false;
    const first = actual.program.paragraphs[target.paragraph]?.first ?? 0;
    const between = indexes({ start: statement + 1, end: actual.placeOf(first).statement });
    return between.every((at) =>
      (steps.single.actual.get(at) ?? []).every((step) => step.node.kind === 'jump'),
    );
  };
  const isAccountedFor = (which: keyof Sides, statement: number): boolean => {
    const side = sides[which];
    const source = side.code.sources[statement];
    if (source?.kind !== 'part' && source?.kind !== 'label') return false;
    const single = steps.single[which].get(statement) ?? [];
    if (which === 'actual')
      return single.every((step) => isSkeletons(step) || isShortJump(step) || requests.testsFlag(step.node));
    const isOfCode = isWritten(side, statement) || roleOf(side, statement) === 'skeleton';
    return isOfCode && single.length === 0 && !troubled.has(side.placeOfStatement(statement));
  };
  return ({ edits, expected: lines }) =>
    !(lines.start > 0 && troubled.has(expected.placeOf(lines.start))) &&
    edits.every((edit) => {
      const touched = touchedBy(sides, edit);
      return (['actual', 'expected'] as const).every((which) =>
        indexes(touched[which]).every((at) => isAccountedFor(which, at)),
      );
    });
}
