import { finding } from '../../design/model/index.js';
import { findOption } from '../../design/options/options-table.js';
import { isLacking, platformOf, targetOf } from '../../design/options/options.js';
import type { Generation } from '../types.js';

/** Reports each option in force for which Pacbase writes code and repac does not. */
export function reportLackingOptions(generation: Generation): void {
  const { entity, scope, options, findings } = generation;
  const platform = platformOf(entity, scope);
  for (const { name, value, source, file, line } of options.list()) {
    const option = findOption(name);
    if (!option || value === option.default || source === 'overridden') continue;
    if (!isLacking(option, targetOf(entity), platform)) continue;
    const where = option.actsUnder ? ` except under ${option.actsUnder.join(' and ')}` : '';
    const message = `repac writes no code for option ${name}${where}, so ${entity.code} is generated as if it were absent. Check that part of the program by hand, or audit with --reference.`;
    findings.push({
      ...finding('option-not-generated', 'warning', entity.code, name, { file, line }, message),
      unverified: true,
    });
  }
}
