/** One text for each call of a Macro: what a field holds, or the value of a parameter. */
export type Column = readonly string[];

/** A text of a Macro: constant pieces and parameters. */
export type Template = (string | Column)[];

export interface Fit {
  template: Template;
  /** The calls for which the template does not give their text. */
  dissenters: Set<number>;
}

/** The value that most items have, if one has a majority. Otherwise any of them. */
export function majorityOf<T>(items: readonly T[]): T | undefined {
  let [leader, lead] = [items[0], 0];
  for (const item of items) {
    if (lead === 0) leader = item;
    lead += item === leader ? 1 : -1;
  }
  return leader;
}

export function isConstant(column: Column): boolean {
  return column.every((text) => text === column[0]);
}

export function fill(template: Template, call: number): string {
  return template.map((piece) => (typeof piece === 'string' ? piece : piece[call])).join('');
}

/**
 * Reads the texts of all calls side by side, from left to right. At each step it takes the parameter or the character
 * that most of them have next. Undefined when more than `allowance` calls, those of `absent` included, cannot follow.
 */
export function fit(
  column: Column,
  parameters: readonly Column[],
  allowance: number,
  absent: ReadonlySet<number> = new Set(),
): Fit | undefined {
  const dissenters = new Set(absent);
  let calls = [...column.keys()].filter((call) => !absent.has(call));
  const first = column[calls[0] ?? 0] as string;
  if (calls.every((call) => column[call] === first)) return { template: [first], dissenters };

  const read = column.map(() => 0);
  const template: Template = [];
  for (;;) {
    const nextOf = (call: number): string => (column[call] as string).charAt(read[call] as number);
    const character = majorityOf(calls.map(nextOf)) as string;
    let piece: string | Column = character;
    let lost = calls.filter((call) => nextOf(call) !== character);
    let length = 0;
    for (const parameter of parameters) {
      const others = withoutValue(parameter, Math.min(lost.length, allowance - dissenters.size));
      const size = (parameter[calls[0] as number] as string).length;
      if (others && (others.length < lost.length || size > length))
        [piece, lost, length] = [parameter, others, size];
    }
    for (const call of lost) dissenters.add(call);
    if (dissenters.size > allowance) return undefined;
    if (lost.length > 0) calls = calls.filter((call) => !dissenters.has(call));
    if (piece === '') return { template, dissenters };
    for (const call of calls) read[call] = (read[call] as number) + fill([piece], call).length;
    template.push(
      typeof piece === 'string' && typeof template.at(-1) === 'string'
        ? (template.pop() as string) + piece
        : piece,
    );
  }

  /** The calls whose text does not go on with their value of a parameter. Undefined when there are more than `most`. */
  function withoutValue(parameter: Column, most: number): number[] | undefined {
    const lost: number[] = [];
    for (const call of calls) {
      const value = parameter[call] as string;
      if (value && (column[call] as string).startsWith(value, read[call])) continue;
      if (lost.push(call) > most) return undefined;
    }
    return lost;
  }
}

/** Cuts between names and the signs around them, so that a value is never half a name or half a number. */
const piecesOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+(?:[.,]\d+)?|[^]/gu) ?? [];

/** What is left of each text without the start and the end that all have. At least one piece is left. */
function middleOf(column: Column): Column {
  const pieces = column.map(piecesOf);
  const shortest = pieces.reduce((least, { length }) => Math.min(least, length), Infinity);
  const agree = (index: number): boolean => pieces.every((each) => each.at(index) === pieces[0]?.at(index));
  let [start, end] = [0, 0];
  while (start < shortest - 1 && agree(start)) start++;
  while (start + end < shortest - 1 && agree(-end - 1)) end++;
  return pieces.map((each) => each.slice(start, each.length - end).join(''));
}

/** The values in which texts differ: word by word where they have as many words, else all of their middle. */
export function differingValues(column: Column, allowance: number): Column[] {
  if (isConstant(column)) return [];
  const words = column.map((text) => text.trim().split(/ +/));
  const count = majorityOf(words.map(({ length }) => length)) as number;
  const regular = words.filter(({ length }) => length === count);
  if (column.length - regular.length > allowance) return [middleOf(column)];
  // A call with other words keeps its own line. It borrows a neighbour's here, so as not to look like a value.
  const aligned = words.map((each) => (each.length === count ? each : (regular[0] as string[])));
  return Array.from({ length: count }, (_, index) => aligned.map((each) => each[index] as string))
    .filter((word) => !isConstant(word))
    .map(middleOf);
}
