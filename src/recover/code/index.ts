import { digits } from '../../generate/parts.js';
import type { Paragraph, Sentence } from '../../syntax/cobol/index.js';
import { compareEbcdic, groupBy, type CodeEntity } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { nextCode } from '../numbers.js';
import { placedExpansionEnd } from '../sql/placed.js';
import { SKELETON } from '../tags.js';
import { range } from '../text.js';
import { BodyReader } from './body.js';
import { CodeIndex } from './code-index.js';
import type { BodySetting } from './expansions.js';
import { itemAt, type Item } from './items.js';
import { numberItems, type RecoveredLine } from './numbering.js';
import { assignLevels, findNodes, usualLevel, type Node } from './outline.js';
import { firstStatement, isPlainExit, readCases, readOpening, type Opening } from './structures.js';
import {
  FUNCTIONS,
  ITERATION_END,
  blockLabel,
  endLabel,
  fileOfSection,
  isBlockLabel,
} from '../../generate/names/index.js';

export type { Node } from './outline.js';

export interface CodeSetting extends Omit<BodySetting, 'context' | 'index'> {
  /** Whether blocks stand in the order of their codes, as in a batch Program. */
  ordered?: boolean;
  /** The level of an automatic block. Default: 10 for a label such as F01AA, else 5. */
  levelOf?: (label: string) => number | undefined;
}

/** The -P lines of one function or subfunction. */
export interface FoundBlock {
  code: string;
  /** Its place among the automatic and specific blocks; undefined for lines that have no label. */
  node: Node | undefined;
  lines: RecoveredLine[];
}

class CodeReader {
  readonly blocks: FoundBlock[] = [];
  private readonly setting: BodySetting;
  private readonly openings = new Map<Node, Opening>();
  private readonly starts: Map<number, Node>;
  /** By line: the block whose -900 or -FN paragraph holds it. */
  private readonly closings = new Map<number, Node>();
  private lastCode = '0';

  constructor(
    private readonly context: RecoveryContext,
    private readonly nodes: Node[],
    setting: CodeSetting,
  ) {
    this.setting = { ...setting, context, index: new CodeIndex(context.program) };
    const families = groupBy(nodes, ({ parent }) => parent);
    for (const siblings of families.values())
      siblings.forEach(
        (node, rank) =>
          node.automatic || this.openings.set(node, readOpening(context, node, siblings[rank + 1])),
      );
    for (const [parent, siblings] of families) readCases(parent, siblings, this.openings);
    assignLevels(
      context,
      families.get(undefined) ?? [],
      (label) => setting.levelOf?.(label) ?? usualLevel(label),
    );
    this.starts = new Map(nodes.map((node) => [node.first, node]));
    for (const node of nodes) {
      const ending = node.end && {
        first: node.end.first,
        last: isPlainExit(firstStatement(node.end))
          ? (node.end.sentences[0] as Sentence).last
          : node.end.first,
      };
      for (const span of [node.exit, ending])
        for (const line of span ? range(span.first, span.last) : []) this.closings.set(line, node);
    }
  }

  run(first: number): void {
    const { context } = this;
    let open: Node | undefined;
    let closed: Node | undefined;
    for (let line = first; line < context.lines.length;) {
      const node = this.starts.get(line);
      const closing = this.closings.get(line);
      if (node) [open, closed, this.lastCode] = [node, undefined, node.label.slice(1)];
      if (closing) [open, closed] = [closing.parent, closing];
      if (node && !node.automatic) line = this.labelled(node);
      else if (node || closing || context.owner(line) === SKELETON) {
        if (line === context.paragraph(ITERATION_END)?.first) [closed, this.lastCode] = [undefined, '91'];
        line++;
      } else line = this.unlabelled(line, open, closed);
    }
  }

  /** The first line from `line` on that is not specific code of the same block. */
  private endOfCode(line: number): number {
    const { context } = this;
    while (
      line < context.lines.length &&
      !this.starts.has(line) &&
      !this.closings.has(line) &&
      context.owner(line) !== SKELETON
    ) {
      line = (placedExpansionEnd(context, line) ?? line) + 1;
    }
    return line;
  }

  private reader(code: string, innermost: Node | undefined, items: Item[]): BodyReader {
    const enclosing: Node[] = [];
    for (let node = innermost; node; node = node.parent) enclosing.unshift(node);
    return new BodyReader(this.setting, code, enclosing, items);
  }

