/** The records and paragraphs of one restructured program that could go into a copybook. */
import { createHash } from 'node:crypto';
import { packed, type Packed } from '../../source/packed.js';
import {
  allEntries,
  isComment,
  isReserved,
  lastLineOf,
  programsIn,
  statementsIn,
  type CobolProgram,
  type Token,
} from '../../syntax/cobol/index.js';
import { readBack } from './proof.js';
import type { RestructuredProgram, SharedCopybook } from './types.js';

const LEAST_LINES = { record: 3, code: 3 };
/** What a REPLACING line has room for. */
const LONGEST_VALUE = 32;

/** Text that may differ between two uses of a copybook: a literal, a name in code, or what a record's fields start with. */
export interface Slot {
  /** From the start of the block. */
  line: number;
  offset: number;
  text: string;
  kind: 'literal' | 'name' | 'prefix';
}

export interface Block {
  kind: SharedCopybook['kind'];
  name: string;
  /** Indexes of its lines. */
  first: number;
  last: number;
  /** The same for blocks that differ only in their slots. */
  key: string;
  slots: Slot[];
}

/** What the search for copybooks needs of one program. It is small enough to be kept for a whole estate. */
export interface Candidate {
  name: string;
  lines: Packed<string[]>;
  blocks: Packed<Block[]>;
  /** Those of its blocks, each once. */
  keys: string[];
}

/** The records that a translator, or repac's own audit, looks for in the program's text. */
const isLookedFor = (name: string): boolean =>
  name.startsWith('SQL') || name.startsWith('DFH') || name.includes('CONSTANT');

function blockOf(
  head: Pick<Block, 'kind' | 'name' | 'first' | 'last'>,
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
  const key = createHash('sha1')
    .update([kind, ...words, ...comments].join(' '))
    .digest('base64');
  return [{ ...head, slots, key }];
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
        { kind: 'code', name, first: sentences[0].first, last },
        sentences.flatMap(({ tokens }) => tokens),
        outermost,
      );
    });
    return [...records, ...code];
  });
}

export function candidateOf(program: RestructuredProgram): Candidate {
  const blocks = program.outcome === 'unchanged' ? [] : blocksOf(program);
  const keys = [...new Set(blocks.map(({ key }) => key))];
  return { name: program.name, lines: packed(program.lines), blocks: packed(blocks), keys };
}
