import type { CalledFile } from '../../design/data/files.js';
import { digits, standard, withPeriod } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { hasBreaks, isMatched, upTo } from './automatic.js';
import {
  END_OF_RUN,
  endOfFileFlag,
  keyArea,
  keyItem,
  lastRecordFlags,
  matchFlags,
  vocabulary,
} from '../names/index.js';

const group = (name: string): string => `      05               ${name}.`;
const flag = (name: string, value: string, level = 10): string =>
  `        ${level}          ${name.padEnd(10)} PICTURE X VALUE '${value}'.`;
const flags = (name: string, count: number): string[] => [
  group(name),
  ...upTo(count).map((level) => flag(name + level, '1')),
];

export function deepestBreak(files: readonly CalledFile[]): number {
  return Math.max(0, ...files.filter(hasBreaks).map(({ call }) => call.breakLevel));
}

/** The flags of control breaks, matching and end of file. */
export function conditionalVariables(generation: Generation, files: readonly CalledFile[]): GeneratedLine[] {
  const words = vocabulary(generation);
  const emit = standard(generation);
  const each = (chosen: CalledFile[], texts: (file: CalledFile) => string[]): GeneratedLine[] =>
    chosen.flatMap((file) => standard(generation, file.call)(...texts(file)));
  const read = files.filter(({ role }) => role === 'read');
  const breaking = files.filter(hasBreaks);
  const matched = files.filter(isMatched);
  const depth = deepestBreak(files);
  const overall = [
    ...flags(words.lastBreak, depth),
    `      05               ${words.lastLevel}     PICTURE 9 VALUE 1.`,
    `      05               ${words.firstLevel}     PICTURE 9 VALUE ZERO.`,
    ...flags(words.firstBreak, depth),
  ];
  return [
    emit(` 01   ${words.conditions}.`, ...(depth > 0 ? overall : [])),
    emit(matched.length > 0 && group('VCF')),
    each(matched, ({ code, call }) => [
      `        10          ${matchFlags(code)}.`,
      ...upTo(call.syncLevel).map((level) => flag(`${matchFlags(code)}${level}`, '1', 15)),
    ]),
    each(breaking, ({ code, call }) => [
      ...flags(lastRecordFlags(generation, code), call.breakLevel),
      ...flags(`${code}-${words.firstRecord}`, call.breakLevel),
    ]),
    emit(
      read.length > 0
        ? group(END_OF_RUN)
        : `      05                  ${END_OF_RUN}      PICTURE X VALUE '0'.`,
    ),
    each(read, ({ code }) => [flag(endOfFileFlag(code), '0')]),
    emit(depth > 0 && group('FI')),
    each(breaking, ({ code }) => [flag(`${code}-FI`, '0')]),
  ].flat();
}

/** IND holds the lowest key of all files, and TINDn its first n parts. Each matched file has its own key area. */
export function matchingAreas(generation: Generation, files: readonly CalledFile[]): GeneratedLine[] {
  const matched = files.filter(isMatched);
  const depth = Math.max(0, ...matched.map(({ call }) => call.syncLevel));
  const deepest = matched.find(({ call }) => call.syncLevel === depth);
  if (!deepest) return [];
  const entry = (level: number, rest: string): string => `      ${digits(level, 2)}            ${rest}`;
  return [
    ...standard(generation, deepest.call)(
      ` 01   ${vocabulary(generation).matchingAreas}.`,
      entry(5, 'IND.'),
      ...upTo(depth)
        .reverse()
        .map((level) => entry(19 - level, `TIND${level}.`)),
      ...upTo(depth).map((level) =>
        entry(
          20 - level,
          `IND${level}        PICTURE  X(${digits(deepest.sortKey[level - 1]?.length ?? 1, 3)}).`,
        ),
      ),
    ),
    ...matched.flatMap(({ code, call, sortKey }) => {
      const emit = standard(generation, call);
      const parts = sortKey
        .slice(0, call.syncLevel)
        .flatMap(({ element, picture, usage }, index) =>
          withPeriod(
            emit(
              entry(10, `${keyArea(code)}${index + 1}.`),
              entry(15, `${keyItem(code, element.padEnd(6))} PICTURE  ${picture}`),
              usage && ' '.repeat(20) + usage,
            ),
          ),
        );
      return [...emit(entry(5, `${keyArea(code)}.`)), ...parts];
    }),
  ];
}
