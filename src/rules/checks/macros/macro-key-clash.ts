import { groupBy } from '../../../design/model/index.js';
import { callFault } from '../../macro-calls.js';
import type { Rule } from '../../rule.js';
import type { Expansion } from '../../../design/macros/macros.js';
import { listed } from '../../wording.js';

/** Macros often repeat a function's title or a work line word for word, and then nothing is lost. */
function differs({ kept, lost }: Expansion['clashes'][number]): boolean {
  const other = new Map(Object.entries(lost));
  return Object.entries(kept).some(
    ([field, value]) => field !== 'owner' && typeof value !== 'object' && value !== other.get(field),
  );
}

export default {
  name: 'macro-key-clash',
  severity: 'warning',
  summary: 'Two Macro calls bring different lines with the same key, and only the first is generated.',
  *checkProgram(program) {
    const clashes = program.lines.clashes.filter((clash) => !clash.key.includes('$') && differs(clash));
    for (const [call, lost] of groupBy(clashes, (clash) => clash.lost.call)) {
      if (!call) continue;
      const winner =
        lost[0].kept.call === call ? 'another of its lines' : `${lost[0].kept.owner}, which comes first,`;
      const keys = listed(new Set(lost.map(({ key }) => key.replaceAll(' ', '_'))), 'and', 6);
      yield callFault(
        program,
        call,
        call.macro,
        `Macro ${call.macro} loses its lines of key ${keys}: ${winner} has the same. Give this call other codes or line numbers.`,
      );
    }
  },
} satisfies Rule;
