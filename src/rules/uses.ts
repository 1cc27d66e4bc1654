import {
  isProgram,
  type Component,
  type DataStructureCall,
  type Entity,
  type EntityKind,
  type Position,
  type Repository,
  type Scope,
  type Segment,
} from '../design/model/index.js';
import { calledSegment } from '../design/data/layout.js';
import { isProtectedMacro } from '../design/macros/macro-calls.js';
import { expandMacros, type Expansion } from '../design/macros/macros.js';
import { isOptionLine } from '../design/options/options-entries.js';
import type { OptionName } from '../design/options/options.js';
import { selectSegments, workElement, workSelection, type Selection } from '../design/data/selection.js';
import { ERROR_SEGMENT, blockCodeOf, isFirstLine } from '../design/components/segment-calls.js';
import { calledInterface, findServer } from '../design/components/server-interface.js';
import { allAccesses } from './accesses.js';
import { componentOptions, holders, type ComponentOptions } from './option-holders.js';

/** One place where a design names an entity. */
export interface Use {
  kind: EntityKind;
  code: string;
  /** The code of the entity that holds the line. */
  owner: string;
  scope: Scope;
  at: Position;
  /** Set when generation does not need the entity itself. */
  optional?: boolean;
}

/** The -CE names that need no definition. */
const RESERVED_ELEMENTS: readonly string[] = ['FILLER', 'ENPR', 'GRPR', 'ERUT', 'SUITE'];

/** The Screen fields that the generator defines. */
const SCREEN_ELEMENTS = ['', 'PFKEY', 'ERMSG'];

const LINKS: Readonly<Record<string, EntityKind>> = { E: 'elements', D: 'dataStructures', S: 'segments' };

type Add = (
  kind: EntityKind,
  code: string,
  line: { at: Position; owner?: string },
  optional?: boolean,
) => void;

function isPrintFile(line: DataStructureCall): boolean {
  return line.usage === 'I' || line.usage === 'J';
}

/** A Data Structure is known by its own record, or by any Segment or Report of it. */
function addDataStructure(code: string, line: { at: Position }, scope: Scope, add: Add): boolean {
  const { repository } = scope;
  if (repository.codesUnder('segments', code).length + repository.codesUnder('reports', code).length > 0)
    return true;
  add('dataStructures', code, line);
  return scope.find('dataStructures', code) !== undefined;
}

function addSelection(selection: Selection, line: { at: Position }, scope: Scope, add: Add): void {
  if (!addDataStructure(selection.dataStructure || selection.code, line, scope, add)) return;
  const { selected, missing } = selectSegments(selection, scope);
  for (const code of [...selected.map(({ segment }) => segment.code), ...missing])
    add('segments', code, line);
}

function addSegment(segment: Segment, scope: Scope, add: Add): void {
  for (const line of segment.lines) {
    if (line.format || line.groupSize > 0 || !line.element || RESERVED_ELEMENTS.includes(line.element))
      continue;
    const looksLikeSegment = /^..\d\d$/.test(line.element) && !scope.find('elements', line.element);
    add(looksLikeSegment || calledSegment(line, scope) ? 'segments' : 'elements', line.element, line);
  }
}

function addFile(line: DataStructureCall, scope: Scope, add: Add): void {
  const dataStructure = line.dataStructure || line.code;
  const { repository } = scope;
  const holdsOnlyReports =
    repository.codesUnder('segments', dataStructure).length === 0 &&
    repository.codesUnder('reports', dataStructure).length > 0;
  if (!isPrintFile(line) && !holdsOnlyReports) addSelection(line, line, scope, add);
  else if (addDataStructure(dataStructure, line, scope, add)) {
    for (const report of line.segments.replace(/[\s*]/g, '')) add('reports', dataStructure + report, line);
  }
  if (['Q', 'H'].includes(line.organization) && line.externalName) add('blocks', line.externalName, line);
}

function addLines(lines: Expansion, scope: Scope, add: Add): void {
  for (const call of lines.calls) {
    const line = { at: call.at };
    if (!isProtectedMacro(call.macro)) add('programs', call.macro, line);
    for (const { link, text } of call.values.values()) {
      const kind = LINKS[link];
      if (kind === 'dataStructures') addDataStructure(text, line, scope, add);
      else if (kind) add(kind, text, line);
    }
  }
  for (const line of lines.dataStructures) addFile(line, scope, add);
  for (const line of lines.work) {
    const selection = workSelection(line);
    if (selection) addSelection(selection, line, scope, add);
    else if (['I', 'E', 'S'].includes(line.type)) add('elements', workElement(line), line);
  }
}

function addComponent(component: Component, scope: Scope, add: Add): void {
  const { complement, fields } = component;
  if (complement?.commonArea) addDataStructure(complement.commonArea, complement, scope, add);
  for (const field of fields) {
    if (field.nature !== 'L' && !SCREEN_ELEMENTS.includes(field.element))
      add('elements', field.element, field);
  }
}

