import { create, groupBy, sortedBy, type Component } from '../../design/model/index.js';
import { placementOf } from '../../design/code/placement.js';
import type { SegmentUse } from '../../design/components/segment-calls.js';
import {
  METHOD_FUNCTION,
  serviceKey,
  servicesOf,
  type ActiveService,
  type LegacyService,
  type Service,
} from '../../design/components/services.js';
import { specificBlocks, type CodeLine, type SpecificBlock } from '../code/blocks.js';
import type { Generation } from '../types.js';

/** A function or subfunction that has a place of its own, with the plain ones that go where it goes. */
export interface SpecificUnit {
  /** Without its annotations. */
  block: SpecificBlock;
  followers: SpecificBlock[];
  /** `*A`, `*P`, `*R` or `*C`; '' for plain code. */
  action: string;
  words: string[];
  /** The calls of protected Macros that give this block its title. */
  active: ActiveService[];
  legacy?: LegacyService;
  /** A legacy form whose service or method is called at another code. */
  superseded: boolean;
  /** A function that only gives its subfunctions their View or block. It yields no code. */
  carrier: boolean;
  /** The unit of the nearest block of a lower level. */
  parent: SpecificUnit | undefined;
}

const codeOf = (service: { function: string; subfunction: string }): string =>
  service.function + service.subfunction;

/** The title line that a protected Macro brings. */
function protectedTitle({ call, title, ...service }: ActiveService): CodeLine {
  const fields = { function: service.function, subfunction: service.subfunction, level: service.level };
  const line = create.procedureLine(call.at, { ...fields, number: '000', operator: 'N', operands: title });
  return { ...line, owner: call.macro, call };
}

/** The component's blocks, and an empty one for each call that has no body. */
function allBlocks({ expansion }: Generation, active: readonly ActiveService[]): SpecificBlock[] {
  const written = new Set(expansion.procedure.map(codeOf));
  const titles = active.filter((service) => !written.has(codeOf(service))).map(protectedTitle);
  return sortedBy(specificBlocks([...expansion.procedure, ...titles]), ({ code }) => code);
}

function withoutLines(block: SpecificBlock, dropped: readonly CodeLine[]): SpecificBlock {
  const head = dropped.includes(block.head) ? { ...block.head, operator: '', operands: '' } : block.head;
  const lines = block.lines.flatMap((line) =>
    line === block.head ? head : dropped.includes(line) ? [] : line,
  );
  return { ...block, head, lines };
}

export function hasStatements({ lines, head }: SpecificBlock): boolean {
  return lines.some(
    (line) =>
      line.operator !== '*' && !(line === head && line.operator === 'N') && (line.operator || line.operands),
  );
}

/** Cuts the -P lines of a component into the units that are placed one by one. */
export function specificUnits(
  generation: Generation<Component>,
  uses: readonly SegmentUse[],
): SpecificUnit[] {
  const { entity, scope, expansion } = generation;
  // A reference may name a Segment by the code that it has in the repository.
  const inProgram = (word: string): string =>
    (uses.find(({ code }) => code === word) ?? uses.find(({ segment }) => segment?.code === word))?.code ??
    word;
  const renamed = <T extends Service>(service: T): T => ({ ...service, segment: inProgram(service.segment) });
  const found = servicesOf(entity, scope, expansion);
  const services = { active: found.active.map(renamed), legacy: found.legacy.map(renamed) };
  const active = groupBy(services.active, codeOf);
  const legacy = new Map(services.legacy.map((form) => [codeOf(form), form]));
  const called = new Set(services.active.map((service) => serviceKey(service, entity, scope)));
  const units: SpecificUnit[] = [];
  let open: { level: number; unit: SpecificUnit }[] = [];
  let sibling: SpecificUnit | undefined;
  let current = '';
  for (const written of allBlocks(generation, services.active)) {
    if (written.head.function !== current) [open, sibling] = [[], undefined];
    current = written.head.function;
    const calls = active.get(written.code) ?? [];
    const placement = placementOf(written.lines);
    const suppressions = placement ? written.lines.filter(({ operator }) => operator === 'SUP') : [];
    const block = withoutLines(written, [...(placement?.annotations ?? []), ...suppressions]);
    if (calls[0]) block.level = Number(calls[0].level) || block.level;
    if (placement) block.labelled = true;
    if (placement && block.level === 0) block.level = block.head.subfunction ? 10 : 5;
    while (block.level > 0 && (open.at(-1)?.level ?? 0) >= block.level) open.pop();
    const parent = open.at(-1)?.unit;
    const isFunction = block.head.subfunction === '';
    const plain = !placement && calls.length === 0;
    const host = plain ? (parent && !parent.carrier ? parent : sibling) : undefined;
    const form = calls.length === 0 ? legacy.get(block.code) : undefined;
    const action = suppressions.length > 0 ? '*R' : (placement?.action ?? '');
    const unit: SpecificUnit = host ?? {
      block,
      followers: [],
      action: calls.length > 0 ? '*C' : action,
      words: calls.length > 0 ? [] : (placement?.words ?? []).map(inProgram),
      active: calls,
      ...(form && { legacy: form }),
      superseded: form !== undefined && called.has(serviceKey(form, entity, scope)),
      carrier:
        isFunction &&
        !form &&
        calls.length === 0 &&
        (action === '*C' ? !hasStatements(block) : current === METHOD_FUNCTION && !hasStatements(block)),
      parent,
    };
    if (host) host.followers.push(block);
    else units.push(unit);
    const leads = !unit.carrier && !form && calls.length === 0 && (plain || current !== METHOD_FUNCTION);
    if (!host && (!parent || parent.carrier)) sibling = leads ? unit : undefined;
    if (block.level > 0) open.push({ level: block.level, unit });
  }
  return units;
}
