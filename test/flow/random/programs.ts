/** Small programs of random control flow. Each line holds one statement or marker, and is given from column 7. */
import { seeded } from '../../../scripts/mutations.js';

export function randomFor(seed: number) {
  const { below } = seeded(seed);
  return {
    below: below as (limit: number) => number,
    chance: (percent: number) => below(100) < percent,
    pick: <T>(items: readonly T[]) => items[below(items.length)]!,
  };
}
export type Random = ReturnType<typeof randomFor>;

export interface Source {
  head: string[];
  code: string[];
}

export const statement = (text: string) => `     ${text}`;
export const isLabel = (line: string) => /^ [A-Z]/.test(line);
export const labelsOf = (code: readonly string[]) =>
  code.flatMap((line) => /^ ([PNU]\d+(?:-FN)?)\b/.exec(line)?.[1] ?? []);

/** STEP is a routine of the driver. It prints its arguments, and gives A, B, C and FT new values at random. */
const step = (tag: number) => `CALL 'STEP' USING 'T${tag}' W`;

const head = (withStatus: boolean) => [
  ' ENVIRONMENT DIVISION.',
  ' INPUT-OUTPUT SECTION.',
  ' FILE-CONTROL.',
  "     SELECT F ASSIGN TO 'INF'",
  ...(withStatus ? ['     FILE STATUS IS FS'] : []),
  '     ORGANIZATION IS SEQUENTIAL.',
  ' DATA DIVISION.',
  ' FILE SECTION.',
  ' FD F.',
  ' 01 R PIC X.',
  ' WORKING-STORAGE SECTION.',
  ' 01 W.',
  '     05 A PIC 9 VALUE 1.',
  '     05 B PIC 9 VALUE ZERO.',
  '     88 B-ON VALUE 1 THRU 2.',
  '     05 C PIC X VALUE SPACE.',
  "     05 FT PIC XX VALUE '00'.",
  '     05 N PIC 9(2) VALUE 01.',
  '     05 J PIC S9(2) COMP-3 VALUE 0.',
  "     05 X PIC X(3) VALUE 'X'.",
  '     05 E PIC ZZ9 VALUE ZERO.',
  '     05 FS PIC XX VALUE SPACE.',
  '     05 FILLER PIC X VALUE SPACE.',
  ' PROCEDURE DIVISION.',
];

const CONDITIONS = [
  'A = 1', 'A NOT = B', 'A > B', 'B < 2', 'A >= 2', 'A NOT < B', 'B-ON', 'NOT B-ON', "C = '1'", 'C = 1', 'C = SPACE',
  'A = 1 OR 2', 'A NOT = 1 AND 2', 'A = 1 OR B-ON', 'A = 0 OR B', 'A > 0 AND < 3', 'A = 1 AND B = 1', 'NOT (A = 1 OR B = 2)',
  'A = 1 OR B = 1 AND C = 1', 'A + 1 > B', 'A = ZERO', "FT = ALL '1'", 'N > 2', 'C NUMERIC', '1 = 0',
]; // prettier-ignore

const EFFECTS = [
  'ADD 1 TO N', 'SUBTRACT 1 FROM N', 'MOVE 1 TO N', 'MOVE 01 TO X', 'MOVE ZERO TO X', 'MOVE 0 TO E', "MOVE ' ' TO X",
  'MOVE A TO B', 'COMPUTE N = (A + 1) * B', "MOVE ALL '1' TO FT", 'MOVE 1 TO C', 'CONTINUE',
]; // prettier-ignore

export const randomCondition = (random: Random) => random.pick(CONDITIONS);

