import { sideOf } from '../../../design/components/segment-calls.js';
import type { Component, GeneralLine, Scope } from '../../../design/model/index.js';
import { isDialog } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { migrationCheck } from '../../wording.js';

/** A -GE line of type F names a field, and one of type S a Segment, for the messages that follow it. */
function absence({ type }: GeneralLine, name: string, screen: Component, scope: Scope): string | undefined {
  if (type === 'S') {
    const calls = [...screen.segmentCalls, ...(scope.dialogOf(screen)?.segmentCalls ?? [])];
    // On a field, type S replaces a standard message and starts with its one-character code.
    const isCalled = name.length !== 4 || calls.some(({ segment }) => segment === name);
    return isCalled ? undefined : `Segment ${name}, which no -CS line of ${screen.code} calls`;
  }
  // A Screen with no field records takes its fields from the names that its lines use.
  const isField =
    screen.fields.length > 0
      ? screen.fields.some(({ element }) => element === name)
      : scope.find('elements', name);
  return type !== 'F' || isField ? undefined : `Data Element ${name}, which is no field of ${screen.code}`;
}

export default {
  name: 'error-message-reference',
  severity: 'warning',
  summary:
    'A -GE line of a Screen names a Data Element (type F) or a Segment (type S) that the Screen does not have.',
  *check(repository) {
    for (const screen of repository.design.components) {
      if (isDialog(screen) || sideOf(screen) === 'server') continue;
      for (const line of screen.general.filter(({ kind }) => kind === 'E')) {
        const [name = ''] = line.text.trim().toUpperCase().split(' ');
        const absent = name && absence(line, name, screen, repository.scope(screen.library));
        if (absent)
          yield fault(
            screen,
            name,
            line.at,
            `This -GE line names ${absent}. Correct it, or remove it with its messages.${migrationCheck()}`,
          );
      }
    }
  },
} satisfies Rule;
