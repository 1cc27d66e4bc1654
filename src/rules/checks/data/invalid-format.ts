import type { DataElement, Repository } from '../../../design/model/index.js';
import {
  DATE_PICTURES,
  USAGES,
  isNumericPicture,
  pictureOf,
  takesNoPicture,
} from '../../../design/data/pictures.js';
import { fault, type Fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

const COUNT = String.raw`(?:\(0*[1-9]\d*\))?`;
const TEXT = new RegExp(`^(?:[AX9GN]${COUNT})+$`, 'i');
const NUMBER = new RegExp(`^S?(?:[9P]${COUNT})*(?:V(?:[9P]${COUNT})*)?$`, 'i');
const EDITED = new RegExp(`^(?:[-+AX9GNSVPZB0E/,.*$£€F]${COUNT})+(?:CR|DB)?$`, 'i');

/** The usages that also suit an item that is not numeric. */
const TEXT_USAGES = ['D', 'I', 'N', 'X', 'Y', '1', '5'];

function formatProblem(format: string, edited: boolean): string | undefined {
  if (format === '' || format in DATE_PICTURES) return undefined;
  const picture = pictureOf(format);
  if (TEXT.test(picture) || (NUMBER.test(picture) && /9/.test(picture))) return undefined;
  if (!EDITED.test(picture) || /.S|V.*V|^S.*X/i.test(picture)) {
    return `${format} is neither a COBOL picture nor a date code. Write it like X(10), S9(7)V99 or ${listed(Object.keys(DATE_PICTURES), 'or')}.`;
  }
  return edited
    ? undefined
    : `${format} has editing characters, which only an input or output format can have. Remove them.`;
}

function usageProblem(format: string, usage: string): string | undefined {
  if (usage === '' || TEXT_USAGES.includes(usage) || takesNoPicture(USAGES[usage] ?? '')) return undefined;
  if (!(usage in USAGES)) return `usage ${usage} is unknown. Use ${listed(Object.keys(USAGES), 'or')}.`;
  if (format === '' || format in DATE_PICTURES || isNumericPicture(pictureOf(format))) return undefined;
  return `usage ${usage} (${USAGES[usage]}) needs a numeric format, not ${format}. Use D, or change the format.`;
}

function elementProblem(element: DataElement, isNeeded: boolean): string | undefined {
  const { inputFormat, internalFormat, usage, parent } = element;
  if (isNeeded && !inputFormat && !internalFormat && !parent && !takesNoPicture(USAGES[usage] ?? '')) {
    return 'it has no format. Give it one, or a parent to inherit from.';
  }
  return (
    formatProblem(internalFormat, false) ??
    formatProblem(inputFormat, true) ??
    usageProblem(internalFormat, usage)
  );
}

function* check({ design }: Repository): Generator<Fault> {
  // A group, a property or an alias does without a format.
  const needed = new Set(design.elements.map(({ parent }) => parent));
  for (const { lines } of design.segments) {
    for (const { element, format, groupSize } of lines) if (!format && groupSize === 0) needed.add(element);
  }
  for (const element of design.elements) {
    const own = elementProblem(element, needed.has(element.code));
    const problem = own ?? formatProblem(element.output?.format ?? '', true);
    const { at } = own ? element : (element.output ?? element);
    if (problem) yield fault(element, element.code, at, `Data Element ${element.code}: ${problem}`);
  }
  for (const segment of design.segments) {
    for (const { element, format, usage, groupSize, at } of segment.lines) {
      const bare = ['FILLER', ''].includes(element) && !format && groupSize === 0;
      const problem = bare
        ? 'it has no format. Give it one, such as X(10).'
        : (formatProblem(format, true) ?? usageProblem(format, usage));
      if (problem)
        yield fault(segment, element, at, `${element || 'A line'} of Segment ${segment.code}: ${problem}`);
    }
  }
  for (const report of design.reports) {
    for (const { element, format, at } of report.fields) {
      const problem = formatProblem(format, true);
      if (problem) yield fault(report, element, at, `${element} of Report ${report.code}: ${problem}`);
    }
  }
}

export default {
  name: 'invalid-format',
  severity: 'error',
  summary:
    'A format is absent or is no picture or date code, an internal format is edited, or the usage does not suit it.',
  check,
} satisfies Rule;
