/**
 * The marks that a generator's options leave on single lines: which words stand where. They are found without a parse,
 * so that an audit never parses a program that its design gives back line for line.
 */
import type { CobolLine } from '../syntax/cobol/index.js';
import { wordAt } from './text.js';
import {
  DATES,
  DATE_FIELDS,
  ENGLISH,
  TALLY,
  VOCABULARY_LIST,
  blockEndedBy,
  functionLabel,
  isTitleLabel,
  loopIndex,
} from '../generate/names/index.js';
import { EITHER_ACTION, ERROR_ROW } from '../generate/names/screen.js';
import { ROW_ERROR } from '../generate/names/server.js';

const TRAITS = [
  'bareEnd',
  'nativeEnd',
  'liveTitle',
  'titleLabel',
  'commentedTitle',
  'author',
  'commentedAuthor',
  'microfocus',
  'tally',
  'goback',
  'stopRun',
  'dataRecord',
  'recording',
  'comma',
  'shortDate',
  'longDate',
  'time',
  'monthFirst',
  'indexFirst',
  'callComment',
  'english',
  'century',
  'screenErrors',
  'serverRows',
  'eitherAction',
] as const;

export type Trait = (typeof TRAITS)[number];

/** By a data entry's level and name. */
const ENTRIES = new Map<string, Trait>([
  [`05 ${TALLY}`, 'tally'],
  [`05 ${DATE_FIELDS.century}`, 'century'],
  [`01 ${DATES.short}`, 'shortDate'],
  [`01 ${DATES.yearFirst}`, 'longDate'],
  [`01 ${DATES.time}`, 'time'],
  [`01 ${ENGLISH.conditions}`, 'english'],
  [`10 ${ERROR_ROW}`, 'screenErrors'],
  [`05 ${ROW_ERROR}`, 'serverRows'],
  [`88 ${EITHER_ACTION}`, 'eitherAction'],
]);

const [SHORT, EDITED] = [DATE_FIELDS.short, DATE_FIELDS.shortEdited];
/** The moves of AD6, AD8 and ADF that put the month first, and that of a date in a Report. */
const MONTH_FIRST = [
  `${DATE_FIELDS.month} TO ${SHORT[0]} `,
  `${DATE_FIELDS.month} TO ${EDITED[0]} `,
  `${SHORT[1]} TO ${EDITED[0]} `,
];
const STOP = functionLabel('stop');

export const isCallComment = (text: string): boolean => text.startsWith('*SD: ') || text.startsWith('*DP: ');

/** Whether a line is the comment that stands before the main loop, with or without titles. */
export const marksIteration = (text: string): boolean =>
  text.startsWith('*') && VOCABULARY_LIST.some(({ iterationTitle }) => text.includes(iterationTitle.trim()));

const opensTitle = (text: string, { word, end }: { word: string; end: number }): boolean =>
  word === 'NOTE' ? text.startsWith(' *', end) : isTitleLabel(word.slice(0, 3)) && text.includes(' NOTE *');

function commentTrait(text: string): Trait | undefined {
  const first = wordAt(text);
  if (opensTitle(text, first)) return marksIteration(text) ? undefined : 'commentedTitle';
  return text.startsWith('*AUTHOR') ? 'commentedAuthor' : isCallComment(text) ? 'callComment' : undefined;
}

/** `rest` is what follows the label's period. */
function labelTrait(label: string, rest: string): Trait | undefined {
  if (label.startsWith('N')) return rest === '' && label.length > 2 ? 'titleLabel' : undefined;
  if (label === STOP)
    return rest.startsWith('GOBACK') ? 'goback' : rest.startsWith('STOP RUN') ? 'stopRun' : undefined;
  if (!blockEndedBy(label)) return undefined;
  return rest === '' ? 'bareEnd' : rest === 'EXIT.' ? 'nativeEnd' : undefined;
}

/** RPP tests a DO loop with its index first: `IF J50BAR > limit`. */
function testsIndexFirst(text: string, from: number): boolean {
  if (!text.startsWith('     IF ')) return false;
  const { word, end } = wordAt(text, from);
  return word === loopIndex(word.slice(1, -1)) && ['<', '>'].includes(wordAt(text, end).word);
}

function codeTrait(text: string): Trait | undefined {
  const first = wordAt(text);
  const { word, end } = first;
  if (opensTitle(text, first)) return 'liveTitle';
  if (text.charAt(1) === 'F' || text.charAt(1) === 'N') return labelTrait(word, text.slice(end + 1).trim());
  switch (word) {
    case '01':
    case '05':
    case '10':
    case '88':
      return ENTRIES.get(`${word} ${wordAt(text, end).word}`);
    case 'MOVE':
      return text.startsWith('DAT', end + 1) &&
        MONTH_FIRST.some((move) => `${text} `.startsWith(move, end + 1))
        ? 'monthFirst'
        : undefined;
    case 'IF':
      return testsIndexFirst(text, end) ? 'indexFirst' : undefined;
    case 'AUTHOR':
      return 'author';
    case 'SOURCE-COMPUTER':
      return text.includes('MICROFOCUS') ? 'microfocus' : undefined;
    case 'DATA':
      return text.endsWith(' RECORD') ? 'dataRecord' : undefined;
    case 'RECORDING':
      return 'recording';
    case 'SELECT': {
      const next = wordAt(text, end);
      const file = next.word === 'OPTIONAL' ? wordAt(text, next.end) : next;
      return file.word.slice(2) === `-${ENGLISH.file}` ? 'english' : undefined;
    }
    default:
      return text.includes('DECIMAL-POINT') ? 'comma' : undefined;
  }
}

/** The indexes of the lines that bear each mark. */
export function findTraits(lines: readonly CobolLine[]): Record<Trait, number[]> {
  const found = Object.fromEntries(TRAITS.map((name) => [name, [] as number[]])) as Record<Trait, number[]>;
  lines.forEach(({ text }, index) => {
    const trait = text.startsWith(' ')
      ? codeTrait(text)
      : text.startsWith('*')
        ? commentTrait(text)
        : undefined;
    if (trait) found[trait].push(index);
  });
  return found;
}
