import type { Component } from '../../design/model/index.js';
import { writeProcedure } from '../code/procedure.js';
import { withoutServerCode } from '../online/server-code.js';
import { SpecificCode, assemble } from '../online/specific.js';
import type { GeneratedLine, Generation } from '../types.js';
import { branching, ending, opening } from './conversation.js';
import { display } from './display.js';
import { errorDisplay, errorFileRead, errorStack } from './errors.js';
import { messageRoutines } from './message.js';
import { SCREEN_WRITERS } from './operators.js';
import { planScreen } from './planning.js';
import { reception } from './reception.js';
import { callRoutines } from './server-calls.js';
import { screenDivisions } from './storage.js';

/** A Screen or a TUI client, in the native layout. */
export function generateScreen(whole: Generation<Component>): GeneratedLine[] {
  const generation = withoutServerCode(whole);
  const plan = planScreen(generation);
  const code = new SpecificCode(generation);
  const sections = [
    ...opening(plan),
    ...reception(plan, code),
    ...branching(plan),
    ...display(plan, code),
    ...errorDisplay(plan),
    ...ending(plan),
    ...errorFileRead(plan),
    ...callRoutines(plan),
    errorStack(plan),
    ...messageRoutines(plan),
  ];
  const blocks = assemble(sections, code, plan.accesses);
  return [
    ...screenDivisions(plan),
    ...writeProcedure(generation, blocks, {
      operators: SCREEN_WRITERS,
      micropattern: plan.accesses.micropattern,
    }),
  ];
}
