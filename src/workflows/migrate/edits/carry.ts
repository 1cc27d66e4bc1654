import type { Difference } from '../../../compare/index.js';
import type { Generable } from '../../../design/model/index.js';
import { isProcedureHeader } from '../../../generate/data/work.js';
import { patched } from '../own-lines.js';
import { dependingOn } from './dependencies.js';
import { DriftMap } from './drift-map.js';
import { isRemark } from './lines.js';
import type { Edit, Span } from './patches.js';

/** What a version of the design generates, held against production. */
export interface Trial {
  drift: Difference[];
  /** Whether it has more lines that yield no COBOL than the design had. */
  broken: boolean;
  /** Whether it uses a name that it does not declare, where the design did not. It costs a parse. */
  losesNames(): boolean;
}

export interface Carrying {
  entity: Generable;
  drift: Difference[];
  /** Each edit, with the differences that it removed, and whether it only brings comments. */
  carried: { edit: Edit; settled: Difference[]; comments: boolean }[];
  /** Differences that could be carried and were not, with the name that ties each to one that cannot. */
  held: Map<Difference, string>;
}

export interface Policy {
  /** Whether an edit may stand for what the generator wrote, as a replaced subfunction does. */
  anyClass: boolean;
  /** Whether the drift that remains will stay out of the design. The edits that depend on it then stay out too. */
  leavesRest: boolean;
}

/** To copy an edited skeleton or Segment into a program's own lines cuts them off from the design for good. */
const SPECIFIC_CLASSES = new Set<Difference['class']>(['specific-code', 'work', 'beginning']);

/** How often edits that proved wrong are taken out before all are given up. */
const ROUNDS = 4;

function signatureOf({ line, cobol, generated }: Difference): string {
  return JSON.stringify([line, cobol.length, generated.map((text) => text.slice(6, 72).trimEnd())]);
}

/** The -W lines of placement 99 are Pacbase's own way to give a program its PROCEDURE DIVISION USING. */
const writesHeader = ({ put }: Edit): boolean =>
  put.some((line) => 'placement' in line && isProcedureHeader(line));

const onlyAddsComments = ({ put, remove }: Edit): boolean =>
  remove.length === 0 && put.length > 0 && put.every(isRemark);

/**
 * Chooses among the edits by generating the program with them. Each trial takes many edits at once, and the place of
 * the drift that it leaves tells which of them were wrong. So a few trials are enough, however many edits there are.
 */
class Carrier {
  private readonly initial: DriftMap;
  private readonly known: Set<string>;

  constructor(
    private readonly start: Generable,
    private readonly drift: Difference[],
    private readonly trial: (entity: Generable) => Trial,
    private readonly policy: Policy,
  ) {
    this.initial = new DriftMap(drift);
    this.known = new Set(drift.map(signatureOf));
  }

  carry(found: readonly Edit[]): Carrying {
    const allowed = found.filter((edit) => this.isAllowed(edit));
    // An edit with no drift on its lines only spells them another way, unless it is part of a change of nesting.
    const needed = allowed.filter((edit) => onlyAddsComments(edit) || this.initial.at(edit).length > 0);
    let best = this.attempt(needed);
    const drifting = new Set(
      [...new Set(allowed.map(({ reach }) => reach))].filter((reach) => this.initial.in(reach).length > 0),
    );
    const chosen = new Set(needed);
    const nearby = allowed.filter((edit) => chosen.has(edit) || drifting.has(edit.reach));
    if (!isClean(best) && nearby.length > needed.length) best = better(best, this.attempt(nearby));
    if (!isClean(best) && allowed.length > nearby.length) best = better(best, this.attempt(allowed));
    if (!isClean(best)) {
      const left = new DriftMap(best.trial.drift);
      const wholes = new Set(allowed.flatMap(({ whole }) => whole ?? []));
      const redone = new Set(
        [...wholes].filter((whole) => left.in(whole.reach).length > 0 && this.isAllowed(whole)),
      );
      const others = best.edits.filter(({ whole }) => !whole || !redone.has(whole));
      if (redone.size > 0) best = better(best, this.attempt([...others, ...redone]));
    }
    return isClean(best) ? this.result(best, new Map()) : this.salvage(best);
  }

