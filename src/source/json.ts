/** Reads the JSON files that users write, and says at which line and column one goes wrong. */
import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import { InputError } from './error.js';

/** Both are counted from 1. */
export interface Place {
  line: number;
  column: number;
}

/** The keys and indexes that lead to a value, as zod gives them. */
export type JsonPath = readonly PropertyKey[];

/** Loaded only when there is something to report. */
const jsonc = (): typeof Jsonc => createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;

const withoutMark = (text: string): string => text.replace(/^\uFEFF/, '');

function placeAt(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split(/\r\n|\n|\r/);
  return { line: lines.length, column: [...(lines.at(-1) as string)].length + 1 };
}

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'this is no value; text must stand between double quotes',
  InvalidNumberFormat: 'this is no number',
  UnexpectedEndOfNumber: 'this is no number',
  PropertyNameExpected: 'a name between double quotes is expected; look for an extra comma',
  ValueExpected: 'a value is expected; look for an extra comma',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  EndOfFileExpected: 'there is text after the end',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'the closing quote of this text is missing',
  InvalidUnicode: 'this text has a \\u without four hexadecimal digits',
  InvalidEscapeCharacter: 'this text has a single backslash; write two',
  InvalidCharacter: 'this text has a tab or another control character',
};

/** The offset and the cause of the first error. Node's own message is not used: it quotes the text. */
function firstError(text: string): { offset: number; cause: string } {
  const end = text.trimEnd().length;
  if (end === 0) return { offset: 0, cause: 'the file is empty' };
  let first = { offset: 0, cause: 'look for a missing or extra comma, quote or bracket' };
  const onError = (code: Jsonc.ParseErrorCode, offset: number, length: number): never => {
    const name: string = jsonc().printParseErrorCode(code);
    const cutOff = offset >= end || (name === 'UnexpectedEndOfString' && offset + length >= end);
    first = cutOff ? { offset: end, cause: 'it is cut off' } : { offset, cause: CAUSES[name] ?? first.cause };
    throw new Error(name);
  };
  try {
    jsonc().visit(text, { onError }, { disallowComments: true });
  } catch {
    // The first error ends the walk, as does nesting that is too deep for it.
  }
  return first;
}

/** Parses JSON, or throws an InputError that reads `file:line:column: cause`. */
export function parseJson(text: string, file: string): unknown {
  const body = withoutMark(text);
  try {
    return JSON.parse(body);
  } catch {
    const { offset, cause } = firstError(body);
    const { line, column } = placeAt(body, offset);
    throw new InputError(file, line, `This is not valid JSON: ${cause}.`, column);
  }
}

/**
 * Where the value at `path` stands in a valid JSON text; with `part` set to `key`, where its name does. For a value
 * that is missing, it gives the nearest object or list that should hold it.
 */
export function placeOf(text: string, path: JsonPath, part: 'key' | 'value' = 'value'): Place {
  const body = withoutMark(text);
  /** Of two members with one name, JSON.parse keeps the last. */
  let best = { depth: 0, offset: body.search(/\S|$/) };
  const meet = (offset: number, at: Jsonc.JSONPath): boolean => {
    const leadsThere =
      at.length <= path.length && at.every((key, depth) => String(key) === String(path[depth]));
    const isValueOfKey = part === 'key' && at.length === path.length && best.depth === path.length;
    if (leadsThere && !isValueOfKey) best = { depth: at.length, offset };
    return leadsThere;
  };
  const enter = (
    offset: number,
    _length: number,
    _line: number,
    _column: number,
    at: () => Jsonc.JSONPath,
  ): boolean => meet(offset, at());
  try {
    jsonc().visit(body, {
      onObjectBegin: enter,
      onArrayBegin: enter,
      // Without these, the walk stays silent after the first object that it skips.
      onObjectEnd() {},
      onArrayEnd() {},
      onLiteralValue: (_value, offset, _length, _line, _column, at) => void meet(offset, at()),
      onObjectProperty: (name, offset, _length, _line, _column, at) => void meet(offset, [...at(), name]),
    });
  } catch {
    // Nesting too deep to walk: the place that was reached is the best there is.
  }
  return placeAt(body, best.offset);
}

/** The place of a fault that a zod schema found. For unknown keys, that of the first. */
export function placeOfIssue(text: string, issue: { path: JsonPath; keys?: readonly string[] }): Place {
  const [key] = issue.keys ?? [];
  return key === undefined ? placeOf(text, issue.path) : placeOf(text, [...issue.path, key], 'key');
}
