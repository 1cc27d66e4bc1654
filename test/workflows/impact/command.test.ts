import { expect, test } from '@jest/globals';
import { repac } from '../../support/cli.js';

async function regenerated(...argv: string[]) {
  const { code, stdout } = await repac('impact', ...argv, '--format', 'json');
  expect(code).toBe(0);
  return JSON.parse(stdout).regenerate.map(({ name }: { name: string }) => name);
}

test('the export and the COBOL alone give the same programs', async () => {
  expect(await regenerated('STAGE', 'samples/design')).toEqual(['BLB040']);
  expect(await regenerated('STAGE', 'samples/cobol')).toEqual(['BLB040']);
  expect(await regenerated('MV00', 'samples/cobol')).toEqual(['BLB010', 'ORB010']);
});

test('COBOL that the export does not describe is searched too', async () => {
  const designed = await regenerated('LATE', 'samples/design');
  expect(await regenerated('LATE', 'samples')).toEqual([...designed, 'BLB090']);
});

test('a protected Macro is known by its other spellings', async () => {
  expect(await regenerated('##user', 'samples/design')).toEqual(['CSS010', 'ORS010']);
});

test('what was not searched is said', async () => {
  expect((await repac('impact', 'STAGE', 'samples')).stderr).toMatch(/Not searched: 1 program .*CHKDIGIT/);
});

test('an unknown entity exits 2 with the nearest code', async () => {
  expect(await repac('impact', 'BLMVAY', 'samples/design')).toEqual({
    code: 2,
    stdout: '',
    stderr: 'repac: The inputs hold no entity BLMVAY. Did you mean BLMVAT?\n',
  });
});

test('a missing path exits 2 after the other inputs are reported', async () => {
  const { code, stdout, stderr } = await repac('impact', 'STAGE', 'samples/design', 'no-such-folder');
  expect([code, stdout.includes('BLB040'), stderr.includes('no-such-folder')]).toEqual([2, true, true]);
});
