import { beforeAll, describe, expect, test } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Profile } from '../../../src/design/model/index.js';
import { cobolOf } from '../../support/batch.js';
import { cobc, describeWithCobol, run, scratchFolder } from '../../support/gnucobol.js';
import {
  ALL,
  BREAKS,
  CALLED,
  CALLER,
  DATES,
  LOAD,
  MATCH,
  MATCH_WITH_BREAKS,
  REPORT,
  SEARCH,
  SORT,
  STRUCTURES,
  UPDATE,
} from './designs.js';

type Design = Parameters<typeof cobolOf>[0];

const PROFILES: [string, Partial<Profile>][] = [
  ['native', {}],
  [
    'formatted',
    { layout: 'formatted', compiler: 'microfocus', constants: '87', quote: 'double', titles: 'label' },
  ],
];

const DRIVER = `
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DRIVER.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  WHO PIC X(8).
       PROCEDURE DIVISION.
           ACCEPT WHO FROM COMMAND-LINE
           CALL WHO
           STOP RUN.
       END PROGRAM DRIVER.
`;

const SALES = ['NO010010', 'NO010020', 'NO020005', 'SU020100', 'SU030001'];

describeWithCobol('generated batch Programs under GnuCOBOL', () => {
  describe.each(PROFILES)('%s', (_, profile) => {
    const designs: Design[] = Object.values(ALL);
    const built = scratchFolder();

    // A compile costs far more than a run, so all the Programs go into one executable.
    beforeAll(() => {
      const sources = designs.map((design, rank) => {
        const cobol = cobolOf(design, { profile }).join('\n');
        const [header, own] = /PROGRAM-ID\. +(\w+)\./.exec(cobol)!;
        const name = design === CALLED ? own : `P${rank}`;
        const renamed = cobol.replace(header, `PROGRAM-ID. ${name}.`.padEnd(header.length));
        return `${renamed}\n       END PROGRAM ${name}.\n`;
      });
      writeFileSync(join(built, 'all.cbl'), DRIVER + sources.join(''));
      cobc(built, '-x', '-O0', '-o', 'all', 'all.cbl');
    });

    function execute(design: Design, files: Record<string, string[]> = {}, folder = scratchFolder()) {
      for (const [name, records] of Object.entries(files))
        writeFileSync(join(folder, name), records.join(''));
      const output = run(folder, join(built, 'all'), [`P${designs.indexOf(design)}`], {
        COB_CURRENT_DATE: '2031/07/14 10:00:00',
      });
      return {
        folder,
        lines: output
          .trimEnd()
          .split('\n')
          .map((line) => line.trimEnd()),
      };
    }

    test('totals on two levels of control break', () => {
      expect(execute(BREAKS, { SAFILE: SALES }).lines).toEqual([
        'SHOP 01 0030',
        'SHOP 02 0005',
        'REGION NO 0035',
        'SHOP 02 0100',
        'SHOP 03 0001',
        'REGION SU 0101',
      ]);
    });

    test('a two-file match writes the pairs and names the others', () => {
      const { lines, folder } = execute(MATCH, {
        ITFILE: ['AAANAIL  ', 'BBBSCREW ', 'DDDBOLT  '],
        MVFILE: ['BBB0007', 'CCC0008', 'DDD0009', 'EEE0001'],
      });
      expect(lines).toEqual(['ITEM AAA', 'BOTH SCREW 0007', 'MOVE CCC', 'BOTH BOLT  0009', 'MOVE EEE']);
      expect(readFileSync(join(folder, 'OUFILE'), 'utf8')).toBe('BBB0007DDD0009');
    });

    test('matching with control breaks gives one total a key', () => {
      const { lines } = execute(MATCH_WITH_BREAKS, {
        ITFILE: ['AAANAIL  ', 'BBBSCREW '],
        MVFILE: ['BBB0007', 'BBB0003', 'CCC0008', 'CCC0001'],
      });
      expect(lines).toEqual(['AAA 0000', 'BBB 0010', 'CCC 0009']);
    });

    test('a table is loaded up to its size, and searched', () => {
      const items = ['AAANAIL  ', 'BBBSCREW ', 'CCCNUT   ', 'DDDBOLT  ', 'EEEEXTRA '];
      expect(execute(SEARCH, { ITFILE: items, MVFILE: ['DDD0001', 'EEE0001', 'AAA0001'] }).lines).toEqual([
        'DDD BOLT',
        'EEE UNKNOWN',
        'AAA NAIL',
      ]);
    });

    test('an indexed file is loaded, then updated', () => {
      const { folder } = execute(LOAD, { MVFILE: ['AAA0010', 'BBB0020', 'CCC0030'] });
      expect(execute(UPDATE, { MVFILE: ['CCC0005', 'ABC0001', 'BBB0000', 'CCC0001'] }, folder).lines).toEqual(
        ['AAA0010', 'ABC0001', 'CCC0036'],
      );
    });

    test('a Report changes page after four lines, and totals each region', () => {
      const { folder } = execute(REPORT, { SAFILE: SALES });
      const pages = readFileSync(join(folder, 'EDFILE'), 'utf8')
        .split('\f')
        .filter((page) => page.trim());
      // The first byte of a record is its carriage control.
      expect(pages.map((page) => page.split('\n').flatMap((line) => line.slice(1).trimEnd() || []))).toEqual([
        ['SALES PAGE  1', 'NO             10', '               20', '                5', "REGION'S SUM   35"],
        ['SALES PAGE  2', 'SU            100', '                1', "REGION'S SUM  101"],
      ]);
    });

    test('every structure type', () => {
      const long = 'THIS LITERAL IS FAR TOO LONG TO FIT, AND IT TAKES THREE LINES TO END';
      expect(execute(STRUCTURES).lines).toEqual([
        'FIVE',
        'THREE',
        'OTHER 01',
        'UNTIL 02',
        'UNTIL 04',
        long,
        'RESULT 05',
      ]);
    });

    test('date and time operators', () => {
      expect(execute(DATES).lines).toEqual([
        '20310714',
        '290224',
        '29/02/24',
        '29/02/24',
        '29022024',
        '29/02/2024',
        '13:05:47',
        '2024-02-29',
        '01/03/2060',
        '20250301',
        '307',
      ]);
    });

    test('a sort, with the automatic open and close suppressed', () => {
      expect(execute(SORT, { MVFILE: ['CCC0001', 'AAA0002', 'BBB0003'] }).lines).toEqual([
        'AAA0002',
        'BBB0003',
        'CCC0001',
      ]);
    });

    test('LINKAGE and USING', () => {
      expect(execute(CALLER).lines).toEqual(['[   0042]']);
    });
  });

  test('English names compile', () => {
    const folder = scratchFolder();
    const english = (design: Design) =>
      design.flat().map((line) =>
        line
          .replace(/RTP(\d)/, 'ITB$1')
          .replace(/RTD(\d)/, 'FTB$1')
          .replaceAll('-1CL', '-1LC')
          .replace('-1CP', '-1PC')
          .replace('-FICHIER', '-FILE   '),
      );
    for (const [name, design] of Object.entries(ALL)) {
      const cobol = cobolOf(english(design), { profile: { language: 'english', compiler: 'ibm-osvs' } }).join(
        '\n',
      );
      expect(cobol).not.toMatch(/FICHIER|CPTENR|DEBUT|SAUT/);
      writeFileSync(join(folder, `${name}.cbl`), `${cobol}\n`);
    }
    cobc(folder, '-fsyntax-only', ...Object.keys(ALL).map((name) => `${name}.cbl`));
  });
});
