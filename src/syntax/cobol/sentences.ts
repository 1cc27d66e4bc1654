/** Reads a sentence: each piece by statement.ne, then their nesting by structure.ne. */
import statementGrammar from '../../grammars/cobol/statement.js';
import structureGrammar from '../../grammars/cobol/structure.js';
import { createShapeParser } from '../parser/shapes.js';
import { createTemplateParser } from '../parser/templates.js';
import { describeClass } from './classes.js';
import { parseExec } from './embedded.js';

import { canTake, EXCEPTIONS, itemsOf, type Chain, type Construct } from './nesting.js';
import { cutSentence, type Piece } from './pieces.js';
import { PARSER_LIMITS, Refusal, spanOf, spelling, templateOf } from './reading.js';
import type { Evaluate, Handler, If, InlinePerform, Search, Statement, When } from './statements.js';
import { textOf } from './text.js';
import type { Sentence, Token } from './types.js';

type Marker =
  | { role: 'when'; node: When }
  | { role: 'handler'; node: Handler }
  | { role: 'else' | 'end'; node: Pick<Handler, 'tokens' | 'first' | 'last' | 'body'> };
type Read = { role: 'statement'; node: Statement } | Marker;

const parsePiece = createTemplateParser<Read>(statementGrammar, 'piece', describeClass);
const parseStructure = createShapeParser<Chain<Construct>>(structureGrammar, describeClass);

function readPiece({ tokens, classes }: Piece): Read | Refusal {
  const { include, first } = tokens[0] as Token;
  if (include) return { role: 'statement', node: { kind: 'include', include, tokens, ...spanOf(tokens) } };
  if (classes.length === 0) {
    const node = parseExec(tokens);
    return node instanceof Refusal ? node : { role: 'statement', node };
  }
  const template = templateOf(parsePiece, tokens, classes);
  if (template instanceof Refusal) return template;
  const read = template.fill(tokens);
  read.node.tokens = tokens;
  read.node.first = first;
  read.node.last = (tokens.at(-1) as Token).last;
  return read;
}

/** The word under which structure.ne knows a marker. */
function wordOf(marker: Marker): string {
  if (marker.role === 'when') return marker.node.other ? 'OTHER' : 'WHEN';
  if (marker.role === 'handler') return `${marker.node.negated ? 'NOT ' : ''}${marker.node.exception}`;
  return marker.role === 'else' ? 'ELSE' : (marker.node.tokens[0] as Token).value;
}

const OPENERS = new Map([
  ['if', 'opener:IF'],
  ['evaluate', 'opener:EVALUATE'],
  ['search', 'opener:SEARCH'],
  ['inline-perform', 'opener:PERFORM'],
]);

/** The statement's key in the table of exception phrases. */
function nestingKind(statement: Statement): string {
  const device =
    statement.kind === 'accept'
      ? statement.source
      : statement.kind === 'display'
        ? statement.upon
        : undefined;
  const name = device ? textOf(device) : '';
  return name.startsWith('ENVIRONMENT') || name.startsWith('ARGUMENT-')
    ? `${statement.kind} environment`
    : statement.kind;
}

function structureClass(read: Read, next: Read | undefined): string {
  if (read.role !== 'statement') return `${read.role}:${wordOf(read)}`;
  const kind = nestingKind(read.node);
  const isContinued =
    next && next.role !== 'statement' && EXCEPTIONS.has(kind) && canTake(kind, wordOf(next));
  return OPENERS.get(kind) ?? (isContinued ? `guarded:${kind.toUpperCase()}` : 'simple');
}

/** Puts the pieces together as the structure says. `starts` holds the first piece of each of its tokens, then the count. */
function assemble(
  chain: Chain<Construct> | null,
  reads: readonly Read[],
  starts: readonly number[],
): Statement[] {
  const statements: Statement[] = [];
  for (const { limbs } of itemsOf(chain)) {
    let statement = undefined as unknown as Statement;
    for (const { piece, body: inner } of itemsOf(limbs)) {
      const read = reads[starts[piece.index] as number] as Read;
      const body = inner ? assemble(inner, reads, starts) : [];
      if (read.role !== 'statement') attach(statement, read, body);
      else {
        for (let at = starts[piece.index] as number; at < (starts[piece.index + 1] as number); at++)
          statements.push((statement = (reads[at] as Read).node as Statement));
        if (statement.kind === 'if') statement.then = body;
        else if (statement.kind === 'inline-perform') statement.body = body;
      }
      statement.last = Math.max(statement.last, body.at(-1)?.last ?? read.node.last);
    }
  }
  return statements;
}

