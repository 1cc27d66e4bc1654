import type { Component } from '../../../design/model/index.js';
import { findServer } from '../../../design/components/server-interface.js';
import { components } from '../../accesses.js';
import { cycleText, findCycles } from '../../cycles.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'server-call-cycle',
  severity: 'error',
  summary: 'A Business Component calls itself, directly or through others.',
  *check(repository) {
    const calls = new Map(
      components(repository).map(({ component, accesses }) => [
        component,
        accesses
          .filter(({ storage }) => storage === 'call')
          .map(({ head, scope }) => ({ at: head.at, server: findServer(head.externalName, scope) })),
      ]),
    );
    const next = (component: Component): Component[] =>
      (calls.get(component) ?? []).flatMap(({ server }) => server ?? []);
    for (const cycle of findCycles(calls.keys(), next)) {
      const [first, second = first] = cycle;
      const { at } = calls.get(first)?.find(({ server }) => server === second) ?? first;
      yield fault(
        first,
        second.code,
        at,
        `The Server calls of ${first.code} form a cycle: ${cycleText(cycle)}. A COBOL program cannot be entered twice: remove one of these calls.`,
      );
    }
  },
} satisfies Rule;
