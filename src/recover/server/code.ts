import {
  isComment,
  literalText,
  type Paragraph,
  type Span,
  type FlatStatement,
} from '../../syntax/cobol/index.js';
import type { OperatorWriter } from '../../generate/code/blocks.js';
import { digits } from '../../generate/emit.js';
import { ERROR_CODE } from '../../generate/server/names.js';
import { SERVER_OPERATORS, isSpecificLabel } from '../../generate/server/operators.js';
import { create, sortedBy, type Component, type ProcedureLine } from '../../design/model/index.js';
import { LINE_KEYS } from '../../design/macros/macros.js';
import { ACCESS_OPERATORS } from '../../design/code/operators.js';
import { placementOf } from '../../design/code/placement.js';
import { serviceCall } from '../../design/components/services.js';
import type { RecoveredAccesses } from '../access/index.js';
import type { Candidate } from '../code/candidates.js';
import { addCode, findSpecificCode, type FoundBlock } from '../code/index.js';
import type { RecoveryContext } from '../context.js';
import { SKELETON } from '../tags.js';
import { range } from '../text.js';
import { markOwners, specificLines, tagLevels } from './owners.js';
import type { Placements } from './placements.js';
import { PROTECTED_MACROS, type Site } from './sites.js';

type Methods = NonNullable<Parameters<RecoveredAccesses['finish']>[1]>[number][];

/** In another skeleton, a jump is an operator only inside specific code, since the blocks around it are not repac's. */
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

/** Each word of a step's label is one level down, but for the blocks that FSERVER and F80 lend their name to. */
function stepLevel(label: string): number | undefined {
  const depth = label.startsWith('FSERVER') ? 1 : label.split('-').length - Number(label.startsWith('F80-'));
  return isSpecificLabel(label) ? undefined : 5 * depth;
}

/** Proposes the X operators and ERU. */
function candidates([first, second]: readonly FlatStatement[]): Candidate[] {
  const sent = (statement: FlatStatement | undefined): string[] => {
    const token = statement?.operands[0]?.tokens[0];
    return token?.type === 'literal'
      ? [/^\w+$/.test(literalText(token)) ? literalText(token) : token.text]
      : [];
  };
  if (first?.operands.at(-1)?.value === ERROR_CODE)
    return [{ operator: 'ERU', operands: [...sent(first), ...sent(second)] }];
  const [, segment = '', access] = (first?.verb === 'PERFORM' && first.operands[0]?.value.split('-')) || [];
  return Object.entries(ACCESS_OPERATORS).flatMap(([operator, code]) =>
    code === access ? { operator, operands: [segment] } : [],
  );
}

function titleLine(
  context: RecoveryContext,
  code: string,
  index: number,
  fields: Partial<ProcedureLine>,
): ProcedureLine {
  const key = { function: code.slice(0, 2), subfunction: code.slice(2), number: '000' };
  return create.procedureLine(context.at(index), {
    ...key,
    operator: 'N',
    level: code.length > 2 ? '10' : '05',
    ...fields,
  });
}

/** Gives a block its reference. One that has a structure of its own takes it as a Macro would, in a comment. */
function place(
  context: RecoveryContext,
  { lines }: FoundBlock,
  action: string,
  words: readonly string[],
  index: number,
): void {
  const [first] = lines;
  if (!first) return;
  const { line } = first;
  line.at = context.at(index);
  if (line.level !== '99' && ['', 'BL'].includes(line.type))
    return void Object.assign(line, { type: action, condition: words.join(' ') });
  const operands = `ACTION=${action.slice(1)} REF=${words.join(' ')}`;
  const { function: functionCode, subfunction, number, part } = line;
  const comment = create.procedureLine(line.at, {
    function: functionCode,
    subfunction,
    number,
    part: `${part}-`,
    operator: '*',
    operands,
  });
  lines.splice(1, 0, { line: comment, macro: first.macro });
}

class ServiceRecorder {
  readonly methods: Methods = [];

  constructor(
    private readonly context: RecoveryContext,
    private readonly component: Component,
    private readonly placements: Placements,
  ) {}

