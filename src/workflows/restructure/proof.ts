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

/** Why the text is not proved to do what the original does; undefined when it is. It is cut at column 72, as a compiler would. */
export function doubtAbout(
  original: CobolProgram,
  text: readonly string[],
  options: ParseOptions,
): string | undefined {
  const written = parseProgram(
    original.file,
    text.map((line, index) => cutLine(line, index + 1)),
    options,
  );
  const [problem] = written.problems;
  if (problem) return `Line ${problem.line} of the rewritten text: ${problem.message}`;
  const proof = proveEquivalent(original, written);
  if (proof.proved) return undefined;
  const line = proof.first && original.lines[proof.first.first]?.number;
  return line ? `Line ${line}: ${proof.reason}` : proof.reason;
}