/** `wildness` is the chance, in percent, that a jump or a PERFORM pays no heed to the routines' bounds. */
export function randomSource(random: Random, wildness: number): Source {
  const { below, chance, pick } = random;
  const count = 3 + below(4);
  const main = 1 + below(2);
  const [hasFile, hasUse, hasAlter] = [chance(30), chance(40), chance(8)];
  const hasSections = (hasFile && hasUse) || chance(15);
  const anyLabel = () => `P${below(count)}${chance(50) ? '-FN' : ''}`;
  let tags = 0;

  function range(routine: number) {
    if (chance(wildness)) return chance(50) ? anyLabel() : `P${below(count)} THRU ${anyLabel()}`;
    const first = Math.max(main, routine + 1);
    const callee = first + below(Math.max(count - first, 1));
    if (callee >= count) return undefined;
    return chance(25) ? `P${callee}` : `P${callee} THRU P${chance(80) ? callee : count - 1}-FN`;
  }

  function statements(routine: number, depth: number, inLoop = false): string[] {
    const target = () =>
      chance(wildness)
        ? anyLabel()
        : pick([`P${routine}-FN`, `P${routine}-FN`, `P${routine}-FN`, 'P0', 'P0-FN']);
    const inner = (loop = inLoop) => statements(routine, depth + 1, loop);
    const loop = () => pick([`UNTIL ${randomCondition(random)}`, `TEST AFTER UNTIL ${randomCondition(random)}`, '2 TIMES', 'A TIMES', 'VARYING J FROM 1 BY 1 UNTIL J > 2', 'TEST AFTER VARYING J FROM 2 BY -1 UNTIL J < 2']); // prettier-ignore
    const performed = (suffix = '') =>
      [range(routine)]
        .map((found) => (found ? `PERFORM ${found}` : step(tags++)))
        .flatMap((line) => (suffix && line.startsWith('P') ? [line, suffix] : [line]));
    const simple = [() => [step(tags++)], () => [step(tags++)], () => [pick(EFFECTS)], performed, performed];
    const leaving = [
      () => [`GO TO ${target()}`],
      () => [`GO TO ${target()}`],
      () => [
        inLoop
          ? pick(['EXIT PERFORM', 'EXIT PERFORM CYCLE'])
          : pick(['EXIT PARAGRAPH', 'NEXT SENTENCE', 'GOBACK', hasSections ? 'EXIT SECTION' : 'CONTINUE']),
      ],
    ];
    const compound = [
      () => [`IF ${randomCondition(random)}`, ...inner(), 'END-IF'],
      () => [`IF ${randomCondition(random)}`, ...inner(), 'ELSE', ...inner(), 'END-IF'],
      () => [`IF ${randomCondition(random)}`, ...pick(leaving)(), 'END-IF'],
      () => [
        'EVALUATE A',
        'WHEN 1',
        ...inner(),
        pick(['WHEN 2', 'WHEN 2 THRU 3', 'WHEN NOT 0']),
        ...inner(),
        'WHEN OTHER',
        ...inner(),
        'END-EVALUATE',
      ],
      () => [`PERFORM ${loop()}`, step(tags++), ...inner(true), 'END-PERFORM'],
      () => performed(loop()),
      () => [`GO TO ${target()} ${target()} ${target()} DEPENDING ON A`],
      () => ['ADD 60 TO N', 'ON SIZE ERROR', ...inner(), 'END-ADD'],
      () =>
        hasFile
          ? ['READ F', 'AT END', ...inner(), ...(chance(30) ? pick(leaving)() : []), 'END-READ', step(tags++)]
          : [step(tags++)],
      () => (hasAlter ? [`ALTER N0 TO PROCEED TO ${anyLabel()}`] : [step(tags++)]),
    ];
    return Array.from({ length: 1 + below(depth === 0 ? 3 : 2) }, () =>
      pick(depth < 2 && chance(45 - depth * 25) ? compound : simple)(),
    ).flat();
  }

  const sentence = (lines: string[]) =>
    lines.map((line, index) => statement(index === lines.length - 1 ? `${line}.` : line));
  const code: string[] = [];
  if (hasFile && hasUse)
    code.push(
      ' DECLARATIVES.',
      ' S0 SECTION.',
      statement('USE AFTER ERROR PROCEDURE ON F.'),
      ' U0.',
      ...sentence([step(tags++)]),
      ' END DECLARATIVES.',
    );
  if (hasSections) code.push(' S1 SECTION.');
  code.push(' N9.', ...sentence([...(hasFile ? ['OPEN INPUT F'] : []), step(tags++)]));
  for (let routine = 0; routine < count; routine++) {
    if (hasSections && routine === main) code.push(' S2 SECTION.');
    code.push(` P${routine}.`);
    if (chance(35))
      code.push(
        ...sentence([`IF ${randomCondition(random)}`, 'NEXT SENTENCE', 'ELSE', `GO TO P${routine}-FN`]),
      );
    code.push(...sentence([...(chance(70) ? [step(tags++)] : []), ...statements(routine, 0)]));
    if (chance(25)) code.push(...sentence(statements(routine, 0)));
    code.push(` P${routine}-FN.`, statement('EXIT.'));
    if (routine !== main - 1) continue;
    if (hasAlter) code.push(' N0.', statement('GO TO N1.'));
    code.push(' N1.', ...sentence([step(tags++), `IF ${pick(['A < 3', "FT NOT = ALL '1'"])}`, 'GO TO P0']));
    code.push(
      ...sentence([...(hasFile ? ['CLOSE F'] : []), step(tags++), pick(['GOBACK', 'GOBACK', 'STOP RUN'])]),
    );
  }
  code.push(' N2.', statement('GOBACK.'));
  return { head: head(chance(50)), code };
}

/** A few paragraphs that jump to and perform one another at random. Most such programs hold a mine. */
export function tangledSource({ below, chance, pick }: Random): Source {
  const count = 4 + below(3);
  const label = () => `P${below(count)}`;
  const later = (rank: number) => `P${chance(85) ? rank + 1 + below(Math.max(count - rank - 1, 1)) : 0}`;
  const code = Array.from({ length: count }, (_, rank) => {
    const range = () => (chance(50) ? later(rank) : `${later(rank)} THRU ${later(rank)}`);
    const forms = [
      () => [`PERFORM ${range()}`],
      () => [`PERFORM ${range()}`],
      () => [
        `IF ${pick(['A > 1', 'B > 1'])}`,
        pick([`GO TO ${label()}`, `GO TO ${label()}`, `PERFORM ${label()}`, 'GOBACK']),
        'END-IF',
      ],
      () => [`ADD 1${rank} TO N`],
    ];
    const lines = [`ADD ${rank} TO N`, ...pick(forms)(), ...(chance(40) ? pick(forms)() : [])];
    return [` P${rank}.`, ...lines.with(-1, `${lines.at(-1)}.`).map(statement)];
  });
  const data = [
    ' DATA DIVISION.',
    ' WORKING-STORAGE SECTION.',
    ' 01 A PIC 9.',
    ' 01 B PIC 9.',
    ' 01 N PIC 9.',
  ];
  return {
    head: [...data, ' PROCEDURE DIVISION.'],
    code: [...code.flat(), ` P${count}.`, statement('GOBACK.')],
  };
}

/** A program's lines. No edit touches its name or its end. */
export function linesOfSource({ head, code }: Source, name = 'PROG') {
  return [' IDENTIFICATION DIVISION.', ` PROGRAM-ID. ${name}.`, ...head, ...code, ` END PROGRAM ${name}.`];
}
