import { expect, test } from '@jest/globals';
import { resolve } from 'node:path';
import { repac } from '../../support/cli.js';
import { cobc, describeWithCobol, run, scratchFolder } from '../../support/gnucobol.js';

describeWithCobol('the driver of the manual', () => {
  test('calls its component through an area laid out from the manual alone', async () => {
    const folder = scratchFolder();
    expect(await repac('generate', 'docs/examples/customers.txt', '-o', folder)).toMatchObject({ code: 0 });
    cobc(folder, '-x', '-o', 'driver', resolve('docs/examples/driver.cbl'), 'SHCUST.cbl');
    expect(run(folder, './driver').replace(/ +$/gm, '')).toBe(
      'CREATE 00\nAGAIN ER CU00  0001DU\n0010 ALICE\n0020 BOB\nHELLO\n',
    );
  });
});
