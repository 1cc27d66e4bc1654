import { lastLineOf, type DataEntry, type Paragraph } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { isUsers, sqlBlocks } from '../sql/found.js';
import { declarationOf } from '../sql/accesses.js';
import { indicatorRecords, isSqlcaInclude } from '../sql/options.js';
import { sqlPlacements } from '../sql/placed.js';
import { SKELETON } from '../tags.js';
import { range } from '../text.js';

/** Function 80 and FSQL, and the SQL paragraphs of an extraction method. */
const OWN_LABEL =
  /^(?:F80|F80-(?:\w{4}-\w\w?(?:-[AZ])?|(?:\w+-)?KO|OK|END|FN)|F80\w\w-(?:P|RN|CL|DC)|FSQL(?:-[\w-]+)?)$/;
const NOTE = /^\*(?:BEGIN DB2|END DB2|ORGANIZATION )/;

/** The records that the physical layer adds beside a Segment's description. */
function companions(code: string): string[] {
  const keys = range(0, 9).map((rank) => `K-${code.slice(0, 2)}-KEY${rank}`);
  return [
    ...indicatorRecords(code),
    ...keys,
    `C-${code}`,
    `B-${code}`,
    `B-${code}-KEY`,
    `G-${code}`,
    ...['S', 'U', 'L'].map((prefix) => `${prefix}-${code}-SSA`),
  ];
}

/** The level-01 entries of the physical layer. `described` holds those of the Segments themselves. */
export function ownRecords(
  context: RecoveryContext,
  codes: readonly string[],
  described: readonly DataEntry[],
  paragraphs: readonly Paragraph[],
): Set<DataEntry> {
  const words = new Set(
    paragraphs.flatMap(({ sentences }) =>
      sentences.flatMap(({ tokens }) => tokens.map(({ value }) => value)),
    ),
  );
  const names = new Set(['ACCESS-AREA', ...codes.flatMap(companions)]);
  const relational = context.paragraph('F80-SQL-KO') !== undefined || words.has('SQL');
  if (relational) names.add('SQLCA');
  const placed = new Set([...sqlPlacements(context).values()].map(({ found }) => found));
  const inOwnLabel = (line: number): boolean =>
    paragraphs.some(({ first, last }) => line >= first && line <= last);
  const statements = new Set(
    sqlBlocks(context).flatMap((found) => {
      if (isSqlcaInclude(found)) return relational ? found.first : [];
      const generated =
        placed.has(found) || inOwnLabel(found.first) || context.owner(found.first).kind === 'skeleton';
      return (generated && declarationOf(context, found)?.first) || [];
    }),
  );
  const own = context.program.entries.filter(
    ({ name, first, level, section }) =>
      names.has(name) ||
      (level === 0 && statements.has(first)) ||
      (section === 'LINKAGE' && name.startsWith('PCB-') && words.has(name)),
  );
  return new Set([...described, ...own].filter(({ first }) => !isUsers(context, first)));
}

export function ownParagraphs({ program }: RecoveryContext): Paragraph[] {
  return program.paragraphs.filter(({ name }) => OWN_LABEL.test(name));
}

/** Gives the skeleton the lines of the physical layer that no tag gives to anyone. */
export function markSkeleton(
  context: RecoveryContext,
  records: ReadonlySet<DataEntry>,
  paragraphs: readonly Paragraph[],
): void {
  const files = new Set([...records].map(({ fileName }) => fileName));
  const spans = [
    ...[...records].map((entry) => ({ first: entry.first, last: lastLineOf(entry) })),
    ...context.program.files.filter(({ name }) => files.has(name)),
    ...paragraphs,
  ];
  const notes = context.lines.flatMap(({ text }, line) => (NOTE.test(text) ? line : []));
  for (const line of [...spans.flatMap(({ first, last }) => range(first, last)), ...notes]) {
    // Among tagged lines, an untagged one is never the generator's. A method's SQL has the protected Macro's tag.
    const signed = context.owner(line).kind === 'macro' && !isUsers(context, line);
    if (context.style === 'none' || signed) context.owners[line] = SKELETON;
  }
}
