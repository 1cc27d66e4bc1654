import { finding } from '../../design/model/index.js';
import { conditionLines } from '../../design/code/blocks.js';
import { BLOCK_TYPES } from '../../design/code/structure.js';
import type { MethodUse } from '../access/index.js';
import type { AutomaticBlock, Block, LooseLines, SpecificBlock } from '../code/blocks.js';
import { labelHead, writeCondition } from '../code/structures.js';
import { cannotGenerate, emitter, literal, originOf, type Emit } from '../emit.js';
import { procedureEmitter } from '../tags.js';
import type { GeneratedLine, Generation } from '../types.js';
import { CALLED_MARK, INACTIVE_COMMENT } from '../names/server.js';
import { unplacedCode } from './placing.js';
import { hasStatements, type SpecificUnit } from './units.js';

export const loose = (lines: GeneratedLine[], level = 0): LooseLines => ({ kind: 'lines', level, lines });

/** For what a title line yields. A protected Macro signs its own. */
function titleEmitter(generation: Generation, { active: [service], block }: SpecificUnit): Emit {
  if (!service) return procedureEmitter(generation, block.head);
  const { macro, at } = service.call;
  return emitter('service', originOf(generation, { at }), macro);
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

/** The blocks of a unit. A service or a method gets its own head, under a comment when it is called or left inactive. */
export function unitBlocks(generation: Generation, unit: SpecificUnit): Block[] {
  const { block, followers, legacy, active } = unit;
  if (!legacy && active.length === 0) return [block, ...followers];
  if (legacy && unit.superseded && legacy.kind === 'service' && !isReached(generation, unit)) {
    const message = `${block.label} is a legacy form of ${legacy.name}, which ££USER calls at another code. These lines no longer run: move them under that code, or remove them.`;
    generation.findings.push(
      finding('superseded-service', 'info', generation.entity.code, legacy.name, legacy.at, message),
    );
  }
  const comments = titleEmitter(generation, unit)(
    active.length > 0 && `*${CALLED_MARK}`,
    !isReached(generation, unit) && INACTIVE_COMMENT,
  );
  return [
    loose(comments.map((line) => ({ ...line, role: 'title' }))),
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
