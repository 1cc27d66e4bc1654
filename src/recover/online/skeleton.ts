import {
  lastLineOf,
  startsInAreaA,
  tokenize,
  type DataEntry,
  type Paragraph,
} from '../../syntax/cobol/index.js';
import { DATE_RECORDS } from '../../generate/data/date-areas.js';
import { STEP_LABEL } from '../../generate/screen/steps.js';
import type { GeneratedLine } from '../../generate/types.js';
import { create, type ProcedureLine } from '../../design/model/index.js';
import { titleBefore } from '../code/outline.js';
import type { RecoveryContext } from '../context.js';
import { isUsers } from '../sql/found.js';
import { SKELETON } from '../tags.js';
import { range, valuesOf } from '../text.js';

/** The label of a function or subfunction that specific lines can replace or suppress. */
const CODED_LABEL = /^F\d\w(?:\w\w)?$/;

/** What the generator writes for a design without its specific lines. */
export class ExpectedSkeleton {
  /** The names of its level-01 entries. */
  readonly records = new Set<string>([...DATE_RECORDS, 'PACBASE-INDEXES']);
  /** The code of each paragraph. */
  readonly paragraphs = new Map<string, GeneratedLine[]>();
  /** The lines before WORKING-STORAGE. */
  readonly opening: GeneratedLine[];

  constructor(lines: readonly GeneratedLine[]) {
    const procedure = lines.findIndex(({ text }) => text.startsWith(' PROCEDURE DIVISION'));
    this.opening = lines.slice(0, lines.findIndex(({ text }) => text.startsWith(' WORKING-STORAGE')) + 1);
    for (const { text } of lines.slice(0, procedure))
      if (text.startsWith(' 01')) this.records.add(/[\w-]+/.exec(text.slice(3))?.[0] ?? '');
    let current: GeneratedLine[] = [];
    for (const line of lines.slice(procedure + 1)) {
      if (line.role === 'title') continue;
      if (startsInAreaA(line.text)) this.paragraphs.set(/[\w-]+/.exec(line.text)?.[0] ?? '', (current = []));
      current.push(line);
    }
  }
}

export function giveToSkeleton(context: RecoveryContext, first: number, last: number): void {
  for (const index of range(first, last)) context.owners[index] = SKELETON;
}

/** Whether a paragraph with no tags is the generator's, edited or not, and not specific code that takes its label. */
function resembles({ sentences }: Paragraph, expected: readonly GeneratedLine[]): boolean {
  const code = ` ${valuesOf(tokenize(expected))} `;
  const statements = sentences.flatMap((sentence) => sentence.flat);
  const known = statements.filter(
    ({ verb, operands }) =>
      code.includes(` ${[verb, ...operands.map(({ tokens }) => valuesOf(tokens))].join(' ')} `) ||
      verb === 'EXEC',
  );
  return known.length * 2 >= statements.length;
}

/** Finds the skeleton in a program whose tags are gone. */
export function markUntagged(context: RecoveryContext, expected: ExpectedSkeleton): void {
  if (context.style !== 'none') return;
  for (const record of context.program.entries)
    if (expected.records.has(record.name)) giveToSkeleton(context, record.first, lastLineOf(record));
  const replaced = new Set<string>();
  for (const paragraph of context.program.paragraphs) {
    const { name, first, last } = paragraph;
    const lines = expected.paragraphs.get(name);
    const label = name.replace(/-FN$/, '');
    if (lines && CODED_LABEL.test(name) && !resembles(paragraph, lines)) replaced.add(name);
    if (replaced.has(label) || !(lines ?? STEP_LABEL.test(name))) continue;
    const closing = label !== name && paragraph.sentences[0];
    giveToSkeleton(context, titleBefore(context, name, first)?.first ?? first, closing ? closing.last : last);
  }
}

/** SUP lines for the automatic blocks that are neither there nor replaced. A gap in the numbering means that they were deleted. */
export function suppressions(context: RecoveryContext, expected: ExpectedSkeleton): ProcedureLine[] {
  if (!context.keepsEdits && context.doubts.has('gap')) return [];
  const labels = [...expected.paragraphs.keys()].filter(
    (label) => CODED_LABEL.test(label) && expected.paragraphs.has(`${label}-FN`),
  );
  const absent = labels.filter((label) => !context.paragraph(label) && !context.paragraph(`${label}-FN`));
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
