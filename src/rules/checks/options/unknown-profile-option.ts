import {
  PROFILE_CHOICES,
  PROFILE_OPTIONS,
  profileSetting,
  type ProfileLine,
} from '../../../design/model/index.js';
import { fault, type Rule } from '../../rule.js';
import { didYouMean } from '../../suggest.js';
import { listed } from '../../wording.js';

function problemOf({ option, value }: ProfileLine): string {
  const name = PROFILE_OPTIONS.find((known) => known.toLowerCase() === option.toLowerCase());
  if (name)
    return `Profile option ${name} takes ${listed(PROFILE_CHOICES[name], 'or')}, so "${value}" is ignored. Correct the value.`;
  const hint = didYouMean(option, PROFILE_OPTIONS) || ` Use ${listed(PROFILE_OPTIONS, 'or', Infinity)}.`;
  return `${option} is not a profile option, and is ignored.${hint}`;
}

export default {
  name: 'unknown-profile-option',
  severity: 'warning',
  summary: 'A profile line has a name or a value that the generator does not know.',
  check: ({ design }) =>
    [...design.libraries, ...design.programs, ...design.components].flatMap((entity) =>
      entity.profile
        .filter((line) => !profileSetting(line))
        .map((line) => fault(entity, line.option, line.at, problemOf(line))),
    ),
} satisfies Rule;
