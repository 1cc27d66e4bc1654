/** Edits of a program's text. None looks at what the program means, so each can be harmless or not. */
import { isLabel, labelsOf, randomCondition, statement, type Random, type Source } from './programs.js';

type Edit = (lines: string[], random: Random) => string[];

/** The index of a random line that matches, or -1. */
function somewhere(lines: readonly string[], { pick }: Random, pattern = /./) {
  return pick(lines.flatMap((line, index) => (pattern.test(line) ? [index] : []))) ?? -1;
}

/** Replaces one random line that matches. */
const rewrite =
  (
    pattern: RegExp,
    write: (match: RegExpExecArray, random: Random, lines: string[]) => string | string[],
  ): Edit =>
  (lines, random) => {
    const at = somewhere(lines, random, pattern);
    return at < 0
      ? lines
      : lines.toSpliced(at, 1, ...[write(pattern.exec(lines[at]!)!, random, lines)].flat());
  };

const insert =
  (write: (random: Random, lines: string[]) => string[]): Edit =>
  (lines, random) =>
    lines.toSpliced(random.below(lines.length + 1), 0, ...write(random, lines));

const WORDS =
  'NOT ELSE END-IF CONTINUE AND OR THEN IS A B N X 0 1 01 2 ZERO SPACE = < > >= ( ) , ROUNDED ALL EXIT'.split(
    ' ',
  );

const editToken = (change: (word: string, random: Random) => string) =>
  rewrite(/^( +)(.*?)(\.?)$/, ([, margin, text, period], random) => {
    const words = text!.split(' ');
    const at = random.below(words.length);
    return margin + words.with(at, change(words[at]!, random)).join(' ') + period;
  });

/** Pairs that look alike. Some mean the same, some only in some places, and some never. */
const LOOKALIKES = [
  ['>=', 'NOT <'], ['>=', '>'], ['NOT <', '>'], ['A > B', 'B < A'], ['A > B', 'B > A'], ['A > B', 'NOT A <= B'], [' = ', ' EQUAL TO '],
  ['A NOT = B', 'NOT (B = A)'], ['OR 2', 'OR A = 2'], ['AND 2', 'AND A = 2'], ['AND 2', 'AND A NOT = 2'], ['OR B', 'OR A = B'],
  ['NOT (A = 1 OR B = 2)', 'A NOT = 1 AND B NOT = 2'], ['NOT (A = 1 OR B = 2)', 'NOT A = 1 OR B = 2'], ['B = 1 AND C = 1', '(B = 1 AND C = 1)'],
  ['A = 1 OR B = 1', '(A = 1 OR B = 1)'], [' 1', ' 01'], [' 1', ' +1'], [' 1', ' 1.0'], [' 1', " '1'"], [' 0', ' ZERO'], [' 0', ' 00'],
  ["' '", 'SPACE'], ['SPACE', 'ZERO'], ["ALL '1'", "'1'"], ['SUBTRACT 1 FROM', 'ADD -1 TO'], ['(A + 1) * B', 'A + 1 * B'], ['GO TO', 'GO'],
  ['NEXT SENTENCE', 'CONTINUE'], ['PERFORM P', 'GO TO P'], ['GOBACK', 'EXIT PROGRAM'], ['GOBACK', 'STOP RUN'], ['EXIT PARAGRAPH', 'EXIT SECTION'],
  ['EXIT PERFORM', 'EXIT PERFORM CYCLE'], ['TEST AFTER', 'TEST BEFORE'], ['ON SIZE', 'NOT ON SIZE'], ['AT END', 'NOT AT END'], ['READ F', 'READ F NEXT'],
  ['END-READ', 'NOT AT END CONTINUE END-READ'], ['WHEN 2', 'WHEN 3 WHEN 2'], ['9(2)', '99'], ['X(3)', 'XXX'], ['X(3)', 'X(4)'], ['S9', '9'], [' COMP-3', ' PACKED-DECIMAL'],
  [' COMP-3', ''], [' VALUE', ' DISPLAY VALUE'], [' PIC', ' PICTURE IS'], ['05 FILLER', '05'], ['05 ', '07 '], ["'X'", "'x'"],
] as const; // prettier-ignore

const respell: Edit = (lines, random) => {
  const options = LOOKALIKES.flatMap(
    ([a, b]) =>
      [
        [a, b],
        [b, a],
      ] as [string, string][],
  ).filter(([from]) => from !== '' && lines.some((line) => line.includes(from)));
  const [from, to] = random.pick(options);
  const at = random.pick(lines.flatMap((line, index) => (line.includes(from) ? [index] : [])));
  return lines.with(at, lines[at]!.replace(from, to));
};

