import { isInsertionPoint } from '../../design/code/insertion-points.js';
import { placementOf } from '../../design/code/placement.js';
import { blockCode } from '../../design/code/structure.js';
import { sideOf } from '../../design/components/segment-calls.js';
import { servicesOf } from '../../design/components/services.js';
import type { ResolvedCall } from '../../design/macros/macro-calls.js';
import { sortedBy, type Component } from '../../design/model/index.js';
import { targetOf } from '../../design/options/options.js';
import { specificBlocks, type CodeLine } from '../code/blocks.js';
import type { Generation } from '../types.js';

/**
 * A Screen or a monitor takes the lines of its Dialog, but a Server Dialog also holds code for its Business Components
 * alone: user services, extraction methods, and code placed at a Server's insertion points. This leaves that code out.
 */
export function withoutServerCode(generation: Generation<Component>): Generation<Component> {
  const { entity, scope, expansion } = generation;
  const dialog = scope.dialogOf(entity);
  if (!dialog) return generation;
  const isDialogCall = (call: ResolvedCall): boolean =>
    call.lines.some((line) => dialog.macroCalls.includes(line));
  const isInherited = ({ owner, call }: CodeLine): boolean =>
    call ? isDialogCall(call) : owner === dialog.code;
  const inherited = expansion.procedure.filter(isInherited);
  if (inherited.length === 0) return generation;

  // The level of each block whose lines, with those of the blocks under it, are for the Business Components.
  const levels = new Map<string, number>();
  for (const service of servicesOf(entity, scope, expansion).active)
    levels.set(service.function + service.subfunction, Number(service.level));
  const blocks = new Map(specificBlocks(inherited).map((block) => [block.code, block]));
  if (sideOf(dialog) === 'server')
    for (const { code, level, lines } of blocks.values()) {
      const [first = ''] = placementOf(lines)?.words ?? [];
      const isOwn =
        first === '' || (targetOf(entity) !== 'monitor' && lines.every(({ type }) => type !== '*C'));
      if (!isOwn || first === 'USER' || isInsertionPoint(first)) levels.set(code, level);
    }

  const left = new Set<string>();
  let open: { function: string; level: number } | undefined;
  for (const code of sortedBy([...new Set([...levels.keys(), ...blocks.keys()])], String)) {
    const level = levels.get(code) ?? blocks.get(code)?.level ?? 0;
    const isUnder =
      open !== undefined && code.startsWith(open.function) && (level === 0 || level > open.level);
    if (!isUnder) open = levels.has(code) ? { function: code.slice(0, 2), level } : undefined;
    if (open) left.add(code);
  }
  const procedure = expansion.procedure.filter((line) => !isInherited(line) || !left.has(blockCode(line)));
  return { ...generation, expansion: { ...expansion, procedure } };
}
