import { elementFormat } from '../../../design/data/elements.js';
import { calledFiles, type CalledFile } from '../../../design/data/files.js';
import { selectSegments, workSelection } from '../../../design/data/selection.js';
import { isProtectedMacro, macroCallsOf } from '../../../design/macros/macro-calls.js';
import { LINE_KEYS, type Expansion } from '../../../design/macros/macros.js';
import {
  create,
  groupBy,
  isProgram,
  sortedBy,
  type Component,
  type DataStructureCall,
  type Generable,
  type MacroCall,
  type Program,
  type Report,
  type Scope,
} from '../../../design/model/index.js';
import type { Readings } from '../edits/patches.js';
import { contentOf, disowned } from '../own-lines.js';
import type { Version } from '../types.js';
import { keyed, mergeRecord, mergeRecords } from './merge.js';
import { adoptedSegment, revisedSegment, signatureOf, type SegmentUse } from './segments.js';

/** A program in its design. */
export interface View {
  entity: Generable;
  scope: Scope;
  expansion: Expansion;
}

/** One change of what the generator works from: a Segment, a Report, a table, or the program's calls of them. */
export interface Proposal {
  /** As `Segment OR00`. */
  subject: string;
  /** Its line in production. */
  line: number;
  versions: Version[];
  apply?: (entity: Generable) => Generable;
}

function each<T, R>({ design, regenerated, production }: Readings<T>, read: (item: T) => R): Readings<R> {
  return { design: read(design), regenerated: read(regenerated), production: read(production) };
}

/** The Segments of a program, by their names in it. */
function segmentsOf({ entity, scope, expansion }: View): Map<string, SegmentUse> {
  const selections = [
    ...expansion.dataStructures,
    ...expansion.work.flatMap((line) => workSelection(line) ?? []),
  ];
  const uses = new Map<string, SegmentUse>();
  for (const selection of selections)
    for (const { name, segment } of selectSegments(selection, scope).selected)
      uses.set(name, { segment, scope, format: selection.format });
  const calls = isProgram(entity)
    ? []
    : [...entity.segmentCalls, ...(scope.dialogOf(entity)?.segmentCalls ?? [])];
  for (const call of calls) {
    const segment = uses.has(call.segment)
      ? undefined
      : scope.find('segments', call.repositorySegment || call.segment);
    if (segment) uses.set(call.segment, { segment, scope, format: 'I' });
  }
  return uses;
}

class Proposer {
  readonly proposals: Proposal[] = [];
  private readonly scope: Scope;
  private readonly segments: Readings<Map<string, SegmentUse>>;
  private readonly files: Readings<Map<string, CalledFile>>;
  /** The files that shared a Segment with another, and no longer have its description. */
  private readonly parted = new Set<string>();

  constructor(private readonly views: Readings<View>) {
    this.scope = views.design.scope;
    this.segments = each(views, segmentsOf);
    this.files = each(
      views,
      ({ expansion, scope }) =>
        new Map(calledFiles(expansion.dataStructures, scope).map((file) => [file.code, file])),
    );
    this.changedSegments();
    this.changedFiles();
    this.changedReports();
    this.changedTables();
    this.changedComponent();
  }

  private changedSegments(): void {
    const { design, regenerated, production } = this.segments;
    const shown = [...design].filter(([name]) => regenerated.has(name) && production.has(name));
    const usesOf = (name: string): Readings<SegmentUse> =>
      each(this.segments, (uses) => uses.get(name) as SegmentUse);
    for (const [segment, users] of groupBy(shown, ([, use]) => use.segment)) {
      const names = users.map(([name]) => name);
      const isEdited = (name: string): boolean =>
        signatureOf(usesOf(name).regenerated) !== signatureOf(usesOf(name).production);
      if (!names.some(isEdited)) continue;
      const revised = new Set(names.map((name) => contentOf(revisedSegment(usesOf(name)))));
      const apart = revised.size > 1 ? names.filter((name) => name !== segment.code) : [];
      for (const name of apart) this.parted.add(name.slice(0, 2));
      const name = names.find((one) => !apart.includes(one) && isEdited(one));
      if (name)
        this.propose(`Segment ${segment.code}`, usesOf(name).production.segment, [
          { kind: 'segments', entity: revisedSegment(usesOf(name)) },
        ]);
    }
    // Those of an added -W call, of an added -CS line, or of a file that has one more record.
    for (const [name, use] of production) {
      const file = this.files.design.get(name.slice(0, 2));
      if (
        regenerated.has(name) ||
        this.parted.has(name.slice(0, 2)) ||
        (!file && this.files.production.has(name.slice(0, 2)))
      )
        continue;
      const code = file ? (file.call.dataStructure || file.code) + name.slice(2) : use.segment.code;
      const versions = this.adopt(use, code);
      if (versions.length > 0) this.propose(`Segment ${code}`, use.segment, versions);
    }
  }

