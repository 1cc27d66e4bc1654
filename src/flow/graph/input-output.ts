/** What can follow a statement on a file, apart from its exception phrases. */
import type { Reference, Statement } from '../../syntax/cobol/index.js';
import { setOf } from '../collections.js';
import { declarationOf } from '../meaning/items.js';
import { listKey, operandKey } from '../meaning/operands.js';
import { phraseOf } from '../names/scope.js';
import type { Names } from '../types.js';
import type { Draft, Way } from './draft.js';
import type { Survey } from './survey.js';

export const FILE_VERBS = setOf('open close read write rewrite start delete');
const USE_VERBS = setOf('sort merge initiate generate terminate');

/** The files that a statement uses. Undefined when they are not known. */
function filesOf(statement: Statement, names: Names): string[] | undefined {
  const namesOf = (files: readonly Reference[]): string[] => files.map(({ name }) => name);
  if ('file' in statement) return [statement.file.name];
  if ('files' in statement) return namesOf(statement.files.map(({ file }) => file));
  if ('using' in statement) return namesOf([statement.subject, ...statement.using, ...statement.giving]);
  const record = 'record' in statement ? declarationOf(statement.record, names) : undefined;
  return record?.kind === 'data' && record.entry.fileName !== '' ? [record.entry.fileName] : undefined;
}

function usesFor(statement: Statement, { survey, names, program }: Draft): Survey['uses'] {
  // A nested program can set off the GLOBAL procedures of its container.
  if (statement.kind === 'call')
    return program.nested.length > 0 ? survey.uses.filter((use) => use.statement.global) : [];
  if (!FILE_VERBS.has(statement.kind) && !USE_VERBS.has(statement.kind)) return [];
  const files = filesOf(statement, names);
  if (!files) return survey.uses;
  const namesFile = ({ statement: { event, targets } }: Survey['uses'][number], file: string): boolean =>
    event === 'ERROR' && targets.some((target) => target.kind === 'reference' && target.name === file);
  // A procedure for a file takes precedence over one for its open mode.
  const allNamed = files.every((file) => survey.uses.some((use) => namesFile(use, file)));
  return survey.uses.filter(
    (use) =>
      use.statement.event === 'LABEL' ||
      files.some((file) => namesFile(use, file)) ||
      (!allNamed && use.statement.event === 'ERROR' && use.statement.targets[0]?.kind === 'phrase'),
  );
}

/** One way for each USE procedure that the statement can set off. The statement's phrases are then skipped. */
export function useWays(draft: Draft, statement: Statement, after: number): Way[] {
  if (draft.survey.uses.length === 0) return [];
  const ways = usesFor(statement, draft).map(({ statement: { global, event, targets }, paragraph }): Way => {
    const outcome = `USE ${global ? 'GLOBAL ' : ''}${event} ${listKey(targets, undefined, 'written')}`;
    return [outcome, draft.performParagraphs(paragraph, paragraph, draft.step('END OF USE', after).id)];
  });
  return ways.sort(([a], [b]) => (a < b ? -1 : Number(a > b)));
}

/**
 * Whether a statement can fail and go on without running either of its exception phrases. It cannot on a sequential
 * file with no FILE STATUS, because the failure ends the run. IBM lets a program go on after a failure on a VSAM file.
 */
export function canFailQuietly({ names, survey }: Draft, statement: Statement): boolean {
  if (!FILE_VERBS.has(statement.kind)) return false;
  const name = filesOf(statement, names)?.[0] ?? '';
  const [declaration] = names.declarationsOf({ name, qualifiers: [] });
  if (declaration?.kind !== 'file' || declaration.file.kind !== 'SELECT') return true;
  if (names.container || survey.opaque.length > 0) return true;
  const clause = (keyword: string): string => {
    const phrase = phraseOf(declaration.file.phrases, keyword);
    return phrase ? operandKey(phrase, undefined) : '';
  };
  const isVsam = /INDEXED|RELATIVE/.test(clause('ORGANIZATION')) || /\bAS-/.test(clause('ASSIGN'));
  return isVsam || clause('STATUS') !== '';
}
