import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { generateProgram } from '../../src/generate/index.js';
import { OPTIONS, type OptionDefinition, type OptionTarget } from '../../src/design/options/options-table.js';
import type { Repository } from '../../src/design/model/index.js';
import { checkProgram, checkRepository } from '../../src/rules/index.js';
import { FIELD_TRIALS, type FieldTrial } from './field-trials.js';
import {
  access,
  after,
  code,
  edited,
  file,
  item,
  option,
  remove,
  set,
  sql,
  type Edit,
  type Row,
} from './harness.js';

/** The entity that takes the option, and the program that is generated. */
const SUBJECTS: Record<OptionTarget, [holder: string, program: string]> = {
  program: ['LOB010', 'LOB010'],
  screen: ['LDREAD', 'LDREAD'],
  client: ['LCLOAN', 'LCLOAN'],
  server: ['LSLOAN', 'LSLOAN'],
  monitor: ['LMMAIN', 'LMMAIN'],
  folder: ['LFLOAN', 'LMMAIN'],
  block: ['LODB01', 'LSLOAN'],
};

const table = (number: string) =>
  access('R', 'LO10', {
    number,
    display: 'A',
    reception: 'M',
    keySource: 'ZERO',
    key: 'READER',
    organization: 'H',
    externalName: 'LODB01',
  });

/** Gives every program something for each option to act on: dates, a customized SQL access, a cursor, a table. */
const RICH_DESIGN: Edit[] = [
  remove('LS.sql', 'LSLOAN.errors', 'LSLOAN.aid', 'LC.complement'),
  after('APP', option('001', 'PACSQL')),
  after('WF10', sql('010', 'SQL R'), sql('020', "WHERE ADD AND SQL-WFKEY > 'none'")),
  set('LM.organization', { text: 'WORKFILO=H' }),
  set('LMMAIN.file', { text: 'WORKFILB=LODB01' }),
  after('MV00.filler', item('060', 'DUEDAT')),
  after('SB10.READER', item('020', 'DUEDAT')),
  after('LO10.where', sql('030', 'SQL R'), sql('040', "WHERE ADD AND SQL-DUEDAT > 'never'")),
  after(
    'LOB010.MV',
    file('LO', 'LO', {
      organization: 'Q',
      externalName: 'LODB01',
      segments: '10',
      descriptionType: '1',
      usage: '',
    }),
  ),
  after(
    'LOB010.inline',
    ...['R', 'DC', 'P', 'RN', 'CL'].map((type, index) => code(`50EA1${index}0`, '*', `!SQL "LO10 ${type}"`)),
  ),
  after('LCLOAN.call', table('00')),
  after('LDREAD.LO20', table('00')),
  after('LD', ['H4', { commonArea: 'SB' }]),
  after(
    'LSLOAN.call',
    access('', 'BK00', {
      reception: 'E',
      previous: 'LV10',
      keySource: 'ZERO',
      key: 'BOOKNO',
      organization: 'G',
      externalName: 'TABS',
    }),
  ),
];

const OTHER_BLOCK = after(
  'end',
  ['L1', { code: 'LODB02', type: 'Q2', externalName: 'OTHERDB' }],
  ['L4', { number: '010', objectType: 'T', segment: 'WF10', externalName: 'PARTS' }],
);
/** Adds a Segment of an organization after each of some records. */
const stored = (organization: string, ...ids: string[]) =>
  ids.map((id) =>
    after(
      id,
      access('', 'SB20', {
        reception: 'L',
        previous: id === 'LSLOAN.call' ? 'LV10' : '',
        keySource: 'ZERO',
        key: 'BOOKNO',
        organization,
        externalName: 'BOOK',
      }),
    ),
  );
const PROTECTED_FOOTING: Row = ['H2', { number: '090', element: 'TITLE', category: 'Z', nature: 'P' }];
const OUTSIDE_FOLDER = [
  remove('LFLOAN.root'),
  set('LFLOAN', { monitor: '' }),
  set('LFLOAN.book', { parent: '' }),
];

