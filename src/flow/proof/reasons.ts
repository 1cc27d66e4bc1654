/** Says in words where two procedures part. */
import { textOf, type CobolProgram, type Span, type Statement } from '../../syntax/cobol/index.js';
import type { Step } from '../graph/nodes.js';
import type { Parting } from '../types.js';
import type { Mismatch } from './lockstep.js';

const LONGEST_QUOTE = 70;

export function quoted(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
}

export const wordsOf = ({ tokens }: Statement): string =>
  quoted(
    tokens
      .slice(0, LONGEST_QUOTE)
      .map(({ text }) => text)
      .join(' '),
  );

/** A statement's own lines, without those of the statements that it holds. */
export const ownSpan = ({ tokens, first, last }: Statement): Span => ({
  first,
  last: tokens.at(-1)?.last ?? last,
});

export const spanOf = ({ first, last }: Span): Span => ({ first, last });

function spanOfNode(node: Step | undefined, program: CobolProgram): Span | undefined {
  if (node?.statement) return ownSpan(node.statement);
  const paragraph = node && program.paragraphs[node.paragraph];
  const line = node?.kind === 'label' ? paragraph?.first : paragraph?.last;
  return line === undefined ? undefined : { first: line, last: line };
}

function deed(node: Step | undefined, program: CobolProgram): string {
  if (!node) return 'loops for ever';
  const { kind, key, statement, condition } = node;
  const name = program.paragraphs[node.paragraph]?.name || 'the first paragraph';
  if (kind === 'label') return `enters ${name}`;
  if (kind === 'paragraph-end') return `reaches the end of ${name}`;
  if (condition) return `tests ${quoted(textOf(condition))}`;
  if (!statement)
    return key === 'NOTE'
      ? 'enters a paragraph that opens with NOTE'
      : `falls through the ${key.toLowerCase()}`;
  return `${key.startsWith('END OF') ? 'goes back to' : 'runs'} ${wordsOf(statement)}`;
}

const isRigid = (node: Step | undefined): boolean =>
  node?.kind === 'perform' || node?.kind === 'paragraph-end';

const outcomesOf = (node: Step | undefined): string =>
  quoted(node?.outcomes.filter(Boolean).join(', ') || 'none');

/** `fixedBy` says why the paragraphs must stay as they are, if they must. */
export function partingAt(
  mismatch: Mismatch,
  first: CobolProgram,
  second: CobolProgram,
  fixedBy: string | undefined,
): Parting {
  const [one, other] = [deed(mismatch.first, first), deed(mismatch.second, second)];
  let reason =
    one === other
      ? `Both programs get to where each ${one}, but not in the same way.`
      : `The first program ${one} where the second ${other}.`;
  if (mismatch.cause === 'too large')
    reason = 'The two programs divide their work among PERFORMs too differently to be compared.';
  else if (mismatch.cause === 'outcomes')
    reason = `Each program ${one}, but its exceptions and jumps are ${outcomesOf(mismatch.first)} in the first and ${outcomesOf(mismatch.second)} in the second.`;
  else if ([mismatch.first, mismatch.second].some((node) => isRigid(node) || node?.kind === 'label'))
    reason += fixedBy
      ? ` Labels and PERFORMs must be the same in both, because ${fixedBy}.`
      : ' What happens there depends on how the compiler keeps track of a PERFORM that has not returned.';
  return { reason, first: spanOfNode(mismatch.first, first), second: spanOfNode(mismatch.second, second) };
}
