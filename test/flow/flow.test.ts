import { describe, expect, test } from '@jest/globals';
import {
  controlFlow,
  declarationDifferences,
  procedureParting,
  proveEquivalent,
  resolveNames,
} from '../../src/flow/index.js';
import type { CobolProgram, Span } from '../../src/syntax/cobol/index.js';
import { OTHER_DECLARATIONS, SAME_DECLARATIONS } from './declarations.cases.js';
import { NOT_PROVED, PROVED } from './procedure.cases.js';
import { linesOf, program, type Parts } from './support.js';

const textAt = ({ lines }: CobolProgram, span: Span | undefined) => span && lines[span.first]!.text.trim();
/** Only the cases that mean to hold an unknown sentence may. */
const misread = (...programs: CobolProgram[]) =>
  programs.flatMap(({ unknown }) =>
    unknown.filter(({ tokens }) => !tokens.some(({ value }) => value === 'FROB')).map(({ at }) => at.text),
  );

describe('equivalence', () => {
  test.each([...PROVED, ...SAME_DECLARATIONS])('proved: %s', (_, first, second) => {
    const [one, other] = [program(first), program(second)];
    expect(misread(one, other)).toEqual([]);
    expect(proveEquivalent(one, other)).toEqual({ proved: true });
    expect(proveEquivalent(other, one)).toEqual({ proved: true });
  });

  test.each(NOT_PROVED)('not proved: %s', (_, first, second) => {
    const [one, other] = [program(first), program(second)];
    expect([...misread(one, other), ...declarationDifferences(one, other)]).toEqual([]);
    expect([proveEquivalent(one, other).proved, proveEquivalent(other, one).proved]).toEqual([false, false]);
  });

  test.each(OTHER_DECLARATIONS)('declared otherwise: %s', (_, first, second, what) => {
    const [one, other] = [program(first), program(second)];
    expect(misread(one, other)).toEqual([]);
    expect(declarationDifferences(one, other)[0]?.what).toBe(what);
    expect(proveEquivalent(other, one).proved).toBe(false);
  });

  test('names the first place at which the two part, inside a routine', () => {
    const one = program('M. PERFORM P GOBACK. | P. DISPLAY 1 | MOVE 1 TO A | DISPLAY 2.');
    const other = program('DISPLAY 1 | IF B > 1 | DISPLAY 3.');
    const parting = procedureParting(one, other)!;
    expect(parting.reason).toBe('The first program runs MOVE 1 TO A where the second tests B > 1.');
    expect([textAt(one, parting.first), textAt(other, parting.second)]).toEqual(['MOVE 1 TO A', 'IF B > 1']);
  });

  test('lists each entry that differs, and no other', () => {
    const one = program({ data: '01 G. | 05 A PIC X. | 05 PIC X. | 05 B PIC X. | 05 C PIC X. | 05 PIC XX.' });
    const other = program({
      data: "01 G. | 05 A PIC XX. | 05 B PIC X. | 05 N PIC X. | 05 C PIC X VALUE 'C'. | 05 PIC XX.",
    });
    expect(
      declarationDifferences(one, other).map(({ first, second }) => [
        textAt(one, first),
        textAt(other, second),
      ]),
    ).toEqual([
      ['05 A PIC X.', '05 A PIC XX.'],
      ['05 PIC X.', undefined],
      ['05 C PIC X.', "05 C PIC X VALUE 'C'."],
      [undefined, '05 N PIC X.'],
    ]);
  });

  test('goes on past a mismatch when the caller says how', () => {
    const seen: string[] = [];
    const parting = procedureParting(program('DISPLAY 1 MOVE 1 TO A GOBACK.'), program('DISPLAY 2 GOBACK.'), {
      onMismatch: (one, other) => (
        seen.push(one.statement!.kind),
        one.statement!.kind === other.statement!.kind ? 'pair' : 'skip-first'
      ),
    });
    expect([parting, seen]).toEqual([undefined, ['display', 'move']]);
  });

  test('takes a member for its text', () => {
    const copybooks = () => ({ file: 'M.cpy', lines: linesOf(['     DISPLAY 1.']) });
    const copied = program('M. COPY M.', { copybooks });
    expect([
      proveEquivalent(copied, program('DISPLAY 1.')).proved,
      proveEquivalent(copied, program('DISPLAY 2.')).proved,
    ]).toEqual([true, false]);
  });

  test.each([
    ['GOBACK.', '', true],
    ['DISPLAY OWNER.', '', true],
    ['DISPLAY STAMP.', '', false],
    ['IF OLD DISPLAY 1.', '', false],
    ['DISPLAY CONSTANTS.', '', false],
    ['DISPLAY FIELDS (1:2).', '', false],
    ['DISPLAY ALIAS.', '66 ALIAS RENAMES STAMP.', false],
    ['GOBACK.', 'COPY GONE.', false],
    ['COPY GONE.', '', false],
  ])('a constant may differ only in bytes that nothing reads: %s %s', (code, more, proved) => {
    const [one, other] = ['AB01', 'AB02'].map((value) =>
      program({
        code,
        data: `01 CONSTANTS. | 05 PIC X(4) VALUE '${value}'. | 01 FIELDS REDEFINES CONSTANTS. | 05 OWNER PIC XX. | 05 STAMP PIC XX. | 88 OLD VALUE '01'. | ${more}`,
      }),
    ) as [CobolProgram, CobolProgram];
    expect(proveEquivalent(one, other, { unreadValues: ['CONSTANTS'] }).proved).toBe(proved);
    expect(proveEquivalent(one, other).proved).toBe(false);
  });

  test('follows a tree of PERFORMs 3,000 deep, with 2 to the 3,000 paths', () => {
    const tree = (main: string, leaf: string) =>
      program(
        [
          `M. ${main} GOBACK.`,
          'W. PERFORM P0.',
          ...Array.from({ length: 3000 }, (_, n) => `P${n}. PERFORM P${n + 1} PERFORM P${n + 1}.`),
          `P3000. ${leaf}.`,
        ].join('\n'),
      );
    const one = tree('PERFORM P0', 'DISPLAY 1');
    expect(proveEquivalent(one, tree('PERFORM W', 'DISPLAY 1')).proved).toBe(true);
    expect(procedureParting(one, tree('PERFORM W', 'DISPLAY 2'))?.reason).toContain('DISPLAY 2');
  });
});

