import type { ProfileLine } from './common.js';

/** The options of a profile that take one of a few names. The first name is the default. */
export const PROFILE_CHOICES = {
  layout: ['native', 'formatted'],
  titles: ['commented', 'live', 'label', 'absent'],
  callComments: ['yes', 'no'],
  identification: ['live', 'commented', 'absent'],
  header: ['no', 'yes'],
  tags: ['pacbase', 'rpp', 'none'],
  programTag: ['code', 'external-name'],
  loops: ['pacbase', 'rpp'],
  quote: ['single', 'double'],
  constants: ['60', '87'],
  constantsEnd: ['period', 'none'],
  continuations: ['apart', 'joined'],
  iteration: ['loop', 'exit', 'label', 'none'],
  sequenceStep: ['100', '10', '1', '0'],
  language: ['french', 'english'],
  compiler: ['ibm', 'ibm-osvs', 'microfocus'],
  decimalPoint: ['period', 'comma'],
  century: ['19', '20'],
  dateOrder: ['day-first', 'month-first'],
  dateAreas: ['used', 'none', 'short', 'long'],
  workMarker: ['used', 'none', 'always'],
  timeAreas: ['used', 'none', 'always'],
  actionCodes: ['xyz', 'x'],
  target: ['rpp', 'pacbase'],
} as const;

export type ProfileOption = keyof typeof PROFILE_CHOICES;
export type Profile = { -readonly [K in ProfileOption]: (typeof PROFILE_CHOICES)[K][number] };
export type Target = Profile['target'];

export const PROFILE_OPTIONS = Object.keys(PROFILE_CHOICES) as ProfileOption[];

export const DEFAULT_PROFILE = Object.fromEntries(
  PROFILE_OPTIONS.map((option) => [option, PROFILE_CHOICES[option][0]]),
) as Readonly<Profile>;

/** The option that a profile line sets, in any letter case; undefined when its name or its value is unknown. */
export function profileSetting(line: ProfileLine): Partial<Profile> | undefined {
  const option = PROFILE_OPTIONS.find((name) => name.toLowerCase() === line.option.toLowerCase());
  const value = line.value.toLowerCase();
  if (!option || !(PROFILE_CHOICES[option] as readonly string[]).includes(value)) return undefined;
  return { [option]: value };
}