  /** What the design needs to hold one of production's Segments under a code. Nothing when it has the same there. */
  private adopt(use: SegmentUse, code: string): Version[] {
    const known = this.scope.find('segments', code);
    const entity = adoptedSegment(use, code, this.scope);
    const fieldsOf = (segment: typeof entity): string => contentOf(segment.lines, 'number', 'key');
    if (known && fieldsOf(known) === fieldsOf(entity)) return [];
    return [
      ...this.dataStructure(code.slice(0, 2), entity),
      { kind: 'segments', entity: { ...entity, library: known?.library ?? entity.library } },
    ];
  }

  private dataStructure(code: string, { at }: Pick<Report, 'at'>): Version[] {
    if (this.scope.find('dataStructures', code)) return [];
    return [
      { kind: 'dataStructures', entity: create.dataStructure(at, { code, library: this.scope.library }) },
    ];
  }

  private changedFiles(): void {
    const lines = each(this.views, ({ expansion }) => groupBy(expansion.dataStructures, ({ code }) => code));
    for (const code of new Set([...lines.regenerated.keys(), ...lines.production.keys()])) {
      const [own = [], before = [], after = []] = [
        lines.design.get(code),
        lines.regenerated.get(code),
        lines.production.get(code),
      ];
      if (contentOf(before) === contentOf(after) && !this.parted.has(code)) continue;
      const [design, regenerated, production] = [own[0], before[0], after[0]];
      let calls: DataStructureCall[] = after;
      let versions: Version[] = [];
      if (design && regenerated && production && !this.parted.has(code))
        calls = [
          mergeRecord({ design, regenerated, production }, 'dataStructure'),
          ...(contentOf(before.slice(1)) === contentOf(after.slice(1)) ? own : after).slice(1),
        ];
      else if (production) {
        const file = this.files.production.get(code) as CalledFile;
        // The recovery may have given two files one Data Structure. Here each has its own.
        versions = [
          ...file.segments.flatMap(({ name }) =>
            this.adopt(this.segments.production.get(name) as SegmentUse, name),
          ),
          ...file.reports.flatMap((report) => this.adoptReport(report, report.code)),
        ];
        const dataStructure = file.role === 'print' ? production.dataStructure : code;
        calls = after.map((call) => ({ ...call, dataStructure }));
        if (design && regenerated)
          calls[0] = {
            ...mergeRecord({ design, regenerated, production }),
            dataStructure,
            segments: production.segments,
          };
      }
      this.propose(`file ${code}`, production ?? this.views.production.entity, versions, (entity) => {
        const others = (entity as Program).dataStructures.filter((call) => call.code !== code);
        return {
          ...entity,
          dataStructures: sortedBy([...others, ...calls.map(disowned)], LINE_KEYS.dataStructures),
        };
      });
    }
  }

  /** A Report with each format written on its field, unless the design's Data Element has it. */
  private spelledOut(report: Report, scope: Scope): Report {
    const fields = report.fields.map((field) => {
      const format = field.format ? undefined : elementFormat(field.element, 'S', scope);
      if (!format || contentOf(format) === contentOf(elementFormat(field.element, 'S', this.scope)))
        return field;
      return {
        ...field,
        format: format.picture,
        blankWhenZero: format.blankWhenZero ? 'Z' : field.blankWhenZero,
      };
    });
    return { ...report, fields };
  }

