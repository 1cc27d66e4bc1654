import { tokenize, type CobolLine, type Token } from '../syntax/cobol/index.js';
import {
  DEFAULT_PROFILE,
  PROFILE_CHOICES,
  groupBy,
  type Profile,
  type ProfileOption,
} from '../design/model/index.js';
import { findConstants, identify } from './identity.js';
import { ownTag, tagStyle } from './tags.js';
import { findTraits, type Trait } from './traits.js';
import { ENGLISH } from '../generate/names/index.js';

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

/** Columns 73-80 that hold something else, such as a site's change marks, are not Pacbase's tags and not blank either. */
function tagsOf(lines: readonly CobolLine[], own: string): Profile['tags'] {
  const style = tagStyle(lines, own);
  if (style !== 'none') return style;
  return lines.filter(({ tag }) => tag === '').length * 2 > lines.length ? 'none' : 'pacbase';
}

/** The options that a program was generated with, from its lines alone. */
export function detectProfile(lines: readonly CobolLine[]): Profile {
  const found = findTraits(lines);
  const has = (name: Trait): boolean => found[name].length > 0;
  const constants = findConstants(lines);
  const batch = constants?.form !== 'online';
  const firstLiteral = (index: number | undefined): Token | undefined =>
    index === undefined
      ? undefined
      : tokenize(lines.slice(index, index + 5)).find(({ type }) => type === 'literal');
  const identity = identify(lines);
  const tag = identity ? ownTag(lines, identity) : '';
  const english =
    has('english') ||
    (batch && lines[constants?.index ?? -1]?.text.includes(ENGLISH.constants)) ||
    found.callComment.some((index) => lines[index]?.text.startsWith('*DP'));
  return {
    ...DEFAULT_PROFILE,
    layout: found.bareEnd.length > found.nativeEnd.length ? 'formatted' : 'native',
    titles: titlesOf(found),
    callComments: has('callComment') ? 'yes' : 'no',
    identification: has('author') ? 'live' : has('commentedAuthor') ? 'commented' : 'absent',
    header: lines[0]?.sequence.startsWith('*') && lines[0].text.startsWith('*P') ? 'yes' : 'no',
    tags: tagsOf(lines, tag),
    programTag: identity && tag !== identity.code ? 'external-name' : 'code',
    loops: found.indexFirst.some((index) => lines[index - 1]?.text.endsWith('-B.')) ? 'rpp' : 'pacbase',
    quote: firstLiteral(constants?.index)?.text.startsWith('"') ? 'double' : 'single',
    constants: (constants?.length ?? 0) > 70 ? '87' : '60',
    constantsEnd: constants?.ended === false ? 'none' : 'period',
    sequenceStep: sequenceStep(lines),
    language: english ? 'english' : 'french',
    compiler: compilerOf(found, batch),
    decimalPoint: has('comma') ? 'comma' : 'period',
    century: firstLiteral(found.century[0])?.value === "'20'" ? '20' : '19',
    dateOrder: has('monthFirst') ? 'month-first' : 'day-first',
    dateAreas: has('longDate') ? 'long' : has('shortDate') ? 'short' : 'none',
    actionCodes: (has('screenErrors') || has('serverRows')) && !has('eitherAction') ? 'x' : 'xyz',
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
