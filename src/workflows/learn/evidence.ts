import {
  ENTITY_KINDS,
  type Design,
  type EntityKind,
  type Generable,
  type Settings,
} from '../../design/model/index.js';
import { identify, recoverProgram, type Identity } from '../../recover/index.js';
import { parseProgram } from '../../syntax/cobol/index.js';
import { definitionKind, KINDS, lineKinds, linesOf, type Kind, type Row } from '../../syntax/export/kinds.js';
import { formOf } from '../../syntax/export/forms.js';
import { DEFAULT_SHAPES, type RecordLayout } from '../../syntax/export/layout.js';
import type { SourceProgram } from '../audit/inputs.js';

/** Two things that a record can name beside its fields. No field has such a name. */
export const OWNER = '@owner';
export const LIBRARY = '@library';

/** Field values as text. A number is its digits, and zero is ''. */
export type Values = Record<string, string | undefined>;

/** A record that the export must hold, as far as the COBOL shows it. */
export interface KnownRow {
  values: Values;
  /** The indexes of the programs that show it. */
  programs: number[];
  /** For a line, the kind of its owner. */
  ownerKind?: EntityKind | undefined;
}

export interface Witness extends SourceProgram {
  identity: Identity;
}

/** Beyond this many, more programs are only regenerated at the end, since they would tell little that is new. */
const RECOVERED_PROGRAMS = 300;
/** The length of the pieces of text by which a record is seen to hold a known value. */
const PIECE = 6;
/** The length of those that also tell the kind of the record. */
const QUOTE = 10;

/** What the COBOL says of the export: the records that recovery finds in it, by kind. */
export class Evidence {
  readonly programs: Witness[] = [];
  private readonly rows = new Map<Kind, Map<string, KnownRow>>();
  private readonly codes = new Map<EntityKind, Set<string>>(ENTITY_KINDS.map((list) => [list, new Set()]));
  private readonly pieces = new Set<string>();
  private readonly quotes = new Map<string, Set<Kind>>();
  private readonly fields = new Map<Kind, string[]>();
  private recovered = { batch: 0, online: 0 };

  constructor(private readonly settings: Settings) {}

  /** COBOL that Pacbase did not generate, or that cannot be recovered, tells nothing and is passed over. */
  add(program: SourceProgram): void {
    const identity = identify(program.lines, this.settings);
    if (!identity) return;
    this.programs.push({ ...program, identity });
    // Screens and Servers have records of their own, so a folder that starts with batch must not crowd them out.
    const family = program.lines.some(({ text }) => text.includes('F9099-ITER-FN')) ? 'batch' : 'online';
    if (this.recovered[family]++ >= RECOVERED_PROGRAMS) return;
    try {
      const parsed = parseProgram(program.file, program.lines);
      const { design, entity } = recoverProgram(parsed, { edits: 'keep', settings: this.settings });
      this.addDesign(design, entity);
    } catch {
      // The audit at the end reports it as a program that does not regenerate.
    }
  }

  rowsOf(kind: Kind): KnownRow[] {
    return [...(this.rows.get(kind)?.values() ?? [])];
  }

  codesOf(list: EntityKind): ReadonlySet<string> {
    return this.codes.get(list) as Set<string>;
  }

  /** Whether a record holds the start of a code, a name or a text of the COBOL. */
  isEchoedIn(record: string): boolean {
    for (let column = 0; column + PIECE <= record.length; column++)
      if (record.charCodeAt(column) !== 32 && this.pieces.has(record.slice(column, column + PIECE)))
        return true;
    return false;
  }

  /** The kinds of line of which one of these records holds the start of a long text. */
  kindsQuotedIn(records: readonly string[]): Set<Kind> {
    const kinds = new Set<Kind>();
    for (const record of records)
      for (let column = 0; column + QUOTE <= record.length; column++)
        for (const kind of this.quotes.get(record.slice(column, column + QUOTE)) ?? []) kinds.add(kind);
    return kinds;
  }

  private addDesign(design: Design, { library, constants }: Generable): void {
    if (library) {
      const [, session = '', status = ''] = /^(\d*)(\w?)/.exec(constants?.session ?? '') ?? [];
      this.addValues(KINDS.context, { library, user: constants?.user.trim() ?? '', session, status });
      this.addValues(KINDS.library, { code: library });
      this.codes.get('libraries')?.add(library);
    }
    for (const list of ENTITY_KINDS)
      for (const entity of design[list] as unknown as Row[]) {
        const code = entity.code as string;
        this.codes.get(list)?.add(code);
        this.addValues(definitionKind(list), this.valuesOf(definitionKind(list), entity));
        for (const kind of lineKinds(list))
          for (const line of linesOf(entity, kind))
            this.addValues(kind, { ...this.valuesOf(kind, line), [OWNER]: code }, list);
      }
  }

  private valuesOf(kind: Kind, row: Row): Values {
    let names = this.fields.get(kind);
    if (!names) {
      const { fields } = DEFAULT_SHAPES.get(kind.name) as RecordLayout;
      names = fields.filter((field) => !formOf(kind, field).madeUp).map(({ name }) => name);
      this.fields.set(kind, names);
    }
    const values: Values = {};
    for (const name of names) values[name] = String((row[name] as string | number) || '').trimEnd();
    return values;
  }

  private addValues(kind: Kind, values: Values, ownerKind?: EntityKind): void {
    let rows = this.rows.get(kind);
    if (!rows) this.rows.set(kind, (rows = new Map<string, KnownRow>()));
    const texts = Object.values(values) as string[];
    const key = texts.join('\n');
    const program = this.programs.length - 1;
    const known = rows.get(key);
    if (known) return void known.programs.push(program);
    rows.set(key, { values, programs: [program], ownerKind });
    for (const text of texts)
      if (text.trim().length >= PIECE - 2) this.pieces.add(text.trim().slice(0, PIECE).padEnd(PIECE));
    for (const quote of kind.owners ? texts.map((text) => text.trim().slice(0, QUOTE)) : [])
      if (quote.length === QUOTE)
        this.quotes.set(quote, (this.quotes.get(quote) ?? new Set<Kind>()).add(kind));
  }
}
