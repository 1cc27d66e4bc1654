import grammar from '../../grammars/cobol/sentence.js';
import { createShapeParser, wordClasses } from '../parser/shapes.js';
import type { FlatStatement, Token } from './types.js';

const CLASSES = wordClasses({
  verb: `ACCEPT ADD ALTER CALL CANCEL CLOSE COMPUTE CONTINUE COPY DELETE DISPLAY DIVIDE ELSE ENTRY EVALUATE EXAMINE
    EXHIBIT EXIT GO GOBACK IF INITIALIZE INSPECT MERGE MOVE MULTIPLY OPEN PERFORM READ RELEASE RETURN REWRITE SEARCH
    SET SORT START STOP STRING SUBTRACT TRANSFORM UNSTRING USE WHEN WRITE END-ADD END-CALL END-COMPUTE END-DELETE
    END-DIVIDE END-EVALUATE END-IF END-MULTIPLY END-PERFORM END-READ END-RETURN END-REWRITE END-SEARCH END-START
    END-STRING END-SUBTRACT END-UNSTRING END-WRITE`,
  keyword: 'AND OR NOT TO FROM BY INTO GIVING UNTIL THAN EQUAL GREATER LESS IS THRU THROUGH USING THEN ALSO',
  qualifier: 'OF IN',
  prefix: 'ALL FUNCTION',
});

export function isVerb(word: string): boolean {
  return CLASSES.get(word) === 'verb' || word === 'EXEC';
}

function classOf(token: Token, next: Token | undefined, previous: string | undefined): string {
  if (token.embedded) {
    if (previous !== 'exec' && previous !== 'embedded') return 'exec';
    return token.value === 'END-EXEC' ? 'endExec' : 'embedded';
  }
  switch (token.type) {
    case 'word':
      if (token.value === 'NEXT' && next?.value === 'SENTENCE') return 'verb';
      return CLASSES.get(token.value) ?? 'name';
    case 'number':
      return previous === 'qualifier' ? 'name' : 'literal';
    case 'open':
      return previous === 'name' || previous === 'close' ? 'subscript' : 'open';
    default:
      return token.type;
  }
}

type Shape = { verb: number; operands: { from: number; to: number }[] }[];
const parseShape = createShapeParser<Shape>(grammar);

/** Returns the token that the grammar refuses, if any. */
function addStatements(statements: FlatStatement[], tokens: Token[], classes: string[]): Token | undefined {
  const parsed = parseShape(classes);
  if (!parsed.ok) return tokens[parsed.index] ?? tokens.at(-1);
  for (const { verb, operands } of parsed.value) {
    statements.push({
      verb: tokens[verb]?.value ?? '',
      operands: operands.map(({ from, to }) => ({
        value: tokens[from]?.value ?? '',
        tokens: tokens.slice(from, to),
      })),
      first: tokens[0]?.first ?? 0,
      last: tokens.at(-1)?.last ?? 0,
    });
  }
  return undefined;
}

export function flatStatements(tokens: Token[]): FlatStatement[] {
  const statements: FlatStatement[] = [];
  let refused: Token | undefined;
  let run: Token[] = [];
  let classes: string[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (!token.embedded && (token.type === 'comma' || token.type === 'period')) continue;
    const name = classOf(token, tokens[index + 1], classes.at(-1));
    if ((name === 'verb' || name === 'exec') && run.length > 0) {
      refused ??= addStatements(statements, run, classes);
      run = [];
      classes = [];
    }
    run.push(token);
    classes.push(name);
  }
  if (run.length > 0) refused ??= addStatements(statements, run, classes);
  return refused ? [] : statements;
}
