import { expect, test } from '@jest/globals';
import { spawnSync } from 'node:child_process';

const ROUNDS = process.env.REPAC_RUNS ?? '8';

test('damaged input causes no crash, hang or ambiguous parse under a 512 MB heap', () => {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--max-old-space-size=512', 'scripts/fuzz.js', '--rounds', ROUNDS],
    { encoding: 'utf8' },
  );
  expect(stdout + stderr).toMatch(new RegExp(`^(?:\\w+: ${ROUNDS} rounds\\n)+0 failures\\n$`));
  expect(status).toBe(0);
});
