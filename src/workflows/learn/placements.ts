import type { Span } from '../../syntax/export/layout.js';
import { LIBRARY, OWNER } from './evidence.js';
import type { Pair } from './pairing.js';
import type { Cell, Sample } from './sample.js';
import { UNEXPLAINED, type Slot } from './slots.js';
import type { Option } from './solver.js';

/** A field in some columns, with the evidence for it in a sample. */
export interface Placement extends Option {
  name: string;
  /** The site's own letters, each with the value that the COBOL shows for it. */
  letters?: Record<string, string> | undefined;
  /** The records that have the value which the COBOL shows, and those that have another. */
  agreeing: number;
  conflicting: number;
  /** The records whose value is a known code or text, and those whose text has not the field's form. */
  hits: number;
  misfits: number;
  filled: number;
  /** Set when the user's layout gives it. */
  given?: boolean;
}

/** What is being placed: the fields of one kind, on a sample whose records may be paired with rows of the COBOL. */
export interface Problem {
  sample: Sample;
  slots: readonly Slot[];
  pairs: readonly (Pair | undefined)[];
}

/** The bits that it costs to place a field at all, to have it differ from the COBOL, to cut a word in two, and so on. */
const COST = {
  field: 4,
  foretold: 0.3,
  conflict: 5,
  keyConflict: 18,
  unforeseen: 1.5,
  missing: 2.5,
  cut: 2,
  gap: 7,
  letter: 5,
  unseenLetter: 7,
};

/** What a field costs when it has no columns. */
export function absenceCost({ sample, pairs }: Problem, slot: Slot): number {
  let cost = slot.blankCost * sample.records.length;
  for (const pair of pairs) if (pair?.values[slot.name]) cost += COST.missing;
  return cost;
}

/** For each of the site's letters, the value that the COBOL mostly has for it. Undefined unless that is one to one. */
function ownLetters({ pairs }: Problem, slot: Slot, { texts, of }: Cell): Record<string, string> | undefined {
  if (texts.length > slot.values.length + 2 || texts.some((text) => text.includes(' '))) return undefined;
  const votes = new Map<string, Map<string, number>>();
  for (const [index, pair] of pairs.entries()) {
    const [text, value] = [texts[of[index] as number], pair?.values[slot.name]];
    if (!text || value === undefined) continue;
    const tally = votes.get(text) ?? new Map<string, number>();
    votes.set(text, tally.set(value, (tally.get(value) ?? 0) + (value ? 1 : 0.6)));
  }
  const entries = [...votes]
    .map(([text, tally]) => [text, [...tally].reduce((a, b) => (b[1] > a[1] ? b : a))[0]])
    .filter(([, value]) => value);
  const isOneToOne = new Set(entries.map(([, value]) => value)).size === entries.length;
  const differs = entries.some(([text, value]) => text !== value);
  return isOneToOne && differs ? (Object.fromEntries(entries) as Record<string, string>) : undefined;
}

/** Weighs a field in a span. Unless `always`, it gives up on text that has not the field's form. */
export function weigh(
  problem: Problem,
  index: number,
  { start, end }: Span,
  letters?: Record<string, string>,
  always = false,
): Placement | undefined {
  const { sample, slots, pairs } = problem;
  const slot = slots[index] as Slot;
  const { texts, counts, spellings, of, ink } = sample.cell(start, end);
  const filled = sample.records.length - (counts[0] as number);
  const tolerated = Math.floor(filled / 6);
  let gain = ink * UNEXPLAINED + filled * slot.blankCost - COST.field;
  let hits = 0;
  let misfits = 0;
  for (let id = 1; id < texts.length; id++) {
    const text = texts[id] as string;
    const count = counts[id] as number;
    const reading = slot.read(letters?.[text] || text, spellings[id]);
    if (letters && !(text in letters)) gain -= count * COST.unseenLetter;
    else gain -= count * reading.cost;
    if (reading.hit) hits += count;
    if (reading.misfit && !letters && (misfits += count) > tolerated && !always) return undefined;
  }
  let agreeing = 0;
  let conflicting = 0;
  for (let record = 0; record < pairs.length; record++) {
    const pair = pairs[record];
    const text = texts[of[record] as number];
    const shown = pair?.values[slot.name];
    // A Macro's parameter stands for any value.
    if (!text || shown === undefined || (text !== shown && /\$[\dA-J]/.test(text))) continue;
    const { value, cost } = slot.read(letters?.[text] || text, spellings[of[record] as number]);
    if (value === shown || (pair?.continued?.has(slot.name) && shown.startsWith(value))) {
      gain += cost - COST.foretold + (shown ? COST.missing : 0);
      if (shown) agreeing++;
    } else if (shown) {
      gain += COST.missing - (slot.required ? COST.keyConflict : COST.conflict);
      conflicting++;
    } else gain -= COST.unforeseen;
  }
  if (letters) gain -= 2 + COST.letter * Object.keys(letters).length;
  if (slot.form.type === 'word' && hits + agreeing === 0)
    gain -= COST.cut * (sample.wordsCutAt(start) + sample.wordsCutAt(end));
  if (agreeing === 0)
    gain -= COST.conflict * 3 * (sample.parametersCutAt(start) + sample.parametersCutAt(end));
  if (agreeing === 0 && slot.form.type === 'text') gain -= COST.gap * sample.gapsIn(start, end);
  // A letter that stands alone is surely a field of some sort.
  if (slot.form.type === 'letters' && !sample.isLive(start - 1) && !sample.isLive(end)) gain += 2;
  // Most fields have at least the room that they have in the default layout.
  if (slot.form.type === 'count') gain -= Math.abs(end - start - slot.width) * 0.2;
  else if (end - start < slot.width && sample.isLive(end)) gain -= 3;
  return {
    slot: index,
    name: slot.name,
    start,
    end,
    gain,
    letters,
    agreeing,
    conflicting,
    hits,
    misfits,
    filled,
  };
}

