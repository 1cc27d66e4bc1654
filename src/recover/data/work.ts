import { ELEMENT_PATTERNS, hasOccurs, tableName } from '../../generate/parts.js';
import { isComment, lastLineOf, type DataEntry } from '../../syntax/cobol/index.js';
import { parseMicropattern, parseParameters } from '../../syntax/export/text/micropattern.js';
import type { WorkLine } from '../../design/model/index.js';
import { formatKind } from '../../design/data/elements.js';
import { selectionOf, type Selection } from '../../design/data/selection.js';
import type { RecoveryContext } from '../context.js';
import { isUnkeyed } from '../tags.js';
import {
  findDescriptions,
  looksGenerated,
  recoverDescription,
  segmentLines,
  type FoundDescription,
} from './segments.js';
import { elementCall, plainLine, verbatimLine, workLine, type WorkGuess } from './work-lines.js';
import { isCallComment } from '../traits.js';
import { tableIndexes, tableOfIndex } from '../../generate/names/index.js';

/** What a stretch of the DATA DIVISION holds, in order. A -W line has a key only when its tag gave one. */
export type StorageItem =
  { line: WorkLine; keyed: boolean; macro: string | undefined } | { description: FoundDescription };

/** The sizes of the tables that have indexes, by the name that the indexes share. */
export function tableSizes(context: RecoveryContext): Map<string, string> {
  const indexes = context.entries.filter(
    ({ name, picture }) =>
      picture.startsWith('S9') &&
      name.length <= 6 &&
      name === tableIndexes(tableOfIndex(name)).most &&
      context.entry(tableIndexes(tableOfIndex(name)).row),
  );
  const generated = indexes.filter(({ first }) => context.owner(first).kind === 'skeleton');
  return new Map(generated.map(({ name, value }) => [tableOfIndex(name), String(Number(value))]));
}

/** The -W line of type F that describes Segments so. */
function callLine(
  context: RecoveryContext,
  index: number,
  { code, dataStructure, segments, format, descriptionType, level }: Selection,
): WorkLine {
  const parameters = {
    DSL: dataStructure,
    DSP: code === dataStructure ? '' : code,
    SEL: segments,
    FOR: format === 'I' ? '' : format,
    DES: descriptionType,
    LEV: level === '1' ? '' : level,
  };
  const text = Object.entries(parameters)
    .flatMap(([key, value]) => (value ? `${key}=${value}` : []))
    .join(' ');
  return workLine(context, index, ' '.repeat(17) + text, { type: 'F' });
}

class StorageReader {
  readonly items: StorageItem[] = [];
  private readonly starting: Map<number, DataEntry>;

  constructor(
    private readonly context: RecoveryContext,
    private readonly end: number,
    private readonly sizes: Map<string, string>,
  ) {
    this.starting = new Map(context.entries.map((entry) => [entry.first, entry]));
  }

  /** Reads what starts at a line, and returns the index of the next. */
  read(index: number): number {
    const { context } = this;
    const text = context.text(index);
    const { kind } = context.owner(index);
    if ((text === '' || context.idle.has(index)) && kind !== 'work') return index + 1;
    if (isComment(text)) return this.comment(index);
    const described = this.descriptions(
      index,
      (line) => context.owner(line).kind === 'skeleton',
      context.style === 'none',
    );
    for (const description of described) this.items.push({ description });
    if (described.length > 0) return (described.at(-1)?.last ?? index) + 1;
    if (kind === 'skeleton') return index + 1;
    const misplaced = kind === 'edit' || kind === 'procedure' || kind === 'beginning';
    return misplaced && !context.admitsEdit(index) ? index + 1 : this.code(index);
  }

  /** The descriptions that start at a line: entries whose lines `owns` accepts, or with `guess` that look generated. */
  private descriptions(index: number, owns: (line: number) => boolean, guess: boolean): FoundDescription[] {
    const run: DataEntry[] = [];
    let trusted = -1;
    for (let line = index; line < this.end; line++) {
      const entry = this.starting.get(line);
      if (!entry) {
        if (
          line === index ||
          (isComment(this.context.text(line)) && line > trusted) ||
          (guess && line > trusted)
        )
          break;
        continue;
      }
      if (guess && line > trusted && looksGenerated(entry)) trusted = lastLineOf(entry);
      const inserted = run.length > 0 && entry.level >= 10 && this.context.owner(line).kind === 'edit';
      if (!owns(line) && line > trusted && !inserted) break;
      run.push(entry);
    }
    return findDescriptions(run);
  }

  private comment(index: number): number {
    const { context } = this;
    const text = context.text(index);
    const owner = context.owner(index);
    if (owner.kind === 'skeleton' || (owner.kind === 'edit' && !context.keepsEdits)) return index + 1;
    const pattern = parseMicropattern(text.slice(1));
    const parameters = isCallComment(text)
      ? parseParameters(text.slice(1))
      : pattern?.name === 'WF'
        ? pattern
        : undefined;
    const selection = parameters && selectionOf(parameters);
    if (selection) return this.call(index, selection, pattern === undefined);
    this.add(index, verbatimLine(context, index));
    const entry = this.starting.get(index + 1);
    const called =
      entry && pattern && ELEMENT_PATTERNS.includes(pattern.name)
        ? elementCall(context, entry, this.end, '', formatKind(pattern.name.charAt(1)))
        : undefined;
    if (called) this.add(index + 1, called.line);
    else if (entry && pattern && ELEMENT_PATTERNS.includes(pattern.name)) this.disarm();
    return (called?.last ?? index) + 1;
  }

