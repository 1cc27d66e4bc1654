import { groupBy } from '../../design/model/index.js';
import type { Sides } from '../side.js';
import { tagOf } from './statements.js';

/** The tags of -P lines, and of RPP's specific labels. */
const SPECIFIC_TAG = /^(?:P\w{3}|lv\d\d|dot|DOT)$/;
/** The tags of -W lines, and of a Dialog's -W lines outside the generator's placements. */
const WORK_TAG = /^(?:7[\w-]{3,5}|\*(?!AA|00|99)[\w-]{5})$/;

export function roleOfTag(tag: string): 'specific' | 'work' | undefined {
  if (SPECIFIC_TAG.test(tag)) return 'specific';
  return WORK_TAG.test(tag) ? 'work' : undefined;
}

/** What columns 73-80 of the user's program say of who wrote a statement. */
export class Tags {
  private readonly macros = new Set<string>();
  private readonly skeleton = new Set<string>();

  constructor(
    private readonly sides: Sides,
    owner: string,
  ) {
    for (const { role, origin } of sides.expected.sources ?? [])
      if (role === 'macro') this.macros.add(origin.entity);
    const [commonest] = [...groupBy(sides.actual.lines, (line) => line.tag)].sort(
      (a, b) => b[1].length - a[1].length,
    );
    this.skeleton.add(owner);
    if (commonest?.[0] && !this.isWrittenTag(commonest[0])) this.skeleton.add(commonest[0]);
  }

  isWritten(statement: number): boolean {
    return this.isWrittenTag(tagOf(this.sides.actual, statement));
  }

  isSkeleton(statement: number): boolean {
    return this.skeleton.has(tagOf(this.sides.actual, statement));
  }

  private isWrittenTag(tag: string): boolean {
    return !this.skeleton.has(tag) && (roleOfTag(tag) !== undefined || this.macros.has(tag));
  }
}
