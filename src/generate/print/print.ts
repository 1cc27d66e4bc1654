import type { Profile } from '../../design/model/index.js';
import { digits } from '../emit.js';
import type { GeneratedProgram } from '../types.js';

/** Columns 1-6 of a program's line. The numbers start again after 999999. */
export function sequenceArea(index: number, profile: Profile): string {
  const step = Number(profile.sequenceStep);
  const header = profile.header === 'yes' ? 1 : 0;
  return index < header
    ? '*     '
    : step === 0
      ? '      '
      : digits(((index + 1 - header) * step) % 1_000_000, 6);
}

/** The lines of a program in columns 1-80, right-trimmed. */
export function printProgram({ lines, profile }: Pick<GeneratedProgram, 'lines' | 'profile'>): string[] {
  return lines.map(({ text, tag }, index) =>
    // Librarian takes its command only from column 1.
    text.includes('-INC ') && text.trimStart().startsWith('-INC ') && !text.startsWith('-')
      ? text.trimStart()
      : sequenceArea(index, profile) + (tag ? text.padEnd(66) + tag : text),
  );
}
