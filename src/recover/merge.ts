import {
  ENTITY_KINDS,
  create,
  emptyDesign,
  type DataElement,
  type DatabaseBlock,
  type Design,
  type Entity,
  type EntityKind,
  type Segment,
} from '../design/model/index.js';
import { nextCode } from './numbers.js';
import { absorbsMethods, absorbsTables } from './sql/merge.js';
import type { Recovery } from './types.js';

/** An entity's content, without its place. */
function contentOf(entity: object): string {
  return JSON.stringify(entity, (key, value: unknown) =>
    key === 'at' || key === 'library' ? undefined : value,
  );
}

/** Programs show different sides of one Data Element. Two views agree when no format that both give differs. */
function absorbs(known: DataElement, other: DataElement): boolean {
  const agree = (a = '', b = ''): boolean => !a || !b || a === b;
  const output = (element: DataElement): string =>
    element.output ? `${element.output.format} ${element.output.blankWhenZero}` : '';
  const rest = (element: DataElement): string =>
    contentOf({ ...element, inputFormat: '', output: undefined, values: [] });
  const values = (element: DataElement): string =>
    element.values.length > 0 ? contentOf(element.values) : '';
  if (
    rest(known) !== rest(other) ||
    !agree(values(known), values(other)) ||
    !agree(known.inputFormat, other.inputFormat) ||
    !agree(output(known), output(other))
  )
    return false;
  if (known.values.length === 0) known.values = other.values;
  known.inputFormat ||= other.inputFormat;
  if (other.output) known.output ??= other.output;
  return true;
}

/** Whether an entity that is known stands for another of its code, once it has taken what only the other shows. */
function agrees(
  kind: EntityKind,
  { entity, content }: { entity: Entity; content: string },
  found: Entity,
): boolean {
  if (kind === 'elements') return absorbs(entity as DataElement, found as DataElement);
  if (content === contentOf(found)) return true;
  if (kind === 'blocks') return absorbsTables(entity as DatabaseBlock, found as DatabaseBlock);
  const sameLines = (): boolean =>
    contentOf({ ...entity, general: [] }) === contentOf({ ...found, general: [] });
  return kind === 'segments' && sameLines() && absorbsMethods(entity as Segment, found as Segment);
}

class Merger {
  readonly design = emptyDesign();
  private readonly known = new Map<string, { entity: Entity; content: string }>();
  private readonly libraries: Set<string>;
  private lastLibrary = 'Z';

  constructor(recoveries: readonly Recovery[]) {
    this.libraries = new Set(recoveries.map(({ entity }) => entity.library));
  }

  add({ design, entity }: Recovery): void {
    const { library } = entity;
    const own: [EntityKind, Entity][] = [];
    const shared: [EntityKind, Entity][] = [];
    for (const kind of ENTITY_KINDS) {
      for (const found of design[kind]) {
        const known = this.known.get(`${library} ${kind} ${found.code}`);
        const same = known && agrees(kind, known, found);
        if (!same) (known || found === entity ? own : shared).push([kind, found]);
      }
    }
    const alone =
      own.length === 1 &&
      !this.known.has(
        `${library} ${design.programs.includes(entity as never) ? 'programs' : 'components'} ${entity.code}`,
      );
    const home = alone ? library : this.subLibrary(entity);
    for (const [kind, found] of shared) this.keep(kind, found, library);
    for (const [kind, found] of own) this.keep(kind, found, home);
  }

  private keep(kind: EntityKind, entity: Entity, library: string): void {
    const copy = { ...entity, library };
    this.known.set(`${library} ${kind} ${entity.code}`, { entity: copy, content: contentOf(entity) });
    (this.design[kind] as Entity[]).push(copy);
  }

  private subLibrary({ library, code, at }: Entity): string {
    const first = this.lastLibrary.charAt(0);
    const rest = nextCode(this.lastLibrary.slice(1), (candidate) => !this.libraries.has(first + candidate));
    this.lastLibrary = rest ? first + rest : `${String.fromCharCode(first.charCodeAt(0) - 1)}AA`;
    if (library && !this.known.has(`${library} libraries ${library}`))
      this.keep('libraries', create.library(at, { code: library }), library);
    this.keep(
      'libraries',
      create.library(at, { code: this.lastLibrary, name: `AS ${code} WAS GENERATED`, parent: library }),
      this.lastLibrary,
    );
    return this.lastLibrary;
  }
}

/**
 * One design for several programs. Entities that they agree on stand once. A program that was generated from another
 * state of a Segment, Data Element or Macro gets a sub-library, which holds it and its own versions.
 */
export function mergeRecoveries(recoveries: readonly Recovery[]): Design {
  const merger = new Merger(recoveries);
  for (const recovery of recoveries) merger.add(recovery);
  return merger.design;
}