/** Every span in which a short field makes sense. */
function* shortPlacements(problem: Problem, index: number): Generator<Placement> {
  const { sample, slots, pairs } = problem;
  const slot = slots[index] as Slot;
  const { type } = slot.form;
  const isNamed = slot.name === OWNER || slot.name === LIBRARY;
  for (let edge = 0; edge < sample.width; edge++) {
    if (!sample.isLive(edge) || (isNamed && (sample.filled[edge] as number) < sample.records.length * 0.9))
      continue;
    if (type === 'lineNumber') {
      // It may be padded with blanks, so it is known by its last column.
      const span = { start: edge + 1 - slot.width, end: edge + 1 };
      const placement = sample.isFree(span.start, span.end) && weigh(problem, index, span);
      if (placement) yield placement;
      continue;
    }
    for (let end = edge + 1; end <= edge + slot.widest && sample.isFree(end - 1, end); end++) {
      if (!sample.isLive(end - 1)) break;
      const span = { start: edge, end };
      const placement = weigh(problem, index, span);
      if (placement) yield placement;
      else if (type === 'word' || type === 'count') break;
      const suspect = type === 'letters' && pairs.length > 0 && (!placement || placement.conflicting > 0);
      const letters = suspect && ownLetters(problem, slot, sample.cell(edge, end));
      if (letters) yield weigh(problem, index, span, letters) as Placement;
    }
  }
}

/** What a character saves as part of a free text. A short field that saves more is a reason for a text to end. */
const TEXT_SAVING = 5;

/** A span with more gaps than this, of several columns that are blank in every record, is more than one text. */
const MOST_GAPS = 1;

/** The columns at which a text can start, and those before which it can end. */
function edgesOf(sample: Sample, short: readonly Placement[]): [starts: Set<number>, ends: Set<number>] {
  const [starts, ends] = [new Set<number>(), new Set<number>()];
  for (let column = 0; column <= sample.width; column++) {
    const [left, here] = [sample.filled[column - 1] ?? 0, sample.filled[column] ?? 0];
    const rises = here > left * 2 && here > 2;
    if (here > 0 && (left === 0 || rises)) starts.add(column);
    if (left > 0 && (here === 0 || rises)) ends.add(column);
  }
  for (const { start, end, gain } of short) {
    if (gain + COST.field < sample.cell(start, end).ink * TEXT_SAVING) continue;
    if (sample.isLive(end)) starts.add(end);
    if (sample.isLive(start - 1)) ends.add(start);
  }
  return [starts, ends];
}

function* textPlacements(
  problem: Problem,
  index: number,
  edges: [Set<number>, Set<number>],
): Generator<Placement> {
  const { sample, slots, pairs } = problem;
  const slot = slots[index] as Slot;
  const [starts, ends] = [new Set(edges[0]), new Set(edges[1])];
  for (const start of edges[0])
    for (const indent of slot.indents) if (!sample.isLive(start - 1)) starts.add(start - indent);
  for (const [record, pair] of pairs.entries()) {
    const shown = pair?.values[slot.name];
    const at =
      shown && shown.length > 1 ? (sample.records[record] as string).indexOf(shown.slice(0, 24)) : -1;
    if (at < 0) continue;
    starts.add(at);
    if (sample.isLive(at + (shown as string).length)) ends.add(at + (shown as string).length);
  }
  const sorted = [...ends].sort((a, b) => a - b);
  const longest = Math.max(slot.width * 2.5, ...pairs.map((pair) => pair?.values[slot.name]?.length ?? 0));
  for (const start of starts) {
    const full = start + slot.width;
    for (const end of sample.isLive(full) && !ends.has(full) ? [full, ...sorted] : sorted) {
      if (end <= start || end - start > longest || !sample.isFree(start, end)) continue;
      if (pairs.length === 0 && !slot.form.indented && sample.gapsIn(start, end) > MOST_GAPS) continue;
      yield weigh(problem, index, { start, end }) as Placement;
    }
  }
}

/** All the placements that save something, of all the fields. */
export function placementsOf(problem: Problem): Placement[] {
  let saving: Placement[] = [];
  const keep = (placements: Iterable<Placement>): void => {
    for (const placement of placements)
      if (placement.gain > 0 && placement.filled > 0) saving.push(placement);
  };
  for (const [index, { form }] of problem.slots.entries())
    if (form.type !== 'text') keep(shortPlacements(problem, index));
  // A letter can pass for the site's own by chance. A value that stands there as repac knows it wins, if more
  // records show it, or as many when they are only one or two.
  const plain = saving.filter(
    ({ letters, agreeing, conflicting }) => !letters && agreeing > 0 && conflicting === 0,
  );
  saving = saving.filter(
    ({ slot, letters, agreeing }) =>
      !letters ||
      !plain.some((other) => other.slot === slot && other.agreeing >= agreeing + Number(agreeing > 2)),
  );
  const edges = edgesOf(problem.sample, saving);
  for (const [index, { form }] of problem.slots.entries())
    if (form.type === 'text') keep(textPlacements(problem, index, edges));
  return saving;
}

/** The value that a placement reads in one record. */
export function valueIn(record: string, slot: Slot, { start, end, letters }: Placement): string {
  const text = record.slice(start, end).trimEnd();
  return text && (letters?.[text] ?? slot.read(text).value);
}