describe('names', () => {
  const problems = (parts: string | Parts) =>
    resolveNames(program(parts)).problems.map(
      ({ kind, name, doubt }) => `${kind} ${name}${doubt ? `, but ${doubt}` : ''}`,
    );
  const TWICE =
    '01 G. | 05 H. | 10 A PIC X. | 88 ON1 VALUE SPACE. | 66 ALIAS RENAMES H. | 01 K. | 05 A PIC X OCCURS 2 INDEXED I.';

  test.each<[string | Parts, string[]]>([
    [
      {
        data: TWICE,
        code: 'MOVE A OF G TO A IN K (I) ALIAS SET ON1 OF A OF H TO TRUE MOVE 1 TO RETURN-CODE.',
      },
      [],
    ],
    [
      { data: TWICE, code: 'MOVE A TO A OF H OF K DISPLAY G (N:1) UPON CONSOLE.' },
      ['ambiguous A', 'undefined A OF H OF K', 'undefined N'],
    ],
    [
      { data: '01 A REDEFINES B PIC X. | 01 T. | 05 U PIC X OCCURS 9 DEPENDING N.' },
      ['undefined B', 'undefined N'],
    ],
    [
      {
        environment: 'SPECIAL-NAMES. C01 IS TOP1 UPSI-0 ON SW. | FILE-CONTROL. SELECT F ASSIGN FF STATUS ST.',
        files: 'FD F. | 01 R PIC X.',
        code: 'IF SW WRITE R OF F AFTER TOP1 CLOSE F G.',
      },
      ['undefined ST', 'undefined G'],
    ],
    [
      {
        data: 'EXEC SQL INCLUDE SQLCA END-EXEC.',
        code: 'EXEC SQL FETCH C INTO :H END-EXEC DISPLAY SQLCODE.',
      },
      ['undefined H'],
    ],
    [
      'EXEC CICS SEND FROM(NONE) LENGTH(EIBCALEN) END-EXEC EXEC DLI GU SEGMENT(ROOT) INTO(X) END-EXEC DISPLAY DIBSTAT.',
      ['undefined NONE'],
    ],
    [
      { data: 'COPY GONE.', code: 'DISPLAY N GO TO P.' },
      ['undefined N, but the member GONE is missing', 'undefined P'],
    ],
    [
      { data: '01 N PIC X FROB.', code: 'DISPLAY N M.' },
      ['undefined N, but the text at line 6 could not be read', 'undefined M'],
    ],
    [
      'S SECTION. | P. GO TO P. | T SECTION. | P. GO TO P OF S. | U SECTION. PERFORM P THRU Q OF S.',
      ['ambiguous P', 'undefined Q OF S'],
    ],
    [
      {
        data: '01 G GLOBAL. | 05 A PIC X. | 01 B PIC X.',
        code: 'GOBACK. | IDENTIFICATION DIVISION. | PROGRAM-ID. N. | PROCEDURE DIVISION. | DISPLAY A B.',
      },
      ['undefined B'],
    ],
  ])('%j', (parts, expected) => expect(problems(parts)).toEqual(expected));

  test('gives the line of a problem', () => {
    const read = program('M. | DISPLAY NOWHERE.');
    const [{ line, message }] = resolveNames(read).problems as [{ line: number; message: string }];
    expect([read.lines[line - 1]!.text.trim(), message]).toEqual([
      'DISPLAY NOWHERE.',
      'NOWHERE is not declared.',
    ]);
  });
});

