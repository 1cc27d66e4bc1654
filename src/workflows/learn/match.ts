import { KINDS, type Kind } from '../../syntax/export/kinds.js';
import type { Span } from '../../syntax/export/layout.js';
import { LIBRARY, OWNER, type KnownRow, type Values } from './evidence.js';
import { RowIndex, type Pair } from './pairing.js';
import { absenceCost, placementsOf, valueIn, weigh, type Placement, type Problem } from './placements.js';
import type { Sample } from './sample.js';
import { slotsOf, type Knowledge, type Slot } from './slots.js';
import { solve } from './solver.js';

/** The records of one line code, read as one kind. */
export interface Match extends Problem {
  kind: Kind;
  placements: Placement[];
  /** All the placements among which those were chosen. */
  options: Placement[];
  /** The bits saved. */
  score: number;
}

/** What is known of one table beside its text. */
export interface Circumstances {
  /** The code of the definition above a record. */
  ownerAbove(index: number): string | undefined;
  /** The fields of a record that go on in overflow records. */
  continued(index: number): ReadonlySet<string> | undefined;
  /** A column just after a short line code that is the same in every record, and so may be the rest of the code. */
  codeTail?: number | undefined;
  /** The fields that the user's layout places. */
  given?: ReadonlyMap<string, Span & { letters?: Record<string, string> | undefined }> | undefined;
}

/** The columns that the proved tables use, and the others probably too. */
export interface Habits {
  /** Where records have their owner or their own code, and their library. */
  spans: Map<string, Span>;
  /** The best proved table of each kind. A site that has a second one, as for Macros, gives it the same columns. */
  models: Map<Kind, Match>;
}

const GIVEN_GAIN = 1e7;
const COMMON_COLUMN_GAIN = 16;
/** A line that names two entities has its owner where the other lines do, even if the other code is unknown. */
const OWNERS_PLACE_COST = 32;
const SIBLING_COLUMN_GAIN = 2;
const CODE_TAIL_COST = 8.5;
/** The width of the search at a glance. */
const GLANCE = 3;
const REPEATED_KEY_COST = 24;

export const placementOf = ({ placements }: Pick<Match, 'placements'>, name: string): Placement | undefined =>
  placements.find((placement) => placement.name === name);

export function valuesIn({ slots, placements }: Pick<Match, 'slots' | 'placements'>, record: string): Values {
  const values: Values = {};
  for (const placement of placements)
    values[placement.name] = valueIn(record, slots[placement.slot] as Slot, placement);
  return values;
}

/** Finds the columns of the fields of a kind, with what one round knows. */
export class Matcher {
  private readonly slots = new Map<Kind, Slot[]>();

  constructor(
    private readonly knowledge: Knowledge,
    private readonly indexes: Map<Kind, RowIndex>,
    private readonly habits?: Habits,
  ) {}

  /** By the look of the values alone. It is quick enough to try every kind. */
  glance(sample: Sample, kind: Kind, circumstances: Circumstances): Match {
    return this.place(kind, sample, [], circumstances, GLANCE);
  }

  /** Pairs records with rows of the COBOL by the fields that are placed, places the fields by the pairs, and repeats. */
  study(sample: Sample, kind: Kind, circumstances: Circumstances): Match {
    const index = this.indexOf(kind);
    const first = this.place(kind, sample, [], circumstances, index.rows.length > 0 ? 8 : 40);
    if (index.rows.length === 0) return first;
    const ownerOf = (read: Values, record: number): string | undefined =>
      kind.owners && (read[OWNER] ?? circumstances.ownerAbove(sample.indexes[record] as number));
    const rowsBy = (match: Match, isUsed: (slot: Slot) => boolean): (KnownRow | undefined)[] => {
      const placements = match.placements.filter(
        ({ slot, name }) => name !== LIBRARY && (name === OWNER || isUsed(match.slots[slot] as Slot)),
      );
      return sample.records.map((text, record) => {
        const read = valuesIn({ slots: match.slots, placements }, text);
        return index.find({ ...read, [OWNER]: ownerOf(read, record) });
      });
    };
    const placeBy = (rows: (KnownRow | undefined)[]): Match => {
      const pairs = rows.map(
        (row, record) =>
          row && { ...row, continued: circumstances.continued(sample.indexes[record] as number) },
      );
      return this.place(kind, sample, pairs, circumstances, 20);
    };
    const starts = [
      rowsBy(first, ({ form }) => form.type !== 'letters'),
      index.inOrder(sample.records.map((text, record) => ownerOf(valuesIn(first, text), record))),
    ];
    const same = (a: readonly (KnownRow | undefined)[], b: readonly (KnownRow | undefined)[]): boolean =>
      a.every((row, record) => row?.values === b[record]?.values);
    // Two short codes that were swapped would pair with the wrong rows, and stay swapped.
    if (kind.owners) starts.push(rowsBy(first, ({ form, width }) => form.type !== 'word' || width > 2));
    let best: Match | undefined;
    for (const rows of starts) {
      const isFlawless =
        best?.placements.every(({ conflicting }) => conflicting === 0) &&
        rows.every((row, record) => !row || best?.pairs[record]);
      if (!rows.some(Boolean) || isFlawless || (best && same(rows, best.pairs))) continue;
      let match = placeBy(rows);
      const again = rowsBy(match, () => true);
      if (!same(again, rows)) match = placeBy(again);
      if (!best || match.score > best.score) best = match;
    }
    return best ?? matchOf(first, solve(first.options, 40).chosen, circumstances);
  }

