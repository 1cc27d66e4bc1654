import { ERROR_CODE, ERROR_NAME } from '../names/server.js';
import { perform } from './step.js';

/** The statements that raise an error. `code` is a COBOL operand. */
export function raise(routine: string, name: string, code: string): string[] {
  return [`MOVE '${name}' TO ${ERROR_NAME}`, `MOVE ${code} TO ${ERROR_CODE}`, perform(routine)];
}
