import { describe, expect, test } from '@jest/globals';
import { audit } from '../../../src/workflows/audit/index.js';
import { writeExport } from '../../../src/syntax/export/index.js';
import { cobolOf, recovered } from '../../support/batch.js';
import { DATA, cases } from './designs.js';
import { PACBASE_DIALOG } from './pacbase-dialog.js';

async function audited(cobol: string[], design: string[] = []) {
  const exports = design.length > 0 ? [{ file: 'design.txt', text: design.join('\n') }] : [];
  const { programs } = await audit([{ file: 'program.cbl', text: `${cobol.join('\n')}\n` }, ...exports]);
  const { status, differences } = programs.find(({ file }) => file === 'program.cbl')!;
  return {
    status,
    drifts: differences
      .filter(({ drift }) => drift)
      .map(({ cobol: lines }) => lines.join(' ').replace(/ +/g, ' ')),
  };
}

/** Replaces some text in the one line that holds it. A hand edit loses its tag; a change of the design keeps it. */
function edited(cobol: string[], from: string, to: string, keepsTag = false) {
  expect(cobol.filter((line) => line.includes(from))).toHaveLength(1);
  return cobol.map((line) =>
    line.includes(from)
      ? line.slice(0, 72).trimEnd().replace(from, to).padEnd(72) + (keepsTag ? line.slice(72) : '')
      : line,
  );
}

const untagged = (cobol: string[]) => cobol.map((line) => line.slice(0, 72));

function generatedCase(name: string) {
  const [code, records] = cases('X0')[name]!;
  return cobolOf([DATA, records], {}, code);
}

describe("a program on repac's skeleton, from its COBOL alone", () => {
  test('gives its fields and its -CS lines back', () => {
    const { entity, design } = recovered(generatedCase('specific code'));
    expect(entity).toMatchObject({ code: 'STLIST', type: '', variant: 'X0' });
    const { fields, segmentCalls, procedure } = design.components.find(({ code }) => code === 'STLIST')!;
    expect(fields.slice(0, 4)).toMatchObject([
      { nature: 'L', row: 1, column: 30, label: "PARTS O' THE DAY" },
      { element: 'OPCODE', nature: 'O', category: '' },
      { element: 'ACTION', nature: 'A', category: 'R', repeat: 3 },
      {
        element: 'PARTNO',
        nature: 'V',
        presence: 'O',
        row: 4,
        column: 4,
        updateSegment: 'PA00',
        displaySegment: 'PA00',
      },
    ]);
    expect(segmentCalls).toMatchObject([
      {
        segment: 'PA00',
        category: 'R',
        reception: 'T',
        display: 'A',
        key: 'PARTNO',
        keySource: 'I-LIST-PARTNO',
        organization: 'V',
        externalName: 'PARTS',
      },
      { segment: 'SH00', previous: 'PA00', display: 'A', keySource: 'PA00-SHELF', level: '15' },
    ]);
    expect(
      procedure
        .filter(({ type }) => type.startsWith('*'))
        .map(({ type, condition }) => `${type} ${condition}`),
    ).toEqual(['*P F20R-PRICE', '*A PA00 R', '*P PA00 R', '*R SH00 R', '*P R', '*A PA00 D']);
    expect(procedure.map(({ operator }) => operator)).toEqual(
      expect.arrayContaining(['OTP', 'OSD', 'GFR', 'ERR', 'ERU', 'GF', 'XR', 'GDI']),
    );
    expect(design.components[0]!.complement).toMatchObject({ commonArea: 'CA00' });
    expect(writeExport(design).join('\n')).not.toMatch(/-FN|EXEC CICS|PICTURE X\(72\)/);
  });

  test('gives the options and the Folder of a monitor back', () => {
    const { entity, design } = recovered(generatedCase('a monitor on a table'));
    expect(entity.general.flatMap(({ kind, text }) => (kind === 'O' ? text : []))).toEqual([
      'WORKFILB=STOCK',
      'WORKFILS=WK00',
      'WORKFILO=H',
      'BASE=STOCK',
      'BASELOC=REMOTE',
      'SERVBUFF=SB',
      'CALLSPG=CALL',
    ]);
    expect(design.folders).toMatchObject([
      { code: 'PARTS', monitor: 'SVMON', nodes: [{ view: 'PV10', server: 'SVPART' }] },
    ]);
  });

  test.each([
    'specific code',
    'replaced and suppressed functions',
    'a client with every option',
    'a monitor on a file',
  ])('%s shows no drift without its tags and comments', async (name) => {
    const bare = untagged(generatedCase(name))
      .filter((line) => line[6] !== '*')
      .map((line) => `      ${line.slice(6)}`);
    expect(await audited(bare)).toEqual({
      status: expect.stringMatching(/identical|equivalent/),
      drifts: [],
    });
  });

  describe.each([
    ['a client', 'IF XEMAX < 10', 'IF XEMAX < 2'],
    ['an indexed list', "IF OPER NOT = 'S'", "IF OPER NOT = 'N'"],
    ['a monitor on a file', 'SYNCPOINT ROLLBACK', 'SYNCPOINT'],
  ])('an edit of the skeleton of %s', (name, from, to) => {
    test.each([
      ['with its tag', (cobol: string[]) => edited(cobol, from, to, true)],
      ['without its tag', (cobol: string[]) => edited(cobol, from, to)],
      ['with no tag left in the program', (cobol: string[]) => untagged(edited(cobol, from, to))],
    ])('is one drift, %s', async (_, edit) => {
      expect(await audited(edit(generatedCase(name)))).toEqual({
        status: 'drifted',
        drifts: [expect.stringContaining(to)],
      });
    });
  });
});

