/** Finds what the data names and labels of a program stand for. */
import {
  referencesIn,
  type CobolProgram,
  type DataEntry,
  type Label,
  type Paragraph,
  type Phrase,
  type Reference,
} from '../../syntax/cobol/index.js';
import { addTo, cached } from '../collections.js';
import type { Declaration, NameProblem, Names } from '../types.js';
import { problemsOf } from './problems.js';
import { isSupplied } from './supplied.js';

type Name = Pick<Reference, 'name' | 'qualifiers'>;

export const phraseOf = (phrases: readonly Phrase[], keyword: string): Phrase | undefined =>
  phrases.find((phrase) => phrase.keyword === keyword);

/** The phrases that stand directly in another, such as the INDEXED BY of an OCCURS. */
export const innerPhrases = (phrase: Phrase | undefined): Phrase[] =>
  phrase?.operands.filter((operand) => operand.kind === 'phrase') ?? [];

/** The fields that an SQL precompiler puts under a VARYING or SQL TYPE item. */
const SQL_SUFFIXES = [
  '-LEN',
  '-ARR',
  '-LENGTH',
  '-DATA',
  '-NAME',
  '-NAME-LENGTH',
  '-DATA-LENGTH',
  '-FILE-OPTION',
];

export class Scope implements Names {
  readonly outermost: CobolProgram;
  private readonly declarations = new Map<string, Declaration[]>();
  private readonly parents = new Map<DataEntry, DataEntry>();
  private readonly qualified = new Map<string, Declaration[]>();
  private readonly globalFiles = new Set<string>();
  private labels: Map<string, Paragraph[]> | undefined;
  private found: NameProblem[] | undefined;

  constructor(
    readonly program: CobolProgram,
    readonly container?: Scope,
  ) {
    this.outermost = container?.outermost ?? program;
    for (const entry of program.entries) this.declareEntry(entry);
    this.declareFiles();
    for (const { paragraph, phrases } of program.settings)
      if (paragraph === 'SPECIAL-NAMES' || paragraph === 'REPOSITORY')
        for (const phrase of phrases) this.declareSpecial(phrase);
  }

  private declare(declaration: Declaration): void {
    addTo(this.declarations, declaration.name, declaration);
  }

  private declareEntry(entry: DataEntry): void {
    const { name, level } = entry;
    if (level > 0 && name !== 'FILLER')
      this.declare({ kind: level === 88 ? 'condition' : 'data', name, entry });
    for (const phrase of entry.phrases) {
      if (phrase.keyword === 'OCCURS')
        for (const index of referencesIn(innerPhrases(phrase).filter(({ keyword }) => keyword === 'INDEXED')))
          this.declare({ kind: 'index', name: index.name, entry });
      else if (phrase.keyword === 'VARYING' || phrase.keyword.startsWith('SQL TYPE'))
        for (const suffix of SQL_SUFFIXES) this.declare({ kind: 'supplied', name: name + suffix });
    }
    for (const child of entry.children) {
      this.parents.set(child, entry);
      this.declareEntry(child);
    }
  }

  /** A file is declared by its SELECT. Its FD counts only where there is none. */
  private declareFiles(): void {
    const selected = new Set<string>();
    for (const file of this.program.files) {
      if (file.kind === 'SELECT') selected.add(file.name);
      if (file.kind === 'SELECT' || !selected.has(file.name))
        this.declare({ kind: 'file', name: file.name, file });
      if (phraseOf(file.phrases, 'GLOBAL')) this.globalFiles.add(file.name);
      if (file.kind === 'CD')
        for (const { name } of referencesIn(file.phrases)) this.declare({ kind: 'supplied', name });
    }
  }

  private declareSpecial({ keyword, operands }: Phrase): void {
    if (keyword === 'IN') return;
    const kind = keyword === 'ON' || keyword === 'OFF' ? 'switch' : 'special';
    for (const operand of operands) {
      if (operand.kind === 'reference') this.declare({ kind, name: operand.name });
      else if (operand.kind === 'phrase') this.declareSpecial(operand);
    }
  }

