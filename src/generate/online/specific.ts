import { placementOf } from '../../design/code/placement.js';
import { sortedBy } from '../../design/model/index.js';
import type { PhysicalAccesses, Placed } from '../access/index.js';
import {
  FUNCTION_LEVEL,
  SUBFUNCTION_LEVEL,
  isSuppression,
  specificBlocks,
  type Block,
  type SpecificBlock,
} from '../code/blocks.js';
import { cannotGenerate } from '../emit.js';
import type { Generation } from '../types.js';
import { arrange, automatic, type Section } from './functions.js';

/** The functions in which IBM checks references before a migration. */
const CHECKED_FUNCTIONS = ['20', '25', '30', '35', '60', '65'];

/** Specific code with a relative position, and the subfunctions under it. */
interface Relative {
  action: string;
  words: string[];
  function: string;
  blocks: SpecificBlock[];
}

/** The specific code of a program, which automatic code claims by its references. */
export class SpecificCode {
  private readonly absolute: SpecificBlock[] = [];
  private relatives: Relative[] = [];

  constructor(readonly generation: Generation) {
    let open: Relative | undefined;
    for (const block of specificBlocks(generation.expansion.procedure)) {
      const placement = placementOf(block.lines);
      const functionCode = block.code.slice(0, 2);
      if (placement) {
        const lines = block.lines.filter(
          (line) => line === block.head || !placement.annotations.includes(line),
        );
        const words = placement.words.map((word) => word.toUpperCase());
        const level = Math.max(block.level, FUNCTION_LEVEL + 1);
        open = {
          action: placement.action,
          words,
          function: functionCode,
          blocks: [{ ...block, lines, level, labelled: true }],
        };
        this.relatives.push(open);
      } else if (
        open?.function === functionCode &&
        (block.level === 0 || block.level > (open.blocks[0]?.level ?? 0))
      )
        open.blocks.push(block);
      else {
        open = undefined;
        this.absolute.push(block);
      }
    }
  }

  /** Takes the code whose reference fits. Each piece is given once. */
  claim(fits: (words: readonly string[], functionCode: string) => boolean): Placed {
    const found = this.relatives.filter((relative) => fits(relative.words, relative.function));
    if (found.length > 0) this.relatives = this.relatives.filter((relative) => !found.includes(relative));
    const typed = (...actions: string[]): Block[] =>
      found.flatMap(({ action, blocks }) =>
        actions.includes(action) ? blocks.filter((block) => !isSuppression(block)) : [],
      );
    return {
      before: typed('*A'),
      instead: found.some(({ action }) => action === '*R') ? typed('*R') : undefined,
      after: typed('*P', '*C'),
    };
  }

  /** The code that goes by its own code. What nothing has claimed is reported, and goes the same way. */
  rest(): SpecificBlock[] {
    const unplaced = this.relatives.flatMap(({ blocks, words, function: functionCode }) => {
      const [{ label, head }] = blocks as [SpecificBlock];
      const reference = words.join(' ');
      const check = CHECKED_FUNCTIONS.includes(functionCode)
        ? " IBM's migration check reports this as EC6."
        : '';
      cannotGenerate(
        this.generation,
        head.at,
        reference,
        `${label} refers to ${reference || 'nothing'}, and function ${functionCode} of this program has no such field, Segment, category or access.${check}`,
      );
      return blocks;
    });
    return sortedBy([...this.absolute, ...unplaced], ({ code }) => code);
  }
}

const isFunction80 = ({ code }: { code: string }): boolean => code.startsWith('80');

/** Function 80 keeps its own header, so a specific one becomes its first subfunction. */
function underFunction80(block: SpecificBlock): SpecificBlock[] {
  if (block.code !== '80') return [block];
  const titleOnly = block.lines.every(({ operator }) => operator === 'N' || operator === '*');
  return titleOnly ? [] : [{ ...block, label: 'F8000', level: SUBFUNCTION_LEVEL }];
}

/** The whole PROCEDURE DIVISION: a skeleton's sections, the physical accesses, and the specific code that is left. */
export function assemble(
  sections: readonly Section[],
  code: SpecificCode,
  accesses: PhysicalAccesses,
): Block[] {
  const placed = new Map(
    accesses.references.map((reference) => [reference, code.claim((words) => words.join(' ') === reference)]),
  );
  const specifics = code.rest();
  const others = arrange(
    sections.filter(isFunction80),
    specifics.filter(isFunction80).flatMap(underFunction80),
  ).slice(1);
  const declarations = accesses.declarations.map(({ block }) => ({
    ...block,
    level: block.level + FUNCTION_LEVEL,
  }));
  return arrange(
    [
      ...sections.filter((section) => !isFunction80(section)),
      ...(declarations.length > 0
        ? [automatic(code.generation, '0C', 'SQL DECLARATIONS'), { code: '0C0', blocks: declarations }]
        : []),
      {
        code: '80',
        blocks: accesses.function80((reference) => placed.get(reference), others),
        permanent: true,
      },
    ],
    specifics.filter((block) => !isFunction80(block)),
  );
}
