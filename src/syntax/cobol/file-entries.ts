import { readFileDescription, readSelect } from './declarations.js';
import { Refusal, spanOf } from './reading.js';
import { textOf } from './text.js';
import type { FileEntry, Token } from './types.js';

/** Parses a SELECT, FD, SD, CD or RD entry. */
export function parseFileEntry(tokens: Token[]): FileEntry | Refusal {
  const head = tokens[0]?.value === 'SELECT' ? readSelect(tokens) : readFileDescription(tokens);
  if (head instanceof Refusal) return head;
  const clauses: FileEntry['clauses'] = {};
  for (const { keyword, operands } of head.phrases) {
    const [key, ...rest] = keyword.split(' ') as [string, ...string[]];
    if (key !== 'OPTIONAL') clauses[key] = [...(clauses[key] ?? []), ...rest, ...operands.map(textOf)];
  }
  return { ...head, clauses, tokens, ...spanOf(tokens) };
}
