/** Pairs the steps that the design decides, its specific code and its SQL, with those of the user's program. */
import { groupBy } from '../../design/model/index.js';
import type { FlowNode } from '../../flow/index.js';
import type { Sql } from '../../syntax/cobol/index.js';
import { indexes, slice } from '../align.js';
import { withoutPeriod } from '../edits.js';
import { isStep, statementsOfNode } from '../judge/surplus.js';
import type { Side, Sides } from '../side.js';
import { isRestricted, type Requests } from './requests.js';
import { isWritten, paragraphsOf, roleOf, sqlOf, type Counterparts } from './statements.js';
import type { Tags } from './tags.js';

/** A node of the graph that tests or does something, or that jumps into the skeleton. */
export interface Step {
  node: FlowNode;
  /** In the outline. */
  statement: number;
  key: string;
}

export interface Twins {
  expected: Step;
  actual: Step;
  /** False for SQL that the generator wrote. */
  written: boolean;
  /** Specific code has the same number up to the next label of the skeleton. Only there is its order the design's. */
  block: number;
}

const CURSOR_COMMANDS = new Set(['OPEN', 'FETCH', 'CLOSE']);

/** The name of a cursor is the skeleton's choice, so a statement on one is known by the cursor's SELECT. */
function sqlKeys(side: Side): (statement: number, sql: Sql) => string {
  const inside = (statement: number): string[] => {
    const words = side.wordsOfStatements({ start: statement, end: statement + 1 });
    return slice(side.code.words, words).filter((_, offset) => side.token(words.start + offset)?.embedded);
  };
  const cursors = new Map<string | undefined, string>();
  for (const statement of side.code.sources.keys()) {
    const sql = sqlOf(side, statement);
    if (sql?.command === 'DECLARE') cursors.set(sql.tokens[3]?.value, inside(statement).slice(4).join(' '));
  }
  return (statement, { command, tokens }) => {
    const cursor = CURSOR_COMMANDS.has(command) ? tokens.find(({ value }) => cursors.has(value)) : undefined;
    return cursor ? `${command} ${cursors.get(cursor.value)}` : inside(statement).join(' ');
  };
}

function stepsOf(side: Side, nodes: readonly FlowNode[], isStepJump: (target: string) => boolean): Step[] {
  const sqlKey = sqlKeys(side);
  return nodes.flatMap((node) => {
    const { statement: tree } = node;
    const statement = statementsOfNode(side, node).at(-1);
    if (!tree || statement === undefined) return [];
    if (tree.kind === 'sql') return { node, statement, key: sqlKey(statement, tree) };
    if (isStep(node)) return { node, statement, key: node.key };
    const counts =
      node.kind === 'perform' || (tree.kind === 'go-to' && tree.targets.some(({ name }) => isStepJump(name)));
    return counts ? { node, statement, key: withoutPeriod(side.statementKeys[statement] ?? '') } : [];
  });
}

function byStatement(side: Side, steps: Iterable<Step>): Map<number, Step[]> {
  const found = new Map<number, Step[]>();
  for (const step of steps)
    for (const statement of statementsOfNode(side, step.node))
      if (!found.get(statement)?.push(step)) found.set(statement, [step]);
  return found;
}

export class Steps {
  readonly twins: Twins[] = [];
  /** The steps that have no twin, by statement. Of the design's, only those of specific code. */
  readonly single: Record<keyof Sides, Map<number, Step[]>>;

  constructor(sides: Sides, requests: Requests, tags: Tags, counterparts: readonly Counterparts[]) {
    const { actual, expected } = sides;
    const paragraphs = paragraphsOf(expected);
    const ofSkeleton = paragraphs.filter(
      ({ statement }) => !isWritten(expected, statement) && roleOf(expected, statement) !== 'service',
    );
    const skeletonLabels = new Set(ofSkeleton.map(({ name }) => name));
    const all = {
      expected: stepsOf(expected, requests.runs.expected.flow.nodes, (label) => skeletonLabels.has(label)),
      actual: stepsOf(actual, requests.runs.actual.flow.nodes, () => true),
    };
    const isSql = ({ node }: Step): boolean => node.statement?.kind === 'sql';
    const written = (step: Step): boolean => isWritten(expected, step.statement);
    const skeletonKeys = new Set(
      all.expected.filter((step) => !written(step) && !isSql(step)).map(({ key }) => key),
    );
    const left = {
      expected: new Set(
        all.expected.filter(
          (step) => (written(step) && !requests.isDispatch('expected', step.node)) || isSql(step),
        ),
      ),
      actual: new Set(all.actual.filter(({ node }) => !requests.isDispatch('actual', node))),
    };
    const facing = { actual: new Map<number, number>(), expected: new Map<number, number>() };
    counterparts.forEach((each, rank) => {
      for (const which of ['actual', 'expected'] as const)
        for (const at of indexes(each[which])) facing[which].set(at, rank);
    });
    const blocks = new Map<number, number>();
    let block = 0;
    for (const { name, body } of paragraphs) {
      if (skeletonLabels.has(name)) block++;
      for (const at of indexes(body)) blocks.set(at, block);
    }

    type Mark = (which: keyof Sides, step: Step) => unknown;
    const inFacingText: Mark = (which, { statement }) => facing[which].get(statement) ?? which;
    const forSameRequests: Mark = (which, { node }) =>
      requests.choices.slice(0, 2).map((choice) => {
        const names = requests.namesOf(choice, which, node);
        return isRestricted(names) ? names : 'any';
      });
    const mayBeWritten: Mark = (which, step) =>
      which === 'expected' ||
      isSql(step) ||
      tags.isWritten(step.statement) ||
      (!tags.isSkeleton(step.statement) && !skeletonKeys.has(step.key) && step.node.kind !== 'jump');
    const rounds = [
      [inFacingText, forSameRequests],
      [mayBeWritten, forSameRequests],
      [inFacingText],
      [mayBeWritten],
    ];
    for (const marks of rounds) {
      const signature = (which: keyof Sides, step: Step): string =>
        JSON.stringify([step.key, ...marks.map((mark) => mark(which, step))]);
      const free = groupBy(left.actual, (step) => signature('actual', step));
      for (const step of left.expected) {
        const twin = free.get(signature('expected', step))?.shift();
        if (!twin) continue;
        left.expected.delete(step);
        left.actual.delete(twin);
        this.twins.push({
          expected: step,
          actual: twin,
          written: written(step),
          block: blocks.get(step.statement) ?? 0,
        });
      }
    }
    this.twins.sort((a, b) => a.expected.statement - b.expected.statement);
    this.single = {
      actual: byStatement(actual, left.actual),
      expected: byStatement(expected, [...left.expected].filter(written)),
    };
  }
}
