import { align, pair, size, slice, type Pair } from '../../../compare/align.js';
import { compareEbcdic, groupBy, type ProcedureLine } from '../../../design/model/index.js';
import { keysBetween } from '../../../recover/numbers.js';
import type { Expansion, Owned } from '../../../design/macros/macros.js';
import { isKeptLine } from '../../../design/code/kept.js';
import { blockCode } from '../../../design/code/structure.js';
import { keyOf, type Line, type LineKind, type Patch } from '../own-lines.js';
import { isRemark, meaningOf, placeOf, silencer } from './lines.js';

/**
 * One program, three times. Both recoveries read COBOL the same way, so that what differs between them is an edit,
 * and never a second way to write the same line.
 */
export interface Readings<T> {
  design: T;
  /** Recovered from the COBOL that the design generates. Its tags give it the design's keys. */
  regenerated: T;
  /** Recovered from production. */
  production: T;
}

/** The numbers of the first and the last of some lines of COBOL. It is empty when `last` is less than `first`. */
export interface Span {
  first: number;
  last: number;
}

/** A way to carry one run of edited lines. */
export interface Edit extends Patch {
  /** As F70BA, -W or -B. */
  subject: string;
  /** The lines as the design generates them, and as production has them. */
  old: Line[];
  lines: Line[];
  inProduction: Span;
  inGenerated: Span;
  /** The part of production that goes wrong if this edit is wrong: its subfunction, or its neighbourhood. */
  reach: Span;
  /** Production's lines in place of all the design's lines of the subfunction. Its edits share this one. */
  whole?: Edit;
}

/** From the first of these lines up to just before the line that follows them. */
function spanOf(lines: readonly Line[], next: number | undefined): Span {
  let [first, last] = [Infinity, 0];
  for (const { at } of lines) [first, last] = [Math.min(first, at.line), Math.max(last, at.line)];
  return lines.length > 0 ? { first, last: Math.max(last, (next ?? 0) - 1) } : { first: 1, last: 0 };
}

/** The edits of one subfunction, or of all -W or all -B lines. */
class EditFinder {
  private readonly design: Map<string, Owned<Line>>;

  constructor(
    private readonly kind: LineKind,
    private readonly owner: string,
    private readonly subject: string,
    private readonly readings: Readings<Owned<Line>[]>,
  ) {
    this.design = new Map(readings.design.map((line) => [this.key(line), line]));
  }

  /** `reach` is given for a subfunction. */
  edits(reach?: Span): Edit[] {
    const { design, regenerated, production } = this.readings;
    const gaps = align(production.map(meaningOf), regenerated.map(meaningOf))
      .flatMap((gap) => this.lineByLine(gap))
      .filter((gap) => size(gap.actual) > 0 || !slice(regenerated, gap.expected).every(isRemark));
    if (gaps.length === 0) return [];
    const all = pair(0, production.length, 0, regenerated.length);
    const whole =
      reach && this.describe(all, this.replace(design, this.withTitle(production, design)), reach);
    return gaps.map((gap) => ({ ...this.describe(gap, this.patch(gap), reach), ...(whole && { whole }) }));
  }

  private key(line: Line): string {
    return keyOf(this.kind, line);
  }

  /** Lines that kept their keys are edits each, so that one can be carried without its neighbour. */
  private lineByLine(gap: Pair): Pair[] {
    const { regenerated, production } = this.readings;
    const [mine, theirs] = [slice(regenerated, gap.expected), slice(production, gap.actual)];
    if (
      mine.length !== theirs.length ||
      mine.some((line, index) => this.key(line) !== this.key(theirs[index] as Line))
    )
      return [gap];
    const [here, there] = [gap.actual.start, gap.expected.start];
    return mine.map((_, index) => pair(here + index, here + index + 1, there + index, there + index + 1));
  }

  private describe({ actual, expected }: Pair, patch: Patch, reach: Span | undefined): Edit {
    const { regenerated, production } = this.readings;
    const [old, lines] = [slice(regenerated, expected), slice(production, actual)];
    // The last line of a -W or -B group can be far from the next, and yields a few lines at most.
    const nextOf = (all: readonly Line[], end: number): number =>
      Math.min(all[end]?.at.line ?? Infinity, (all[end - 1]?.at.line ?? 0) + 3);
    const inProduction = spanOf(lines, nextOf(production, actual.end));
    const before = production[actual.start - 1]?.at.line ?? 1;
    const around = lines.length > 0 ? inProduction : { first: before, last: before + 2 };
    return {
      ...patch,
      subject: this.subject,
      old,
      lines,
      inProduction,
      inGenerated: spanOf(old, nextOf(regenerated, expected.end)),
      reach: reach ?? { first: around.first - 1, last: around.last + 1 },
    };
  }

