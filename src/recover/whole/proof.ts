import { proveEquivalent } from '../../flow/index.js';
import type { GeneratedProgram } from '../../generate/index.js';
import { isComment, parseProgram, type CobolProgram } from '../../syntax/cobol/index.js';

/** `line` is a line of the user's file. */
export type RecoveryProof = { proved: true } | { proved: false; reason: string; line: number };

type Line = { text: string };

export function haveSameCode(first: readonly Line[], second: readonly Line[]): boolean {
  const code = (lines: readonly Line[]): Line[] =>
    lines.filter(({ text }) => text !== '' && !isComment(text));
  const [mine, theirs] = [code(first), code(second)];
  return mine.length === theirs.length && mine.every(({ text }, index) => text === theirs[index]?.text);
}

/** Whether what a design generates does what the program does. The program must be parsed without its copybooks. */
export function prove(program: CobolProgram, generated: GeneratedProgram): RecoveryProof {
  const start = program.lines[0]?.number ?? 1;
  const error = generated.findings.find(({ severity }) => severity === 'error');
  if (error)
    return { proved: false, reason: error.message, line: error.file === program.file ? error.line : start };
  if (haveSameCode(program.lines, generated.lines)) return { proved: true };
  const lines = generated.lines.map(({ text, tag }, index) => ({
    number: index + 1,
    sequence: '',
    text,
    tag,
  }));
  const proof = proveEquivalent(program, parseProgram(program.file, lines));
  return proof.proved
    ? proof
    : { proved: false, reason: proof.reason, line: program.lines[proof.first?.first ?? 0]?.number ?? start };
}
