import { physicalAccesses } from '../../generate/access/index.js';
import { Beginning } from '../../generate/data/beginning.js';
import { openingDivisions } from '../../generate/data/identification.js';
import { serverUses } from '../../generate/server/accesses.js';
import { create, type Component } from '../../design/model/index.js';
import { isInsertionPoint } from '../../design/code/insertion-points.js';
import { recoverAccesses } from '../access/index.js';
import { RecoveryContext } from '../context.js';
import { recoverBeginning } from '../data/beginning.js';
import { noteTraces } from '../traces.js';
import type { Recovery } from '../types.js';
import { declareMethods, guessedCalls, notedCalls, recoverDialog, recoverServerBuffer } from './calls.js';
import { recoverCode } from './code.js';
import { findHeadings } from './headings.js';
import { generalLines, notesOf, readNotes, type Note } from './notes.js';
import { outlineOf } from './outline.js';
import { settleTags } from './owners.js';
import { inactiveFindings, readPlacements } from './placements.js';
import { PROTECTED_MACROS, type Site } from './sites.js';
import { areaRecords, recoverWork } from './storage.js';
import { guessViews, recoverValues, recoverView } from './views.js';

export { findLegacyForms } from './placements.js';

export function isServer({ program, settings }: RecoveryContext): boolean {
  const { userService, extractionMethod } = settings.technicalBuffer;
  const names = ['FSERVER', userService.toUpperCase(), extractionMethod.toUpperCase()];
  const macros: string[] = Object.values(PROTECTED_MACROS);
  return (
    program.tokens.some(({ value }) => names.includes(value)) ||
    program.lines.some(({ tag }) => macros.includes(tag)) ||
    [...findHeadings(program, [], false).values()].some(
      ({ words, marked }) => marked || words[1] === 'EX' || words.some(isInsertionPoint),
    )
  );
}

function variantOf({ program, entries }: RecoveryContext): string {
  const has = (word: string): boolean => program.tokens.some(({ value }) => value === word);
  return has('CICS') || entries.some(({ name }) => name === 'DFHCOMMAREA')
    ? 'X0'
    : has("'CBLTDLI'")
      ? 'X1'
      : '';
}

/** Views, buffers, Segments and -CS lines, then the -B and -W lines. */
function recoverData(
  context: RecoveryContext,
  component: Component,
  notes: readonly Note[],
  own: boolean,
): ReturnType<typeof recoverAccesses> {
  const area = areaRecords(context, own);
  const calls = notesOf(notes, 'CALL').filter(({ named }) => ['S', 'X', '2'].includes(named['ORG'] ?? ''));
  const guessed = notes.length > 0 ? [] : guessViews(context, area);
  const pending = [
    ...guessed.map((name) => recoverView(context, name, name, area, [])),
    ...calls.map(({ operands: [name = ''], named }) => {
      const records =
        named['ORG'] === 'S'
          ? area
          : context.program.entries.filter((record) => record.name === `C-${name}-COMM-AREA`);
      return recoverView(context, name, named['AS'] ?? name, records, notes);
    }),
  ];
  recoverDialog(context, component, notes);
  recoverServerBuffer(context, component, area);
  const accesses = recoverAccesses(context);
  for (const finish of pending) finish();
  recoverValues(context, notes);
  component.segmentCalls =
    notes.length > 0 ? notedCalls(context, notes, accesses) : guessedCalls(context, guessed, accesses);
  const generation = context.generation(component);
  const { files } = physicalAccesses(generation, serverUses(generation));
  recoverBeginning(
    context,
    component,
    openingDivisions(generation, new Beginning(generation, []), { files }),
    new Set(files.map(({ code }) => code)),
  );
  recoverWork(context, component, area, accesses);
  return accesses;
}

/**
 * Recovers a Business Component. The placements are read first, from the program as written. All else is read from
 * its outline, where specific code looks the same whatever skeleton holds it.
 */
export function recoverServer(written: RecoveryContext): Recovery {
  const { settings, identity, keepsEdits } = written;
  const found = readPlacements(written.program, settings);
  const { own, spare } = found;
  // In repac's skeleton, only what stands under repac's own heading was placed. A test or a remark elsewhere is
  // specific code, and stays so: it raises its warning here, since the design will not.
  const headings = new Map([...found.headings].filter(([, { level }]) => level > 0 || !own));
  const sites = found.sites.filter(
    ({ annotated, paragraph }) => !own || (annotated && paragraph && headings.has(paragraph)),
  );
  const outline = outlineOf(written.program, [...headings.values()], sites, spare);
  const context = new RecoveryContext(outline.program, identity, {
    settings,
    edits: keepsEdits ? 'keep' : 'leave',
  });
  noteTraces(context);
  settleTags(context, own, sites);
  const undeclared = found.sites.filter((site) => !sites.includes(site));
  context.findings.push(...inactiveFindings(written.program, identity.code, undeclared, found.sites, spare));

  const notes = readNotes(context);
  const [definition] = notesOf(notes, 'COMPONENT');
  const { at, fields } = context.definition();
  const component = create.component(at, {
    ...fields,
    type: definition?.named['TYPE'] ?? 'S',
    variant: definition ? (definition.named['VARIANT'] ?? '') : variantOf(context),
    general: generalLines(context, notes),
  });
  context.builder.design.components.push(component);
  const accesses = recoverData(context, component, notes, own);
  const methods = recoverCode(context, component, { ...found, headings, sites, codes: outline.codes });
  const reached = ({ active, paragraph }: Site): boolean =>
    !active && !(paragraph && headings.get(paragraph)?.inactive);
  const called = new Set(sites.filter(({ active }) => active).map(({ name }) => name));
  if (sites.some((site) => reached(site) && (site.kind === 'service' || !called.has(site.name))))
    context.profile.target = 'pacbase';
  accesses.finish(component, methods);
  if (!own) declareMethods(context, methods);
  const recovery = context.finish(component, own);
  // How wide another generator's lines may be is not known.
  return own
    ? recovery
    : { ...recovery, findings: recovery.findings.filter(({ rule }) => rule !== 'unexplained-line') };
}