  private labelled(node: Node): number {
    const { context } = this;
    const { items, last } = this.openings.get(node) as Opening;
    const [head] = items as [Item];
    const code = node.label.slice(1);
    const opened = items.length;
    const end = this.endOfCode(last + 1);
    const reader = this.reader(code, node, items);
    const paragraph = context.program.paragraphs[node.paragraph] as Paragraph;
    if (
      last === paragraph.first &&
      paragraph.sentences[0]?.first === last &&
      !isPlainExit(firstStatement(paragraph))
    ) {
      reader.readRest(last, context.text(last).slice((paragraph.sentences[0].tokens[0]?.column ?? 7) - 7));
    }
    reader.read(last + 1, end);
    // A label with neither a statement nor EXIT had a level-99 line that printed nothing.
    if (paragraph.sentences.length === 0 && items.length === opened)
      items.push({ ...head, number: undefined, fields: { level: '99', type: 'BL' } });
    const lateTitle = items.find(({ fields }) => fields.operator === 'N');
    if (lateTitle) {
      lateTitle.fields.level = digits(node.level, 2);
      this.addBlock(code, node, items.slice(1), end);
      return end;
    }
    // Without printed titles, only a label that shares its number with a statement is known to have had none.
    const untitled =
      node.title === undefined &&
      (context.profile.titles !== 'absent' ||
        (head.number !== undefined && items[opened]?.number === head.number));
    const plain =
      untitled &&
      node.type === 'BL' &&
      node.level === usualLevel(node.label) &&
      items[opened]?.number === head.number &&
      head.number !== undefined;
    Object.assign(
      head.fields,
      { level: digits(node.level, 2), type: node.type },
      !untitled && { operator: 'N', operands: node.title ?? '' },
    );
    head.number ??= items.every(({ number }) => number !== '000') ? '000' : undefined;
    head.macro = itemAt(
      context,
      node.title === undefined ? (node.end?.first ?? node.first) : node.first,
      'open',
      {},
    ).macro;
    if (context.style !== 'rpp' && node.title === undefined)
      head.macro = itemAt(context, node.first, 'open', {}).macro;
    this.addBlock(
      code,
      node,
      plain && items[opened]?.fields.operator !== 'COA' ? items.slice(1) : items,
      end,
    );
    return end;
  }

  /** Specific lines that follow the skeleton's, or a -FN, without a label of their own. */
  private unlabelled(first: number, open: Node | undefined, closed: Node | undefined): number {
    const { context } = this;
    const end = this.endOfCode(first);
    const code = range(first, end - 1).filter((line) => this.setting.index.first(line));
    const inside =
      end < context.lines.length &&
      !this.starts.has(end) &&
      !this.closings.has(end) &&
      context.text(end).startsWith('     ');
    if (inside) for (const line of code) context.admitsEdit(line);
    const next = this.freeCode(first, end);
    if (inside || !next) return end;
    const items: Item[] = [];
    this.reader(next, open, items).read(first, end);
    if (items.length > 0) this.addBlock(next, undefined, this.opened(items, closed?.level), end);
    return end;
  }

  /** A first line of COA gives no label. Its level closes the blocks that end before it. */
  private opened(items: Item[], level: number | undefined): Item[] {
    const [first] = items as [Item];
    const fields = level ? { level: digits(level, 2) } : {};
    if (first.fields.operator === 'COA' && !first.fields.level)
      return [{ ...first, fields: { ...first.fields, ...fields } }, ...items.slice(1)];
    return [
      {
        ...first,
        stream: 'statement',
        number: first.number === '000' ? '---' : '000',
        fields: { operator: 'COA', ...fields },
      },
      ...items,
    ];
  }

  /** A code between the last block's and the next one's. The section of a file's declarative takes the file's code. */
  private freeCode(first: number, end: number): string | undefined {
    const { context, lastCode } = this;
    const next =
      this.nodes.find((node) => node.first >= end && isBlockLabel(node.label.slice(0, 3)))?.label.slice(1) ??
      '9999~';
    const opening = this.setting.index.first(
      range(first, end - 1).find((line) => this.setting.index.first(line)) ?? first,
    );
    const file =
      opening && context.paragraph(opening.value)?.section ? fileOfSection(opening.value) : undefined;
    const stem = lastCode.length < 2 ? FUNCTIONS.declaratives : lastCode.slice(0, 2);
    const candidates = [file && FUNCTIONS.declaratives + file, stem + (nextCode(lastCode.slice(2)) ?? '')];
    const fits = (code: string | undefined): boolean =>
      !!code &&
      compareEbcdic(code, lastCode) > 0 &&
      (compareEbcdic(code, next) < 0 || compareEbcdic(next, lastCode) <= 0) &&
      !context.paragraph(endLabel(blockLabel(code)));
    const code = candidates.find(fits);
    if (!code)
      for (const line of range(first, end - 1)) if (this.setting.index.first(line)) context.admitsEdit(line);
    return code;
  }

  private addBlock(code: string, node: Node | undefined, items: Item[], end: number): void {
    const { lines, rest } = numberItems(this.context, items);
    for (const { line } of lines)
      Object.assign(line, { function: code.slice(0, 2), subfunction: code.slice(2) });
    this.blocks.push({ code, node, lines });
    this.lastCode = code;
    const next = rest[0] && this.freeCode(rest[0].index, end);
    if (next) this.addBlock(next, undefined, this.opened(rest, undefined), end);
  }
}

/** Reads every line of the PROCEDURE DIVISION that the skeleton does not own as -P lines. */
export function findSpecificCode(context: RecoveryContext, setting: CodeSetting): FoundBlock[] {
  const { paragraphs, divisions } = context.program;
  if (divisions.procedure < 0 || paragraphs.length === 0) return [];
  const reader = new CodeReader(context, findNodes(context, setting.ordered ?? false), setting);
  reader.run(context.headerEnd() + 1);
  return reader.blocks;
}

/** Adds the lines to the entity, and those that carry a Macro's tag to that Macro. */
export function addCode(context: RecoveryContext, entity: CodeEntity, blocks: readonly FoundBlock[]): void {
  for (const { lines } of blocks)
    for (const { line, macro } of lines) context.holderOf(entity, macro, line.at).procedure.push(line);
}