function attach(statement: Statement, { role, node }: Marker, body: Statement[]): void {
  node.body = body;
  node.last = body.at(-1)?.last ?? node.last;
  if (role === 'else') (statement as If).else = body;
  else if (role === 'end') (statement as InlinePerform).terminated = true;
  else if (role === 'when') (statement as Evaluate).branches.push(node);
  else if (role === 'handler') (statement as Search).handlers.push(node);
}

/** A bound on how deep the statements nest. A statement that something else closes counts as still open. */
function depthBound(classes: readonly string[]): number {
  let depth = 0;
  let deepest = 0;
  for (const name of classes) {
    if (name.startsWith('opener') || name.startsWith('guarded')) deepest = Math.max(deepest, ++depth);
    else if (name.startsWith('end')) depth--;
  }
  return deepest;
}

function readStatements(tokens: readonly Token[]): Statement[] | Refusal {
  const reads: Read[] = [];
  for (const piece of cutSentence(tokens)) {
    const read = readPiece(piece);
    if (read instanceof Refusal) return read;
    reads.push(read);
  }
  const classes: string[] = [];
  const starts: number[] = [];
  for (let index = 0; index < reads.length; index++) {
    const found = structureClass(reads[index] as Read, reads[index + 1]);
    if (found === 'simple' && classes.at(-1) === 'simple') continue;
    classes.push(found);
    starts.push(index);
  }
  if (classes.length === 0) return [];
  starts.push(reads.length);
  if (classes.length > PARSER_LIMITS.statementDepth && depthBound(classes) > PARSER_LIMITS.statementDepth)
    return new Refusal(tokens[0] as Token, `it nests more than ${PARSER_LIMITS.statementDepth} statements`);
  const parsed = parseStructure(classes);
  return parsed.ok ? assemble(parsed.value, reads, starts) : misplaced(reads, starts, classes, parsed.index);
}

function misplaced(
  reads: readonly Read[],
  starts: readonly number[],
  classes: readonly string[],
  index: number,
): Refusal {
  // A piece that no statement takes is found out only at the piece after it.
  const isFirstWrong = (rank: number): boolean => {
    const closed = parseStructure([...classes.slice(0, rank + 1), 'simple']);
    return !closed.ok && closed.index === rank + 1;
  };
  const rank =
    index > 0 && reads[starts[index - 1] as number]?.role !== 'statement' && isFirstWrong(index - 1)
      ? index - 1
      : index;
  const read = reads[starts[rank] as number];
  if (!read)
    return new Refusal(
      reads.at(-1)?.node.tokens.at(-1) as Token,
      'it ends before its last statement is complete',
    );
  const at = read.node.tokens[0] as Token;
  return read.role === 'statement'
    ? new Refusal(at)
    : new Refusal(at, `${wordOf(read)} belongs to no statement here`);
}

function sentenceOf(tokens: Token[], statements: Statement[], parsed: boolean): Sentence {
  return { tokens, statements, parsed, first: tokens[0]?.first ?? 0, last: tokens.at(-1)?.last ?? 0 };
}

/** A sentence that is kept as text. */
export function unknownSentence(tokens: Token[]): Sentence {
  return sentenceOf(tokens, [{ kind: 'unknown', text: spelling(tokens), tokens, ...spanOf(tokens) }], false);
}

/** Parses the tokens of a sentence, with or without its period. `refused` is the first token that did not fit. */
export function parseSentence(tokens: Token[]): { sentence: Sentence; refused?: Token; cause?: string } {
  const read = readStatements(tokens);
  if (read instanceof Refusal)
    return { sentence: unknownSentence(tokens), refused: read.at, cause: read.cause };
  return { sentence: sentenceOf(tokens, read, true) };
}
