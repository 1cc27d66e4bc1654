import { CONSTANT_FIELDS, type ConstantField } from '../generate/names/index.js';
import { literalText, tokenize, type CobolLine } from '../syntax/cobol/index.js';
import { DEFAULT_SETTINGS, type Settings } from '../design/model/index.js';
import { isProtectedMacro } from '../design/macros/macro-calls.js';
import type { Identity } from './types.js';

export interface FoundConstants {
  /** Index of the block's first line. */
  index: number;
  form: 'batch' | 'online';
  length: number;
  values: Partial<Record<ConstantField, string>>;
}

const CONSTANTS_RECORD = /^ +01 +(?:CONSTANTES-PAC|PACBASE-CONSTANTS)\b/i;

/** Signs of a Pacbase skeleton, for a program whose constants block is gone. Any two of them settle it. */
const LANDMARKS = [
  /^ +01 +(?:DEBUT-WSS|WSS-BEGIN)\b/i,
  /^ +F\d\d99-ITER-F[NIT]\b/i,
  /^ +FSERVER\b/i,
  /^ +F80-(?:OK|KO)\b/i,
  /^ +F\d\w(?:\w\w)?-FN *\./i,
  /^ +01 +(?:VARIABLES-CONDITIONNELLES|CONDITIONAL-VARIABLES)\b/i,
];

/** Signs of a Business Component, of which one is enough: RPP's annotations, and the fields that name a service. */
const SERVER_MARKS = /^\* *(?:REF=\w|ACTION=\S|@(?:BEFORE|AFTER|REPLACE)\b)|^ [^'"]*-(?:SRVUSR|EXTNAM)\b/;

function looksGenerated(lines: readonly CobolLine[], { technicalBuffer }: Settings): boolean {
  const { userService, extractionMethod } = technicalBuffer;
  const isServer = ({ text, tag }: CobolLine): boolean =>
    isProtectedMacro(tag) ||
    SERVER_MARKS.test(text) ||
    (text.startsWith(' ') && (text.includes(userService) || text.includes(extractionMethod)));
  return (
    lines.some(isServer) ||
    LANDMARKS.filter((landmark) => lines.some(({ text }) => landmark.test(text))).length >= 2
  );
}

/** Reads the constants block: one literal that a second record cuts into fields, or fields with a value each. */
export function findConstants(lines: readonly CobolLine[]): FoundConstants | undefined {
  const index = lines.findIndex(({ text }) => CONSTANTS_RECORD.test(text));
  if (index < 0) return undefined;
  const tokens = tokenize(lines.slice(index, index + 30));
  const form = tokens.some(({ value }) => value === 'USERCO') ? 'online' : 'batch';
  const end = tokens.findIndex((token, at) => at > 0 && token.value === '01');
  const content = tokens
    .slice(0, end < 0 ? undefined : end)
    .flatMap((token) => (token.type === 'literal' ? literalText(token) : []))
    .join('');
  const values: FoundConstants['values'] = {};
  let offset = 0;
  for (const [, field, length] of CONSTANT_FIELDS[form])
    values[field] = content.slice(offset, (offset += length)).trimEnd();
  return { index, form, length: content.length, values };
}

export function programId(lines: readonly CobolLine[]): string {
  const index = lines.findIndex(({ text }) => /^ +PROGRAM-ID\b/i.test(text));
  const name =
    index < 0
      ? undefined
      : tokenize(lines.slice(index, index + 4)).find(({ type }, at) => at > 0 && type !== 'period');
  return name ? (name.type === 'literal' ? literalText(name) : name.value) : '';
}

/** Who a program is, without parsing it; undefined when Pacbase did not generate it. */
export function identify(
  lines: readonly CobolLine[],
  settings: Settings = DEFAULT_SETTINGS,
): Identity | undefined {
  const values = findConstants(lines)?.values;
  if (!values && !looksGenerated(lines, settings)) return undefined;
  const externalName = programId(lines) || (values?.externalName ?? '');
  const tag = lines.find(({ text }) => /^ +PROGRAM-ID\b/i.test(text))?.tag ?? '';
  const code =
    [values?.code?.toUpperCase(), tag].find((name) => /^[A-Z$#@£][\w$#@£-]{0,5}$/.test(name ?? '')) ??
    externalName.slice(0, 6);
  return { code, externalName, library: values?.library?.trim().toUpperCase() ?? '' };
}
