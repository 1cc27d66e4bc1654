import { KINDS } from '../../syntax/export/kinds.js';
import { columnsText, type Span } from '../../syntax/export/layout.js';
import type { Describer } from './describe.js';
import {
  choiceOf,
  FAMILIAR,
  hasKind,
  isProved,
  kindsOfOwners,
  withChoice,
  withPlacement,
  type Choice,
  type Draft,
} from './draft.js';
import { LIBRARY, OWNER } from './evidence.js';
import { familiarity, placementOf, proofOf } from './match.js';
import { weigh, type Placement } from './placements.js';
import { indentationsOf, lettersIn, meaningsOf, rivalsOf, unknownLetters } from './rivals.js';
import type { Slot } from './slots.js';
import type { Survey } from './survey.js';
import type { Table } from './tables.js';
import { advantage, cameBack, differences, type Outcome, type Trial } from './trial.js';

/** Something that the inputs leave open. Without `fields`, it is the kind of the table. */
export interface OpenQuestion {
  table: Table;
  fields: string[];
  cause: string;
  /** The programs that would be generated otherwise if the answer were another. */
  programs: string[];
}

/** A question was answered by changing the draft, so the other questions about that table are out of date. */
const CHANGED = true;
/** A table with less proof than this is also tried without. */
const WELL_PROVED = 12;
const PASSES = 4;
/** Columns wider than this are not the site's letters for a few fields. */
const NARROW_RUN = 4;

/** Settles by regeneration what the text leaves open, and keeps what even that cannot settle. */
export class Settler {
  open: OpenQuestion[] = [];
  /** For each table, the fields without which less of the COBOL comes back. '' stands for the table itself. */
  readonly confirmed = new Map<Table, Set<string>>();
  private known: { draft: Draft; outcome: Outcome } | undefined;

  constructor(
    private readonly survey: Survey,
    private readonly describer: Describer,
    private readonly trial: Trial,
    public draft: Draft,
    private readonly budget: number,
    private readonly advance: () => void,
  ) {}

  get outcome(): Outcome {
    if (this.known?.draft !== this.draft)
      this.known = { draft: this.draft, outcome: this.trial.run(this.describer.describe(this.draft)) };
    return this.known.outcome;
  }

  settle(): void {
    const definitionsFirst = (table: Table): number => (table.matches[0]?.kind.entities ? 0 : 1);
    const tables = this.survey.tables.toSorted((a, b) => definitionsFirst(a) - definitionsFirst(b));
    for (let pass = 1; ; pass++) {
      const before = this.draft;
      this.open = [];
      for (const table of tables) if (!this.draft.has(table)) this.admit(table);
      for (const table of tables) {
        this.advance();
        for (let turn = 0; turn < 30 && this.question(table) === CHANGED; turn++)
          this.open = this.open.filter((open) => open.table !== table);
      }
      if (this.draft === before) return;
      if (pass < PASSES) continue;
      for (const table of tables)
        if (this.draft.get(table) !== before.get(table))
          this.doubt(table, [], 'Regeneration did not settle on one reading.');
      return;
    }
  }

  /** Undefined when the trials are used up. */
  private attempt(table: Table, choice: Choice | undefined): Outcome | undefined {
    if (this.trial.count >= this.budget)
      return void this.doubt(table, [], 'There were too many readings to try them all.');
    return this.trial.challenge(this.describer.describe(withChoice(this.draft, table, choice)), this.outcome);
  }

  private adopt(table: Table, choice: Choice | undefined): true {
    this.draft = withChoice(this.draft, table, choice);
    return CHANGED;
  }

  private doubt(table: Table, fields: string[], cause: string, other?: Outcome): undefined {
    if (this.open.some((open) => open.table === table && open.cause === cause)) return;
    this.open.push({
      table,
      fields,
      cause,
      programs: other ? differences(this.outcome, other).filter(Boolean) : [],
    });
  }

  private confirm(table: Table, field: string): undefined {
    this.confirmed.set(table, (this.confirmed.get(table) ?? new Set<string>()).add(field));
  }

  /** Whether another reading gives other COBOL or other warnings. Of a large export, a trial sees only some records. */
  private matters(other: Outcome, choice: Choice, spans: readonly Span[] = []): boolean {
    if (differences(this.outcome, other).length > 0) return true;
    const { tried } = this.trial;
    const isTried = (program: number): boolean => tried?.has(program) === true;
    return tried !== undefined && spans.some((span) => !isShown(choice, span, isTried));
  }

