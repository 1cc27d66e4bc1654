import {
  type Entity,
  type EntityKind,
  externalNameOf,
  type Generable,
  groupBy,
  type Position,
  type Repository,
  type Scope,
} from '../../design/model/index.js';

/** What becomes of a user when the entity that it uses changes. */
export type Effect =
  /** Its description or its code changes too. */
  | 'includes'
  /** It names that Segment or one of its fields, so the other fields are nothing to it. */
  | 'names'
  /** It holds the name and the calling convention of that Server, but none of its code. */
  | 'binds'
  /** It calls that program from its own code. */
  | 'calls'
  /** Nothing: a Block lists its Segments, but the users of the Block need not use them all. */
  | 'lists';

export interface Reference {
  kind: EntityKind;
  code: string;
  /** Undefined when no input defines it. */
  target: Entity | undefined;
  via: string;
  at: Position;
  effect: Effect;
}

export const keyOf = ({ kind, code, effect }: Reference): string => `${kind} ${code} ${effect}`;

/** By its code in a program, the repository code of each Segment that the program describes. */
export type SegmentNames = ReadonlyMap<string, string>;

/** Literals, then words. The words of operands, conditions and SQL clauses are all that is needed here. */
const PIECE = /'([^']*)'?|"([^"]*)"?|[\p{L}\p{N}$#@£-]+/gu;

const externalNames = new WeakMap<Repository, Map<string, Generable[]>>();

function programsNamed(name: string, repository: Repository): Generable[] {
  let index = externalNames.get(repository);
  if (!index) externalNames.set(repository, (index = groupBy(repository.generables(), externalNameOf)));
  return index.get(name) ?? [];
}

/** Gathers what the records of one entity refer to. */
export class References {
  readonly found: Reference[] = [];

  constructor(readonly scope: Scope) {}

  /** A field that names an entity, whether or not the inputs define it. */
  named(kind: EntityKind, code: string, via: string, at: Position, effect: Effect = 'includes'): void {
    if (code) this.found.push({ kind, code, target: this.scope.find(kind, code), via, at, effect });
  }

  /** A field that names a Server, by its code or by its external name. */
  server(name: string, via: string, at: Position): void {
    const server = this.scope.find('components', name) ?? programsNamed(name, this.scope.repository)[0];
    this.named('components', server?.code ?? name, via, at, 'binds');
  }

  /** A word that counts only when it is the code of such an entity. */
  ifDefined(kind: EntityKind, code: string, via: string, at: Position, effect?: Effect): void {
    if (this.scope.find(kind, code)) this.named(kind, code, via, at, effect);
  }

  /**
   * The Segments and Data Elements in free text: `OR10`, `1-OR10-AMOUNT`, `SQL-AMOUNT`, `:-AMOUNT`.
   * Without `names`, as in a Macro, a Segment goes by its repository code.
   */
  text(text: string, via: string, at: Position, names?: SegmentNames): void {
    for (const [piece, single, double] of text.matchAll(PIECE)) {
      if (single !== undefined || double !== undefined) continue;
      const parts = piece.toUpperCase().split('-');
      const [holder = '', element = ''] = parts[0]?.length === 1 ? parts.slice(1) : parts;
      this.ifDefined('segments', names ? (names.get(holder) ?? '') : holder, via, at, 'names');
      this.ifDefined('elements', element, via, at);
    }
  }

  /** The programs whose external name stands in a literal, as in a CALL or in the VALUE that one uses. */
  calls(text: string, via: string, at: Position): void {
    for (const [, single, double] of text.matchAll(PIECE))
      for (const target of programsNamed((single ?? double ?? '').trim(), this.scope.repository)) {
        const kind = 'kind' in target ? 'programs' : 'components';
        this.found.push({ kind, code: target.code, target, via, at, effect: 'calls' });
      }
  }
}
