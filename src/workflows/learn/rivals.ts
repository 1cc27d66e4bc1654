import type { Span } from '../../syntax/export/layout.js';
import { withPlacement, type Choice } from './draft.js';
import { placementOf, valuesIn } from './match.js';
import { valueIn, weigh, type Placement } from './placements.js';
import type { Slot } from './slots.js';
import { solve } from './solver.js';

/** Another way to read a table. */
export interface Rival {
  choice: Choice;
  /** The fields that it reads otherwise in some record. */
  fields: string[];
  /** The records of the sample that it reads otherwise. */
  records: number[];
  /** The COBOL, or the forms of the fields, speak against it even before regeneration. */
  weaker: boolean;
  /** They speak for it. */
  stronger: boolean;
}

/** A rival that costs this many bits more is tried even when it is weaker. */
const CLOSE = 50;
const MOST_VALUES_TRIED = 14;

function readingOf(choice: Choice, placement: Placement | undefined): string {
  const slot = choice.slots[placement?.slot ?? 0] as Slot;
  return choice.sample.records
    .map((record) => (placement ? valueIn(record, slot, placement) : ''))
    .join('\n');
}

/** What can be counted, as opposed to what is only likely: values that the COBOL shows or knows, and text explained. */
function support({ sample, slots, placements }: Choice): number {
  let sum = 0;
  for (const { slot, start, end, agreeing, conflicting, hits, misfits, filled, letters = {} } of placements) {
    const { refers, usual, type } = (slots[slot] as Slot).form;
    const strangers = refers && hits === 0 ? filled : 0;
    sum += agreeing - conflicting + hits - strangers - 2 * misfits - Object.keys(letters).length;
    sum += sample.cell(start, end).ink + Number(usual === true && type === 'lineNumber');
  }
  return sum;
}

/** For each field, the best placements with which it has other values, and those that swap it with a field of its width. */
function* otherPlacements(choice: Choice): Generator<Placement[]> {
  // What a trial has settled stays: a letter that was learned there, or where a text starts.
  const learned = choice.placements.filter((placement) => !choice.options.includes(placement));
  const options = [
    ...choice.options.filter(({ name }) => !learned.some((placement) => placement.name === name)),
    ...learned,
  ];
  const free = choice.placements.filter((placement) => !placement.given && !learned.includes(placement));
  const moved = ({ name }: Placement, { start, end }: Span): Placement | undefined =>
    options.find((option) => option.name === name && option.start === start && option.end === end);
  const movesShown = (option: Placement): boolean =>
    choice.placements.some(
      (placed) => placed.name === option.name && placed.agreeing > 0 && placed !== option,
    );
  for (const [index, placement] of free.entries()) {
    const reading = readingOf(choice, placement);
    const isOther = (option: Placement): boolean =>
      option.name !== placement.name ||
      option.filled !== placement.filled ||
      readingOf(choice, option) !== reading;
    yield solve(options.filter(isOther), 8).chosen;
    // A code that the COBOL does not show may be a word of the text beside it.
    if (placement.agreeing === 0 && choice.slots[placement.slot]?.form.refers)
      yield solve(
        options.filter((option) => option.name !== placement.name && !movesShown(option)),
        8,
      ).chosen;
    for (const other of free.slice(index + 1)) {
      const [one, two] = [moved(placement, other), moved(other, placement)];
      if (one && two)
        yield [...choice.placements.filter((kept) => kept !== placement && kept !== other), one, two];
    }
  }
}

