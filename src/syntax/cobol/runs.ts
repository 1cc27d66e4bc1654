/** Cuts a program's tokens into runs: headers, labels, entries and sentences. Most end with a period. */
import type { CobolProgram, Token } from './types.js';
import { isReserved } from './words.js';

export type Division = keyof CobolProgram['divisions'];

/** By the first word of its header. */
export const DIVISIONS = new Map<string, Division>([
  ['ID', 'identification'],
  ['IDENTIFICATION', 'identification'],
  ['ENVIRONMENT', 'environment'],
  ['DATA', 'data'],
  ['PROCEDURE', 'procedure'],
]);

const AREA_A_END = 11;
const ENTRY_STARTS = new Set(['01', '77', 'FD', 'SD', 'PROCEDURE']);

const isPeriod = (token: Token | undefined): boolean => token?.type === 'period' && !token.embedded;

/** Whether the name of a paragraph or section stands at this index, with its period or the word SECTION. */
export function isLabelAt(tokens: readonly Token[], index: number): boolean {
  const [token, next] = [tokens[index], tokens[index + 1]];
  if (!token || (!isPeriod(next) && next?.value !== 'SECTION')) return false;
  return (token.type === 'word' && !isReserved(token.value)) || token.type === 'number';
}

function isHeaderAt(tokens: readonly Token[], index: number): boolean {
  const next = tokens[index + 1]?.value;
  return (
    next === 'DIVISION' || (tokens[index]?.value === 'END' && (next === 'PROGRAM' || next === 'DECLARATIVES'))
  );
}

/** A missing member ends its sentence where what follows can only be a new paragraph. */
function endsAtMember(tokens: readonly Token[], index: number): boolean {
  return index + 1 === tokens.length || isLabelAt(tokens, index + 1) || isHeaderAt(tokens, index + 1);
}

function sentenceEnd(tokens: readonly Token[], start: number): number {
  const isIndented = (tokens[start] as Token).column > AREA_A_END;
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.embedded) {
      if (token.value === 'END-EXEC' && endsWithSqlInclude(tokens, index) && endsAtMember(tokens, index))
        return index + 1;
    } else if (token.type === 'period' || (token.type === 'include' && endsAtMember(tokens, index)))
      return index + 1;
    // A label in area A starts a paragraph even where the period before it is lost.
    else if (token.column <= AREA_A_END && index > start && token.first !== tokens[index - 1]?.last)
      if (isHeaderAt(tokens, index) || (isIndented && isLabelAt(tokens, index))) return index;
  }
  return tokens.length;
}

/** Whether the END-EXEC at this index closes an INCLUDE of one name. */
export const endsWithSqlInclude = (tokens: readonly Token[], index: number): boolean =>
  tokens[index - 4]?.include !== undefined && tokens[index]?.value === 'END-EXEC';

function entryEnd(tokens: readonly Token[], start: number, division: Division): number {
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.embedded) {
      if (index > start && !tokens[start]?.embedded) return index;
      if (token.value === 'END-EXEC') return isPeriod(tokens[index + 1]) ? index + 2 : index + 1;
    } else if (token.type === 'period') return index + 1;
    else if (token.type === 'include') return index > start ? index : index + 1;
    else if (token.column <= AREA_A_END && index > start && token.first !== tokens[index - 1]?.last) {
      // Compilers assume the period before a record or a header, and Pacbase itself leaves some out.
      const startsRecord = division === 'data' && token.column === 8 && ENTRY_STARTS.has(token.value);
      if (startsRecord || isHeaderAt(tokens, index) || tokens[index + 1]?.value === 'SECTION') return index;
    }
  }
  return tokens.length;
}

/** The index after the run that starts at `start`. */
export function runEnd(tokens: readonly Token[], start: number, division: Division): number {
  return division === 'procedure' ? sentenceEnd(tokens, start) : entryEnd(tokens, start, division);
}