  private patch(gap: Pair): Patch {
    const { regenerated, production } = this.readings;
    const old = slice(regenerated, gap.expected).flatMap((line) => this.design.get(this.key(line)) ?? []);
    const lines = this.withTitle(slice(production, gap.actual), old);
    const before = regenerated[gap.expected.start - 1];
    const after = regenerated[gap.expected.end];
    const keys = [before, ...lines, after].flatMap((line) => (line ? this.key(line) : []));
    const freed = new Set(old.map((line) => this.key(line)));
    const keysFit =
      lines.every((line) => !this.design.has(this.key(line)) || freed.has(this.key(line))) &&
      keys.every((key, index) => index === 0 || compareEbcdic(keys[index - 1] as string, key) < 0);
    if (keysFit && (old.length === 0 || lines.some((line) => this.design.has(this.key(line)))))
      return this.replace(old, lines);
    // A -B line's key says which paragraph it belongs to, so it cannot take a neighbour's.
    const stays =
      this.kind === 'beginning' &&
      old.length === 0 &&
      lines.every((line) => !this.design.has(this.key(line)));
    return this.replace(old, stays ? lines : this.renumbered(lines, old, before, after));
  }

  /** Gives lines the keys of those that they replace, then free ones. */
  private renumbered(lines: Line[], old: Line[], before: Line | undefined, after: Line | undefined): Line[] {
    const last = old.at(-1) ?? before;
    const neighbour = last ?? after;
    if (!neighbour) return lines;
    const groupOf = (line: Line): string => this.key(line).slice(0, this.kind === 'work' ? 2 : 4);
    const limit = after && groupOf(after) === groupOf(neighbour) ? after.number : undefined;
    const from = last && { number: last.number || '000', part: 'part' in last ? last.part : '' };
    const free = keysBetween(from, limit, Math.max(0, lines.length - old.length));
    return lines.map((line, index) => {
      const replaced = old[index];
      const place = replaced ? placeOf(replaced) : { ...placeOf(neighbour), ...free[index - old.length] };
      return { ...line, ...place } as Line;
    });
  }

  /** Titles are comments or absent in COBOL, so the design's stands. */
  private withTitle(lines: Line[], old: readonly Line[]): Line[] {
    const isTitle = (line: Line): line is ProcedureLine => 'operator' in line && line.operator === 'N';
    const title = old.find(isTitle);
    return lines.map((line) => (title && isTitle(line) ? { ...line, operands: title.operands } : line));
  }

  private replace(old: readonly Owned<Line>[], lines: Line[]): Patch {
    const keys = new Set(lines.map((line) => this.key(line)));
    const gone = old.filter((line) => !keys.has(this.key(line)));
    const isNew = (line: Line): boolean => {
      const known = this.design.get(this.key(line));
      return !known || meaningOf(known) !== meaningOf(line);
    };
    return {
      kind: this.kind,
      put: [...lines.filter(isNew), ...gone.filter((line) => line.owner !== this.owner).map(silencer)],
      remove: gone.map((line) => this.key(line)),
    };
  }
}

/** What could turn the design's specific lines into production's. Nothing here is checked yet. */
export function findEdits(owner: string, readings: Readings<Expansion>): Edit[] {
  const of = <T>(read: (expansion: Expansion) => T): Readings<T> => ({
    design: read(readings.design),
    regenerated: read(readings.regenerated),
    production: read(readings.production),
  });
  const blocks = of(({ procedure }) => groupBy(procedure, blockCode));
  const codes = [...new Set([...blocks.regenerated.keys(), ...blocks.production.keys()])].sort(compareEbcdic);
  let lastLine = 1;
  const inProcedure = codes.flatMap((code) => {
    const production = blocks.production.get(code) ?? [];
    const { first, last } =
      production.length > 0 ? spanOf(production, undefined) : { first: lastLine, last: lastLine };
    lastLine = last;
    const lines = {
      design: blocks.design.get(code) ?? [],
      regenerated: blocks.regenerated.get(code) ?? [],
      production,
    };
    // A subfunction ends with the rest of its last statement, and its -900 and -FN paragraphs.
    return new EditFinder('procedure', owner, `F${code}`, lines).edits({ first, last: last + 3 });
  });
  return [
    ...new EditFinder(
      'beginning',
      owner,
      '-B',
      of(({ beginning }) => beginning.filter((line) => !isKeptLine(line))),
    ).edits(),
    ...new EditFinder(
      'work',
      owner,
      '-W',
      of(({ work }) => work),
    ).edits(),
    ...inProcedure,
  ];
}
