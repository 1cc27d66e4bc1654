/** A Server on repac's skeleton, as the tree of blocks that its labels and their -FN paragraphs make. */
import {
  statementsIn,
  type CobolProgram,
  type Paragraph,
  type Statement,
} from '../../../syntax/cobol/index.js';
import { blockEndedBy, endLabel } from '../../../generate/names/index.js';
import {
  ACCESS_ERROR,
  DATA_ERROR,
  SERVER_LABELS,
  isSpecificLabel,
  orphansEnd,
} from '../../../generate/names/server.js';
import { jumpTarget } from '../../text.js';

/** A step of the skeleton, or a function or subfunction of specific code. */
export interface Block {
  label: string;
  specific: boolean;
  head: Paragraph;
  parent: Block | undefined;
  children: Block[];
  /** The paragraphs that stand directly in it and are named after it, from its label on. */
  paragraphs: Paragraph[];
}

/** Whether the program has the labels that only repac gives to a Server. One may have been lost to an edit. */
export function isOwnSkeleton({ paragraphs }: CobolProgram): boolean {
  const { start, end, leave } = SERVER_LABELS;
  const labels = new Set(paragraphs.map(({ name }) => name));
  return [start, end, leave, DATA_ERROR, ACCESS_ERROR].filter((label) => labels.has(label)).length > 3;
}

/** The test with which a step passes over itself. It is the only IF of a step that has no END-IF. */
function isSkip(statement: Statement, label: string): boolean {
  return (
    statement.kind === 'if' && !statement.terminated && jumpTarget(statement.then[0]) === endLabel(label)
  );
}

/** These stand outside their View, so code that replaces the View leaves them. */
const ROUTINES = ['TRDT', 'TRVW'];

export class CodeMap {
  readonly roots: Block[] = [];
  /** The blocks of specific code that no other such block holds, in the order written. */
  readonly units: Block[] = [];
  private readonly blocks = new Map<string, Block>();

  /** `isLeftOut` tells the lines that are not to be taken for the generator's. */
  constructor(
    { paragraphs }: CobolProgram,
    private readonly isLeftOut: (line: number) => boolean = () => false,
  ) {
    const starts = new Map(paragraphs.map(({ name, first }) => [name, first]));
    const open: Block[] = [];
    for (const paragraph of paragraphs) {
      const { name, first } = paragraph;
      const closed = open.findLastIndex(({ label }) => label === blockEndedBy(name));
      const parent = open.at(-1);
      if (closed >= 0) open.length = closed;
      else if ((starts.get(endLabel(name)) ?? -1) > first && !this.blocks.has(name))
        open.push(this.add(paragraph, parent));
      else if (parent && name.startsWith(parent.label)) parent.paragraphs.push(paragraph);
    }
  }

  private add(head: Paragraph, parent: Block | undefined): Block {
    const specific = isSpecificLabel(head.name) || parent?.specific === true;
    const block: Block = { label: head.name, specific, head, parent, children: [], paragraphs: [head] };
    (parent?.children ?? this.roots).push(block);
    if (specific && !parent?.specific) this.units.push(block);
    this.blocks.set(block.label, block);
    return block;
  }

  get(label: string): Block | undefined {
    return this.blocks.get(label);
  }

  /** The condition under which a step passes over itself. */
  skipOf(label: string): Statement | undefined {
    const first = this.get(label)?.head.sentences[0]?.statements[0];
    return first && isSkip(first, label) ? first : undefined;
  }

  /** The outermost statements that the generator wrote in a step itself, without the test that passes over it. */
  ownStatements(label: string): Statement[] {
    const skip = this.skipOf(label);
    return (this.get(label)?.paragraphs ?? [])
      .flatMap(({ sentences }) => sentences.flatMap(({ statements }) => statements))
      .filter(
        (statement) =>
          statement !== skip &&
          statement.kind !== 'exit' &&
          jumpTarget(statement) !== orphansEnd(label) &&
          !this.isLeftOut(statement.first),
      );
  }

  /** All that the generator wrote in a step and in the steps under it, nested statements included. */
  statements(label: string): Statement[] {
    const steps = (this.get(label)?.children ?? []).filter(({ specific }) => !specific);
    return [
      ...statementsIn(this.ownStatements(label)).filter(({ first }) => !this.isLeftOut(first)),
      ...steps.flatMap((step) => this.statements(step.label)),
    ];
  }

  /** The line on which the generator's own code starts in a step; undefined when it holds specific code only. */
  automaticStart({ label, children }: Block): number | undefined {
    const starts = [
      this.ownStatements(label)[0]?.first,
      children.find(({ specific }) => !specific)?.head.first,
    ];
    const known = starts.filter((line) => line !== undefined);
    return known.length > 0 ? Math.min(...known) : undefined;
  }

  /** Whether specific code may stand instead of a step, or of one above it. Its absence then says nothing of the design. */
  isHidden(label: string): boolean {
    const block = this.get(label);
    if (block) return block.children.length > 0 && this.automaticStart(block) === undefined;
    const cut = label.lastIndexOf('-');
    return cut > 0 && !ROUTINES.includes(label.slice(cut + 1)) && this.isHidden(label.slice(0, cut));
  }
}
