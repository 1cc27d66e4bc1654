import {
  create,
  ENTITY_KINDS,
  type Context,
  type Design,
  type EntityKind,
} from '../../design/model/index.js';
import { columnsOf, padColumns } from '../../source/columns.js';
import { unfilledField } from './checks.js';
import { CONTROLS, hasControls, hideControls } from './controls.js';
import { recordLayoutOf } from './cut.js';
import { definitionKind, keyOf, KINDS, lineKinds, linesOf, type Kind, type Row } from './kinds.js';
import { DEFAULT_LAYOUT, DEFAULT_SHAPES, type FieldLayout, type RecordLayout } from './layout.js';
import { contextKey, isInformative } from './read.js';

const OVERFLOW = DEFAULT_SHAPES.get('overflow') as RecordLayout;
const APPEND = '+';

/** One record in the default layout, then the overflow records of the fields that are wider than their columns. */
export function layOut(shape: RecordLayout, values: Record<string, unknown>, action = ' '): string[] {
  let record = action + shape.code;
  const overflow: string[] = [];
  for (const { name, start, end, type } of shape.fields) {
    const value = values[name] as string | number | undefined;
    if (!value) continue;
    let plain = type === 'number' ? String(value).padStart(end - start, '0') : String(value);
    if (hasControls(plain)) {
      const hidden = hideControls(name, plain);
      plain = hidden.text;
      for (const text of hidden.notes) overflow.push(...layOut(OVERFLOW, { field: CONTROLS, text }));
    }
    const text = columnsOf(plain);
    record = padColumns(record, start) + text.slice(0, end - start);
    const room = OVERFLOW.fields[1] as FieldLayout;
    for (let offset = end - start; offset < text.length; offset += room.end - room.start)
      overflow.push(
        ...layOut(OVERFLOW, { field: name, text: text.slice(offset, offset + room.end - room.start) }),
      );
  }
  return [record.trimEnd(), ...overflow];
}

class ExportWriter {
  readonly lines: string[] = [];
  private library = '';
  /** How many contexts of the design are written. They must come back in their order. */
  private announced = 0;
  private readonly keys = new Set<string>();
  private readonly next = new Map<EntityKind, number>();

  constructor(private readonly design: Design) {}

  write(): string[] {
    const { contexts, unknown } = this.design;
    for (let pending = this.pending(); pending; pending = this.pending()) {
      this.enter(pending.library as string);
      for (const list of ENTITY_KINDS) this.writeRun(list, '');
    }
    for (const record of unknown) {
      this.enter(record.library);
      // A record of another layout could pass for one of ours, and a title only stands first.
      const plain = this.lines.length > 0 && !recordLayoutOf(record.text, DEFAULT_LAYOUT);
      if (
        plain &&
        record.text.length <= DEFAULT_LAYOUT.recordLength &&
        record.text.trim() &&
        !hasControls(record.text)
      )
        this.lines.push(record.text);
      else this.add(KINDS.unknownRecord, record, false);
    }
    this.announce(contexts.length);
    return this.lines;
  }

  private peek(list: EntityKind): Row | undefined {
    return this.design[list][this.next.get(list) ?? 0] as Row | undefined;
  }

  private pending(): Row | undefined {
    return ENTITY_KINDS.map((list) => this.peek(list)).find((entity) => entity !== undefined);
  }

  /** Writes the next entities of a list for as long as they are of this library, each Segment under its Data Structure. */
  private writeRun(list: EntityKind, prefix: string): void {
    // The options of a component stand just below its definition; the SQL of a Segment follows its fields.
    const kinds =
      list === 'components' ? [...new Set([KINDS.generalLine, ...lineKinds(list)])] : lineKinds(list);
    for (let entity = this.peek(list); entity?.library === this.library; entity = this.peek(list)) {
      const code = entity.code as string;
      if (!code.startsWith(prefix)) return;
      this.next.set(list, (this.next.get(list) ?? 0) + 1);
      this.add(
        definitionKind(list),
        entity,
        this.repeats(this.keys, `${list} ${code} ${list === 'libraries' ? '' : this.library}`),
      );
      for (const kind of kinds) {
        const keys = new Set<string>();
        for (const row of linesOf(entity, kind)) this.add(kind, row, this.repeats(keys, keyOf(kind, row)));
      }
      if (list === 'dataStructures') this.writeRun('segments', code);
    }
  }

  private repeats(keys: Set<string>, key: string): boolean {
    return keys.size === keys.add(key).size;
  }

  private enter(library: string): void {
    if (library === this.library) return;
    const index = this.design.contexts.findIndex((context) => context.library === library);
    if (index >= this.announced) this.announce(index + 1);
    else
      this.add(
        KINDS.context,
        this.design.contexts[index] ?? create.context({ file: '', line: 0 }, { library }),
        false,
      );
    this.library = library;
  }

  private announce(count: number): void {
    for (; this.announced < count; this.announced++) {
      const context = this.design.contexts[this.announced] as Context;
      this.add(
        KINDS.context,
        context,
        this.repeats(this.keys, contextKey(context)) || !isInformative(context),
      );
    }
  }

  private add(kind: Kind, row: object, repeated: boolean): void {
    const shape = DEFAULT_SHAPES.get(kind.name) as RecordLayout;
    const [record, ...overflow] = layOut(shape, row as Row) as [string, ...string[]];
    // With no action, a line that has neither number nor text would be read as cut off.
    const append = repeated || unfilledField(shape, record.length) !== undefined;
    this.lines.push(append ? APPEND + record.slice(1) : record);
    for (const line of overflow) this.lines.push(line);
  }
}

/** A design as records of the default layout. Reading them gives the same design, but for positions. */
export function writeExport(design: Design): string[] {
  return new ExportWriter(design).write();
}
