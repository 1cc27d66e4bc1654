import { ACCESS_OPERATORS } from '../../design/code/operators.js';
import { LINE_KEYS } from '../../design/macros/macros.js';
import { create, sortedBy, type Component } from '../../design/model/index.js';
import {
  ACCESS_LABELS,
  ENTRY_PARTS,
  SQL_LABEL,
  entryLabel,
  entryOfLabel,
} from '../../generate/names/access.js';
import {
  ERROR_CODE,
  ERROR_NAME,
  STEP_FUNCTIONS,
  categoryLabel,
  isStepLabel,
  nextProgram,
  partLabel,
  stepLabel,
  type StepPart,
} from '../../generate/names/screen.js';
import type { CodeOptions } from '../../generate/parts.js';
import { isBareCode } from '../../generate/screen/parts.js';
import type { Statement } from '../../syntax/cobol/index.js';
import type { Candidate } from '../code/candidates.js';
import { addCode, findSpecificCode, type FoundBlock } from '../code/index.js';
import type { RecoveryContext } from '../context.js';
import { movesOf, type Move } from './statements.js';

/** Steps lie between a function and its subfunctions. */
const STEP_LEVEL = 6;

/** Subfunctions whose labels are longer than a code. */
const isRoutine = (label: string): boolean => label.startsWith('F81-') || label.startsWith(SQL_LABEL);

/** An operand of ERU, ERR or a transfer: a short code is written bare, and anything else as it stands. */
function sentBy(move: Move | undefined): string {
  return move?.isLiteral && isBareCode(move.value) ? move.value : (move?.from ?? '');
}

/** The operators of Screens that may have given some statements. */
function candidatesIn(context: RecoveryContext, [first, second, third]: readonly Statement[]): Candidate[] {
  if (first?.kind === 'go-to')
    return isStepLabel(first.targets[0]?.name ?? '') ? [{ operator: 'GF', operands: [] }] : [];
  if (first?.kind === 'perform') {
    const entry = entryOfLabel(first.range.from.name);
    return Object.entries(ACCESS_OPERATORS).flatMap(([operator, code]) =>
      code === entry?.code ? { operator, operands: [entry.segment] } : [],
    );
  }
  const [move, next] = [first, second].map((statement) => statement && movesOf(context, [statement]).at(-1));
  if (move?.to === ERROR_NAME) return [{ operator: 'ERR', operands: [sentBy(next), sentBy(move)] }];
  if (move?.to === ERROR_CODE) return [{ operator: 'ERU', operands: [sentBy(move)] }];
  if (!nextProgram.read(move?.to ?? '')) return [];
  // OTP and OSC give the same statements, and only OTP ends its sentence.
  const jumping = context.text(third?.last ?? -1).endsWith('.') ? 'OTP' : 'OSC';
  return [jumping, 'OSD'].map((operator) => ({ operator, operands: [sentBy(move)] }));
}

/** Where a block stands in a step of repac's skeleton, as the labels of that step tell. */
function stepPlacement(context: RecoveryContext, { code, node }: FoundBlock): [string, string] | undefined {
  const step = node?.parent;
  if (!node || !step?.automatic || !isStepLabel(step.label)) return undefined;
  const follows = (part: StepPart): boolean =>
    (context.paragraph(partLabel(step.label, part))?.first ?? Infinity) < node.first;
  const type = follows('after') ? '*P' : follows('instead') ? '*R' : '*A';
  const [functionCode, category = '', name = ''] =
    stepLabel.read(step.label) ?? categoryLabel.read(step.label) ?? [];
  const byLabel = functionCode === STEP_FUNCTIONS.checks || functionCode !== code.slice(0, 2);
  return [type, byLabel ? step.label : `${name} ${category}`.trim()];
}

/** Where a block stands in an entry of function 80. The entry ends at its -Z label, and has no -A when it is replaced. */
function accessPlacement(context: RecoveryContext, { node }: FoundBlock): [string, string] | undefined {
  if (node?.parent?.label !== ACCESS_LABELS.start) return undefined;
  const { paragraphs } = context.program;
  let entry: ReturnType<typeof entryOfLabel>;
  for (let rank = node.paragraph - 1; rank >= 0 && !entry; rank--)
    entry = entryOfLabel(paragraphs[rank]?.name ?? '');
  if (!entry) return undefined;
  const { segment, code, part } = entry;
  const has = (name: string): boolean => context.paragraph(entryLabel(segment, code, name)) !== undefined;
  if (part === ENTRY_PARTS.leave || !has(ENTRY_PARTS.leave)) return undefined;
  return [part ? '*P' : has(ENTRY_PARTS.body) ? '*A' : '*R', `${segment} ${code}`];
}

function place(block: FoundBlock, [type, condition]: [string, string]): void {
  const [first] = block.lines;
  if (!first) return;
  const { at, function: functionCode, subfunction, level } = first.line;
  if (level === '99')
    block.lines.unshift({
      ...first,
      line: create.procedureLine(at, { function: functionCode, subfunction, operator: 'N' }),
    });
  Object.assign(block.lines[0]?.line ?? {}, {
    type,
    condition,
    level: String(block.node?.level).padStart(2, '0'),
  });
}

/** The -P lines of a Screen or a monitor, with their relative positions. */
export function recoverOnlineCode(context: RecoveryContext, entity: Component, options: CodeOptions): void {
  const blocks = findSpecificCode(context, {
    generation: context.generation({ ...entity, work: [], macroCalls: [] }),
    options,
    levelOf: (label) => (isStepLabel(label) ? STEP_LEVEL : isRoutine(label) ? 10 : undefined),
    propose: (statements) => candidatesIn(context, statements),
  });
  for (const block of blocks) {
    const placement = stepPlacement(context, block) ?? accessPlacement(context, block);
    if (placement) place(block, placement);
  }
  addCode(context, entity, blocks);
  entity.procedure = sortedBy(entity.procedure, LINE_KEYS.procedure);
}
