import { CALL_KEYWORDS, decoded } from '../../generate/server/notes.js';
import { parseParameters } from '../../syntax/export/text/micropattern.js';
import { create, type GeneralLine, type SegmentCall } from '../../design/model/index.js';
import { readInterfaceNote } from '../../design/components/server-interface.js';
import { digits } from '../../generate/emit.js';
import type { RecoveryContext } from '../context.js';
import { SKELETON } from '../tags.js';

/** One of the comments in which repac's Server sums up its design, with its continuations. */
export interface Note {
  keyword: string;
  operands: string[];
  named: Record<string, string>;
  index: number;
}

const NOTE = /^\*(?:COMPONENT|OPTION|CALL|FIELD|VALUE|PART) /;

/** The notes stand together, from the one that names the component. None in another skeleton. */
export function readNotes(context: RecoveryContext): Note[] {
  const notes: Note[] = [];
  const start = context.lines.findIndex(({ text }) => /^\*COMPONENT \S+ TYPE=/.test(text));
  for (
    let index = start;
    start >= 0 && /^(?:\*|$)/.test(context.text(index)) && index < context.lines.length;
    index++
  ) {
    const text = context.text(index);
    const parsed = NOTE.test(text) ? parseParameters(text.slice(1)) : undefined;
    const [keyword, ...operands] = parsed?.operands ?? [];
    if (!parsed || !keyword) continue;
    context.owners[index] = SKELETON;
    const named = Object.fromEntries(
      Object.entries(parsed.named).map(([name, value]) => [name, decoded(value)]),
    );
    const last = notes.at(-1);
    const continues =
      keyword !== 'OPTION' && last?.keyword === keyword && last.operands.join(' ') === operands.join(' ');
    if (continues) Object.assign(last.named, named);
    else notes.push({ keyword, operands, named, index });
  }
  return notes;
}

export function notesOf(notes: readonly Note[], keyword: string): Note[] {
  return notes.filter((note) => note.keyword === keyword);
}

/** The fields of a record, from the keywords of a note. */
export function fieldsOf<F extends string>(
  { named }: Note,
  keywords: Record<string, F>,
): Partial<Record<F, string>> {
  return Object.fromEntries(
    Object.entries(keywords).flatMap(([keyword, field]) => (named[keyword] ? [[field, named[keyword]]] : [])),
  ) as Partial<Record<F, string>>;
}

export function notedCall(context: RecoveryContext, note: Note): SegmentCall {
  const [segment = '', category = '', number = '00'] = note.operands;
  return create.segmentCall(context.at(note.index), {
    segment,
    category: category === 'A' ? '' : category,
    number,
    ...fieldsOf(note, CALL_KEYWORDS),
  });
}

/** The -GO lines, then the -GG lines that stand in for the components that this one calls. */
export function generalLines(context: RecoveryContext, notes: readonly Note[]): GeneralLine[] {
  const options = notesOf(notes, 'OPTION').flatMap(({ named, index }) =>
    Object.entries(named).map(([name, value]) => ({ index, kind: 'O', text: `${name}=${value}` })),
  );
  const interfaces = context.lines.flatMap(({ text }, index) =>
    text.startsWith('*S') && readInterfaceNote(text.slice(1))
      ? { index, kind: 'G', text: text.slice(1) }
      : [],
  );
  for (const { index } of interfaces) context.owners[index] = SKELETON;
  return [...options, ...interfaces].map(({ index, kind, text }, rank) =>
    create.generalLine(context.at(index), { kind, type: kind, number: digits(rank + 1, 3), text }),
  );
}
