import {
  type Component,
  type DesignLine,
  type Generable,
  isProgram,
  type Position,
} from '../../design/model/index.js';
import { calledFiles } from '../../design/data/files.js';
import type { ResolvedCall } from '../../design/macros/macro-calls.js';
import { type Expansion, expandMacros, type Owned } from '../../design/macros/macros.js';
import { resolveOptions, targetOfType } from '../../design/options/options.js';
import { selectSegments, workElement, workSelection, workText } from '../../design/data/selection.js';
import { keyOf, type Reference, References, type SegmentNames } from './references.js';

/** What a Program, Macro, Dialog, Screen or Server uses. */
export function codeUses(entity: Generable, references: References): void {
  const { scope } = references;
  const expansion = expandMacros(entity, scope);
  // The lines of a Macro or of the Dialog are kept apart, by the call that brought them.
  const borrowed = new Map<ResolvedCall | undefined, References>();
  const holderOf: HolderOf = ({ owner, call }) => {
    if (owner === entity.code) return references;
    const holder = borrowed.get(call) ?? new References(scope);
    borrowed.set(call, holder);
    return holder;
  };

  const names = new Map<string, string>();
  if (!isProgram(entity)) componentUses(entity, references, names);
  describedSegments(expansion, holderOf, names);
  const isShared = isProgram(entity) ? entity.kind === 'M' : entity.code.length === 2;
  lineUses(expansion, holderOf, isShared ? undefined : names);
  macroUses(entity, expansion, references);

  // A Macro is a user itself. Its caller is a direct user only of what the parameters add.
  for (const [call, { found }] of borrowed)
    for (const reference of found)
      if (call && !writtenIn(call.macro, reference, references))
        references.found.push({ ...reference, via: `${reference.via} of ${call.macro}`, at: call.at });
}

const ownUses = new WeakMap<Generable, Set<string>>();

/** Whether a Macro uses an entity whatever its parameters. */
function writtenIn(macroCode: string, reference: Reference, { scope }: References): boolean {
  const macro = scope.find('programs', macroCode);
  if (!macro) return false;
  let keys = ownUses.get(macro);
  if (!keys) {
    // Set first, so that Macros that call one another end.
    ownUses.set(macro, (keys = new Set()));
    const references = new References(scope.repository.scope(macro.library));
    codeUses(macro, references);
    for (const found of references.found) keys.add(keyOf(found));
  }
  return keys.has(keyOf(reference));
}

type HolderOf = (line: Owned<DesignLine>) => References;

/** The Data Structures of the -CD and -W lines. */
function describedSegments(expansion: Expansion, holderOf: HolderOf, names: Map<string, string>): void {
  for (const line of expansion.dataStructures) {
    const references = holderOf(line);
    const [file] = calledFiles([line], references.scope);
    references.named('dataStructures', line.dataStructure || line.code, '-CD', line.at);
    if (line.organization === 'Q' || line.organization === 'H')
      references.named('blocks', line.externalName, '-CD', line.at);
    for (const { name, segment } of file?.segments ?? []) {
      names.set(name, segment.code);
      references.named('segments', segment.code, '-CD', line.at);
    }
    for (const { code } of file?.reports ?? []) references.named('reports', code, '-CD', line.at);
    for (const code of file?.missing ?? [])
      references.named(file?.role === 'print' ? 'reports' : 'segments', code, '-CD', line.at);
  }
  for (const line of expansion.work) {
    const selection = workSelection(line);
    if (!selection) continue;
    const references = holderOf(line);
    const { selected, missing } = selectSegments(selection, references.scope);
    references.named('dataStructures', selection.dataStructure, '-W', line.at);
    for (const { name, segment } of selected) names.set(name, segment.code);
    for (const code of [...selected.map(({ segment }) => segment.code), ...missing])
      references.named('segments', code, '-W', line.at);
  }
}

/** Operators whose operands are words for people. */
const PROSE_OPERATORS = new Set(['N', '*']);

