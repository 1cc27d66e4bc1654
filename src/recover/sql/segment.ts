import type { TableSql, Variant } from '../../generate/access/parts.js';
import type { Generation } from '../../generate/parts.js';
import { finding, groupBy, type Generable } from '../../design/model/index.js';
import { targetOf } from '../../design/options/options.js';
import {
  STANDARD_ACCESSES,
  WHOLE_METHOD,
  isStandardAccess,
  type Customization,
  type StandardAccess,
} from '../../design/sql/customizations.js';
import type { RecoveryContext } from '../context.js';
import { cutStatement } from './clauses.js';
import { recoverAccess } from './customization.js';
import { VERB_ACCESSES, sqlWords, withoutEdits, type FoundSql } from './found.js';
import { addCustomizations } from './merge.js';
import { enterOptions, sqlOptions } from './options.js';
import { isAskedFor } from './placed.js';
import { fetchedHosts } from './tables.js';

/** A statement of the program, and the access that it stands for. */
export interface FoundAccess {
  found: FoundSql;
  /** The standard access, the nonstandard code, or EX. */
  code: string;
  standard: StandardAccess;
  method: string;
  /** Whether its `SQL` line is needed even with no clause. */
  declared: boolean;
}

/** A statement under a code. A nonstandard code builds on the standard access of its verb, unless one is written. */
export function foundAccess(found: FoundSql, code: string, written?: StandardAccess): FoundAccess {
  const standard = isStandardAccess(code) ? code : (written ?? VERB_ACCESSES[found.verb] ?? 'R');
  return { found, code, standard, method: '', declared: code !== standard };
}

function headerOf({ code, standard, method }: FoundAccess): string {
  if (code === WHOLE_METHOD) return `SQL ${code} ${method}`;
  return code === standard && !method ? `SQL ${code}` : `SQL ${code} ${standard} ${method}`.trimEnd();
}

/** The accesses of one cursor or table. The declaration comes first, since the others follow it. */
function recoverFamily(
  context: RecoveryContext,
  sql: TableSql,
  start: Variant,
  family: readonly FoundAccess[],
): Customization[] {
  const parts: Customization[] = [];
  const order = ['DC', ...STANDARD_ACCESSES.filter((access) => access !== 'DC')];
  for (const wanted of order.flatMap((access) => family.find(({ standard }) => standard === access) ?? [])) {
    const { standard, code, declared } = wanted;
    const found = withoutEdits(context, wanted.found);
    const variant = { ...start, parts: [...parts, ...start.parts] };
    // The host variables belong to the declaration when it lists columns of its own, or describes a whole method.
    const columns = (list: readonly { text: string }[]): string =>
      sqlWords(list.map(({ text }) => text)).join(' ');
    const own =
      standard === 'DC' &&
      (code === WHOLE_METHOD ||
        columns(cutStatement(found.texts).columns) !== columns(sql.statement('DC', variant).columns));
    const hosts = own
      ? fetchedHosts(
          found.cursor,
          family.map((other) => other.found),
        )
      : [];
    const at = context.at(found.first);
    const { part, exact } = recoverAccess(sql, variant, {
      access: standard,
      header: headerOf(wanted),
      found,
      at,
      hosts,
      declared,
    });
    if (part) parts.push(part);
    if (!exact && found === wanted.found) {
      const message = `No -GG lines were found that give this statement back, so the design has the standard access ${standard} of ${sql.table.code} in its place.`;
      context.findings.push(
        finding('unexplained-line', 'warning', context.identity.code, sql.table.code, at, message),
      );
    }
  }
  return parts;
}

/** Writes a Segment's -GG lines, and returns the standard accesses that they change. */
function recoverSegmentSql(
  context: RecoveryContext,
  sql: TableSql,
  accesses: readonly FoundAccess[],
): Set<string> {
  const isUsual = ({ code, method }: FoundAccess): boolean => !method && isStandardAccess(code);
  const standard = recoverFamily(context, sql, { name: '', parts: [] }, accesses.filter(isUsual));
  const families = groupBy(
    accesses.filter((access) => !isUsual(access)),
    ({ code, method }) => method || ` ${code}`,
  );
  const others = [...families.values()].flatMap((family) => {
    const [{ method, code }] = family;
    const has = (access: string): boolean => family.some((other) => other.standard === access);
    const name = method || (has('DC') && has('P') ? code : '');
    const parts = name || has('DC') ? [] : standard.filter((part) => part.standard === 'DC');
    return recoverFamily(context, sql, { name, parts }, family);
  });
  addCustomizations(sql.table.segment, [...standard, ...others]);
  return new Set(standard.map(({ code }) => code));
}

/**
 * Writes the SQL options of a program and the -GG lines of its Segments. `tablesOf` gives the tables as the generator
 * sees them. Returns, for each Segment, the standard accesses that are customized.
 */
export function recoverSql<E extends Generable>(
  context: RecoveryContext,
  entity: E,
  accesses: ReadonlyMap<string, readonly FoundAccess[]>,
  tablesOf: (generation: Generation<E>) => TableSql[],
): Map<string, Set<string>> {
  const all = [...accesses].flatMap(([segment, list]) => list.map((access) => ({ segment, access })));
  const suffixes = ['server', 'monitor'].includes(targetOf(entity));
  enterOptions(
    entity,
    sqlOptions(
      context,
      [...accesses.keys()],
      all.map(({ access }) => access.found),
      suffixes,
    ),
  );
  const cursors = all.filter(
    ({ access: { found } }) => found.verb === 'DECLARE' && !isAskedFor(context, found),
  );
  const late = cursors.filter(({ access }) => access.found.first > context.program.divisions.procedure);
  // Without DCPROC, only an `SQL DC` line brings a cursor into the PROCEDURE DIVISION.
  if (late.length < cursors.length) for (const { access } of late) access.declared = true;
  const changed = new Map(
    tablesOf(context.generation(entity)).map((sql) => [
      sql.table.code,
      recoverSegmentSql(context, sql, accesses.get(sql.table.code) ?? []),
    ]),
  );
  const unexplained = late.some(
    ({ segment, access }) => access.code !== 'DC' || access.method || !changed.get(segment)?.has('DC'),
  );
  enterOptions(entity, [late.length === cursors.length && unexplained && 'DCPROC=YES']);
  return changed;
}
