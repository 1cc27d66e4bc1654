import { describe, expect, test } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from '../../../src/source/index.js';
import { repac } from '../../support/cli.js';
import { scratchFolder } from '../../support/gnucobol.js';

const ORDERS = 'samples/design/orders.txt';
const [SITE_EXPORT, SITE_LAYOUT] = ['docs/examples/table-export.txt', 'docs/examples/table-layout.json'];

function fileWith(content: string | Uint8Array) {
  const file = join(scratchFolder(), 'input');
  writeFileSync(file, content);
  return file;
}

describe('inspect', () => {
  test('shows each record under a ruler, and how well each code fits', async () => {
    const { code, stdout } = await repac('inspect', ORDERS);
    expect(code).toBe(0);
    expect(stdout).toContain('\n         ----+----1----+----2');
    expect(stdout).toContain(
      `\n     11   2OR10ORDER\n           [..][${'.'.repeat(34)}]\n         segment: code="OR10" name="ORDER"\n`,
    );
    expect(stdout).toMatch(/^3 +segmentLine +16 +16$/m);
    expect(stdout).not.toContain('NOTSHOWN');
  });

  test('--problems shows only what does not fit, with no escape sequence, and exits 1', async () => {
    const { code, stdout } = await repac(
      'inspect',
      fileWith(`${readFileSync(ORDERS, 'utf8')} Z9\x1b[2J\n`),
      '--problems',
    );
    expect(code).toBe(1);
    expect(stdout).toMatch(/^ +78 {3}Z9·\[2J$/m);
    expect(stdout).not.toContain('CUSTNO');
  });

  test('--format json gives the columns of each field', async () => {
    const { stdout } = await repac('inspect', ORDERS, SITE_EXPORT, '--code', 'l4', '--format', 'json');
    const [orders, site] = JSON.parse(stdout).files;
    expect(orders.records).toMatchObject([
      { fields: expect.arrayContaining([{ name: 'segment', first: 8, last: 11, text: 'OR10' }]) },
    ]);
    expect(site.codes[0].fitting).toBe(0);
  });

  test.each([
    [SITE_EXPORT, 'does not fit the layout'],
    ['samples/cobol/ORB010.cbl', 'is a COBOL program'],
    ['samples/cobol', 'no export among these files'],
    ['nowhere', 'nowhere'],
  ])('%s exits 2 with the cause', async (path, cause) => {
    expect(await repac('inspect', path)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
  });

  test('a layout that does not say where the password is does not show it', async () => {
    const layout = fileWith(
      readFileSync(SITE_LAYOUT, 'utf8').replace('"password": "49-56"', '"password": null'),
    );
    const { code, stdout } = await repac('inspect', SITE_EXPORT, '--layout', layout);
    expect([code, stdout.includes('NOTSHOWN')]).toEqual([0, false]);
  });
});

describe('--layout', () => {
  const findings = async (...args: string[]) =>
    JSON.parse((await repac('audit', ...args, '--format', 'json')).stdout)
      .findings.map(({ rule, entity, subject }: Record<string, string>) => `${rule} ${entity} ${subject}`)
      .sort();

  test('what `layout` prints reads the default', async () => {
    const printed = fileWith((await repac('layout')).stdout);
    expect(await repac('inspect', ORDERS, '--layout', printed)).toEqual(await repac('inspect', ORDERS));
  });

  test('a 310-byte EBCDIC export has the findings of the cards', async () => {
    const lines = readFileSync(SITE_EXPORT, 'utf8').trimEnd().split('\n');
    const site = fileWith(encode(lines, { encoding: '297', recordLength: 310 }));
    const expected = await findings(ORDERS);
    expect(expected).toContain('inactive-user-service ORS020 SHIP');
    expect(await findings(site, '--layout', SITE_LAYOUT)).toEqual(expected);
    expect(await repac('audit', site)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('does not fit the layout'),
    });
  });

  test('a faulty layout exits 2 with its name', async () => {
    const layout = fileWith('{"formatVersion": 2}');
    expect(await repac('layout', '--layout', layout)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`${layout}:1:19: This is no valid layout`),
    });
  });
});
