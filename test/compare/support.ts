import { readFileSync } from 'node:fs';
import { cutLine } from '../../src/syntax/cobol/index.js';
import { compareFiles, compareProgram, type CompareOptions } from '../../src/compare/index.js';
import { generateProgram, printProgram, type GenerateOptions } from '../../src/generate/index.js';
import { repositoryOf } from '../support/design.js';

export const ORDERS = readFileSync('samples/design/orders.txt', 'utf8');

export const cut = (text: string) => text.split('\n').map((line, index) => cutLine(line, index + 1));

/** A program of an export, its COBOL as one text, and a way to hold an edited text against it. */
export function programOf(code: string, design = ORDERS, options: GenerateOptions = {}) {
  const repository = repositoryOf(design, 'orders.txt');
  const entity = repository.generables().find((each) => each.code === code)!;
  const generated = generateProgram(entity, repository, options);
  const compare = (cobol: string, compareOptions?: CompareOptions) =>
    compareProgram(cut(cobol), generated, compareOptions);
  return { generated, text: printProgram(generated).join('\n'), compare };
}

/** Replaces text in columns 7-72 of the first line that holds it. Further lines of `to` are added with no number or tag. */
export function edit(cobol: string, from: string | RegExp, to: string) {
  const lines = cobol.split('\n');
  const index = lines.findIndex((line) => line.slice(6, 72).trimEnd().replace(from, '\0').includes('\0'));
  if (index < 0) throw new Error(`No line holds ${from}.`);
  const line = lines[index]!;
  const [first = '', ...added] = line.slice(6, 72).trimEnd().replace(from, to).split('\n');
  const kept = first.trim() ? [(line.slice(0, 6) + first.padEnd(66) + line.slice(72)).trimEnd()] : [];
  return lines.toSpliced(index, 1, ...kept, ...added.map((text) => `      ${text}`)).join('\n');
}

/** Compares two small programs, given from column 7 as their DATA DIVISION and their PROCEDURE DIVISION. */
export function compareCode([firstData, firstCode]: string[], [secondData, secondCode]: string[]) {
  const program = (data = '', code = '') =>
    cut(
      [
        ' IDENTIFICATION DIVISION.',
        ' PROGRAM-ID. T.',
        ' DATA DIVISION.',
        ' WORKING-STORAGE SECTION.',
        data,
        ' PROCEDURE DIVISION.',
        code,
      ]
        .filter(Boolean)
        .join('\n')
        .replace(/^/gm, '      '),
    );
  return compareFiles(program(firstData, firstCode), program(secondData, secondCode));
}

export const withoutTags = (cobol: string) => cobol.replace(/^(.{72}).*/gm, '$1');
