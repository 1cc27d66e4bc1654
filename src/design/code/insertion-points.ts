/** The words of a reference in a Business Component, and what each names. */
const SERVER_POINTS = {
  BS: 'the start of the Server',
  ES: 'the end of the Server',
  SQ: 'the SQL declarations',
  SQLW: 'the WHENEVER statements',
  SQLD: 'the declaration of a cursor',
} as const;

const VIEW_POINTS = {
  BEGV: 'the start of the View',
  CCNX: 'the connection',
  OPEN: 'the opening of files',
  USER: 'the user services',
  LOCK: 'the lock',
  CHKD: 'the data checks',
  CHUP: 'the check and update',
  SELC: 'the selection',
  UNLK: 'the release of the lock',
  ERRV: 'the handling of errors',
  CLOS: 'the closing of files',
  DCNX: 'the disconnection',
  ENDV: 'the end of the View',
  TRDT: 'the transfers from the View to its Segments',
  TRVW: 'the transfers from the Segments to the View',
} as const;

const LOGICAL_ACCESSES = {
  CHCK: 'the reads that check a request',
  UPDT: 'the updates',
  SLCT: 'the reads of a selection',
} as const;

const STEPS = {
  CATA: 'the top category',
  CATR: 'the repetitive category',
  CATT: 'the repetitive category',
  CATZ: 'the bottom category',
  SRVL: 'the checks of one row',
  SRVM: 'the update of one row',
  SRVA: 'the selection of one row',
  TRAN: 'the transfers of one row',
  ALIM: 'the loading of the keys',
  CALL: 'the physical access',
  ERRS: 'the handling of its result',
} as const;

/** The labels that a reference may give instead of the short name. */
export const BLOCK_NAMES: Readonly<Record<string, string>> = {
  FSERVER: 'BS',
  SERVER: 'BS',
  'FSERVER-END': 'ES',
  'SERVER-END': 'ES',
  FSQL: 'SQ',
  SQL: 'SQ',
  'FSQL-WHENEVER': 'SQLW',
};

const KEYWORDS = new Set(
  [SERVER_POINTS, VIEW_POINTS, LOGICAL_ACCESSES, STEPS, BLOCK_NAMES].flatMap((table) => Object.keys(table)),
);

/** Whether a word names an insertion point or a block of the Server skeleton. */
export function isInsertionPoint(word: string): boolean {
  return KEYWORDS.has(word.toUpperCase());
}
