import { InputError } from '../../source/error.js';

/** Why the work on one program stopped, in words for the user. */
export function causeOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return `Stopped by a fault in repac itself: ${(Object(error) as Partial<Error>).message ?? String(error)}`;
}