  record(site: Site, block: FoundBlock | undefined): void {
    const { context, component, placements } = this;
    const { kind, name, segment, access, line, paragraph } = site;
    const code = block?.code ?? placements.spare.next(kind === 'method');
    const heading = paragraph && placements.headings.get(paragraph);
    if (kind === 'method')
      this.methods.push({ segment, name, code: access, label: paragraph?.name ?? `F${code}` });
    if (site.active) return this.call(site, code, block);
    const written = site.annotated && heading && (placements.own || kind === 'method');
    const words = written ? heading.words : kind === 'service' ? ['USER', name] : [segment, access, name];
    const action = written ? heading.action : kind === 'service' ? '*C' : '*R';
    if (block?.lines.length) place(context, block, action, words, line);
    else
      component.procedure.push(
        titleLine(context, code, line, { operands: name, type: action, condition: words.join(' ') }),
      );
  }

  private call(site: Site, code: string, block: FoundBlock | undefined): void {
    const { context, component } = this;
    const head = block?.lines[0]?.line;
    const number = digits(
      component.macroCalls.filter(
        ({ macro, continuation }) => macro === PROTECTED_MACROS[site.kind] && !continuation,
      ).length,
      2,
    );
    const level = digits(block?.node?.level ?? 10, 2);
    const key = { function: code.slice(0, 2), subfunction: code.slice(2) };
    component.macroCalls.push(
      ...serviceCall(
        { ...site, ...key, level, title: block?.node?.title ?? '', at: context.at(site.line) },
        number,
      ),
    );
    // The Macro brings the title. One with a condition is the component's own too.
    if (head?.type === 'BL' && head.level !== '99' && ['', 'N'].includes(head.operator)) block?.lines.shift();
  }
}

/** The IF and EVALUATE statements of another skeleton that hold the bodies of services, each once. */
function inlineServices({ own, sites }: Placements): Span[] {
  const spans = own ? [] : sites.flatMap(({ kind, construct }) => (kind === 'service' && construct) || []);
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

/** The -P lines, with their placements, and the calls of the protected Macros. Returns the methods, for the recovery of their SQL. */
export function recoverCode(context: RecoveryContext, component: Component, placements: Placements): Methods {
  const { headings, codes, sites, carriers } = placements;
  markOwners(context, component, placements);
  tagLevels(context, placements);
  const specific = specificLines(context);
  // With no tags, an audit could not tell such a statement from the skeleton around it.
  const inline = context.style === 'none' && !context.keepsEdits ? [] : inlineServices(placements);
  for (const span of inline.filter(({ first }) => !specific.has(first))) {
    component.procedure.push(...liftedBlock(context, placements.spare.next(false), span));
    for (const index of range(span.first, span.last)) context.owners[index] = SKELETON;
  }
  const generation = context.generation({ ...component, work: [], macroCalls: [] });
  const blocks = findSpecificCode(context, {
    generation,
    options: { operators: placements.own ? SERVER_OPERATORS : PLAIN_JUMPS },
    candidates,
    levelOf: placements.own ? stepLevel : () => 4,
  });
  const byCode = new Map(blocks.filter(({ node }) => node).map((block) => [block.code, block]));
  const blockOf = (paragraph: Paragraph | undefined): FoundBlock | undefined =>
    paragraph && byCode.get(codes.get(paragraph) ?? '');
  const recorder = new ServiceRecorder(context, component, placements);
  for (const site of sites) recorder.record(site, blockOf(site.paragraph));
  const services = new Set(sites.map(({ paragraph }) => paragraph));
  for (const { paragraph, action, words } of headings.values()) {
    const block = action && !services.has(paragraph) && blockOf(paragraph);
    if (block) place(context, block, action, words, paragraph.first);
  }
  for (const { first } of inline.filter((span) => specific.has(span.first))) {
    const host = blocks.findLast(
      ({ node }) => node && node.first <= first && !isSpecificLabel(node.parent?.label ?? ''),
    );
    if (host?.node && !placementOf(host.lines.map(({ line }) => line)))
      place(context, host, '*C', ['USER'], host.node.first);
  }
  addCode(context, component, blocks);
  const functions = carriers.map(({ code, title, words, lines }) =>
    titleLine(context, code, lines[1], { operands: title, type: '*C', condition: words.join(' ') }),
  );
  component.procedure = sortedBy([...component.procedure, ...functions], LINE_KEYS.procedure);
  return recorder.methods;
}
