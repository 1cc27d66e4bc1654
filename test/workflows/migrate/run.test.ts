import { expect, test } from '@jest/globals';
import { writeExport } from '../../../src/syntax/export/index.js';
import { migrate } from '../../../src/workflows/migrate/index.js';
import { SHOP } from '../../generate/server/designs.js';
import { drive, request } from '../../generate/server/support.js';
import { designOf, repositoryOf } from '../../support/design.js';
import { describeWithCobol } from '../../support/gnucobol.js';

describeWithCobol('a migrated Business Component', () => {
  test('runs its legacy service again', () => {
    const greet = (design: string[]) =>
      drive(repositoryOf(design), ['SHCUST'], request('U', { 'TECH-SRVUSR': 'GREET' }));
    expect(greet(SHOP)).toEqual(['00']);
    expect(greet(writeExport(migrate(designOf(SHOP), []).design))).toEqual(['HELLO', '00']);
  }, 60_000);
});
