import {
  create,
  emptyDesign,
  type DataElement,
  type Design,
  type Position,
  type Program,
  type Segment,
} from '../design/model/index.js';
import type { FormatKind } from '../design/data/elements.js';
import { pictureLength, pictureOf } from '../design/data/pictures.js';

/** A format as a Data Element or a -CE line holds it. */
export interface RecordedFormat {
  format: string;
  usage: string;
  blankWhenZero: boolean;
}

/** Collects the entities that one program's COBOL shows. */
export class DesignBuilder {
  readonly design: Design = emptyDesign();
  private readonly elements = new Map<string, DataElement>();
  private readonly segments = new Map<string, Segment>();

  constructor(readonly library: string) {}

  /** Gives a Data Element one of its three formats. False when it already has another there. */
  claimFormat(
    code: string,
    kind: FormatKind,
    { format, usage, blankWhenZero }: RecordedFormat,
    at: Position,
  ): boolean {
    if (
      code === 'FILLER' ||
      !/^[\w-]{1,6}$/.test(code) ||
      (kind !== 'I' && usage !== 'D') ||
      (kind !== 'S' && blankWhenZero)
    )
      return false;
    let element = this.elements.get(code);
    if (!element) {
      this.elements.set(code, (element = create.dataElement(at, { library: this.library, code, type: 'R' })));
      this.design.elements.push(element);
    }
    if (kind === 'I') {
      if (!element.usage) Object.assign(element, { internalFormat: format, usage });
      return element.internalFormat === format && element.usage === usage;
    }
    if (kind === 'E') return (element.inputFormat ||= format) === format;
    element.output ??= create.outputFormat(at, { format, blankWhenZero: blankWhenZero ? 'Z' : '' });
    return element.output.format === format && (element.output.blankWhenZero !== '') === blankWhenZero;
  }

  element(code: string): DataElement | undefined {
    return this.elements.get(code);
  }

  segment(code: string): Segment | undefined {
    return this.segments.get(code);
  }

  /** Adds the Data Structure unless it is there. */
  dataStructure(code: string, at: Position, type = ''): void {
    if (!this.design.dataStructures.some((known) => known.code === code))
      this.design.dataStructures.push(create.dataStructure(at, { library: this.library, code, type }));
  }

  /** Adds a Segment and its Data Structure. The first description of a code stands. */
  addSegment(code: string, at: Position, fields: Partial<Segment>, dataStructureType = ''): Segment {
    let segment = this.segments.get(code);
    if (!segment) {
      this.dataStructure(code.slice(0, 2), at, dataStructureType);
      this.segments.set(code, (segment = create.segment(at, { ...fields, library: this.library, code })));
      this.design.segments.push(segment);
    }
    return segment;
  }

  macro(code: string, at: Position): Program {
    let macro = this.design.programs.find((known) => known.kind === 'M' && known.code === code);
    if (!macro)
      this.design.programs.push((macro = create.program(at, { library: this.library, code, kind: 'M' })));
    return macro;
  }

  /** A Data Element seen only in its output format still needs an internal one. */
  finish(): Design {
    for (const element of this.design.elements) {
      if (element.usage) continue;
      const internalFormat =
        element.inputFormat || `X(${pictureLength(pictureOf(element.output?.format ?? 'X'))})`;
      Object.assign(element, { internalFormat, usage: 'D' });
    }
    return this.design;
  }
}
