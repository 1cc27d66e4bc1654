/** The names that a compiler would refuse as undefined or ambiguous. */
import {
  allEntries,
  labelsIn,
  referencesIn,
  statementsIn,
  textOf,
  type CobolProgram,
  type Label,
  type Paragraph,
  type Phrase,
  type Reference,
  type Statement,
} from '../../syntax/cobol/index.js';
import { cached, setOf } from '../collections.js';
import type { NameProblem } from '../types.js';
import type { Scope } from './scope.js';
import { translatorDoubt } from './supplied.js';

/** The other options of EXEC DLI name segments, fields and PSBs, which the program does not declare. */
const DLI_DATA_OPTIONS = setOf('INTO FROM KEYFEEDBACK');

/** What may hide a declaration: for data, and for labels. */
interface Blind {
  data: string | undefined;
  label: string | undefined;
  /** The words of the entries and sentences that could not be read, each with the line of one. */
  unreadWords: Map<string, number>;
}

const blindSpotsOf = cached(({ includes, unknown, lines, divisions, nested }: CobolProgram): Blind => {
  const missing = includes.filter(({ file, supplied }) => file === undefined && !supplied);
  const inProcedure = missing.filter(({ first }) => first >= divisions.procedure);
  const inData = nested.length > 0 ? missing : missing.filter((include) => !inProcedure.includes(include));
  const [data, label] = [inData[0], inProcedure[0]].map(
    (one) => one && `the member ${one.member} is missing`,
  );
  const unreadWords = new Map<string, number>();
  for (const { tokens, first } of unknown)
    for (const { value } of tokens) unreadWords.set(value, lines[first]?.number ?? 0);
  return { data, label, unreadWords };
});

function doubtAbout(node: Reference | Label, { outermost }: Scope): string | undefined {
  const blind = blindSpotsOf(outermost);
  const words = node.kind === 'label' ? [node.name] : [node.name, ...node.qualifiers];
  const line = words.map((word) => blind.unreadWords.get(word)).find((number) => number !== undefined);
  if (line !== undefined) return `the text at line ${line} could not be read`;
  return node.kind === 'label' ? blind.label : (blind.data ?? translatorDoubt(node.name, outermost));
}

function problemWith(node: Reference | Label, count: number, scope: Scope): NameProblem {
  const { token } = node;
  const isLabel = node.kind === 'label';
  const name = isLabel ? textOf(node) : [node.name, ...node.qualifiers].join(' OF ');
  const line = scope.program.lines[token.first]?.number ?? 0;
  const place = { what: isLabel ? 'label' : 'data', name, token, line } as const;
  const subject = isLabel ? `The paragraph or section ${name}` : name;
  if (count > 0)
    return {
      ...place,
      kind: 'ambiguous',
      message: `${subject} is declared ${count} times. Qualify or rename it.`,
    };
  const doubt = doubtAbout(node, scope);
  return doubt
    ? {
        ...place,
        kind: 'undefined',
        doubt,
        message: `${subject} is not declared in what was read, but ${doubt}.`,
      }
    : { ...place, kind: 'undefined', message: `${subject} is not declared.` };
}

function checkData(node: object, scope: Scope, found: NameProblem[], mayRepeat = false): void {
  for (const reference of referencesIn(node)) {
    const count = scope.declarationsOf(reference).length;
    if (count === 0 || (count > 1 && !mayRepeat)) found.push(problemWith(reference, count, scope));
  }
}

/** Adds the problems of a statement's own words to `found`. */
export function checkStatement(
  statement: Statement,
  paragraph: Paragraph,
  scope: Scope,
  found: NameProblem[],
): void {
  if (statement.kind === 'dli')
    return checkData(
      statement.options.filter(({ name }) => DLI_DATA_OPTIONS.has(name)),
      scope,
      found,
    );
  checkData(statement, scope, found);
  for (const label of labelsIn(statement)) {
    const count = scope.paragraphsOf(label, paragraph).length;
    // USE FOR DEBUGGING can also name files and data.
    const isData =
      statement.kind === 'use' && scope.declarationsOf({ name: label.name, qualifiers: [] }).length > 0;
    if (count !== 1 && !isData) found.push(problemWith(label, count, scope));
  }
}

/** DATA RECORDS and VALUE OF are comments to the compiler. */
const isChecked = ({ keyword }: Phrase): boolean => keyword !== 'DATA' && keyword !== 'VALUE OF';

export function problemsOf(scope: Scope, scopeOf: (program: CobolProgram) => Scope): NameProblem[] {
  const { program } = scope;
  const found: NameProblem[] = [];
  // A key, or the object of REDEFINES, is looked for in its own record, so its name need not be unique.
  for (const { phrases } of program.files) checkData(phrases.filter(isChecked), scope, found, true);
  for (const { phrases, exec } of allEntries(program.entries)) checkData(exec ?? phrases, scope, found, true);
  checkData(program.parameters, scope, found, true);
  for (const paragraph of program.paragraphs)
    for (const sentence of paragraph.sentences)
      for (const statement of statementsIn(sentence.statements))
        checkStatement(statement, paragraph, scope, found);
  const all = found.concat(program.nested.flatMap((nested) => scopeOf(nested).problems));
  return all.sort((a, b) => a.token.first - b.token.first || a.token.column - b.token.column);
}
