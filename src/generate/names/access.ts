/** The labels, records and fields of the physical accesses. The generator writes them and recovery looks for them. */

// ---- Function 80

/**
 * The entries of function 80. R and RA read by key, RU reads for update and UN releases what RU locked. W creates,
 * RW modifies, D deletes. P positions a list on the loaded key and reads nothing, RN reads its next record, CL ends it.
 */
export const OPERATIONS = ['R', 'RA', 'RU', 'W', 'RW', 'D', 'UN', 'P', 'RN', 'CL'] as const;
export type Operation = (typeof OPERATIONS)[number];

export const LIST_OPERATIONS = ['P', 'RN', 'CL'] as const;

/** The Reception values that write, and the entries by which they do. */
export const UPDATES: Readonly<Record<string, readonly Operation[]>> = {
  C: ['W'],
  M: ['RW'],
  S: ['D'],
  X: ['W', 'RW'],
  T: ['W', 'RW', 'D'],
};

export const ACCESS_LABELS = {
  start: 'F80',
  /** Ends the specific subfunctions that stand in function 80. */
  end: 'F80-END',
  success: 'F80-OK',
  failure: 'F80-KO',
  exit: 'F80-FN',
} as const;

/** The paragraphs that turn the return code of each kind of storage into the access status. */
export const FAILURE_LABELS = {
  sql: 'F80-SQL-KO',
  file: 'F80-FILE-KO',
  cics: 'F80-CICS-KO',
  dli: 'F80-DLI-KO',
  table: 'F80-TABLE-KO',
} as const;

/** When specific code stands on an entry, its own statements and its way out get paragraphs with these suffixes. */
export const ENTRY_PARTS = { body: 'A', leave: 'Z' } as const;

export function entryLabel(segment: string, code: string, part = ''): string {
  return [ACCESS_LABELS.start, segment, code, part].filter(Boolean).join('-');
}

/** The reverse of `entryLabel`. */
export function entryOfLabel(label: string): { segment: string; code: string; part: string } | undefined {
  const [start, segment = '', code = '', part = '', more] = label.split('-');
  const fits = start === ACCESS_LABELS.start && segment.length === 4 && code !== '' && code.length <= 2;
  return fits && !more && code !== 'KO' && code !== 'FN' ? { segment, code, part } : undefined;
}

/** The paragraph that holds the statement of one access of an extraction method, as `F80BA-RN`. */
export const methodLabel = (subfunction: string, access: string): string => `${subfunction}-${access}`;

/** The reverse of `methodLabel`. */
export function methodOfLabel(label: string): { subfunction: string; access: string } | undefined {
  const [subfunction = '', access = '', more] = label.split('-');
  const inFunction = /^F\d\w{3}$/.test(subfunction);
  return inFunction && !more && ['DC', ...LIST_OPERATIONS].includes(access)
    ? { subfunction, access }
    : undefined;
}

export const SQL_LABEL = 'FSQL';
export const WHENEVER_LABEL = 'FSQL-WHENEVER';
export const cursorLabel = (segment: string): string => `FSQL-CURSR-${segment}`;

// ---- Status fields

export const ACCESS_AREA = 'ACCESS-AREA';
/** Why the last access left by F80-KO: NF not found or end of list, DU duplicate, ER anything else. Blank after F80-OK. */
export const ACCESS_STATUS = 'ACCESS-STATUS';
/** After ER, the storage's own code: an SQLCODE, a file status, a CICS response. Ten characters. */
export const ACCESS_DETAIL = 'ACCESS-DETAIL';

// ---- The records beside a Segment

/** The keys that a list keeps constant, saved when it starts. */
export const breakRecord = (segment: string): string => `C-${segment}`;
/** Where a list stands in an indexed file. */
export const bookmarkRecord = (segment: string): string => `B-${segment}`;
export const bookmarkKey = (segment: string): string => `${bookmarkRecord(segment)}-KEY`;

/** Starts the name of a record key that is made of several Data Elements, and of the record that describes it. */
export const COMPOSED_KEY = 'K-';
export const keyRecord = (dataStructure: string, rank: number): string =>
  `${COMPOSED_KEY}${dataStructure}-KEY${rank}`;

/** The record of a Segment's null indicators. With an R at the end, it is the same as a table. */
export const indicatorRecord = (segment: string, referenced: boolean): string =>
  referenced ? `V-${segment}` : `V${segment}`;

/** The comments around the host variables of a table, and the one that gives a Screen's unaccessed Segment its organization. */
export const HOST_COMMENTS = { begin: '*BEGIN DB2', block: 'BLOCK', end: '*END DB2' } as const;
export const ORGANIZATION_COMMENT = '*ORGANIZATION';

/** What `CONNECT … AT` logs in with. Specific code fills them. */
export const LOGIN = { record: 'DB-LOGIN', user: 'DB-USER', password: 'DB-PASS' } as const;

// ---- DL/1

export const DLI_PROGRAM = 'CBLTDLI';
export const PCB_PREFIX = 'PCB-';
export const pcbName = (code: string): string => PCB_PREFIX + code;

/** The search arguments of a Segment: S by key, U with no key, L for a list. */
export const SEARCH_KINDS = ['S', 'U', 'L'] as const;
export type SearchKind = (typeof SEARCH_KINDS)[number];
export const searchArgument = (kind: SearchKind, segment: string): string => `${kind}-${segment}-SSA`;
export const searchKey = (kind: SearchKind, segment: string): string =>
  `${searchArgument(kind, segment)}-KEY`;

/** What a Screen or a monitor needs to schedule its PSB under CICS. */
export const SCHEDULING = { psb: 'ACCESS-PSB', block: 'ACCESS-UIB', list: 'ACCESS-PCBS' } as const;

// ---- Pactables

/** The key that selects a subsystem. It is a parameter of the call, and no field of the Segment. */
export const SUBSYSTEM = 'NUSSY';
export const TABLE_FIELDS = { transaction: 'TRANID', table: 'NUTAB', subschema: 'NUSSC' } as const;
export const tableArea = (segment: string): string => `G-${segment}`;
export const tableField = (segment: string, field: string): string => `${tableArea(segment)}-${field}`;
/** Under DYNAM, holds the name of the access program. */
export const tableProgram = (segment: string): string => tableField(segment, 'PROGRAM');
