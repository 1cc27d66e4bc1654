import { fragmentLines, hasProgram } from '../syntax/cobol/members.js';
import { recordLayoutOf } from '../syntax/export/cut.js';
import { measureFit } from '../syntax/export/fit.js';
import { isDesignJson } from '../syntax/export/json.js';
import { DEFAULT_LAYOUT, type Layout } from '../syntax/export/layout.js';
import { lacksHead } from './classify/cut-off.js';
import type { SourceText } from './types.js';

export { noticeFindings } from './classify/notices.js';

/** `headless` is a program whose first lines are lost. */
export type InputKind =
  'export' | 'design-json' | 'cobol' | 'headless' | 'copybook' | 'text' | 'empty' | 'binary';

/** A copybook can hold any piece of a program, down to one word. These extensions say that it is meant to. */
export const COPYBOOK_EXTENSION = /\.(?:cpy|copy|cpb|cbk|inc|dcl|dclgen)$/i;

const SAMPLE_LINES = 300;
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
  if (fitsLayout(sample, layout)) return 'export';
  if (hasProgram(source)) return 'cobol';
  if (COPYBOOK_EXTENSION.test(source.file)) return 'copybook';
  if (lacksHead(fragmentLines(source))) return 'headless';
  const code = sample.filter((line) => line.trim() !== '' && !/^(?:.{6})?[*/]/.test(line));
  if (code.filter((line) => COPYBOOK_LINE.test(line.slice(0, 80))).length > code.length * 0.3)
    return 'copybook';
  return resemblesExport(sample, layout) ? 'export' : 'text';
}
