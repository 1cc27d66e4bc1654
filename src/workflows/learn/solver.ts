import type { Span } from '../../syntax/export/layout.js';

/** One way to give columns to the field of index `slot`, and the bits that it saves. */
export interface Option extends Span {
  slot: number;
  gain: number;
}

interface State<T> {
  gain: number;
  /** The gain, less the prices of the fields that it has used up. */
  rank: number;
  /** One bit for each field that is used. A sum, since there can be more than 32. */
  used: number;
  last?: T;
  before?: State<T>;
}

const at = (numbers: ArrayLike<number>, index: number): number => numbers[index] as number;

/**
 * What each field is worth elsewhere. A search from left to right would spend a field on the first columns that suit
 * it; charged this price, it keeps the field for the columns that need it most.
 */
function pricesOf(options: readonly Option[], width: number, sweeps: number): number[] {
  const slots = [...new Set(options.map(({ slot }) => slot))];
  const prices = new Array<number>(Math.max(0, ...slots) + 1).fill(0);
  const before = new Float64Array(width + 1);
  const after = new Float64Array(width + 1);
  for (let sweep = 0; sweep < sweeps; sweep++)
    for (const priced of slots) {
      // The best gain to the left and to the right of each column, if any other field could be used many times.
      before.fill(0);
      let column = 0;
      for (const { slot, start, end, gain } of options) {
        for (; column < start; column++)
          before[column + 1] = Math.max(at(before, column + 1), at(before, column));
        if (slot !== priced)
          before[end] = Math.max(at(before, end), at(before, start) + gain - at(prices, slot));
      }
      after.fill(0);
      column = width;
      for (let index = options.length - 1; index >= 0; index--) {
        const { slot, start, end, gain } = options[index] as Option;
        for (; column > start; column--) after[column - 1] = at(after, column);
        if (slot !== priced)
          after[start] = Math.max(at(after, start), at(after, end) + gain - at(prices, slot));
      }
      const worth = ({ start, end, gain }: Option): number =>
        at(before, start) + gain + at(after, end) - at(after, column);
      const own = options.filter(({ slot }) => slot === priced);
      const best = own.reduce((a, b) => (worth(b) > worth(a) ? b : a));
      let second = 0;
      for (const option of own)
        if (option.end <= best.start || option.start >= best.end) second = Math.max(second, worth(option));
      prices[priced] = second + Math.min(second, (worth(best) - second) / 2);
    }
  return prices;
}

/** Chooses at most one option for each field, with no column used twice, for the highest gain that a beam search finds. */
export function solve<T extends Option>(unsorted: readonly T[], beam: number): { gain: number; chosen: T[] } {
  const options = unsorted.toSorted((a, b) => a.start - b.start);
  const width = options.reduce((most, { end }) => Math.max(most, end), 0);
  const prices = pricesOf(options, width, beam > 10 ? 3 : 1);
  const arriving: (Map<number, State<T>> | undefined)[] = [];
  let states: State<T>[] = [{ gain: 0, rank: 0, used: 0 }];
  let best = states[0] as State<T>;
  let next = 0;
  for (let column = 0; column < width; column++) {
    const arrived = arriving[column];
    if (arrived) {
      for (const state of states)
        if (!((arrived.get(state.used)?.gain ?? -1) > state.gain)) arrived.set(state.used, state);
      states = [...arrived.values()].sort((a, b) => b.rank - a.rank).slice(0, beam);
    }
    for (; options[next]?.start === column; next++) {
      const option = options[next] as T;
      const bit = 2 ** option.slot;
      const there = (arriving[option.end] ??= new Map<number, State<T>>());
      for (const state of states) {
        const used = state.used + bit;
        const gain = state.gain + option.gain;
        if (Math.floor(state.used / bit) % 2 === 1 || (there.get(used)?.gain ?? -1) >= gain) continue;
        const rank = state.rank + option.gain - at(prices, option.slot);
        const longer = { gain, rank, used, last: option, before: state };
        there.set(used, longer);
        if (gain > best.gain) best = longer;
      }
    }
  }
  const chosen: T[] = [];
  for (let state: State<T> | undefined = best; state?.last; state = state.before) chosen.unshift(state.last);
  const moved = withMoves(chosen, options);
  return { gain: moved.reduce((sum, { gain }) => sum + gain, 0), chosen: moved };
}

/** The search can spend a field too early. This moves each one to columns that were left free, if it gains more there. */
function withMoves<T extends Option>(chosen: T[], options: readonly T[]): T[] {
  let result = chosen;
  for (const option of options) {
    const own = result.find(({ slot }) => slot === option.slot);
    if (option.gain <= (own?.gain ?? 0)) continue;
    const isFree = result.every(
      (other) => other === own || other.end <= option.start || other.start >= option.end,
    );
    if (isFree) result = [...result.filter((other) => other !== own), option];
  }
  return result.toSorted((a, b) => a.start - b.start);
}
