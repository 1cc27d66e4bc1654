import type { Options } from 'yargs';
import { FAIL_ON } from '../workflows/audit/verdict.js';
import { PROFILE_CHOICES, PROFILE_OPTIONS, profileSetting, type Profile } from '../design/model/profile.js';
import { FORMATS } from '../report/index.js';
import { encodingNamed, unknownEncoding } from '../source/encodings.js';
import { LIMITS } from '../source/limits.js';

/** A flag that is given twice counts as given last, so that an alias or a script can be overridden. */
const last = <T>(value: T | T[]): T => (Array.isArray(value) ? (value.at(-1) as T) : value);

type Valued<T> = {
  type: 'string';
  requiresArg: true;
  describe: string;
  coerce: (value: string | string[]) => T;
};

function valued<T>(describe: string, read: (text: string) => T): Valued<T> {
  return { type: 'string', requiresArg: true, describe, coerce: (value) => read(last(value)) };
}

/** An option that names a file or a folder. */
export function pathOption(flag: string, describe: string): Valued<string> {
  return valued(describe, (text) => {
    if (text === '') throw new Error(`--${flag} needs a path.`);
    return text;
  });
}

/** An option that takes one of a few words. Spread it, and add `default`. */
export function choiceOption<const T extends string>(
  describe: string,
  choices: readonly T[],
): Valued<T> & { choices: readonly T[] } {
  return { ...valued(describe, (text) => text as T), choices };
}

export function countOption(flag: string, describe: string, most: number): Valued<number> {
  return valued(describe, (text) => {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
    throw new Error(`--${flag} takes a whole number from 1 to ${most}, not "${text}".`);
  });
}

function encodingOption(flag: string, describe: string): Valued<string> {
  return valued(describe, (text) => {
    const name = encodingNamed(text);
    if (name) return name;
    throw new Error(unknownEncoding(text, flag));
  });
}

function readProfile(values: string | string[]): Partial<Profile> {
  const profile: Partial<Profile> = {};
  for (const pair of [values].flat().flatMap((list) => list.split(','))) {
    const [option = '', value = ''] = pair.trim().split('=');
    const setting = profileSetting({ option, value, at: { file: '', line: 0 } });
    const known = PROFILE_OPTIONS.find((name) => name.toLowerCase() === option.toLowerCase());
    if (!known) throw new Error(`"${option}" is no profile option. They are ${PROFILE_OPTIONS.join(', ')}.`);
    if (!setting) throw new Error(`--profile ${known}= takes ${PROFILE_CHOICES[known].join(', ')}.`);
    Object.assign(profile, setting);
  }
  return profile;
}

/** What follows `--` is paths, even when it starts with a hyphen. yargs would not give them to a command. */
export function withPathsAfterDashes(argv: readonly string[]): string[] {
  const end = argv.indexOf('--');
  if (end < 0) return [...argv];
  const paths = argv.slice(end + 1).map((path) => (path.startsWith('-') ? `./${path}` : path));
  return [...argv.slice(0, end), ...paths];
}

export const PATHS = {
  type: 'string',
  array: true,
  demandOption: true,
  default: undefined,
  describe: 'Files or folders',
} as const;

/** How bytes become lines. */
export const DECODING_OPTIONS = {
  encoding: encodingOption('encoding', 'Encoding of the inputs, as ibm-297 or latin-1 (default: detected)'),
  'record-length': countOption(
    'record-length',
    'Record length of inputs with no line ends',
    LIMITS.lineLength,
  ),
} as const satisfies Record<string, Options>;

export const READING_OPTIONS = {
  ...DECODING_OPTIONS,
  layout: pathOption('layout', "Your site's export layout (see repac layout)"),
} as const satisfies Record<string, Options>;

export const COPY_OPTION = {
  'copy-path': {
    type: 'string',
    requiresArg: true,
    describe: 'A folder, archive or unloaded library of copybooks; repeat it for several',
    coerce: (paths: string | string[]): string[] => [paths].flat(),
  },
} as const satisfies Record<string, Options>;

export const JOBS_OPTION = {
  jobs: {
    ...countOption('jobs', 'Threads to use (default: one a core, up to 4, for a large input)', 64),
    alias: 'j',
  },
} as const satisfies Record<string, Options>;

export const SETTINGS_OPTION = {
  settings: pathOption('settings', 'JSON file of rule severities and technical buffer names'),
} as const satisfies Record<string, Options>;

/** How lines become bytes, for commands that write COBOL or extraction text. */
export const WRITING_OPTIONS = {
  'output-encoding': encodingOption(
    'output-encoding',
    'Encoding to write (default: utf-8); EBCDIC gives records of 80 bytes',
  ),
  'output-record-length': countOption(
    'output-record-length',
    'Write records of this length, with no line ends',
    LIMITS.lineLength,
  ),
} as const satisfies Record<string, Options>;

export const GENERATION_OPTIONS = {
  target: choiceOption(
    'rpp leaves legacy user services and extraction methods unreached, pacbase runs them',
    PROFILE_CHOICES.target,
  ),
  profile: {
    type: 'string',
    requiresArg: true,
    describe: "Profile options that win over the design's, as layout=formatted,quote=double",
    coerce: readProfile,
  },
} as const satisfies Record<string, Options>;

export const COLOR_OPTION = {
  color: {
    type: 'boolean',
    describe: 'Colour the text, or --no-color (default: on a terminal, unless NO_COLOR is set)',
  },
} as const satisfies Record<string, Options>;

export const REPORT_OPTIONS = {
  format: { ...choiceOption('Format of the report', FORMATS), alias: 'f', default: 'text' },
  output: { ...pathOption('output', 'Write the report to this file or folder'), alias: 'o' },
  verbose: {
    type: 'boolean',
    alias: 'v',
    describe: 'Also show harmless and accepted items, and cut nothing short',
  },
  ...COLOR_OPTION,
} as const satisfies Record<string, Options>;

export const FAIL_ON_OPTION = {
  'fail-on': {
    ...choiceOption(
      'Exit 1 on drift alone, on drift and findings of this severity or above, or never',
      FAIL_ON,
    ),
    default: 'warning',
  },
} as const satisfies Record<string, Options>;

/** For commands that write files: a warning about the design does not make their work a failure. */
export const FINDINGS_BAR_OPTION = {
  'fail-on': {
    ...choiceOption('Exit 1 on a finding of this severity or above, or never', [
      'never',
      'error',
      'warning',
      'info',
    ]),
    default: 'error',
  },
} as const satisfies Record<string, Options>;
