import { describe, expect, test } from '@jest/globals';
import { parseOptions } from '../../src/syntax/export/text/options.js';
import { resolveOptions } from '../../src/design/options/options.js';
import { after, edited, option, set, type Edit } from './harness.js';

function optionsOf(code: string, ...edits: Edit[]) {
  const scope = edited(...edits).repository.scope('APP');
  const holder = scope.find('components', code) ?? scope.find('programs', code) ?? scope.find('blocks', code);
  return resolveOptions(holder!, scope);
}

const on = (id: string, text: string) => after(id, option('001', text));

describe('parseOptions', () => {
  test.each([
    ['', []],
    ['PACSQL  SQA,REF', ['PACSQL', 'SQA', 'REF']],
    ['ACCESERR=005 F10', ['ACCESERR:005', 'F10']],
    ['SEGMBUFF= 1020 LOCATION = MON-ENV', ['SEGMBUFF:1020', 'LOCATION:MON-ENV']],
    ['BASE= NUVERS=2 MONSER=', ['BASE:', 'NUVERS:2', 'MONSER:']],
  ])('reads %j', (text, expected) => {
    const { options, problem } = parseOptions(text);
    expect(problem).toBeUndefined();
    expect(options.map(({ name, value }) => (value === undefined ? name : `${name}:${value}`))).toEqual(
      expected,
    );
  });

  test('keeps what stands before a problem', () => {
    expect(parseOptions('PACSQL A=1,=2 SQA')).toMatchObject({
      options: [{ name: 'PACSQL' }, { name: 'A' }],
      problem: expect.stringContaining('position 12'),
    });
  });
});

describe('resolveOptions', () => {
  test('lets the nearest level win', () => {
    const levels = [
      on('TOP', 'LGCOMM=00001'),
      on('APP', 'LGCOMM=00002'),
      on('LS', 'LGCOMM=00003'),
      on('LSBOOK', 'LGCOMM=00004'),
    ];
    expect(
      [1, 2, 3, 4].map((count) => optionsOf('LSBOOK', ...levels.slice(0, count)).get('LGCOMM')),
    ).toMatchObject([
      { value: '00001', source: 'library', entity: 'TOP', file: 'design.txt', line: 3 },
      { value: '00002', source: 'library', entity: 'APP' },
      { value: '00003', source: 'dialog', entity: 'LS' },
      { value: '00004', source: 'instance', entity: 'LSBOOK' },
    ]);
  });

  test('lets a Program turn off the BREAKDATE of its Library', () => {
    expect(optionsOf('LOB010', on('APP', 'BREAKDATE=YES')).on('BREAKDATE')).toBe(true);
    expect(
      optionsOf('LOB010', on('APP', 'BREAKDATE=YES'), on('LOB010', 'BREAKDATE=NO')).on('BREAKDATE'),
    ).toBe(false);
  });

  test('reads the complement, then the -GO lines of the Dialog', () => {
    const complement = set('LC.complement', { options: 'sqa NOMAP FORMAT=extended' });
    const options = optionsOf('LCLOAN', complement, on('LC', 'NOMAP=NO'));
    expect([options.on('SQLALL'), options.on('NOMAP'), options.value('FORMAT')]).toEqual([
      true,
      false,
      'EXTENDED',
    ]);
  });

  test('takes the values of an Input Aid, unless its call gives others', () => {
    expect(optionsOf('LSLOAN').get('DATAERR')).toMatchObject({
      value: '5',
      source: 'instance',
      inputAid: 'ERRAID',
    });
    expect(optionsOf('LSLOAN', set('LSLOAN.aid', { text: 'DATAERR=9' })).number('DATAERR')).toBe(9);
    expect(optionsOf('LSLOAN', set('ERRAID.line', { label: 'DATAERR' })).number('DATAERR')).toBe(5);
    expect(optionsOf('LSLOAN', set('ERRAID.line', { value: '' })).get('DATAERR')).toBeUndefined();
  });

  test('gives defaults, by platform where they differ', () => {
    const options = optionsOf('LSBOOK');
    expect([
      options.value('ACCESERR'),
      options.on('CONNECT'),
      options.value('CALLTYPE'),
      options.value('MONSER'),
    ]).toEqual(['001', true, 'LINK', '']);
    expect(optionsOf('LSBOOK', set('LS', { variant: 'X1' })).value('CALLTYPE')).toBe('CALL');
    expect(optionsOf('LSBOOK', set('LSBOOK', { variant: 'F0' })).value('CALLTYPE')).toBe('PATHSEND');
  });

  test.each(['CHECKSER', 'NULLMNGT'])('lets %s imply VECTPRES, even against VECTPRES=NO', (by) => {
    expect(optionsOf('LSBOOK', on('LS', by), on('LSBOOK', 'VECTPRES=NO')).get('VECTPRES')).toMatchObject({
      value: 'YES',
      source: 'implied',
      by,
      entity: 'LS',
    });
    expect(optionsOf('LSBOOK', on('LS', by), on('LSBOOK', `${by}=NO`)).on('VECTPRES')).toBe(false);
  });

  test.each([
    ['LPAGE', 'SWAP'],
    ['MONITOFF', 'NOTRAC'],
    ['MONITOFF', 'SWAP'],
  ] as const)('lets %s take precedence over %s', (by, name) => {
    const ims = set('LD', { variant: 'X1' });
    expect(optionsOf('LDREAD', ims, on('LDREAD', name)).on(name)).toBe(true);
    expect(optionsOf('LDREAD', ims, on('LD', by), on('LDREAD', name)).get(name)).toMatchObject({
      value: 'NO',
      source: 'overridden',
      by,
    });
  });

  test.each([
    ['', '', true],
    ['NOOCF', '', false],
    ['OCF=NO', '', false],
    ['NOOCF', 'OCF', true],
    ['NOOCF', 'NOOCF=NO', true],
    ['OCF=NO', 'NOOCF=NO', true],
    ['OCF', 'NOOCF', false],
  ])('keeps opposites opposite: %j on the Dialog and %j on the Screen', (dialog, screen, ocf) => {
    const options = optionsOf('LDREAD', on('LD', dialog), on('LDREAD', screen));
    expect([options.on('OCF'), options.on('NOOCF')]).toEqual([ocf, !ocf]);
  });

  test('joins the SEGMBUFF lines of a component', () => {
    expect(optionsOf('LSBOOK', on('LSBOOK', 'SEGMBUFF=1020 SEGMBUFF=30')).pairs('SEGMBUFF')).toEqual([
      '10',
      '20',
      '30',
    ]);
  });

  test('keeps the letter case of a process name', () => {
    expect(
      optionsOf('LSBOOK', set('LS', { variant: 'F0' }), on('LSBOOK', 'process=$Path1')).value('PROCESS'),
    ).toBe('$Path1');
  });

  test('leaves out what is misplaced, badly valued or commented out', () => {
    const comment = after('LSBOOK', option('002', 'CHECKSER', { type: '*' }));
    const options = optionsOf('LSBOOK', on('LSBOOK', 'NOMAP TRAN=NO PACSQL=MAYBE'), comment);
    expect(options.list().map(({ name, value, entity }) => `${name}=${value} ${entity}`)).toEqual([
      'PACSQL=YES LS',
      'SERVBUFF=SB LS',
    ]);
  });

  test('reads DESCR on a Database Block', () => {
    expect(optionsOf('LODB01', on('LODB01', 'DESCR=ALL')).value('DESCR')).toBe('ALL');
  });
});
