/** The least rewriting: every paragraph and GO TO stays where it is, and only NEXT SENTENCE goes. */
import {
  statementsIn,
  type CobolLine,
  type CobolProgram,
  type Paragraph,
} from '../../../syntax/cobol/index.js';
import type { Aside } from '../asides.js';
import { writtenParts } from '../format/statements.js';
import { joined, wordsOf } from '../format/wrap.js';
import { CannotRewrite, type Dialect } from '../types.js';
import { settler } from './connect.js';
import { Draft } from './draft.js';
import { Lowering } from './lower.js';
import { entryFirst, piecesOf, type Piece } from './paragraphs.js';
import type { Node } from './plan.js';
import { reach, type Step } from './steps.js';
import { ItemWriter } from './write-items.js';
import { forEachJump } from './jumps.js';

/** Undefined when the paragraph cannot do without its NEXT SENTENCE, or would lose a statement. */
function nested(program: CobolProgram, paragraph: Paragraph, dialect: Dialect): Piece | undefined {
  const lowering = new Lowering({ ...program, paragraphs: [paragraph] }, undefined, false);
  const settle = settler(lowering);
  for (const step of lowering.steps) step.next = step.next.map(settle);
  const start = settle(lowering.start);
  const { members } = reach(start, ({ kind }) => kind === 'finish');
  const nodes = new Map(
    [...members].map((step): [Step, Node] => [step, { step, call: undefined, next: [] }]),
  );
  for (const node of nodes.values()) node.next = node.step.next.map((step) => nodes.get(step));
  // Code after a jump cannot run, but a WHENEVER or an ENTRY among it still counts.
  const isLost = (step: Step): boolean =>
    !members.has(step) && ['sql', 'entry', 'include'].includes(step.statement?.kind ?? '');
  if (lowering.steps.some(isLost)) return undefined;
  const entry = nodes.get(start);
  const [piece, other] = piecesOf({ entry, nodes, pins: new Map() }, entryFirst(entry), {
    dialect,
    isBold: false,
    isBound: () => true,
  });
  let isWritable = piece !== undefined && !other;
  forEachJump(
    piece?.items ?? [],
    piece?.end,
    dialect,
    (_, exit) => void (isWritable &&= exit !== undefined && dialect === 'enterprise'),
  );
  return isWritable ? piece : undefined;
}

export function rewriteInPlace(
  program: CobolProgram,
  asides: readonly Aside[],
  dialect: Dialect,
): CobolLine[] {
  const draft = new Draft();
  const writer = new ItemWriter(draft, dialect);
  for (const paragraph of program.paragraphs) {
    const { name, section, priority, sentences, first } = paragraph;
    const header =
      section && name !== 'END DECLARATIVES' ? [name, 'SECTION', priority ?? ''].join(' ').trimEnd() : name;
    if (name !== '') draft.label(`${header}.`, first);
    let piece: Piece | undefined;
    try {
      if (
        sentences.some(({ statements }) =>
          statementsIn(statements).some(({ kind }) => kind === 'next-sentence'),
        )
      )
        piece = nested(program, paragraph, dialect);
    } catch (error) {
      if (!(error instanceof CannotRewrite)) throw error;
    }
    if (piece) writer.sentence(piece.items, { end: piece.end });
    else
      for (const sentence of sentences)
        for (const { tokens } of writtenParts(sentence))
          draft.statement(joined(wordsOf(tokens)), tokens.at(-1)?.last);
  }
  return draft.finish(program, asides, []);
}
