import { operandTexts } from '../../syntax/export/text/operands.js';
import { openQuote } from '../../syntax/parser/quotes.js';
import { conditionLines } from '../../design/code/blocks.js';
import { CONNECTIVES } from '../../design/code/structure.js';
import { cannotGenerate } from '../emit.js';
import { procedureEmitter } from '../tags.js';
import type { GeneratedLine, Generation } from '../types.js';
import type { CodeLine, SpecificBlock } from './blocks.js';
import { blockLabel, endLabel, exitLabel, loopIndex, loopStepLabel, loopTestLabel } from '../names/index.js';

export const CONDITION_WIDTH = 28;
const INDENT = ' '.repeat(11);

/** `IF` and its condition. `head` fills the columns before it; `subject` is the variable of an enclosing CO. */
export function writeCondition(
  generation: Generation,
  lines: readonly CodeLine[],
  head = INDENT,
  subject = '',
): GeneratedLine[] {
  return lines.flatMap((line, index) => {
    const continued = index > 0 && openQuote(lines[index - 1]?.condition ?? '') !== '';
    const word = index === 0 ? 'IF' : (CONNECTIVES[line.type] ?? '');
    const start = `${index === 0 ? head : continued ? `-${INDENT.slice(1)}` : INDENT}${word.padEnd(6)}${subject && word ? `${subject} = ` : ''}`;
    const flush = line.condition.length <= CONDITION_WIDTH && openQuote(line.condition) !== '';
    return procedureEmitter(
      generation,
      line,
    )((flush ? start.padEnd(66 - CONDITION_WIDTH) : start) + line.condition);
  });
}

export function labelHead(label: string): string {
  return ` ${`${label}.`.padEnd(9)} `;
}

function otherwise(generation: Generation, conditions: CodeLine[], target: string): GeneratedLine[] {
  return procedureEmitter(
    generation,
    conditions.at(-1) as CodeLine,
  )(`${INDENT}NEXT SENTENCE ELSE GO TO     ${target}.`);
}

/** The control of a DO loop. RPP words it a little differently from Pacbase. */
function loopControl(
  generation: Generation,
  code: string,
  [start, limit, step = '1']: [string, string, string?],
): string[] {
  const [label, index] = [blockLabel(code), loopIndex(code)];
  const rpp = generation.profile.loops === 'rpp';
  const down = step.startsWith('-');
  const control = (verb: string, first: string, link: string, second: string): string =>
    `     ${verb.padEnd(12)}${first.padEnd(24)} ${link.padEnd(2)} ${second}`;
  const jump = (target: string): string => `${' '.repeat(30)}GO TO     ${target}.`;
  return [
    ` ${label}.`,
    control('MOVE', start, 'TO', rpp ? index : `${index}.`),
    jump(loopTestLabel(label)),
    ` ${loopStepLabel(label)}.`,
    down ? control('SUBTRACT', step.slice(1), 'FROM', `${index}.`) : control('ADD', step, 'TO', `${index}.`),
    ` ${loopTestLabel(label)}.`,
    rpp ? control('IF', index, down ? '<' : '>', limit) : control('IF', limit, down ? '>' : '<', index),
    jump(endLabel(label)),
  ];
}

/** A block's label and the test or loop control that follows it. */
export function writeOpening(generation: Generation, block: SpecificBlock, subject: string): GeneratedLine[] {
  const { head, label, type } = block;
  const emit = procedureEmitter(generation, head);
  const conditions = conditionLines(block, block.lines.indexOf(head));
  if (type === 'IT' || type === 'DW') {
    if (!head.condition)
      cannotGenerate(generation, head.at, label, `${label} is of type ${type} and has no condition.`);
    return [
      ...writeCondition(generation, conditions, labelHead(label), type === 'IT' ? subject : ''),
      ...otherwise(generation, conditions, endLabel(label)),
    ];
  }
  if (type === 'DO') {
    const [start, limit, step] = operandTexts(conditions.map(({ condition }) => condition));
    if (start && limit) return emit(...loopControl(generation, block.code, [start, limit, step]));
    cannotGenerate(
      generation,
      head.at,
      label,
      `The DO of ${label} needs a start and an end in its condition field.`,
    );
  }
  return emit(` ${label}.`);
}

/** The test that sends a DU back to its start while its condition is false. */
export function writeUntil(generation: Generation, block: SpecificBlock): GeneratedLine[] {
  const conditions = conditionLines(block, block.lines.indexOf(block.head));
  return [
    ...procedureEmitter(generation, block.head)(` ${exitLabel(block.label)}.`),
    ...writeCondition(generation, conditions),
    ...otherwise(generation, conditions, block.label),
  ];
}
