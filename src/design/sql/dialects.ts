/** What differs from one database to the next. */
export interface SqlDialect {
  name: string;
  /** The Block types of that database, the usual one first. */
  types: readonly string[];
  /** What CURDAT becomes. */
  currentDate: string;
  /** The SQLCODE values of a duplicate key, and of a row that is not found. */
  duplicate: readonly number[];
  notFound: readonly number[];
  disconnect: string;
}

const DB2: SqlDialect = {
  name: 'DB2',
  types: ['Q2', 'DB', 'QB', 'Q4'],
  currentDate: 'CURRENT_DATE',
  duplicate: [-803],
  notFound: [100],
  disconnect: 'CONNECT RESET',
};

const other = (name: string, types: string[], more: Partial<SqlDialect> = {}): SqlDialect => ({
  ...DB2,
  name,
  types,
  disconnect: 'DISCONNECT CURRENT',
  ...more,
});

/** A Block of any other type is taken for DB2. */
// prettier-ignore
export const SQL_DIALECTS: readonly SqlDialect[] = [
  DB2,
  other('SQL/DS', ['QS'], { disconnect: 'COMMIT WORK RELEASE' }),
  other('ORACLE', ['QP', 'QO'], { currentDate: 'SYSDATE', duplicate: [-1], notFound: [100, 1403], disconnect: 'COMMIT WORK RELEASE' }),
  other('INFORMIX', ['QI'], { currentDate: 'TODAY', duplicate: [-239, -268] }),
  other('SYBASE', ['QY', 'Q3'], { currentDate: 'GETDATE()', duplicate: [-2601, -2627] }),
  other('NONSTOP', ['QN'], { duplicate: [-8227] }),
  other('RDMS', ['QR']),
];

/** The Block type that the organization of a Screen's Segment stands for, when its Block is not in the design. */
const ORGANIZATION_TYPES: Readonly<Record<string, string>> = { O: 'QO', P: 'QP', N: 'QN', I: 'QI', R: 'QR' };

export function sqlDialect(blockType: string | undefined, organization = ''): SqlDialect {
  const type = organization === 'R' ? 'QR' : blockType || (ORGANIZATION_TYPES[organization] ?? '');
  return SQL_DIALECTS.find(({ types }) => types.includes(type)) ?? DB2;
}
