import type { Difference } from '../../../compare/index.js';
import type { Edit, Span } from './patches.js';

/** Finds differences by their lines, at a cost that does not grow with their number. */
export class DriftMap {
  private readonly byProductionLine = new Map<number, Difference>();
  private readonly byGeneratedLine = new Map<number, Difference>();
  /** Those that have no line in production, by the line that follows the place. */
  private readonly deletions = new Map<number, Difference>();

  constructor(differences: readonly Difference[]) {
    for (const difference of differences) {
      const { line, cobol, generatedLine, generated } = difference;
      for (const offset of cobol.keys()) this.byProductionLine.set(line + offset, difference);
      for (const offset of generated.keys()) this.byGeneratedLine.set(generatedLine + offset, difference);
      if (cobol.length === 0) this.deletions.set(line, difference);
    }
  }

  /** The differences on the very lines of an edit. They must be those of the design that the edit was found in. */
  at({ inProduction, inGenerated }: Edit): Difference[] {
    return [
      ...new Set([
        ...within(this.byProductionLine, inProduction),
        ...within(this.byGeneratedLine, inGenerated),
      ]),
    ];
  }

  /** The differences in a part of production. */
  in(span: Span): Difference[] {
    return [...new Set([...within(this.byProductionLine, span), ...within(this.deletions, span)])];
  }
}

function* within(differences: ReadonlyMap<number, Difference>, { first, last }: Span): Generator<Difference> {
  for (let line = first; line <= last; line++) {
    const difference = differences.get(line);
    if (difference) yield difference;
  }
}
