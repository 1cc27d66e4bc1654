import type { GeneratedLine, Origin, Role } from '../generate/types.js';
import type { Division } from '../syntax/cobol/index.js';
import { groupBy } from '../design/model/index.js';
import { size, slice, type Pair, type Range } from './align.js';
import { digest } from './digest.js';
import { explain } from './explain/index.js';
import type { HarmlessRun } from './harmless.js';
import type { Hunk } from './hunks.js';
import type { Place } from './outline.js';
import { generalised } from './recurring.js';
import type { Side, Sides } from './side.js';
import type { CompareOptions, Difference, DriftClass, HarmlessClass } from './types.js';

const CONTEXT_LINES = 2;

/** How many characters of a statement name it in a baseline. */
const SITE_LENGTH = 200;

/** Harmless differences of one kind are listed up to these numbers, and summed up beyond them. */
const MAX_LISTED_RUNS = 8;
const MAX_LISTED_LINES = 24;
const SAMPLE_LINES = 3;

const CLASS_OF_ROLE: Record<Role, DriftClass> = {
  skeleton: 'skeleton',
  identification: 'skeleton',
  constants: 'skeleton',
  title: 'specific-code',
  file: 'file',
  segment: 'segment',
  report: 'report',
  beginning: 'beginning',
  work: 'work',
  specific: 'specific-code',
  macro: 'specific-code',
  sql: 'sql',
  service: 'service',
};

/** What the generator words by itself, so that another version of it changes every program alike. */
const GENERATOR_CLASSES = new Set<DriftClass>(['skeleton', 'file', 'service']);

const SHARED_ROLES = new Set<Role>(['macro', 'segment', 'sql', 'report']);

const HARMLESS: Record<HarmlessClass, string> = {
  sequence: 'Only the sequence numbers, in columns 1-6, differ',
  tags: 'Only the tags, in columns 73-80, differ',
  layout: 'Only spacing and line breaks differ',
  comment: 'Only comments differ',
  title: 'Only the titles of functions differ',
  spelling: 'The same code is written another way: letter case, quotes, synonyms or optional words',
  constants: 'Only the generation constants differ: session, date, time or user',
  identification: 'Only the IDENTIFICATION DIVISION differs',
  structure: 'The code is arranged another way, and is proved to do the same',
};

/** Turns hunks and runs of two programs into the differences that a user reads. */
export class Describer {
  private openings: string[] | undefined;
  private occurrences: number[] | undefined;

  constructor(
    private readonly sides: Sides,
    private readonly options: CompareOptions,
    /** The Pacbase code of the program. */
    private readonly owner: string,
  ) {}

  /** Whether two hunks that touch are one change. A Macro's line stays apart from its caller's, so that it groups. */
  readonly belongTogether = (hunk: Hunk, next: Hunk): boolean =>
    this.classOf(hunk) === this.classOf(next) &&
    this.placeOf(hunk).name === this.placeOf(next).name &&
    this.sourceOf(hunk)?.origin.entity === this.sourceOf(next)?.origin.entity;

  drifts(hunks: readonly Hunk[]): Difference[] {
    const { actual, expected } = this.sides;
    const wordsOf = (side: Side, lines: Range): string =>
      slice(side.code.words, side.wordsOnLines(lines)).join(' ');
    const lost = groupBy(
      hunks.filter((hunk) => size(hunk.actual) === 0),
      (hunk) => wordsOf(expected, hunk.expected),
    );
    const notes = new Map<Hunk, string>();
    for (const hunk of hunks.filter((each) => size(each.expected) === 0)) {
      const from = lost.get(wordsOf(actual, hunk.actual))?.pop();
      if (!from) continue;
      notes.set(hunk, `This code was moved here from elsewhere in ${this.placeOf(from).name}`);
      notes.set(from, `This code was moved to another place, in ${this.placeOf(hunk).name}`);
    }
    return hunks.map((hunk) => this.drift(hunk, notes.get(hunk)));
  }

  keyOf(hunk: Hunk): string {
    const sites = hunk.edits.map((edit) => this.siteOf(edit.expected.start));
    return digest(sites, this.changed(hunk, 'actual'), this.changed(hunk, 'expected'));
  }

  private changed(hunk: Hunk, which: keyof Pair): string[][] {
    return hunk.edits.map((edit) => slice(this.sides[which].code.words, edit[which]));
  }

