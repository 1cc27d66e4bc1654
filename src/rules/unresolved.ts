import { groupBy, type EntityKind, type Repository } from '../design/model/index.js';
import { shared, type Fault } from './rule.js';
import { didYouMean } from './suggest.js';
import { visitUses, type Use } from './uses.js';
import { KIND_NAMES, listed } from './wording.js';

/** Suggestions search every code of a kind, so an export that lacks whole libraries gets only the first few. */
const MOST_SUGGESTIONS = 20;

/** The uses that find no entity, and those that find several with none in their own lineage. */
export const unresolved = shared((repository) => {
  const missing: Use[] = [];
  const ambiguous: Use[] = [];
  visitUses(repository, (use) => {
    const found = repository.all(use.kind, use.code);
    if (found.length === 0) missing.push(use);
    else if (found.length > 1 && !found.some(({ library }) => use.scope.lineage.includes(library)))
      ambiguous.push(use);
  });
  return { missing, ambiguous };
});

/** ` Also used by A and B.`, for the owners other than the first. */
export function otherUsers([first, ...rest]: readonly Use[]): string {
  const owners = new Set(rest.map(({ owner }) => owner).filter((owner) => owner !== first?.owner));
  return owners.size > 0 ? ` Also used by ${listed(owners, 'and', 6)}.` : '';
}

/** One fault for each absent entity of a kind, at the first line that needs it. */
export function missingEntities(
  repository: Repository,
  kind: EntityKind,
  remedy = 'correct the code',
): Fault[] {
  const absent = groupBy(
    unresolved(repository).missing.filter((use) => use.kind === kind),
    ({ code }) => code,
  );
  const codes = absent.size > 0 ? repository.design[kind].map(({ code }) => code) : [];
  return [...absent].map(([code, uses], index) => {
    const use = uses.find(({ optional }) => !optional) ?? uses[0];
    const hint = index < MOST_SUGGESTIONS ? didYouMean(code, codes) : '';
    return {
      entity: use.owner,
      subject: code,
      at: use.at,
      message: `${KIND_NAMES[kind]} ${code} is not in the design. Add it to the export, or ${remedy}.${hint}${otherUsers([use, ...uses])}`,
      ...(use.optional ? { severity: 'warning' as const } : {}),
    };
  });
}
