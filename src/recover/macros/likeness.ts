import { FIELDS, fieldOf, textOf, type Block, type Line, type List } from './blocks.js';

/** Words that any two programs have in common, and that so prove nothing. */
const COMMONPLACE = new Set(
  `PIC PICTURE VALUE ZERO ZEROS ZEROES SPACE SPACES FILLER COMP COMPUTATIONAL OCCURS REDEFINES
   NOT AND ALL INTO FROM USING DELIMITED SIZE MOVE V99 V999`.split(/\s+/),
);

const NAME_PARTS = /[\p{L}\p{N}_]+(?:[.,]\d+)?/gu;

/** The pieces of a text that a programmer chose: WA00 and TOTAL in `ZERO WA00-TOTAL`. */
export function namesIn(text: string): string[] {
  return (text.match(NAME_PARTS) ?? []).filter((name) => name.length > 2 && !COMMONPLACE.has(name));
}

export function sameFixedFields(list: List, a: Line, b: Line): boolean {
  return FIELDS[list].fixed.every((field) => fieldOf(a, field) === fieldOf(b, field));
}

/** A text of one -W placement as it would read in another, since fields are named after theirs: WF00-FEE, WG00-FEE. */
export function asIn(other: Block, block: Block, text: string): string {
  const [from = '', to = ''] = [block.codes[0], other.codes[0]];
  return block.list === 'work' && from !== to ? text.replaceAll(`${from}00`, `${to}00`) : text;
}

/** "A line or two": a caller that differs in more has a value of its own, or calls something else. */
export const FEW_LINES = 2;

const wordsOf = (text: string): string[] => text.trim().split(/ +/);

/** With this many equal lines and names, two blocks share a Macro whatever else they hold. */
const ENOUGH = { lines: 5, names: 8 };

/**
 * Whether two blocks can be calls of one Macro. On the line numbers that both have, the names that they share must
 * outnumber the values in which they differ. A value that is replaced the same way on ten lines counts once.
 */
export function areAlike(a: Block, b: Block): boolean {
  const { list } = a;
  if (list !== b.list || a.codes.some((code, index) => !code !== !b.codes[index])) return false;
  const shared = new Set<string>();
  const differences = new Set<string>();
  let [paired, equal] = [0, 0];
  for (const [number, mine] of a.lines) {
    const theirs = b.lines.get(number);
    if (!theirs) continue;
    paired++;
    const [myText, theirText] = [asIn(b, a, textOf(list, mine)), textOf(list, theirs)];
    if (!sameFixedFields(list, mine, theirs)) differences.add(number);
    else if (myText === theirText) {
      const names = namesIn(myText);
      for (const name of names) shared.add(name);
      if (names.length > 0) equal++;
    } else {
      const [myWords, theirWords] = [wordsOf(myText), wordsOf(theirText)];
      if (myWords.length !== theirWords.length) differences.add(number);
      else myWords.forEach((word, index) => compare(word, theirWords[index] as string, shared, differences));
    }
  }
  if (equal >= ENOUGH.lines && shared.size >= ENOUGH.names) return true;
  return paired * 2 > Math.min(a.lines.size, b.lines.size) && shared.size > differences.size;
}

/**
 * Whether a block is that of a family but for a line or two. The words in which members of the family differ among
 * themselves are its parameters, and do not count.
 */
export function isNearly(family: readonly Block[], block: Block): boolean {
  const [model, ...others] = family.slice(0, 8) as [Block, ...Block[]];
  const { list, codes } = model;
  if (list !== block.list || codes.some((code, index) => !code !== !block.codes[index])) return false;
  const wordsAt = ({ lines }: Block, number: string): string[] => {
    const line = lines.get(number);
    return line ? wordsOf(textOf(list, line)) : [];
  };
  let [fitting, names] = [0, 0];
  for (const [number, line] of model.lines) {
    const theirs = block.lines.get(number);
    const [usual, words] = [wordsAt(model, number), wordsAt(block, number)];
    if (!theirs || !sameFixedFields(list, line, theirs) || usual.length !== words.length) continue;
    const fixed = [...usual.keys()].filter((index) =>
      others.every((other) => wordsAt(other, number)[index] === usual[index]),
    );
    if (fixed.some((index) => words[index] !== usual[index])) continue;
    fitting++;
    for (const index of fixed) names += namesIn(usual[index] as string).length;
  }
  const odd = Math.max(model.lines.size, block.lines.size) - fitting;
  return odd <= FEW_LINES && odd < fitting && names >= 3;
}

/** XA00-RATE against XB00-RATE shares RATE, and differs by XA00 for XB00. */
function compare(mine: string, theirs: string, shared: Set<string>, differences: Set<string>): void {
  const [myParts, theirParts] = [mine.split('-'), theirs.split('-')];
  if (myParts.length !== theirParts.length) return void differences.add(`${mine} ${theirs}`);
  let difference = '';
  myParts.forEach((part, index) => {
    if (part !== theirParts[index]) difference += `${part} ${theirParts[index]} `;
    else for (const name of namesIn(part)) shared.add(name);
  });
  if (difference) differences.add(difference);
}
