import { finding } from '../../design/model/index.js';
import { conditionLines } from '../../design/code/blocks.js';
import { BLOCK_TYPES } from '../../design/code/structure.js';
import type { MethodUse } from '../access/index.js';
import type { AutomaticBlock, Block, LooseLines, SpecificBlock } from '../code/blocks.js';
import { labelHead, writeCondition } from '../code/structures.js';
import { cannotGenerate, digits, emitter, literal, originOf, type Emit } from '../emit.js';
import { procedureEmitter } from '../tags.js';
import type { GeneratedLine, Generation } from '../types.js';
import { unplacedCode } from './placing.js';
import { hasStatements, type SpecificUnit } from './units.js';

/** The comment above a legacy form under the target rpp. */
export const INACTIVE_COMMENT = '*WARNING: INACTIVE CODE. NO PROTECTED MACRO CALLS IT.';

/** Follows the level of a block that a protected Macro brings, for the day when its tags are stripped. */
export const CALLED_MARK = 'PROTECTED';

export const loose = (lines: GeneratedLine[], level = 0): LooseLines => ({ kind: 'lines', level, lines });

/** For what a title line yields. A protected Macro signs its own. */
function titleEmitter(generation: Generation, { active: [service], block }: SpecificUnit): Emit {
  if (!service) return procedureEmitter(generation, block.head);
  const { macro, at } = service.call;
  return emitter('service', originOf(generation, { at }), macro);
}

function referenceOf({ active: [service], words }: SpecificUnit): string {
  if (!service) return words.join(' ');
  return service.kind === 'service'
    ? `USER ${service.name}`
    : `${service.segment} ${service.access} ${service.name}`;
}

/** The comment that says what placed a block, in the attributes of a Macro. */
export function annotation(generation: Generation, unit: SpecificUnit): GeneratedLine[] {
  const reference = referenceOf(unit);
  const attributes = [unit.action && `ACTION=${unit.action.slice(1)}`, reference && `REF=${reference}`];
  const lines = titleEmitter(generation, unit)(
    unit.action && `*${attributes.join(' ')}`,
    unit.block.level > 0 &&
      `*LV=${digits(unit.block.level, 2)}${unit.active.length > 0 ? ` ${CALLED_MARK}` : ''}`,
  );
  return lines.map((line) => ({ ...line, role: 'title' }));
}

/** A function that yields no code leaves only comments. */
export function carrierComment(generation: Generation, unit: SpecificUnit): GeneratedLine[] {
  const { label, head } = unit.block;
  const emit = emitter('title', originOf(generation, head), generation.entity.code);
  const title = head.operator === 'N' ? head.operands : '';
  return unit.action ? emit(`*ACTION=C REF=${unit.words.join(' ')}`, `*FUNCTION ${label} ${title}`) : [];
}

function isReached(generation: Generation, { legacy }: SpecificUnit): boolean {
  return !legacy || generation.profile.target === 'pacbase';
}

/** A condition of the component's own title line still guards the body. */
function ownCondition(generation: Generation, block: SpecificBlock): GeneratedLine[] {
  const { head, label, type } = block;
  if (type !== 'IT') {
    if (type !== 'BL' && BLOCK_TYPES.includes(type))
      cannotGenerate(
        generation,
        head.at,
        label,
        `${label} is a service or a method, which cannot be of type ${type}. Move that structure to a subfunction under it.`,
      );
    return [];
  }
  return [
    ...writeCondition(generation, conditionLines(block, block.lines.indexOf(head))),
    ...procedureEmitter(generation, head)(`           NEXT SENTENCE ELSE GO TO     ${label}-FN.`),
  ];
}

