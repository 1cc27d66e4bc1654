/** The pieces of a procedure that can become performed paragraphs. */
import type { CobolProgram, Paragraph } from '../../../syntax/cobol/index.js';
import { isRepeatable, reach, type PerformedRange, type Procedure, type Step } from './steps.js';
import type { Titles } from './titles.js';

/** Code that runs from one step until control comes to another. */
export interface Routine {
  /** A `range` is performed in the original. A `part` was fallen into. A `tail` was shared through jumps. */
  kind: 'range' | 'part' | 'tail';
  entry: Step;
  /** Absent when it never comes back. */
  stop: Step | undefined;
  members: ReadonlySet<Step>;
  /** The paragraph that it is named after, and the code to use when that is not the paragraph's own name. */
  paragraph: number | undefined;
  code?: string;
  /** Among routines that start at one step, a larger one can perform a smaller. */
  size: number;
  range?: PerformedRange;
  isDisabled?: boolean;
}

/** Paragraphs that belong together, as a function from its label to its -FN. */
interface Stretch {
  first: number;
  last: number;
  code?: string;
  /** It needs this many statements to be worth a paragraph. */
  least: number;
}

/** An untitled subfunction with fewer statements reads better in its place. */
const LEAST_SUBFUNCTION = 4;
/** How many paragraphs of a hand-written program are tried together. */
const LONGEST_GROUP = 30;
/** F and two characters. */
const FUNCTION_CODE_LENGTH = 3;

export function makeRoutine(
  kind: Routine['kind'],
  entry: Step,
  stop: Step | undefined,
  paragraph: number | undefined,
  span = -0.5,
): Routine {
  const { members, stops } = reach(entry, (step) => step === stop);
  return {
    kind,
    entry,
    stop: stops.size > 0 ? stop : undefined,
    members,
    paragraph,
    size: members.size + (span + 1) / (span + 2),
  };
}

/** Pacbase's functions and subfunctions. One that lacks its own label starts at the first of its numbered ones. */
function functionsOf(paragraphs: readonly Paragraph[], titles: Titles): Stretch[] {
  const starts = new Map<string, number>();
  const stretches: Stretch[] = [];
  for (const [last, { name }] of paragraphs.entries()) {
    const code = name.slice(0, name.lastIndexOf('-'));
    const first = name.endsWith('-FN') ? starts.get(code) : undefined;
    starts.set(name, last);
    if (first === undefined && !starts.has(code)) starts.set(code, last);
    if (first === undefined) continue;
    const isNamed = titles.byParagraph.has(first) || code.length <= FUNCTION_CODE_LENGTH;
    stretches.push({ first, last, code, least: isNamed ? 1 : LEAST_SUBFUNCTION });
  }
  return stretches.sort((a, b) => a.first - b.first || b.last - a.last);
}

class PartFinder {
  readonly parts: Routine[] = [];
  /** The number of steps in the latest part that starts at each. */
  private readonly sizes = new Map<Step, number>();
  private readonly known = new Map<number, Routine[]>();
  private readonly predecessors = new Map<Step, Step[]>();
  /** Where routines start that end the run. A jump to one of them leaves no stretch. */
  private readonly lastRoutines = new Set<Step>();

  constructor(
    private readonly procedure: Procedure,
    live: ReadonlySet<Step>,
    performed: readonly Routine[],
  ) {
    for (const step of live)
      for (const next of step.next) {
        const known = this.predecessors.get(next);
        if (known) known.push(step);
        else this.predecessors.set(next, [step]);
      }
    for (const routine of performed) this.byParagraph(routine.paragraph as number).push(routine);
    for (const { entry, stop, members } of performed)
      if (!stop && members.size < procedure.steps.length / 2) this.lastRoutines.add(entry);
  }

  /** The routine of a stretch that is entered only at `entry` and left at one place. */
  private closed(
    { first, last }: Stretch,
    entry: Step,
  ): Pick<Routine, 'entry' | 'stop' | 'members'> | undefined {
    const { paragraphs, settle } = this.procedure;
    const [from, end] = [paragraphs[first]?.label.id ?? 0, paragraphs[last]?.end as Step];
    const isOutside = (step: Step): boolean =>
      step.id < from || step.id >= end.id || (step !== entry && this.lastRoutines.has(step));
    const { members, stops } = reach(entry, isOutside);
    for (const step of members)
      if (
        step !== entry &&
        this.predecessors.get(step)?.some((before) => !members.has(before) && step.kind !== 'end')
      )
        return undefined;
    const exits = [...stops].filter(
      (step) => !this.lastRoutines.has(step) || step === settle(end) || stops.size === 1,
    );
    const stop = exits.length > 1 ? exits.filter((step) => !this.lastRoutines.has(step)) : exits;
    return stop.length > 1 ? undefined : { entry, stop: stop[0], members };
  }