  /** A micropattern whose expansion is not the one that repac writes must not be expanded again. */
  private disarm(): void {
    const item = this.items.at(-1);
    if (item && 'line' in item) item.line.level = ` ${item.line.level}`;
  }

  /** A Data Structure's call, as a comment or a micropattern, and the description that follows it. */
  private call(index: number, selection: Selection, asComment: boolean): number {
    const { context } = this;
    const tag = context.lines[index + 1]?.tag;
    const owns = (line: number): boolean =>
      context.lines[line]?.tag === tag &&
      this.starting.get(line)?.name.startsWith(selection.code) !==
        (this.starting.get(line)?.name === 'FILLER');
    const [found] = this.descriptions(index + 1, owns, false);
    if (found?.code !== selection.code) {
      this.add(index, verbatimLine(context, index));
      if (!asComment) this.disarm();
      return index + 1;
    }
    const renamed = new Map(
      [...selection.segments.matchAll(/(\w\w)=(\w\w)/g)].map(([, name = '', source = '']) => [name, source]),
    );
    const kind = formatKind(selection.format);
    for (const [name, entries] of found.items) {
      const code = selection.dataStructure + (renamed.get(name.slice(2)) ?? name.slice(2));
      const own = entries.filter(
        (entry, rank) =>
          !found.redefined || entry.name !== 'FILLER' || (rank > 0 && rank < entries.length - 1),
      );
      const occurs = found.heads.find((head) => head.name === name)?.occurs ?? 0;
      const segment =
        context.builder.segment(code) ??
        context.builder.addSegment(code, context.at(entries[0]?.first ?? index), {
          lines: segmentLines(context, own, kind),
        });
      segment.occurs ||= occurs;
      if (hasOccurs(selection)) this.sizes.delete(name);
    }
    this.add(index, asComment ? callLine(context, index, selection) : verbatimLine(context, index));
    return found.last + 1;
  }

  private code(index: number): number {
    const { context } = this;
    const owner = context.owner(index);
    let last = index;
    while (!isUnkeyed(owner) && last + 1 < this.end && context.owner(last + 1) === owner) last++;
    const entry = this.starting.get(index);
    const guess = (tableSize: string): WorkGuess | undefined =>
      (entry && entry.level > 0 && !context.text(index).startsWith('-')
        ? elementCall(context, entry, isUnkeyed(owner) ? this.end : last, tableSize)
        : undefined) ??
      (context.text(index).startsWith(' ') ? plainLine(context, index, last, tableSize) : undefined);
    const name = entry?.occurs ? tableName(verbatimLine(context, index)) : '';
    const found = guess(this.sizes.get(name) ?? '') ?? { line: verbatimLine(context, index), last: index };
    if (found.line.tableSize) this.sizes.delete(name);
    this.add(index, found.line);
    // More lines with this tag: the rest of the entry, in a form that repac does not write, or else an edit.
    for (let extra = found.last + 1; extra <= last; extra++) {
      if (extra <= (entry?.last ?? index) || context.text(extra).startsWith('-') || context.admitsEdit(extra))
        this.items.push({ line: verbatimLine(context, extra), keyed: false, macro: undefined });
      const added = this.items.at(-1);
      if (added && 'line' in added && owner.kind === 'work')
        Object.assign(added, {
          keyed: true,
          line: { ...added.line, placement: owner.placement, number: owner.number },
        });
    }
    return Math.max(last, found.last) + 1;
  }

  private add(index: number, line: WorkLine): void {
    const owner = this.context.owner(index);
    if (owner.kind === 'work') Object.assign(line, { placement: owner.placement, number: owner.number });
    this.context.noteForeignTag(index);
    this.items.push({
      line,
      keyed: owner.kind === 'work',
      macro: owner.kind === 'macro' ? owner.macro : undefined,
    });
  }
}

/**
 * Reads the lines from `first` up to `end` as -W lines and descriptions of Segments. Other lines that the skeleton
 * owns are passed over. A size that a line takes is removed from `sizes`.
 */
export function readStorage(
  context: RecoveryContext,
  first: number,
  end: number,
  sizes: Map<string, string>,
): StorageItem[] {
  const reader = new StorageReader(context, end, sizes);
  for (let index = first; index < end;) index = reader.read(index);
  return reader.items;
}

/** A description that no -CD or -CS line explains comes from a -W line of type F. */
export function asCall(context: RecoveryContext, description: FoundDescription): StorageItem {
  return {
    line: callLine(context, description.first, recoverDescription(context, description)),
    keyed: false,
    macro: undefined,
  };
}

/** Gives the sizes that no OCCURS took to a line that can carry one without growing a clause. */
export function placeLeftSizes(items: readonly StorageItem[], sizes: Map<string, string>): void {
  for (const item of items) {
    if (!('line' in item) || item.line.type !== '' || !item.line.description.endsWith('.')) continue;
    item.line.tableSize ||= sizes.get(tableName(item.line)) ?? '';
    sizes.delete(tableName(item.line));
  }
}
