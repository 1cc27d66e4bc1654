import type { Paragraph } from '../../syntax/cobol/index.js';
import { compareEbcdic } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { SKELETON } from '../tags.js';
import {
  blockEndedBy,
  blockReadBy,
  endLabel,
  exitLabel,
  isBlockLabel,
  titleLabel,
} from '../../generate/names/index.js';

/** A function or subfunction, as its label and its -FN paragraph delimit it. */
export interface Node {
  label: string;
  automatic: boolean;
  /** Index of its first paragraph. */
  paragraph: number;
  /** Index of its first line, which is that of its title if it has one. */
  first: number;
  title: string | undefined;
  parent: Node | undefined;
  children: Node[];
  end: Paragraph | undefined;
  /** The -900 paragraph that stands just before `end`. */
  exit: Paragraph | undefined;
  level: number;
  type: string;
}

/** A line of a title after its label, or what is left of one. */
export const TITLE_PART = /^(?:[ *] +(?:NOTE )?\*.*\*\.?(?: +\S)?|)$/;

/** The title that stands before a label: its first line and its text. */
export function titleBefore(
  context: RecoveryContext,
  label: string,
  index: number,
): { first: number; text: string } | undefined {
  const name = `${titleLabel(label)}.`;
  for (let first = index - 1; first >= index - 6 && first >= 0; first--) {
    const text = context.text(first);
    if (text.startsWith(name, 1)) {
      const framed = context.lines
        .slice(first, index)
        .map((line) => /^. *(?:N\S+ +)?(?:NOTE )?\*(.*)\*\.?(?: +\S)?$/.exec(line.text)?.[1] ?? '');
      return { first, text: framed.find((inside) => !/^[ *]*$/.test(inside))?.trimEnd() ?? '' };
    }
    if (!TITLE_PART.test(text)) return undefined;
  }
  return undefined;
}

/** Finds the blocks in order. With `ordered`, a label whose code does not follow the last one is the user's own. */
export function findNodes(context: RecoveryContext, ordered: boolean): Node[] {
  const { paragraphs } = context.program;
  const nodes: Node[] = [];
  const open: Node[] = [];
  let lastLabel = '';
  paragraphs.forEach((paragraph, index) => {
    const { name, first } = paragraph;
    const closed = blockEndedBy(name) ? open.findLastIndex(({ label }) => endLabel(label) === name) : -1;
    if (closed >= 0) {
      const [node] = open.splice(closed) as [Node];
      const before = paragraphs[index - 1];
      node.end = paragraph;
      node.exit = before?.name === exitLabel(node.label) ? before : undefined;
      return;
    }
    const automatic = context.owner(first) === SKELETON;
    // A subfunction that reads ahead starts at its -10 label.
    const reader = automatic ? blockReadBy(name) : undefined;
    const label = reader && !context.paragraph(reader) ? reader : name;
    const ends = (context.paragraph(endLabel(label))?.first ?? -1) > first;
    if (
      paragraph.section ||
      context.paragraph(name) !== paragraph ||
      !(isBlockLabel(label) || (automatic && ends))
    )
      return;
    const title = titleBefore(context, label, first);
    if (
      !automatic &&
      ((ordered && compareEbcdic(label, lastLabel) <= 0) ||
        !(ends || title || context.lines[first]?.tag === 'P000'))
    )
      return;
    if (!automatic && context.owner(first).kind === 'edit' && !context.keepsEdits) return;
    const parent = open.at(-1);
    const node: Node = {
      label,
      automatic,
      paragraph: index,
      first: title?.first ?? first,
      title: title?.text,
      parent,
      children: [],
      end: undefined,
      exit: undefined,
      level: 0,
      type: 'BL',
    };
    parent?.children.push(node);
    nodes.push(node);
    if (ends) open.push(node);
    lastLabel = label;
  });
  return nodes;
}

export function usualLevel(label: string): number {
  return label.length === 3 || !isBlockLabel(label) ? 5 : 10;
}

/**
 * No level is printed, only the nesting. A block takes the next multiple of five under its parent, unless it must be
 * lower: to hold an automatic block, or to close the sibling before it. RPP gives the level in the label's tag.
 */
export function assignLevels(
  context: RecoveryContext,
  siblings: readonly Node[],
  levelOf: (label: string) => number,
  parentLevel = 0,
): void {
  const ceiling = (node: Node): number =>
    Math.min(
      99,
      ...node.children.map((child) => (child.automatic ? levelOf(child.label) : ceiling(child)) - 1),
    );
  const usual = parentLevel < 10 ? 10 : parentLevel + (parentLevel < 80 ? 5 : 1);
  let previous: Node | undefined;
  siblings.forEach((node, rank) => {
    const next = siblings[rank + 1];
    const tagged = Number(
      /^lv(\d\d)$/.exec(
        context.lines[context.program.paragraphs[node.paragraph]?.first ?? 0]?.tag ?? '',
      )?.[1],
    );
    const follows =
      previous && (parentLevel > 0 || previous.label.slice(0, 3) === node.label.slice(0, 3))
        ? previous.level
        : 99;
    const wanted = parentLevel === 0 && node.label.length === 3 ? 5 : usual;
    node.level = node.automatic
      ? levelOf(node.label)
      : tagged ||
        Math.max(
          parentLevel + 1,
          Math.min(wanted, follows, ceiling(node), next?.type === 'EL' ? ceiling(next) : 99),
        );
    previous = node;
    assignLevels(context, node.children, levelOf, node.level);
  });
}