  private isAllowed(edit: Edit): boolean {
    return (
      this.policy.anyClass ||
      writesHeader(edit) ||
      this.initial.at(edit).every((difference) => SPECIFIC_CLASSES.has(difference.class))
    );
  }

  private attempt(edits: readonly Edit[]): Attempt {
    const entity = patched(this.start, edits);
    const trial =
      edits.length > 0 ? this.trial(entity) : { drift: this.drift, broken: false, losesNames: () => false };
    return { edits, entity, trial };
  }

  /** Some drift stays. Takes out the edits that made new drift, then those that depend on what stays. */
  private salvage(first: Attempt): Carrying {
    const held = new Map<Difference, string>();
    const { leavesRest } = this.policy;
    let attempt = first;
    for (let round = 0; round < ROUNDS; round++) {
      const { edits, trial } = attempt;
      const made = new DriftMap(trial.drift.filter((difference) => !this.known.has(signatureOf(difference))));
      const hasNewDrift = trial.drift.some((difference) => !this.known.has(signatureOf(difference)));
      let wrong: Set<Edit>;
      if (hasNewDrift) {
        const reaches = new Set(
          [...new Set(edits.map(({ reach }) => reach))].filter((reach) => made.in(reach).length > 0),
        );
        wrong = new Set(edits.filter(({ reach }) => reaches.has(reach)));
      } else {
        const dependent = dependingOn(leavesRest ? trial.drift : [], edits, (edit) => this.initial.at(edit));
        const remaining = new Set(trial.drift.map(signatureOf));
        for (const [edit, name] of dependent)
          for (const difference of this.initial.at(edit))
            if (!remaining.has(signatureOf(difference))) held.set(difference, name);
        const isIdle = (edit: Edit): boolean =>
          !onlyAddsComments(edit) &&
          this.initial.at(edit).length > 0 &&
          this.initial.at(edit).every((difference) => remaining.has(signatureOf(difference)));
        wrong = new Set([...dependent.keys(), ...edits.filter(isIdle)]);
        if (wrong.size === 0 && !trial.broken && !(leavesRest && trial.losesNames()))
          return this.result(attempt, held);
      }
      if (wrong.size === 0) break;
      attempt = this.attempt(edits.filter((edit) => !wrong.has(edit)));
    }
    return this.result(this.attempt([]), held);
  }

  private result({ edits, entity, trial }: Attempt, held: Carrying['held']): Carrying {
    const told = new Set<Difference>();
    const remaining = new Set(trial.drift.map(signatureOf));
    const seen = new Set<Span>();
    const carried = edits.map((edit) => {
      const nearby = seen.has(edit.reach) || onlyAddsComments(edit) ? [] : this.initial.in(edit.reach);
      if (nearby.length > 0) seen.add(edit.reach);
      const settled = [...new Set([...this.initial.at(edit), ...nearby])].filter(
        (difference) => !told.has(difference) && !remaining.has(signatureOf(difference)),
      );
      for (const difference of settled) told.add(difference);
      return { edit, settled, comments: settled.length === 0 && onlyAddsComments(edit) };
    });
    return { entity, drift: trial.drift, carried, held };
  }
}

interface Attempt {
  edits: readonly Edit[];
  entity: Generable;
  trial: Trial;
}

/** How many lines differ. */
export function weightOf(drift: readonly Difference[]): number {
  return drift.reduce((sum, { cobol, generated }) => sum + 1 + cobol.length + generated.length, 0);
}

const isClean = ({ trial }: Attempt): boolean => trial.drift.length === 0 && !trial.broken;

function better(first: Attempt, second: Attempt): Attempt {
  if (first.trial.broken !== second.trial.broken) return first.trial.broken ? second : first;
  return weightOf(second.trial.drift) < weightOf(first.trial.drift) ? second : first;
}

/** Applies the edits that prove right: once generated, they remove drift and bring none. */
export function carryEdits(
  start: Generable,
  drift: Difference[],
  edits: readonly Edit[],
  trial: (entity: Generable) => Trial,
  policy: Policy,
): Carrying {
  return new Carrier(start, drift, trial, policy).carry(edits);
}
