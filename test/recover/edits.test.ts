import { describe, expect, test } from '@jest/globals';
import { audit } from '../../src/workflows/audit/index.js';
import { compareProgram } from '../../src/compare/index.js';
import { writeExport } from '../../src/syntax/export/index.js';
import { BREAKS } from '../generate/batch/designs.js';
import { cobolOf, generated, linesOf, recovered } from '../support/batch.js';

const ORIGINAL = cobolOf(BREAKS);
const at = (text: string) => ORIGINAL.findIndex((line) => line.includes(text));
const inserted = (before: string, ...texts: string[]) =>
  ORIGINAL.toSpliced(at(before), 0, ...texts.map((text) => `      ${text}`));
const changed = (text: string, replacement: string) =>
  ORIGINAL.with(at(text), ORIGINAL[at(text)].replace(text, replacement.padEnd(text.length)));

function audited(cobol: string[], edits: 'keep' | 'leave') {
  const { design, findings } = recovered(cobol, edits);
  return {
    status: compareProgram(linesOf(cobol), generated(writeExport(design)), { design: 'recovered' }).status,
    rules: findings.map(({ rule }) => rule),
  };
}

const SPECIFIC_EDITS: Record<string, string[]> = {
  'an untagged statement': inserted('ADD         1-SA00', '     ADD 5 TO WASH-AMOUNT'),
  'an untagged statement between an IF and its own': inserted("'SHOP '", '     ADD 5 TO WASH-AMOUNT'),
  'an untagged condition': inserted("'SHOP '", '           AND   WASH-AMOUNT > 9'),
  'an untagged subfunction': inserted('N70DA', ' F70CZ.', '     ADD 5 TO WASH-AMOUNT.', ' F70CZ-FN. EXIT.'),
  'an untagged data entry': inserted('WARE-AMOUNT', ' 01  EXTRA PIC X.'),
  'a line copied with its tag': ORIGINAL.toSpliced(
    at('ADD         1-SA00'),
    0,
    ORIGINAL[at('ADD         1-SA00')],
  ),
  'a line out of order': inserted('IF    RTD1', `${'     ADD         5 TO WASH-AMOUNT.'.padEnd(66)}P150`),
  'a period removed before an IF': ORIGINAL.map((line) =>
    line.endsWith('P110') ? line.replace('.', ' ') : line,
  ),
};

describe.each(Object.entries(SPECIFIC_EDITS))('%s', (_, cobol) => {
  test('is drift in an audit from COBOL alone', () => {
    const { programs, findings } = audit([{ file: 'p.cbl', text: cobol.join('\n') }]);
    expect(programs[0].status).toBe('drifted');
    expect(findings.map(({ rule }) => rule)).toContain('hand-written-line');
  });

  test('is kept by a recovery, which says so', () => {
    expect(audited(cobol, 'keep')).toEqual({
      status: expect.stringMatching(/equivalent|identical/),
      rules: expect.arrayContaining(['hand-written-line']),
    });
  });
});

test.each([
  ['a changed exit', changed('GO TO     F70BA-FN', 'GO TO     F70CA-FN')],
  ['a statement put into the skeleton', inserted('ADD 1 TO 5-SA00', '           ADD 1 TO NRD')],
  [
    'a statement that borrows the skeleton tag',
    inserted('ADD         1-SA00', `${'     ADD 5 TO WASH-AMOUNT'.padEnd(66)}BREAKS`),
  ],
  ['an untagged field', inserted('SA00-SHOP', '      10            SA00-MORE   PICTURE  X.')],
  ['a deleted -FN', ORIGINAL.toSpliced(at('F70BA-FN. EXIT'), 1)],
  ['a deleted automatic subfunction', ORIGINAL.filter((line) => !line.includes('F20SA'))],
])('%s is drift in an audit from COBOL alone', (_, cobol) => {
  expect(audited(cobol, 'leave').status).toBe('drifted');
});

test.each([
  ['a changed skeleton line', changed('MOVE     2  ', 'MOVE     1')],
  ['a field widened in one of two copies', changed('SA00-AMOUNT PICTURE  9(4)', 'SA00-AMOUNT PICTURE  9(6)')],
  ['GOBACK turned into STOP RUN', changed('GOBACK.  ', 'STOP RUN.')],
])('%s is drift even though it keeps its tag and number', (_, cobol) => {
  expect(audited(cobol, 'leave').status).toBe('drifted');
});

test('a deleted specific line shows only as a gap in the numbers', () => {
  expect(audited(ORIGINAL.toSpliced(at('IF    RTD1'), 1), 'leave').rules).toEqual(['sequence-gap']);
});

test.each([
  [
    'a field commented out in both copies',
    ORIGINAL.map((line) =>
      /SA00-AMOUNT PICTURE/.test(line) ? `${line.slice(0, 6)}*${line.slice(7)}` : line,
    ),
  ],
  [
    'a -FN copied with its number',
    ORIGINAL.toSpliced(at('F70BA-FN. EXIT'), 0, ORIGINAL[at('F70BA-FN. EXIT')]),
  ],
  [
    'a statement commented out',
    ORIGINAL.map((line) => (line.includes("'REGION '") ? `${line.slice(0, 6)}*${line.slice(7)}` : line)),
  ],
  [
    'an untagged OPEN in another mode',
    ORIGINAL.with(at('OPEN INPUT'), '       F01SA.    OPEN I-O SA-FICHIER.'),
  ],
])('%s goes into the recovered design, and is drift all the same', (_, cobol) => {
  const { programs, findings } = audit([{ file: 'p.cbl', text: cobol.join('\n') }]);
  expect(new Set(programs[0].differences.flatMap((found) => (found.drift ? found.class : [])))).toEqual(
    new Set(['hand-written']),
  );
  expect(findings.map(({ rule }) => rule)).toContain('hand-written-line');
});

test('lines of one number from an operator that repac does not know are kept, and pointed out', () => {
  const lines = ['     MOVE        WASH-AMOUNT', '     TO DAT6', '     MOVE DAT61 TO DAT63'].map(
    (text) => `${text.padEnd(66)}P050`,
  );
  const renumbered = (cobol: string[]) =>
    cobol.map((line, index) => String((index + 1) * 100).padStart(6, '0') + line.slice(6));
  expect(audited(renumbered(inserted('ADD         1-SA00', ...lines)), 'leave')).toEqual({
    status: 'identical',
    rules: ['unexplained-line'],
  });
  expect(audited(inserted('ADD         1-SA00', ...lines), 'leave').status).toBe('drifted');
});

test('an untagged comment is harmless', () => {
  expect(audited(inserted('ADD         1-SA00', '* CHECKED IN MAY'), 'leave')).toEqual({
    status: 'equivalent',
    rules: [],
  });
});