  /** Takes in an ignored table if the export reads better with it. */
  private admit(table: Table): void {
    for (const [rank, match] of table.matches.slice(0, 3).entries()) {
      if (hasKind(this.draft, match.kind) && familiarity(match) === 0 && !match.kind.entities) continue;
      const choice = choiceOf(this.survey, table, match);
      if (choice.slots.some(({ name, required }) => required && !placementOf(choice, name))) continue;
      const [now, other] = [this.outcome, this.attempt(table, choice)];
      if (!other) return;
      if (advantage(other, now) > 0) return void this.adopt(table, choice);
      const fitsIn = other.lines === now.lines && other.faults.length <= now.faults.length;
      if (
        rank === 0 &&
        fitsIn &&
        match.kind.owners &&
        !hasKind(this.draft, match.kind) &&
        this.matters(other, choice)
      )
        this.doubt(table, [], `It is ignored, but may be a ${match.kind.title}.`, other);
    }
  }

  private question(table: Table): true | undefined {
    const choice = this.draft.get(table);
    if (!choice || choice.kind === KINDS.context) return undefined;
    return (
      this.questionLetters(table, choice) ??
      this.questionImplied(table, choice) ??
      this.questionRivals(table, choice) ??
      this.questionKind(table, choice) ??
      this.questionGuesses(table, choice) ??
      this.questionLeftovers(table, choice)
    );
  }

  /** Adopts the best of some readings if it is better. One that is as good and gives other COBOL or warnings is a doubt. */
  private among(table: Table, choices: Iterable<Choice>, fields: string[], cause: string): true | undefined {
    const tried = [...choices].flatMap((choice) => {
      const outcome = this.attempt(table, choice);
      return outcome ? { choice, outcome } : [];
    });
    const [best] = tried.sort((a, b) => advantage(b.outcome, a.outcome));
    if (best && advantage(best.outcome, this.outcome) > 0) return this.adopt(table, best.choice);
    const equal = tried.find(
      ({ choice, outcome }) => advantage(outcome, this.outcome) === 0 && this.matters(outcome, choice),
    );
    return equal && this.doubt(table, fields, cause, equal.outcome);
  }

  private questionKind(table: Table, choice: Choice): true | undefined {
    if (table.given) return undefined;
    const { returns } = this.outcome;
    if (
      isProved(table, choice) &&
      !choice.pairs.some((pair) => pair?.programs.some((program) => cameBack(returns[program])))
    )
      for (const match of table.matches.filter(({ kind }) => kind !== choice.kind)) {
        const other = choiceOf(this.survey, table, match);
        if ((this.attempt(table, other)?.lines ?? 0) > this.outcome.lines) return this.adopt(table, other);
      }
    if (
      proofOf(choice) >= WELL_PROVED &&
      ((this.isVouchedFor(choice, [...choice.pairs.keys()]) && choice.kind.owners) ||
        !hasKind(this.draft, choice.kind, table))
    )
      return undefined;
    const [now, without] = [this.outcome, this.attempt(table, undefined)];
    if (!without) return undefined;
    if (without.lines > now.lines && isProved(table, choice))
      return this.doubt(
        table,
        [],
        `It has the values of a ${choice.kind.title}, but more COBOL comes back without it.`,
      );
    const familiar = familiarity(choice) >= FAMILIAR || isProved(table, choice);
    const cause = `It looks like a ${choice.kind.title}, but no COBOL shows that it is one.`;
    if (without.lines < now.lines) this.confirm(table, '');
    else if (without.lines > now.lines && !isProved(table, choice)) return this.adopt(table, undefined);
    else if (!familiar && without.errors <= now.errors) return this.adopt(table, undefined);
    else if (
      !isProved(table, choice) &&
      this.matters(without, choice) &&
      !(familiar && without.errors > now.errors)
    )
      this.doubt(table, [], cause, without);
    if (isProved(table, choice)) return undefined;
    const close = table.matches.filter(
      ({ kind, score }) =>
        kind !== choice.kind && score > choice.score - 10 - 3 * choice.sample.records.length,
    );
    return this.among(
      table,
      close.map((match) => choiceOf(this.survey, table, match)),
      [],
      `It could as well be another kind than a ${choice.kind.title}.`,
    );
  }

