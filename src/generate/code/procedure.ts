import { append, cannotGenerate, digits, emitter, notGenerated } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import type { AutomaticBlock, Block, CodeOptions, SpecificBlock } from './blocks.js';
import { StatementWriter, type Output } from './statements.js';
import { labelHead, writeOpening, writeUntil } from './structures.js';
import { titleLines } from './titles.js';
import { endLabel, exitLabel, loopStepLabel } from '../names/index.js';

interface OpenBlock {
  block: AutomaticBlock | SpecificBlock;
  label: string;
  level: number;
  type: string;
  /** Its label's line, which gives its closing lines their origin. */
  opening: GeneratedLine;
}

class ProcedureWriter implements Output {
  readonly lines: GeneratedLine[] = [];
  private readonly open: OpenBlock[] = [];
  private readonly statements: StatementWriter;
  /** A specific label that stands alone so far. */
  private bareLabel: GeneratedLine | undefined;

  constructor(
    private readonly generation: Generation,
    options: CodeOptions,
  ) {
    this.statements = new StatementWriter(generation, options, this);
  }

  private lastCode(): GeneratedLine | undefined {
    return this.lines.findLast(({ text }) => text !== '' && !text.startsWith('*'));
  }

  endSentence(): void {
    this.bareLabel = undefined;
    const last = this.lastCode();
    if (last && !last.text.endsWith('.')) last.text += '.';
  }

  endParagraph(): void {
    if (this.bareLabel && this.bareLabel === this.lastCode())
      this.bareLabel.text = `${this.bareLabel.text.padEnd(15)} EXIT.`;
    this.endSentence();
  }

  write(block: Block): void {
    const closed = block.level > 0 ? this.close(block.level, block) : undefined;
    if (block.kind === 'specific') return this.specific(block, closed);
    const [first] = block.lines;
    if (block.kind === 'automatic' && first) {
      if (block.title !== undefined) this.title(block, block.title, first);
      this.open.push({ block, label: block.label, level: block.level, type: 'BL', opening: first });
    }
    append(this.lines, block.lines);
  }

  private title(
    { label, level }: AutomaticBlock | SpecificBlock,
    title: string,
    { origin, tag }: GeneratedLine,
  ): void {
    append(
      this.lines,
      emitter('title', origin, tag)(...titleLines(this.generation.profile, label, title, level)),
    );
  }

  private specific(block: SpecificBlock, closed: OpenBlock | undefined): void {
    const { generation } = this;
    const { head, label, level, type } = block;
    if (block.earlyLine)
      notGenerated(
        generation,
        block.earlyLine.at,
        label,
        `This line is numbered before the title of ${label}. What Pacbase writes then is known only for a BL or a lone IT, so repac puts it after the block's test. Number it after the title.`,
      );
    if (block.labelled) {
      if (type === 'EL' && (closed?.type !== 'IT' || closed.level !== level))
        cannotGenerate(
          generation,
          head.at,
          label,
          `${label} is an EL, and no IT of level ${level} stands before it.`,
        );
      const parent = this.open.at(-1)?.block;
      const lines = writeOpening(
        generation,
        block,
        parent?.kind === 'specific' && parent.type === 'CO' ? parent.head.condition.trim() : '',
      );
      const first = lines[0] as GeneratedLine;
      if (head.operator === 'N') this.title(block, head.operands, first);
      this.open.push({ block, label, level, type, opening: { ...first } });
      if (generation.profile.tags === 'rpp' && first.role !== 'service') first.tag = `lv${digits(level, 2)}`;
      this.bareLabel = lines.length === 1 ? first : undefined;
      append(this.lines, lines);
    }
    this.statements.write(block, this.open);
  }

  /** Closes the open blocks of a level and above, and returns the outermost of them. */
  close(level: number, next?: Block): OpenBlock | undefined {
    this.endParagraph();
    let closed: OpenBlock | undefined;
    while ((this.open.at(-1)?.level ?? -1) >= level) {
      closed = this.open.pop() as OpenBlock;
      const { label, block, opening } = closed;
      // Pacbase repeats the tag of the line before, whoever owns it.
      const signed =
        this.generation.profile.tags === 'rpp' ||
        opening.role === 'service' ||
        this.lines.at(-1)?.role === 'service';
      const emit = emitter(
        opening.role,
        opening.origin,
        signed ? opening.tag : (this.lines.at(-1)?.tag ?? ''),
      );
      const target = this.exitOf(closed, next);
      if (closed.type === 'DU' && block.kind === 'specific')
        append(this.lines, writeUntil(this.generation, block));
      append(
        this.lines,
        emit(target && ` ${exitLabel(label)}. GO TO ${target}.`, `${labelHead(endLabel(label))}EXIT.`),
      );
    }
    return closed;
  }

  /** Where the -900 paragraph of a block goes, if it has one. */
  private exitOf({ type, label, level }: OpenBlock, next: Block | undefined): string | undefined {
    if (type === 'DW') return label;
    if (type === 'DO') return loopStepLabel(label);
    if (type !== 'IT') return undefined;
    if (next?.kind === 'specific' && next.type === 'EL' && next.level === level) return endLabel(next.label);
    const parent = this.open.at(-1);
    return parent?.type === 'CO' ? endLabel(parent.label) : undefined;
  }
}

/** Writes blocks in the order given, and closes each with its `-FN` paragraph when an equal or lower level arrives. */
export function writeProcedure(
  generation: Generation,
  blocks: readonly Block[],
  options: CodeOptions = {},
): GeneratedLine[] {
  const writer = new ProcedureWriter(generation, options);
  for (const block of blocks) writer.write(block);
  writer.close(0);
  return writer.lines;
}
