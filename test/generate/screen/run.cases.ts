import { beforeAll, describe, expect, test } from '@jest/globals';
import { record } from '../../support/design.js';
import { p } from '../../support/batch.js';
import { describeWithCobol, scratchFolder } from '../../support/gnucobol.js';
import {
  DATA,
  SPECIFIC,
  call,
  component,
  fields,
  options,
  partsClient,
  partsScreen,
  partsServer,
  shelfScreen,
} from './designs.js';
import { converse, listed, rows, type Typing } from './support.js';

const LIST = {
  title: 16,
  OPCODE: 1,
  ...rows(3, { ACTION: 1, PARTNO: 4, LABEL: 10, PRICE: 9, SHELF: 2, GRADE: 1, PLACE: 8 }),
  ERMSG: 72,
};
const SHELF = { SHELF: 2, PLACE: 8, ERMSG: 72 };
const CLIENT = { OPCODE: 1, ERMSG: 72, ...rows(3, { ACTION: 1, PARTNO: 4, LABEL: 10, PRICE: 9 }) };

const row = (rank: number, values: Typing) =>
  Object.fromEntries(Object.entries(values).map(([name, text]) => [name + rank, text]));
const created = (rank: number, PARTNO: string, LABEL: string, PRICE: string, more: Typing = {}) =>
  row(rank, { ACTION: 'C', PARTNO, LABEL, PRICE, ...more });

/** Plays named exchanges, and gives the answer to each by its name. */
function play(
  records: string[],
  codes: string[],
  map: Record<string, number>,
  script: Record<string, Typing>,
  folder?: string,
) {
  const answers = converse([...DATA, ...records], codes, map, Object.values(script), folder);
  return Object.fromEntries(['start', ...Object.keys(script)].map((name, rank) => [name, answers[rank]!]));
}

