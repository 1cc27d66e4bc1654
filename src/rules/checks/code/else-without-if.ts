import { startsInline, type SpecificBlock } from '../../../design/code/blocks.js';
import { isKnownLevel, isKnownType } from '../../code.js';
import { isComplete } from '../../macro-calls.js';
import { lineFault, type Fault, type Rule } from '../../rule.js';

/** Whether a block may be the IT that an EL of this level needs. A wrong type or level has its own finding. */
function mayOpen(block: SpecificBlock, level: number): boolean {
  return (
    (block.type === 'IT' && block.level === level) || !isKnownType(block.head) || !isKnownLevel(block.head)
  );
}

function* labelled(blocks: readonly SpecificBlock[]): Generator<Fault> {
  const open: SpecificBlock[] = [];
  for (const block of blocks.filter(({ level }) => level > 0)) {
    const { head, label, level, type } = block;
    const closed: SpecificBlock[] = [];
    while ((open.at(-1)?.level ?? 0) >= level) closed.unshift(open.pop() as SpecificBlock);
    const before = closed[0] ?? open.at(-1);
    if (type === 'EL' && isKnownLevel(head) && !(before && mayOpen(before, level))) {
      yield lineFault(
        head,
        label,
        `${label} is an EL, and no IT of level ${level} ends just before it. Give it the level of its IT, or make it a BL.`,
      );
    }
    open.push(block);
  }
}

function* inline(block: SpecificBlock): Generator<Fault> {
  // Only a dropped period nests the IFs, so a count is kept between two 99BL lines.
  let waiting = 0;
  for (const line of block.lines.filter(
    (one) => startsInline(one, block) || /^IF\b/.test(one.operands.trim()),
  )) {
    if (!startsInline(line, block) || line.type === 'IT' || !isKnownType(line)) waiting++;
    else if (line.type === 'BL') waiting = 0;
    else if (line.type === 'EL' && waiting > 0) waiting--;
    else if (line.type === 'EL') {
      yield lineFault(
        line,
        block.label,
        `Line ${line.number} of ${block.label} is a 99EL with no 99IT before it. Add the condition, or remove the type.`,
      );
    }
  }
}

export default {
  name: 'else-without-if',
  severity: 'error',
  summary: 'A subfunction of type EL, or a 99EL line, follows no IT of the same level.',
  *checkProgram(program) {
    if (!isComplete(program)) return;
    yield* labelled(program.blocks);
    for (const block of program.blocks)
      if (block.lines.some(({ type }) => type === 'EL')) yield* inline(block);
  },
} satisfies Rule;
