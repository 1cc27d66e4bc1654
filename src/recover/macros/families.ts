import { textOf, type Block } from './blocks.js';
import { areAlike, isNearly, namesIn } from './likeness.js';

/** A mark that many families bear tells little, so only the latest few of them are looked at. This keeps the cost linear. */
const FAMILIES_A_MARK = 8;
const CANDIDATES = 3;

function hashOf(text: string, seed: number): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 16777619);
  return hash ^ (hash >>> 15);
}

/** One number for each name on each line number. Calls of one Macro have most of their marks in common. */
function marksOf({ list, lines }: Block): Int32Array {
  const marks = new Set<number>();
  for (const [number, line] of lines) {
    const seed = hashOf(number, list.length);
    for (const name of namesIn(textOf(list, line))) marks.add(hashOf(name, seed));
  }
  return Int32Array.from(marks);
}

/** From a mark to the families that bear it. A large estate has more marks than a Map can hold. */
class MarkIndex {
  private readonly latest: Int32Array;
  /** Three numbers an entry: its mark, its family, and the entry before it in its bucket. Entry 0 is none. */
  private readonly entries: Int32Array;
  private size = 3;

  constructor(capacity: number) {
    this.latest = new Int32Array(2 ** Math.ceil(Math.log2(capacity + 1)));
    this.entries = new Int32Array(3 * (capacity + 1));
  }

  add(marks: Int32Array, family: number): void {
    for (const mark of marks) {
      const bucket = mark & (this.latest.length - 1);
      this.entries[this.size] = mark;
      this.entries[this.size + 1] = family;
      this.entries[this.size + 2] = this.latest[bucket] as number;
      this.latest[bucket] = this.size;
      this.size += 3;
    }
  }

  /** The families that bear the most of these marks. A mark counts for less the more families bear it. */
  closest(marks: Int32Array): number[] {
    const votes = new Map<number, number>();
    for (const mark of marks) {
      const bearers: number[] = [];
      let entry = this.latest[mark & (this.latest.length - 1)] as number;
      for (let seen = 0; entry > 0 && seen < FAMILIES_A_MARK; seen++) {
        if (this.entries[entry] === mark) bearers.push(this.entries[entry + 1] as number);
        entry = this.entries[entry + 2] as number;
      }
      for (const family of bearers) votes.set(family, (votes.get(family) ?? 0) + 1 / bearers.length);
    }
    const least = Math.min(3, marks.length / 12);
    return [...votes]
      .filter(([, weight]) => weight >= least)
      .sort((a, b) => b[1] - a[1])
      .slice(0, CANDIDATES)
      .map(([family]) => family);
  }
}

/** Sorts blocks into families of two or more, in which each is like the first. A family keeps the order of `blocks`. */
export function familiesOf(blocks: readonly Block[]): Block[][] {
  const marks = blocks.map(marksOf);
  const index = new MarkIndex(marks.reduce((sum, { length }) => sum + length, 0));
  const families: [Block, ...Block[]][] = [];
  blocks.forEach((block, rank) => {
    const own = marks[rank] as Int32Array;
    if (own.length === 0) return;
    const family = index
      .closest(own)
      .map((number) => families[number])
      .find((candidate) => candidate && areAlike(candidate[0], block));
    if (family) family.push(block);
    else index.add(own, families.push([block]) - 1);
  });
  // One changed line can make a short block unlike the first of its family. Now that the family is known, it may fit.
  const ranks = new Map(blocks.map((block, rank) => [block, rank]));
  const rankOf = (block: Block): number => ranks.get(block) as number;
  for (const [block, second] of families) {
    if (second) continue;
    index
      .closest(marks[rankOf(block)] as Int32Array)
      .map((number) => families[number] as Block[])
      .find((family) => family.length > 1 && isNearly(family, block))
      ?.push(block);
  }
  return families
    .filter(({ length }) => length > 1)
    .map((family) => family.sort((a, b) => rankOf(a) - rankOf(b)));
}