describeWithCobol('Screens that run', () => {
  describe('a list on indexed files', () => {
    let shelf: ReturnType<typeof play>;
    let list: ReturnType<typeof play>;
    beforeAll(() => {
      const folder = scratchFolder();
      shelf = play(
        [component('ST'), ...shelfScreen()],
        ['STSHLF'],
        SHELF,
        {
          missing: { PLACE: 'CELLAR' },
          create: { SHELF: 'S1' },
          modify: { PLACE: 'ATTIC' },
        },
        folder,
      );
      list = play(
        partsScreen(),
        ['STLIST'],
        LIST,
        {
          create: {
            ...created(1, '10', 'BOLT', '1.5', { SHELF: 'S1' }),
            ...created(2, '20', 'NUT', '-12', { GRADE: 'D' }),
            ...created(3, '30', 'SCREW', ''),
          },
          more: { ...created(1, '0005', 'PIN', '.25', { SHELF: '' }), ...created(2, '20', 'AGAIN', '1') },
          notNumber: row(2, { PARTNO: '40', PRICE: '1.234' }),
          noLabel: row(2, { PRICE: '99999.99', LABEL: '' }),
          badValue: row(2, { LABEL: 'WASHER', GRADE: 'B' }),
          badAction: row(2, { ACTION: 'Q', GRADE: 'A' }),
          mended: row(2, { ACTION: 'C' }),
          next: { OPCODE: 'S' },
          last: { OPCODE: 'S' },
          change: { ...row(1, { ACTION: 'M', LABEL: 'LONG' }), ...row(2, { ACTION: 'A', LABEL: '' }) },
          absent: row(2, { ACTION: 'A', PARTNO: '77' }),
          from: { OPCODE: 'A', PARTNO1: '11' },
          end: { OPCODE: 'E' },
        },
        folder,
      );
    });

    test('the first run shows the labels and an empty list', () => {
      expect(list.start).toEqual({
        title: "PARTS O' THE DAY",
        ERMSG: 'PA00 END OF LIST',
        cursor: '02002',
        next: 'A STLIST',
      });
    });

    test('with no action field, a record is created or modified', () => {
      expect(shelf.missing).toMatchObject({ PLACE: 'CELLAR', ERMSG: 'SHELF IS REQUIRED', cursor: '03002' });
      expect(shelf.create).toEqual({ SHELF: 'S1', PLACE: 'CELLAR', cursor: '03002', next: 'A STSHLF' });
      expect(shelf.modify).toMatchObject({ SHELF: 'S1', PLACE: 'ATTIC' });
    });

    test('rows are created, then listed with the Segment that follows each', () => {
      expect(listed(list.create!)).toEqual([
        '0010 BOLT 1.50 S1 ATTIC',
        '0020 NUT -12.00 D',
        '0030 SCREW 0.00',
      ]);
    });

    test('an error brings the message back as typed, less the actions that were carried out', () => {
      expect(list.more).toMatchObject({
        ERMSG: 'PA00 ALREADY EXISTS',
        PARTNO1: '0005',
        ACTION2: 'C',
        LABEL2: 'AGAIN',
      });
      expect(list.more).not.toHaveProperty('ACTION1');
    });

    test.each([
      ['notNumber', 'PRICE IS NOT A VALID NUMBER', '05022'],
      ['noLabel', 'LABEL IS REQUIRED', '05010'],
      ['badValue', 'GRADE HAS AN INVALID VALUE', '05038'],
      ['badAction', 'ACTION HAS AN INVALID VALUE', '05002'],
    ])('%s is refused, with the cursor on its field', (name, ERMSG, cursor) => {
      expect(list[name]).toMatchObject({ ERMSG, cursor });
    });

    test('pages follow one another, and the last one stays', () => {
      expect(listed(list.mended!)).toEqual(['0005 PIN 0.25', '0010 BOLT 1.50 S1 ATTIC', '0020 NUT -12.00 D']);
      expect(list.mended).not.toHaveProperty('ERMSG');
      expect(listed(list.next!)).toEqual(['0030 SCREW 0.00', '0040 WASHER 99999.99 A']);
      expect(list.last).toEqual(list.next);
    });

    test('a row is modified and another deleted', () => {
      expect(listed(list.change!)).toEqual(['0030 LONG 0.00']);
      expect(list.absent!.ERMSG).toBe('PA00 IS NOT FOUND');
    });

    test('operation A starts the list at the key typed, and E ends the conversation', () => {
      expect(listed(list.from!)).toEqual(['0020 NUT -12.00 D', '0030 LONG 0.00']);
      expect(list.end!.next).toBe('E');
    });
  });

  test('specific code runs before, after and instead of the automatic functions', () => {
    const answers = play([...partsScreen(), ...SPECIFIC], ['STLIST'], LIST, {
      free: created(1, '1', 'GIFT', '0.01'),
      reserved: created(1, '9999', 'GIFT', '1'),
      create: {
        ...created(1, '1', 'GIFT', '1'),
        ...created(2, '2', 'HIDDEN', '2'),
        ...created(3, '3', 'LAST', '3'),
      },
      remove: row(1, { ACTION: 'A' }),
      skip: { key: '06', ACTION2: 'A' },
      deferred: { key: '05' },
    });
    expect(answers.free).toMatchObject({ ERMSG: 'PRICE F', cursor: '04022' });
    expect(answers.reserved).toMatchObject({ ERMSG: 'RSVD' });
    expect(answers.reserved).not.toHaveProperty('printed');
    expect(answers.create!.printed).toBe('UPDATED 0001, UPDATED 0002, UPDATED 0003');
    expect(listed(answers.create!)).toEqual(['0001 GIFT 1.00 NOWHERE', '0003 LAST 3.00 NOWHERE']);
    expect(answers.remove!.printed).toBe('DELETING 0001, UPDATED 0001');
    expect(answers.skip).not.toHaveProperty('printed');
    expect(answers.deferred!.next).toBe('O STSHLF');
  });

  test('the error message file gives the text of an error', () => {
    const folder = scratchFolder();
    const messages = [
      record('C', { code: 'ERKEY', internalFormat: 'X(16)' }),
      record('C', { code: 'TEXT', internalFormat: 'X(72)' }),
      record('2', { code: 'EM00' }),
      record('3', { number: '010', element: 'ERKEY' }),
      record('3', { number: '020', element: 'TEXT' }),
      component('EMEDIT'),
      ...fields(
        ['ERKEY', '', 1, 2, 'V', { updateSegment: 'ED00' }],
        ['TEXT', '', 2, 2, 'V', { updateSegment: 'ED00' }],
      ),
      call('ED00', {
        repositorySegment: 'EM00',
        reception: 'C',
        keySource: 'EDIT-ERKEY',
        key: 'ERKEY',
        organization: 'V',
        descriptionType: '1',
        externalName: 'MESSAGES',
      }),
    ];
    play(
      messages,
      ['EMEDIT'],
      { ERKEY: 16, TEXT: 72 },
      { add: { ERKEY: 'STSHLFSHELF 2', TEXT: 'WHICH SHELF?' } },
      folder,
    );
    const screen = [
      component('ST'),
      record('H4', { errorFileOrganization: 'V', errorFileName: 'MESSAGES' }),
      ...shelfScreen('M'),
    ];
    const answers = play(screen, ['STSHLF'], SHELF, { known: {}, unknown: { SHELF: 'ZZ' } }, folder);
    expect([answers.known!.ERMSG, answers.unknown!.ERMSG]).toEqual(['WHICH SHELF?', 'SH00 IS NOT FOUND']);
  });

  test('under NOOCF the first run skips the display functions', () => {
    const trace = [p('52  000', 'N', 'TRACE', '05BL'), p('52  100', 'MES', "'DISPLAYED'")];
    const answers = play(
      [component('ST'), ...shelfScreen(), ...options('NOOCF'), ...trace],
      ['STSHLF'],
      SHELF,
      { second: {} },
    );
    expect([answers.start!.printed, answers.second!.printed]).toEqual([undefined, 'DISPLAYED']);
  });

  describe.each([[[]], [['FORMAT=EXTENDED', 'INICHECK']]])('a TUI client with options %j', (more) => {
    let answers: ReturnType<typeof play>;
    beforeAll(() => {
      answers = play([...partsServer(), ...partsClient('', more)], ['CLPART', 'SVPART'], CLIENT, {
        create: {
          ...created(1, '10', 'BOLT', '-1.5'),
          ...created(2, '20', 'NUT', '2'),
          ...created(3, '30', 'SCREW', '3'),
        },
        noKey: created(2, '', 'PIN', '4'),
        noLabel: { ...row(2, { ACTION: '' }), ...created(3, '40', '', '4') },
        duplicate: created(3, '20', 'PIN', '4'),
        mended: created(3, '40', 'PIN', '4'),
        next: { OPCODE: 'S' },
      });
    });

    test('sends and lists three rows through a View of two', () => {
      expect(listed(answers.create!)).toEqual(['0010 BOLT -1.50', '0020 NUT 2.00', '0030 SCREW 3.00']);
    });

    test("checks presence O itself, and shows the component's errors on their row", () => {
      expect(answers.noKey).toMatchObject({ ERMSG: 'PARTNO IS REQUIRED', cursor: '05004' });
      expect(answers.noLabel).toMatchObject({ ERMSG: 'LABEL IS REQUIRED', cursor: '06010' });
      expect(answers.duplicate!.ERMSG).toBe('PA00 ALREADY EXISTS');
    });

    test('pages', () => {
      expect(answers.mended).not.toHaveProperty('ERMSG');
      expect(listed(answers.next!)).toEqual(['0040 PIN 4.00']);
      expect(answers.next!.ERMSG).toBe('PV10 END OF LIST');
    });
  });

  test('a client calls a user service, and its initialization and termination servers', () => {
    const says = (code: string, type: string) => [
      component(code, type),
      p('50AA000', 'N', 'SAY IT', '10*P', 'BS'),
      p('50AA100', 'MES', `'${code}'`),
    ];
    const service = [
      record('M', { macro: '££USER', number: '00', values: '50/BA/15/GREETING/' }),
      record('M', { macro: '££USER', number: '00', continuation: '*', values: 'HELLO/' }),
      p('50BA100', 'MES', "'HELLO'"),
    ];
    const client = [
      component('CL', 'C'),
      component('CLUSER', 'C'),
      ...options('INITSERV=SVINIT', 'TERMSERV=SVTERM'),
      ...fields(['OPCODE', '', 2, 2, 'O']),
      call('PV10', { reception: 'U', keySource: "'HELLO'", organization: 'X', externalName: 'SVPART' }),
    ];
    const records = [
      ...partsServer(),
      ...service,
      ...says('SVINIT', 'IT'),
      ...says('SVTERM', 'IT'),
      ...client,
    ];
    const answers = play(
      records,
      ['CLUSER', 'SVPART', 'SVINIT', 'SVTERM'],
      { OPCODE: 1, ERMSG: 72 },
      { ask: {}, end: { OPCODE: 'E' } },
    );
    expect(Object.values(answers).map(({ printed }) => printed)).toEqual(['SVINIT', 'HELLO', 'SVTERM']);
  });
});
