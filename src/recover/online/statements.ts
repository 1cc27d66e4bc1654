import type { Position } from '../../design/model/index.js';
import { CHANGE_FIELDS, EITHER_ACTION, LEFT_CALL } from '../../generate/names/screen.js';
import {
  literalText,
  spellOut,
  textOf,
  type Condition,
  type Literal,
  type Relation,
  type Statement,
} from '../../syntax/cobol/index.js';
import { RecoveryContext } from '../context.js';
import { isUsers } from '../sql/found.js';
import { nameOf, writtenText } from '../text.js';

/** One receiving item of a MOVE. */
export interface Move {
  /** The sending operand as it is written. */
  from: string;
  /** Its name, or the content of its literal. */
  value: string;
  isLiteral: boolean;
  /** The name of the receiving item, without subscripts. */
  to: string;
  at: Position;
}

/**
 * The statements that the generator wrote under some labels, nested ones included. A hand-written one counts only when
 * edits are kept.
 */
export function generatedStatements(context: RecoveryContext, ...labels: string[]): Statement[] {
  return labels
    .flatMap((label) => context.statementsOf(label))
    .filter(
      ({ first }) => !isUsers(context, first) && (context.keepsEdits || context.owner(first).kind !== 'edit'),
    );
}

/** What a literal between quotes holds. */
export function contentOf(operand: { kind: string } | undefined): string | undefined {
  const literal = operand?.kind === 'literal' ? (operand as Literal) : undefined;
  return literal?.type === 'text' ? literalText(literal.token) : undefined;
}

export function movesOf(context: RecoveryContext, statements: readonly Statement[]): Move[] {
  return statements.flatMap((statement) => {
    if (statement.kind !== 'move') return [];
    const { source, targets, first } = statement;
    const content = contentOf(source);
    const move = {
      from: writtenText(context, statement, source),
      value: content ?? (nameOf(source) || textOf(source)),
      isLiteral: content !== undefined,
      at: context.at(first),
    };
    return targets.map(({ name }) => ({ ...move, to: name }));
  });
}

export function movesIn(context: RecoveryContext, ...labels: string[]): Move[] {
  return movesOf(context, generatedStatements(context, ...labels));
}

/** The labels that some statements perform. */
export function performedBy(statements: readonly Statement[]): string[] {
  return statements.flatMap((statement) => (statement.kind === 'perform' ? statement.range.from.name : []));
}

/** The comparisons of a condition from left to right, each with its subject. */
export function relationsIn(condition: Condition): Relation[] {
  const relations: Relation[] = [];
  const pending = [spellOut(condition, ({ name }) => name === EITHER_ACTION)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'relation') relations.push(node);
    else if ('left' in node) pending.push(node.right, node.left);
    else if ('condition' in node) pending.push(node.condition);
  }
  return relations;
}

export function conditionsOf(statements: readonly Statement[]): Condition[] {
  return statements.flatMap((statement) => (statement.kind === 'if' ? statement.condition : []));
}

/** How some statements call a component: its external name, or '' when a variable holds it, and the call type. */
export function invocationIn(
  statements: readonly Statement[],
): { externalName: string; callType: string } | undefined {
  const sentBefore = (rank: number): string => {
    const previous = statements[rank - 1];
    return (previous?.kind === 'move' && contentOf(previous.source)) || '';
  };
  for (const [rank, statement] of statements.entries()) {
    if (statement.kind === 'cics' && statement.command === 'LINK') {
      const program = statement.options.find(({ name }) => name === 'PROGRAM')?.argument;
      return { externalName: contentOf(program) ?? '', callType: 'LINK' };
    }
    if (statement.kind === 'move' && statement.targets[0]?.name === LEFT_CALL.type)
      return { externalName: sentBefore(rank), callType: contentOf(statement.source) ?? '' };
    if (statement.kind !== 'call') continue;
    if (nameOf(statement.arguments[0]?.value) !== CHANGE_FIELDS.change)
      return { externalName: contentOf(statement.program) ?? '', callType: 'CALL' };
    return { externalName: sentBefore(rank), callType: 'CHNG' };
  }
  return undefined;
}
