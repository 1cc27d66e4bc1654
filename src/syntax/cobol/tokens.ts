/** The last pass over tokens, after COPY and REPLACE: it joins picture strings and marks EXEC blocks. */
import { scan, type Modes } from './scanner.js';
import type { Token } from './types.js';

/** The content of a literal token. */
export function literalText(token: Token): string {
  return token.value.slice(token.value.indexOf("'") + 1, -1).replaceAll("''", "'");
}

const isSameLine = (a: Token, b: Token): boolean => a.first === b.first && a.copied?.line === b.copied?.line;

function startsSqlComment(tokens: readonly Token[], index: number): boolean {
  const next = tokens[index + 1];
  return tokens[index]?.value === '-' && next?.touches === true && next.text.startsWith('-');
}

/** The tokens of the EXEC block that starts at `from`, and the index of its last. Undefined when none starts there. */
export function execBlockAt(
  tokens: readonly Token[],
  from: number,
): { block: Token[]; end: number } | undefined {
  const [word, language] = [tokens[from]?.value, tokens[from + 1]?.value];
  if (word !== 'EXEC' && !(word === 'EXECUTE' && (language === 'CICS' || language === 'DLI')))
    return undefined;
  const block = [tokens[from] as Token];
  let comment: Token | undefined;
  for (let end = from + 1; end < tokens.length; end++) {
    const token = tokens[end] as Token;
    if (token.value === 'END-EXEC') return { block: [...block, token], end };
    if (comment && isSameLine(comment, token)) continue;
    // Its END-EXEC is lost. Were it to run on to that of the next block, it would hide the code between them.
    if (token.value === 'EXEC') return undefined;
    if (language === 'SQL' && startsSqlComment(tokens, end)) comment = token;
    else block.push(token);
  }
  return undefined;
}

function continuesPicture(token: Token | undefined, next: Token | undefined): token is Token {
  if (!token?.touches || token.type === 'period') return false;
  return token.type !== 'comma' || next?.touches === true;
}

export function finish(scanned: readonly Token[]): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < scanned.length; index++) {
    const token = scanned[index] as Token;
    const { value } = token;
    const exec = (value === 'EXEC' || value === 'EXECUTE') && execBlockAt(scanned, index);
    if (exec) {
      for (const inner of exec.block) tokens.push(Object.assign(inner, { embedded: true }));
      index = exec.end;
      continue;
    }
    // Compilers assume the blank that is missing after a period, as in `STOP RUN..`
    if (value === '.') token.type = 'period';
    tokens.push(token);
    if (value !== 'PICTURE' && value !== 'PIC') continue;
    if (scanned[index + 1]?.value === 'IS') tokens.push(scanned[++index] as Token);
    const picture = scanned[index + 1];
    if (!picture || picture.type === 'period' || picture.type === 'include' || picture.value === 'SYMBOL')
      continue;
    picture.type = 'picture';
    for (index++; continuesPicture(scanned[index + 1], scanned[index + 2]);) {
      const piece = scanned[++index] as Token;
      picture.text += piece.text;
      picture.value += piece.value;
      picture.last = piece.last;
    }
    tokens.push(picture);
  }
  return tokens;
}

/** Cuts columns 7-72 of fixed-format lines, read or generated, into tokens. COPY and REPLACE stay as they are written. */
export function tokenize(lines: readonly { text: string }[], modes?: Partial<Modes>): Token[] {
  return finish(scan(lines, modes).tokens);
}
