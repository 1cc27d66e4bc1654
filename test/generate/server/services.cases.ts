import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { audit } from '../../../src/workflows/audit/index.js';
import type { Finding, Target } from '../../../src/design/model/index.js';
import { isBusinessComponent, repairText, servicesOf } from '../../../src/design/components/services.js';
import { record, repositoryOf } from '../../support/design.js';
import { checkSyntax } from '../../support/exec.js';
import { describeWithCobol, scratchFolder } from '../../support/gnucobol.js';
import { DATA, PLACED, SHOP, VARIED, customerFile } from './designs.js';
import { block, drive, generated, macroCall, request, server, view } from './support.js';

const orders = readFileSync('samples/design/orders.txt', 'utf8');
const exported = { file: 'orders.txt', text: orders };
const cobol = (target: Target) =>
  ['ORS010', 'ORS020'].map((code) => ({
    file: `${code}.cbl`,
    text: generated(repositoryOf(orders), code, { profile: { target } }).text.join('\n'),
  }));
const said = (findings: Finding[]) =>
  findings
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule, entity, subject }) => `${rule} ${entity} ${subject}`);
const INACTIVE = ['inactive-user-service ORS020 SHIP', 'inactive-extraction-method ORS020 UNSHIPPED'];
const ALL = ['uncalled-extraction-method OR10 SAMEDAY', ...INACTIVE];

test('the sample export gives its three warnings, each at its record', () => {
  const { findings } = audit([exported]);
  expect(said(findings)).toEqual(ALL);
  expect(
    findings
      .filter(({ severity }) => severity !== 'info')
      .map(({ line }) => orders.split('\n')[line - 1]?.slice(0, 20)),
  ).toEqual([' V3G060GSQL EX SAMED', ' P50BA000N  MARK AN ', ' P80BA000N  ORDERS S']);
});

describe.each(['rpp', 'pacbase'] as const)('under the target %s', (target) => {
  test('the COBOL alone gives the same inactive warnings', () => {
    const { findings, programs } = audit(cobol(target));
    expect(said(findings)).toEqual(INACTIVE);
    expect(programs.map(({ status }) => status)).toEqual(['identical', 'identical']);
  });

  test('the export with its own output is identical, and warns once', () => {
    const { findings, programs } = audit([exported, ...cobol(target)]);
    expect(said(findings)).toEqual(ALL);
    expect(programs.filter(({ name }) => name.startsWith('ORS')).map(({ status }) => status)).toEqual([
      'identical',
      'identical',
    ]);
  });

  test('the protected Macros sign their lines, and no others', () => {
    const [active, legacy] = cobol(target).map(({ text }) => text.split('\n'));
    const tagsOf = (text: string) => [
      ...new Set(active!.filter((line) => line.includes(text)).map((line) => line.slice(72))),
    ];
    expect(tagsOf('F50BA')).toEqual(['££USER']);
    expect(tagsOf('C_OR10_BIGORDERS')).toEqual(['££80EX']);
    expect(tagsOf("= 'BIGORDERS'")).toEqual(['££80EX']);
    expect(tagsOf('1 TO WC00-CALLS')).toEqual(['P100']);
    expect(legacy!.join('\n')).not.toContain('££');
    expect(legacy!.some((line) => line.includes("TECH-EXTNAM = 'UNSHIPPED'"))).toBe(target === 'pacbase');
    expect(legacy!.filter((line) => line.includes('WARNING: INACTIVE'))).toHaveLength(
      target === 'rpp' ? 2 : 0,
    );
  });
});

test.each([
  ['loses its tag', (text: string) => text.replaceAll('££USER', 'P000'), 'COUNTCALL'],
  [
    'is added by hand',
    (text: string) =>
      text.replace(
        /^(?=.{7}FOV10-USER-FN)/m,
        "       F51.  IF TECH-SRVUSR = 'EXTRA' MOVE 0 TO WC00-CALLS.\n",
      ),
    'EXTRA',
  ],
])("a service that %s in repac's own Server is inactive", (_, edit, name) => {
  const { file, text } = cobol('rpp')[0]!;
  const inactive = said(audit([{ file, text: edit(text) }]).findings).filter((text) =>
    text.startsWith('inactive'),
  );
  expect(inactive).toEqual([`inactive-user-service ORS010 ${name}`]);
});