  private questionRivals(table: Table, choice: Choice): true | undefined {
    const inkOf = ({ sample, placements }: Choice): number =>
      placements.reduce((sum, { start, end }) => sum + sample.cell(start, end).ink, 0);
    for (const { choice: rival, fields, records, weaker, stronger } of rivalsOf(choice)) {
      // A program that was edited must not win by leaving a field out, or by a letter of its own.
      const bends =
        inkOf(rival) < inkOf(choice) ||
        rival.placements.some(({ name, letters }) => letters && !placementOf(choice, name)?.letters);
      if (weaker && (bends || this.isVouchedFor(choice, records) || !this.isTroubled(choice, records)))
        continue;
      const [now, other] = [this.outcome, this.attempt(table, rival)];
      if (!other) return undefined;
      const isBetter =
        advantage(other, now) > 0
          ? !weaker || other.errors <= now.errors
          : stronger && advantage(other, now) === 0;
      if (!bends && isBetter) return this.adopt(table, rival);
      const spans = fields.flatMap((name) => (name === 'name' ? [] : (placementOf(choice, name) ?? [])));
      if (other.lines < now.lines) for (const field of fields) this.confirm(table, field);
      else if (!weaker && advantage(other, now) >= 0 && this.matters(other, choice, spans)) {
        const placed = fields.map((name) => {
          const placement = placementOf(rival, name);
          return `${name.replace('@', 'its ')} ${placement ? `in ${columnsText(placement)}` : 'nowhere'}`;
        });
        this.doubt(table, fields, `It reads as well with ${placed.join(', ')}.`, other);
      }
    }
    const ambiguous =
      choice.ownerKinds && !table.given?.record?.ownerRecord ? kindsOfOwners(this.survey, table, choice) : [];
    const others = new Set(ambiguous.filter(({ length }) => length > 1).flat());
    const readings = [...others]
      .filter((list) => !choice.ownerKinds?.includes(list))
      .map((list) => ({ ...choice, ownerKinds: [list] }));
    return this.among(table, readings, [OWNER], 'Entities of two kinds have the code of its owner.');
  }

  /** The fields that were placed by their look alone. */
  private questionGuesses(table: Table, choice: Choice): true | undefined {
    for (const placement of choice.placements) {
      const { name, given, agreeing, hits, filled } = placement;
      const { form, required } = choice.slots[placement.slot] as Slot;
      if (given || agreeing > 0 || required || [OWNER, LIBRARY, 'name'].includes(name)) continue;
      const cause = `No COBOL shows how many blanks its ${name} starts with.`;
      if (form.indented && this.among(table, indentationsOf(choice, placement), [name], cause))
        return CHANGED;
      if (form.type === 'lineNumber' ? form.usual : hits >= filled * FAMILIAR) continue;
      const rest = withPlacement(choice, name);
      const [now, without] = [this.outcome, this.attempt(table, rest)];
      if (!without) return undefined;
      if (without.lines > now.lines) return this.adopt(table, rest);
      if (without.lines < now.lines) this.confirm(table, name);
      else if (
        this.matters(without, choice, [placement]) &&
        (without.errors <= now.errors || this.hasOwnLetters())
      )
        this.doubt(
          table,
          [name],
          `${capital(columnsText(placement))} may be its ${name}, but no COBOL shows it.`,
          without,
        );
    }
    return undefined;
  }

  /** Whether a program that shows one of these records comes back. */
  private isVouchedFor({ pairs }: Choice, records: number[]): boolean {
    const { returns } = this.outcome;
    return records.some((record) => pairs[record]?.programs.some((program) => cameBack(returns[program])));
  }

  /** Whether another reading of these records could be better: a program of theirs differs, or there are errors. */
  private isTroubled({ pairs }: Choice, records: number[]): boolean {
    const { errors, returns } = this.outcome;
    const isUnpaired = !pairs.some(Boolean) && returns.some((program) => program && !cameBack(program));
    return errors > 0 || isUnpaired || records.some((record) => pairs[record]);
  }

  private hasOwnLetters(): boolean {
    return [...this.draft.values()].some(({ placements }) => placements.some(({ letters }) => letters));
  }

  private questionLetters(table: Table, choice: Choice): true | undefined {
    for (const placement of choice.placements) {
      const { name, letters, given } = placement;
      if (choice.slots[placement.slot]?.form.type !== 'letters' || (given && letters)) continue;
      if (letters && this.questionMapping(table, choice, placement)) return CHANGED;
      if (!letters && !this.hasOwnLetters()) continue;
      const shown = (letter: string): boolean =>
        choice.pairs.some(
          (pair, record) =>
            pair?.values[name] &&
            choice.sample.records[record]?.slice(placement.start, placement.end).trimEnd() === letter,
        );
      const guessed = Object.keys(letters ?? {}).filter((letter) => !shown(letter));
      for (const letter of [...unknownLetters(choice, placement), ...guessed]) {
        const cause = `No COBOL shows what one of the site's letters for its ${name} means.`;
        if (this.among(table, meaningsOf(choice, placement, letter), [name], cause)) return CHANGED;
      }
    }
    return undefined;
  }

