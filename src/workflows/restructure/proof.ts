/** Reads a written program back and holds it against the original. Nothing here is shared with the rewriting. */
import { proveEquivalent } from '../../flow/index.js';
import {
  cutLine,
  parseProgram,
  type CobolLine,
  type CobolProgram,
  type ParseOptions,
} from '../../syntax/cobol/index.js';

/** Columns 1-80, as they go to the file. */
export function printed(lines: readonly CobolLine[]): string[] {
  return lines.map(({ sequence, text, tag }) =>
    (sequence.padEnd(6) + (tag === '' ? text : text.padEnd(66) + tag)).trimEnd(),
  );
}

/** Reads a text as a compiler would, cut at column 72. `numbers` are given to its lines in place of their own. */
export function readBack(
  file: string,
  text: readonly string[],
  options: ParseOptions = {},
  numbers?: readonly number[],
): CobolProgram {
  return parseProgram(
    file,
    text.map((line, index) => cutLine(line, numbers?.[index] ?? index + 1)),
    options,
  );
}

/** Why a program that was read back is not proved to do what the original does; undefined when it is. */
export function doubtAbout(original: CobolProgram, written: CobolProgram): string | undefined {
  const [problem] = written.problems;
  if (problem) return `Line ${problem.line}, once rewritten: ${problem.message}`;
  const proof = proveEquivalent(original, written);
  if (proof.proved) return undefined;
  const line = proof.first && original.lines[proof.first.first]?.number;
  return line ? `Line ${line}: ${proof.reason}` : proof.reason;
}