function lineUses(expansion: Expansion, holderOf: HolderOf, names: SegmentNames | undefined): void {
  for (const line of expansion.beginning)
    if (!line.text.startsWith('*')) holderOf(line).text(line.text, '-B', line.at, names);
  for (const line of expansion.work) {
    if (line.type === '*' || line.type === 'F') continue;
    const references = holderOf(line);
    if (['I', 'E', 'S'].includes(line.type)) references.named('elements', workElement(line), '-W', line.at);
    references.text(workText(line), '-W', line.at, names);
    references.calls(workText(line), '-W', line.at);
  }
  let operator = '';
  for (const line of expansion.procedure) {
    operator = line.operator || operator;
    const references = holderOf(line);
    const operands = PROSE_OPERATORS.has(operator) ? '' : line.operands;
    references.text(operands, '-P', line.at, names);
    references.text(line.condition, '-P', line.at, names);
    if (operator !== 'MES') references.calls(operands, '-P', line.at);
    // A title placed around an automatic function names its Data Element bare.
    if (line.type.startsWith('*')) references.ifDefined('elements', line.condition.trim(), '-P', line.at);
  }
}

const LINKS = { E: 'elements', D: 'dataStructures', S: 'segments' } as const;

function macroUses(entity: Generable, { calls }: Expansion, references: References): void {
  const own = new Set(entity.macroCalls);
  for (const { macro, values, lines, at } of calls) {
    if (!lines.some((line) => own.has(line))) continue;
    references.named('programs', macro, '-CP', at);
    for (const { link, text } of values.values())
      if (link in LINKS) references.named(LINKS[link as keyof typeof LINKS], text, 'Macro value', at);
    // A Macro that no input defines, or a protected one, has no lines to show what its values are for.
    if (!references.scope.find('programs', macro))
      for (const { text } of values.values()) references.text(text, 'Macro value', at);
  }
}

/** The options whose value names an entity. */
const NAMING_OPTIONS = [
  ['SERVBUFF', 'dataStructures'],
  ['WORKFILS', 'segments'],
  ['WORKFILB', 'blocks'],
  ['BASE', 'blocks'],
] as const;
const SERVER_OPTIONS = ['ERRSERV', 'MONSER', 'INITSERV', 'TERMSERV'] as const;

function componentUses(component: Component, references: References, names: Map<string, string>): void {
  const { scope } = references;
  const dialog = scope.dialogOf(component);
  if (dialog) references.named('components', dialog.code, 'Dialog', component.at);
  for (const call of [...(dialog?.segmentCalls ?? []), ...component.segmentCalls])
    if (call.repositorySegment || !names.has(call.segment))
      names.set(call.segment, call.repositorySegment || call.segment);

  for (const call of component.segmentCalls) {
    const { organization, externalName, at } = call;
    references.named('segments', names.get(call.segment) ?? '', '-CS', at);
    references.ifDefined('elements', call.key, '-CS', at);
    references.text(call.keySource, '-CS', at, names);
    if (organization === 'H') references.named('blocks', externalName, '-CS', at);
    if (organization === 'X' || organization === '2') references.server(externalName, 'Server call', at);
  }
  for (const { element, at } of component.fields) references.named('elements', element, 'Screen field', at);

  const wholeStructure = (code: string, via: string, at: Position): void => {
    references.named('dataStructures', code, via, at);
    for (const segment of scope.under('segments', code)) {
      names.set(segment.code, segment.code);
      references.named('segments', segment.code, via, at);
    }
  };
  const { complement } = component;
  if (complement?.commonArea.length === 2)
    wholeStructure(complement.commonArea, 'common area', complement.at);
  else if (complement) references.named('segments', complement.commonArea, 'common area', complement.at);

  if (component.code.length <= 2) return;
  const options = resolveOptions(component, scope);
  for (const [name, kind] of NAMING_OPTIONS) {
    const at = options.at(name);
    if (at && kind === 'dataStructures') wholeStructure(options.value(name), name, at);
    else if (at) references.ifDefined(kind, options.value(name), name, at);
  }
  for (const name of SERVER_OPTIONS) {
    const at = options.at(name);
    if (at) references.server(options.value(name).split('-')[0] ?? '', name, at);
  }
  if (targetOfType(component.type) !== 'monitor') return;
  for (const { monitor, code, at } of scope.repository.design.folders)
    if (monitor === component.code) references.named('folders', code, 'monitor', at);
}
