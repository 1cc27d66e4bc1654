import {
  type CodeEntity,
  type Design,
  type Finding,
  type Position,
  type ProcedureLine,
} from '../../design/model/index.js';
import { InputError } from '../../source/error.js';
import type { SourceText } from '../../source/types.js';
import { cutRecords, recordLayoutOf } from './cut.js';
import { isDesignJson } from './json.js';
import { DEFAULT_LAYOUT, type Layout } from './layout.js';
import { readExport, type ExportReading } from './read.js';

/**
 * The -P records of one entity, left as text. They are most of a large export and take five times the memory once
 * read, so an audit reads them when it comes to their program, in the thread that needs them.
 */
export interface DeferredPart extends Position {
  /** In `Deferred.text`: the definition, then its -P records, with the other lines between them left blank. */
  start: number;
  end: number;
}

export interface Deferred {
  parts: DeferredPart[];
  /** UTF-8, in memory that threads share. */
  text: Uint8Array;
}

export interface Deferring extends ExportReading {
  deferred?: Deferred;
}

export interface DeferredReading {
  procedure: ProcedureLine[];
  findings: Finding[];
  /** Set when the records do not fit the layout. */
  refusal?: InputError;
}

export interface Thresholds {
  /** So many lines are read in full first, which shows whether the layout is the right one. */
  lead: number;
  /** An entity with fewer -P records is not worth a reading of its own. */
  records: number;
}

const THRESHOLDS: Thresholds = { lead: 20_000, records: 50 };

/** The lines of one definition, by index. */
interface Run {
  source: number;
  name: string;
  first: number;
  /** Just past the definition and its overflow records. */
  body: number;
  procedure: number[];
}

/** `name` tells definitions of one entity. A Macro and a Dialog serve other entities, so they are always read. */
function definitionAt(text: string, layout: Layout): { name: string; deferrable: boolean } {
  const [record] = cutRecords({ file: '', lines: [text] }, layout);
  const list = record?.layout?.kind?.entities;
  const code = String(record?.row?.code ?? '');
  const sound = record?.row !== undefined && !record.fault && !record.doubt && record.action !== 'delete';
  return {
    name: `${list} ${code}`,
    deferrable: sound && (list === 'programs' ? record.row?.kind !== 'M' : code.length > 2),
  };
}

/** Like `recordLayoutOf`, and quicker where a line has the code of the one before it, as most do. */
function shapeFinder(layout: Layout): (text: string) => ReturnType<typeof recordLayoutOf> {
  const { start, end } = layout.lineCode;
  let code = '';
  let shape: ReturnType<typeof recordLayoutOf>;
  return (text) => {
    if (code.length < end - start || !text.startsWith(code, start)) {
      code = text.slice(start, end);
      shape = recordLayoutOf(text, layout);
    }
    return shape;
  };
}

/** The runs that nothing else in the input can change: those of entities that are defined only once. */
function findRuns(sources: readonly SourceText[], layout: Layout, least: Thresholds): Run[] {
  const runs: Run[] = [];
  const definitions = new Map<string, number>();
  const shapeOf = shapeFinder(layout);
  let lead = least.lead;
  for (const [source, { lines, unterminated }] of sources.entries()) {
    let run: Run | undefined;
    let above: 'definition' | 'procedure' | 'other' = 'other';
    for (let index = 0; index < lines.length; index++) {
      const text = lines[index] as string;
      const shape = shapeOf(text);
      if (typeof shape !== 'object') {
        if (text.trim() !== '') above = 'other';
        continue;
      }
      const { kind } = shape;
      if (kind) above = kind.name === 'procedureLine' ? 'procedure' : kind.entities ? 'definition' : 'other';
      if (above === 'procedure') run?.procedure.push(index);
      else if (!kind && above === 'definition' && run) run.body = index + 1;
      else if (kind?.entities || kind?.name === 'context') run = undefined;
      if (kind?.entities !== 'programs' && kind?.entities !== 'components') continue;
      const { name, deferrable } = definitionAt(text, layout);
      definitions.set(name, (definitions.get(name) ?? 0) + 1);
      if (deferrable && index >= lead)
        runs.push((run = { source, name, first: index, body: index + 1, procedure: [] }));
    }
    // Only the whole file shows whether its last record is cut off.
    if (run && unterminated) runs.pop();
    lead -= lines.length;
  }
  return runs.filter(
    ({ name, procedure }) => definitions.get(name) === 1 && procedure.length >= least.records,
  );
}

