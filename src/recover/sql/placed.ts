import { isComment } from '../../syntax/cobol/index.js';
import { parseMicropattern } from '../../syntax/export/text/micropattern.js';
import { parseSqlCall, type SqlCall } from '../../design/sql/calls.js';
import type { RecoveryContext } from '../context.js';
import { sqlBlocks, type FoundSql } from './found.js';

/** A `*!SQL` comment with its expansion. */
export interface FoundPlacement {
  call: SqlCall;
  found: FoundSql;
  /** The declaration of its cursor, when DCPROC puts it in the expansion. */
  declaration: FoundSql | undefined;
}

const known = new WeakMap<RecoveryContext, Map<number, FoundPlacement>>();

/** By the line of the comment. */
export function sqlPlacements(context: RecoveryContext): ReadonlyMap<number, FoundPlacement> {
  let placements = known.get(context);
  if (placements) return placements;
  known.set(context, (placements = new Map()));
  const blocks = sqlBlocks(context);
  for (const [index, first] of blocks.entries()) {
    const comment = context.text(first.first - 1);
    const pattern = isComment(comment) ? parseMicropattern(comment.slice(1)) : undefined;
    const call = pattern?.name === 'SQL' ? parseSqlCall(pattern.operands) : undefined;
    if (!call) continue;
    const next = blocks[index + 1];
    const declares = (call.standard ?? call.code) === 'DC';
    const two =
      !declares &&
      first.verb === 'DECLARE' &&
      next?.first === first.last + 1 &&
      next.cursor === first.cursor &&
      context.owner(next.first) === context.owner(first.first);
    placements.set(
      first.first - 1,
      two ? { call, found: next, declaration: first } : { call, found: first, declaration: undefined },
    );
  }
  return placements;
}

/** The last line of what a comment expands to; undefined unless it is a `*!SQL` that an EXEC SQL follows. */
export function placedExpansionEnd(context: RecoveryContext, line: number): number | undefined {
  return context.text(line).includes('SQL') ? sqlPlacements(context).get(line)?.found.last : undefined;
}

/** Whether a statement is the very one that a `*!SQL` comment names. */
export function isAskedFor(context: RecoveryContext, found: FoundSql): boolean {
  return sqlPlacements(context).get(found.first - 1)?.found === found;
}
