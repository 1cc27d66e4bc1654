/** The Database Blocks of a component's tables. */
import { textOf } from '../../syntax/cobol/index.js';
import { FAILURE_LABELS, HOST_COMMENTS } from '../../generate/names/access.js';
import type { DatabaseBlock, Position } from '../../design/model/index.js';
import { SQL_DIALECTS, sqlDialect } from '../../design/sql/dialects.js';
import type { RecoveryContext } from '../context.js';
import { UNNAMED_BLOCK, recoveredBlock } from '../sql/blocks.js';
import { isUsers, sqlBlocks } from '../sql/found.js';
import { ofKind, termsIn } from './statements.js';

/** The comment above a table's host variables. repac adds the code and the type of the Block, which no statement needs. */
export interface HostComment {
  line: number;
  block: string;
  type: string;
}

export function hostComments({ lines }: RecoveryContext): Map<string, HostComment> {
  const found = new Map<string, HostComment>();
  for (const [line, { text }] of lines.entries()) {
    if (!text.startsWith(HOST_COMMENTS.begin)) continue;
    const [code = '', word, block = '', type = ''] = text
      .slice(HOST_COMMENTS.begin.length)
      .split(' ')
      .filter(Boolean);
    found.set(code, word === HOST_COMMENTS.block ? { line, block, type } : { line, block: '', type: '' });
  }
  return found;
}

/** The SQLCODE values that the failure paragraph tests. */
function testedCodes(context: RecoveryContext): string[] {
  return ofKind(context.statementsOf(FAILURE_LABELS.sql), 'if')
    .flatMap(({ condition }) => termsIn(condition))
    .map((term) => textOf(term.kind === 'relation' ? term.object : term));
}

/** Finds the Block of each table, in the order of the tables. */
export class BlockFinder {
  /** The Block codes met so far. A Server that connects or disconnects does so once for each, in this order. */
  private readonly codes: string[] = [];
  private readonly connections: string[];
  private readonly disconnections: string[];

  constructor(private readonly context: RecoveryContext) {
    const generated = sqlBlocks(context).filter(({ first }) => !isUsers(context, first));
    const endings = ['RELEASE CURRENT', ...SQL_DIALECTS.map(({ disconnect }) => disconnect)];
    this.connections = generated.flatMap(
      ({ words: [verb, to, name] }) => (verb === 'CONNECT' && to === 'TO' && name) || [],
    );
    this.disconnections = generated
      .map(({ words }) => words.join(' '))
      .filter((text) => endings.includes(text));
  }

  /** The type that gives the program's tests of SQLCODE and its disconnection. Where several do, the comment may say which. */
  private typeOf(rank: number, noted: string | undefined): string | undefined {
    const tested = rank === 0 ? testedCodes(this.context) : [];
    const ending = this.disconnections[rank];
    const fitting = SQL_DIALECTS.filter(
      ({ name, duplicate, disconnect }) =>
        (tested.length === 0 || tested.includes(String(duplicate[0]))) &&
        (!ending || ending === disconnect || (ending === 'RELEASE CURRENT' && name === 'DB2')),
    );
    return noted !== undefined && (fitting.length === 0 || fitting.includes(sqlDialect(noted)))
      ? noted
      : fitting[0]?.types[0];
  }

  /** `database` is the name that the table's statements give after AT, or ''. */
  next(comment: HostComment | undefined, database: string, at: Position): DatabaseBlock {
    const { codes, context, connections, disconnections } = this;
    const count = Math.max(1, connections.length, disconnections.length);
    const unnamed = database.slice(0, 6) || UNNAMED_BLOCK + (Math.min(codes.length, count - 1) || '');
    const code = comment?.block || unnamed;
    if (!codes.includes(code)) codes.push(code);
    const rank = codes.indexOf(code);
    const block = recoveredBlock(
      context,
      code,
      at,
      this.typeOf(rank, comment?.block ? comment.type : undefined),
    );
    const name = database || connections[rank];
    if (name && name !== code) block.externalName ||= name;
    return block;
  }
}
