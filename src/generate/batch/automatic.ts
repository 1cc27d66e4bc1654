import type { CalledFile } from '../../design/data/files.js';
import { FUNCTION_LEVEL, SUBFUNCTION_LEVEL, type AutomaticBlock } from '../code/blocks.js';
import { labelHead } from '../code/structures.js';
import { standard } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { blockLabel } from '../names/index.js';

/** An automatic function or subfunction of the batch skeleton. */
export function automatic(code: string, title: string | undefined, lines: GeneratedLine[]): AutomaticBlock {
  return {
    kind: 'automatic',
    label: blockLabel(code),
    level: code.length > 2 ? SUBFUNCTION_LEVEL : FUNCTION_LEVEL,
    lines,
    ...(title !== undefined && { title }),
  };
}

/** A function that only holds its subfunctions; nothing when it has none. */
export function functionOf(
  generation: Generation,
  code: string,
  title: string,
  blocks: AutomaticBlock[],
): AutomaticBlock[] {
  return blocks.length === 0
    ? []
    : [automatic(code, title, standard(generation)(`${labelHead(blockLabel(code))}EXIT.`)), ...blocks];
}

/** 1, 2 … count. */
export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

export const hasBreaks = (file: CalledFile): boolean => file.role === 'read' && file.call.breakLevel > 0;
export const isMatched = (file: CalledFile): boolean => file.role === 'read' && file.call.syncLevel > 0;
export const isCounted = (file: CalledFile): boolean => file.role !== 'print' && file.role !== 'table';