  private drift(hunk: Hunk, move: string | undefined): Difference {
    const { actual, expected } = this.sides;
    const [added, removed] = [this.changed(hunk, 'actual'), this.changed(hunk, 'expected')];
    const name = this.classOf(hunk);
    const whole = (side: Side, lines: Range): string[] => slice(side.code.words, side.wordsOnLines(lines));
    const source = this.sourceOf(hunk);
    const cause = this.causeOf(hunk);
    const isAddition = size(hunk.expected) === 0;
    // Each caller fills a Macro's line with its own values, so the record stands for the line's words.
    let fingerprint =
      cause && !isAddition
        ? digest(cause, added, added.flat().length > 0 && removed)
        : digest(whole(actual, hunk.actual), whole(expected, hunk.expected));
    if (this.options.reference && GENERATOR_CLASSES.has(name))
      fingerprint = digest(generalised(this.sides, hunk, this.owner));
    const sentences = move ? [move] : explain(this.sides, hunk, this.placeOf(hunk).division, this.options);
    if (cause && !move && source?.role === 'macro')
      sentences.push(
        `The design takes ${isAddition ? 'the code before' : 'this code'} from Macro ${cause.entity}`,
      );
    if (this.options.design === 'recovered' && !this.options.reference)
      sentences.push(
        `No design could have ${size(hunk.actual) > 0 ? 'produced these lines' : 'left these lines out'}`,
      );
    const explanation = `${sentences.join('. ')}.`;
    return {
      ...this.entry(hunk, name, true, explanation),
      fingerprint,
      key: this.keyOf(hunk),
      ...(cause && { cause }),
    };
  }

  harmless(runs: readonly HarmlessRun[]): Difference[] {
    return [...groupBy(runs, (run) => run.kind)].flatMap(([kind, like]) => {
      const lines = like.reduce((sum, run) => sum + Math.max(size(run.actual), size(run.expected)), 0);
      if (like.length <= MAX_LISTED_RUNS && lines <= MAX_LISTED_LINES)
        return like.map((run) => this.harmlessEntry(run, [run], `${HARMLESS[kind]}.`));
      const { actual, expected } = like[0];
      const sample = (range: Range): Range => ({
        ...range,
        end: Math.min(range.end, range.start + SAMPLE_LINES),
      });
      const shown = { kind, actual: sample(actual), expected: sample(expected) };
      const explanation = `${HARMLESS[kind]}, on ${lines} lines. The first are shown.`;
      const entry = this.harmlessEntry(shown, like, explanation);
      return { ...entry, context: { before: entry.context.before, after: [] }, summarises: lines };
    });
  }

  /** Drift that the caller has found and explained, at these lines. */
  stated(lines: Pair, explanation: string, key: string): Difference {
    const role = this.sourceOf(lines)?.role;
    const { division, name: place } = this.placeOf(lines);
    const inFile = division === 'identification' || place === '' ? 'environment' : division;
    return {
      ...this.entry(lines, role ? CLASS_OF_ROLE[role] : inFile, true, explanation),
      fingerprint: key,
      key,
    };
  }

  private harmlessEntry(shown: HarmlessRun, all: readonly HarmlessRun[], explanation: string): Difference {
    const { actual, expected } = this.sides;
    const strict = this.options.strict === true;
    const texts = strict && all.map((run) => [actual.print(run.actual), expected.print(run.expected)]);
    const fingerprint = digest(shown.kind, texts);
    return { ...this.entry(shown, shown.kind, strict, explanation), fingerprint, key: fingerprint };
  }

  private entry(
    lines: Pair,
    name: Difference['class'],
    drift: boolean,
    explanation: string,
  ): Omit<Difference, 'fingerprint' | 'key'> {
    const { actual, expected } = this.sides;
    return {
      class: name,
      drift,
      line: actual.numberOf(lines.actual.start),
      cobol: actual.print(lines.actual),
      generated: expected.print(lines.expected),
      origin: this.sourceOf(lines)?.origin ?? null,
      generatedLine: expected.numberOf(lines.expected.start),
      place: this.placeOf(lines).name,
      explanation,
      context: { before: this.equalLines(lines, -1), after: this.equalLines(lines, 1) },
    };
  }

