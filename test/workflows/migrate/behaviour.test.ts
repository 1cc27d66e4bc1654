import { expect, test } from '@jest/globals';
import { writeExport } from '../../../src/syntax/export/index.js';
import { migrate } from '../../../src/workflows/migrate/index.js';
import { SHOP } from '../../generate/server/designs.js';
import { drive, request } from '../../generate/server/support.js';
import { designOf, repositoryOf } from '../../support/design.js';
import { describeWithCobol } from '../../support/gnucobol.js';
import { BANK, UNEDITED, migrated, productionWith } from './bank.js';
import { HOT_FIXES } from './hot-fixes.js';
import { behaviourOf } from './running.js';

const SAMPLE = [
  'a lost period',
  'a field cut out of a filler',
  'a line added to a Macro, in all callers',
  'a SET clause',
  'a filter after the READ',
];
const FIXES = process.env.REPAC_RUNS ? HOT_FIXES : HOT_FIXES.filter(({ name }) => SAMPLE.includes(name));

const WAYS = [
  { way: 'with the export', design: BANK, options: {} },
  { way: 'with the export and --resolve production', design: BANK, options: { resolve: 'production' } },
  { way: 'from COBOL alone', design: undefined, options: {} },
] as const;

describeWithCobol('a migrated program', () => {
  test('runs its legacy service again', () => {
    const design = writeExport(migrate(designOf(SHOP), []).design);
    expect(drive(repositoryOf(design), ['SHCUST'], request('U', { 'TECH-SRVUSR': 'GREET' }))).toEqual([
      'HELLO',
      '00',
    ]);
  }, 60_000);

  test('runs as its hot-fixed production does, or has a conflict', () => {
    const runs = FIXES.flatMap((fix) => {
      const production = productionWith(fix);
      return WAYS.map(({ way, design, options }) => {
        const { conflicts, output, kinds, written } = migrated(design, production, options);
        const pairs =
          conflicts.length > 0
            ? []
            : Object.keys(production).map((code) => [production[code]!, output[code]!] as const);
        return { way, fix, production, pairs, conflicts, kinds, raw: /^.DK/m.test(written) };
      });
    });
    const unedited = Object.values(UNEDITED);
    const behaviour = behaviourOf([
      ...unedited,
      ...runs.flatMap(({ pairs, production }) => [...pairs.flat(), ...Object.values(production)]),
    ]);
    const isLost = ({ pairs }: (typeof runs)[number]) =>
      pairs.some(([before, after]) => behaviour.get(before) !== behaviour.get(after));
    const shows = ({ production }: (typeof runs)[number]) =>
      Object.entries(production).some(
        ([code, lines]) => behaviour.get(lines) !== behaviour.get(UNEDITED[code]!),
      );

    const rows = WAYS.map(({ way }) => {
      const own = runs.filter((run) => run.way === way);
      const names = (keep: (run: (typeof runs)[number]) => boolean) =>
        own.filter(keep).map(({ fix }) => fix.name);
      return {
        way,
        conflicts: names(({ conflicts }) => conflicts.length > 0),
        raw: names(({ raw }) => raw),
        lost: names(isLost),
        unseen: names((run) => !shows(run)),
      };
    });
    if (process.env.REPAC_RUNS)
      process.stderr.write(`${FIXES.length} hot-fixes: ${JSON.stringify(rows, null, 1)}\n`);
    expect(rows.flatMap(({ lost }) => lost)).toEqual([]);
    // A run can only tell what it shows: most fixes must change it.
    expect(rows[0]!.unseen.length).toBeLessThanOrEqual(FIXES.length / 8);
    for (const { conflicts } of rows.slice(1))
      expect(conflicts.length).toBeLessThanOrEqual(FIXES.length / 20);
  }, 900_000);
});
