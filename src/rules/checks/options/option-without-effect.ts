import { groupBy } from '../../../design/model/index.js';
import { TARGET_NAMES, findOption } from '../../../design/options/options-table.js';
import { judgedEntries, type JudgedEntry } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

function actsNowhere({ option, holder }: JudgedEntry): boolean {
  const { level, entity } = holder;
  if (level === 'instance' && 'type' in entity && option.idleOn?.includes(String(entity.type))) return true;
  // The generator reports an option that it lacks, on each program.
  return ![...option.acts, ...option.lacks].some((target) => holder.targets.includes(target));
}

export default {
  name: 'option-without-effect',
  severity: 'info',
  summary: 'An option is valid, but changes nothing in the COBOL that repac generates for this entity.',
  *check(repository) {
    const sound = judgedEntries(repository).filter(({ verdict }) => verdict === 'sound');
    for (const [{ entity, targets }, entries] of groupBy(sound, ({ holder }) => holder)) {
      const entered = new Map(entries.map((entry) => [entry.option.name, entry]));
      const winners = [...entered.values()].filter(({ value }) => value === 'YES');
      const overridden = new Set(winners.flatMap(({ option }) => option.overrides ?? []).map(findOption));
      for (const { option, at } of [...entered.values()].filter(actsNowhere)) {
        if (overridden.has(option)) continue;
        const users = option.targets
          .filter((target) => targets.includes(target))
          .map((target) => TARGET_NAMES[target]);
        const message = `Option ${option.name} is valid, but has no effect on the ${listed(users)}${option.idleOn ? ' of this type' : ''} that repac generates. If ${entity.code} depends on it, check that part of the code by hand.`;
        yield fault(entity, option.name, at, message);
      }
    }
  },
} satisfies Rule;
