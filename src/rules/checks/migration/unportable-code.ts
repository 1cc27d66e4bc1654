import { isProtectedMacro } from '../../../design/macros/macro-calls.js';
import { ENTITY_KINDS } from '../../../design/model/index.js';
import { fault, type Rule } from '../../rule.js';
import { migrationCheck } from '../../wording.js';

const RESERVED_BY_WINDOWS = /^(?:CON|PRN|AUX|NUL|COM[1-9]|LPT[1-9])$/;

/** What is wrong with a code, and IBM's name for it. */
function problemOf(code: string): [problem: string, check: string] | undefined {
  if (code.includes(' ')) return ['holds a blank', 'BLK'];
  if (RESERVED_BY_WINDOWS.test(code)) return ['is a name that Windows reserves', 'WN'];
  const special = /[^\w-]/.exec(code)?.[0];
  return special ? [`holds the special character ${special}`, 'CS'] : undefined;
}

export default {
  name: 'unportable-code',
  severity: 'warning',
  summary:
    'The code of an entity holds a blank (BLK) or a special character (CS), or is a name that Windows reserves (WN).',
  *check({ design }) {
    for (const kind of ENTITY_KINDS)
      for (const entity of design[kind]) {
        const { code, at } = entity;
        const [problem, check] = isProtectedMacro(code) ? [] : (problemOf(code) ?? []);
        const message = `The code ${code} ${problem}, so a migration to RPP must rename it. Rename it first, with all its uses.`;
        if (problem) yield fault(entity, code, at, message + migrationCheck(check));
      }
  },
} satisfies Rule;
