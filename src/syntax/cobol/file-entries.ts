import grammar from '../../grammars/cobol/file-entry.js';
import { createShapeParser } from '../parser/shapes.js';
import type { FileEntry, Token } from './types.js';

const OPTIONAL = new Set(['IS', 'ARE', 'TO', 'MODE', 'FILE', 'CONTAINS', 'OPTIONAL', 'WITH']);
const CLAUSES = new Set([
  'ASSIGN',
  'ORGANIZATION',
  'ACCESS',
  'STATUS',
  'ALTERNATE',
  'BLOCK',
  'RECORDING',
  'LABEL',
  'DATA',
  'RESERVE',
]);
/** The clauses whose keyword goes on with RECORD, RECORDS or KEY. */
const COMPOUND = new Set(['ALTERNATE', 'LABEL', 'DATA']);

const parseShape = createShapeParser<{ name: number; clauses: { keyword: number; words: number[] }[] }>(
  grammar,
);

/** Parses a SELECT, FD or SD entry; undefined when the grammar refuses it. */
export function parseFileEntry(tokens: Token[]): FileEntry | undefined {
  const words: string[] = [];
  for (const { type, value } of tokens) {
    const completes = COMPOUND.has(words.at(-1) ?? '') && ['RECORD', 'RECORDS', 'KEY'].includes(value);
    if (type !== 'period' && type !== 'comma' && !OPTIONAL.has(value) && !completes) words.push(value);
  }
  const parsed = parseShape(
    words.map((word, index) =>
      index === 0
        ? 'start'
        : CLAUSES.has(word)
          ? 'clause'
          : word === 'RECORD' || word === 'KEY'
            ? word
            : 'word',
    ),
  );
  if (!parsed.ok) return undefined;
  const clauses: FileEntry['clauses'] = {};
  for (const clause of parsed.value.clauses) {
    const key = words[clause.keyword] ?? '';
    clauses[key] = [...(clauses[key] ?? []), ...clause.words.map((index) => words[index] ?? '')];
  }
  const span = { first: tokens[0]?.first ?? 0, last: tokens.at(-1)?.last ?? 0 };
  return {
    kind: words[0] as FileEntry['kind'],
    name: words[parsed.value.name] ?? '',
    clauses,
    phrases: [],
    tokens,
    ...span,
  };
}