  private equalLines(lines: Pair, step: 1 | -1): string[] {
    const { actual, expected } = this.sides;
    const edge = (range: Range): number => (step > 0 ? range.end : range.start - 1);
    const [here, there] = [edge(lines.actual), edge(lines.expected)];
    let count = 0;
    for (; count < CONTEXT_LINES; count++) {
      const text = actual.lines[here + count * step]?.text;
      if (!actual.lines[here + count * step]?.number || text !== expected.lines[there + count * step]?.text)
        break;
    }
    return actual.print(
      step > 0 ? { start: here, end: here + count } : { start: here + 1 - count, end: here + 1 },
    );
  }

  private placeOf(lines: Pair | Hunk): Place {
    const { actual, expected } = this.sides;
    const edit = 'edits' in lines ? lines.edits[0] : undefined;
    if (edit && size(edit.actual) > 0) return actual.placeOf(actual.token(edit.actual.start)?.first ?? 0);
    if (edit) return expected.placeOf(expected.token(edit.expected.start)?.first ?? 0);
    return size(lines.actual) > 0
      ? actual.placeOf(lines.actual.start)
      : expected.placeOf(lines.expected.start);
  }

  /** The generated line that changed or, for lines that only the user's COBOL has, the one that they follow. */
  private sourceOf(lines: Pair | Hunk): GeneratedLine | undefined {
    const { expected } = this.sides;
    const edit = 'edits' in lines ? lines.edits.find((each) => size(each.expected) > 0) : undefined;
    if (edit) return expected.sources?.[expected.token(edit.expected.start)?.first ?? 0];
    const { start } = lines.expected;
    return expected.sources?.[size(lines.expected) > 0 ? start : Math.max(0, start - 1)];
  }

  /** The record of another entity that the changed lines come from, or that added lines stand among. */
  private causeOf(hunk: Hunk): Origin | undefined {
    const source = this.sourceOf(hunk);
    if (!source || !SHARED_ROLES.has(source.role) || this.options.design === 'recovered') return undefined;
    const addsPlace = size(hunk.expected) === 0 && this.placeOf(hunk).line >= hunk.actual.start;
    return addsPlace || source.origin.entity === this.owner ? undefined : source.origin;
  }

  private classOf(hunk: Hunk): DriftClass {
    const { division } = this.placeOf(hunk);
    const role = this.sourceOf(hunk)?.role;
    if (!role) return division === 'identification' ? 'environment' : division;
    if (division === 'data' && role === 'macro') return 'work';
    if (size(hunk.expected) > 0) return CLASS_OF_ROLE[role];
    return this.classOfAddition(hunk, division, CLASS_OF_ROLE[role]);
  }

  /** Added lines are classed by what they are, where that shows, and else like the line that they follow. */
  private classOfAddition(hunk: Hunk, division: Division, neighbour: DriftClass): DriftClass {
    const { actual } = this.sides;
    const tag = actual.lines[hunk.actual.start]?.tag ?? '';
    const first = hunk.edits[0]?.actual.start ?? 0;
    const isNewPlace = this.placeOf(hunk).line >= hunk.actual.start;
    if (this.options.reference && tag === this.owner) return 'skeleton';
    if (division === 'procedure' && (isNewPlace || neighbour === 'service' || /^P...$/.test(tag)))
      return 'specific-code';
    if (division === 'data' && (isNewPlace || /^[7*].{4}/.test(tag))) return 'work';
    const isSql = actual.treeStatement(actual.statementOfWord(first))?.kind === 'sql';
    return neighbour === 'skeleton' && isSql ? 'sql' : neighbour;
  }

  /** Where a word of the expected program stands, in terms that no renumbering and no edit elsewhere changes. */
  private siteOf(word: number): unknown[] {
    const { expected } = this.sides;
    const { statements, places } = expected.code;
    const keys = (this.openings ??= expected.statementKeys.map((key) => key.slice(0, SITE_LENGTH)));
    if (!this.occurrences) {
      const starts = new Set(places.map((place) => place.statement));
      const seen = new Map<string, number>();
      this.occurrences = keys.map((key, index) => {
        if (starts.has(index)) seen.clear();
        seen.set(key, (seen.get(key) ?? 0) + 1);
        return seen.get(key) as number;
      });
    }
    const anchor = Math.max(0, word - 1);
    const statement = expected.statementOfWord(anchor);
    const place = expected.placeOf(expected.token(anchor)?.first ?? 0).name;
    return [place, keys[statement], this.occurrences[statement], word - (statements[statement] ?? 0)];
  }
}
