import { SERVER_LABELS } from '../../generate/names/server.js';
import { create } from '../../design/model/index.js';
import { isInsertionPoint } from '../../design/code/insertion-points.js';
import { RecoveryContext } from '../context.js';
import { noteTraces } from '../traces.js';
import type { Recovery } from '../types.js';
import { recoverForeignCode } from './foreign-code.js';
import { recoverForeignData } from './foreign.js';
import { findHeadings } from './headings.js';
import { outlineOf } from './outline.js';
import { recoverOwnServer } from './own/index.js';
import { settleTags } from './owners.js';
import { inactiveFindings, readPlacements, undecidedFindings } from './placements.js';
import { PROTECTED_MACROS, type Site } from './sites.js';

export { findLegacyForms } from './placements.js';

export function isServer({ program, settings }: RecoveryContext): boolean {
  const { userService, extractionMethod } = settings.technicalBuffer;
  const names = [SERVER_LABELS.start, userService.toUpperCase(), extractionMethod.toUpperCase()];
  const macros: string[] = Object.values(PROTECTED_MACROS);
  return (
    program.tokens.some(({ value }) => names.includes(value)) ||
    program.lines.some(({ tag }) => macros.includes(tag)) ||
    [...findHeadings(program).values()].some(
      ({ words, marked }) => marked || words[1] === 'EX' || words.some(isInsertionPoint),
    )
  );
}

/** Whether a legacy form runs, as it does under the target pacbase only. A title on a method that is called says nothing. */
function runsLegacyForms(sites: readonly Site[]): boolean {
  const called = new Set(sites.filter(({ active }) => active).map(({ name }) => name));
  return sites.some(
    ({ kind, name, active, reached }) => !active && reached && (kind === 'service' || !called.has(name)),
  );
}

/**
 * Recovers a Business Component. Its services and annotations are read first, from the program as written. All else is
 * read from its outline, where specific code looks the same whatever skeleton holds it.
 */
export function recoverServer(written: RecoveryContext): Recovery {
  const { settings, identity, keepsEdits, specific } = written;
  const placements = readPlacements(written.program, settings);
  const { own, sites, strays, spare } = placements;
  const { program, codes } = outlineOf(written.program, placements);
  const context = new RecoveryContext(program, identity, {
    settings,
    specific,
    edits: keepsEdits ? 'keep' : 'leave',
  });
  noteTraces(context);
  settleTags(context, own, sites);
  // The design will not declare these, so its rules cannot warn of them.
  context.findings.push(...inactiveFindings(written.program, identity.code, strays, spare));
  context.findings.push(...undecidedFindings(written.program, identity.code, sites));
  if (runsLegacyForms(sites)) context.profile.target = 'pacbase';
  const { at, fields } = context.definition();
  const component = create.component(at, { ...fields, type: 'S' });
  context.builder.design.components.push(component);
  if (own)
    return recoverOwnServer(
      context,
      component,
      sites,
      written.lines.map(({ text }) => text),
    );

  const accesses = recoverForeignData(context, component);
  const methods = recoverForeignCode(context, component, placements, codes);
  accesses.finish(component, methods);
  const recovery = context.finish(component, false);
  // How wide another generator's lines may be is not known.
  return { ...recovery, findings: recovery.findings.filter(({ rule }) => rule !== 'unexplained-line') };
}
