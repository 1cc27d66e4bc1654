import { literalText, tokenize, type CobolLine } from '../syntax/cobol/index.js';
import { DEFAULT_SETTINGS, type Settings } from '../design/model/index.js';
import { isProtectedMacro } from '../design/macros/macro-calls.js';
import { wordAt } from './text.js';
import type { Identity } from './types.js';
import {
  CONSTANT_FIELDS,
  VOCABULARY_LIST,
  blockEndedBy,
  isBlockLabel,
  type ConstantField,
  type Vocabulary,
} from '../generate/names/index.js';

export interface FoundConstants {
  /** Index of the block's first line. */
  index: number;
  form: 'batch' | 'online';
  length: number;
  /** False when its literal lacks the period. */
  ended: boolean;
  values: Partial<Record<ConstantField, string>>;
}

const inEitherLanguage = (word: keyof Vocabulary): string[] => VOCABULARY_LIST.map((words) => words[word]);
const CONSTANTS_RECORDS = inEitherLanguage('constants');

/** The name of the record that a line opens, or ''. */
function recordOn(text: string): string {
  const { word, end } = wordAt(text);
  return word === '01' && text.startsWith(' ') ? wordAt(text, end).word : '';
}

/** Signs of a Pacbase skeleton, for a program whose constants block is gone. Any two of them settle it. */
const LANDMARKS: readonly ((word: string, record: string) => boolean)[] = [
  (_, record) => inEitherLanguage('storageBegin').includes(record),
  (_, record) => inEitherLanguage('conditions').includes(record),
  (word) => isBlockLabel(word.slice(0, 5)) && word.startsWith('99-ITER-F', 3),
  (word) => isBlockLabel(blockEndedBy(word) ?? ''),
  (word) => word.split('-')[0] === 'FSERVER',
  (word) => word === 'F80-OK' || word === 'F80-KO',
];

/** RPP's annotations, which are comments. */
const ANNOTATION = /^\* *(?:REF=\w|ACTION=\S|@(?:BEFORE|AFTER|REPLACE)\b)/;
const SERVICE_FIELDS = ['-SRVUSR', '-EXTNAM'];

/** One sign of a Business Component is enough: a protected Macro's tag, an annotation, or a field that names a service. */
function marksServer(line: CobolLine, { technicalBuffer }: Settings): boolean {
  const { text, tag } = line;
  if (isProtectedMacro(tag) || ANNOTATION.test(text)) return true;
  if (!text.startsWith(' ')) return false;
  if (text.includes(technicalBuffer.userService) || text.includes(technicalBuffer.extractionMethod))
    return true;
  return SERVICE_FIELDS.some(
    (end) => text.includes(end) && tokenize([line]).some(({ value }) => value.endsWith(end)),
  );
}

function looksGenerated(lines: readonly CobolLine[], settings: Settings): boolean {
  const unseen = new Set(LANDMARKS);
  for (const line of lines) {
    if (marksServer(line, settings)) return true;
    if (!line.text.startsWith(' ')) continue;
    const [{ word }, record] = [wordAt(line.text), recordOn(line.text)];
    if (record || word.startsWith('F'))
      for (const landmark of unseen) if (landmark(word, record)) unseen.delete(landmark);
  }
  return LANDMARKS.length - unseen.size >= 2;
}

const programIdLine = (lines: readonly CobolLine[]): number =>
  lines.findIndex(({ text }) => text.startsWith(' ') && wordAt(text).word === 'PROGRAM-ID');

/** Reads the constants block: one literal that a second record cuts into fields, or fields with a value each. */
export function findConstants(lines: readonly CobolLine[]): FoundConstants | undefined {
  const index = lines.findIndex(
    ({ text }) => text.includes('01 ') && CONSTANTS_RECORDS.includes(recordOn(text)),
  );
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
  return { index, form, length: content.length, ended: tokens[end - 1]?.type !== 'literal', values };
}

export function programId(lines: readonly CobolLine[]): string {
  const index = programIdLine(lines);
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
  const tag = lines[programIdLine(lines)]?.tag ?? '';
  const code =
    [values?.code?.toUpperCase(), tag].find((name) => /^[A-Z$#@£][\w$#@£-]{0,5}$/.test(name ?? '')) ??
    externalName.slice(0, 6);
  return { code, externalName, library: values?.library?.trim().toUpperCase() ?? '' };
}
