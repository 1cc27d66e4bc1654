import type { Segment } from '../../design/model/index.js';
import { formatKind, type FormatKind } from '../../design/data/elements.js';
import { segmentLayout, type SegmentLayout } from '../../design/data/layout.js';
import type { SelectedSegment, Selection } from '../../design/data/selection.js';
import {
  append,
  cannotGenerate,
  digits,
  emitter,
  originOf,
  withPeriod,
  type Emit,
  type Source,
} from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { computedFiller, describeItems, itemHead, type ItemStyle } from './items.js';
import { SUFFIXES, areaName } from '../names/index.js';

/** One description of the Segments of a Data Structure. */
export interface Description extends Pick<Selection, 'code' | 'format' | 'descriptionType' | 'level'> {
  selected: readonly SelectedSegment[];
  source: Source;
  /** As `1-`, before every name. */
  prefix?: string;
  /** In the FILE SECTION, records share their area without REDEFINES and take no VALUE. */
  inFile?: boolean;
  /** Leave Segments shorter than the area as they are. */
  unpadded?: boolean;
  dates?: ItemStyle['dates'];
  tag?: string;
}

/** A Segment's layout. What it lacks is reported. */
export function checkedLayout(
  generation: Generation,
  segment: Segment,
  kind: FormatKind = 'I',
): SegmentLayout {
  const layout = segmentLayout(segment, generation.scope, kind);
  for (const { line, message } of layout.problems) cannotGenerate(generation, line.at, line.element, message);
  return layout;
}

export function recordHead(level: number, name: string): string {
  return level === 1
    ? ' 01'.padEnd(/^.-/.test(name) ? 18 : 20) + name
    : `   ${digits(level, 2)}`.padEnd(20) + name;
}

/** The COBOL levels of the area and of the Segments for each record level; 0 leaves that line out. */
const LEVELS: Readonly<Record<string, readonly [number, number]>> = {
  '1': [1, 1],
  '2': [1, 2],
  '3': [2, 3],
  '4': [0, 2],
  '5': [0, 0],
};

class Describer {
  readonly lines: GeneratedLine[] = [];
  private readonly area: string;
  private readonly prefix: string;
  private readonly tag: string;
  private readonly levels: readonly [number, number];
  private readonly common: SelectedSegment | undefined;
  private readonly specific: readonly SelectedSegment[];

  constructor(
    private readonly generation: Generation,
    private readonly description: Description,
  ) {
    this.prefix = description.prefix ?? '';
    this.area = this.prefix + areaName(description.code);
    this.tag = description.tag ?? generation.entity.code;
    this.levels = LEVELS[description.level] ?? [1, 1];
    this.common = description.selected.find(({ name }) => name.endsWith('00'));
    this.specific = description.selected.filter((selected) => selected !== this.common);
    if (description.descriptionType) this.separate();
    else this.redefined();
  }

  private layout({ segment }: SelectedSegment): SegmentLayout {
    return checkedLayout(this.generation, segment, formatKind(this.description.format));
  }

  private emit(selected: SelectedSegment | undefined): Emit {
    const source = selected
      ? { at: selected.segment.at, owner: selected.segment.code }
      : this.description.source;
    const emit = emitter('segment', originOf(this.generation, source), this.tag);
    return (...texts) => {
      const lines = emit(...texts);
      append(this.lines, lines);
      return lines;
    };
  }

  private items(selected: SelectedSegment): void {
    const { descriptionType, inFile, dates } = this.description;
    const values = !inFile && (descriptionType === '2' || descriptionType === '3');
    const style = { prefix: this.prefix + selected.name, values, tag: this.tag, ...(dates && { dates }) };
    append(this.lines, describeItems(this.generation, this.layout(selected).items, style));
  }

  /** An area for the common part and the longest Segment, then each Segment laid over it. */
  private redefined(): void {
    const { area, common, specific } = this;
    const level = this.levels[0] || 2;
    const longest = Math.max(0, ...specific.map((selected) => this.layout(selected).length));
    this.emit(common)(
      `${recordHead(level, area)}.`,
      common && specific.length > 0 && `    05              ${area}${SUFFIXES.commonPart}.`,
    );
    if (common) this.items(common);
    if (specific.length > 0)
      this.emit(undefined)(
        `    05              ${area}${SUFFIXES.specificPart}.`,
        computedFiller(15, longest),
      );
    for (const selected of specific) {
      const emit = this.emit(selected);
      const spare = longest - this.layout(selected).length;
      emit(
        `${recordHead(level, this.prefix + selected.name)}${this.description.inFile && level === 1 ? '' : `  REDEFINES      ${area}`}.`,
      );
      if (common) emit(computedFiller(10, this.layout(common).length));
      this.items(selected);
      if (spare > 0 && !this.description.unpadded) emit(computedFiller(10, spare));
    }
  }

  /** The common part, then each Segment in storage of its own. */
  private separate(): void {
    const [areaLevel, level] = this.levels;
    const grouped = areaLevel > 0 && areaLevel < level;
    if (grouped) this.emit(this.common)(`${recordHead(areaLevel, this.area)}.`);
    for (const selected of this.description.selected) {
      const name = this.prefix + selected.name;
      const emit = this.emit(selected);
      const occurs =
        hasOccurs(this.description) &&
        selected.segment.occurs > 0 &&
        `${' '.repeat(20)}OCCURS       ${digits(selected.segment.occurs, 4)}    TIMES`;
      const inner = grouped && selected === this.common ? name + SUFFIXES.commonPart : name;
      if (level > 0 && occurs && level === 1)
        withPeriod(emit(`${recordHead(1, name + SUFFIXES.table)}.`, itemHead(5, name), occurs));
      else if (level > 0) withPeriod(emit(recordHead(level, inner), occurs));
      this.items(selected);
    }
  }
}

/** Whether a description type repeats each Segment as often as its definition says. */
export function hasOccurs({ descriptionType }: Pick<Selection, 'descriptionType'>): boolean {
  return descriptionType === '3' || descriptionType === '4';
}

export function describeSegments(generation: Generation, description: Description): GeneratedLine[] {
  return description.selected.length === 0 ? [] : new Describer(generation, description).lines;
}
