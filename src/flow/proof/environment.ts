/** The differences between two programs in all that a compiler acts on, apart from data entries and statements. */
import { spelling, type CobolProgram, type Directive, type Span } from '../../syntax/cobol/index.js';
import { addTo } from '../collections.js';
import { fileEntryKey, settingClauseKeys } from '../meaning/declarations.js';
import { valueKey } from '../meaning/statements.js';
import type { DeclarationDifference, ProofOptions } from '../types.js';
import { quoted, spanOf } from './reasons.js';
import { sameTokens } from './same-text.js';

/** Something declared. Two with the same `title` are counterparts, in their order, and must have the same `key`. */
interface Declared {
  what: DeclarationDifference['what'];
  name: string;
  title: string;
  key: string;
  span: Span | undefined;
}

const lineSpan = (line: number): Span | undefined => (line < 0 ? undefined : { first: line, last: line });

function programName({ programId, tokens, divisions }: CobolProgram): Declared {
  const header = tokens.find(
    ({ value, first }) => value === 'PROGRAM-ID' && first >= divisions.identification,
  );
  return {
    what: 'name',
    name: programId,
    title: "the program's name",
    key: programId,
    span: lineSpan(header?.first ?? -1),
  };
}

/** All the clauses of a paragraph count as one entry, however its periods divide them. */
function settingsOf({ settings }: CobolProgram): Declared[] {
  const byParagraph = new Map<string, CobolProgram['settings']>();
  for (const setting of settings) addTo(byParagraph, setting.paragraph, setting);
  return [...byParagraph].map(([name, all]) => ({
    what: 'setting',
    name,
    title: name === '' ? 'the members of the environment' : `the clauses of ${name}`,
    key: all.flatMap(settingClauseKeys).sort().join(' '),
    span: { first: all[0]?.first ?? 0, last: all.at(-1)?.last ?? 0 },
  }));
}

function filesOf({ files }: CobolProgram): Declared[] {
  return files.map((file) => ({
    what: 'file',
    name: file.name,
    title: `${file.kind} ${file.name}`,
    key: fileEntryKey(file),
    span: spanOf(file),
  }));
}

function parametersOf({ parameters, returning, divisions }: CobolProgram): Declared {
  const key = `${valueKey(parameters, undefined)} ${returning}`;
  return {
    what: 'parameters',
    name: '',
    title: 'the USING or RETURNING phrase',
    key,
    span: lineSpan(divisions.procedure),
  };
}

/** Sentences and data entries that could not be read are compared in their places. */
function unknownOf({ unknown }: CobolProgram): Declared[] {
  return unknown
    .filter(({ what }) => what !== 'sentence' && what !== 'data entry')
    .map((text) => ({
      what: 'unknown',
      name: '',
      title: `the unreadable ${text.what} ${quoted(spelling(text.tokens))}`,
      key: spelling(text.tokens),
      span: spanOf(text),
    }));
}

/**
 * A REPLACE has already been carried out on the text, so it matters only for the members that are missing after it.
 * Any other directive among the code may act on what follows it, so that text must be the same.
 */
function directivesOf(program: CobolProgram, hasSameText: () => boolean): Declared[] {
  const missing = program.includes.filter(({ file, supplied }) => file === undefined && !supplied);
  const keyOf = ({ kind, text, first }: Directive): string | undefined => {
    if (kind === 'listing') return undefined;
    if (kind === 'options')
      return text.includes("'") || text.includes('"') ? text : text.replaceAll(/[ ,]+/g, ' ');
    if (kind === 'replace') {
      const affected = missing.filter((include) => include.first >= first).length;
      return affected > 0 ? `${text} ${affected}` : undefined;
    }
    const position = program.tokens.findIndex((token) => token.first > first);
    return `${text} ${position}`;
  };
  return program.directives.flatMap((directive) => {
    const key = keyOf(directive);
    if (key === undefined) return [];
    const { kind, first } = directive;
    const isAmongCode = kind === 'other' && first > (program.tokens[0]?.first ?? 0);
    const title =
      kind === 'options'
        ? 'the compiler options'
        : kind === 'replace'
          ? 'a REPLACE of a missing member'
          : 'a directive';
    return [
      {
        what: 'directive',
        name: '',
        title,
        key: isAmongCode && !hasSameText() ? `${key} ${spelling(program.tokens)}` : key,
        span: spanOf(directive),
      },
    ];
  });
}

function differencesOf(ones: readonly Declared[], others: readonly Declared[]): DeclarationDifference[] {
  const waiting = new Map<string, Declared[]>();
  for (const other of others.toReversed()) addTo(waiting, other.title, other);
  const differences: DeclarationDifference[] = [];
  for (const { what, name, title, key, span } of ones) {
    const other = waiting.get(title)?.pop();
    if (other?.key === key) continue;
    const reason = other ? `The programs differ in ${title}.` : `Only the first program has ${title}.`;
    differences.push({ what, name, reason, first: span, second: other?.span });
  }
  for (const { what, name, title, span } of [...waiting.values()].flat().reverse())
    differences.push({
      what,
      name,
      reason: `Only the second program has ${title}.`,
      first: undefined,
      second: span,
    });
  return differences;
}

export function environmentDifferences(
  first: CobolProgram,
  second: CobolProgram,
  options: ProofOptions,
): DeclarationDifference[] {
  const hasSameText = (): boolean => sameTokens(first.tokens, second.tokens);
  const declaredBy = (program: CobolProgram): Declared[] => [
    ...directivesOf(program, hasSameText),
    ...(options.ignoreProgramName ? [] : [programName(program)]),
    ...settingsOf(program),
    ...filesOf(program),
    ...unknownOf(program),
    parametersOf(program),
  ];
  return differencesOf(declaredBy(first), declaredBy(second));
}
