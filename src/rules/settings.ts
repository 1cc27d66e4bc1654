import { z } from 'zod';
import { DEFAULT_SETTINGS, type Settings } from '../design/model/index.js';
import { InputError } from '../source/error.js';
import { parseJson, placeOf, placeOfIssue, type Place } from '../source/json.js';
import { OTHER_FINDINGS } from './other-findings.js';
import { RULES } from './registry.js';
import { didYouMean } from './suggest.js';

const FORMAT_VERSION = 1;
const LEVELS = ['error', 'warning', 'info', 'off'] as const;

/** A settings file that cannot be used. The message gives each cause on a line of its own, after its place. */
export class SettingsError extends Error {
  override name = 'SettingsError';

  constructor(file: string, causes: (string | (Place & { cause: string }))[]) {
    const lineOf = (one: (typeof causes)[number]): string =>
      typeof one === 'string' ? `${file}: ${one}` : `${file}:${one.line}:${one.column}: ${one.cause}`;
    super(causes.map(lineOf).join('\n'));
  }
}

/** An object that takes these keys, each optional, and no other. */
function only<K extends string, V extends z.ZodType>(
  what: string,
  shape: Record<K, V>,
): z.ZodType<Partial<Record<K, z.output<V>>>> {
  const error = (issue: z.core.$ZodRawIssue): string =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => `"${key}" is not ${what}.${didYouMean(key, Object.keys(shape))}`).join(' ')
      : 'expected an object, between { and }.';
  return z.strictObject(shape, { error }).partial() as z.ZodType<Partial<Record<K, z.output<V>>>>;
}

function schema(): z.ZodType {
  const level = z.enum(LEVELS, {
    error: ({ input }) =>
      `${JSON.stringify(input)} is not one of ${LEVELS.join(', ')}.${didYouMean(String(input), LEVELS)}`,
  });
  const notAName = 'expected a COBOL data name, such as "TECH-SRVUSR".';
  const dataName = z
    .string(notAName)
    .regex(/^(?=.*[A-Z])[A-Z0-9]([A-Z0-9-]{0,28}[A-Z0-9])?$/i, notAName)
    .toUpperCase();
  const each = <V>(keys: string[], value: V): Record<string, V> =>
    Object.fromEntries(keys.map((key) => [key, value]));
  const names = [...RULES, ...OTHER_FINDINGS].map(({ name }) => name);
  return only<string, z.ZodType>('a setting', {
    formatVersion: z.literal(FORMAT_VERSION, {
      error: ({ input }) => `this repac reads version ${FORMAT_VERSION}, not ${JSON.stringify(input)}.`,
    }),
    rules: only('the name of a finding', each(names, level)),
    technicalBuffer: only(
      'a field of the technical buffer',
      each(Object.keys(DEFAULT_SETTINGS.technicalBuffer), dataName),
    ),
  });
}

/** Reads the JSON text of a settings file. Throws a SettingsError when it cannot be used. */
export function parseSettings(text: string, file: string): Settings {
  let json: unknown;
  try {
    json = parseJson(text, file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new SettingsError(file, [{ line: error.line, column: error.column, cause: error.reason }]);
  }
  const parsed = schema().safeParse(json);
  if (!parsed.success) {
    const causes = parsed.error.issues.map((issue) => ({
      ...placeOfIssue(text, issue),
      cause: issue.path.length > 0 ? `${issue.path.join('.')}: ${issue.message}` : issue.message,
    }));
    throw new SettingsError(file, causes);
  }
  const given = parsed.data as Partial<Settings>;
  const technicalBuffer = { ...DEFAULT_SETTINGS.technicalBuffer, ...given.technicalBuffer };
  const twice = Object.values(technicalBuffer).find((name, index, names) => names.indexOf(name) < index);
  if (twice)
    throw new SettingsError(file, [
      { ...placeOf(text, ['technicalBuffer']), cause: `technicalBuffer: two fields are named ${twice}.` },
    ]);
  return { rules: { ...given.rules }, technicalBuffer };
}