  /** Letters that repac knows keep their meaning, unless more than one program comes back better with another. */
  private questionMapping(table: Table, choice: Choice, placement: Placement): true | undefined {
    const slot = choice.slots[placement.slot] as Slot;
    if (!Object.keys(placement.letters ?? {}).every((letter) => slot.takes(letter))) return undefined;
    const plain = withPlacement(choice, slot.name, { ...placement, letters: undefined });
    const [now, other] = [
      this.outcome,
      this.trial.run(this.describer.describe(withChoice(this.draft, table, plain))),
    ];
    const worse = now.returns.filter(
      (program, index) => (other.returns[index]?.lines ?? 0) < (program?.lines ?? 0),
    );
    if (advantage(other, now) >= 0) {
      const { agreeing, conflicting } = weigh(
        choice,
        placement.slot,
        placement,
        undefined,
        true,
      ) as Placement;
      return this.adopt(
        table,
        withPlacement(choice, slot.name, { ...placement, letters: undefined, agreeing, conflicting }),
      );
    }
    if (worse.length > 1 || other.errors > now.errors) return this.confirm(table, slot.name);
    return this.doubt(
      table,
      [slot.name],
      `Only one program shows that the site has its own letters for its ${slot.name}, and that one may have been edited.`,
    );
  }

  /** A site may have one table for Programs and one for Macros, or one for each kind of -G line. */
  private questionImplied(table: Table, choice: Choice): true | undefined {
    for (const { name, form, values } of choice.slots) {
      if (form.type !== 'letters' || placementOf(choice, name) || table.given?.record?.values?.[name])
        continue;
      if (name !== 'kind' && !hasKind(this.draft, choice.kind, table)) continue;
      const shown = new Set(choice.pairs.flatMap((pair) => pair?.values[name] ?? []));
      const possible =
        shown.size === 0 && name === 'kind' ? values : shown.size === 1 ? [...shown].filter(Boolean) : [];
      const readings = possible
        .filter((value) => value !== choice.implied[name])
        .map((value) => ({ ...choice, implied: { ...choice.implied, [name]: value } }));
      const [only] = readings;
      if (
        only &&
        name === 'kind' &&
        shown.size === 1 &&
        this.describer.unexplained(table, choice).length === 0
      )
        return this.adopt(table, only);
      if (
        this.among(
          table,
          readings,
          [name],
          `Its line code may stand for a ${name}, and no COBOL shows for which.`,
        )
      )
        return CHANGED;
    }
    return undefined;
  }

  /** Columns that no field explains do no harm if programs that have such text in them come back. */
  private questionLeftovers(table: Table, choice: Choice): true | undefined {
    const { sample, placements, slots } = choice;
    const { returns } = this.outcome;
    for (const run of this.describer.unexplained(table, choice)) {
      const beside = placements
        .filter(({ start, end }) => start === run.end || end === run.start)
        .map(({ slot }) => slots[slot]?.form.type);
      const isPadding =
        sample.cell(run.start, run.end).texts.every((text) => /^0*$/.test(text)) &&
        (beside.includes('lineNumber') || beside.includes('count'));
      if (isPadding || isShown(choice, run, (program) => cameBack(returns[program]))) continue;
      const isNarrow = run.end - run.start <= NARROW_RUN;
      const tried = isNarrow && choice.pairs.some(Boolean) ? [...lettersIn(choice, run)].slice(0, 60) : [];
      const better = tried
        .map((reading) => ({ reading, lines: this.attempt(table, reading)?.lines ?? 0 }))
        .sort((a, b) => b.lines - a.lines)
        .find(({ lines }) => lines > this.outcome.lines);
      if (better) return this.adopt(table, better.reading);
      if (placements.length < slots.length && (isNarrow || beside.length > 0))
        this.doubt(table, ['unused'], `No field explains the text in ${columnsText(run)}.`);
    }
    return undefined;
  }
}

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Whether each sort of text in a span also stands in a record of one of these programs. Long texts go by their shape. */
function isShown(
  { sample, pairs }: Choice,
  { start, end }: Span,
  counts: (program: number) => boolean,
): boolean {
  const { texts, of } = sample.cell(start, end);
  const shapeOf = (text: string): string =>
    end - start > NARROW_RUN ? text.slice(0, 1).replace(/\d/, '9').replace(/\p{L}/u, 'A') : text;
  const shown = new Set(
    pairs.flatMap((pair, record) =>
      pair?.programs.some(counts) ? shapeOf(texts[of[record] as number] as string) : [],
    ),
  );
  return texts.slice(1).every((text) => shown.has(shapeOf(text)));
}
