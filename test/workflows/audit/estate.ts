import { readFileSync } from 'node:fs';
import { generate, read, type Profile } from '../../../src/index.js';

export const ORDERS = readFileSync('samples/design/orders.txt', 'utf8');
export const exported = (text = ORDERS, file = 'design.txt') => ({ file, text });

/** The COBOL of one program of an export. */
export function cobolOf(name: string, text = ORDERS, profile: Partial<Profile> = {}) {
  const { programs } = generate(read([exported(text)]).design, { profile });
  return {
    file: `${name}.cbl`,
    text: `${programs.find((program) => program.name === name)!.lines.join('\n')}\n`,
  };
}

/** Replaces text that must be there, so that a test cannot pass on an edit that was never made. */
export function replaced(text: string, old: string | RegExp, fresh: string) {
  const result = text.replace(old, fresh);
  if (result === text) throw new Error(`${old} is not in the text.`);
  return result;
}

export const edited = (input: { file: string; text: string }, old: string | RegExp, fresh: string) => ({
  ...input,
  text: replaced(input.text, old, fresh),
});

export const handWritten = (name: string) =>
  [
    '       IDENTIFICATION DIVISION.',
    `       PROGRAM-ID. ${name}.`,
    '       PROCEDURE DIVISION.',
    "           DISPLAY 'WRITTEN BY HAND'.",
    '           STOP RUN.',
    '',
  ].join('\n');
