import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repac } from '../support/cli.js';
import { scratchFolder } from '../support/gnucobol.js';

test('the commands of the walk-through print what it shows', async () => {
  const folder = scratchFolder();
  const page = readFileSync('docs/walkthrough.md', 'utf8');
  const sessions = [...page.matchAll(/^```console\n([^]*?)^```/gm)].flatMap(([, block]) =>
    block!.split(/^\$ repac /m).slice(1),
  );
  expect(sessions).toHaveLength(5);
  for (const session of sessions) {
    const [command = '', ...shown] = session.trimEnd().split('\n');
    const argv = command
      .split(' ')
      .map((word) => (['known.txt', 'migrated'].includes(word) ? join(folder, word) : word));
    const { stdout } = await repac(...argv);
    for (const line of shown)
      expect(`\n${stdout}`).toContain(line.endsWith('…') ? `\n${line.slice(0, -1)}` : `\n${line}\n`);
  }
});
