/** Reads one entry of the first three divisions, or the header of the fourth, by declaration.ne. */
import grammar from '../../grammars/cobol/declaration.js';
import { createTemplateParser } from '../parser/templates.js';
import { classify, describeClass } from './classes.js';
import type { Expression, Phrase } from './expressions.js';
import { Refusal, templateOf } from './reading.js';
import type { Argument } from './statements.js';
import type { FileEntry, Token } from './types.js';

export type Reader<T> = (tokens: readonly Token[]) => T | Refusal;

function readerOf<T>(rule: string): Reader<T> {
  const parse = createTemplateParser<T>(grammar, rule, describeClass);
  return (tokens) => {
    const { words, classes } = classify(tokens);
    if (words.length === 0) return new Refusal(tokens[0] as Token);
    const template = templateOf(parse, words, classes);
    return template instanceof Refusal ? template : template.fill(words);
  };
}

type FileHead = Pick<FileEntry, 'kind' | 'name' | 'phrases'>;

export const readDataClauses = readerOf<{ name: string; phrases: Phrase[] }>('dataEntry');
export const readSelect = readerOf<FileHead>('select');
export const readFileDescription = readerOf<FileHead>('fileDescription');
export const readProgramAttributes = readerOf<Phrase[]>('programAttributes');
export const readProcedureHeader = readerOf<{ parameters: Argument[]; returning?: Expression }>(
  'procedureHeader',
);

/** The paragraphs whose sentences are settings. */
export const SETTING_READERS: ReadonlyMap<string, Reader<Phrase[]>> = new Map([
  ['OPTIONS', readerOf<Phrase[]>('options')],
  ['SOURCE-COMPUTER', readerOf<Phrase[]>('sourceComputer')],
  ['OBJECT-COMPUTER', readerOf<Phrase[]>('objectComputer')],
  ['SPECIAL-NAMES', readerOf<Phrase[]>('specialNames')],
  ['REPOSITORY', readerOf<Phrase[]>('repository')],
  ['I-O-CONTROL', readerOf<Phrase[]>('inputOutputControl')],
]);