/** The other readings of a table that are not far worse than the one chosen. */
export function rivalsOf(choice: Choice): Rival[] {
  const gainOf = (placements: readonly Placement[]): number =>
    placements.reduce((sum, { gain }) => sum + gain, 0);
  const rivals = new Map<string, Rival>();
  for (const placements of otherPlacements(choice)) {
    const rival = { ...choice, placements };
    if (choice.slots.some(({ name, required }) => required && !placementOf(rival, name))) continue;
    const fields = choice.slots
      .map(({ name }) => name)
      .filter(
        (name) => readingOf(choice, placementOf(choice, name)) !== readingOf(rival, placementOf(rival, name)),
      );
    const weaker = support(rival) < support(choice);
    if (fields.length === 0 || (weaker && gainOf(choice.placements) - gainOf(placements) > CLOSE)) continue;
    const key = placements
      .map(({ name, start, end, letters }) => `${name} ${start} ${end} ${letters ? 1 : 0}`)
      .sort()
      .join();
    const records = [...choice.sample.records.keys()].filter((record) => {
      const [ours, theirs] = [choice, rival].map((reading) =>
        valuesIn(reading, choice.sample.records[record] as string),
      );
      return fields.some((name) => (ours?.[name] ?? '') !== (theirs?.[name] ?? ''));
    });
    rivals.set(key, { choice: rival, fields, records, weaker, stronger: support(rival) > support(choice) });
  }
  return [...rivals.values()];
}

/** The groups of fields that have the same values in every record, so that this export cannot tell their columns apart. */
export function lookalikesOf(choice: Choice): string[][] {
  const groups = new Map<string, string[]>();
  for (const placement of choice.placements.filter(({ given }) => !given)) {
    const reading = readingOf(choice, placement);
    groups.set(reading, [...(groups.get(reading) ?? []), placement.name]);
  }
  return [...groups.values()].filter(({ length }) => length > 1);
}

/** The site's letters in a field for which no value is known yet. */
export function unknownLetters(
  { sample, slots }: Choice,
  { slot, start, end, letters }: Placement,
): string[] {
  const texts = sample.cell(start, end).texts.slice(1);
  return texts.filter((text) =>
    letters ? !(text in letters) : !(slots[slot] as Slot).takes(text.toUpperCase()),
  );
}

/** The choice with each meaning that one of the site's letters can still have. */
export function meaningsOf(choice: Choice, placement: Placement, letter: string): Choice[] {
  const slot = choice.slots[placement.slot] as Slot;
  const { texts } = choice.sample.cell(placement.start, placement.end);
  const letters =
    placement.letters ??
    Object.fromEntries(texts.filter((text) => slot.takes(text)).map((text) => [text, text]));
  const taken = Object.entries(letters).flatMap(([text, value]) => (text === letter ? [] : value));
  return slot.values
    .filter((value) => !taken.includes(value))
    .slice(0, MOST_VALUES_TRIED)
    .map((value) =>
      withPlacement(choice, slot.name, { ...placement, letters: { ...letters, [letter]: value } }),
    );
}

/** The choice with columns that nothing explains read as the site's own letters, for each field that has no columns. */
export function* lettersIn(choice: Choice, run: Span): Generator<Choice> {
  for (const [index, slot] of choice.slots.entries()) {
    if (slot.form.type !== 'letters' || placementOf(choice, slot.name) || slot.name in choice.implied)
      continue;
    const width = Math.min(slot.width, run.end - run.start);
    for (let start = run.start; start + width <= run.end; start++) {
      const span = { start, end: start + width };
      const { texts, counts } = choice.sample.cell(span.start, span.end);
      const commonest = texts[counts.indexOf(Math.max(...counts.slice(1)), 1)];
      if (commonest && !commonest.includes(' '))
        yield* meaningsOf(choice, weigh(choice, index, span, {}, true) as Placement, commonest);
    }
  }
}

/** The choice with a text starting further left, where blank columns leave room for blanks at its start. */
export function* indentationsOf(choice: Choice, placement: Placement): Generator<Choice> {
  const { sample, placements } = choice;
  for (let start = placement.start - 1; start >= placement.start - 8; start--) {
    if (
      !sample.isFree(start, start + 1) ||
      sample.isLive(start) ||
      placements.some(({ end }) => end === start + 1)
    )
      return;
    yield withPlacement(choice, placement.name, { ...placement, start });
  }
}
