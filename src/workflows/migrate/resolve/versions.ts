import {
  create,
  groupBy,
  type Design,
  type Entity,
  type Generable,
  type Repository,
  type Settings,
} from '../../../design/model/index.js';
import { generateSource } from '../../audit/generation.js';
import { nextCode } from '../../../recover/numbers.js';
import { changed, withEntities } from '../copies.js';
import { Overlay, useOf } from '../overlay.js';
import { contentOf } from '../own-lines.js';
import type { Change, Version } from '../types.js';

const KIND_NAMES: Partial<Record<Version['kind'], string>> = {
  segments: 'Segment',
  reports: 'Report',
  blocks: 'Block',
};

const nameOf = ({ kind, entity }: Version): string => `${KIND_NAMES[kind]} ${entity.code}`;
const useOfVersion = ({ kind, entity }: Version): string => useOf(kind, entity.code);
const codesOf = (programs: readonly Generable[]): string =>
  programs
    .slice(0, 8)
    .map(({ code }) => code)
    .join(', ') + (programs.length > 8 ? ` and ${programs.length - 8} more` : '');

/** The programs that look each of these up when they are generated. */
function usersOf(
  uses: ReadonlySet<string>,
  repository: Repository,
  settings: Settings,
): Map<string, Generable[]> {
  const users = new Map([...uses].map((use): [string, Generable[]] => [use, []]));
  for (const entity of repository.generables()) {
    const overlay = new Overlay(repository);
    generateSource(entity, overlay, { settings });
    for (const use of overlay.uses) users.get(use)?.push(entity);
  }
  return users;
}

function* freeLibraries(design: Design): Generator<string, never> {
  const taken = new Set([
    ...design.libraries.map(({ code }) => code),
    ...Object.values(design).flatMap((list: Entity[]) => list.map(({ library }) => library)),
  ]);
  for (const first of 'PQSTUVW')
    for (let rest = nextCode(''); rest; rest = nextCode(rest))
      if (!taken.has(first + rest)) yield first + rest;
  throw new RangeError('No library code is left for the programs that have their own Segments.');
}

class Placer {
  readonly changes: Change[] = [];
  private readonly replaced = new Map<Entity, Entity>();
  private readonly added: Version[] = [];
  private readonly moved = new Map<Generable, Generable>();
  private readonly freeCodes: Generator<string, never>;

  constructor(
    private readonly repository: Repository,
    private readonly needs: ReadonlyMap<Generable, readonly Version[]>,
    settings: Settings,
  ) {
    this.freeCodes = freeLibraries(repository.design);
    const all = [...needs].flatMap(([program, versions]) =>
      [...new Map(versions.map((version) => [useOfVersion(version), version])).values()].map((version) => ({
        program,
        version,
      })),
    );
    const familyOf = ({ kind, entity }: Version): string => useOf(kind, entity.code.slice(0, 2));
    const users = usersOf(
      new Set(all.flatMap(({ version }) => [useOfVersion(version), familyOf(version)])),
      repository,
      settings,
    );

    const disputed = [
      ...groupBy(
        all,
        ({ program, version }) => this.originalOf(program, version) ?? useOfVersion(version),
      ).values(),
    ].flatMap((wanted) => {
      const [{ program, version }] = wanted;
      const original = this.originalOf(program, version);
      // A program that calls a Data Structure whole would get a new Segment too.
      const readers = [
        ...(users.get(useOfVersion(version)) ?? []),
        ...(original ? [] : (users.get(familyOf(version)) ?? [])),
      ];
      const asking = new Set(wanted.map((each) => each.program));
      const agreed =
        version.kind === 'dataStructures' ||
        (new Set(wanted.map((each) => contentOf(each.version.entity, 'library'))).size === 1 &&
          readers.every((reader) => asking.has(reader) || this.originalOf(reader, version) !== original));
      if (!agreed) return wanted;
      if (original) this.replaced.set(original, version.entity);
      else this.added.push(version);
      if (version.kind !== 'dataStructures')
        this.note(
          version.entity,
          `${nameOf(version)} is ${original ? 'changed for all its users' : 'added for'}${original ? ':' : ''} ${codesOf([...asking])}.`,
        );
      return [];
    });

    const apart = [...groupBy(disputed, ({ program }) => program)].map(([program, own]) => ({
      program,
      versions: own.map(({ version }) => version),
    }));
    for (const group of groupBy(apart, ({ program, versions }) =>
      contentOf([program.library, versions]),
    ).values())
      this.subLibrary(
        group.map(({ program }) => program),
        group[0].versions,
      );
  }

  design(): Design {
    const design = withEntities(this.repository.design, (entity) => this.moved.get(entity));
    for (const kind of ['libraries', 'dataStructures', 'segments', 'reports', 'blocks'] as const) {
      const added = this.added.flatMap((version) => (version.kind === kind ? version.entity : []));
      Object.assign(design, {
        [kind]: [...design[kind].map((entity) => this.replaced.get(entity) ?? entity), ...added],
      });
    }
    return design;
  }

  private originalOf(program: Generable, { kind, entity }: Version): Entity | undefined {
    return this.repository.scope(program.library).find(kind, entity.code);
  }

  /** Programs that agree with each other share one. */
  private subLibrary(programs: readonly Generable[], versions: readonly Version[]): void {
    const { library: parent, at, code: first } = programs[0] as Generable;
    const code = this.freeCodes.next().value;
    const scope = this.repository.scope(parent);
    const isKnown =
      this.repository.all('libraries', parent).length > 0 ||
      this.added.some(({ kind, entity }) => kind === 'libraries' && entity.code === parent);
    if (parent && !isKnown)
      this.added.push({ kind: 'libraries', entity: create.library(at, { code: parent, library: parent }) });
    const library = create.library(at, { code, library: code, parent, name: `AS ${first} IS IN PRODUCTION` });
    // A library that holds one Segment of a Data Structure hides those of the libraries that are not its ancestors.
    const own = new Map<string, Version>();
    for (const { kind, entity } of versions)
      for (const sibling of kind === 'segments' || kind === 'reports'
        ? scope.under(kind, entity.code.slice(0, 2))
        : [])
        if (!sibling.library || !scope.lineage.includes(sibling.library))
          own.set(useOf(kind, sibling.code), {
            kind,
            entity: this.replaced.get(sibling) ?? sibling,
          } as Version);
    for (const version of versions) own.set(useOfVersion(version), version);
    this.added.push({ kind: 'libraries', entity: library });
    for (const { kind, entity } of own.values())
      this.added.push({ kind, entity: { ...entity, library: code } } as Version);
    for (const program of programs) this.moved.set(program, changed(program, { library: code }));
    for (const version of versions)
      this.note(
        version.entity,
        `The users of ${nameOf(version)} do not all have it the same in production, or have no COBOL here. Sub-library ${code} holds ${codesOf(programs)} with that version.`,
      );
  }

  private note({ code, at }: Entity, message: string): void {
    this.changes.push({ kind: 'shared-entity', entity: code, subject: code, ...at, message });
  }
}

/**
 * Puts into the design the Segments, Reports and Blocks that programs need otherwise. One on which all its users agree
 * is changed where it stands. Otherwise the programs that need it go with it into a sub-library.
 */
export function placeVersions(
  repository: Repository,
  needs: ReadonlyMap<Generable, readonly Version[]>,
  settings: Settings,
): { design: Design; changes: Change[] } {
  if (needs.size === 0) return { design: repository.design, changes: [] };
  const placer = new Placer(repository, needs, settings);
  return { design: placer.design(), changes: placer.changes };
}
