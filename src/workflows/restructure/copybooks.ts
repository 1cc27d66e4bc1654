/** Finds the records and paragraphs that restructured programs share, and writes each once as a copybook. */
import { groupBy } from '../../design/model/index.js';
import { unpacked } from '../../source/packed.js';
import {
  cutLine,
  isReserved,
  parseProgram,
  type CobolLine,
  type ParseOptions,
} from '../../syntax/cobol/index.js';
import type { Block as OwnBlock, Candidate, Slot } from './copybook-blocks.js';
import { AREA_B, INDENT, WIDTH } from './format/wrap.js';
import { keptJumps, measure } from './measure.js';
import { doubtAbout, readBack } from './proof.js';
import type { RestructuredProgram, SharedCopybook } from './types.js';

const MOST_VALUES = 4;
/** A member of a partitioned data set has eight characters. */
const LONGEST_NAME = 8;

type Block = OwnBlock & { program: Candidate };

/** A copybook in place of some lines of a program. */
export interface Use extends Pick<Block, 'first' | 'last'> {
  copybook: Pick<SharedCopybook, 'name' | 'lines'>;
  replacing: [placeholder: string, value: string][];
}

const linesOf = (texts: readonly string[]): CobolLine[] =>
  texts.map((text, index) => cutLine(text, index + 1));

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
  const lines = unpacked(program.lines).slice(first, last + 1);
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

/** The blocks whose shape is in more than one program. */
function repeatedBlocks(programs: readonly Candidate[]): Block[] {
  const counts = new Map<string, number>();
  for (const { keys } of programs) for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return programs.flatMap((program) =>
    unpacked(program.blocks).flatMap((block) => (counts.get(block.key) === 1 ? [] : { ...block, program })),
  );
}

export class SharedCopybooks {
  private readonly members = new Map<string, SharedCopybook>();
  private readonly uses = new Map<Candidate, Use[]>();
  private readonly programNames: Set<string>;

  /** `options` finds the copybooks that the programs had already, whose names are taken. */
  constructor(
    programs: readonly Candidate[],
    private readonly options: ParseOptions,
  ) {
    this.programNames = new Set(programs.map(({ name }) => name.toUpperCase()));
    for (const alike of groupBy(repeatedBlocks(programs), ({ key }) => key).values()) {
      let left: Block[] = alike;
      for (const keyOf of LIKENESSES)
        left = [...groupBy(left, keyOf).values()].flatMap((group) => (this.share(group) ? [] : group));
    }
  }

  /** Those that a program includes, once `count` has been called for each. */
  get copybooks(): SharedCopybook[] {
    return [...this.members.values()].filter(({ programs }) => programs.length > 0);
  }

  usesIn(program: Candidate): Use[] {
    return this.uses.get(program)?.toSorted((a, b) => a.first - b.first) ?? [];
  }

  /** Notes which copybooks a program includes in the end. */
  count({ name, copybooks }: RestructuredProgram): void {
    for (const member of copybooks) this.members.get(member)?.programs.push(name);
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
        {
          first: block.first,
          last: block.last,
          copybook: { name: copybook.name, lines },
          replacing: [...replacing],
        },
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
}

export type Sharing = Pick<RestructuredProgram, 'lines' | 'after' | 'keptJumps' | 'copybooks'>;

/** What changes when COPY statements take the place of shared blocks. Undefined unless that text is proved against the original too. */
export function withCopybooks(
  program: Pick<RestructuredProgram, 'lines' | 'keptJumps'>,
  uses: readonly Use[],
  source: { file: string; lines: CobolLine[] },
  options: ParseOptions,
): Sharing | undefined {
  if (uses.length === 0) return undefined;
  const lines = [...program.lines];
  for (const use of uses.toReversed())
    lines.splice(use.first, use.last - use.first + 1, ...copyStatement(use));
  const members = new Map(uses.map(({ copybook }) => [copybook.name, copybook.lines]));
  const copybooks: ParseOptions['copybooks'] = (member, library) => {
    const shared = members.get(member);
    return shared ? { file: member, lines: linesOf(shared) } : options.copybooks?.(member, library);
  };
  const original = parseProgram(source.file, source.lines, options);
  if (doubtAbout(original, readBack(source.file, lines, { copybooks })) !== undefined) return undefined;
  const written = readBack(source.file, lines);
  const jumps = keptJumps(written, new Map(), '').map((jump, rank) => ({
    ...jump,
    reason: program.keptJumps[rank]?.reason ?? '',
  }));
  return { lines, after: measure(written), keptJumps: jumps, copybooks: [...members.keys()] };
}
