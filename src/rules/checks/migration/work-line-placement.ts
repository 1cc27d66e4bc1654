import { lineFault, type Rule } from '../../rule.js';
import { migrationCheck } from '../../wording.js';

export default {
  name: 'work-line-placement',
  severity: 'warning',
  summary: 'A -W line of type F is numbered 999 in the placement of a -CD line.',
  *checkProgram({ lines }) {
    for (const line of lines.work) {
      if (line.type !== 'F' || line.number !== '999') continue;
      const call = lines.dataStructures.find(({ placement, code }) => (placement || code) === line.placement);
      if (!call) continue;
      const key = line.placement + line.number;
      const message = `-W line ${key} calls a Data Structure at the place of the -CD line ${call.code}. Give it a lower number.`;
      yield lineFault(line, key, message + migrationCheck());
    }
  },
} satisfies Rule;
