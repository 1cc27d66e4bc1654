/** The figures of a program, the jumps that it still has, and its two versions side by side. */
import { groupBy } from '../../design/model/index.js';
import {
  bodiesOf,
  programsIn,
  spelling,
  statementsIn,
  type CobolLine,
  type CobolProgram,
  type Statement,
} from '../../syntax/cobol/index.js';
import type { KeptJump, Measures, ParagraphPair } from './types.js';

const outermost = (program: CobolProgram): Statement[] =>
  programsIn(program).flatMap(({ paragraphs }) =>
    paragraphs.flatMap(({ sentences }) => sentences.flatMap(({ statements }) => statements)),
  );

function nestingOf(statements: readonly Statement[]): number {
  let deepest = 0;
  for (const statement of statements)
    for (const body of bodiesOf(statement)) deepest = Math.max(deepest, 1 + nestingOf(body));
  return deepest;
}

/** The indexes of the lines of each PROCEDURE DIVISION, from its header on. */
export function procedureSpans(
  program: CobolProgram,
): { program: CobolProgram; first: number; last: number }[] {
  return programsIn(program).flatMap((each) => {
    const first = each.divisions.procedure;
    return first < 0 ? [] : { program: each, first, last: each.paragraphs.at(-1)?.last ?? first };
  });
}

export function measure(program: CobolProgram): Measures {
  const statements = outermost(program);
  const measures = { goTo: 0, nextSentence: 0, performThru: 0, lines: 0, nesting: nestingOf(statements) };
  for (const statement of statementsIn(statements))
    if (statement.kind === 'go-to') measures.goTo++;
    else if (statement.kind === 'next-sentence') measures.nextSentence++;
    else if (statement.kind === 'perform' && statement.range.thru) measures.performThru++;
  for (const { first, last } of procedureSpans(program)) measures.lines += last - first + 1;
  return measures;
}

export function addMeasures(total: Measures, { nesting, ...counts }: Measures): void {
  for (const [name, count] of Object.entries(counts)) total[name as keyof typeof counts] += count;
  total.nesting = Math.max(total.nesting, nesting);
}

/** `reasons` has the reason for each target, and `otherwise` serves for the rest. */
export function keptJumps(
  program: CobolProgram,
  reasons: ReadonlyMap<string, string>,
  otherwise: string,
): KeptJump[] {
  return statementsIn(outermost(program)).flatMap((statement) => {
    if (statement.kind !== 'go-to' && statement.kind !== 'next-sentence') return [];
    const target = statement.kind === 'go-to' ? statement.targets[0]?.name : undefined;
    return {
      line: statement.first + 1,
      text: spelling(statement.tokens),
      reason: reasons.get(target ?? '') ?? otherwise,
    };
  });
}

/**
 * Each line of the written program has the `number` of the original line that it comes from. An original line that
 * gave none goes with the next one that did, or in a paragraph that gave none, with the line before it.
 */
export function pairParagraphs(original: CobolProgram, written: CobolProgram): ParagraphPair[] {
  const paragraphs = programsIn(written).flatMap((each) => each.paragraphs);
  const homes = new Map<number, number>();
  const pairs = paragraphs.map(({ name, first, last }, rank): ParagraphPair => {
    const lines = written.lines.slice(first, last + 1);
    for (const { number } of lines) if (!homes.has(number)) homes.set(number, rank);
    return { name, before: [], after: lines.map(({ text }) => text) };
  });
  let home = 0;
  for (const { program, first } of procedureSpans(original)) {
    let start = first + 1;
    for (const { last, name } of program.paragraphs) {
      const lines: CobolLine[] = original.lines.slice(start, last + 1);
      // A title's label belongs with the paragraph that follows it.
      if (name.startsWith('N') && !lines.some(({ number }) => homes.has(number))) continue;
      home = homes.get(lines.find(({ number }) => homes.has(number))?.number ?? -1) ?? home;
      const byHome = groupBy(lines, ({ number }) => String((home = homes.get(number) ?? home)));
      for (const [rank, own] of byHome)
        pairs[Number(rank)]?.before.push(...own.map(({ number, text }) => ({ line: number, text })));
      start = last + 1;
    }
  }
  return pairs;
}
