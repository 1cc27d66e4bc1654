import { parseSentence, partsOf, type Part, type Sentence, type Token } from '../../syntax/cobol/index.js';
import { cutSentence } from '../../syntax/cobol/pieces.js';

/** Roles that a piece cannot show when it is parsed alone. */
const LONE_ROLES = new Map<string, Part['role']>([
  ['ELSE', 'else'],
  ['END-IF', 'end'],
]);

/** An IF needs a statement after it. */
function completed(tokens: Token[]): Token[] {
  const last = tokens.at(-1) as Token;
  return tokens[0]?.value === 'IF'
    ? [...tokens, { ...last, type: 'word', text: 'CONTINUE', value: 'CONTINUE' }]
    : tokens;
}

/**
 * A sentence as it is read, left to right. In one that the grammars refuse, each statement is parsed by itself and
 * nothing nests, so that one strange word does not hide the statements around it.
 */
export function piecesOf(sentence: Sentence): Part[] {
  if (sentence.parsed) return partsOf(sentence);
  let test: Part['statement'] | undefined;
  return cutSentence(sentence.tokens).flatMap(({ tokens }): Part[] => {
    const [first, last] = [tokens[0] as Token, tokens.at(-1) as Token];
    const role = test && LONE_ROLES.get(first.value);
    const statement = role ? test : parseSentence(completed(tokens)).sentence.statements[0];
    if (statement?.kind === 'if') test = statement;
    return statement
      ? [
          {
            role: role ?? 'statement',
            statement,
            parent: undefined,
            depth: 0,
            tokens,
            first: first.first,
            last: last.last,
          },
        ]
      : [];
  });
}
