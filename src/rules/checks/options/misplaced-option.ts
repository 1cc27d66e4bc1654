import { TARGET_NAMES } from '../../../design/options/options-table.js';
import { judgedEntries, type JudgedEntry } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

function problemOf({ option, holder, verdict }: JudgedEntry): string | undefined {
  const { code } = holder.entity;
  switch (verdict) {
    case 'wrong-entity':
      return `applies to ${listed(option.targets.map((target) => TARGET_NAMES[target]))}, and is ignored on ${code}. Move it or remove it`;
    case 'wrong-platform':
      return `exists only for ${listed(option.platforms ?? [])}, and ${code} is generated for ${listed(holder.platforms.map(String))}. Remove it, or change the variant`;
    case 'wrong-level':
      return `belongs on the ${option.level === 'dialog' ? 'Dialog' : 'Business Component itself'}, not on ${code}. Move it there`;
    default:
      return undefined;
  }
}

export default {
  name: 'misplaced-option',
  severity: 'warning',
  summary: 'An option is entered on a kind of entity, under a variant or at a level that does not take it.',
  *check(repository) {
    for (const entry of judgedEntries(repository)) {
      const problem = problemOf(entry);
      if (problem)
        yield fault(
          entry.holder.entity,
          entry.option.name,
          entry.at,
          `Option ${entry.option.name} ${problem}.`,
        );
    }
  },
} satisfies Rule;