/** These options of a component show in the monitor that they name. */
const SHOWN_IN: Record<string, string> = {
  ERRLAB: 'LMMAIN',
  ERRSERV: 'LMMAIN',
  LOCATION: 'LMMAIN',
  MONSER: 'LMSERV',
};

/** For an option that is no flag, a value other than the one in force, and what else it needs. */
const TRIALS: Record<string, [value: string, ...needs: Edit[]]> = {
  ACCESERR: ['007'],
  BASE: ['LODB02', OTHER_BLOCK],
  BASELOC: ['REMOTE'],
  CALLSPG: ['CALL'],
  CALLTYPE: ['CALL'],
  CONNECT: ['NO', set('LSLOAN', { type: 'SI' })],
  DATAERR: ['007'],
  DESCR: ['ALL', after('TOP', option('001', 'BREAKDATE'))],
  DYNAM: ['YES', ...stored('G', 'LCLOAN.call', 'LDREAD.LO20', 'LMMAIN.buffer')],
  ERRLAB: ['NO', after('LS', option('001', 'ERRSERV=LSERRS'))],
  ERRSERV: ['LSERRS'],
  F10: ['YES', ...['LCLOAN.BOOKNO', 'LDREAD.FINE'].map((id) => after(id, PROTECTED_FOOTING))],
  FORMAT: ['EXTENDED'],
  HLPI: ['YES', ...stored('D', 'LSLOAN.call', 'LDREAD.LO20', 'LMMAIN.buffer')],
  INICHECK: ['YES', after('LS', option('001', 'VECTPRES'))],
  INITSERV: ['LSINIT'],
  LGCOMM: ['09000'],
  LGCOMZS: ['09000'],
  LOCATION: ['LMMAIN-TEST', ...OUTSIDE_FOLDER],
  LOCKMODE: ['OPTIMIST'],
  LTHENATT: ['500'],
  LTHREPET: ['500'],
  LTHSCREEN: ['900'],
  MONSER: ['LMSERV', after('end', ['H1', { code: 'LMSERV', type: 'MS' }])],
  NUVERS: ['0042'],
  PACSQL: ['NO'],
  PACTABLE: ['MYTABLES'],
  PAGEMODE: ['EXTEND'],
  PROCESS: ['$PATH'],
  PSBINIT: ['YES', ...stored('D', 'LDREAD.LO20')],
  SEGMBUFF: ['20'],
  SERVBUFF: ['MV'],
  TERMSERV: ['LSINIT'],
  WAITINT: ['0005'],
  WAITINT1: ['0005'],
  WORKFILB: ['LODB02', OTHER_BLOCK],
  WORKFILO: ['W'],
  WORKFILS: [
    'WF20',
    after(
      'WF10.data',
      ['2', { code: 'WF20' }],
      item('010', 'WFKEY', { format: 'X(30)', key: 'A' }),
      item('020', 'WFDATA', { format: 'X(900)' }),
    ),
  ],
};

const VARIANTS: Record<string, string> = {
  IMS: 'X1',
  AS400: 'O0',
  DEC: 'I0',
  GCOS7: '40',
  TANDEM: 'F0',
  TUXEDO: 'R0',
  'UNISYS 2200': 'U0',
  'UNISYS A': '80',
};

interface Generated {
  /** Without comments, which are no effect. */
  code: string;
  /** The subjects of the findings that leave the program unverified. */
  gaps: string[];
  errors: string[];
}

const entityOf = (repository: Repository, program: string) =>
  repository.generables().find((one) => one.code === program)!;

function generate(repository: Repository, program: string): Generated {
  const { lines, findings } = generateProgram(entityOf(repository, program), repository);
  return {
    code: lines.flatMap(({ text }) => (text.startsWith('*') ? [] : text)).join('\n'),
    gaps: findings.flatMap(({ unverified, subject }) => (unverified ? subject : [])),
    errors: findings.flatMap(({ severity, rule }) => (severity === 'error' ? rule : [])),
  };
}

