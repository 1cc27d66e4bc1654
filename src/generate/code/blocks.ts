import type { Micropattern } from '../../syntax/export/text/micropattern.js';
import type { CodeLine, SpecificBlock } from '../../design/code/blocks.js';
import type { CalledFile } from '../../design/data/files.js';
import type { GeneratedLine, Generation } from '../types.js';

export {
  FUNCTION_LEVEL,
  SUBFUNCTION_LEVEL,
  isSuppression,
  specificBlocks,
  type CodeLine,
  type SpecificBlock,
} from '../../design/code/blocks.js';

/** A function or subfunction of a skeleton. It stays open, and so holds the blocks of a higher level that follow it. */
export interface AutomaticBlock {
  kind: 'automatic';
  /** As F01AA. */
  label: string;
  level: number;
  title?: string;
  /** From the label's line on, without the `-FN` paragraph. */
  lines: GeneratedLine[];
}

/** Lines between blocks. They close the open blocks of their level and above, and open none. */
export interface LooseLines {
  kind: 'lines';
  level: number;
  lines: GeneratedLine[];
}

export type Block = AutomaticBlock | SpecificBlock | LooseLines;

/** Where a statement stands. */
export interface StatementContext {
  generation: Generation;
  line: CodeLine;
  /** The open blocks, outermost first. */
  enclosing: readonly { label: string; level: number; type: string }[];
  files: readonly CalledFile[];
}

/** The COBOL lines (columns 7-72) of one statement; undefined when its operands do not fit. */
export type OperatorWriter = (operands: string[], context: StatementContext) => string[] | undefined;

/** What a skeleton brings to structured code. */
export interface CodeOptions {
  files?: readonly CalledFile[];
  /** Operators that it adds, or writes its own way, as GFT and GDI online. */
  operators?: Readonly<Record<string, OperatorWriter>>;
  /** The expansion of a micropattern such as `*!SQL`, which follows the comment that calls it. */
  micropattern?: (call: Micropattern, line: CodeLine) => GeneratedLine[] | undefined;
}
