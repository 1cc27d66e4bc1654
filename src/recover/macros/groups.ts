import { groupBy, type Generable } from '../../design/model/index.js';
import { nameOf, textOf, type Block, type Line } from './blocks.js';
import { allowanceOf } from './drafts.js';
import { FEW_LINES, areAlike, asIn, namesIn, sameFixedFields } from './likeness.js';

/** A call number has two digits. */
const MOST_CALLS = 100;

/** The families that occur in the same programs, as often in each. Those with the most calls come first. */
export function groupsOf(families: readonly Block[][], ranks: ReadonlyMap<Generable, number>): Block[][][] {
  const shared = families
    .map((blocks) => [...groupBy(blocks, ({ program }) => program).values()])
    .filter((byProgram) => byProgram.length > 1)
    .map((byProgram) => byProgram.flatMap((blocks) => blocks.slice(0, MOST_CALLS)));
  const groups = groupBy(shared, (blocks) => blocks.map(({ program }) => ranks.get(program)).join());
  return [...groups.values()].sort((a, b) => b[0].length - a[0].length);
}

function holdsNames({ list, lines }: Block): boolean {
  return [...lines.values()].some((line) => namesIn(textOf(list, line)).length > 0);
}

/** On how many line numbers two blocks differ. */
function distance(a: Block, b: Block): number {
  const equal = [...a.lines].filter(([number, mine]) => {
    const theirs = b.lines.get(number);
    return (
      theirs &&
      sameFixedFields(a.list, mine, theirs) &&
      asIn(b, a, textOf(a.list, mine)) === textOf(a.list, theirs)
    );
  });
  return Math.max(a.lines.size, b.lines.size) - equal.length;
}

/** Whether two -W blocks start with the same item, on the same line number. */
function startAlike(a: Block, b: Block): boolean {
  const [number, mine] = a.lines.entries().next().value as [string, Line];
  const theirs = b.list === 'work' && b.lines.get(number);
  const itemOf = (text: string): string | undefined => text.split(' ').find((word) => word.includes('-'));
  const item = itemOf(asIn(b, a, textOf('work', mine)));
  return !!theirs && item !== undefined && item === itemOf(textOf('work', theirs));
}

/** Nearly all blocks are like the model, and the others differ from it in a line or two. */
function agree(model: Block, family: readonly Block[]): boolean {
  const odd = family.filter((other) => distance(model, other) > 0 && !areAlike(model, other));
  return odd.length <= allowanceOf(family) && odd.every((other) => distance(model, other) <= FEW_LINES);
}

/**
 * More blocks of a Macro, found by their place: those too short to be known by their words, such as the title of its
 * function, and those that one caller changed past recognition. `blocksOf` gives a program's free blocks by name.
 */
export function companionsOf(
  group: readonly Block[][],
  blocksOf: (program: Generable) => ReadonlyMap<string, Block>,
  isFree: (block: Block) => boolean,
): Block[][] {
  const programs = (group[0] ?? []).map(({ program }) => program);
  const members = new Set(group.flat());
  const inFunction = groupBy(
    group.filter(([first]) => first?.list === 'procedure'),
    ([first]) => first?.codes[0],
  );
  const companions: Block[][] = [];
  for (const block of blocksOf(programs[0] as Generable).values()) {
    if (members.has(block) || !isFree(block)) continue;
    const { list, codes } = block;
    const neighbours = list === 'procedure' ? inFunction.get(codes[0])?.[0] : undefined;
    if (!neighbours && !holdsNames(block)) continue;
    const family: Block[] = [];
    for (const [call, program] of programs.entries()) {
      const place = neighbours ? [neighbours[call]?.codes[0] as string, ...codes.slice(1)] : codes;
      const blocks = blocksOf(program);
      const moved =
        list === 'work' ? [...blocks.values()].find((each) => startAlike(block, each)) : undefined;
      const other = moved ?? blocks.get(nameOf({ list, codes: place }));
      if (!other || members.has(other) || !isFree(other)) break;
      family.push(other);
    }
    if (new Set(family).size < programs.length) continue;
    // The first call may itself be the odd one.
    if (!agree(block, family) && !agree(family.at(-1) as Block, family)) continue;
    companions.push(family);
    for (const other of family) members.add(other);
  }
  return companions;
}