  /** What follows the test that opens a stretch, when that test skips the whole of it. */
  private guarded({ first, last }: Stretch, entry: Step): Step | undefined {
    const isInside = ({ paragraph, kind }: Step): boolean =>
      paragraph >= first && paragraph <= last && kind !== 'end';
    const inside = entry.statement?.kind === 'if' ? entry.next.filter(isInside) : [];
    return inside.length === 1 ? inside[0] : undefined;
  }

  /** `onlyLast`: take it only if it ends the run. True when the stretch is closed. */
  add(stretch: Stretch, onlyLast = false): boolean {
    const { first, last, code, least } = stretch;
    const entry = this.procedure.settle(this.procedure.paragraphs[first]?.label as Step);
    if (entry.paragraph < first || entry.paragraph > last || entry.kind === 'finish') return false;
    const whole = this.closed(stretch, entry);
    const body = code && (!whole || onlyLast) ? this.guarded(stretch, entry) : undefined;
    const found = whole && !(onlyLast && whole.stop) ? whole : body && this.closed(stretch, body);
    if (!found || (onlyLast && found.stop)) return false;
    // Paragraphs that no label ties together belong together only if control goes on below them.
    if (
      !code &&
      found.stop &&
      found.stop !== this.procedure.settle(this.procedure.paragraphs[last]?.end as Step) &&
      found.stop.paragraph !== last
    )
      return false;
    if (
      !code &&
      found.stop &&
      this.predecessors
        .get(found.stop)
        ?.some((step) => step.paragraph >= first && step.paragraph <= last && !found.members.has(step))
    )
      return false;
    if (!code && found.members.size === 1 && isRepeatable(entry)) return true;
    const isTheSame = (other: Routine): boolean =>
      other.paragraph === first && (other.entry === found.entry || other.kind === 'part');
    const statements = [...found.members].filter(({ kind }) => kind !== 'end').length;
    // An untitled subfunction that is all of its function adds nothing to it.
    const isAll = least > 1 && this.sizes.get(found.entry) === found.members.size;
    if (statements < least || isAll || this.byParagraph(first).some(isTheSame)) return true;
    const part = {
      ...makeRoutine('part', found.entry, found.stop, first, last - first),
      ...(code && { code }),
    };
    this.parts.push(part);
    this.sizes.set(found.entry, found.members.size);
    this.byParagraph(first).push(part);
    if (onlyLast) this.lastRoutines.add(found.entry);
    return true;
  }

  private byParagraph(paragraph: number): Routine[] {
    if (!this.known.has(paragraph)) this.known.set(paragraph, []);
    return this.known.get(paragraph) as Routine[];
  }
}

/**
 * The stretches that control enters at their top and leaves at one place.
 */
export function partsOf(
  program: CobolProgram,
  procedure: Procedure,
  titles: Titles,
  live: ReadonlySet<Step>,
  performed: readonly Routine[],
): Routine[] {
  const { paragraphs } = program;
  const finder = new PartFinder(procedure, live, performed);
  const functions = functionsOf(paragraphs, titles).filter(({ first }) => !paragraphs[first]?.declarative);
  // First the functions that end the run, so that a jump to one does not count against the others.
  for (const stretch of functions)
    if (stretch.code?.length === FUNCTION_CODE_LENGTH) finder.add({ ...stretch, least: 1 }, true);
  for (const stretch of functions) finder.add(stretch);
  if (functions.length > 0) return finder.parts;
  for (let first = 0; first < paragraphs.length; first++) {
    const { section, declarative, name, sentences } = paragraphs[first] as Paragraph;
    if (declarative || name === '' || name === 'END DECLARATIVES') continue;
    let last = first;
    while (section && paragraphs[last + 1]?.section === false) last++;
    if (section) finder.add({ first, last, least: 1 });
    if (section || sentences.length === 0) continue;
    while (
      last < first + LONGEST_GROUP &&
      paragraphs[last]?.section === false &&
      !finder.add({ first, last, least: 1 })
    )
      last++;
    if (last < first + LONGEST_GROUP && paragraphs[last]?.section === false) first = last;
  }
  return finder.parts;
}
