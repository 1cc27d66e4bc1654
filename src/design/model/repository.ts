import type { Context, Entity, Library } from './common.js';
import type { Component } from './component.js';
import type { Design, EntityKind, EntityOf, Generable } from './design.js';
import { groupBy } from './order.js';

/** Look-ups over a design, which must not change afterwards. */
export class Repository {
  private readonly indexes = new Map<EntityKind, Map<string, Entity[]>>();
  private readonly scopes = new Map<string, Scope>();

  constructor(readonly design: Design) {}

  /** Every entity of that kind and code, whatever its library. */
  all<K extends EntityKind>(kind: K, code: string): readonly EntityOf<K>[] {
    let index = this.indexes.get(kind);
    if (!index) {
      index = groupBy<Entity, string>(this.design[kind], (entity) => entity.code);
      this.indexes.set(kind, index);
    }
    return (index.get(code) ?? []) as EntityOf<K>[];
  }

  private families: Map<string, string[]> | undefined;

  /** The codes of the Segments or Reports of a Data Structure, in any library. */
  codesUnder(kind: 'segments' | 'reports', dataStructure: string): readonly string[] {
    this.families ??= groupBy(
      new Set([
        ...this.design.segments.map(({ code }) => `s${code}`),
        ...this.design.reports.map(({ code }) => `r${code}`),
      ]),
      (code) => code.slice(0, 3),
    );
    return (this.families.get(kind.charAt(0) + dataStructure) ?? []).map((code) => code.slice(1));
  }

  /** The design as seen from one library. */
  scope(library: string): Scope {
    let scope = this.scopes.get(library);
    if (!scope) this.scopes.set(library, (scope = new Scope(this, library)));
    return scope;
  }

  /** The Programs, Screens and Servers that yield COBOL: no Macro, no Dialog, nothing of variant N. */
  generables(): Generable[] {
    return [
      ...this.design.programs.filter((program) => program.kind !== 'M' && !program.variant.startsWith('N')),
      ...this.design.components.filter(
        (component) =>
          component.code.length > 2 && !this.scope(component.library).variantOf(component).startsWith('N'),
      ),
    ];
  }
}

/** The most Libraries in one line of parents. */
export const MAX_LIBRARY_DEPTH = 100;

/** A library sees its own entities first, then those of its ancestors, then those of any other library. */
export class Scope {
  /** The library's code, then those of its ancestors. A cycle is cut where it closes. */
  readonly lineage: string[] = [];

  constructor(
    readonly repository: Repository,
    readonly library: string,
  ) {
    let code: string | undefined = library;
    while (code !== undefined && !this.lineage.includes(code) && this.lineage.length < MAX_LIBRARY_DEPTH) {
      this.lineage.push(code);
      code = repository.all('libraries', code)[0]?.parent || undefined;
    }
  }

  find<K extends EntityKind>(kind: K, code: string): EntityOf<K> | undefined {
    const candidates = this.repository.all(kind, code);
    if (candidates.length < 2) return candidates[0];
    for (const library of this.lineage) {
      const own = candidates.find((entity) => entity.library === library);
      if (own) return own;
    }
    return candidates[0];
  }

  /** The Segments or Reports of a Data Structure. Those of unrelated libraries count only when the lineage has none. */
  under<K extends 'segments' | 'reports'>(kind: K, dataStructure: string): EntityOf<K>[] {
    const found = this.repository
      .codesUnder(kind, dataStructure)
      .flatMap((code) => this.find(kind, code) ?? []) as EntityOf<K>[];
    const related = found.filter((entity) => this.lineage.includes(entity.library));
    return related.length > 0 ? related : found;
  }

  /** The Library records in force, the most distant ancestor first. */
  libraries(): Library[] {
    return this.lineage.flatMap((code) => this.repository.all('libraries', code)[0] ?? []).reverse();
  }

  context(): Context | undefined {
    return this.repository.design.contexts.find((context) => context.library === this.library);
  }

  dialogOf(component: Component): Component | undefined {
    return component.code.length > 2 ? this.find('components', component.code.slice(0, 2)) : undefined;
  }

  variantOf(component: Component): string {
    return component.variant || (this.dialogOf(component)?.variant ?? '');
  }
}
