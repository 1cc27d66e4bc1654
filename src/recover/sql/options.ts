import { digits } from '../../generate/emit.js';
import { create, type CodeEntity } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { isUsers, sqlBlocks, sqlWords, type FoundSql } from './found.js';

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
  return [`V${code}`, `V${code}R`, `V-${code}`, `V-${code}R`];
}

export function isSqlcaInclude({ texts }: FoundSql): boolean {
  return sqlWords(texts).join(' ') === 'INCLUDE SQLCA';
}

function selectsAll({ verb, texts }: FoundSql): boolean {
  const words = sqlWords(texts);
  return (verb === 'SELECT' || verb === 'DECLARE') && words[words.indexOf('SELECT') + 1] === 'ALL';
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
  const referenced = codes.some((code) => has(`V-${code}`));
  return [
    suffixes && found.some(({ cursor }) => cursor.endsWith(context.identity.code)) && 'CURSUFF=YES',
    found.some(selectsAll) && 'SQLALL=YES',
    sqlBlocks(context).some((block) => isSqlcaInclude(block) && !isUsers(context, block.first)) &&
      'SQLCA=YES',
    !referenced && codes.some((code) => has(`V${code}`)) && 'SQLIND=YES',
    referenced && 'SQLREF=YES',
    found.some(({ texts }) => sqlWords(texts).some((word) => /['"]$/.test(word) && /[a-z]/.test(word))) &&
      'UPPER=NO',
  ];
}
