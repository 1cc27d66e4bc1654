import { SERVER_LABELS, stepLabel, type LogicalBlock } from '../names/server.js';
import type { Server } from './accesses.js';
import { callSteps } from './call-access.js';
import type { Call } from './calls.js';
import { serverEnd, serverStart } from './frame.js';
import { Step } from './step.js';
import { distinctCalls } from './storage.js';
import { viewBlock } from './view.js';

/** The steps of a Server, before any specific code is placed on them. */
export interface Skeleton {
  /** What a request runs through, from FSERVER to the return. */
  flow: Step[];
  views: Step[];
  logical: Step[];
  commonServices: Step;
  /** The block of each call in function 80. Limitation P leaves it out. */
  calls: Map<Call, Step>;
  /** The blocks with which a reference can start. */
  roots: Step[];
}

export function skeletonOf(server: Server): Skeleton {
  const block = (word: LogicalBlock, title: string): Step =>
    new Step(word, { title: `LOGICAL ACCESSES: ${title}`, aliases: [stepLabel(word)] });
  const layers = {
    CHCK: block('CHCK', 'CHECK'),
    UPDT: block('UPDT', 'UPDATE'),
    SLCT: block('SLCT', 'SELECTION'),
  };
  const commonServices = new Step('', {
    label: SERVER_LABELS.services,
    title: 'USER SERVICES OF EVERY VIEW',
  });
  const views = server.views.map((view) => viewBlock(server, view, layers, commonServices));
  const made = (code: string): boolean =>
    server.accesses.some((access) => access.code === code && access.use.limitation !== 'P');
  const calls = new Map(
    distinctCalls(server).flatMap((call) =>
      made(call.code) ? [[call, callSteps(server, call)] as const] : [],
    ),
  );
  const flow = [serverStart(server), ...views, ...serverEnd(server)];
  const logical = Object.values(layers);
  return { flow, views, logical, commonServices, calls, roots: [...flow, ...logical, ...calls.values()] };
}
