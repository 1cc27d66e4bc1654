/** The loops of PERFORM, as the tests and steps that a programmer would write with GO TO. */
import type { Loop, Varying } from '../../syntax/cobol/index.js';
import { logicOf } from '../meaning/conditions.js';
import { declarationOf, isNumeric } from '../meaning/items.js';
import { operandKey } from '../meaning/operands.js';
import { moveKey, statementKey, stepKey, valueKey } from '../meaning/statements.js';
import type { Names } from '../types.js';
import type { Draft } from './draft.js';

/** The keys of the statements that set a counter and increase it. */
function counterKeys(varying: Varying, names: Names, isAlone: boolean): { start: string; step: string } {
  const { counter, from } = varying;
  const by = varying.by ?? { kind: 'literal', type: 'number', value: '1', all: false, token: counter.token };
  const isIndex = (operand: typeof from): boolean => declarationOf(operand, names)?.kind === 'index';
  if (isAlone && isIndex(counter)) {
    const set = (operation: 'TO' | 'UP', value: typeof from): string =>
      statementKey(
        {
          kind: 'set',
          assignments: [{ targets: [counter], operation, value }],
          tokens: [],
          first: 0,
          last: 0,
        },
        names,
      );
    return { start: set('TO', from), step: set('UP', by) };
  }
  const isPlain = from.kind === 'literal' || (isNumeric(from, names) && !isIndex(from));
  if (isAlone && isPlain && isNumeric(counter, names) && !isIndex(by))
    return {
      start: moveKey({ source: from, targets: [counter], corresponding: false }, names),
      step: stepKey(by, counter, names),
    };
  // With AFTER, COBOL 74 and COBOL 85 take these steps in different orders, so they match no other statement.
  const written = valueKey([counter, from, by], names, 'arithmetic');
  return { start: `VARYING FROM ${written}`, step: `VARYING BY ${written}` };
}

function varyingLoop(
  draft: Draft,
  levels: readonly Varying[],
  testAfter: boolean,
  body: number,
  after: number,
): Ends {
  const { names } = draft;
  const keys = levels.map((level) => counterKeys(level, names, levels.length === 1));
  let done = after;
  let entry = -1;
  // Each level's `inside` leads to the next level, and the last one's to the body.
  let inside: { next: number[] } | undefined;
  for (const [rank, { until }] of levels.entries()) {
    const { start, step } = keys[rank] as (typeof keys)[number];
    const inner = draft.add('jump', [body]);
    const stepNode = draft.step(step, inner.id);
    const test = draft.branch(logicOf(until, names), done, testAfter ? stepNode.id : inner.id);
    if (!testAfter) stepNode.next = [test];
    const startNode = draft.step(start, testAfter ? inner.id : test).id;
    if (inside) inside.next = [startNode];
    else entry = startNode;
    inside = inner;
    done = testAfter ? test : stepNode.id;
  }
  return { entry, again: done };
}

/** Where a loop starts, and where control goes after each run of its body. */
interface Ends {
  entry: number;
  again: number;
}

function endsOf(draft: Draft, loop: Loop, body: number, after: number): Ends {
  switch (loop.kind) {
    case 'forever':
      return { entry: body, again: body };
    case 'until': {
      const test = draft.branch(logicOf(loop.condition, draft.names), after, body);
      return { entry: loop.testAfter ? body : test, again: test };
    }
    case 'varying':
      return varyingLoop(draft, loop.varying, loop.testAfter, body, after);
    case 'times': {
      const count = draft.action('COUNT DOWN', [
        ['', after],
        ['AGAIN', body],
      ]);
      const start = draft.step(`COUNT FROM ${operandKey(loop.count, draft.names, 'arithmetic')}`, count.id);
      start.state = count.state = start.id;
      return { entry: start.id, again: count.id };
    }
  }
}

/** `buildBody` gets the node that follows each run of the body, and gives the body's first node. */
export function buildLoop(
  draft: Draft,
  loop: Loop | undefined,
  after: number,
  buildBody: (again: number) => number,
): number {
  if (!loop) return buildBody(after);
  const body = draft.add('jump', []);
  const { entry, again } = endsOf(draft, loop, body.id, after);
  body.next = [buildBody(again)];
  return entry;
}
