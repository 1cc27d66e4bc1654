/** Finds the records and paragraphs that restructured programs share, and writes each once as a copybook. */
import { groupBy } from '../../design/model/index.js';
import {
  allEntries,
  cutLine,
  isComment,
  isReserved,
  lastLineOf,
  parseProgram,
  programsIn,
  statementsIn,
  type CobolLine,
  type CobolProgram,
  type ParseOptions,
  type Token,
} from '../../syntax/cobol/index.js';
import { AREA_B, INDENT, WIDTH } from './format/wrap.js';
import { keptJumps, measure } from './measure.js';
import { doubtAbout, readBack } from './proof.js';
import type { RestructuredProgram, SharedCopybook } from './types.js';

const LEAST_LINES = { record: 3, code: 3 };
const MOST_VALUES = 4;
/** What a REPLACING line has room for. */
const LONGEST_VALUE = 32;
/** A member of a partitioned data set has eight characters. */
const LONGEST_NAME = 8;

/** Text that may differ between two uses of a copybook: a literal, a name in code, or what a record's fields start with. */
interface Slot {
  /** From the start of the block. */
  line: number;
  offset: number;
  text: string;
  kind: 'literal' | 'name' | 'prefix';
}

interface Block {
  program: RestructuredProgram;
  kind: SharedCopybook['kind'];
  name: string;
  /** Indexes of its lines. */
  first: number;
  last: number;
  /** The same for blocks that differ only in their slots. */
  key: string;
  slots: Slot[];
}

interface Use {
  block: Block;
  copybook: SharedCopybook;
  replacing: [placeholder: string, value: string][];
}

const linesOf = (texts: readonly string[]): CobolLine[] =>
  texts.map((text, index) => cutLine(text, index + 1));

/** The records that a translator, or repac's own audit, looks for in the program's text. */
const isLookedFor = (name: string): boolean =>
  name.startsWith('SQL') || name.startsWith('DFH') || name.includes('CONSTANT');

function blockOf(
  head: Pick<Block, 'program' | 'kind' | 'name' | 'first' | 'last'>,
  tokens: readonly Token[],
  { lines }: CobolProgram,
): Block[] {
  const { kind, name, first, last } = head;
  if (
    last - first + 1 < LEAST_LINES[kind] ||
    tokens.some(({ embedded, type }) => embedded || type === 'include')
  )
    return [];
  const slots: Slot[] = [];
  const words = tokens.map(({ type, text, value, column, first: line, last: end }, index) => {
    const isValue =
      type === 'literal' || (type === 'number' && (kind === 'code' || tokens[index - 1]?.value === 'VALUE'));
    const isPrefix =
      kind === 'record' &&
      type === 'word' &&
      name !== 'FILLER' &&
      (value === name || value.startsWith(`${name}-`));
    const isName = kind === 'code' && type === 'word' && !isReserved(value);
    if (end > line || !(isValue || isPrefix || isName) || text.length > LONGEST_VALUE) return value;
    slots.push({
      line: line - first,
      offset: column - 1,
      text: isPrefix ? text.slice(0, name.length) : text,
      kind: isPrefix ? 'prefix' : isName ? 'name' : 'literal',
    });
    return isPrefix ? `?${value.slice(name.length)}` : '?';
  });
  const comments = lines.slice(first, last + 1).flatMap(({ text }) => (isComment(text) ? text : []));
  return [{ ...head, slots, key: [kind, ...words, ...comments].join(' ') }];
}