describe("a Screen on Pacbase's own skeleton", () => {
  const design = () => writeExport(recovered(PACBASE_DIALOG).design);

  test('gives what the design decides, and nothing of the skeleton', () => {
    const recovery = recovered(PACBASE_DIALOG);
    const [dialog, screen] = recovery.design.components;
    expect(recovery).toMatchObject({ skeletonRecognised: false, findings: [] });
    expect(dialog!.complement).toMatchObject({ commonArea: 'CA00' });
    expect(screen!.fields).toMatchObject([
      { element: 'AISLE', category: '', row: 3, column: 10, nature: 'V' },
      { element: 'BINNO', category: 'R', row: 5, column: 2, nature: 'V', repeat: 2 },
      { element: 'WEIGHT', category: 'R', nature: 'P' },
      { element: 'ERMSG', category: 'Z', nature: 'P' },
    ]);
    expect(screen!.segmentCalls).toMatchObject([
      { segment: 'BI00', organization: 'V', externalName: 'BINS', key: 'BINNO' },
      { segment: 'LO00', organization: 'W' },
    ]);
    expect(screen!.work.map(({ placement, number }) => placement + number)).toEqual(['WB100', 'WB110']);
    expect([...new Set(screen!.procedure.map((line) => line.function + line.subfunction))]).toEqual([
      '0110',
      '31BB',
      '66BB',
      '8Z20',
    ]);
  });

  test('shows no drift, alone, without its tags, or against its design', async () => {
    for (const result of [
      await audited(PACBASE_DIALOG),
      await audited(untagged(PACBASE_DIALOG)),
      await audited(PACBASE_DIALOG, design()),
    ])
      expect(result).toEqual({ status: 'unverified', drifts: [] });
  });

  test.each([
    ['specific code', '1 TO WB00-HEAVY', '2 TO WB00-HEAVY'],
    ['a -W line', 'VALUE 500', 'VALUE 900'],
    ['a Segment', 'S9(5)V99', 'S9(7)V99'],
    ['the common area', 'PICTURE  X(3)', 'PICTURE  X(4)'],
  ])('shows a change of %s against its design', async (_, from, to) => {
    expect(await audited(edited(PACBASE_DIALOG, from, to, true), design())).toEqual({
      status: 'drifted',
      drifts: [expect.stringContaining(to.replace(/ +/g, ' '))],
    });
  });

  test('shows a hand edit of specific code from its COBOL alone', async () => {
    expect(await audited(edited(PACBASE_DIALOG, 'CA00-DEPOT TO', 'SPACE TO'))).toEqual({
      status: 'drifted',
      drifts: [expect.stringContaining('SPACE TO')],
    });
  });
});
