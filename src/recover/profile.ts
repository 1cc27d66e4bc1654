import type { CobolLine } from '../syntax/cobol/index.js';
import {
  DEFAULT_PROFILE,
  PROFILE_CHOICES,
  groupBy,
  type Profile,
  type ProfileOption,
} from '../design/model/index.js';
import { findConstants, identify } from './identity.js';
import { ownTag, tagStyle } from './tags.js';

/** The marks that a generator's options leave on a line. The first that fits counts. */
const TRAITS = {
  bareEnd: /^ F\S+-FN\.$/,
  nativeEnd: /^ F\S+-FN\. +EXIT\.$/,
  liveTitle: /^ (?:N\S+\.)? +NOTE \*/,
  titleLabel: /^ N\w\w\S*\.$/,
  commentedTitle: /^\*(?:N\S+\.)? +NOTE \*(?! +(?:DEBUT|BEGINNING OF PROGRAM) ITERATION)/,
  author: /^ AUTHOR\b/,
  commentedAuthor: /^\*AUTHOR\b/,
  microfocus: /^ SOURCE-COMPUTER\..*MICROFOCUS/,
  tally: /^ +05 +TALLI\b/,
  goback: /^ F2099\. +GOBACK/,
  stopRun: /^ F2099\. +STOP RUN/,
  dataRecord: /^ +DATA RECORD$/,
  recording: /^ +RECORDING\b/,
  comma: /^ .*\bDECIMAL-POINT\b/,
  shortDate: /^ 01 +DAT6\./,
  longDate: /^ 01 +DAT8E\b/,
  time: /^ 01 +TIMCO\./,
  monthFirst: /^ +MOVE (?:DATOM TO DAT[68]1|DAT62 TO DAT81) /,
  indexFirst: /^ {5}IF +J\w+R +[<>] {2}\S/,
  callComment: /^\*(?:SD: \w\w BIB|DP: \w\w DL):/,
  english: /^ +(?:SELECT +\w\w-FILE\b|01 +CONDITIONAL-VARIABLES\b)/,
  screenErrors: /^ +10 +XEMRO\b/,
  eitherAction: /^ +88 +CATM-EITHER\b/,
  century: /^ +05 +CENTUR\b/,
} as const;

type Trait = keyof typeof TRAITS;
const NAMES = Object.keys(TRAITS) as Trait[];
const ANY_TRAIT = new RegExp(NAMES.map((name) => `(${TRAITS[name].source})`).join('|'));

function findTraits(lines: readonly CobolLine[]): Record<Trait, number[]> {
  const found = Object.fromEntries(NAMES.map((name) => [name, [] as number[]])) as Record<Trait, number[]>;
  lines.forEach(({ text }, index) => {
    const match = ANY_TRAIT.exec(text);
    const name = match && NAMES[match.findIndex((group, at) => at > 0 && group !== undefined) - 1];
    if (name) found[name].push(index);
  });
  return found;
}

function sequenceStep(lines: readonly CobolLine[]): Profile['sequenceStep'] {
  const numbers = lines
    .slice(0, 40)
    .map(({ sequence }) => (/^\d{6}$/.test(sequence) ? Number(sequence) : NaN));
  const steps = groupBy(
    numbers.slice(1).map((number, index) => String(number - (numbers[index] ?? 0))),
    String,
  );
  const [usual] = [...steps].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  return PROFILE_CHOICES.sequenceStep.find((step) => step === usual) ?? (usual === 'NaN' ? '0' : '100');
}

/** Several traits vote, so that one edited line shows as a difference instead of changing the compiler. */
function compilerOf(found: Record<Trait, number[]>, batch: boolean): Profile['compiler'] {
  if (found.microfocus.length > 0) return 'microfocus';
  const has = (name: Trait): number => Math.min(1, found[name].length);
  const recent =
    (has('tally') ? 1.5 : -1.5) + has('goback') + has('recording') - has('stopRun') - has('dataRecord');
  return batch && recent < 0 ? 'ibm-osvs' : 'ibm';
}

function titlesOf({ liveTitle, commentedTitle, titleLabel }: Record<Trait, number[]>): Profile['titles'] {
  const noted = liveTitle.length + commentedTitle.length;
  if (titleLabel.length > 2 * noted) return 'label';
  return noted === 0 ? 'absent' : liveTitle.length > commentedTitle.length ? 'live' : 'commented';
}

/** The options that a program was generated with, from its lines alone. */
export function detectProfile(lines: readonly CobolLine[]): Profile {
  const found = findTraits(lines);
  const has = (name: Trait): boolean => found[name].length > 0;
  const constants = findConstants(lines);
  const batch = constants?.form !== 'online';
  const textAround = (index: number | undefined, count: number): string =>
    index === undefined
      ? ''
      : lines
          .slice(index, index + count)
          .map(({ text }) => text)
          .join('');
  const identity = identify(lines);
  const tag = identity ? ownTag(lines, identity) : '';
  const constantsText = textAround(constants?.index, 3);
  const english =
    has('english') ||
    (batch && /PACBASE-CONSTANTS/.test(constantsText)) ||
    found.callComment.some((index) => lines[index]?.text.startsWith('*DP'));
  return {
    ...DEFAULT_PROFILE,
    layout: found.bareEnd.length > found.nativeEnd.length ? 'formatted' : 'native',
    titles: titlesOf(found),
    callComments: has('callComment') ? 'yes' : 'no',
    identification: has('author') ? 'live' : has('commentedAuthor') ? 'commented' : 'absent',
    header: lines[0]?.sequence.startsWith('*') && lines[0].text.startsWith('*P') ? 'yes' : 'no',
    tags: tagStyle(lines, tag) === 'rpp' ? 'rpp' : 'pacbase',
    programTag: identity && tag !== identity.code ? 'external-name' : 'code',
    loops: found.indexFirst.some((index) => lines[index - 1]?.text.endsWith('-B.')) ? 'rpp' : 'pacbase',
    quote: /['"]/.exec(constantsText)?.[0] === '"' ? 'double' : 'single',
    constants: (constants?.length ?? 0) > 70 ? '87' : '60',
    sequenceStep: sequenceStep(lines),
    language: english ? 'english' : 'french',
    compiler: compilerOf(found, batch),
    decimalPoint: has('comma') ? 'comma' : 'period',
    century: /['"](\d\d)['"]/.exec(textAround(found.century[0], 2))?.[1] === '20' ? '20' : '19',
    dateOrder: has('monthFirst') ? 'month-first' : 'day-first',
    dateAreas: has('longDate') ? 'long' : has('shortDate') ? 'short' : 'none',
    actionCodes: has('screenErrors') && !has('eitherAction') ? 'x' : 'xyz',
    timeAreas: has('time') ? 'always' : 'none',
  };
}

/** The options that decide what a program computes. An audit never takes them from the COBOL that it judges. */
const BEHAVIOURAL: readonly ProfileOption[] = ['decimalPoint', 'century', 'dateOrder', 'iteration', 'target'];

/** The options of a profile that only tell which generator wrote a program, and how. */
export function presentationOf(profile: Profile): Partial<Profile> {
  return Object.fromEntries(
    Object.entries(profile).filter(([option]) => !BEHAVIOURAL.includes(option as ProfileOption)),
  );
}