function blocksOf(program: RestructuredProgram): Block[] {
  const outermost = readBack(program.file, program.lines);
  return programsIn(outermost).flatMap(({ entries, paragraphs }) => {
    const statements = paragraphs.map(({ sentences }) =>
      statementsIn(sentences.flatMap((sentence) => sentence.statements)),
    );
    const sql = [...statements.flat(), ...entries.flatMap(({ exec }) => exec ?? [])].filter(
      (each) => each.kind === 'sql',
    );
    // An SQL precompiler does not look into a COPY for its variables.
    const hosts = new Set(sql.flatMap(({ hostVariables }) => hostVariables.map(({ name }) => name)));
    const records = entries.flatMap((entry) => {
      const all = allEntries([entry]);
      if (entry.level !== 1 || isLookedFor(entry.name) || all.some(({ name }) => hosts.has(name))) return [];
      const head = {
        program,
        kind: 'record',
        name: entry.name,
        first: entry.first,
        last: lastLineOf(entry),
      } as const;
      const isWhole = !entries.some(({ first }) => first > head.first && first <= head.last);
      return isWhole
        ? blockOf(
            head,
            all.flatMap(({ tokens }) => tokens),
            outermost,
          )
        : [];
    });
    const code = paragraphs.flatMap(({ name, sentences, last }, rank) => {
      const kinds = statements[rank]?.map(({ kind }) => kind) ?? [];
      if (
        !sentences[0] ||
        kinds.every((kind) => kind === 'perform') ||
        kinds.includes('go-to') ||
        kinds.includes('use')
      )
        return [];
      return blockOf(
        { program, kind: 'code', name, first: sentences[0].first, last },
        sentences.flatMap(({ tokens }) => tokens),
        outermost,
      );
    });
    return [...records, ...code];
  });
}

/** The placeholder of each slot in which the blocks differ. Slots that vary alike share one. */
function placeholdersOf(blocks: readonly Block[]): Map<number, string> {
  const byValues = new Map<string, string>();
  const placeholders = new Map<number, string>();
  for (const [rank, { kind, text }] of (blocks[0] as Block).slots.entries()) {
    const values = blocks.map(({ slots }) => slots[rank]?.text);
    if (values.every((value) => value === text)) continue;
    const key = values.join('\n');
    if (!byValues.has(key)) byValues.set(key, kind === 'prefix' ? ':PREFIX:' : `:V${byValues.size + 1}:`);
    placeholders.set(rank, byValues.get(key) as string);
  }
  return placeholders;
}

/** Undefined when a placeholder would push a line beyond column 72. */
function memberText(
  { program, first, last, slots }: Block,
  placeholders: ReadonlyMap<number, string>,
): string[] | undefined {
  const lines = program.lines.slice(first, last + 1);
  for (const [rank, placeholder] of [...placeholders].reverse()) {
    const { line, offset, text } = slots[rank] as Slot;
    const [before, after] = [lines[line]?.slice(0, offset), lines[line]?.slice(offset + text.length) ?? ''];
    const growth = placeholder.length - text.length;
    // The blanks that align the clauses take up the difference.
    lines[line] =
      before + placeholder + after.replace(/ {2,}/, (gap) => ' '.repeat(Math.max(1, gap.length - growth)));
  }
  return lines.every(({ length }) => length <= 6 + WIDTH) ? lines : undefined;
}

function copyStatement({ copybook, replacing }: Use): string[] {
  const margin = (depth: number): string => ' '.repeat(6 + AREA_B + depth * INDENT);
  const head = `${margin(0)}COPY ${copybook.name}${replacing.length > 0 ? ' REPLACING' : ''}`;
  const lines = [
    head,
    ...replacing.map(([placeholder, value]) => `${margin(1)}==${placeholder}== BY ==${value}==`),
  ];
  return [...lines.slice(0, -1), `${lines.at(-1)}.`];
}

const textsOf = ({ slots }: Block, ...kinds: Slot['kind'][]): string =>
  slots.flatMap(({ kind, text }) => (kinds.includes(kind) ? text : [])).join(' ');

/** What blocks of one shape must have in common to be one copybook, from the least to the most. A Macro keeps its title in every caller. */
const LIKENESSES: ((block: Block) => string)[] = [
  ({ kind, name }) => (kind === 'code' ? name.slice(name.indexOf('-') + 1) : ''),
  (block) => textsOf(block, 'name'),
  (block) => textsOf(block, 'name', 'literal'),
];