describe('the control-flow graph', () => {
  function summary(code: string) {
    const read = program(code);
    const { paragraphs, reachable, ranges, mines } = controlFlow(read);
    const name = (index: number) => read.paragraphs[index]!.name;
    const flags = ['returns', 'jumpsOut', 'wellBehaved'] as const;
    return {
      dead: paragraphs.flatMap(({ label }, index) => (reachable[label] ? [] : [name(index)])),
      ranges: Object.fromEntries(
        ranges.map((range) => [name(range.first), flags.filter((flag) => range[flag]).join(' ')]),
      ),
      mines: mines.map(({ kind, paragraph }) => `${kind} ${name(paragraph)}`),
    };
  }

  test('knows what returns and what is never run', () => {
    expect(
      summary('M. PERFORM P PERFORM E. | D. DISPLAY 1. | P. IF A = 1 GO TO M. | N. EXIT. | E. STOP RUN.'),
    ).toEqual({
      dead: ['D', 'N'],
      ranges: { P: 'returns jumpsOut wellBehaved', E: 'wellBehaved' },
      mines: [],
    });
  });

  test('finds an abandoned exit that is crossed later, and spares the ranges beside it', () => {
    expect(
      summary(
        'M. PERFORM O GOBACK. | O. PERFORM L PERFORM P. | P. IF A = 1 GO TO O. | Z. GOBACK. | L. EXIT.',
      ),
    ).toMatchObject({
      ranges: { O: 'returns', P: 'returns jumpsOut', L: 'returns wellBehaved' },
      mines: expect.arrayContaining(['crossed O']),
    });
  });

  test('takes a jump out of a range and back for no mine', () => {
    expect(
      summary('M. PERFORM P THRU Q STOP RUN. | P. IF A = 1 GO TO R. | Q. EXIT. | R. GO TO Q.').ranges,
    ).toEqual({ P: 'returns jumpsOut wellBehaved' });
  });

  test('finds recursion', () => {
    expect(summary('M. PERFORM P GOBACK. | P. IF A = 1 PERFORM Q. | Q. PERFORM P.').mines.sort()).toEqual([
      'reentered P',
      'reentered Q',
    ]);
  });
});
