import { elementFormat, formatKind, itemFormat } from '../../../design/data/elements.js';
import { sortedBy, type Scope, type Segment, type SegmentLine } from '../../../design/model/index.js';
import { segmentSql, type Customization } from '../../../design/sql/customizations.js';
import { digits } from '../../../generate/emit.js';
import type { Readings } from '../edits/patches.js';
import { contentOf } from '../own-lines.js';
import { keyed, mergeRecord } from './merge.js';

/** A Segment as a program uses it. */
export interface SegmentUse {
  segment: Segment;
  scope: Scope;
  /** I, E or S. */
  format: string;
}

/** The -CE lines, each with the format of its Data Element written on it. */
function spelledOut({ segment, scope, format }: SegmentUse): SegmentLine[] {
  return sortedBy(segment.lines, ({ number }) => number).map((line) => {
    const element = line.format || line.groupSize > 0 ? undefined : scope.find('elements', line.element);
    if (!element) return line;
    const shown = { I: '', E: element.inputFormat, S: element.output?.format }[formatKind(format)];
    return shown
      ? { ...line, format: shown, usage: 'D' }
      : { ...line, format: element.internalFormat, usage: element.usage };
  });
}

/** Lets a line call the design's Data Element, when that has its format. */
function callingElement(line: SegmentLine, scope: Scope, format: string): SegmentLine {
  const known = line.format && elementFormat(line.element, formatKind(format), scope);
  return known && contentOf(known) === contentOf(itemFormat(line.format, line.usage))
    ? { ...line, format: '', usage: '' }
    : line;
}

function customizationsOf(segment: Segment): Map<string, Customization> {
  const { accesses, methods } = segmentSql(segment);
  return keyed(
    [...accesses, ...methods.flatMap(({ parts }) => parts)],
    ({ code, standard, method }) => `${code} ${standard} ${method}`,
  );
}

const sqlOf = (customization: Customization | undefined): string =>
  customization?.lines.map(({ text }) => text).join('\n') ?? '';

/** Equal for two uses that describe the same record, with the same SQL. */
export function signatureOf(use: SegmentUse): string {
  return contentOf(
    [use.segment.occurs, spelledOut(use), [...customizationsOf(use.segment).values()].map(sqlOf)],
    'number',
  );
}

/** Keeps the numbers of the design's lines, and gives a new line the next one. Numbers all again when there is no room. */
function numbered(lines: readonly SegmentLine[]): SegmentLine[] {
  let last = 0;
  const numbers = lines.map(({ number }) => (last = Number(number) || last + 1));
  const rises = numbers.every((number, index) => number < 1000 && number > (numbers[index - 1] ?? -1));
  const step = lines.length < 100 ? 10 : 1;
  return lines.map((line, index) => ({
    ...line,
    number: digits(rises ? (numbers[index] as number) : (index + 1) * step, 3),
  }));
}

function mergedLines(uses: Readings<SegmentUse>): SegmentLine[] {
  const { design } = uses;
  const byElement = (lines: SegmentLine[]): Map<string, SegmentLine> =>
    keyed(lines, ({ element }) => element);
  const own = byElement(sortedBy(design.segment.lines, ({ number }) => number));
  const before = byElement(spelledOut(uses.regenerated));
  const lines = [...byElement(spelledOut(uses.production))].map(([key, production]) => {
    const [line, regenerated] = [own.get(key), before.get(key)];
    if (!line || !regenerated)
      return callingElement({ ...production, number: '' }, design.scope, design.format);
    const merged = mergeRecord({ design: line, regenerated, production }, 'number');
    // A format and its usage mean something only together.
    const sameFormat = production.format === regenerated.format && production.usage === regenerated.usage;
    return sameFormat ? merged : { ...merged, format: production.format, usage: production.usage };
  });
  return numbered(lines);
}

/** The design's -G lines, with the SQL accesses and methods that production has otherwise. */
function mergedSql({ design, regenerated, production }: Readings<Segment>): Segment['general'] {
  const [own, before, after] = [
    customizationsOf(design),
    customizationsOf(regenerated),
    customizationsOf(production),
  ];
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (key) => sqlOf(before.get(key)) !== sqlOf(after.get(key)),
  );
  if (changed.length === 0) return design.general;
  const gone = new Set(changed.flatMap((key) => own.get(key)?.lines ?? []));
  const kept = sortedBy(design.general, ({ number }) => number).filter((line) => !gone.has(line));
  const lines = [
    ...kept.filter(({ kind }) => kind === 'G'),
    ...changed.flatMap((key) => after.get(key)?.lines ?? []),
  ];
  const step = lines.length < 100 ? 10 : 1;
  return [
    ...kept.filter(({ kind }) => kind !== 'G'),
    ...lines.map((line, index) => ({ ...line, number: digits((index + 1) * step, 3) })),
  ];
}

/** The design's Segment with production's edits. What COBOL does not show, such as names and keys, stays. */
export function revisedSegment(uses: Readings<SegmentUse>): Segment {
  const segments = {
    design: uses.design.segment,
    regenerated: uses.regenerated.segment,
    production: uses.production.segment,
  };
  const sameLines =
    contentOf(spelledOut(uses.regenerated), 'number') === contentOf(spelledOut(uses.production), 'number');
  return {
    ...segments.design,
    occurs: (segments.production.occurs === segments.regenerated.occurs
      ? segments.design
      : segments.production
    ).occurs,
    lines: sameLines ? segments.design.lines : mergedLines(uses),
    general: mergedSql(segments),
  };
}

/** Production's Segment under a code of the design, where it cannot count on production's Data Elements. */
export function adoptedSegment(use: SegmentUse, code: string, scope: Scope): Segment {
  const lines = spelledOut(use).map((line) => callingElement(line, scope, use.format));
  return { ...use.segment, code, library: scope.library, lines };
}
