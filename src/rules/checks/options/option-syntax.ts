import { enteredOptions } from '../../../design/options/options-entries.js';
import { holders } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'option-syntax',
  severity: 'error',
  summary: 'A line of options cannot be read to its end.',
  check: (repository) =>
    holders(repository).flatMap(({ entity, scope }) =>
      enteredOptions(entity, scope).problems.map(({ at, text, problem }) =>
        fault(
          entity,
          text.trim(),
          at,
          `In "${text}", ${problem}, so the rest is ignored. Write NAME or NAME=VALUE, with blanks between options.`,
        ),
      ),
    ),
} satisfies Rule;