/** The label of a service or method, with the test of the service's name. */
function serviceHead(generation: Generation, unit: SpecificUnit): AutomaticBlock {
  const { block, active, legacy } = unit;
  const { label, level } = block;
  const emit = titleEmitter(generation, unit);
  const services = legacy ? [legacy] : active;
  const field = generation.settings.technicalBuffer.userService;
  const tests = services.flatMap(({ kind, name }) =>
    kind === 'service' ? `${field} = ${literal(generation, name)}` : [],
  );
  const reached = isReached(generation, unit) || tests.length === 0;
  const empty = !hasStatements(block);
  const start = reached ? labelHead(label) : ' '.repeat(11);
  const lines = emit(
    !reached && `${labelHead(label)}GO TO     ${label}-FN.`,
    tests.length === 0 && (empty ? `${labelHead(label)}EXIT.` : ` ${label}.`),
    ...tests.map((test, index) => (index === 0 ? `${start}IF    ${test}` : `           OR    ${test}`)),
    tests.length > 0 && `           NEXT SENTENCE ELSE GO TO     ${label}-FN.`,
  );
  const gate = lines.map((line): GeneratedLine => ({ ...line, role: 'service' }));
  const title = services[0]?.title ?? '';
  return { kind: 'automatic', label, level, title, lines: [...gate, ...ownCondition(generation, block)] };
}

/** The blocks of a unit, under its annotation. */
export function unitBlocks(generation: Generation, unit: SpecificUnit): Block[] {
  const { block, followers, legacy, active } = unit;
  const comments = annotation(generation, unit);
  if (!legacy && active.length === 0) return [loose(comments), block, ...followers];
  if (legacy && unit.superseded && legacy.kind === 'service' && !isReached(generation, unit)) {
    const message = `${block.label} is a legacy form of ${legacy.name}, which ££USER calls at another code. These lines no longer run: move them under that code, or remove them.`;
    generation.findings.push(
      finding('superseded-service', 'info', generation.entity.code, legacy.name, legacy.at, message),
    );
  }
  const warning = isReached(generation, unit)
    ? []
    : emitter('title', originOf(generation, block.head), comments[0]?.tag ?? '')(INACTIVE_COMMENT);
  return [
    loose([...warning, ...comments]),
    serviceHead(generation, unit),
    { ...block, labelled: false, level: 0 },
    ...followers,
  ];
}

export function isMethod({ active, legacy }: SpecificUnit): boolean {
  return (active[0] ?? legacy)?.kind === 'method';
}

/**
 * What the physical layer needs for each access of an extraction method. A title that names an access which a call
 * or an earlier title has already brought only adds its lines to that access.
 */
export function methodUses(generation: Generation, units: readonly SpecificUnit[]): MethodUse[] {
  const uses = new Map<string, MethodUse>();
  const methods = units.filter(isMethod);
  for (const unit of [
    ...methods.filter(({ legacy }) => !legacy),
    ...methods.filter(({ legacy }) => legacy),
  ]) {
    const service = unit.active[0] ?? unit.legacy;
    if (!service) continue;
    const { segment } = service;
    const key = `${segment} ${service.access} ${service.name.toUpperCase()}`;
    const known = uses.get(key);
    // Once the method is called, such a title is ordinary specific code.
    const { legacy, ...ordinary } = unit;
    const own = unit.superseded && legacy ? ordinary : unit;
    const blocks = [...unitBlocks(generation, own), loose([], unit.block.level)];
    if (known && unit.action !== '*A' && unit.action !== '*C' && hasStatements(unit.block))
      unplacedCode(
        generation,
        unit,
        `but code on an extraction method always runs before its SQL. To run after a read, use *P SLCT ${segment} CATR CALL.`,
      );
    if (known) known.blocks.push(...blocks);
    else
      uses.set(key, {
        segment,
        code: service.access,
        name: service.name,
        label: unit.block.label,
        source: unit.active[0] ? { at: service.at } : unit.block.head,
        tag: unit.active[0]?.call.macro,
        reached: isReached(generation, own),
        blocks,
      });
  }
  return [...uses.values()];
}
