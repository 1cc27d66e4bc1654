import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { PROFILE_CHOICES } from '../../../src/design/model/index.js';

test('the profile table of the manual equals the code', () => {
  const section = /## Profiles\n([^]*)/.exec(readFileSync('docs/reference/batch.md', 'utf8'))![1];
  const rows = [...section.matchAll(/^\| `(\w+)` *\|([^|]*)\|/gm)].map(([, option, values]) => [
    option,
    values.match(/[\w-]+/g),
  ]);
  expect(Object.fromEntries(rows)).toEqual(PROFILE_CHOICES);
});
