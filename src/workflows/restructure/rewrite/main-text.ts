/**
 * The order of the paragraphs that are not performed routines. There is a part for each USE section, then the
 * program's own. Each part starts with its entry. The paragraph that must be last, the end of the section or of the
 * program, comes after the routines of its part, so nothing may fall into it.
 */
import type { Ordering } from './paragraphs.js';
import type { Node, Plan } from './plan.js';
import type { Procedure } from './steps.js';

export type Use = Procedure['uses'][number];

export class MainText {
  constructor(
    private readonly plan: Plan,
    private readonly uses: readonly Use[],
  ) {}

  /** The USE section that holds a paragraph of the original. */
  useOf(paragraph: number): Use | undefined {
    return this.uses.find(({ range }) => range.first <= paragraph && paragraph <= range.last);
  }

  isFirst(node: Node): boolean {
    const use = this.useOf(node.step.paragraph);
    return node === (use ? this.plan.mainNodeAt(use.range.entry) : this.plan.main.entry);
  }

  isLast({ step }: Node): boolean {
    return step.kind === 'finish' || this.useOf(step.paragraph)?.range.exit === step;
  }

  private partOf({ step }: Node): number {
    const use = this.useOf(step.paragraph);
    return use ? this.uses.indexOf(use) : this.uses.length;
  }

  private rankInPart(node: Node): number {
    return this.isLast(node) ? 2 : Number(!this.isFirst(node));
  }

  readonly ordering: Ordering = (nodes) =>
    nodes
      .sort(
        (a, b) =>
          this.partOf(a) - this.partOf(b) || this.rankInPart(a) - this.rankInPart(b) || a.step.id - b.step.id,
      )
      .map((node, rank, all) => {
        const next = all[rank + 1];
        return {
          node,
          fallsOn:
            next !== undefined &&
            (this.isLast(node) ? this.partOf(next) < this.uses.length : !this.isLast(next)),
        };
      });
}
