import type { EntityKind } from '../../design/model/index.js';
import { EXTRACTION_MACRO, USER_SERVICE_MACRO } from '../../design/macros/macro-calls.js';
import { valueOf } from '../../syntax/export/cut.js';
import { formOf, type Form } from '../../syntax/export/forms.js';
import type { Kind } from '../../syntax/export/kinds.js';
import { DEFAULT_SHAPES, type FieldLayout, type RecordLayout } from '../../syntax/export/layout.js';
import { LIBRARY, OWNER, type KnownRow } from './evidence.js';

/**
 * Every choice is scored in bits: what it costs to spell the records out, once the choice is known. A character that no
 * field explains costs the most, and a value that the COBOL foretells next to nothing.
 */
export const UNEXPLAINED = 10;

/** What a field makes of the text in some columns. */
export interface Reading {
  value: string;
  cost: number;
  /** The text has not the form of this field. */
  misfit: boolean;
  /** The value is a known code or text, or has a telling form. */
  hit: boolean;
}

const PICTURE = /^(?:[-+*$.,/ABEPSVXZ09]|\(\d+\)|\$\w|CR|DB)+$/;
const DATE_FORMAT = /^[CDEGIMST]$|^TS$/;
const WORD = /^[\p{L}\d$#@£*_][\p{L}\d$#@£*_.,=+-]*$|^\.\w+$/u;
/** The width of a field to which the default layout gives no columns. */
const ANY_WIDTH = 30;

const DOLLAR = 36;

export function inkOf(text: string): number {
  let ink = 0;
  for (let index = 0; index < text.length; index++) if (text.charCodeAt(index) !== 32) ink++;
  return ink;
}

/** Free text is mostly letters with single blanks between them. */
export function textCost(text: string): number {
  // A text seldom starts with the sign that joins or ends a word.
  let cost = /^[-.,)_]\S/.test(text) ? 12 : 3;
  let blanks = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 32) blanks++;
    else {
      if (blanks > 0)
        cost += (blanks === index ? 6 : 0) + (blanks === 1 ? 1.5 : 4 + Math.min(blanks, 24) * 0.6);
      cost += code > 64 || code === DOLLAR ? 4.8 : code >= 48 && code <= 57 ? 6 : 7;
      blanks = 0;
    }
  }
  return cost;
}

const outlineOf = (text: string): number => text.length * 65_536 + text.charCodeAt(0);

/** One field of one kind of record, with all that is known of its values. */
export class Slot {
  readonly name: string;
  readonly form: Form;
  /** Its width in the default layout. */
  readonly width: number;
  /** The widest span to try. */
  readonly widest: number;
  /** What a record pays for leaving it blank. */
  readonly blankCost: number;
  /** The numbers of blanks that its known values start with. */
  readonly indents: number[];
  private readonly isText: boolean;
  private readonly known = new Map<string, number>();
  /** The first character and the length of each known value, which rule most texts out without a look-up. */
  private readonly outlines = new Set<number>();
  private readonly total: number = 0;
  private readonly readings = new Map<string, Reading>();

  /** `codes` are those of the entities that it can name. With `complete`, the export's own are among them. */
  constructor(
    readonly field: FieldLayout,
    form: Form,
    readonly required: boolean,
    rows: readonly KnownRow[],
    private readonly codes: ReadonlySet<string> = new Set(),
    private readonly complete = false,
  ) {
    // One shape for all forms, since the search reads them millions of times.
    const { type, values, refers, pattern, distinctive, usual, madeUp, indented } = form;
    this.form = { type, values, refers, pattern, distinctive, usual, madeUp, indented } as Form;
    this.isText = type === 'text';
    this.name = field.name;
    this.width = field.end - field.start || ANY_WIDTH;
    let longest = this.width;
    const indents = new Set<number>();
    for (const { values } of rows) {
      const value = values[this.name];
      if (!value) continue;
      this.known.set(value, (this.known.get(value) ?? 0) + 1);
      this.total++;
      this.outlines.add(outlineOf(value));
      longest = Math.max(longest, value.length);
      if (value.startsWith(' ')) indents.add(value.search(/\S/));
    }
    this.indents = [...indents].sort((a, b) => a - b).slice(0, 3);
    const isCode = required || form.refers !== undefined || form.pattern !== undefined;
    const spare = { letters: 0, lineNumber: 0, count: 6, picture: 8, word: isCode ? 0 : 4, text: 1000 };
    this.widest = (form.type === 'lineNumber' ? this.width : longest) + spare[form.type];
    this.blankCost = required ? 30 : form.usual ? 4 : 0;
  }

  /** Whether a value is one that this field is known to take. */
  takes(value: string): boolean {
    return this.known.has(value) || this.form.values?.includes(value) === true;
  }

  get values(): string[] {
    return [...new Set([...(this.form.values ?? []), ...this.known.keys()])];
  }

  /** `text` is not blank, and has no blanks at its end. `spelling` is its `textCost`, when the caller has it. */
  read(text: string, spelling?: number): Reading {
    if (this.isText) return this.judgeText(text, spelling ?? textCost(text));
    let reading = this.readings.get(text);
    if (!reading) this.readings.set(text, (reading = this.judge(text)));
    return reading;
  }