export class SharedCopybooks {
  private readonly members = new Map<string, SharedCopybook>();
  private readonly uses = new Map<RestructuredProgram, Use[]>();
  private readonly programNames: Set<string>;

  /** `options` finds the copybooks that the programs had already, whose names are taken. */
  constructor(
    programs: readonly RestructuredProgram[],
    private readonly options: ParseOptions,
  ) {
    this.programNames = new Set(programs.map(({ name }) => name.toUpperCase()));
    const blocks = programs.filter(({ outcome }) => outcome !== 'unchanged').flatMap(blocksOf);
    for (const alike of groupBy(blocks, ({ key }) => key).values()) {
      let left: Block[] = alike;
      for (const keyOf of LIKENESSES)
        left = [...groupBy(left, keyOf).values()].flatMap((group) => (this.share(group) ? [] : group));
    }
  }

  /** Those that a program includes, once `apply` has been called for each. */
  get copybooks(): SharedCopybook[] {
    return [...this.members.values()].filter(({ programs }) => programs.length > 0);
  }

  private share(blocks: readonly Block[]): boolean {
    const [model] = blocks;
    if (!model || new Set(blocks.map(({ program }) => program)).size < 2) return false;
    const placeholders = placeholdersOf(blocks);
    const lines =
      new Set(placeholders.values()).size > MOST_VALUES ||
      (model.kind === 'code' && placeholders.size * 2 > model.slots.length)
        ? undefined
        : memberText(model, placeholders);
    if (!lines) return false;
    const copybook: SharedCopybook = { name: this.freeName(model), kind: model.kind, programs: [], lines };
    this.members.set(copybook.name, copybook);
    for (const block of blocks) {
      const replacing = new Map(
        [...placeholders].map(([rank, placeholder]) => [placeholder, block.slots[rank]?.text ?? '']),
      );
      this.uses.set(block.program, [
        ...(this.uses.get(block.program) ?? []),
        { block, copybook, replacing: [...replacing] },
      ]);
    }
    return true;
  }

  private freeName({ kind, name }: Block): string {
    const words = name.split('-').filter((word) => Number.isNaN(Number(word)));
    const stem = (kind === 'code' ? words[0] : words.join('')) || 'SHARED';
    for (let count = 1; ; count++) {
      const suffix = count > 1 ? String(count) : '';
      const candidate = stem.slice(0, LONGEST_NAME - suffix.length) + suffix;
      const isTaken =
        this.members.has(candidate) ||
        this.programNames.has(candidate) ||
        this.options.copybooks?.(candidate, '');
      if (!isTaken && !isReserved(candidate)) return candidate;
    }
  }

  /** The program with COPY statements in place of its shared blocks, if that text is proved against the original too. */
  apply(program: RestructuredProgram, source: { file: string; lines: CobolLine[] }): RestructuredProgram {
    const uses = this.uses.get(program)?.sort((a, b) => b.block.first - a.block.first) ?? [];
    if (uses.length === 0) return program;
    const lines = [...program.lines];
    for (const use of uses)
      lines.splice(use.block.first, use.block.last - use.block.first + 1, ...copyStatement(use));
    const copybooks: ParseOptions['copybooks'] = (member, library) => {
      const shared = this.members.get(member);
      return shared
        ? { file: member, lines: linesOf(shared.lines) }
        : this.options.copybooks?.(member, library);
    };
    if (
      doubtAbout(
        parseProgram(source.file, source.lines, this.options),
        readBack(source.file, lines, { copybooks }),
      ) !== undefined
    )
      return program;
    const used = [...new Set(uses.toReversed().map(({ copybook }) => copybook))];
    for (const { programs } of used) programs.push(program.name);
    const written = readBack(source.file, lines);
    const jumps = keptJumps(written, new Map(), '').map((jump, rank) => ({
      ...jump,
      reason: program.keptJumps[rank]?.reason ?? '',
    }));
    return {
      ...program,
      lines,
      after: measure(written),
      keptJumps: jumps,
      copybooks: used.map(({ name }) => name),
    };
  }
}
