/** Finds for which user services, extraction methods and Views each node of both programs can run. */
import type { Settings } from '../../design/model/index.js';
import { resolveNames, type FlowNode } from '../../flow/index.js';
import { fieldsOf } from '../explain/fields.js';
import type { Sides } from '../side.js';
import { Runs, type Decide } from './runs.js';
import { isWritten } from './statements.js';

/** Stands for any name that neither program tests. */
export const ANOTHER = '\0';

/** Whether a node runs only for certain names. */
export const isRestricted = (names: readonly string[]): boolean =>
  names.length > 0 && !names.includes(ANOTHER) && !names.includes('');

type BySide<T> = Record<keyof Sides, T>;

/** One thing that a caller chooses. */
export interface Choice {
  what: 'service' | 'method' | 'View';
  /** The fields that hold it. */
  fields: BySide<Set<string>>;
  /** The names that the design tests. */
  designed: ReadonlySet<string>;
  /** Each name that is tested, then ANOTHER and, where a caller may choose none, a blank. */
  cases: { name: string; decide: BySide<Decide>; reached: BySide<Uint8Array> }[];
}

export class Requests {
  readonly runs: BySide<Runs>;
  readonly choices: Choice[];

  constructor(
    private readonly sides: Sides,
    { userService, extractionMethod }: Settings['technicalBuffer'],
  ) {
    this.runs = { actual: new Runs(sides.actual.program), expected: new Runs(sides.expected.program) };
    this.choices = [
      this.choiceOf('service', [userService]),
      this.choiceOf('method', [extractionMethod]),
      this.choiceOf('View', this.viewFields()),
    ];
  }

  /** The cases of a choice in which a node can run. */
  namesOf({ cases }: Choice, which: keyof Sides, node: FlowNode): string[] {
    return cases.filter(({ reached }) => reached[which][node.id]).map(({ name }) => name);
  }

  /** Whether a node only asks what the caller chose. Each skeleton has its own way to do that. */
  isDispatch(which: keyof Sides, node: FlowNode): boolean {
    const field = this.runs[which].valueTests.get(node.id)?.field;
    return field !== undefined && this.choices.some(({ fields }) => fields[which].has(field));
  }

  servicesOf(which: keyof Sides, node: FlowNode): string[] {
    return this.namesOf(this.choices[0] as Choice, which, node);
  }

  /** The user services of the design for which a node of the user's program tests. */
  servicesTestedBy({ id }: FlowNode): string[] {
    const { fields, designed } = this.choices[0] as Choice;
    const test = this.runs.actual.valueTests.get(id);
    return test && fields.actual.has(test.field) ? test.values.filter((name) => designed.has(name)) : [];
  }

  /** Whether a node of the user's program tests a flag in which its skeleton has noted what the caller chose. */
  testsFlag(node: FlowNode): boolean {
    return (
      node.kind === 'test' &&
      this.choices.some(({ cases }) => new Set(cases.map(({ decide }) => decide.actual(node))).size > 1)
    );
  }

  /** Whether a field of the user's program is long enough for a name. */
  private canHold(field: string, name: string): boolean {
    const found = fieldsOf(this.sides.actual.program).find(({ entry }) => entry.name === field);
    return !found?.length || found.length >= name.length;
  }

  /** The fields that the generated skeleton compares with the code of a record. */
  private viewFields(): string[] {
    const { expected } = this.sides;
    const { valueTests, flow } = this.runs.expected;
    const names = resolveNames(expected.program);
    const isRecord = (name: string): boolean =>
      names
        .declarationsOf({ name, qualifiers: [] })
        .some((each) => each.kind === 'data' && each.entry.section === 'LINKAGE');
    return [...valueTests].flatMap(([id, { field, values }]) => {
      const statement = flow.nodes[id]?.statement;
      const index = statement && expected.indexOf(statement);
      return index !== undefined && !isWritten(expected, index) && values.some(isRecord) ? field : [];
    });
  }

  private choiceOf(what: Choice['what'], named: readonly string[]): Choice {
    const tests = {
      actual: [...this.runs.actual.valueTests.values()],
      expected: [...this.runs.expected.valueTests.values()],
    };
    const fields = { actual: new Set(named), expected: new Set(named) };
    const namesIn = (which: keyof Sides): string[] =>
      tests[which]
        .flatMap(({ field, values, slice }) => (fields[which].has(field) && !slice ? values : []))
        .filter(Boolean);
    const designed = new Set(namesIn('expected'));
    // Another skeleton can have another name for the field, or test a copy of it.
    const others = new Set(tests.expected.map(({ field }) => field));
    for (const { field, values } of tests.actual)
      if (!others.has(field) && values.some((value) => designed.has(value) && this.canHold(field, value)))
        fields.actual.add(field);
    // A test of the first letters lets other names through.
    const prefixes = tests.actual.flatMap(({ field, values, slice }) =>
      what === 'service' && fields.actual.has(field) && slice?.start === 0 ? values.filter(Boolean) : [],
    );
    const names = new Set([
      ...designed,
      ...namesIn('actual'),
      ...prefixes,
      ANOTHER,
      ...(what === 'View' ? [] : ['']),
    ]);
    const cases = [...names].map((name) => {
      const decide = {
        actual: this.runs.actual.assuming(fields.actual, name),
        expected: this.runs.expected.assuming(fields.expected, name),
      };
      const reached = {
        actual: this.runs.actual.reached(decide.actual),
        expected: this.runs.expected.reached(decide.expected),
      };
      return { name, decide, reached };
    });
    return { what, fields, designed, cases };
  }
}
