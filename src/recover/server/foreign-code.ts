/** The specific code of a Server on another skeleton, which only annotations and tests of names can place. */
import { isComment, type Paragraph, type Span } from '../../syntax/cobol/index.js';
import { isSpecificLabel } from '../../generate/names/server.js';
import { digits } from '../../generate/parts.js';
import { SERVER_OPERATORS, type OperatorWriter } from '../../generate/server/parts.js';
import type { Component, ProcedureLine } from '../../design/model/index.js';
import { placementOf } from '../../design/code/placement.js';
import type { FoundMethod } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { SKELETON } from '../tags.js';
import { range } from '../text.js';
import { ServerCode, titleLine } from './code.js';
import { markOpenBlocks, markOwners, specificLines } from './owners.js';
import type { Placements } from './placements.js';

/** A jump is an operator only inside specific code, since the blocks around it are not repac's. */
const PLAIN_JUMPS = Object.fromEntries(
  Object.entries(SERVER_OPERATORS).map(([name, writer]): [string, OperatorWriter] => [
    name,
    (operands, context) =>
      writer(operands, {
        ...context,
        enclosing: context.enclosing.filter(({ label }) => isSpecificLabel(label)),
      }),
  ]),
);

/** The blocks of the other skeleton count as lower than any function. */
const SKELETON_LEVEL = 4;

/** The IF and EVALUATE statements that hold the bodies of services, each once. */
function inlineServices({ sites }: Placements): Span[] {
  const spans = sites.flatMap(({ kind, construct }) => (kind === 'service' && construct) || []);
  return [...new Map(spans.map((span) => [span.first, span])).values()];
}

/** Such a statement stays whole and goes among the user services, where its own tests choose what runs. */
function liftedBlock(context: RecoveryContext, code: string, { first, last }: Span): ProcedureLine[] {
  const title = titleLine(context, code, first, { operands: 'USER SERVICES', type: '*C', condition: 'USER' });
  const lines = range(first, last)
    .filter((index) => context.text(index) !== '')
    .map((index, rank) => {
      const text = context.text(index);
      const fields = isComment(text)
        ? { operator: '*', operands: text.slice(1) }
        : { operator: 'COB', operands: text.slice(5) };
      return titleLine(context, code, index, { ...fields, number: digits(rank + 1, 3), level: '' });
    });
  return [title, ...lines];
}

/** `codes` gives the function and subfunction of each placed paragraph. Returns the methods, for the recovery of their SQL. */
export function recoverForeignCode(
  context: RecoveryContext,
  component: Component,
  placements: Placements,
  codes: ReadonlyMap<Paragraph, string>,
): FoundMethod[] {
  const { headings, sites, spare } = placements;
  markOwners(context, component, false, [...codes.values()]);
  markOpenBlocks(context, [...codes.values()]);
  const specific = specificLines(context);
  // With no tags, an audit could not tell such a statement from the skeleton around it.
  const inline = context.style === 'none' && !context.keepsEdits ? [] : inlineServices(placements);
  for (const span of inline.filter(({ first }) => !specific.has(first))) {
    component.procedure.push(...liftedBlock(context, spare.next(false), span));
    for (const index of range(span.first, span.last)) context.owners[index] = SKELETON;
  }
  const code = new ServerCode(context, component, {
    options: { operators: PLAIN_JUMPS },
    levelOf: () => SKELETON_LEVEL,
  });
  for (const site of sites) {
    const { kind, paragraph, annotated } = site;
    const own = (paragraph && codes.get(paragraph)) ?? '';
    const written = paragraph && annotated && kind === 'method' ? headings.get(paragraph) : undefined;
    code.declare(site, code.has(own) ? own : spare.next(kind === 'method'), written);
  }
  const services = new Set(sites.map(({ paragraph }) => paragraph));
  for (const heading of headings.values()) {
    const { paragraph, action } = heading;
    if (action && !services.has(paragraph)) code.place(codes.get(paragraph) ?? '', heading, paragraph.first);
  }
  for (const { first } of inline.filter((span) => specific.has(span.first))) {
    const host = code.blocks.findLast(
      ({ node }) => node && node.first <= first && !isSpecificLabel(node.parent?.label ?? ''),
    );
    if (host?.node && !placementOf(host.lines.map(({ line }) => line)))
      code.place(host.code, { action: '*C', words: ['USER'] }, host.node.first);
  }
  code.finish();
  return code.methods;
}
