import { parseMicropattern } from '../../syntax/export/text/micropattern.js';
import type { WorkLine } from '../../design/model/index.js';
import { elementFormat, formatKind } from '../../design/data/elements.js';
import type { Owned } from '../../design/macros/macros.js';
import {
  CALL_KEYWORDS,
  selectSegments,
  workElement,
  workParameters,
  workSelection,
  workText,
  type Selection,
} from '../../design/data/selection.js';
import { append, cannotGenerate, digits, notGenerated, type Emit, type Source } from '../emit.js';
import { unexpanded } from '../micropatterns.js';
import { workEmitter } from '../tags.js';
import type { GeneratedLine, Generation } from '../types.js';
import { describeSegments, hasOccurs } from './segments.js';
import { elementTexts, plainTexts } from './work-texts.js';
import { tokenize } from '../../syntax/cobol/index.js';

/** A table whose indexes `I<name>L`, `R` and `M` are to be declared. */
export interface Table {
  name: string;
  size: number;
  source: Source;
}

const ELEMENT_TYPES = ['I', 'E', 'S'];
export const ELEMENT_PATTERNS = ['WI', 'WE', 'WS'];

export function isProcedureHeader(line: WorkLine): boolean {
  return (
    line.placement === '99' &&
    line.type !== '*' &&
    tokenize([{ text: ` ${workText(line)}` }])[0]?.value === 'PROCEDURE'
  );
}

/** The name that a table's indexes take from its -W line: the first four characters of the item's name. */
export function tableName(line: WorkLine): string {
  return /^\s*(?:\d\d?\s+)?(?:\w-)?(\w{1,4})/.exec(workText(line))?.[1] ?? '';
}

/** The tables of the -W lines, and of the Segments that they call with their OCCURS. */
export function workTables(generation: Generation, lines: readonly Owned<WorkLine>[]): Table[] {
  return lines.flatMap((line) => {
    if (Number(line.tableSize) > 0)
      return [{ name: tableName(line), size: Number(line.tableSize), source: line }];
    const selection = workSelection(line);
    if (!selection || !hasOccurs(selection)) return [];
    return selectSegments(selection, generation.scope).selected.flatMap(({ name, segment }) =>
      segment.occurs > 0 ? { name, size: segment.occurs, source: line } : [],
    );
  });
}

function callComment(selection: Selection, english: boolean): string {
  const field = (name: keyof Selection, value: string, width = 1): string =>
    `${CALL_KEYWORDS[name][english ? 2 : 1]}: ${value.padEnd(width, '_')}`;
  const { code, dataStructure, segments, format, descriptionType, level } = selection;
  const fields = [
    field('code', code),
    field('dataStructure', dataStructure),
    field('segments', segments, 8),
    field('format', format || 'I'),
    field('descriptionType', descriptionType),
    field('level', level || '1'),
  ];
  return `*${fields.join(' ')} ORG: _ SS: _`.slice(0, 66);
}

