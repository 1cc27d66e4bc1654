import {
  emptyDesign,
  ENTITY_KINDS,
  finding,
  type Design,
  type EntityKind,
  type Finding,
} from '../../design/model/index.js';
import { EntityShape } from './entities.js';
import { keyOf, lineKinds, linesOf, scalarFields, type Kind, type Row } from './kinds.js';
import type { Action } from './layout.js';

/** A definition, with the list of the design that holds it. */
export interface Owner {
  kind: EntityKind;
  entity: Row;
  /** The kinds of its records so far, as the grammar has read them. */
  shape: EntityShape;
}

export function ownerOf(definition: Kind, entity: Row): Owner {
  return {
    kind: definition.entities as EntityKind,
    entity,
    shape: EntityShape.of(definition.name) as EntityShape,
  };
}

/** What a record asks for. With `explicit`, its action was typed, so that replacing a line is no surprise. */
export interface Change {
  kind: Kind;
  row: Row;
  action: Action;
  explicit: boolean;
}

/** Builds a design record by record: creates, replaces and deletes by key. */
export class DesignBuilder {
  readonly design: Design = emptyDesign();
  readonly findings: Finding[] = [];
  private readonly entities = new Map<string, Map<string, Row>>();
  /** Lines by key. Only the entity in hand and those that were come back to have an index. */
  private readonly indexes = new Map<Row, Map<Kind, Map<string, Row>>>();
  private newest: Row | undefined;
  private readonly deleted = new Set<Row>();

  /** The definitions of one code, by library. */
  definitions(kind: EntityKind, code: string): Map<string, Row> | undefined {
    return this.entities.get(`${kind} ${code}`);
  }

  /** Returns the definition that the following lines belong to; undefined after a deletion. */
  define(change: Change): Owner | undefined {
    const { kind, row, action } = change;
    const list = kind.entities as EntityKind;
    let libraries = this.definitions(list, row.code as string);
    if (!libraries) this.entities.set(`${list} ${row.code as string}`, (libraries = new Map()));
    // A Library has one definition, and a change made outside any library can mean only the one entity of its code.
    const anywhere = list === 'libraries' || (row.library === '' && change.explicit && libraries.size === 1);
    const [only] = libraries.values();
    const existing = action === 'append' ? undefined : anywhere ? only : libraries.get(row.library as string);
    if (action === 'delete') {
      if (existing) libraries.delete(existing.library as string);
      this.remove(existing, change, row.code as string);
      return undefined;
    }
    if (existing) {
      this.replace(existing, change, row.code as string);
      return ownerOf(kind, existing);
    }
    if (this.newest) this.indexes.delete(this.newest);
    this.newest = row;
    libraries.set(row.library as string, row);
    (this.design[list] as unknown as Row[]).push(row);
    return ownerOf(kind, row);
  }

  /** False, and nothing changes, when the grammar gives this entity no such line. */
  describe(owner: Owner, change: Change): boolean {
    const { kind, row, action } = change;
    const { entity } = owner;
    const shape = owner.shape.with(kind.name);
    if (!shape) return false;
    owner.shape = shape;
    const index = this.indexOf(entity, kind);
    const key = keyOf(kind, row);
    // Lines without a number have no key to tell them apart.
    const unnumbered = row.number === '' && kind.name !== 'macroCall' && !change.explicit;
    const existing = (action === 'append' && !kind.single) || unnumbered ? undefined : index.get(key);
    if (action === 'delete') {
      index.delete(key);
      if (kind.single) Reflect.deleteProperty(entity, kind.property as string);
      this.remove(existing, change, entity.code as string);
    } else if (existing) this.replace(existing, change, entity.code as string);
    else {
      index.set(key, row);
      if (kind.single) entity[kind.property as string] = row;
      else (entity[kind.property as string] as Row[]).push(row);
    }
    return true;
  }

  finish(): Design {
    if (this.deleted.size === 0) return this.design;
    const kept = (rows: unknown): Row[] => (rows as Row[]).filter((row) => !this.deleted.has(row));
    for (const list of ENTITY_KINDS) {
      const entities = kept(this.design[list]);
      Object.assign(this.design, { [list]: entities });
      for (const { property, single } of lineKinds(list))
        if (!single)
          for (const entity of entities) entity[property as string] = kept(entity[property as string]);
    }
    return this.design;
  }

  private indexOf(entity: Row, kind: Kind): Map<string, Row> {
    let kinds = this.indexes.get(entity);
    if (!kinds) this.indexes.set(entity, (kinds = new Map()));
    let index = kinds.get(kind);
    if (!index) {
      const rows = linesOf(entity, kind).filter((row) => !this.deleted.has(row));
      kinds.set(kind, (index = new Map(rows.map((row) => [keyOf(kind, row), row]))));
    }
    return index;
  }

  private remove(existing: Row | undefined, { kind, row }: Change, entity: string): void {
    if (existing) this.deleted.add(existing);
    else
      this.findings.push(
        finding(
          'nothing-to-delete',
          'info',
          entity,
          subjectOf(kind, row),
          row.at,
          `This record deletes a ${kind.title} that the input does not have.`,
        ),
      );
  }

  private replace(existing: Row, { kind, row, explicit }: Change, entity: string): void {
    const changed = scalarFields(kind).filter(([name]) => existing[name] !== row[name]);
    if (changed.length === 0) return;
    if (!explicit) {
      const { file, line } = existing.at;
      const sameFile = file === row.at.file;
      const message =
        `This ${kind.title} has the key of the one at ${sameFile ? 'line ' : `${file}:`}${line}, and replaces it. ` +
        'Give it another key, or the action M if that is meant.' +
        (['reportLabel', 'reportField'].includes(kind.name) ? " IBM's migration check reports this." : '');
      this.findings.push(
        finding(
          'duplicate-record',
          sameFile ? 'warning' : 'info',
          entity,
          subjectOf(kind, row),
          row.at,
          message,
        ),
      );
    }
    for (const [name] of changed) existing[name] = row[name];
    existing.at = row.at;
  }
}

function subjectOf(kind: Kind, row: Row): string {
  return kind.key.map((field) => row[field]).join('');
}
