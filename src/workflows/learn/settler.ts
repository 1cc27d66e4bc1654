import type { Kind } from '../../syntax/export/kinds.js';
import { columnsText, type Span } from '../../syntax/export/layout.js';
import type { Describer } from './describe.js';
import { FAMILIAR, withChoice, withPlacement, type Choice, type Draft } from './draft.js';
import { familiarity } from './match.js';
import type { Placement } from './placements.js';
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
export const CHANGED = true;
/** Columns wider than this are not the site's letters for a few fields. */
export const NARROW_RUN = 4;

/** A draft, the trials of other readings against it, and the questions that they leave open. */
export class Settler {
  open: OpenQuestion[] = [];
  /** For each table, the fields without which less of the COBOL comes back. '' stands for the table itself. */
  readonly confirmed = new Map<Table, Set<string>>();
  /** What looks like a field or a kind, but was left out because a single program comes back better without it. */
  private readonly omissions: { table: Table; kind: Kind; placement: Placement | undefined }[] = [];
  private known: { draft: Draft; outcome: Outcome } | undefined;

  constructor(
    readonly survey: Survey,
    readonly describer: Describer,
    readonly trial: Trial,
    public draft: Draft,
    private readonly budget: number,
    readonly advance: () => void,
  ) {}

  get outcome(): Outcome {
    if (this.known?.draft !== this.draft)
      this.known = { draft: this.draft, outcome: this.trial.run(this.describer.describe(this.draft)) };
    return this.known.outcome;
  }

  /** Undefined when the trials are used up. */
  attempt(table: Table, choice: Choice | undefined): Outcome | undefined {
    if (this.trial.count >= this.budget)
      return void this.doubt(table, [], 'There were too many readings to try them all.');
    return this.trial.challenge(this.describer.describe(withChoice(this.draft, table, choice)), this.outcome);
  }

  adopt(table: Table, choice: Choice | undefined): true {
    this.draft = withChoice(this.draft, table, choice);
    return CHANGED;
  }

  /** Leaves out a field, or the whole table, that `without` shows to do harm. */
  omit(table: Table, choice: Choice, without: Outcome, placement?: Placement): true {
    const better = this.outcome.returns.filter(
      (program, index) => (without.returns[index]?.lines ?? 0) > (program?.lines ?? 0),
    );
    const isCredible = placement ? placement.misfits === 0 : familiarity(choice) >= FAMILIAR;
    if (isCredible && better.length < 2 && without.errors >= this.outcome.errors)
      this.omissions.push({ table, kind: choice.kind, placement });
    return this.adopt(table, placement && withPlacement(choice, placement.name));
  }

  /** Had that one program been edited, the layout would hide its drift. */
  doubtOmissions(): void {
    const edited = 'Only one program speaks against it, and that one may have been edited.';
    for (const { table, kind, placement } of this.omissions) {
      const choice = this.draft.get(table);
      if (!placement && !choice)
        this.doubt(table, [], `It is ignored, but looks like a ${kind.title}. ${edited}`);
      if (!placement || choice?.kind !== kind) continue;
      const { name, start, end } = placement;
      if (!choice.placements.some((other) => other.name === name || (other.start < end && start < other.end)))
        this.doubt(
          table,
          ['unused'],
          `The text in ${columnsText(placement)} looks like its ${name}. ${edited}`,
        );
    }
  }

  doubt(table: Table, fields: string[], cause: string, other?: Outcome): undefined {
    if (this.open.some((open) => open.table === table && open.cause === cause)) return;
    this.open.push({
      table,
      fields,
      cause,
      programs: other ? differences(this.outcome, other).filter(Boolean) : [],
    });
  }

  confirm(table: Table, field: string): undefined {
    this.confirmed.set(table, (this.confirmed.get(table) ?? new Set<string>()).add(field));
  }

  /** Whether another reading gives other COBOL or other warnings. Of a large export, a trial sees only some records. */
  matters(other: Outcome, choice: Choice, spans: readonly Span[] = []): boolean {
    if (differences(this.outcome, other).length > 0) return true;
    const { tried } = this.trial;
    const isTried = (program: number): boolean => tried?.has(program) === true;
    return tried !== undefined && spans.some((span) => !isShown(choice, span, isTried));
  }

  /** Adopts the best of some readings if it is better. One that is as good and gives other COBOL or warnings is a doubt. */
  among(table: Table, choices: Iterable<Choice>, fields: string[], cause: string): true | undefined {
    const tried = [...choices].flatMap((choice) => {
      const outcome = this.attempt(table, choice);
      return outcome ? { choice, outcome } : [];
    });
    const [best] = tried.sort((a, b) => advantage(b.outcome, a.outcome));
    if (best && advantage(best.outcome, this.outcome) > 0) return this.adopt(table, best.choice);
    const equal = tried.find(({ choice, outcome }) => {
      const spans = choice.placements.filter(({ name }) => fields.includes(name));
      return advantage(outcome, this.outcome) === 0 && this.matters(outcome, choice, spans);
    });
    return equal && this.doubt(table, fields, cause, equal.outcome);
  }

  /** Whether a program that shows one of these records comes back. */
  isVouchedFor({ pairs }: Choice, records: number[]): boolean {
    const { returns } = this.outcome;
    return records.some((record) => pairs[record]?.programs.some((program) => cameBack(returns[program])));
  }

  hasOwnLetters(): boolean {
    return [...this.draft.values()].some(({ placements }) => placements.some(({ letters }) => letters));
  }
}

/** Whether each sort of text in a span also stands in a record of one of these programs. Long texts go by their shape. */
export function isShown(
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