test('a design cannot redefine a protected Macro', () => {
  const redefined = [
    orders,
    record('0', { code: '££USER', name: 'MINE', kind: 'M' }),
    ...block('$1$2', '15BL', "MES 'MINE'"),
  ];
  expect(generated(repositoryOf(redefined), 'ORS010').text).toEqual(
    generated(repositoryOf(orders), 'ORS010').text,
  );
});

test.each([
  ['names nothing', block('50AA', '10*ACHUP CATQ', 'M 1 IK'), 'names no insertion point'],
  [
    'names an access that the Segment lacks',
    block('80AA', '10*RIT00 R', 'M 1 IK'),
    'names no insertion point',
  ],
  [
    'lies inside a replaced block',
    [...block('50AA', '10*ASELC CATR', 'M 1 IK'), ...block('50BA', '10*RSELC')],
    'which other code replaces',
  ],
  [
    'fits two steps',
    block('50AA', '10*PCU00 CATR ALIM', 'M 1 IK'),
    'fits FCHCK-CU00-CATR-ALIM and FSLCT-CU00-CATR-ALIM',
  ],
])('code whose reference %s is reported, and kept', (_, lines, message) => {
  const { findings, text } = generated(
    repositoryOf([...DATA, server('SHCUST'), view('VW10'), customerFile(), ...lines]),
    'SHCUST',
  );
  expect(findings).toMatchObject([{ rule: 'unplaced-code', message: expect.stringContaining(message) }]);
  expect(text.join('\n')).toContain('MOVE        1 TO IK');
});

test('code that asks to follow the SQL of a method is reported, since it runs before', () => {
  const lines = orders.replace(' P50BA100A  1 WC00-CALLS', (line) =>
    [line, ...block('80CA', '10*POR10 EX BIGORDERS', 'M 1 IK')].join('\n'),
  );
  expect(generated(repositoryOf(lines), 'ORS010').findings).toMatchObject([
    { rule: 'unplaced-code', subject: 'OR10 EX BIGORDERS' },
  ]);
});

describeWithCobol('with GnuCOBOL', () => {
  test('the repair makes a legacy service run, when a shared Macro brings it and when it is a whole function', () => {
    const macro = [
      record('0', { code: 'SHMAC', name: 'SHARED', kind: 'M' }),
      ...block('50BA', '15*CUSER $1', "MES 'RAN $1'"),
    ];
    const component = [
      server('SHCUST'),
      view('VW10'),
      ...macroCall('SHMAC', '00', 'ONE/'),
      ...block('60', '05*CTWO', "MES 'RAN TWO'"),
    ];
    const before = repositoryOf([...DATA, ...macro, ...component]);
    const { inactive } = servicesOf(before.all('components', 'SHCUST')[0]!, before.scope(''));
    const after = repositoryOf([
      ...DATA,
      ...macro,
      ...component,
      ...inactive.map(({ repair }) => repairText(repair)),
    ]);
    expect(servicesOf(after.all('components', 'SHCUST')[0]!, after.scope('')).inactive).toEqual([]);
    const requests = ['ONE', 'TWO'].flatMap((name) => request('U', { 'TECH-SRVUSR': name }));
    expect(drive(after, ['SHCUST'], requests)).toEqual(['RAN ONE', '00', 'RAN TWO', '00']);
  });

  test('every type and platform of Server compiles, with its EXEC blocks set aside', () => {
    const samples = ['billing', 'customers'].map((name) =>
      readFileSync(`samples/design/${name}.txt`, 'utf8'),
    );
    const programs = [[orders, ...samples], SHOP, PLACED, VARIED]
      .map((lines) => repositoryOf(lines))
      .flatMap((repository, rank) =>
        repository
          .generables()
          .filter(isBusinessComponent)
          .map(({ code }) => [`${code}${rank}`, generated(repository, code)] as const),
      );
    expect(programs.flatMap(([, { findings }]) => findings.map(({ subject }) => subject))).toEqual([
      'CHUP CATQ',
    ]);
    checkSyntax(scratchFolder(), Object.fromEntries(programs.map(([name, { text }]) => [name, text])));
  });
});