/** A program recovered alone describes the Servers that it calls in notes, and then needs neither them nor their Views. */
function isNoted(name: string, caller: Entity | undefined, scope: Scope): boolean {
  return (
    caller !== undefined && !findServer(name, scope) && calledInterface(name, caller, scope) !== undefined
  );
}

function addServer(name: string, line: { at: Position }, scope: Scope, add: Add, optional = false): void {
  if (name) add('components', findServer(name, scope)?.code ?? name, line, optional);
}

function addOptions({ component, scope, options }: ComponentOptions, add: Add): void {
  const each = (
    name: OptionName,
    act: (value: string, line: { at: Position; owner: string }) => unknown,
  ): void => {
    const option = options.get(name);
    if (option) act(option.value, { at: { file: option.file, line: option.line }, owner: option.entity });
  };
  each('WORKFILS', (value, line) => add('segments', value, line, true));
  each('WORKFILB', (value, line) => options.value('WORKFILO') === 'H' && add('blocks', value, line, true));
  each('BASE', (value, line) => value !== 'THREAD' && add('blocks', value, line, true));
  each('SERVBUFF', (buffer, bufferLine) => {
    if (!addDataStructure(buffer, bufferLine, scope, add)) return;
    const ends = options.pairs('SEGMBUFF').filter((end) => end !== '00');
    each('SEGMBUFF', (_, line) => ends.forEach((end) => add('segments', buffer + end, line)));
  });
  for (const name of ['ERRSERV', 'MONSER', 'INITSERV', 'TERMSERV', 'LOCATION'] as const) {
    each(
      name,
      (value, line) =>
        isNoted(value, component, scope) || addServer(value.split('-')[0] ?? '', line, scope, add, true),
    );
  }
}

/** Calls `visit` for every place where the design names an entity, with Macro parameters resolved. */
export function visitUses(repository: Repository, visit: (use: Use) => void): void {
  const { design } = repository;
  const within = <T>(
    items: readonly T[],
    entityOf: (item: T) => Entity,
    act: (item: T, scope: Scope, add: Add) => void,
  ): void => {
    for (const item of items) {
      const entity = entityOf(item);
      const scope = repository.scope(entity.library);
      act(item, scope, (kind, code, { at, owner = entity.code }, optional = false) => {
        // A parameter that has no value is reported as such.
        if (code !== '' && !/\$[0-9A-J]/.test(code)) visit({ kind, code, owner, scope, at, optional });
      });
    }
  };
  const each = <T extends Entity>(
    entities: readonly T[],
    act: (entity: T, scope: Scope, add: Add) => void,
  ): void => within(entities, (entity) => entity, act);

  each(design.elements, (element, _, add) => add('elements', element.parent, element));
  each(design.segments, addSegment);
  each(design.blocks, (block, _, add) =>
    block.lines.forEach((line) => add('segments', line.segment, line, true)),
  );
  each(design.reports, (report, _, add) => {
    for (const field of report.fields) if (!field.format) add('elements', field.element, field);
  });
  each(design.components, addComponent);
  each(repository.generables(), (entity, scope, add) => {
    const inherited = new Set(
      isProgram(entity) ? [] : scope.dialogOf(entity)?.macroCalls.map(({ at }) => at),
    );
    // -B and -P lines name no entity, and are most of a program.
    const lines = expandMacros(entity, scope, ['dataStructures', 'work']);
    addLines(lines, scope, (kind, code, line) =>
      add(kind, code, inherited.has(line.at) ? { ...line, owner: entity.code.slice(0, 2) } : line),
    );
  });
  each(design.folders, (folder, scope, add) => {
    addServer(folder.monitor, folder, scope, add);
    for (const call of folder.macroCalls)
      if (!isProtectedMacro(call.macro)) add('programs', call.macro, call);
    const monitor = findServer(folder.monitor, scope);
    for (const node of folder.nodes.filter(({ server }) => !isNoted(server, monitor, scope))) {
      add('segments', node.view, node);
      addServer(node.server, node, scope, add);
    }
  });
  within(
    allAccesses(repository),
    ({ component }) => component,
    ({ component, head, storage }, scope, add) => {
      if (!isFirstLine(head)) return;
      if (head.segment !== ERROR_SEGMENT || storage === 'sql')
        add('segments', head.repositorySegment || head.segment, head);
      if (storage === 'call' && !isNoted(head.externalName, component, scope))
        addServer(head.externalName, head, scope, add);
      if (storage && ['H', 'R', '7'].includes(head.organization)) add('blocks', blockCodeOf(head), head);
    },
  );
  within(
    componentOptions(repository),
    ({ component }) => component,
    (options, _, add) => addOptions(options, add),
  );
  within(
    holders(repository),
    ({ entity }) => entity,
    ({ entity }, _, add) => {
      for (const line of entity.general.filter(isOptionLine)) add('inputAids', line.inputAid, line);
    },
  );
}
