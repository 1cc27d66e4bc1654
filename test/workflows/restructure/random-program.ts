/** Programs of random jumps. Each shows where it goes, decides by a sequence of its own, and stops after 40 steps. */
export function randomProgram(seed: number): string[] {
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  const below = (count: number) => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % count;
  const pick = <T>(...choices: T[]) => choices[below(choices.length)];
  const mainCount = 2 + below(6);
  /** The first and last paragraph of each performed routine. */
  const routines: [number, number][] = [];
  let count = mainCount;
  for (let left = below(4); left > 0; left--) routines.push([count, (count += 1 + below(4)) - 1]);
  /** Most programs keep their jumps inside their routine. */
  const wildness = pick(0, 0, 1, 4);
  let shown = 0;

  const condition = () => {
    const simple = () => `${pick('A', 'B')} ${pick('=', 'NOT =', '>', 'NOT <', '<')} ${below(4)}`;
    return pick(
      simple,
      simple,
      () => `${simple()} ${pick('AND', 'OR')} ${simple()}`,
      () => `A = ${below(4)} OR ${below(4)}`,
    )();
  };

  function target(at: number) {
    const [first, last] = routines.find(([from, to]) => from <= at && at <= to) ?? [0, mainCount - 1];
    if (below(12) < wildness) return `P${below(count)}`;
    return below(5) === 0
      ? `P${first + below(at - first + 1)}`
      : at < last
        ? `P${at + 1 + below(last - at)}`
        : `P${last}-FN`;
  }

  function range(at: number) {
    const later = routines.filter(([first]) => first > at);
    if (below(12) < wildness) return pick(`P${below(count)}`, `P${below(count)} THRU P${below(count)}-FN`);
    if (later.length === 0) return 'DRAW';
    const [first, last] = pick(...later);
    return `P${below(4) === 0 ? first + below(last - first + 1) : first} THRU P${last}-FN`;
  }

  function statements(at: number, depth: number, inLoop: boolean): string[] {
    const show = () => [`DISPLAY '${++shown}' A B NO ADVANCING`];
    const inner = (loop = inLoop) => statements(at, depth + 1, loop);
    const plain = [
      show,
      show,
      () => ['PERFORM DRAW'],
      () => [`PERFORM ${range(at)}${pick('', '', ' 2 TIMES')}`],
    ];
    const nested = [
      () => [`IF ${condition()}`, ...inner(), 'END-IF'],
      () => [`IF ${condition()}`, ...inner(), 'END-IF'],
      () => [`IF ${condition()}`, ...inner(), 'ELSE', ...inner(), 'END-IF'],
      () => ['EVALUATE A', 'WHEN 0', 'WHEN 1', ...inner(), 'WHEN 2', ...inner(), 'END-EVALUATE'],
      () => ['ADD 7 TO A GIVING C ON SIZE ERROR', ...inner(), 'END-ADD'],
      () => ['PERFORM 2 TIMES', ...inner(true), 'END-PERFORM'],
      () => [`GO TO ${target(at)} ${target(at)} DEPENDING ON B`],
    ];
    const list = Array.from({ length: 1 + below(2) }, () =>
      pick(...plain, ...(depth < 2 ? nested : []))(),
    ).flat();
    const jumps = [
      `GO TO ${target(at)}`,
      `GO TO ${target(at)}`,
      'NEXT SENTENCE',
      inLoop ? pick('EXIT PERFORM', 'EXIT PERFORM CYCLE') : 'EXIT PARAGRAPH',
    ];
    return below(depth > 0 ? 2 : 8) === 0
      ? [
          ...list.slice(0, below(2) * list.length),
          pick(...jumps.filter((jump) => depth > 0 || jump.startsWith('GO'))),
        ]
      : list;
  }

  const paragraphs = Array.from({ length: count }, (_, at) => [
    `P${at}.`,
    '    PERFORM DRAW',
    ...Array.from({ length: 1 + below(2) }, () =>
      [...statements(at, 0, false), '.'].map((text) => `    ${text}`),
    ).flat(),
    `P${at}-FN. EXIT.`,
    ...(at === mainCount - 1 ? ['LAST-STEP. GOBACK.'] : []),
  ]);
  return [
    'IDENTIFICATION DIVISION.',
    `PROGRAM-ID. R${seed}.`,
    'DATA DIVISION.',
    'WORKING-STORAGE SECTION.',
    `01  DICE PIC 9(9) VALUE ${seed}.`,
    '01  FUEL PIC 99 VALUE 0.',
    ...['A', 'B', 'C'].map((name) => `01  ${name} PIC 9 VALUE 0.`),
    'PROCEDURE DIVISION.',
    ...paragraphs.flat(),
    'PAST-THE-END. GOBACK.',
    'DRAW.',
    '    ADD 1 TO FUEL',
    '    IF FUEL > 40 GOBACK END-IF',
    '    COMPUTE DICE = FUNCTION MOD(DICE * 75 + 74, 65537)',
    '    COMPUTE A = FUNCTION MOD(DICE, 4)',
    '    COMPUTE B = FUNCTION MOD(DICE, 3).',
    `END PROGRAM R${seed}.`,
  ].map((text) => `       ${text}`);
}
