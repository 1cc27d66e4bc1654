import { indicatorRecord } from '../../generate/names/access.js';
import { digits } from '../../generate/parts.js';
import { create, type CodeEntity } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { isUsers, sqlBlocks, type FoundSql } from './found.js';

/** Enters options on -GO lines numbered from 900. */
export function enterOptions(entity: CodeEntity, options: readonly (string | false)[]): void {
  for (const text of options) {
    if (!text || entity.general.some((line) => line.kind === 'O' && line.text === text)) continue;
    const number = digits(
      900 + entity.general.filter((line) => line.kind === 'O' && line.number >= '900').length,
      3,
    );
    entity.general.push(create.generalLine(entity.at, { kind: 'O', number, type: 'O', text }));
  }
}

/** The records of a Segment's indicators, in either style. */
export function indicatorRecords(code: string): string[] {
  return [false, true]
    .map((referenced) => indicatorRecord(code, referenced))
    .flatMap((name) => [name, `${name}R`]);
}

export function isSqlcaInclude({ words }: FoundSql): boolean {
  return words.join(' ') === 'INCLUDE SQLCA';
}

function selectsAll({ verb, words }: FoundSql): boolean {
  return (verb === 'SELECT' || verb === 'DECLARE') && words[words.indexOf('SELECT') + 1] === 'ALL';
}

/** Whether a literal has a letter that the generator would have put in upper case. */
function hasLowerCase({ statement }: FoundSql): boolean {
  return statement.tokens.some(({ type, text }) => type === 'literal' && /[a-z]/.test(text));
}

/** The options that shape the standard accesses, as the statements and the indicators show them. */
export function sqlOptions(
  context: RecoveryContext,
  codes: readonly string[],
  found: readonly FoundSql[],
  suffixes: boolean,
): (string | false)[] {
  const has = (name: string): boolean => {
    const entry = context.entry(name);
    return entry !== undefined && !isUsers(context, entry.first);
  };
  const referenced = codes.some((code) => has(indicatorRecord(code, true)));
  return [
    suffixes && found.some(({ cursor }) => cursor.endsWith(context.identity.code)) && 'CURSUFF=YES',
    found.some(selectsAll) && 'SQLALL=YES',
    sqlBlocks(context).some((block) => isSqlcaInclude(block) && !isUsers(context, block.first)) &&
      'SQLCA=YES',
    !referenced && codes.some((code) => has(indicatorRecord(code, false))) && 'SQLIND=YES',
    referenced && 'SQLREF=YES',
    found.some(hasLowerCase) && 'UPPER=NO',
  ];
}
