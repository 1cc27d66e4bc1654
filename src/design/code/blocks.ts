import { groupBy, type ProcedureLine } from '../model/index.js';
import type { Owned } from '../macros/macros.js';
import { BLOCK_TYPES, RELATIVE_TYPES, blockCode, isInline } from './structure.js';

export type CodeLine = Owned<ProcedureLine>;

/** The -P lines of one function or subfunction. */
export interface SpecificBlock {
  kind: 'specific';
  /** Function and subfunction. */
  code: string;
  label: string;
  /** 0 when a block without a label closes nothing. */
  level: number;
  type: string;
  /** The line that gives the level, type and condition: the title line, or else the first. */
  head: CodeLine;
  /** Lines that start with COA and have no title get no label and no `-FN`. */
  labelled: boolean;
  /**
   * A title that follows a statement, as 000 follows FF0. It prints nothing, the label goes to that statement, and its
   * condition becomes a plain IF over the lines after it.
   */
  lateTitle?: CodeLine;
  /** A statement before the title, in a block of a type for which Pacbase's output is not known. */
  earlyLine?: CodeLine;
  lines: CodeLine[];
}

export const FUNCTION_LEVEL = 5;
export const SUBFUNCTION_LEVEL = 10;

function specificBlock(code: string, lines: [CodeLine, ...CodeLine[]]): SpecificBlock {
  const [first] = lines;
  const opens = (line: CodeLine): boolean =>
    !isInline(line) &&
    (line.level !== '' || BLOCK_TYPES.includes(line.type) || RELATIVE_TYPES.includes(line.type));
  const title = lines.find((line) => line.operator === 'N' && !isInline(line));
  const head = title ?? first;
  const type = opens(head) ? head.type : '';
  const labelled = title !== undefined || type !== '' || first.operator !== 'COA';
  const usual = first.subfunction ? SUBFUNCTION_LEVEL : FUNCTION_LEVEL;
  const level = (opens(head) && Number(head.level)) || (labelled ? usual : 0);
  return { kind: 'specific', code, label: `F${code}`, level, type: type || 'BL', head, labelled, lines };
}

/** Groups merged -P lines by function and subfunction. */
export function specificBlocks(lines: readonly CodeLine[]): SpecificBlock[] {
  const blocks = [...groupBy(lines, blockCode)].map(([code, group]) => specificBlock(code, group));
  return blocks.map((block, rank) => {
    const { head, lines: own, type } = block;
    const early = own.slice(0, own.indexOf(head)).find(({ operator }) => operator !== '*');
    if (!early || RELATIVE_TYPES.includes(type)) return block;
    return type === 'BL' || (type === 'IT' && !isBranch(blocks, rank))
      ? { ...block, type: 'BL', head: own[0] as CodeLine, lateTitle: head }
      : { ...block, earlyLine: early };
  });
}

/** Whether an IT has an EL, or is one case of a CO. */
function isBranch(blocks: readonly SpecificBlock[], rank: number): boolean {
  const { level } = blocks[rank] as SpecificBlock;
  const next = blocks.slice(rank + 1).find((other) => other.level <= level);
  const parent = blocks.slice(0, rank).findLast((other) => other.level < level);
  return (next?.type === 'EL' && next.level === level) || parent?.type === 'CO';
}

export function isSuppression(block: SpecificBlock): boolean {
  return block.lines.some(({ operator }) => operator === 'SUP');
}

/** A line that starts an unlabelled block. An IT or EL with no level counts as level 99. */
export function startsInline(line: CodeLine, block: SpecificBlock): boolean {
  if (line === block.lateTitle) return line.type === 'IT';
  return isInline(line) || (line !== block.head && ['IT', 'EL', 'BL'].includes(line.type));
}

/** The line at `start`, and those that go on with its condition up to the next unlabelled block. */
export function conditionLines(block: SpecificBlock, start: number): CodeLine[] {
  const found: CodeLine[] = [];
  for (let index = start; index < block.lines.length; index++) {
    const line = block.lines[index] as CodeLine;
    if (index > start && startsInline(line, block)) break;
    if (index === start || line.condition) found.push(line);
  }
  return found;
}

/** The lines whose condition field is filled where nothing tests it, as in a BL or after a 99EL. */
export function idleConditions(block: SpecificBlock): CodeLine[] {
  let tested = block.type !== 'BL' && block.type !== 'EL';
  return block.lines.filter((line) => {
    if (startsInline(line, block)) tested = line.type === 'IT';
    return !tested && line.condition !== '';
  });
}