const moveLine: Edit = (lines, random) => {
  const at = random.below(lines.length);
  return lines
    .toSpliced(at, 1)
    .toSpliced(Math.max(0, at + random.pick([-3, -2, -1, 1, 2, 3])), 0, lines[at]!);
};

const DIRECTIVES = ['     EJECT', '     SKIP1.', '     EJECT.', "     TITLE 'T'.", '* A COMMENT.', 'D    ADD 1 TO N', '     REPLACE ==A== BY ==B==.', '     REPLACE ==Q== BY ==B==.', '     REPLACE OFF.']; // prettier-ignore

const ANYWHERE: Edit[] = [
  editToken(() => ''),
  editToken((_, { pick }) => pick(WORDS)),
  editToken((word, { pick }) => `${pick(WORDS)} ${word}`),
  rewrite(/.+/, ([line]) => line.toLowerCase()),
  rewrite(/.+/, () => []),
  rewrite(/.+/, ([line]) => [line, line]),
  moveLine,
  insert(({ pick }) => [pick(DIRECTIVES)]),
  respell,
  respell,
  respell,
];

const freshLabel = (lines: readonly string[]) => `N${100 + lines.length}`;
const endOfParagraph = (lines: readonly string[], at: number) => {
  const end = lines.findIndex((line, index) => index > at && isLabel(line));
  return end < 0 ? lines.length : end;
};
const withoutPeriod = (line: string) => line.replace(/\.$/, '');

/** The index of the first `word` after line `at`, at the same depth of IFs. */
function matching(lines: readonly string[], at: number, word: string) {
  for (let index = at + 1, depth = 0; index < lines.length && depth >= 0; index++) {
    const line = withoutPeriod(lines[index]!).trim();
    if (depth === 0 && line === word) return index;
    depth += Number(line.startsWith('IF ')) - Number(line === 'END-IF');
  }
  return -1;
}

const moveParagraphs: Edit = (lines, random) => {
  const at = somewhere(lines, random, /^ [PN]\d/);
  let end = endOfParagraph(lines, at);
  if (random.chance(60)) end = endOfParagraph(lines, end);
  const rest = lines.toSpliced(at, end - at);
  return rest.toSpliced(
    random.chance(30) ? rest.length : somewhere(rest, random, /^ [PN]\d/),
    0,
    ...lines.slice(at, end),
  );
};

const extract: Edit = (lines, random) => {
  const at = somewhere(lines, random, /^ {5}(?:CALL|IF|PERFORM|MOVE|ADD|GO|EVALUATE)/);
  const end = Math.min(
    endOfParagraph(lines, at),
    random.chance(50) ? lines.length : at + 1 + random.below(3),
  );
  const taken = lines.slice(at, end);
  const call = statement(
    `${random.chance(85) ? 'PERFORM' : 'GO TO'} ${freshLabel(lines)}${taken.at(-1)?.endsWith('.') ? '.' : ''}`,
  );
  return [
    ...lines.toSpliced(at, end - at, call),
    ` ${freshLabel(lines)}.`,
    ...taken.with(-1, `${withoutPeriod(taken.at(-1)!)}.`),
  ];
};

const inline = rewrite(
  /^ +(?:PERFORM|GO TO) ([PN][\d-FN]+)(?: THRU [\w-]+)?(\.?)$/,
  ([line, label, period], _, lines) => {
    const at = lines.indexOf(` ${label}.`);
    const body = lines
      .slice(at + 1, endOfParagraph(lines, at))
      .map((one) => (period ? one : withoutPeriod(one)));
    return at < 0 || body.length === 0 ? line : body;
  },
);

const swapBranches: Edit = (lines, random) => {
  const at = somewhere(lines, random, /^ +IF /);
  const [other, end] = [matching(lines, at, 'ELSE'), matching(lines, at, 'END-IF')];
  if (at < 0 || end < 0) return lines;
  const middle = other < 0 || other > end ? end : other;
  const condition = lines[at]!.trim().slice(3);
  const test = statement(
    `IF ${random.pick([`NOT (${condition})`, `NOT (${condition})`, `NOT ${condition}`])}`,
  );
  return [
    ...lines.slice(0, at),
    test,
    statement('CONTINUE'),
    ...lines.slice(middle + 1, end),
    statement('ELSE'),
    ...lines.slice(at + 1, middle),
    ...lines.slice(end),
  ];
};

