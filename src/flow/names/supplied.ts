/** The names that a program can use without declaring them. */
import type { CobolProgram } from '../../syntax/cobol/index.js';
import { cached, setOf } from '../collections.js';

const REGISTERS = setOf(`RETURN-CODE TALLY WHEN-COMPILED CURRENT-DATE TIME-OF-DAY SHIFT-IN SHIFT-OUT JNIENVPTR
  SORT-CONTROL SORT-CORE-SIZE SORT-FILE-SIZE SORT-MESSAGE SORT-MODE-SIZE SORT-RETURN LINAGE-COUNTER LINE-COUNTER
  PAGE-COUNTER DEBUG-ITEM DEBUG-LINE DEBUG-NAME DEBUG-SUB-1 DEBUG-SUB-2 DEBUG-SUB-3 DEBUG-CONTENTS XML-CODE XML-EVENT
  XML-INFORMATION XML-NAMESPACE XML-NAMESPACE-PREFIX XML-NNAMESPACE XML-NNAMESPACE-PREFIX XML-NTEXT XML-TEXT JSON-CODE
  JSON-STATUS IGY-JAVAIOP-CALL-EXCEPTION COM-REG SELF SUPER NUMBER-OF-CALL-PARAMETERS`);

/** What ACCEPT FROM and DISPLAY UPON can name without a mnemonic. */
const DEVICES =
  setOf(`CONSOLE SYSIN SYSIPT SYSOUT SYSLIST SYSLST SYSPUNCH SYSPCH SYSERR STDIN STDOUT STDERR PRINTER
  COMMAND-LINE ENVIRONMENT-NAME ENVIRONMENT-VALUE ARGUMENT-NUMBER ARGUMENT-VALUE`);

const CICS =
  setOf(`DFHEIBLK DFHCOMMAREA EIBAID EIBATT EIBCALEN EIBCOMPL EIBCONF EIBCPOSN EIBDATE EIBDS EIBEOC EIBERR
  EIBERRCD EIBFMH EIBFN EIBFREE EIBNODAT EIBRCODE EIBRECV EIBREQID EIBRESP EIBRESP2 EIBRLDBK EIBRSRCE EIBSIG EIBSYNC
  EIBSYNRB EIBTASKN EIBTIME EIBTRMID EIBTRNID`);

const DLI = setOf('DLZDIB DIBVER DIBSTAT DIBSEGM DIBSEGLV DIBKFBL DIBDBDNM DIBDBORG');

/** By the member that `EXEC SQL INCLUDE` names. */
const SQL_AREAS = new Map([
  [
    'SQLCA',
    setOf(`SQLCA SQLCAID SQLCABC SQLCODE SQLCADE SQLERRM SQLERRML SQLERRMC SQLERRP SQLERRD SQLWARN SQLWARN0 SQLWARN1
      SQLWARN2 SQLWARN3 SQLWARN4 SQLWARN5 SQLWARN6 SQLWARN7 SQLWARN8 SQLWARN9 SQLWARNA SQLEXT SQLSTATE SQLSTAT`),
  ],
  [
    'SQLDA',
    setOf('SQLDA SQLDAID SQLDABC SQLN SQLD SQLVAR SQLTYPE SQLLEN SQLDATA SQLIND SQLNAME SQLNAMEL SQLNAMEC'),
  ],
  [
    'ORACA',
    setOf(`ORACA ORACAID ORACABC ORACCHF ORADBGF ORAHCHF ORASTXTF ORASTXT ORASTXTL ORASTXTC ORASFNM ORASFNML ORASFNMC
      ORASLNR ORAHOC ORAMOC ORACOC ORANOR ORANPR ORANEX`),
  ],
]);

interface Translators {
  /** The words that follow EXEC in the source. */
  languages: Set<string>;
  missingMembers: Set<string>;
}

const translatorsOf = cached(({ tokens, includes }: CobolProgram): Translators => {
  const languages = new Set<string>();
  for (const [index, token] of tokens.entries())
    if (token.embedded && token.value === 'EXEC') languages.add(tokens[index + 1]?.value ?? '');
  const absent = includes.filter(({ file }) => file === undefined);
  return { languages, missingMembers: new Set(absent.map(({ member }) => member)) };
});

export function isSupplied(name: string, outermost: CobolProgram): boolean {
  if (REGISTERS.has(name) || DEVICES.has(name)) return true;
  const { languages, missingMembers } = translatorsOf(outermost);
  if (CICS.has(name)) return languages.has('CICS');
  if (DLI.has(name)) return languages.has('DLI');
  if (name.startsWith('DFH')) return missingMembers.has('DFHAID') || missingMembers.has('DFHBMSCA');
  if (name.startsWith('SQLIMS')) return languages.has('SQLIMS');
  return [...SQL_AREAS].some(([member, fields]) => fields.has(name) && missingMembers.has(member));
}

/** Why a name that the source does not call for may be supplied all the same. */
export function translatorDoubt(name: string, outermost: CobolProgram): string | undefined {
  if (CICS.has(name)) return 'the CICS translator declares it';
  const isSql = translatorsOf(outermost).languages.has('SQL') && SQL_AREAS.get('SQLCA')?.has(name);
  return isSql ? 'some SQL precompilers declare it without an INCLUDE SQLCA' : undefined;
}
