import type { Component, Finding, Repository, Scope } from '../../design/model/index.js';
import { servicesOf } from '../../design/components/services.js';
import { usedMethods } from '../../rules/services.js';

const INACTIVE_RULES = { service: 'inactive-user-service', method: 'inactive-extraction-method' };
export const UNCALLED_RULE = 'uncalled-extraction-method';

const isInactiveWarning = ({ rule }: Finding): boolean =>
  rule === INACTIVE_RULES.service || rule === INACTIVE_RULES.method;

export const methodKey = (segment: string, name: string): string => `${segment} ${name.toUpperCase()}`;

/** The extraction methods that the components of a design call or name. */
export function methodsOf(repository: Repository): string[] {
  return usedMethods(repository).map(({ segment, name }) => methodKey(segment, name));
}

/**
 * Of the warnings that a Server's COBOL gives, those on services and methods that its design knows nothing of. The
 * design raises its own for a legacy form, and needs none once it has the call.
 */
export function unknownToDesign(findings: readonly Finding[], component: Component, scope: Scope): Finding[] {
  const { active, legacy } = servicesOf(component, scope);
  const known = new Set(
    [...active, ...legacy].map(({ kind, name }) => `${INACTIVE_RULES[kind]} ${name.toUpperCase()}`),
  );
  return findings.filter(isInactiveWarning).flatMap((finding) => {
    const key = `${finding.rule} ${finding.subject.toUpperCase()}`;
    return !known.has(key) && known.add(key) ? { ...finding, entity: component.code } : [];
  });
}
