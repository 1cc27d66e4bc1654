import { digits } from '../../generate/parts.js';
import { create, type DatabaseBlock, type Position } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';

/** The code of a Block that the COBOL does not name. */
export const UNNAMED_BLOCK = 'SQLDB';

/** Finds or adds a Database Block. */
export function recoveredBlock(
  { builder }: RecoveryContext,
  code: string,
  at: Position,
  type = 'Q2',
): DatabaseBlock {
  let block = builder.design.blocks.find((known) => known.code === code);
  if (!block)
    builder.design.blocks.push((block = create.databaseBlock(at, { library: builder.library, code, type })));
  return block;
}

/** Adds the -DR line that gives a Segment its external name. */
export function nameInBlock(block: DatabaseBlock, segment: string, externalName: string, at: Position): void {
  const number = digits(block.lines.length + 1, 3);
  block.lines.push(create.blockLine(at, { number, objectType: 'T', segment, externalName }));
}

/** BREAKDATE reaches the Segments of this Block. */
export function describeAll(block: DatabaseBlock): void {
  if (block.general.length === 0)
    block.general.push(
      create.generalLine(block.at, { kind: 'O', number: '010', type: 'O', text: 'DESCR=ALL' }),
    );
}
