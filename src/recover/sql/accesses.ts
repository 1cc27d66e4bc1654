import { cursorName } from '../../design/sql/statements.js';
import type { RecoveryContext } from '../context.js';
import { isUsers, sqlBlocks, type FoundSql } from './found.js';
import { isAskedFor, sqlPlacements } from './placed.js';
import { foundAccess, type FoundAccess } from './segment.js';

/** The declaration of the cursor that a statement uses, unless the user wrote it or a `*!SQL` asks for it. */
export function declarationOf(context: RecoveryContext, { cursor }: FoundSql): FoundSql | undefined {
  const found = cursor
    ? sqlBlocks(context).find((other) => other.verb === 'DECLARE' && other.cursor === cursor)
    : undefined;
  return found && !isAskedFor(context, found) && !isUsers(context, found.first) ? found : undefined;
}

/** The accesses that `*!SQL` comments place for one Segment, with the declarations that they bring. */
export function placedAccesses(context: RecoveryContext, code: string): FoundAccess[] {
  return [...sqlPlacements(context).values()]
    .filter(({ call }) => call.segment === code)
    .flatMap(({ call, found, declaration = declarationOf(context, found) }) => {
      const access = foundAccess(found, call.code, call.standard);
      if (!declaration) return access;
      const own = access.declared && declaration.cursor.startsWith(cursorName(code, call.code));
      return [access, foundAccess(declaration, own ? call.code : 'DC')];
    });
}
