/** Small questions to the syntax tree, for the recovery of Servers and of physical accesses. */
import {
  literalText,
  statementsIn,
  type Command,
  type Condition,
  type DataEntry,
  type Expression,
  type Label,
  type Paragraph,
  type Phrase,
  type Statement,
  type StatementOf,
} from '../../syntax/cobol/index.js';

type Operand = Expression | Condition | Label | undefined;

/** The statements of some paragraphs, nested ones included. */
export function statementsUnder(paragraphs: readonly Paragraph[]): Statement[] {
  return paragraphs.flatMap(({ sentences }) =>
    sentences.flatMap(({ statements }) => statementsIn(statements)),
  );
}

export function ofKind<Kind extends Statement['kind']>(
  statements: readonly Statement[],
  kind: Kind,
): StatementOf<Kind>[] {
  return statements.filter((statement): statement is StatementOf<Kind> => statement.kind === kind);
}

/** The name of an operand that is a data item; else ''. */
export function itemName(operand: Operand): string {
  return operand?.kind === 'reference' ? operand.name : '';
}

/** The content of an operand that is a text literal, without its trailing blanks; else ''. */
export function textIn(operand: Operand): string {
  return operand?.kind === 'literal' && operand.type === 'text' ? literalText(operand.token).trimEnd() : '';
}

export function phraseOf(
  node: { phrases: readonly Phrase[] } | undefined,
  keyword: string,
): Phrase | undefined {
  return node?.phrases.find((phrase) => phrase.keyword === keyword);
}

/** The text that an entry's VALUE clause gives it; else ''. */
export function initialText(entry: DataEntry | undefined): string {
  return textIn(phraseOf(entry, 'VALUE')?.operands[0]);
}

/** The argument of the first option of one of these names, among some EXEC CICS or EXEC DLI commands. */
export function argumentOf(commands: readonly Command[], ...names: string[]): Operand {
  return commands.flatMap(({ options }) => options).find(({ name }) => names.includes(name))?.argument;
}

/** The sending operands of the moves to an item. */
export function sentTo(statements: readonly Statement[], target: string): Expression[] {
  return ofKind(statements, 'move').flatMap(({ source, targets }) =>
    targets.some(({ name }) => name === target) ? source : [],
  );
}

/** The first labels of the PERFORM statements. */
export function performedIn(statements: readonly Statement[]): string[] {
  return ofKind(statements, 'perform').map(({ range }) => range.from.name);
}

/** The simple conditions that AND, OR, NOT and parentheses combine, left to right. */
export function termsIn(condition: Condition): Condition[] {
  if (condition.kind === 'and' || condition.kind === 'or')
    return [...termsIn(condition.left), ...termsIn(condition.right)];
  return condition.kind === 'not' || condition.kind === 'parenthesised'
    ? termsIn(condition.condition)
    : [condition];
}