/** Moves the runs' records out of the sources, which are copies. */
function setAside(runs: readonly Run[], sources: readonly SourceText[]): Deferred {
  let characters = 0;
  for (const { source, first, procedure } of runs)
    for (let index = first; index <= (procedure.at(-1) as number); index++)
      characters += ((sources[source] as SourceText).lines[index] as string).length + 1;
  // Room for the widest UTF-8. What is never written to takes no memory.
  const text = Buffer.from(new SharedArrayBuffer(characters * 3));
  let end = 0;
  const parts = runs.map(({ source, first, body, procedure }) => {
    const { file, lines } = sources[source] as SourceText;
    const own = lines.slice(first, body);
    for (const index of procedure) {
      while (own.length < index - first) own.push('');
      own.push((lines[index] as string).trimEnd());
      lines[index] = '';
    }
    const start = end;
    end += text.write(own.join('\n'), start);
    return { file, line: first + 1, start, end };
  });
  return { parts, text };
}

/** Like `readExport`, but a large export comes without the -P lines of `deferred`. `LazyDesign` gives them back. */
export function readDeferring(
  sources: readonly SourceText[],
  layout: Layout = DEFAULT_LAYOUT,
  least: Thresholds = THRESHOLDS,
): Deferring {
  // Where lines name their owner, or JSON adds to an entity, its lines can stand anywhere.
  const scattered =
    [...layout.records.values()].some((record) => record !== 'ignored' && (record.owner ?? record.library)) ||
    sources.some(isDesignJson);
  const runs = scattered ? [] : findRuns(sources, layout, least);
  if (runs.length > 0) {
    const copies = sources.map((source) => ({ ...source, lines: source.lines.slice() }));
    const deferred = setAside(runs, copies);
    const reading = readExport(copies, layout);
    // A file is refused on the share of all its records that fit.
    if (reading.unreadable.length === 0) return { ...reading, deferred };
  }
  return readExport(sources, layout);
}

/** The readings that are kept: a program's own, and those of the components that it calls. */
const KEPT_READINGS = 8;

/** Completes a design whose -P lines were deferred: each entity's are read when they are asked for, and soon forgotten. */
export class LazyDesign {
  readonly design: Design;
  private readonly parts = new Map<CodeEntity, DeferredPart>();
  private readonly readings = new Map<DeferredPart, DeferredReading>();

  constructor(
    design: Design,
    private readonly deferred?: Deferred,
    private readonly layout: Layout = DEFAULT_LAYOUT,
  ) {
    const parts = deferredParts(design, deferred);
    const complete = <E extends CodeEntity>(entity: E): E => {
      const part = parts.get(entity);
      if (!part) return entity;
      const whole = Object.defineProperty({ ...entity }, 'procedure', {
        get: () => this.read(part).procedure,
      });
      this.parts.set(whole, part);
      return whole;
    };
    this.design = {
      ...design,
      programs: design.programs.map(complete),
      components: design.components.map(complete),
    };
  }

  /** Undefined for an entity that was read with the rest. */
  readingOf(entity: CodeEntity): DeferredReading | undefined {
    const part = this.parts.get(entity);
    return part && this.read(part);
  }

  private read(part: DeferredPart): DeferredReading {
    let reading = this.readings.get(part);
    if (reading) this.readings.delete(part);
    else {
      const { buffer, byteOffset } = (this.deferred as Deferred).text;
      const lines = Buffer.from(buffer, byteOffset + part.start, part.end - part.start)
        .toString()
        .split('\n');
      const { design, findings, unreadable } = readExport(
        [{ file: part.file, lines, firstLine: part.line }],
        this.layout,
      );
      const [cause] = unreadable;
      reading = { procedure: (design.programs[0] ?? design.components[0])?.procedure ?? [], findings };
      if (cause) reading.refusal = new InputError(cause.file, cause.line, cause.reason);
    }
    this.readings.set(part, reading);
    if (this.readings.size > KEPT_READINGS)
      this.readings.delete(this.readings.keys().next().value as DeferredPart);
    return reading;
  }
}

/** Each part, by the entity whose definition it starts with. */
export function deferredParts(design: Design, deferred: Deferred | undefined): Map<CodeEntity, DeferredPart> {
  const placeOf = ({ file, line }: Position): string => `${line} ${file}`;
  const parts = new Map(deferred?.parts.map((part) => [placeOf(part), part]));
  return new Map(
    [...design.programs, ...design.components].flatMap((entity): [CodeEntity, DeferredPart][] => {
      const part = parts.get(placeOf(entity.at));
      return part ? [[entity, part]] : [];
    }),
  );
}
