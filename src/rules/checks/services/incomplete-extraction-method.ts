import { WHOLE_METHOD, type Customization } from '../../../design/sql/customizations.js';
import { callFault, valueOf } from '../../macro-calls.js';
import { calledMethods } from '../../methods.js';
import type { Rule } from '../../rule.js';
import { listed } from '../../wording.js';

/** A call names an access by its standard code, or by the code that customizes it. */
function codesOf({ code, standard }: Customization): [string, string] {
  return [code === WHOLE_METHOD ? code : (standard ?? code), code];
}

export default {
  name: 'incomplete-extraction-method',
  severity: 'error',
  summary:
    'The ££80EX calls of a method do not match its -GG accesses: one of DC, P, RN and CL is not called, or the access type is wrong.',
  *checkProgram(program) {
    for (const { name, code, calls, declared } of calledMethods(program)) {
      const parts = declared?.parts.map(codesOf) ?? [];
      const called = calls.map((call) => valueOf(call, '3'));
      const missing = parts.filter((codes) => !codes.some((one) => called.includes(one))).map(([one]) => one);
      // A cursor access that -GG leaves standard may still be called.
      const isWhole = parts.some(([one]) => one === WHOLE_METHOD);
      const known = [...parts.flat(), ...(isWhole ? [] : ['DC', 'P', 'RN', 'CL'])];
      const stray = declared && calls.find((call) => !known.includes(valueOf(call, '3')));
      const wanted = `${listed(parts.map(([one]) => one))} in the -GG lines of ${code}`;
      if (stray) {
        yield callFault(
          program,
          stray,
          name,
          `Extraction method ${name} is called with access type ${valueOf(stray, '3')}, but is declared with ${wanted}. Call ££80EX once for each declared type.`,
        );
      } else if (missing.length > 0) {
        yield callFault(
          program,
          calls[0],
          name,
          `Extraction method ${name} is declared with ${wanted}, and has no call for ${listed(missing)}. Add a ££80EX call with that access type in $3.`,
        );
      }
    }
  },
} satisfies Rule;
