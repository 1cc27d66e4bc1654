/** What the recovery of specific code has in common on every Server skeleton. */
import type { Statement } from '../../syntax/cobol/index.js';
import { entryOfLabel } from '../../generate/names/access.js';
import { blockLabel } from '../../generate/names/index.js';
import { ERROR_CODE } from '../../generate/names/server.js';
import { digits } from '../../generate/parts.js';
import { create, sortedBy, type Component, type ProcedureLine } from '../../design/model/index.js';
import { LINE_KEYS } from '../../design/macros/macros.js';
import { ACCESS_OPERATORS } from '../../design/code/operators.js';
import { serviceCall } from '../../design/components/services.js';
import type { FoundMethod } from '../access/index.js';
import { performedIn, textIn } from '../access/statements.js';
import type { Candidate } from '../code/candidates.js';
import { addCode, findSpecificCode, type CodeSetting, type FoundBlock } from '../code/index.js';
import type { RecoveryContext } from '../context.js';
import { PROTECTED_MACROS, type Site } from './sites.js';

/** An action and a reference, as `*P` and `CV10 SELC`. */
export interface Place {
  action: string;
  words: readonly string[];
}

/** The operand of ERU that gives the literal which a statement moves. */
function errorOperand(statement: Statement | undefined): string[] {
  if (statement?.kind !== 'move' || statement.source.kind !== 'literal' || statement.source.type !== 'text')
    return [];
  const text = textIn(statement.source);
  return [
    /^\w+$/.test(text) && text.length + 2 === statement.source.token.text.length
      ? text
      : statement.source.token.text,
  ];
}

/** Proposes the X operators and ERU. */
function propose([first, second]: readonly Statement[]): Candidate[] {
  if (first?.kind === 'move' && first.targets.at(-1)?.name === ERROR_CODE)
    return [{ operator: 'ERU', operands: [...errorOperand(first), ...errorOperand(second)] }];
  const entry = first && entryOfLabel(performedIn([first])[0] ?? '');
  return Object.entries(ACCESS_OPERATORS).flatMap(([operator, code]) =>
    code === entry?.code ? { operator, operands: [entry.segment] } : [],
  );
}

/** The specific code of a Server, while it is given its places and its calls of the protected Macros. */
export class ServerCode {
  readonly blocks: FoundBlock[];
  /** For the recovery of their SQL. */
  readonly methods: FoundMethod[] = [];
  private readonly byCode: Map<string, FoundBlock>;

  constructor(
    private readonly context: RecoveryContext,
    private readonly component: Component,
    { options, levelOf }: Required<Pick<CodeSetting, 'options' | 'levelOf'>>,
  ) {
    const generation = context.generation({ ...component, work: [], macroCalls: [] });
    this.blocks = findSpecificCode(context, { generation, options, propose, levelOf });
    this.byCode = new Map(this.blocks.filter(({ node }) => node).map((block) => [block.code, block]));
  }

  has(code: string): boolean {
    return this.byCode.has(code);
  }

  /** Adds a title line that has no code under it. `index` is the line of the COBOL that it stands for. */
  addTitle(code: string, title: string, { action, words }: Place, index: number): void {
    const fields = { operands: title, type: action, condition: words.join(' ') };
    this.component.procedure.push(titleLine(this.context, code, index, fields));
  }

  /** Gives a block its reference. One that has a structure of its own takes it as a Macro would, in a comment. */
  place(code: string, { action, words }: Place, index: number): void {
    const lines = this.byCode.get(code)?.lines ?? [];
    const [first] = lines;
    if (!first) return;
    const { line } = first;
    line.at = this.context.at(index);
    if (line.level !== '99' && ['', 'BL'].includes(line.type))
      return void Object.assign(line, { type: action, condition: words.join(' ') });
    const { function: functionCode, subfunction, number, part } = line;
    const key = { function: functionCode, subfunction, number, part: `${part}-` };
    const operands = `ACTION=${action.slice(1)} REF=${words.join(' ')}`;
    lines.splice(1, 0, {
      line: create.procedureLine(line.at, { ...key, operator: '*', operands }),
      macro: first.macro,
    });
  }

  /** Declares a service or an access of a method at a code. `written` is the annotation of a legacy form, when it is to be kept. */
  declare(site: Site, code: string, written?: Place): void {
    const { kind, name, segment, access, line, paragraph } = site;
    if (kind === 'method')
      this.methods.push({ segment, name, code: access, label: paragraph?.name ?? blockLabel(code) });
    if (site.active) return this.call(site, code);
    const usual =
      kind === 'service'
        ? { action: '*C', words: ['USER', name] }
        : { action: '*R', words: [segment, access, name] };
    if (this.byCode.get(code)?.lines.length) this.place(code, written ?? usual, line);
    else this.addTitle(code, name, written ?? usual, line);
  }

  private call(site: Site, code: string): void {
    const { context, component } = this;
    const block = this.byCode.get(code);
    const head = block?.lines[0]?.line;
    const earlier = component.macroCalls.filter(
      ({ macro, continuation }) => macro === PROTECTED_MACROS[site.kind] && !continuation,
    );
    const service = {
      ...site,
      function: code.slice(0, 2),
      subfunction: code.slice(2),
      level: digits(block?.node?.level ?? 10, 2),
      title: block?.node?.title ?? '',
      at: context.at(site.line),
    };
    component.macroCalls.push(...serviceCall(service, digits(earlier.length, 2)));
    // The Macro brings the title. One with a condition is the component's own too.
    if (head?.type === 'BL' && head.level !== '99' && ['', 'N'].includes(head.operator)) block?.lines.shift();
  }

  /** Puts the lines into the design. */
  finish(): void {
    addCode(this.context, this.component, this.blocks);
    this.component.procedure = sortedBy(this.component.procedure, LINE_KEYS.procedure);
  }
}

export function titleLine(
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
