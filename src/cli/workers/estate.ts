import type { Finding } from '../../design/model/index.js';
import type { Estate } from './work.js';

/**
 * For a large design that this thread goes on using. Its strings are slices of the export's text, and would keep all
 * of that in memory. Those of the copy are not.
 */
export function detached<E extends Estate & { findings: Finding[] }>(reading: E): E {
  const { design, findings, deferred } = reading;
  return deferred ? { ...reading, ...structuredClone({ design, findings }) } : reading;
}
