import type { CalledFile } from '../../design/data/files.js';
import type { AutomaticBlock } from '../code/blocks.js';
import { standard } from '../emit.js';
import type { Generation } from '../types.js';
import { vocabulary } from '../vocabulary.js';
import { automatic, counterName, fileName, functionOf, hasBreaks, isMatched, upTo } from './automatic.js';
import { guard, keyMoves } from './file-functions.js';
import { deepestBreak } from './flags.js';

const INDENT = ' '.repeat(11);
const move = (from: string | number, to: string): string =>
  `${INDENT}MOVE     ${String(from).padEnd(12)} TO     ${to}`;

/** With matching, F26 works out the overall breaks. Without it, each file's F22 sets them. */
const matchesWithBreaks = (files: readonly CalledFile[]): boolean =>
  files.some((file) => hasBreaks(file) && isMatched(file));

const recordOf = ({ segments, code }: CalledFile): string => segments[0]?.name ?? `${code}00`;

/** F10 hands the record read ahead to the `1-` area, and reads the next. */
export function readingAhead(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const words = vocabulary(generation);
  const blocks = files.filter(hasBreaks).map((file) => {
    const { code, call } = file;
    const matched = isMatched(file);
    const record = call.descriptionType && call.level !== '2' ? recordOf(file) : `${code}00`;
    const lines = standard(generation, call)(
      matched && guard(`F10${code}`, `${code}-CF${call.syncLevel}`, '1'),
      ` F10${code}-10.${move(`${code}-${words.lastRecord}`, `${code}-${words.firstRecord}.`).slice(10)}`,
      !matchesWithBreaks(files) && move(words.lastLevel, `${words.firstLevel}.`),
      `${INDENT}IF       ${code}-FI       = '1'`,
      move(1, `${code}-FT`),
      matched && move('HIGH-VALUE', `${code}IND`),
      `${INDENT}GO TO   F10${code}-FN.`,
      move(record, `1-${record}.`),
      matched && keyMoves(file, recordOf(file)),
      `${INDENT}ADD 1 TO ${counterName(generation, file)}.`,
      `${INDENT}READ     ${fileName(generation, file)}       AT END`,
      move(1, `${code}-FI.`),
    );
    return automatic(`10${code}`, `${words.readFileTitle}${code}  ${words.withBreak}`, lines);
  });
  return functionOf(generation, '10', words.readAheadTitle, blocks);
}

/** F22 compares the record in hand with the next, major key first. A break sets the flags of its level and all lower ones. */
export function fileBreaks(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const words = vocabulary(generation);
  const overall = !matchesWithBreaks(files);
  const blocks = files.filter(hasBreaks).map((file) => {
    const { code, call, sortKey } = file;
    const last = `${code}-${words.lastRecord}`;
    const levels = upTo(call.breakLevel);
    const key = (level: number): string => `${recordOf(file)}-${sortKey[level - 1]?.element ?? ''}`;
    const lines = standard(generation, call)(
      ` F22${code}.   ${move('ZERO', `${last}.`).slice(10)}`,
      ...(overall
        ? [
            move('ZERO', `${words.lastLevel}.`),
            move(words.lastBreak, `${words.firstBreak}.`),
            move('ZERO', `${words.lastBreak}.`),
          ]
        : []),
      `${INDENT}IF       ${code}-FI       = '1'${overall ? `  MOVE 1 TO ${words.lastLevel}` : ''}`,
      `${INDENT}GO TO   F22${code}-1.`,
      ...levels.flatMap((level) => [
        `${INDENT}IF       ${key(level).padEnd(11)} NOT = 1-${key(level)}`,
        overall && move(level, words.lastLevel),
        `${INDENT}GO TO   F22${code}-${level}.`,
      ]),
      `${INDENT}GO TO   F22${code}-FN.`,
      ...levels.map((level) => ` F22${code}-${level}. ${move(1, `${last}${level}.`).slice(10)}`),
      overall && move(last, `${words.lastBreak}.`),
    );
    return automatic(`22${code}`, words.breakFileTitle + fileName(generation, file), lines);
  });
  return functionOf(generation, '22', words.breakTitle, blocks);
}

/** F24 finds the lowest key, and flags each file that has it. */
export function matching(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const matched = files.filter(isMatched);
  if (matched.length === 0) return [];
  const lowest = matched.flatMap(({ code, call }) =>
    standard(generation, call)(
      `${INDENT}IF       TIND${call.syncLevel} > ${code}IND`,
      move(`${code}IND`, 'IND.'),
    ),
  );
  const start = standard(generation)(
    ` F24.     ${move('ZERO', 'VCF').slice(10)}`,
    move('HIGH-VALUE', 'IND.'),
  );
  return [
    automatic('24', vocabulary(generation).matchingTitle, [...start, ...lowest]),
    ...matched.map(({ code, call }) => {
      const tests = upTo(call.syncLevel).flatMap((level) => [
        `${level === 1 ? ` F24${code}.    ` : INDENT}IF       ${code}IND${level} = IND${level}`,
        move(1, `${code}-CF${level}`),
      ]);
      return automatic(`24${code}`, undefined, standard(generation, call)(`${tests.join('\n')}.`));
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
      const flag = `${code}-CF${Math.min(level, call.syncLevel)}`;
      // A file that waits with a higher minor key has not yet processed the record in hand.
      const more =
        call.syncLevel > level
          ? `(${code}-${words.lastRecord}${level} = '0' OR ${code}-CF${call.syncLevel} = '0')`
          : `${code}-${words.lastRecord}${level} = '0'`;
      return standard(generation, call)(
        isMatched(file)
          ? `${INDENT}IF       ${flag} = '1'\n${INDENT}AND      ${more}`
          : `${INDENT}IF       ${more}`,
        move(0, `${words.lastBreak}${level}.`),
      );
    });
  });
  const start = emit(
    ` F26.     ${move(words.lastBreak, `${words.firstBreak}.`).slice(10)}`,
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
  return [automatic('26', words.totalBreakTitle, [...start, ...tests, ...end])];
}
