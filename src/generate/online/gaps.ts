import { finding, type Finding, type Position } from '../../design/model/index.js';
import { findOption } from '../../design/options/options-table.js';
import { isLacking, platformOf, targetOf } from '../../design/options/options.js';
import type { Generation } from '../types.js';

const unverified = (gap: Finding): Finding => Object.assign(gap, { unverified: true });

/**
 * Says that a field value asks for code that repac does not write. The rest of the program is whole, and an audit
 * calls it unverified at best.
 */
export function notGenerated(generation: Generation, at: Position, subject: string, message: string): void {
  const { findings, entity } = generation;
  if (!findings.some((known) => known.line === at.line && known.message === message))
    findings.push(unverified(finding('not-generated', 'warning', entity.code, subject, at, message)));
}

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
    findings.push(
      unverified(finding('option-not-generated', 'warning', entity.code, name, { file, line }, message)),
    );
  }
}