  get problems(): NameProblem[] {
    return (this.found ??= problemsOf(this, resolveNames));
  }

  parentOf(entry: DataEntry): DataEntry | undefined {
    return this.parents.get(entry) ?? this.container?.parentOf(entry);
  }

  declarationsOf(reference: Name): Declaration[] {
    const own = this.ownDeclarations(reference);
    if (own.length > 0) return own;
    for (let outer = this.container; outer; outer = outer.container) {
      const visible = outer.globalDeclarations(reference);
      if (visible.length > 0) return visible;
    }
    return isSupplied(reference.name, this.outermost) ? [{ kind: 'supplied', name: reference.name }] : own;
  }

  private ownDeclarations({ name, qualifiers }: Name): Declaration[] {
    const all = this.declarations.get(name) ?? [];
    if (qualifiers.length === 0) return all;
    const key = `${name} ${qualifiers.join(' ')}`;
    let matching = this.qualified.get(key);
    if (!matching) this.qualified.set(key, (matching = all.filter((one) => this.isWithin(one, qualifiers))));
    return matching;
  }

  private isWithin(declaration: Declaration, qualifiers: readonly string[]): boolean {
    if (!('entry' in declaration)) return declaration.kind === 'supplied' || declaration.kind === 'switch';
    const { entry, kind } = declaration;
    let matched = 0;
    for (
      let group = kind === 'index' ? entry : this.parents.get(entry);
      group;
      group = this.parents.get(group)
    )
      if (group.name === qualifiers[matched]) matched++;
    if (entry.fileName === qualifiers[matched]) matched++;
    return matched === qualifiers.length;
  }

  private globalDeclarations(reference: Name): Declaration[] {
    return this.ownDeclarations(reference).filter((declaration) => {
      if (declaration.kind === 'file') return this.globalFiles.has(declaration.name);
      if (!('entry' in declaration)) return true;
      const record = recordOf(declaration.entry, this);
      return phraseOf(record.phrases, 'GLOBAL') !== undefined || this.globalFiles.has(record.fileName);
    });
  }

  isConditionName(reference: Name): boolean {
    return this.declarationsOf(reference).some(({ kind }) => kind === 'condition' || kind === 'switch');
  }

  /** A paragraph of the section that names it hides those of other sections. */
  paragraphsOf({ name, section }: Pick<Label, 'name' | 'section'>, from: Paragraph): Paragraph[] {
    if (!this.labels) {
      this.labels = new Map();
      for (const paragraph of this.program.paragraphs) addTo(this.labels, paragraph.name, paragraph);
      for (const paragraph of this.program.paragraphs)
        if (!paragraph.section && (this.labels.get(paragraph.name)?.length ?? 0) > 1)
          addTo(this.labels, `${paragraph.name} OF ${paragraph.inSection}`, paragraph);
    }
    const all = this.labels.get(name) ?? [];
    if (all.length < 2)
      return section === undefined ? all : all.filter((one) => !one.section && one.inSection === section);
    return this.labels.get(`${name} OF ${section ?? from.inSection}`) ?? (section === undefined ? all : []);
  }

  paragraphOf(label: Pick<Label, 'name' | 'section'>, from: Paragraph): Paragraph | undefined {
    const found = this.paragraphsOf(label, from);
    return found.length === 1 ? found[0] : undefined;
  }
}

/** The entry of level 01 or 77 that holds an item. */
export function recordOf(entry: DataEntry, names: Names): DataEntry {
  const parent = names.parentOf(entry);
  return parent ? recordOf(parent, names) : entry;
}

const scopeOf = cached((program: CobolProgram, container: Scope | undefined): Scope => {
  const scope = new Scope(program, container);
  for (const nested of program.nested) scopeOf(nested, scope);
  return scope;
});

export function resolveNames(program: CobolProgram): Scope {
  return scopeOf(program, undefined);
}
