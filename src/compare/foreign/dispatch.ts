/** Finds what stands between the test of a user service and its code, where the design has nothing. */
import { groupBy } from '../../design/model/index.js';
import type { FlowNode, TestNode } from '../../flow/index.js';
import { allEntries, referencesIn, textOf } from '../../syntax/cobol/index.js';
import { contrast } from '../explain/wording.js';
import { statementsOfNode } from '../judge/surplus.js';
import type { Side, Sides } from '../side.js';
import { isRestricted, type Requests } from './requests.js';
import type { Twins } from './steps.js';

/** Each takes two walks through the graph. */
const MOST_TESTS_FOLLOWED = 50;

const DESIGNED_ROLES = new Set<string | undefined>(['segment', 'work', 'macro']);

/** The fields of Segments, Views and work lines. */
function designedFields({ program, sources }: Side): Set<string> {
  const designed = allEntries(program.entries).filter(({ first }) =>
    DESIGNED_ROLES.has(sources?.[first]?.role),
  );
  return new Set(designed.map(({ name }) => name));
}

/**
 * A skeleton may add tests of its own to that of a service. But it treats all services alike, and it does not choose by
 * the design's data whether one runs.
 */
function addedTests(sides: Sides, requests: Requests, twins: readonly Twins[]): TestNode[] {
  const paired = new Set(twins.map(({ actual }) => actual.node));
  const tests = requests.runs.actual.flow.nodes.filter((node) => node.kind === 'test');
  const isAdded = (test: TestNode): boolean =>
    !paired.has(test) && !requests.isDispatch('actual', test) && !requests.testsFlag(test);
  const byStatement = groupBy(tests, (test) => statementsOfNode(sides.actual, test).at(-1));
  const statements = [...byStatement.values()].map((together) => ({
    services: together.flatMap((test) => requests.servicesTestedBy(test)),
    added: together.filter(isAdded),
  }));
  const dispatches = statements.filter(({ services }) => services.length > 0);
  const beside = dispatches.flatMap(({ added }) => added);
  const countServices = (among: typeof dispatches): number =>
    new Set(among.flatMap(({ services }) => services)).size;
  const designed = designedFields(sides.expected);
  const readsDesign = ({ condition }: TestNode): boolean =>
    referencesIn(condition).some(({ name }) => designed.has(name));
  const within = tests.filter((test) => isAdded(test) && isRestricted(requests.servicesOf('actual', test)));
  const uneven = beside.filter(
    ({ key }) =>
      countServices(dispatches.filter(({ added }) => added.some((test) => test.key === key))) <
      countServices(dispatches),
  );
  return [...new Set([...uneven, ...[...beside, ...within].filter(readsDesign)])];
}

/** The steps of a service that depend on a test which only the user's program has. */
export function* underAddedTests(
  sides: Sides,
  requests: Requests,
  twins: readonly Twins[],
  isShown: (test: FlowNode) => boolean,
): Generator<[Twins, string]> {
  const steps = twins.filter(
    ({ written, actual }) => written && isRestricted(requests.servicesOf('actual', actual.node)),
  );
  if (steps.length === 0) return;
  const tests = addedTests(sides, requests, twins).filter((test) => !isShown(test));
  for (const test of tests.slice(0, MOST_TESTS_FOLLOWED))
    for (const result of [true, false]) {
      const without = requests.runs.actual.reached((node) => (node === test ? !result : undefined));
      const only = `only when ${textOf(test.condition)} is ${result}`;
      for (const step of steps)
        if (!without[step.actual.node.id])
          yield [step, contrast(sides, 'runs', 'with no further test', only)];
    }
}

/** The steps of a service that a loop or a second PERFORM runs again, inside the test of that service. */
export function* repeated(
  sides: Sides,
  requests: Requests,
  twins: readonly Twins[],
  following: (which: keyof Sides, node: FlowNode) => number[],
): Generator<[Twins, string]> {
  const comesAgain = (
    which: keyof Sides,
    step: FlowNode,
    isFollowed: (node: FlowNode) => boolean,
  ): boolean => {
    const { nodes } = requests.runs[which].flow;
    const seen = new Set(following(which, step));
    for (const id of seen) {
      const node = nodes[id] as FlowNode;
      if (node === step) return true;
      if (isFollowed(node)) for (const next of following(which, node)) seen.add(next);
    }
    return false;
  };
  const inService = new Set(
    requests.runs.actual.flow.nodes.filter((node) => isRestricted(requests.servicesOf('actual', node))),
  );
  const steps = twins.filter(({ written, actual }) => written && inService.has(actual.node));
  // The first step of a paragraph speaks for the others.
  for (const [step] of groupBy(steps, ({ actual }) => actual.node.paragraph).values())
    if (
      comesAgain('actual', step.actual.node, (node) => inService.has(node)) &&
      !comesAgain('expected', step.expected.node, () => true)
    )
      yield [step, contrast(sides, 'runs', 'once for a request', 'more than once')];
}
