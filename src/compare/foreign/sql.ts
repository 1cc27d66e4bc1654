import { groupBy } from '../../design/model/index.js';
import { indexes, pair, slice } from '../align.js';
import type { Side, Sides } from '../side.js';
import { isWritten, sqlOf, type Counterparts } from './statements.js';

/** The statements that a design decides. OPEN, CLOSE, WHENEVER, COMMIT and the like are the skeleton's. */
const ACCESSES = new Set(['SELECT', 'DECLARE', 'FETCH', 'INSERT', 'UPDATE', 'DELETE']);

interface Access {
  statement: number;
  verb: string;
  words: string[];
}

/** The accesses among some statements. Cursor names, and what follows END-EXEC, are the skeleton's. */
function accessesOf(side: Side, isWanted: (statement: number) => boolean): Access[] {
  const keys = side.statementKeys;
  return indexes({ start: 0, end: keys.length })
    .filter((statement) => ACCESSES.has(sqlOf(side, statement)?.command ?? '') && isWanted(statement))
    .map((statement) => {
      const range = side.wordsOfStatements({ start: statement, end: statement + 1 });
      const { words, tokens } = side.code;
      for (const word of indexes(range)) {
        const previous = words[word - 1];
        const isCursor =
          word === range.start + 3 ? previous === 'DECLARE' || previous === 'FETCH' : previous === 'OF';
        if (isCursor && (previous !== 'OF' || words[word - 2] === 'CURRENT')) side.reword(word, 'a cursor');
        if (!tokens[word]?.embedded) side.ignore(word);
      }
      const inside = slice(words, range).filter((_, offset) => tokens[range.start + offset]?.embedded);
      return { statement, verb: inside[2] ?? '', words: inside };
    });
}

function likeness(a: Access, b: Access): number {
  const [mine, theirs] = [new Set(a.words), new Set(b.words)];
  const shared = [...mine].filter((word) => theirs.has(word)).length;
  return a.verb === b.verb ? shared / (mine.size + theirs.size - shared) : 0;
}

/** Which reads by key a program has is its skeleton's choice, unless a -GG line has shaped them. */
function isPlainRead(side: Side, { statement, verb }: Access): boolean {
  const lines = side.linesOfWords(side.wordsOfStatements({ start: statement, end: statement + 1 }));
  const program = side.sources?.[0]?.origin.entity;
  return (
    verb === 'SELECT' && slice(side.sources ?? [], lines).every(({ origin }) => origin.entity === program)
  );
}

/** Pairs the generated SQL with the user's: equal statements first, then each with the most alike of its verb. */
export function sqlCounterparts(
  { actual, expected }: Sides,
  taken: ReadonlySet<number>,
  nowhere: number,
): Counterparts[] {
  const mine = accessesOf(actual, (statement) => !taken.has(statement));
  const theirs = accessesOf(expected, (statement) => !isWritten(expected, statement));
  const textOf = (access: Access): string => access.words.join(' ');
  const [myTexts, theirTexts] = [groupBy(mine, textOf), groupBy(theirs, textOf)];
  const both = (a: Access, b: Access): Counterparts =>
    pair(a.statement, a.statement + 1, b.statement, b.statement + 1);
  const spare = new Set(theirs.filter((access) => !myTexts.has(textOf(access))));
  const found = mine.map((access) => {
    const equal = theirTexts.get(textOf(access))?.[0];
    if (equal) return both(access, equal);
    const closest = [...spare].reduce<Access | undefined>(
      (best, other) => (likeness(access, other) > (best ? likeness(access, best) : 0) ? other : best),
      undefined,
    );
    if (!closest) return pair(access.statement, access.statement + 1, 0, 0);
    spare.delete(closest);
    return both(access, closest);
  });
  const lost = [...spare].filter((access) => !isPlainRead(expected, access));
  return [...found, ...lost.map(({ statement }) => pair(nowhere, nowhere, statement, statement + 1))];
}
