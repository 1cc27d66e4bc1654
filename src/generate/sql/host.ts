import { resolveOptions } from '../../design/options/options.js';
import { workText } from '../../design/data/selection.js';
import type { IndicatorStyle, SqlTable } from '../../design/sql/tables.js';
import { itemHead } from '../data/items.js';
import { recordHead } from '../data/segments.js';
import { digits, standard, type Source } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { indicatorRecord } from '../names/access.js';
import { includeSqlca } from './connection.js';

/** The communication area of SQL, for a program that does not ask the precompiler for it. */
const SQLCA = `
 01  SQLCA.
     05  SQLCAID  PICTURE X(8).
     05  SQLCABC  PICTURE S9(9) COMPUTATIONAL-5.
     05  SQLCODE  PICTURE S9(9) COMPUTATIONAL-5.
     05  SQLERRM.
         49  SQLERRML PICTURE S9(4) COMPUTATIONAL-5.
         49  SQLERRMC PICTURE X(70).
     05  SQLERRP  PICTURE X(8).
     05  SQLERRD  PICTURE S9(9) COMPUTATIONAL-5 OCCURS 6.
     05  SQLWARN  PICTURE X(11).
     05  SQLSTATE PICTURE X(5).`;

/** SQLCA, unless a -W line declares it. With `needed`, the program tests SQLCODE itself, whatever the option says. */
export function communicationArea(generation: Generation, needed: boolean): GeneratedLine[] {
  const own = generation.expansion.work.some(
    (line) => line.type !== '*' && /(?<![\w-])SQL(?:CA|CODE)(?![\w-])/i.test(workText(line)),
  );
  if (own) return [];
  if (generation.options.on('SQLCA')) return includeSqlca(generation);
  return needed ? standard(generation)(SQLCA) : [];
}

/** A Screen's organization 2 always has indicators. */
export function indicatorStyle({ options }: Generation, organization: string): IndicatorStyle {
  if (options.on('SQLREF')) return 'referenced';
  return options.on('SQLIND') || organization === '2' ? 'plain' : 'none';
}

/** One halfword for each column, also as a table. */
export function describeIndicators(
  generation: Generation,
  { code, columns }: SqlTable,
  source: Source,
): GeneratedLine[] {
  if (!columns[0]?.indicator) return [];
  const name = indicatorRecord(code, generation.options.on('SQLREF'));
  return standard(generation, source, 'sql')(
    `${recordHead(1, name)}.`,
    ...columns.map(({ indicator }) => `${itemHead(10, indicator).padEnd(31)} PICTURE S9(4) BINARY VALUE 0.`),
    `${recordHead(1, `${name}R`)} REDEFINES ${name}.`,
    `${itemHead(10, `${name.replace(code, '')}${code}A`).padEnd(31)} PICTURE S9(4) BINARY OCCURS ${digits(columns.length, 3)}.`,
  );
}

/** BREAKDATE reaches an SQL Segment only in a DB2 Block with DESCR=ALL. A host variable cannot be a group, hence the REDEFINES. */
export function hostDates(
  { options, scope }: Generation,
  { block, dialect }: SqlTable,
): 'whole' | 'redefine' {
  const described = block && dialect.name === 'DB2' && resolveOptions(block, scope).value('DESCR') === 'ALL';
  return described && options.on('BREAKDATE') ? 'redefine' : 'whole';
}
