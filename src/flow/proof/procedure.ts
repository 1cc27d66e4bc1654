/** Whether two procedures do the same. */
import type { CobolProgram, Paragraph, Span, Statement } from '../../syntax/cobol/index.js';
import { analyse, type Analysis } from '../graph/analysis.js';
import { checkStatement } from '../names/problems.js';
import { resolveNames } from '../names/scope.js';
import type { NameProblem, Parting, ProcedureOptions } from '../types.js';
import { Lockstep } from './lockstep.js';
import { ownSpan, partingAt, wordsOf } from './reasons.js';
import { sentenceDifference, textDifference } from './same-text.js';

interface Side {
  program: CobolProgram;
  flow: Analysis;
}

/** Something that one program has, and that the other must have too. */
interface Feature {
  key: string;
  span: Span | undefined;
  what: string;
}

function unmatched(ones: readonly Feature[], others: readonly Feature[]): Parting | undefined {
  const surplus = (features: readonly Feature[], rest: readonly Feature[]): Feature | undefined => {
    const counts = new Map<string, number>();
    for (const { key } of rest) counts.set(key, (counts.get(key) ?? 0) + 1);
    return features.find(({ key }) => (counts.set(key, (counts.get(key) ?? 0) - 1).get(key) as number) < 0);
  };
  const [one, other] = [surplus(ones, others), surplus(others, ones)];
  const found = one ?? other;
  return (
    found && {
      reason: `Only the ${one ? 'first' : 'second'} program has ${found.what}.`,
      first: one?.span,
      second: other?.span,
    }
  );
}

const sqlDeclarations = ({ flow }: Side): Feature[] =>
  flow.sqlDeclarations.map(({ key, statement }) => ({
    key,
    span: ownSpan(statement),
    what: `${wordsOf(statement)} in this place`,
  }));

const entries = ({ flow }: Side): Feature[] =>
  flow.entries.map(({ key, node }) => {
    const statement = flow.nodes[node]?.statement;
    return {
      key,
      span: statement && ownSpan(statement),
      what: statement ? wordsOf(statement) : 'this HANDLE ABEND',
    };
  });

/** Code that never runs, or a test that decides nothing, still has to compile. Other names are compared with their code. */
function badNames({ program, flow }: Side, idleTests: ReadonlySet<Statement | undefined>): Feature[] {
  const problems: NameProblem[] = [];
  for (const [statement, id] of flow.firstNodes)
    if (!flow.reachable[id] || idleTests.has(statement))
      checkStatement(
        statement,
        program.paragraphs[flow.nodes[id]?.paragraph ?? 0] as Paragraph,
        resolveNames(program),
        problems,
      );
  const certain = new Map(problems.filter(({ doubt }) => !doubt).map((problem) => [problem.name, problem]));
  return [...certain.values()].map(({ name, kind, token: { first, last } }) => ({
    key: name,
    span: { first, last },
    what: `the ${kind} name ${name}, with which it does not compile`,
  }));
}

function labelsThatClash({ program }: Side): Feature[] {
  const names = resolveNames(program);
  return program.paragraphs
    .filter(({ name }) =>
      names.declarationsOf({ name, qualifiers: [] }).some(({ kind }) => kind !== 'supplied'),
    )
    .map(({ name, first }) => ({
      key: name,
      span: { first, last: first },
      what: `a label ${name}, which is also the name of data`,
    }));
}

/** What repac cannot read may name any label and hold any period, so the text around it must stay as it is. */
function opaqueParting(first: Side, second: Side): Parting | undefined {
  const [one, other] = [first.flow.opaque[0], second.flow.opaque[0]];
  if (!one || !other) {
    const found = one ?? other;
    const [a, b] = [one && ownSpan(one.statement), other && ownSpan(other.statement)];
    return (
      found && { reason: `In the ${one ? 'first' : 'second'} program, ${found.cause}.`, first: a, second: b }
    );
  }
  const headers = textDifference(first.program, second.program, false);
  if (headers)
    return { reason: `The paragraphs must keep their names and order, because ${one.cause}.`, ...headers };
  const causes = new Map<number, string>();
  for (const { flow } of [first, second]) {
    for (const paragraph of flow.farReaching) causes.set(paragraph, one.cause);
    for (const { paragraph, cause } of flow.opaque) causes.set(paragraph, cause);
  }
  for (const [index, cause] of causes) {
    const places = sentenceDifference(
      first.program.paragraphs[index] as Paragraph,
      second.program.paragraphs[index] as Paragraph,
    );
    if (places) return { reason: `This paragraph must keep its very text, because ${cause}.`, ...places };
  }
  return undefined;
}

/** The nodes from which a program is followed, in an order that the other program shares. */
function startsOf({ flow }: Side): number[] {
  const inOrder = flow.entries.toSorted((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  const labels = flow.opaque.length > 0 ? flow.paragraphs.map(({ label }) => label) : [];
  return [flow.start, ...inOrder.map(({ node }) => node), ...labels];
}

/** The first place at which the procedures are not proved to do the same, whatever their declarations. */
export function procedureParting(
  first: CobolProgram,
  second: CobolProgram,
  options: ProcedureOptions = {},
): Parting | undefined {
  const places = textDifference(first, second, true);
  if (!places) return undefined;
  const [one, other] = [first, second].map((program) => ({ program, flow: analyse(program) })) as [
    Side,
    Side,
  ];
  const textual = one.flow.textual ?? other.flow.textual;
  if (textual)
    return { reason: `The procedure must keep its very text, because ${textual.cause}.`, ...places };
  const parting = opaqueParting(one, other) ?? unmatched(entries(one), entries(other));
  if (parting) return parting;
  const lockstep = new Lockstep(one.flow, other.flow, options);
  const otherStarts = startsOf(other);
  for (const [rank, start] of startsOf(one).entries()) {
    const mismatch = lockstep.compareFrom(start, otherStarts[rank] as number);
    if (mismatch) return partingAt(mismatch, first, second, one.flow.opaque[0]?.cause);
  }
  return (
    unmatched(sqlDeclarations(one), sqlDeclarations(other)) ??
    unmatched(badNames(one, lockstep.idleTests), badNames(other, lockstep.idleTests)) ??
    unmatched(labelsThatClash(one), labelsThatClash(other))
  );
}
