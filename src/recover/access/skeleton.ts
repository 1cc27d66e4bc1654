/** Tells the records and paragraphs of the physical layer from those of the user. */
import { lastLineOf, referencesIn, type DataEntry, type Paragraph } from '../../syntax/cobol/index.js';
import {
  ACCESS_AREA,
  ACCESS_LABELS,
  ENTRY_PARTS,
  FAILURE_LABELS,
  HOST_COMMENTS,
  LOGIN,
  ORGANIZATION_COMMENT,
  PCB_PREFIX,
  SCHEDULING,
  SEARCH_KINDS,
  SQL_LABEL,
  bookmarkKey,
  bookmarkRecord,
  breakRecord,
  entryOfLabel,
  keyRecord,
  methodOfLabel,
  searchArgument,
  tableArea,
  tableProgram,
} from '../../generate/names/access.js';
import type { RecoveryContext } from '../context.js';
import { declarationOf } from '../sql/accesses.js';
import { isUsers, sqlBlocks } from '../sql/found.js';
import { indicatorRecords, isSqlcaInclude } from '../sql/options.js';
import { sqlPlacements } from '../sql/placed.js';
import { SKELETON } from '../tags.js';
import { range } from '../text.js';
import { statementsUnder } from './statements.js';

const LABELS: readonly string[] = [
  ...Object.values(ACCESS_LABELS),
  ...Object.values(FAILURE_LABELS),
  SQL_LABEL,
];
const PARTS: readonly string[] = ['', ...Object.values(ENTRY_PARTS)];
const COMMENTS = [HOST_COMMENTS.begin, HOST_COMMENTS.end, `${ORGANIZATION_COMMENT} `];

/** Function 80 and FSQL, and the SQL paragraphs of an extraction method. */
export function ownParagraphs({ program }: RecoveryContext): Paragraph[] {
  return program.paragraphs.filter(
    ({ name }) =>
      LABELS.includes(name) ||
      name.startsWith(`${SQL_LABEL}-`) ||
      PARTS.includes(entryOfLabel(name)?.part ?? '-') ||
      (name.startsWith(ACCESS_LABELS.start) && methodOfLabel(name) !== undefined),
  );
}

/** The records that the physical layer adds beside a Segment's description. */
function companions(code: string): string[] {
  return [
    ...indicatorRecords(code),
    ...range(0, 9).map((rank) => keyRecord(code.slice(0, 2), rank)),
    ...[breakRecord, bookmarkRecord, bookmarkKey, tableArea, tableProgram].map((name) => name(code)),
    ...SEARCH_KINDS.map((kind) => searchArgument(kind, code)),
  ];
}

/** The level-01 entries of the physical layer. `described` holds those of the Segments themselves. */
export function ownRecords(
  context: RecoveryContext,
  codes: readonly string[],
  described: readonly DataEntry[],
  paragraphs: readonly Paragraph[],
): Set<DataEntry> {
  const statements = statementsUnder(paragraphs);
  const passed = new Set(
    statements
      .flatMap((statement) => (statement.kind === 'call' ? referencesIn(statement) : []))
      .map(({ name }) => name),
  );
  const names = new Set([ACCESS_AREA, ...Object.values(SCHEDULING), ...codes.flatMap(companions)]);
  const relational =
    context.paragraph(FAILURE_LABELS.sql) !== undefined || statements.some(({ kind }) => kind === 'sql');
  if (relational) names.add('SQLCA');
  const named = sqlBlocks(context).some(({ database }) => database !== '');
  if (named) names.add(LOGIN.record);
  const placed = new Set([...sqlPlacements(context).values()].map(({ found }) => found));
  const starts = new Set(statements.map(({ first }) => first));
  const declarations = new Set(
    sqlBlocks(context).flatMap((found) => {
      if (isSqlcaInclude(found)) return relational ? found.first : [];
      if (found.verb === 'DECLARE' && found.words.at(-1) === 'DATABASE') return named ? found.first : [];
      const generated =
        placed.has(found) || starts.has(found.first) || context.owner(found.first).kind === 'skeleton';
      return (generated && declarationOf(context, found)?.first) || [];
    }),
  );
  const own = context.program.entries.filter(
    ({ name, first, level, section }) =>
      names.has(name) ||
      (level === 0 && declarations.has(first)) ||
      (section === 'LINKAGE' && name.startsWith(PCB_PREFIX) && passed.has(name)),
  );
  return new Set([...described, ...own].filter(({ first }) => !isUsers(context, first)));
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
  const comments = context.lines.flatMap(({ text }, line) =>
    COMMENTS.some((start) => text.startsWith(start)) ? line : [],
  );
  for (const line of [...spans.flatMap(({ first, last }) => range(first, last)), ...comments]) {
    // Among tagged lines, an untagged one is never the generator's. A method's SQL has the protected Macro's tag.
    const signed = context.owner(line).kind === 'macro' && !isUsers(context, line);
    if ((context.style === 'none' || signed) && !context.specific.has(line)) context.owners[line] = SKELETON;
  }
}