/** RPP tags what a micropattern expands to with the rank of its call, or inside a Macro with the program's code. */
function expansionTag({ expansion, entity }: Generation, call: Owned<WorkLine>): string {
  const calls = expansion.work.filter((line) => line.type === '*' && !line.call && /^[!{]/.test(line.level));
  return call.call ? entity.code : digits(calls.indexOf(call) + 1, 6);
}

const WORK_TYPES = ['', '*', '-', 'F', ...ELEMENT_TYPES];
/** The parameters of a Data Structure's call that choose another description than the plain one. */
const UNFOLLOWED_PARAMETERS = ['ORG', 'SSC', 'SS', 'BLC'];

/** What a -W line asks for that is not written. */
function lacksOf(line: WorkLine): string[] {
  const { type, tableSize } = line;
  if (!WORK_TYPES.includes(type))
    return [`This -W line has type ${type}, and is written as plain COBOL. Use I, E, S, F, *, - or blank.`];
  if (tableSize && Number.isNaN(Number(tableSize)))
    return [`The table size ${tableSize} is no number, and gives no OCCURS and no index. Correct it.`];
  const named = workParameters(line)?.named;
  return (named ? UNFOLLOWED_PARAMETERS.filter((name) => named[name]) : []).map(
    (name) =>
      `${name}=${named?.[name]} has no effect: repac describes the whole Segments. Check their COBOL against Pacbase's.`,
  );
}

class WorkWriter {
  readonly lines: GeneratedLine[] = [];

  constructor(
    private readonly generation: Generation,
    private readonly tagPrefix: string,
  ) {}

  write(line: Owned<WorkLine>, previous: Owned<WorkLine> | undefined, next: WorkLine | undefined): void {
    const emit = workEmitter(this.generation, line, this.tagPrefix);
    const text = workText(line);
    const pattern = previous?.type === '*' ? parseMicropattern(workText(previous))?.name : undefined;
    if (line.type === '*' || line.type === '-') append(this.lines, emit(line.type + text));
    else if (ELEMENT_TYPES.includes(line.type)) this.element(line, line.type, next);
    else if (pattern && ELEMENT_PATTERNS.includes(pattern))
      this.element(line, pattern.charAt(1), next, previous);
    else if (line.type !== 'F') append(this.lines, emit(...plainTexts(line, next)));
    for (const lack of lacksOf(line))
      notGenerated(this.generation, line.at, line.placement + line.number, lack);
    const selection = workSelection(line);
    const call = line.type === '*' && !selection ? parseMicropattern(text) : undefined;
    if (call && !ELEMENT_PATTERNS.includes(call.name)) unexpanded(this.generation, line.at, call);
    if (selection) this.dataStructure(line, selection, emit);
    else if (line.type === 'F')
      cannotGenerate(
        this.generation,
        line.at,
        '',
        'This -W line of type F names no Data Structure. Write its code, or DSL=dd with SEL=, FOR=, DES= and LEV=.',
      );
  }

  private element(
    line: Owned<WorkLine>,
    type: string,
    next: WorkLine | undefined,
    call?: Owned<WorkLine>,
  ): void {
    const { generation } = this;
    const code = workElement(line);
    const format = elementFormat(code, formatKind(type), generation.scope);
    if (!format) cannotGenerate(generation, line.at, code, `Data Element ${code} has no format.`);
    const texts = format
      ? elementTexts(line, format, next, generation.options.on('BREAKDATE') ? generation.profile : undefined)
      : plainTexts(line, next);
    const lines = workEmitter(generation, line, this.tagPrefix)(...texts);
    if (call && generation.profile.tags === 'rpp')
      for (const expanded of lines.slice(1)) expanded.tag = expansionTag(generation, call);
    append(this.lines, lines);
  }

  private dataStructure(line: Owned<WorkLine>, selection: Selection, emit: Emit): void {
    const { generation } = this;
    const { profile, entity, scope } = generation;
    const english = profile.language === 'english';
    const { selected, missing } = selectSegments(selection, scope);
    for (const code of missing)
      cannotGenerate(generation, line.at, code, `Segment ${code} is not in the design.`);
    const [comment] = emit(callComment(selection, english));
    if (comment && line.type === 'F' && profile.callComments === 'yes') this.lines.push(comment);
    const classic = english && profile.callComments === 'yes' ? (comment?.tag ?? '') : entity.code;
    const tag =
      profile.tags !== 'rpp' ? classic : line.type === '*' ? expansionTag(generation, line) : entity.code;
    append(this.lines, describeSegments(generation, { ...selection, selected, source: line, tag }));
  }
}

/** The COBOL of -W lines, which are sorted by key. Their tags start with 7 in a Program, and with * in a Screen or Server. */
export function writeWork(
  generation: Generation,
  lines: readonly Owned<WorkLine>[],
  tagPrefix: '7' | '*',
): GeneratedLine[] {
  const writer = new WorkWriter(generation, tagPrefix);
  lines.forEach((line, index) => writer.write(line, lines[index - 1], lines[index + 1]));
  return writer.lines;
}
