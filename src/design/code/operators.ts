/** Operators that put a verb before their operands. `link` is the word that follows the first operand. */
export const VERB_OPERATORS: Readonly<Record<string, { verb: string; link?: string }>> = {
  M: { verb: 'MOVE', link: 'TO' },
  MA: { verb: 'MOVE ALL', link: 'TO' },
  A: { verb: 'ADD', link: 'TO' },
  S: { verb: 'SUBTRACT', link: 'FROM' },
  MP: { verb: 'MULTIPLY', link: 'BY' },
  DV: { verb: 'DIVIDE', link: 'INTO' },
  P: { verb: 'PERFORM', link: 'THRU' },
  C: { verb: 'COMPUTE' },
  CAL: { verb: 'CALL' },
  MES: { verb: 'DISPLAY' },
  ACC: { verb: 'ACCEPT' },
  STR: { verb: 'STRING' },
  UNS: { verb: 'UNSTRING' },
  INS: { verb: 'INSPECT' },
  EXA: { verb: 'EXAMINE' },
  INI: { verb: 'INITIALIZE' },
  SEA: { verb: 'SEARCH' },
  EVT: { verb: 'EVALUATE    TRUE' },
  EVF: { verb: 'EVALUATE    FALSE' },
  EVA: { verb: 'EVALUATE' },
  EEV: { verb: 'END-EVALUATE' },
  EIF: { verb: 'END-IF' },
  EPE: { verb: 'END-PERFORM' },
  ESE: { verb: 'END-SEARCH' },
  CON: { verb: 'CONTINUE' },
  GOB: { verb: 'GOBACK' },
};

/** Operators that wrap their operands in EXEC … END-EXEC, with the words that they start with. */
export const EXEC_OPERATORS: Readonly<Record<string, { language: string; words: string }>> = {
  EXQ: { language: 'SQL', words: '' },
  EXC: { language: 'CICS', words: '' },
  EXP: { language: 'PAF', words: '' },
  SCC: { language: 'SQL', words: 'CONNECT' },
  SDC: { language: 'SQL', words: 'DISCONNECT' },
  SCO: { language: 'SQL', words: 'COMMIT' },
  SRO: { language: 'SQL', words: 'ROLLBACK' },
  SWH: { language: 'SQL', words: 'WHENEVER' },
};

/** Online operators that perform a Segment's physical access, with the access code. */
export const ACCESS_OPERATORS: Readonly<Record<string, string>> = {
  XR: 'R',
  XP: 'P',
  XRN: 'RN',
  XRU: 'RU',
  XW: 'W',
  XRW: 'RW',
  XD: 'D',
  XUN: 'UN',
};

/** The operators whose COBOL is worked out from the program, by family, with how many operands each needs. */
const EXPANDED_OPERATORS = {
  jump: { GT: 0, GB: 0, GFT: 0, GDI: 0, GF: 0, GFA: 0, GFR: 0, GDB: 0 },
  file: { OPE: 1, CLO: 1, R: 1, RN: 1, W: 1, RW: 1, DEL: 1, STA: 1, SRT: 1 },
  search: { SCH: 2, SCB: 2 },
  date: {
    ADT: 0,
    ADC: 0,
    AD6: 1,
    AD8: 1,
    ADF: 2,
    ADI: 2,
    ADS: 2,
    ADE: 2,
    ADM: 2,
    AD: 3,
    AD0: 3,
    AD1: 3,
    AD2: 3,
    DAD: 3,
    DAO: 3,
    TIM: 0,
    TIF: 2,
  },
} as const;

/** Titles, comments, COBOL as written, and the suppression of an automatic function. A blank operator continues the line above. */
const PLAIN_OPERATORS: readonly string[] = ['', 'N', '*', 'COB', 'COA', 'SUP'];

/** Screen transfers and user errors: a skeleton that has them gives their COBOL. */
const SKELETON_OPERATORS: readonly string[] = ['OTP', 'OSC', 'OSD', 'ERU', 'ERR', 'E'];

export const OPERAND_COUNTS: Readonly<Record<string, number>> = Object.assign(
  {},
  ...Object.values(EXPANDED_OPERATORS),
) as Record<string, number>;

/** The operators that can take more operands than they need. */
const MOST_OPERANDS: Readonly<Record<string, number>> = {
  GT: 1,
  GB: 1,
  ADT: 1,
  ADC: 1,
  TIM: 1,
  STA: Infinity,
  SRT: Infinity,
};

export const mostOperands = (operator: string): number =>
  MOST_OPERANDS[operator] ?? OPERAND_COUNTS[operator] ?? Infinity;

export const ALL_OPERATORS: readonly string[] = [
  ...PLAIN_OPERATORS,
  ...SKELETON_OPERATORS,
  ...[VERB_OPERATORS, EXEC_OPERATORS, ACCESS_OPERATORS, OPERAND_COUNTS].flatMap(Object.keys),
];
