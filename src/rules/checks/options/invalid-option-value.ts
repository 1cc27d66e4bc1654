import { aidLineOption } from '../../../design/options/options-entries.js';
import { judgedEntries, type JudgedEntry } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';
import { didYouMean } from '../../suggest.js';
import { listed } from '../../wording.js';

function wrongValue({ option, value, holder }: JudgedEntry): string {
  const [platform] = holder.platforms;
  const ofPlatform = platform && option.byPlatform?.[platform];
  const choices = ofPlatform ?? option.values.choices;
  const takes = choices ? listed(choices, 'or') : option.values.text;
  const padded =
    /^\d+$/.test(value) &&
    [3, 4, 5].map((n) => value.padStart(n, '0')).find((one) => option.values.pattern.test(one));
  const hint = padded ? ` Did you mean ${padded}?` : didYouMean(value, choices ?? []);
  const given = value ? `${option.name}=${value} is ignored` : `${option.name} is ignored without a value`;
  return `${given}: ${ofPlatform ? `under ${platform} ` : ''}it takes ${takes}.${hint || ' Correct the value.'}`;
}

function problemOf(entry: JudgedEntry): string | undefined {
  const { option, value, holder, verdict, inputAid = '' } = entry;
  if (verdict === 'wrong-value') return wrongValue(entry);
  if (verdict !== 'sound') return undefined;
  if (
    option.name === 'BASE' &&
    value === 'THREAD' &&
    holder.platforms.every((one) => one && one !== 'UNISYS 2200')
  ) {
    return 'BASE=THREAD is reserved for UNISYS 2200. Name a Database Block.';
  }
  const room = holder.scope
    .find('inputAids', inputAid)
    ?.lines.find((line) => aidLineOption(line) === option)?.length;
  if (!room || value.length <= room) return undefined;
  return `Input Aid ${inputAid} allows ${room} characters for ${option.name}, and ${value} has ${value.length}. Shorten it.`;
}

export default {
  name: 'invalid-option-value',
  severity: 'error',
  summary:
    'An option has a value that it does not take under this variant, or one longer than its Input Aid allows.',
  *check(repository) {
    for (const entry of judgedEntries(repository)) {
      const problem = problemOf(entry);
      if (problem) yield fault(entry.holder.entity, entry.option.name, entry.at, problem);
    }
  },
} satisfies Rule;
