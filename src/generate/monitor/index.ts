import type { Component } from '../../design/model/index.js';
import type { OperatorWriter } from '../code/blocks.js';
import { ONLINE_WRITERS, goTo } from '../code/jumps.js';
import { writeProcedure } from '../code/procedure.js';
import { withoutServerCode } from '../online/server-code.js';
import { SpecificCode, assemble } from '../online/specific.js';
import type { GeneratedLine, Generation } from '../types.js';
import { END, exchange } from './exchange.js';
import { planMonitor } from './plan.js';
import { workRoutines } from './records.js';
import { LOOP_EXIT, services } from './services.js';
import { monitorDivisions } from './storage.js';

/** The iteration of a monitor is its loop over the services of a message. */
export const MONITOR_WRITERS: Readonly<Record<string, OperatorWriter>> = {
  ...ONLINE_WRITERS,
  GFT: () => goTo(LOOP_EXIT),
  GDI: () => goTo('F4999-ITER-FI'),
  GFA: () => goTo(END),
  GFR: () => goTo(END),
};

/** A Communication Monitor or a server monitor, in the native layout. */
export function generateMonitor(whole: Generation<Component>): GeneratedLine[] {
  const generation = withoutServerCode(whole);
  const plan = planMonitor(generation);
  const { accesses } = plan;
  const blocks = assemble(
    [...exchange(plan), ...services(plan), ...workRoutines(plan)],
    new SpecificCode(generation),
    accesses,
  );
  return [
    ...monitorDivisions(plan),
    ...writeProcedure(generation, blocks, {
      operators: MONITOR_WRITERS,
      micropattern: accesses.micropattern,
    }),
  ];
}
