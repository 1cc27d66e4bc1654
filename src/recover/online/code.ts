import { literalText, type FlatStatement } from '../../syntax/cobol/index.js';
import type { CodeOptions } from '../../generate/code/blocks.js';
import { STEP_LABEL, PART_LABELS } from '../../generate/screen/steps.js';
import { create, sortedBy, type Component } from '../../design/model/index.js';
import { LINE_KEYS } from '../../design/macros/macros.js';
import { ACCESS_OPERATORS } from '../../design/code/operators.js';
import type { Candidate } from '../code/candidates.js';
import { addCode, findSpecificCode, type FoundBlock } from '../code/index.js';
import type { RecoveryContext } from '../context.js';
import { operandText } from '../text.js';

/** Steps lie between a function and its subfunctions. */
const STEP_LEVEL = 6;

const ACCESS_LABEL = /^F80-(\w{4})-(\w\w?)(-[AZ])?$/;

function candidatesIn(context: RecoveryContext, [first, second]: readonly FlatStatement[]): Candidate[] {
  const target = first?.operands.at(-1)?.value ?? '';
  const sent = (statement: FlatStatement | undefined): string => {
    const [operand] = statement?.operands ?? [];
    const [token] = operand?.tokens ?? [];
    if (!operand || !token) return '';
    return token.type === 'literal' && /^\w{1,8}$/.test(literalText(token))
      ? literalText(token)
      : operandText(context, operand);
  };
  if (first?.verb === 'GO') return STEP_LABEL.test(target) ? [{ operator: 'GF', operands: [] }] : [];
  if (first?.verb === 'PERFORM') {
    const [, segment = '', access] = ACCESS_LABEL.exec(first.operands[0]?.value ?? '') ?? [];
    return Object.entries(ACCESS_OPERATORS).flatMap(([operator, code]) =>
      code === access ? { operator, operands: [segment] } : [],
    );
  }
  if (target === 'XEMNA') return [{ operator: 'ERR', operands: [sent(second), sent(first)] }];
  if (target === 'XEMCO') return [{ operator: 'ERU', operands: [sent(first)] }];
  return /^5-\w+-PROGE$/.test(target)
    ? ['OTP', 'OSC', 'OSD'].map((operator) => ({ operator, operands: [sent(first)] }))
    : [];
}

/** Where a block stands in a step of repac's skeleton, as the labels of that step tell. */
function stepPlacement(context: RecoveryContext, { code, node }: FoundBlock): [string, string] | undefined {
  const step = node?.parent;
  if (!node || !step?.automatic || !STEP_LABEL.test(step.label)) return undefined;
  const follows = (suffix: string): boolean =>
    (context.paragraph(`${step.label}-${suffix}`)?.first ?? Infinity) < node.first;
  const type = follows(PART_LABELS.after) ? '*P' : follows(PART_LABELS.instead) ? '*R' : '*A';
  const [category, name] = [step.label.charAt(3), step.label.slice(5)];
  const byLabel = step.label.startsWith('F20') || !step.label.startsWith(code.slice(0, 2), 1);
  return [type, byLabel ? step.label : `${name} ${category}`.trim()];
}

/** Where a block stands in an entry of function 80. The entry ends at its -Z label, and has no -A when it is replaced. */
function accessPlacement(context: RecoveryContext, { node }: FoundBlock): [string, string] | undefined {
  if (node?.parent?.label !== 'F80') return undefined;
  const before = context.program.paragraphs
    .slice(0, node.paragraph)
    .findLast(({ name }) => ACCESS_LABEL.test(name));
  const [, segment, access, part] = ACCESS_LABEL.exec(before?.name ?? '') ?? [];
  const entry = `F80-${segment}-${access}`;
  if (part === '-Z' || !context.paragraph(`${entry}-Z`)) return undefined;
  return [part ? '*P' : context.paragraph(`${entry}-A`) ? '*A' : '*R', `${segment} ${access}`];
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
    levelOf: (label) => (STEP_LABEL.test(label) ? STEP_LEVEL : /^F(?:81-|SQL)/.test(label) ? 10 : undefined),
    candidates: (statements) => candidatesIn(context, statements),
  });
  for (const block of blocks) {
    const placement = stepPlacement(context, block) ?? accessPlacement(context, block);
    if (placement) place(block, placement);
  }
  addCode(context, entity, blocks);
  entity.procedure = sortedBy(entity.procedure, LINE_KEYS.procedure);
}
