import { create, type ProcedureLine } from '../../design/model/index.js';
import { DATE_RECORDS, blockEndedBy, endLabel, isBlockLabel } from '../../generate/names/index.js';
import { INDEX_RECORD, isStepLabel } from '../../generate/names/screen.js';
import type { GeneratedLine } from '../../generate/parts.js';
import {
  isComment,
  lastLineOf,
  parseProgram,
  spelling,
  statementsIn,
  type DataEntry,
  type Paragraph,
} from '../../syntax/cobol/index.js';
import { titleBefore } from '../code/outline.js';
import type { RecoveryContext } from '../context.js';
import { isUsers } from '../sql/found.js';
import { SKELETON } from '../tags.js';
import { range } from '../text.js';

/** What the generator writes for a design without its specific lines. */
export class ExpectedSkeleton {
  /** The names of its level-01 entries, and of those that only specific code makes it write. */
  readonly records: ReadonlySet<string>;
  /** The statements of each paragraph, each in one spelling. */
  readonly paragraphs: ReadonlyMap<string, ReadonlySet<string>>;
  readonly comments: ReadonlySet<string>;
  /** The lines before WORKING-STORAGE. */
  readonly opening: GeneratedLine[];

  constructor(generated: readonly GeneratedLine[], optionalRecords: readonly string[]) {
    const lines = generated.filter(({ role }) => role !== 'title');
    const program = parseProgram(
      '',
      lines.map(({ text, tag }, index) => ({ number: index + 1, sequence: '', text, tag })),
    );
    const storage = program.tokens.find(({ value }) => value === 'WORKING-STORAGE');
    this.opening = lines.slice(0, (storage?.first ?? -1) + 1);
    const records = program.entries.flatMap(({ level, name }) => (level === 1 ? name : []));
    this.records = new Set([...DATE_RECORDS, INDEX_RECORD, ...optionalRecords, ...records]);
    this.comments = new Set(lines.map(({ text }) => text).filter(isComment));
    this.paragraphs = new Map(
      program.paragraphs.map((paragraph) => [paragraph.name, new Set(spellingsOf(paragraph))]),
    );
  }
}

function spellingsOf({ sentences }: Paragraph): string[] {
  return sentences
    .flatMap(({ statements }) => statementsIn(statements))
    .map(({ tokens }) => spelling(tokens));
}

/** The label of a function or subfunction that specific lines can replace or suppress. */
const isCoded = (label: string): boolean =>
  isBlockLabel(label) && label.length % 2 === 1 && !label.includes('-');

export function giveToSkeleton(context: RecoveryContext, first: number, last: number): void {
  for (const index of range(first, last)) context.owners[index] = SKELETON;
}

/** Whether a paragraph with no tags is the generator's, edited or not, and not specific code that takes its label. */
function resembles(paragraph: Paragraph, expected: ReadonlySet<string>): boolean {
  const statements = spellingsOf(paragraph);
  return statements.filter((statement) => expected.has(statement)).length * 2 >= statements.length;
}

/** Finds the skeleton in a program whose tags are gone. */
export function markUntagged(context: RecoveryContext, expected: ExpectedSkeleton): void {
  if (context.style !== 'none') return;
  for (const record of context.program.entries.filter(({ name }) => expected.records.has(name))) {
    let { first } = record;
    while (expected.comments.has(context.text(first - 1))) first--;
    giveToSkeleton(context, first, lastLineOf(record));
  }
  const replaced = new Set<string>();
  for (const paragraph of context.program.paragraphs) {
    const { name, first, last } = paragraph;
    const statements = expected.paragraphs.get(name);
    const label = blockEndedBy(name) ?? name;
    if (statements && isCoded(name) && !resembles(paragraph, statements)) replaced.add(name);
    if (replaced.has(label) || !(statements ?? isStepLabel(name))) continue;
    const closing = label !== name && paragraph.sentences[0];
    giveToSkeleton(context, titleBefore(context, name, first)?.first ?? first, closing ? closing.last : last);
  }
}

/** SUP lines for the automatic blocks that are neither there nor replaced. A gap in the numbering means that they were deleted. */
export function suppressions(context: RecoveryContext, expected: ExpectedSkeleton): ProcedureLine[] {
  if (!context.keepsEdits && context.doubts.has('gap')) return [];
  const labels = [...expected.paragraphs.keys()].filter(
    (label) => isCoded(label) && expected.paragraphs.has(endLabel(label)),
  );
  const absent = labels.filter((label) => !context.paragraph(label) && !context.paragraph(endLabel(label)));
  const at = context.at(context.program.divisions.procedure);
  return absent
    .filter((label) => label.length === 3 || !absent.includes(label.slice(0, 3)))
    .map((label) =>
      create.procedureLine(at, {
        function: label.slice(1, 3),
        subfunction: label.slice(3),
        number: '000',
        operator: 'SUP',
      }),
    );
}

/** Whether a level-01 entry is one of those named, and no -W line wrote it. */
export function isGeneratedRecord(
  context: RecoveryContext,
  names: ReadonlySet<string>,
  record: DataEntry,
): boolean {
  return names.has(record.name) && !isUsers(context, record.first);
}