  private adoptReport(report: Report, code: string): Version[] {
    const known = this.scope.find('reports', code);
    const { name = '', general = [], library = this.scope.library } = known ?? {};
    const entity = { ...this.spelledOut(report, this.views.production.scope), code, name, general, library };
    return [...this.dataStructure(code.slice(0, 2), report), { kind: 'reports', entity }];
  }

  private changedReports(): void {
    for (const [code, { call }] of this.files.design) {
      const before = this.files.regenerated.get(code)?.reports ?? [];
      for (const report of this.files.production.get(code)?.reports ?? []) {
        const letter = report.code.slice(2);
        const old = before.find((other) => other.code.slice(2) === letter);
        const content = (one: Report, { scope }: View): string =>
          contentOf(this.spelledOut(one, scope), 'library');
        if (old && content(old, this.views.regenerated) === content(report, this.views.production)) continue;
        const own = (call.dataStructure || code) + letter;
        this.propose(`Report ${own}`, report, this.adoptReport(report, own));
      }
    }
  }

  /** The names of tables, on the -DR lines of the Blocks. */
  private changedTables(): void {
    const tables = each(this.views, ({ scope }) => scope.repository.design.blocks);
    const before = keyed(
      tables.regenerated.flatMap(({ lines }) => lines),
      ({ segment }) => segment,
    );
    const renamed = new Map(
      [
        ...keyed(
          tables.production.flatMap(({ lines }) => lines),
          ({ segment }) => segment,
        ),
      ]
        .filter(
          ([key, { externalName }]) => before.has(key) && before.get(key)?.externalName !== externalName,
        )
        .map(([, line]) => [this.segments.design.get(line.segment)?.segment.code ?? line.segment, line]),
    );
    for (const block of renamed.size > 0 ? tables.design : []) {
      const first = block.lines.flatMap(({ segment }) => renamed.get(segment) ?? [])[0];
      if (!first || this.scope.find('blocks', block.code) !== block) continue;
      const lines = block.lines.map((line) => ({
        ...line,
        externalName: (renamed.get(line.segment) ?? line).externalName,
      }));
      this.propose(`Block ${block.code}`, first, [{ kind: 'blocks', entity: { ...block, lines } }]);
    }
  }

  private changedComponent(): void {
    if (Object.values<View>({ ...this.views }).some(({ entity }) => isProgram(entity))) return;
    const components = each(this.views, ({ entity }) => entity as Component);
    const merge = <K extends 'segmentCalls' | 'fields' | 'general' | 'macroCalls'>(
      list: K,
      subject: string,
      keyOf: (line: Component[K][number]) => string,
    ): void => {
      const lines = each(components, (component): readonly Component[K][number][] => component[list]);
      if (contentOf(lines.regenerated) === contentOf(lines.production)) return;
      const merged = mergeRecords(lines, keyOf);
      this.propose(subject, components.production, [], (entity) => ({ ...entity, [list]: merged }));
    };
    merge('segmentCalls', 'the -CS lines', ({ category, segment }) => `${category} ${segment}`);
    merge('fields', 'the fields', ({ category, element }) => `${category} ${element}`);
    merge('general', 'the options', ({ text }) => text);
    // COBOL does not show the number of a call. That of a service or a method is known by its first two values.
    const places = new Map<MacroCall, string>();
    for (const { entity, scope } of Object.values<View>({ ...this.views }))
      for (const { macro, values, lines } of macroCallsOf(entity, scope))
        for (const line of isProtectedMacro(macro) ? lines : [])
          places.set(line, `${values.get('1')?.text} ${values.get('2')?.text}`);
    merge(
      'macroCalls',
      'the -CP lines',
      (line) => line.macro + line.continuation + (places.get(line) ?? line.number),
    );
  }

  private propose(
    subject: string,
    { at }: Pick<Report, 'at'>,
    versions: Version[],
    apply?: Proposal['apply'],
  ): void {
    this.proposals.push({ subject, line: at.line, versions, ...(apply && { apply }) });
  }
}

/** What could make the design's records, files, Reports and SQL those of production. Nothing here is checked yet. */
export function proposalsFor(views: Readings<View>): Proposal[] {
  return new Proposer(views).proposals;
}