const known = new Map<string, Generated>();

function effectOf({ name, default: usual, platforms = ['CICS'] }: OptionDefinition, target: OptionTarget) {
  const [holder, usualProgram] = SUBJECTS[target];
  const program = SHOWN_IN[name] ?? usualProgram;
  const [value, ...needs] = TRIALS[name] ?? [usual === 'YES' ? 'NO' : 'YES'];
  // A platform with no known variant is tried under a blank one, which refuses no option.
  const variant = platforms.includes('CICS')
    ? 'X0'
    : (platforms.map((platform) => VARIANTS[platform]).find(Boolean) ?? '');
  const setting = [
    ...RICH_DESIGN,
    ...needs,
    ...['LS', 'LM', 'LC', 'LD'].map((dialog) => set(dialog, { variant })),
  ];
  const key = `${program} ${variant} ${needs.length > 0 ? name : ''}`;
  if (!known.has(key)) known.set(key, generate(edited(...setting).repository, program));
  // The last line read wins, so the option goes after any that the entity has.
  const last = { LMMAIN: 'LMMAIN.buffer' }[holder] ?? holder;
  const changed = generate(
    edited(...setting, after(last, option('900', `${name}=${value}`))).repository,
    program,
  );
  expect(changed.errors).toEqual([]);
  return { target, acts: changed.code !== known.get(key)!.code, lacks: changed.gaps.includes(name) };
}

describe('the options table, and so options.md, says what the generator does', () => {
  test.each(OPTIONS.map((definition) => [definition.name, definition] as const))('%s', (_, definition) => {
    const { targets, acts, lacks, idle } = definition;
    expect(targets.map((target) => effectOf(definition, target))).toEqual(
      targets.map((target) => ({ target, acts: acts.includes(target), lacks: lacks.includes(target) })),
    );
    expect(idle !== undefined).toBe(acts.length + lacks.length === 0);
  });
});

/** Generates a program for each value of a field, and sorts the values by what happens. */
function supportRow({ title, program, values, edit }: FieldTrial) {
  const written = new Map<string, string[]>();
  const [reported, refused]: [string[], string[]] = [[], []];
  const refusers = new Set<string>();
  for (const value of values) {
    const { repository } = edited(...edit(value));
    const shown = value === '' ? 'blank' : `\`${value}\``;
    const broken = [
      ...checkRepository(repository),
      ...checkProgram(entityOf(repository, program), repository),
    ].flatMap(({ severity, rule }) => (severity === 'error' ? rule : []));
    const { code, gaps, errors } =
      broken.length > 0 ? { code: '', gaps: [], errors: broken } : generate(repository, program);
    for (const rule of errors) refusers.add(`\`${rule}\``);
    if (errors.length > 0) refused.push(shown);
    else if (gaps.length > 0) reported.push(shown);
    else written.set(code, [...(written.get(code) ?? []), shown]);
  }
  const generated = [...written.values()].map((alike) => alike.join(' = '));
  return [title, ...[generated, reported, refused, [...refusers]].map((cell) => cell.join(', '))];
}

test('support.md says what the generator does with each field value', () => {
  const file = new URL('../../docs/reference/support.md', import.meta.url);
  const page = readFileSync(file, 'utf8');
  const table = [
    ['Field', 'Generated', 'Reported', 'Refused', 'Refused by'],
    Array(5).fill('---'),
    ...FIELD_TRIALS.map(supportRow),
  ];
  const derived = page.replace(
    /(<!-- table: values -->\n)(?:\n(?:\|.*\n)+)?/,
    (_, mark) => `${mark}\n${table.map((cells) => `| ${cells.join(' | ')} |\n`).join('')}`,
  );
  if (process.env.REPAC_WRITE_DOCS) return writeFileSync(file, derived);
  const compact = (text: string) => text.replace(/ +/g, ' ').replace(/-{3,}/g, '---');
  expect(page).toContain('<!-- table: values -->');
  expect(compact(page)).toBe(compact(derived));
});
