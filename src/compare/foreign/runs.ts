/** Which nodes of a program can run, when some of its tests are taken as decided. */
import {
  controlFlow,
  resolveNames,
  type ControlFlow,
  type FlowNode,
  type TestNode,
} from '../../flow/index.js';
import {
  referencesIn,
  textOf,
  type CobolProgram,
  type DataEntry,
  type Expression,
  type Phrase,
} from '../../syntax/cobol/index.js';

/** The result of a test, or undefined when it can go either way. */
export type Decide = (test: TestNode) => boolean | undefined;

/** A test of whether a field has one of some values. `slice` is the part that it looks at, counted from 0. */
export interface ValueTest {
  field: string;
  values: string[];
  slice?: { start: number; end: number };
}

/** Without trailing blanks or leading zeros. LOW-VALUE is taken for blank, as a caller's unset field is. */
function valueOf(operand: Phrase['operands'][number]): string | undefined {
  if (operand.kind !== 'literal') return undefined;
  const { type, value } = operand;
  if (type === 'number') return String(Number(value));
  if (type === 'text') return value.slice(value.indexOf("'") + 1, -1).trimEnd();
  return value === 'SPACE' || value === 'LOW-VALUE' ? '' : value === 'ZERO' ? '0' : undefined;
}

function valuesOf({ phrases }: DataEntry): (string | undefined)[] {
  return phrases.find(({ keyword }) => keyword === 'VALUE')?.operands.map(valueOf) ?? [];
}

export class Runs {
  readonly flow: ControlFlow;
  /** By node. */
  readonly valueTests = new Map<number, ValueTest>();
  /** The nodes that give a field a constant, by field and value. */
  private readonly settings = new Map<string, number[]>();
  /** The fields that may get a value in another way. */
  private readonly computed = new Set<string>();

  constructor(private readonly program: CobolProgram) {
    this.flow = controlFlow(program);
    for (const node of this.flow.nodes) {
      const test = node.kind === 'test' ? this.valueTestOf(node) : undefined;
      if (test) this.valueTests.set(node.id, test);
      if (node.kind === 'action') this.noteSettings(node);
    }
  }

  /** The nodes that can follow, without entering or leaving a PERFORM. */
  static successors(node: FlowNode, decide: Decide): number[] {
    const result = node.kind === 'test' ? decide(node) : undefined;
    return result === undefined ? node.next : node.next.slice(result ? 0 : 1, result ? 1 : 2);
  }

  /** By node. `fallsThrough` gets the ends of paragraphs that control can pass without returning. */
  reached(decide: Decide, fallsThrough?: Set<number>): Uint8Array {
    const { nodes, ranges, start, entries } = this.flow;
    const reached = new Uint8Array(nodes.length);
    const seen = new Set<number>();
    const pending: [node: number, range: number][] = [];
    const returned = new Set<number>();
    const waiting = ranges.map((): [node: number, range: number][] => []);
    const visit = (node: number | undefined, range: number): void => {
      const state = (range + 1) * nodes.length + (node ?? 0);
      if (node !== undefined && !seen.has(state) && seen.add(state)) pending.push([node, range]);
    };
    for (const node of [start, ...entries.map((entry) => entry.node)]) visit(node, -1);
    for (let item = pending.pop(); item; item = pending.pop()) {
      const [id, range] = item;
      const node = nodes[id] as FlowNode;
      reached[id] = 1;
      if (id === ranges[range]?.exit) {
        returned.add(range);
        for (const [next, outer] of waiting[range]?.splice(0) ?? []) visit(next, outer);
      } else if (node.kind === 'perform') {
        visit(ranges[node.range]?.entry, node.range);
        if (returned.has(node.range)) visit(node.next[0], range);
        else if (node.next[0] !== undefined) waiting[node.range]?.push([node.next[0], range]);
      } else {
        if (node.kind === 'paragraph-end') fallsThrough?.add(id);
        for (const next of Runs.successors(node, decide)) visit(next, range);
      }
    }
    return reached;
  }

  /** Decides the tests of these fields as if they held `value`, and then those of the flags that nothing sets in that case. */
  assuming(fields: ReadonlySet<string>, value: string): Decide {
    const byField: Decide = ({ id }) => {
      const test = this.valueTests.get(id);
      if (!test || !fields.has(test.field)) return undefined;
      return test.values.includes(value.slice(test.slice?.start, test.slice?.end).trimEnd());
    };
    const reached = this.reached(byField);
    const isNeverSet = (field: string, flag: string): boolean =>
      this.settings.get(`${field} ${flag}`)?.every((node) => !reached[node]) === true &&
      !this.startsWith(field, flag);
    return (node) => {
      const test = this.valueTests.get(node.id);
      if (!test || fields.has(test.field) || test.slice || this.computed.has(test.field))
        return byField(node);
      return test.values.every((flag) => isNeverSet(test.field, flag)) ? false : undefined;
    };
  }

  /** Whether a field may hold a value before any statement sets it. */
  private startsWith(name: string, value: string): boolean {
    const [declaration] = resolveNames(this.program).declarationsOf({ name, qualifiers: [] });
    if (declaration?.kind !== 'data' || declaration.entry.section !== 'WORKING-STORAGE') return true;
    return value === '' || value === '0' || valuesOf(declaration.entry).includes(value);
  }

  private conditionNamed(operand: Expression): ValueTest | undefined {
    const names = resolveNames(this.program);
    const [declaration] = operand.kind === 'reference' ? names.declarationsOf(operand) : [];
    if (declaration?.kind !== 'condition') return undefined;
    const values = valuesOf(declaration.entry);
    const field = names.parentOf(declaration.entry)?.name;
    return field !== undefined && values.every((value) => value !== undefined)
      ? { field, values }
      : undefined;
  }

  private valueTestOf({ condition }: TestNode): ValueTest | undefined {
    if (condition.kind === 'bare') return this.conditionNamed(condition.operand);
    if (condition.kind !== 'relation' || condition.operator !== '=' || !condition.subject) return undefined;
    const { subject, object } = condition;
    const [field, literal] = subject.kind === 'literal' ? [object, subject] : [subject, object];
    const value = valueOf(literal);
    if (field.kind !== 'reference' || value === undefined) return undefined;
    if (!field.slice) return { field: field.name, values: [value] };
    const start = Number(textOf(field.slice.start)) - 1;
    const end = field.slice.length ? start + Number(textOf(field.slice.length)) : Infinity;
    return Number.isNaN(start + end)
      ? undefined
      : { field: field.name, values: [value], slice: { start, end } };
  }

  private noteSettings({ id, statement }: FlowNode): void {
    if (!statement) return;
    const note = (field: string, value: string | undefined): void => {
      const key = `${field} ${value}`;
      if (value === undefined) this.computed.add(field);
      else if (!this.settings.get(key)?.push(id)) this.settings.set(key, [id]);
    };
    if (statement.kind === 'move')
      for (const { name } of statement.targets) note(name, valueOf(statement.source));
    else if (statement.kind !== 'display' && statement.kind !== 'go-to')
      for (const reference of referencesIn(statement)) {
        const condition = statement.kind === 'set' ? this.conditionNamed(reference) : undefined;
        note(condition?.field ?? reference.name, condition?.values[0]);
      }
  }
}
