import {
  allEntries,
  literalText,
  type CobolProgram,
  type Paragraph,
  type Span,
  type FlatStatement,
  type Token,
} from '../../syntax/cobol/index.js';
import { equalitiesOf } from '../../syntax/export/text/conditions.js';
import type { TechnicalBuffer } from '../../design/model/index.js';
import type { ServiceKind } from '../../design/components/services.js';

/** An IF or a WHEN that compares the technical buffer's service or method name with a name. */
export interface NameTest {
  kind: ServiceKind;
  name: string;
  statement: FlatStatement;
  paragraph: Paragraph;
  /** The label that the test leads to, when a PERFORM or a GO TO is the next statement. */
  target: string | undefined;
  /** The lines of the outermost IF or EVALUATE that holds it. */
  construct: Span;
}

const tokensOf = ({ operands }: FlatStatement): Token[] => operands.flatMap(({ tokens }) => tokens);

function splitAtAlso(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.value === 'ALSO') parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

class TestFinder {
  private readonly kinds: Map<string, ServiceKind>;
  /** The condition names under the two fields, and the constants, with their literals. */
  private readonly conditionNames = new Map<string, { kind: ServiceKind; literals: Token[] }>();
  private readonly constants = new Map<string, Token>();

  constructor(program: CobolProgram, { userService, extractionMethod }: TechnicalBuffer) {
    this.kinds = new Map([
      [userService.toUpperCase(), 'service'],
      [extractionMethod.toUpperCase(), 'method'],
    ]);
    const literals = (tokens: Token[]): Token[] => tokens.filter(({ type }) => type === 'literal');
    for (const { name, level, tokens, children } of allEntries(program.entries)) {
      const kind = this.kinds.get(name);
      const [value] = literals(tokens);
      if (value && level !== 88) this.constants.set(name, value);
      for (const child of kind ? children : [])
        if (kind && child.level === 88)
          this.conditionNames.set(child.name, { kind, literals: literals(child.tokens) });
    }
  }

  mentions(tokens: readonly Token[]): boolean {
    return tokens.some(({ value }) => this.kinds.has(value) || this.conditionNames.has(value));
  }

  private named(field: Token[], [other, more]: Token[]): { kind: ServiceKind; literals: Token[] }[] {
    const kind = field.map(({ value }) => this.kinds.get(value)).find(Boolean);
    const literal = other?.type === 'literal' ? other : this.constants.get(other?.value ?? '');
    return kind && literal && !more ? [{ kind, literals: [literal] }] : [];
  }

  names(condition: readonly Token[]): { kind: ServiceKind; name: string }[] {
    if (!this.mentions(condition)) return [];
    return equalitiesOf(condition)
      .flatMap(({ left, right }) =>
        right.length === 0
          ? (this.conditionNames.get(left[0]?.value ?? '') ?? [])
          : [...this.named(left, right), ...this.named(right, left)],
      )
      .flatMap(({ kind, literals }) =>
        literals
          .filter(({ value }) => value.startsWith("'"))
          .map((literal) => ({ kind, name: literalText(literal).trim() })),
      )
      .filter(({ name }) => name !== '');
  }
}

/** What a WHEN asks, as conditions: each object against its subject. */
function whenConditions(subjects: readonly Token[][], statement: FlatStatement): Token[][] {
  return splitAtAlso(tokensOf(statement)).map((object, rank) => {
    const subject = subjects[rank] ?? [];
    const [first] = subject;
    if (!first || ['TRUE', 'FALSE'].includes(first.value)) return object;
    if (['TRUE', 'FALSE'].includes(object[0]?.value ?? '')) return subject;
    return [
      ...subject,
      { ...first, type: 'sign', value: '=' },
      ...object.filter(({ value }) => value !== 'NOT'),
    ];
  });
}

function targetOf(statement: FlatStatement | undefined): string | undefined {
  const names = statement?.operands.filter(({ value }) => value !== 'TO') ?? [];
  return statement?.verb === 'PERFORM' || statement?.verb === 'GO' ? names[0]?.value : undefined;
}

function constructAt(statements: readonly FlatStatement[], rank: number): Span {
  let depth = 0;
  let first = 0;
  for (const [index, { verb, ...span }] of statements.entries()) {
    if ((verb === 'IF' || verb === 'EVALUATE') && depth++ === 0) first = span.first;
    if ((verb === 'END-IF' || verb === 'END-EVALUATE') && --depth === 0 && index > rank)
      return { first, last: span.last };
  }
  return { first, last: statements.at(-1)?.last ?? first };
}

/** Every test of a service or method name. Comments, MOVEs and tests for blanks are none. */
export function findNameTests(program: CobolProgram, names: TechnicalBuffer): NameTest[] {
  const finder = new TestFinder(program, names);
  const found: NameTest[] = [];
  for (const paragraph of program.paragraphs) {
    for (const { flat: statements } of paragraph.sentences.filter(({ tokens }) => finder.mentions(tokens))) {
      const open: Token[][][] = [];
      statements.forEach((statement, rank) => {
        const { verb } = statement;
        if (verb === 'EVALUATE' || verb === 'SEARCH')
          open.push(verb === 'SEARCH' ? [] : splitAtAlso(tokensOf(statement)));
        if (verb === 'END-EVALUATE' || verb === 'END-SEARCH') open.pop();
        const conditions =
          verb === 'IF'
            ? [tokensOf(statement)]
            : verb === 'WHEN'
              ? whenConditions(open.at(-1) ?? [], statement)
              : [];
        for (const named of conditions.flatMap((condition) => finder.names(condition)))
          found.push({
            ...named,
            statement,
            paragraph,
            target: targetOf(statements[rank + 1]),
            construct: constructAt(statements, rank),
          });
      });
    }
  }
  return found;
}
