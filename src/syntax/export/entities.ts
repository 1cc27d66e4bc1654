import grammar from '../../grammars/export/entities.js';
import { createShapeParser } from '../parser/shapes.js';

const parse = createShapeParser<true>(grammar);

/**
 * The kinds of record that one entity has had so far: its definition, then each kind of line once. Millions of records
 * make only a few hundred shapes, and the grammar reads each of them once.
 */
export class EntityShape {
  private static readonly definitions = new Map<string, EntityShape | undefined>();
  private readonly longer = new Map<string, EntityShape | null>();

  private constructor(private readonly kinds: readonly string[]) {}

  /** The shape of an entity that has no line yet. Undefined when the grammar starts no entity with this kind. */
  static of(definition: string): EntityShape | undefined {
    const { definitions } = EntityShape;
    if (!definitions.has(definition))
      definitions.set(definition, parse([definition]).ok ? new EntityShape([definition]) : undefined);
    return definitions.get(definition);
  }

  /** The shape after one more line. Undefined when the grammar gives this entity no such line. */
  with(line: string): EntityShape | undefined {
    let shape = this.longer.get(line);
    if (shape === undefined) {
      const kinds = [...this.kinds, line];
      if (!parse(kinds).ok) shape = null;
      else shape = this.kinds.includes(line) ? this : new EntityShape(kinds);
      this.longer.set(line, shape);
    }
    return shape ?? undefined;
  }
}
