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

const FIXED_FIELDS = ['code', 'name', 'type', 'internalFormat', 'usage', 'parent'] as const;

/** An entity of the merged design. `content` is what it said when it was first met, for the kinds that take in lines of others. */
interface Known {
  entity: Entity;
  content: string | undefined;
}

type Recovered = Pick<Recovery, 'design' | 'entity'>;

/** Programs show different sides of one Data Element. Two views agree when no format that both give differs. */
function absorbs(known: DataElement, other: DataElement): boolean {
  const agree = (a = '', b = ''): boolean => !a || !b || a === b;
  const output = (element: DataElement): string =>
    element.output ? `${element.output.format} ${element.output.blankWhenZero}` : '';
  const values = (element: DataElement): string =>
    element.values.length > 0 ? contentOf(element.values) : '';
  if (
    FIXED_FIELDS.some((field) => known[field] !== other[field]) ||
    (known.general.length + other.general.length > 0 &&
      contentOf(known.general) !== contentOf(other.general)) ||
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
function agrees(kind: EntityKind, { entity, content }: Known, found: Entity): boolean {
  if (kind === 'elements') return absorbs(entity as DataElement, found as DataElement);
  if ((content ?? contentOf(entity)) === contentOf(found)) return true;
  if (kind === 'blocks') return absorbsTables(entity as DatabaseBlock, found as DatabaseBlock);
  const sameLines = (): boolean =>
    contentOf({ ...entity, general: [] }) === contentOf({ ...found, general: [] });
  return kind === 'segments' && sameLines() && absorbsMethods(entity as Segment, found as Segment);
}

class Merger {
  readonly design = emptyDesign();
  private readonly known = new Map<string, Known>();
  private lastLibrary = 'Z';

  constructor(private readonly libraries: ReadonlySet<string>) {}

  add({ design, entity }: Recovered): void {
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
    const hasCode = kind === 'programs' || kind === 'components';
    // Unlike a spread, this leaves packed -P lines packed.
    const copy = hasCode
      ? Object.assign(Object.defineProperties({} as Entity, Object.getOwnPropertyDescriptors(entity)), {
          library,
        })
      : { ...entity, library };
    const content = hasCode || kind === 'elements' ? undefined : contentOf(entity);
    this.known.set(`${library} ${kind} ${entity.code}`, { entity: copy, content });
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
 * `libraries` are those of the programs. Give them when the recoveries can be gone through only once.
 */
export function mergeRecoveries(
  recoveries: Iterable<Recovered>,
  libraries: readonly string[] = Array.from(recoveries, ({ entity }) => entity.library),
): Design {
  const merger = new Merger(new Set(libraries));
  for (const recovery of recoveries) merger.add(recovery);
  return merger.design;
}