const IN_PROCEDURE: Edit[] = [
  rewrite(/^ {5}.*[^.]$/, ([line]) => `${line}.`),
  rewrite(/^( {5}.*)\.$/, ([, line]) => line!),
  rewrite(
    /^( {5}.*)\b[PN]\d+(?:-FN)?(.*)/,
    ([, before, after], { pick }, lines) => before + pick(labelsOf(lines)) + after,
  ),
  rewrite(/^( +PERFORM [\w-]+) THRU [\w-]+(.*)/, ([, before, after]) => before! + after),
  rewrite(/^ {5}.*\.$/, ([line], _, lines) => [line, ` ${freshLabel(lines)}.`]),
  (lines, { pick }) => {
    const label = new RegExp(`\\b${pick(labelsOf(lines))}(?![\\w-])`, 'g');
    return lines.map((line) => line.replace(label, freshLabel(lines)));
  },
  moveParagraphs,
  extract,
  extract,
  extract,
  inline,
  inline,
  swapBranches,
  insert((random, lines) => [
    statement(
      random.pick([
        'CONTINUE',
        `GO TO ${random.pick(labelsOf(lines))}`,
        `PERFORM ${random.pick(labelsOf(lines))}`,
        `IF ${randomCondition(random)} CONTINUE END-IF`,
      ]),
    ),
  ]),
  rewrite(/^ +GO TO P\d-FN(\.?)$/, ([, period], { pick }) =>
    statement(pick(['EXIT PARAGRAPH', 'NEXT SENTENCE']) + period),
  ),
  rewrite(
    /^ +GO TO (\S+) (\S+) (\S+) DEPENDING ON A(\.?)$/,
    ([, first, second, third, period], { chance, pick }) => {
      const cases = [first, second, third]
        .map((label, index) => `WHEN ${index + 1} GO TO ${label}`)
        .filter(() => chance(85));
      return [
        'EVALUATE A',
        ...(chance(50) ? cases : cases.reverse()),
        `WHEN ${pick(['OTHER', '4', '1'])} CONTINUE`,
        `END-EVALUATE${period}`,
      ].map(statement);
    },
  ),
  rewrite(/^ +PERFORM (TEST AFTER )?UNTIL (.*)/, ([, , condition]) =>
    ['PERFORM UNTIL 1 = 0', `IF ${condition} EXIT PERFORM END-IF`].map(statement),
  ),
  rewrite(
    /^ +PERFORM (?:TEST AFTER )?VARYING J FROM (\d) BY (\S+) UNTIL J (.) 2/,
    ([, from, by, sign], { chance }) =>
      [
        `MOVE ${from} TO J`,
        `PERFORM UNTIL ${chance(50) ? `J ${sign} 2` : `2 ${sign === '>' ? '<' : '>'} J`}`,
        ...(chance(20) ? [`ADD ${by} TO J`] : []),
      ].map(statement),
  ),
  // What follows an exception phrase's jump goes into the opposite phrase.
  (lines, random) => {
    const at = somewhere(lines, random, /END-(?:READ|ADD)$/);
    if (at < 0 || lines[at + 1] === undefined) return lines;
    const phrase = statement(lines[at]!.endsWith('READ') ? 'NOT AT END' : 'NOT ON SIZE ERROR');
    return lines.toSpliced(
      at,
      2,
      phrase,
      withoutPeriod(lines[at + 1]!),
      lines[at] + (lines[at + 1]!.endsWith('.') ? '.' : ''),
    );
  },
];

/** Completes a VARYING that was unfolded, by a step before some END-PERFORM. */
const addStep = rewrite(/^ +END-PERFORM.*/, ([line], { pick }) => [
  statement(`ADD ${pick([1, 1, -1])} TO J`),
  line,
]);

/** One to three edits. The result always differs from the source. */
export function edited(source: Source, random: Random): Source {
  let { head, code } = source;
  for (let count = random.pick([1, 1, 1, 2, 2, 3]); count > 0; count--) {
    const before = code;
    if (random.chance(10)) head = random.pick(ANYWHERE)(head, random);
    else code = random.pick(random.chance(35) ? ANYWHERE : IN_PROCEDURE)(code, random);
    const unfolds = (lines: string[]) => lines.filter((line) => /MOVE \d TO J/.test(line)).length;
    if (unfolds(code) > unfolds(before)) code = addStep(code, random);
  }
  const isSame = [...head, ...code].join('\n') === [...source.head, ...source.code].join('\n');
  return isSame || code.some((line) => line.length > 66) ? edited(source, random) : { head, code };
}

/** Moves code into a performed paragraph, or out of one: the edits that a mine makes unsafe. */
export function regrouped({ head, code }: Source, random: Random): Source {
  return { head, code: random.pick([extract, extract, inline])(code, random) };
}