  private judgeText(text: string, spelling: number): Reading {
    const value = this.field.type === 'verbatim' ? text : (valueOf(this.field, text) as string);
    const { pattern, distinctive } = this.form;
    const matches = pattern?.test(value) === true;
    const plain = spelling + Math.max(0, text.length - this.width) * 0.5;
    const byForm = matches ? plain * (distinctive ? 0.55 : 0.85) : plain + (pattern ? 4 : 0);
    const count = this.outlines.has(outlineOf(text)) ? this.known.get(text) : undefined;
    const cost = count ? Math.min(byForm, 2 + Math.log2(this.total / count)) : byForm;
    return { value, cost, misfit: false, hit: value.length > 1 && (matches || count !== undefined) };
  }

  private judge(text: string): Reading {
    const { type } = this.form;
    const read = type === 'count' && text.length > 15 ? undefined : valueOf(this.field, text);
    const value = read === undefined ? text : String(read || '');
    const byForm = read === undefined ? undefined : this.formCost(text, value);
    const count = this.known.get(value);
    const aligned = type === 'count' || /^\S|^ +\d+$/.test(text);
    const byValue = Math.min(
      count && aligned ? 2 + Math.log2(this.total / count) : Infinity,
      this.codes.has(value) && aligned ? 2 + Math.log2(this.codes.size) : Infinity,
    );
    if (byForm === undefined && byValue === Infinity)
      return {
        value,
        cost: inkOf(text) * UNEXPLAINED + (type === 'count' ? 60 : 8),
        misfit: true,
        hit: false,
      };
    const hit = value.length > 1 && (type === 'picture' || (type === 'word' && byValue < Infinity));
    return { value, cost: Math.min(byForm ?? Infinity, byValue), misfit: false, hit };
  }

  private formCost(text: string, value: string): number | undefined {
    const { type, values = [], pattern, refers } = this.form;
    const rare = this.blankCost === 0 && this.total === 0 ? 3 : 0;
    if (type === 'count') return value === '' ? 2 : 3.5 + 3.3 * value.length;
    if (type === 'lineNumber') {
      if (text.length < this.width) return /^[\w$]+$/.test(text) ? 9 * text.length : undefined;
      if (!/^\d+$/.test(value)) return /^[A-Z\d$]+$/.test(text) ? 8 * text.length : undefined;
      if (/^ +0\d/.test(text)) return undefined;
      return rare + (/[1-9]0$/.test(value) ? 4 : /^0+$/.test(value) ? 5 : 2 + 2.5 * value.length);
    }
    if (text.startsWith(' ') && !/^ +\d+$/.test(text)) return undefined;
    if (type === 'letters') return values.includes(value) ? 1.5 + Math.log2(values.length) : undefined;
    if (type === 'picture') {
      if (DATE_FORMAT.test(value)) return 6.5;
      return PICTURE.test(value) && /[9XZA*]/.test(value) ? 3 + 2.5 * value.length : undefined;
    }
    if (!WORD.test(value)) return undefined;
    const stranger = refers ? (this.complete ? 7 : 3) : 0;
    if (pattern)
      return pattern.test(value)
        ? rare + 2.5 + 3.5 * value.length + 1.7 * value.replace(/[\d$]/g, '').length
        : 8 + 6 * value.length;
    return 3 + stranger + 5.2 * value.length;
  }
}

/** What the tables that are already understood say of the others. */
export interface Knowledge {
  rowsOf(kind: Kind): KnownRow[];
  /** The codes of the entities that the COBOL shows, and of those that the export defines. */
  defined(list: EntityKind): ReadonlySet<string>;
  /** The codes that the COBOL shows, and those that other records name. */
  wanted(list: EntityKind): ReadonlySet<string>;
  /** False in the first round, when only the COBOL is known. */
  complete: boolean;
  /** Whether the records of this export name their owner, and their library. Undefined until it is known. */
  namesOwner?: boolean;
  namesLibrary?: boolean;
}

const codeField = (name: string, width: number): FieldLayout => ({
  name,
  type: 'code',
  start: 0,
  end: width,
});

export const PASSWORD = 'password';

/** The fields of a kind as the table of kinds has them, and the owner and library that its records may name. */
export function slotsOf(kind: Kind, knowledge: Knowledge): Slot[] {
  const rows = knowledge.rowsOf(kind);
  const { complete, namesOwner = false, namesLibrary } = knowledge;
  const codesOf = (lists: readonly EntityKind[] = []): Set<string> =>
    new Set(lists.flatMap((list) => [...knowledge.defined(list)]));
  const slots = (DEFAULT_SHAPES.get(kind.name) as RecordLayout).fields.map((field) => {
    const form = formOf(kind, field);
    const codes =
      kind.entities && field.name === 'code'
        ? new Set(knowledge.wanted(kind.entities))
        : codesOf(form.refers);
    if (field.name === 'macro') codes.add(USER_SERVICE_MACRO).add(EXTRACTION_MACRO);
    const required =
      kind.required.includes(field.name) || (kind.name === 'context' && field.name === 'library');
    return new Slot(field, form, required, rows, codes, complete);
  });
  const naming = (name: string, width: number, refers: readonly EntityKind[], required: boolean): Slot =>
    new Slot(codeField(name, width), { type: 'word', refers }, required, [], codesOf(refers), complete);
  if (kind.name === 'context')
    return [...slots, new Slot(codeField(PASSWORD, 8), { type: 'word' }, false, [])];
  if (kind.owners) slots.push(naming(OWNER, 6, kind.owners, namesOwner));
  if (namesLibrary !== false) slots.push(naming(LIBRARY, 3, ['libraries'], namesLibrary === true));
  return slots;
}
