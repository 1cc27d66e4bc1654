import { isComment } from '../syntax/cobol/lines.js';
import { fragmentLines } from '../syntax/cobol/members.js';
import type { CobolLine } from '../syntax/cobol/types.js';
import { recordLayoutOf } from '../syntax/export/cut.js';
import { measureFit } from '../syntax/export/fit.js';
import { isDesignJson } from '../syntax/export/json.js';
import { DEFAULT_LAYOUT, type Layout } from '../syntax/export/layout.js';
import { lacksHead } from './classify/cut-off.js';
import { restoreFieldColumns, withoutJobCards, withoutPrefix } from './classify/exports.js';
import { isReport } from './classify/traces.js';
import { headersOf, restoreFirstMargin } from './margin.js';
import { restoreTagColumns } from './padding.js';
import type { DecodedText, SourceText } from './types.js';

export { noticeFindings } from './classify/notices.js';

/** `headless` is a program whose first lines are lost. */
export type InputKind =
  'export' | 'design-json' | 'cobol' | 'headless' | 'copybook' | 'text' | 'empty' | 'binary';

/** A copybook can hold any piece of a program, down to one word. These extensions say that it is meant to. */
export const COPYBOOK_EXTENSION = /\.(?:cpy|copy|cpb|cbk|inc|dcl|dclgen)$/i;

const SAMPLE_LINES = 300;
/** How much of a text without a header is looked at, to tell a copybook from the rest of a program. */
const FRAGMENT_LINES = 20_000;
/** A lost first column, or a print control character or a sequence number before it. */
const SHIFTS = [-1, 1, 2, 3, 4, 6, 7, 8];
const COPYBOOK_LINE =
  /^(?:.{6} )?\s*(?:\d\d?\s+[\w:()-]+(?:\s*\.|\s+(?:PIC|REDEFINES|OCCURS|VALUE|USAGE|COMP))|(?:MOVE|PERFORM|SELECT|FD|COPY|EXEC)\s+\S)/i;

/** No card or print line is longer; records of one greater length are a site's export or nothing. */
const LONGEST_PRINT_LINE = 133;

const isCapitals = (line: string): boolean => !/[a-z]/.test(line.slice(0, 12));

/** Prose falls into the columns of a record now and then, but not most of the time, nor with its first column blank. */
function fitsLayout(lines: string[], layout: Layout): boolean {
  const fit = measureFit({ file: '', lines }, layout);
  return (
    fit.fitting > 0 &&
    fit.fitting >= fit.total * 0.6 &&
    (fit.fitting > 3 || lines.some((line) => line.startsWith(' ') || isCapitals(line)))
  );
}

/** Records that are not as the layout says, but that nobody should take for another kind of file. */
function resemblesExport(lines: string[], layout: Layout): boolean {
  const records = lines.filter((line) => line.trim() !== '');
  const most = (test: (line: string) => boolean): boolean =>
    records.filter(test).length >= records.length * 0.6;
  if (!most(isCapitals)) return false;
  const hasCode = (line: string): boolean =>
    recordLayoutOf(line, layout) !== undefined &&
    (!layout.actionColumn || layout.actions.has(line.charAt(layout.actionColumn.start).trim()));
  const { length } = records.at(-1) as string;
  return (
    most(hasCode) ||
    (records.length > 2 && length > LONGEST_PRINT_LINE && most((line) => line.length === length)) ||
    /^[ \d]*\*\w[\w ]{15}\w{3}\d{4}/.test(records[0] as string) ||
    fitsLayout(records, DEFAULT_LAYOUT) ||
    (records.length > 3 &&
      SHIFTS.some((shift) =>
        fitsLayout(
          records.map((line) => (shift < 0 ? ` ${line}` : line.slice(shift))),
          DEFAULT_LAYOUT,
        ),
      ))
  );
}

/** Tells by its content what a file is. An export that does not fit the layout is an export still, so that it is refused aloud. */
export function classify(source: SourceText, layout: Layout = DEFAULT_LAYOUT): InputKind {
  if (source.binary) return 'binary';
  const first = source.lines.findIndex((line) => line.trim() !== '');
  if (first < 0) return 'empty';
  if (isDesignJson(source)) return 'design-json';
  const sample = source.lines.slice(first, first + SAMPLE_LINES);
  if (isReport(sample.join('\n'))) return 'text';
  // An export can quote a program's header in its -W or -B lines, but never starts with one.
  if ((headersOf(sample.slice(0, 20)).next().value?.index ?? Infinity) < 2) return 'cobol';
  if (fitsLayout(sample, layout)) return 'export';
  if (headersOf(source.lines).next().value) return 'cobol';
  if (COPYBOOK_EXTENSION.test(source.file)) return 'copybook';
  const lines = fragmentLines({ ...source, lines: source.lines.slice(0, FRAGMENT_LINES) });
  if (lacksHead(lines)) return 'headless';
  const code = lines.slice(0, SAMPLE_LINES).filter(({ text }) => text !== '' && !isComment(text));
  const isCobol = ({ text, number }: CobolLine): boolean =>
    COPYBOOK_LINE.test(text) ||
    COPYBOOK_LINE.test((source.lines[number - (source.firstLine ?? 1)] as string).slice(0, 80));
  if (code.filter(isCobol).length > code.length * 0.3) return 'copybook';
  return resemblesExport(sample, layout) ? 'export' : 'text';
}

/** The lines of an export without the job cards around it or a prefix before each record; undefined when it has neither. */
function bareExport({ lines }: SourceText, layout: Layout): string[] | undefined {
  const fits = (candidate: string[]): boolean => {
    const first = candidate.findIndex((line) => line.trim() !== '');
    return first >= 0 && fitsLayout(candidate.slice(first, first + SAMPLE_LINES), layout);
  };
  const inner = withoutJobCards(lines);
  if (fits(inner)) return inner === lines ? undefined : inner;
  const stripped = withoutPrefix(inner);
  const bare = stripped && withoutJobCards(stripped);
  return bare && fits(bare) ? bare : undefined;
}

/** Tells what a file is, and undoes in its lines what a transfer has done to that kind of file. */
export function identify(source: DecodedText, layout: Layout = DEFAULT_LAYOUT): InputKind {
  let kind = classify(source, layout);
  const bare = ['export', 'text', 'copybook'].includes(kind) ? bareExport(source, layout) : undefined;
  if (bare) [source.lines, kind] = [bare, 'export'];
  // In an export of another layout, which `learn` is about to read, the fields are not where this layout says.
  if (source.wide && kind === 'export' && fitsLayout(source.lines.slice(0, SAMPLE_LINES), layout))
    restoreFieldColumns(source, layout);
  if (kind === 'cobol') restoreFirstMargin(source.lines);
  if (source.wide && (kind === 'cobol' || kind === 'copybook')) restoreTagColumns(source);
  return kind;
}