  private indexOf(kind: Kind): RowIndex {
    let index = this.indexes.get(kind);
    if (!index) this.indexes.set(kind, (index = new RowIndex(kind, this.knowledge.rowsOf(kind))));
    return index;
  }

  private place(
    kind: Kind,
    sample: Sample,
    pairs: (Pair | undefined)[],
    circumstances: Circumstances,
    beam: number,
  ): Match {
    let slots = this.slots.get(kind);
    if (!slots) this.slots.set(kind, (slots = slotsOf(kind, this.knowledge)));
    const problem = { sample, slots, pairs };
    const options = this.optionsOf(kind, problem, circumstances).filter((option) =>
      isStriking(sample, option, beam > GLANCE ? 0.5 : 1.3),
    );
    const solved = (among: Placement[]): Match =>
      matchOf({ ...problem, kind, options }, solve(among, beam).chosen, circumstances);
    let [match, narrowed] = [solved(options), options];
    // The search can spend a code on the first columns that take it. Each is also tried where it is best known.
    for (const [index, { name, required, form }] of slots.entries()) {
      if (!required && !(form.refers && form.usual)) continue;
      const [best] = narrowed.filter(({ slot }) => slot === index).sort((a, b) => b.gain - a.gain);
      if (!best || best.hits <= (placementOf(match, name)?.hits ?? 0)) continue;
      const pinned = narrowed.filter(
        (option) =>
          option === best ||
          (option.slot !== index && (option.end <= best.start || option.start >= best.end)),
      );
      const other = solved(pinned);
      if (other.score >= match.score) [match, narrowed] = [other, pinned];
    }
    return match;
  }

  private optionsOf(kind: Kind, problem: Problem, { given, codeTail = -1 }: Circumstances): Placement[] {
    const { complete, namesOwner, namesLibrary } = this.knowledge;
    const options = withKnownCodes(problem, placementsOf(problem)).filter((placement) => {
      const { name, hits, filled } = placement;
      if (given?.has(name)) return false;
      // Where records do not name these as a rule, only codes that are known show that this table does.
      const optional = (name === OWNER && !namesOwner) || (name === LIBRARY && !namesLibrary);
      return !optional || hits >= (complete ? filled * 0.9 : 1);
    });
    const model = this.habits?.models.get(kind);
    const sibling = model?.sample.indexes[0] === problem.sample.indexes[0] ? undefined : model;
    for (const option of options) {
      if (option.start <= codeTail && codeTail < option.end) option.gain -= CODE_TAIL_COST * option.filled;
      const isOwnCode = kind.entities && option.name === 'code';
      const role = isOwnCode
        ? OWNER
        : kind === KINDS.context && option.name === 'library'
          ? LIBRARY
          : option.name;
      const isOwnersPlace = kind.owners && option.start === this.habits?.spans.get(OWNER)?.start;
      if (isOwnersPlace && option.name !== OWNER && problem.slots[option.slot]?.form.refers)
        option.gain -= OWNERS_PLACE_COST * option.filled;
      const usual = this.habits?.spans.get(role);
      if (usual?.start === option.start && (option.end >= usual.end || !problem.sample.isLive(option.end)))
        option.gain += COMMON_COLUMN_GAIN * option.filled;
      else if (sibling && placementOf(sibling, option.name)?.start === option.start)
        option.gain += SIBLING_COLUMN_GAIN * option.filled;
    }
    for (const [index, { name }] of problem.slots.entries()) {
      const span = given?.get(name);
      if (span)
        options.push({
          ...(weigh(problem, index, span, span.letters, true) as Placement),
          gain: GIVEN_GAIN,
          given: true,
        });
    }
    return options;
  }
}

