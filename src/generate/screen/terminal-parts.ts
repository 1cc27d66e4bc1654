import { HEADER_FIELDS, messageName } from '../names/screen.js';
import { headerField } from './common-area.js';
import { isOn, type ScreenPlan } from './plan.js';
import { readsCursor } from './specific-names.js';

/** How a Screen deals with its teleprocessing monitor. Each part is whole sentences. */
export interface Terminal {
  /** Makes the common area addressable. */
  start: string;
  /** Fills the message and I-PFKEY. */
  receive: string;
  send: string;
  /** Waits for the next message. */
  suspend: string;
  end: string;
  transfer: string;
  abort: string;
}

export const SEND_CURSOR = 'MOVE CPOSL TO S-CPOSL MOVE CPOSC TO S-CPOSC';

/** Under OFF, the fields that do not come back must be told from blank ones. */
export function clearMessage(plan: ScreenPlan): string {
  return `MOVE ${isOn(plan, 'OFF') ? 'LOW-VALUE' : 'SPACE'} TO ${messageName(plan.name)}`;
}

/** Takes the function key from the header of a message, and the cursor when specific code reads it. */
export function readHeader(plan: ScreenPlan): string {
  const cursor = `
IF S-CPOSL NUMERIC AND S-CPOSC NUMERIC
   MOVE S-CPOSL TO CPOSL MOVE S-CPOSC TO CPOSC.
COMPUTE CPOSN = (CPOSL - 1) * 80 + CPOSC - 1.`;
  return `MOVE S-PFKEY TO I-PFKEY.${readsCursor(plan) ? cursor : ''}`;
}

/** Tells the program that called the Screen which one to call next, and whether a message waits. */
export function tellCaller(plan: ScreenPlan, program: string, operation: string): string {
  return `MOVE ${program} TO ${headerField(plan, 'PROGE')}\nMOVE '${operation}' TO ${headerField(plan, HEADER_FIELDS.operation)}`;
}
