/**
 * Production that RPP generated does not run a legacy user service or extraction method. The repair wakes it, so the
 * output differs from production on purpose, and nothing can prove it right.
 */
import type { Difference } from '../../compare/index.js';
import { isBusinessComponent, servicesOf } from '../../design/components/services.js';
import type { Generable, Scope, Target } from '../../design/model/index.js';
import { blockLabel } from '../../generate/names/index.js';
import type { Conflict } from './types.js';

export interface Dormant {
  /** As `User service SHIP`. */
  title: string;
  name: string;
  /** The labels of the subfunctions that hold its code. */
  labels: string[];
}

/** The services and methods that a design does not run when it is generated for this target. */
export function dormantIn(entity: Generable, scope: Scope, target: Target): Dormant[] {
  if (target !== 'rpp' || !isBusinessComponent(entity)) return [];
  return servicesOf(entity, scope).inactive.map(({ kind, name, forms }) => ({
    title: `${kind === 'service' ? 'User service' : 'Extraction method'} ${name}`,
    name,
    labels: forms.map((form) => blockLabel(form.function + form.subfunction)),
  }));
}

function wakes({ name, labels }: Dormant, { place, generated }: Difference): boolean {
  const literals = [`'${name}'`, `"${name}"`];
  return labels.includes(place) || generated.some((line) => literals.some((text) => line.includes(text)));
}

/**
 * Gives one conflict for each service that the repair wakes, and the differences that have another cause. `edited` holds
 * the lines of production that differed from the design before the repair.
 */
export function awakenings(
  entity: string,
  file: string,
  dormant: readonly Dormant[],
  differences: readonly Difference[],
  edited: readonly number[],
): { conflicts: Conflict[]; others: Difference[] } {
  const causes = differences.map((difference) =>
    edited.includes(difference.line) ? undefined : dormant.find((service) => wakes(service, difference)),
  );
  const conflicts = dormant.flatMap((service): Conflict[] => {
    const own = differences.filter((_, rank) => causes[rank] === service);
    if (!own[0]) return [];
    const reason = `${service.title} does not run in production, which RPP generated without its call. The output runs it again, as Pacbase did. Test it before you deploy it, or delete its lines from the design if it is no longer wanted.`;
    const [cobol, generated] = [own.flatMap((each) => each.cobol), own.flatMap((each) => each.generated)];
    return [{ entity, file, line: own[0].line, reason, cobol, generated }];
  });
  return { conflicts, others: differences.filter((_, rank) => !causes[rank]) };
}
