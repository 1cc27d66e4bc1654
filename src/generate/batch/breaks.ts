import type { CalledFile } from '../../design/data/files.js';
import type { AutomaticBlock } from '../code/blocks.js';
import { standard } from '../emit.js';
import type { Generation } from '../types.js';
import { automatic, functionOf, hasBreaks, isMatched, upTo } from './automatic.js';
import { guard, keyMoves } from './file-functions.js';
import { deepestBreak } from './flags.js';
import {
  FUNCTIONS,
  IN_HAND,
  areaName,
  counterName,
  endLabel,
  endOfFileFlag,
  fileName,
  functionLabel,
  keyArea,
  lastRecordFlags,
  matchFlags,
  readLabel,
  vocabulary,
} from '../names/index.js';

const INDENT = ' '.repeat(11);
const move = (from: string | number, to: string): string =>
  `${INDENT}MOVE     ${String(from).padEnd(12)} TO     ${to}`;

/** With matching, F26 works out the overall breaks. Without it, each file's F22 sets them. */
const matchesWithBreaks = (files: readonly CalledFile[]): boolean =>
  files.some((file) => hasBreaks(file) && isMatched(file));

const recordOf = ({ segments, code }: CalledFile): string => segments[0]?.name ?? areaName(code);

/** F10 hands the record read ahead to the `1-` area, and reads the next. */
export function readingAhead(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const words = vocabulary(generation);
  const blocks = files.filter(hasBreaks).map((file) => {
    const { code, call } = file;
    const matched = isMatched(file);
    const label = functionLabel('readAhead', code);
    const record = call.descriptionType && call.level !== '2' ? recordOf(file) : areaName(code);
    const lines = standard(generation, call)(
      matched && guard(label, matchFlags(code) + call.syncLevel, '1'),
      ` ${readLabel(label)}.${move(lastRecordFlags(generation, code), `${code}-${words.firstRecord}.`).slice(10)}`,
      !matchesWithBreaks(files) && move(words.lastLevel, `${words.firstLevel}.`),
      `${INDENT}IF       ${code}-FI       = '1'`,
      move(1, endOfFileFlag(code)),
      matched && move('HIGH-VALUE', keyArea(code)),
      `${INDENT}GO TO   ${endLabel(label)}.`,
      move(record, `${IN_HAND}${record}.`),
      matched && keyMoves(file, recordOf(file)),
      `${INDENT}ADD 1 TO ${counterName(generation, file.code)}.`,
      `${INDENT}READ     ${fileName(generation, file.code)}       AT END`,
      move(1, `${code}-FI.`),
    );
    return automatic(FUNCTIONS.readAhead + code, `${words.readFileTitle}${code}  ${words.withBreak}`, lines);
  });
  return functionOf(generation, FUNCTIONS.readAhead, words.readAheadTitle, blocks);
}

/** F22 compares the record in hand with the next, major key first. A break sets the flags of its level and all lower ones. */
export function fileBreaks(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const words = vocabulary(generation);
  const overall = !matchesWithBreaks(files);
  const blocks = files.filter(hasBreaks).map((file) => {
    const { code, call, sortKey } = file;
    const last = lastRecordFlags(generation, code);
    const levels = upTo(call.breakLevel);
    const label = functionLabel('breaks', code);
    const key = (level: number): string => `${recordOf(file)}-${sortKey[level - 1]?.element ?? ''}`;
    const lines = standard(generation, call)(
      ` ${label}.   ${move('ZERO', `${last}.`).slice(10)}`,
      ...(overall
        ? [
            move('ZERO', `${words.lastLevel}.`),
            move(words.lastBreak, `${words.firstBreak}.`),
            move('ZERO', `${words.lastBreak}.`),
          ]
        : []),
      `${INDENT}IF       ${code}-FI       = '1'${overall ? `  MOVE 1 TO ${words.lastLevel}` : ''}`,
      `${INDENT}GO TO   ${label}-1.`,
      ...levels.flatMap((level) => [
        `${INDENT}IF       ${key(level).padEnd(11)} NOT = ${IN_HAND}${key(level)}`,
        overall && move(level, words.lastLevel),
        `${INDENT}GO TO   ${label}-${level}.`,
      ]),
      `${INDENT}GO TO   ${endLabel(label)}.`,
      ...levels.map((level) => ` ${label}-${level}. ${move(1, `${last}${level}.`).slice(10)}`),
      overall && move(last, `${words.lastBreak}.`),
    );
    return automatic(FUNCTIONS.breaks + code, words.breakFileTitle + fileName(generation, file.code), lines);
  });
  return functionOf(generation, FUNCTIONS.breaks, words.breakTitle, blocks);
}

/** F24 finds the lowest key, and flags each file that has it. */
export function matching(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const matched = files.filter(isMatched);
  if (matched.length === 0) return [];
  const lowest = matched.flatMap(({ code, call }) =>
    standard(generation, call)(
      `${INDENT}IF       TIND${call.syncLevel} > ${keyArea(code)}`,
      move(keyArea(code), 'IND.'),
    ),
  );
  const start = standard(generation)(
    ` ${functionLabel('matching')}.     ${move('ZERO', 'VCF').slice(10)}`,
    move('HIGH-VALUE', 'IND.'),
  );
  return [
    automatic(FUNCTIONS.matching, vocabulary(generation).matchingTitle, [...start, ...lowest]),
    ...matched.map(({ code, call }) => {
      const tests = upTo(call.syncLevel).flatMap((level) => [
        `${level === 1 ? ` ${functionLabel('matching', code)}.    ` : INDENT}IF       ${keyArea(code)}${level} = IND${level}`,
        move(1, `${matchFlags(code)}${level}`),
      ]);
      return automatic(
        FUNCTIONS.matching + code,
        undefined,
        standard(generation, call)(`${tests.join('\n')}.`),
      );
    }),
  ];
}

/** F26: a level breaks overall when no file that takes part at that level has more records for it. */
export function overallBreaks(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  if (!matchesWithBreaks(files)) return [];
  const words = vocabulary(generation);
  const levels = upTo(deepestBreak(files));
  const emit = standard(generation);
  const tests = files.filter(hasBreaks).flatMap((file) => {
    const { code, call } = file;
    return upTo(call.breakLevel).flatMap((level) => {
      const flag = `${matchFlags(code)}${Math.min(level, call.syncLevel)}`;
      // A file that waits with a higher minor key has not yet processed the record in hand.
      const more =
        call.syncLevel > level
          ? `(${lastRecordFlags(generation, code)}${level} = '0' OR ${matchFlags(code)}${call.syncLevel} = '0')`
          : `${lastRecordFlags(generation, code)}${level} = '0'`;
      return standard(generation, call)(
        isMatched(file)
          ? `${INDENT}IF       ${flag} = '1'\n${INDENT}AND      ${more}`
          : `${INDENT}IF       ${more}`,
        move(0, `${words.lastBreak}${level}.`),
      );
    });
  });
  const start = emit(
    ` ${functionLabel('overallBreaks')}.     ${move(words.lastBreak, `${words.firstBreak}.`).slice(10)}`,
    move(words.lastLevel, `${words.firstLevel}.`),
    move("ALL '1'", `${words.lastBreak}.`),
  );
  const end = emit(
    move('ZERO', `${words.lastLevel}.`),
    ...levels
      .reverse()
      .flatMap((level) => [
        `${INDENT}IF       ${words.lastBreak}${level}        = '1'`,
        move(level, `${words.lastLevel}.`),
      ]),
  );
  return [automatic(FUNCTIONS.overallBreaks, words.totalBreakTitle, [...start, ...tests, ...end])];
}
