import {
  allEntries,
  bodiesOf,
  referencesIn,
  spellOut,
  type CobolProgram,
  type Condition,
  type Expression,
  type Paragraph,
  type Selection,
  type Span,
  type Statement,
  type Token,
} from '../../syntax/cobol/index.js';
import type { TechnicalBuffer } from '../../design/model/index.js';
import type { ServiceKind } from '../../design/components/services.js';
import { initialText, itemName, phraseOf, termsIn, textIn } from '../access/statements.js';
import { jumpTarget } from '../text.js';

interface Named {
  kind: ServiceKind;
  name: string;
}

/** An IF or a WHEN that compares the technical buffer's service or method name with a name. The span is that of its condition. */
export interface NameTest extends Named, Span {
  /** The IF, or the EVALUATE or SEARCH of the WHEN. */
  statement: Statement;
  paragraph: Paragraph;
  /** The label that the test leads to, when a PERFORM or a GO TO is the next statement. */
  target: string | undefined;
  /** The lines of the outermost IF or EVALUATE that holds it. */
  construct: Span;
}

/** Finds the names in conditions. */
class NameFinder {
  private readonly kinds: Map<string, ServiceKind>;
  /** The level-88 names under the two fields. */
  private readonly conditionNames = new Map<string, Named[]>();
  private readonly constants = new Map<string, string>();

  constructor(program: CobolProgram, { userService, extractionMethod }: TechnicalBuffer) {
    this.kinds = new Map([
      [userService.toUpperCase(), 'service'],
      [extractionMethod.toUpperCase(), 'method'],
    ]);
    for (const entry of allEntries(program.entries)) {
      if (entry.value && entry.level !== 88) this.constants.set(entry.name, initialText(entry));
      const kind = this.kinds.get(entry.name);
      if (!kind) continue;
      for (const child of entry.children.filter(({ level }) => level === 88)) {
        const values = phraseOf(child, 'VALUE')?.operands ?? [];
        this.conditionNames.set(
          child.name,
          values.map((value) => ({ kind, name: textIn(value).trim() })),
        );
      }
    }
  }

  mentions(tokens: readonly Token[]): boolean {
    return tokens.some(({ value }) => this.kinds.has(value) || this.conditionNames.has(value));
  }

  private compared(field: Expression, other: Expression): Named[] {
    const kind = referencesIn(field)
      .map(({ name }) => this.kinds.get(name))
      .find(Boolean);
    return kind
      ? [{ kind, name: (textIn(other) || (this.constants.get(itemName(other)) ?? '')).trim() }]
      : [];
  }

  namesIn(condition: Condition): Named[] {
    return termsIn(spellOut(condition, ({ name }) => this.conditionNames.has(name)))
      .flatMap((term) => {
        if (term.kind === 'bare') return this.conditionNames.get(itemName(term.operand)) ?? [];
        if (term.kind !== 'relation' || term.operator !== '=' || !term.subject) return [];
        return [...this.compared(term.subject, term.object), ...this.compared(term.object, term.subject)];
      })
      .filter(({ name }) => name !== '');
  }
}

const isKeyword = (selection: Selection): boolean =>
  selection.kind === 'bare' && selection.operand.kind === 'phrase';

/** What one object of a WHEN asks of its subject, as a condition. */
function asked(subject: Condition | undefined, object: Selection): Condition[] {
  if (object.kind === 'range') return [];
  if (!subject || isKeyword(subject)) return [object];
  if (isKeyword(object)) return [subject];
  const value = object.kind === 'not' ? object.condition : object;
  if (subject.kind !== 'bare' || value.kind !== 'bare') return [];
  return [
    { kind: 'relation', subject: subject.operand, negated: false, operator: '=', object: value.operand },
  ];
}

/** The conditions of a statement, each with its own words and what it guards. */
function testsOf(statement: Statement): { conditions: Condition[]; tokens: Token[]; body: Statement[] }[] {
  if (statement.kind === 'if')
    return [{ conditions: [statement.condition], tokens: statement.tokens, body: statement.then }];
  if (statement.kind !== 'evaluate' && statement.kind !== 'search') return [];
  const subjects = statement.kind === 'evaluate' ? statement.subjects : [];
  return statement.branches.map(({ objects, tokens, body }) => ({
    conditions: objects.flatMap((object, rank) => asked(subjects[rank], object)),
    tokens,
    body,
  }));
}

const targetOf = (statement: Statement | undefined): string | undefined =>
  statement?.kind === 'perform' ? statement.range.from.name : jumpTarget(statement);

/** Every test of a service or method name. Comments, MOVEs and tests for blanks are none. */
export function findNameTests(program: CobolProgram, names: TechnicalBuffer): NameTest[] {
  const finder = new NameFinder(program, names);
  const found: NameTest[] = [];
  function visit(statement: Statement, paragraph: Paragraph, outermost: Statement | undefined): void {
    const tests = testsOf(statement);
    const construct = outermost ?? (tests.length > 0 ? statement : undefined);
    for (const { conditions, tokens, body } of tests) {
      const { first, last } = construct ?? statement;
      const place = { first: tokens[0]?.first ?? first, last: tokens.at(-1)?.last ?? first };
      for (const named of conditions.flatMap((condition) => finder.namesIn(condition)))
        found.push({
          ...named,
          ...place,
          statement,
          paragraph,
          target: targetOf(body[0]),
          construct: { first, last },
        });
    }
    for (const inner of bodiesOf(statement).flat()) visit(inner, paragraph, construct);
  }
  for (const paragraph of program.paragraphs)
    for (const { statements } of paragraph.sentences.filter(({ tokens }) => finder.mentions(tokens)))
      for (const statement of statements) visit(statement, paragraph, undefined);
  return found.sort((a, b) => a.first - b.first);
}