/** Where several known codes of some length stand whole, the code of a definition is there, however the rest reads. */
function withKnownCodes({ sample, slots }: Problem, options: Placement[]): Placement[] {
  const known = (option: Placement): number => {
    const slot = slots[option.slot] as Slot;
    if (slot.name !== 'code' || option.hits < 2 || option.filled < sample.records.length * 0.9) return 0;
    const { texts } = sample.cell(option.start, option.end);
    return texts.filter((text) => text.length >= 4 && slot.read(text).hit).length;
  };
  const anchored = new Set(options.filter((option) => known(option) >= 2).map(({ slot }) => slot));
  return options.filter(({ slot, hits }) => !anchored.has(slot) || hits > 0);
}

/** A piece that is cut out of a longer text has to save more than one that stands alone. */
function isStriking(sample: Sample, { start, end, gain, letters }: Placement, bar: number): boolean {
  const cuts = Number(sample.isLive(start - 1)) + Number(sample.isLive(end));
  return letters !== undefined || gain + 4 > sample.cell(start, end).ink * bar * (1.5 + cuts);
}

/** Scores a choice of placements. A kind that lacks a field which it cannot do without is out. */
export function matchOf(
  base: Omit<Match, 'placements' | 'score'>,
  placements: Placement[],
  circumstances: Pick<Circumstances, 'ownerAbove'>,
): Match {
  const { kind, sample, slots, pairs } = base;
  const match = { ...base, placements, score: 0 };
  for (const { gain } of placements) match.score += gain;
  for (const slot of slots) {
    match.score -= absenceCost(base, slot);
    if (slot.required && !placementOf(match, slot.name)) match.score = -Infinity;
  }
  // A pair is a choice too, and a field that one pairing explains must pay for it.
  for (const pair of pairs) if (pair && kind.owners && !kind.single) match.score -= 2;
  if (kind.entities || kind.owners) {
    const keys = new Set<string>();
    for (const [record, text] of sample.records.entries()) {
      const values = valuesIn(match, text);
      const owner = values[OWNER] ?? circumstances.ownerAbove(sample.indexes[record] as number);
      const key = [
        kind.owners && (owner ?? record),
        values[LIBRARY],
        ...kind.key.map((name) => values[name]),
      ].join();
      if (keys.size === keys.add(key).size) match.score -= REPEATED_KEY_COST;
    }
  }
  return match;
}

/**
 * How many characters of codes and texts the COBOL proves: those of the records that agree with their row on every
 * code and text that both have.
 */
export function proofOf(match: Match): number {
  if (!proofs.has(match)) proofs.set(match, measureProof(match));
  return proofs.get(match) as number;
}

const proofs = new WeakMap<Match, number>();

function measureProof(match: Match): number {
  const telling = match.slots.filter(
    ({ name, form }) => ['word', 'text', 'picture'].includes(form.type) && name !== OWNER && name !== LIBRARY,
  );
  const proved = new Set<string>();
  let [whole, broken] = [0, 0];
  for (const [record, pair] of match.pairs.entries()) {
    if (!pair) continue;
    const read = valuesIn(match, match.sample.records[record] as string);
    const compared = telling.filter(({ name }) => pair.values[name] && read[name]);
    if (compared.some(({ name }) => !pair.values[name]?.startsWith(read[name] as string))) broken++;
    else if (compared.length > 0) {
      whole++;
      for (const { name } of compared) if (read[name] === pair.values[name]) proved.add(read[name] as string);
    }
  }
  return whole < broken ? 0 : [...proved].reduce((sum, { length }) => sum + length, 0);
}

/** The share of a table's records in which a field other than the owner and the library holds a known value. */
export function familiarity({ placements, sample }: Match): number {
  const hits = placements.map(({ name, hits }) => (name === OWNER || name === LIBRARY ? 0 : hits));
  return Math.max(0, ...hits) / sample.records.length;
}

/** Whether every record has a known value in a long field that only this kind of line has, as the name of an option is. */
export function isOneTable({ kind, slots, placements, sample }: Match): boolean {
  return placements.some(({ slot, start, end, hits, agreeing }) => {
    const { required, form } = slots[slot] as Slot;
    const isOwn = kind.owners && required && !form.refers && end - start > 6;
    return isOwn && Math.max(hits, agreeing) === sample.records.length;
  });
}
