import { cutLine, parseProgram, type ParseOptions } from '../../src/syntax/cobol/index.js';

/** Lines given from column 7. */
export const linesOf = (lines: readonly string[]) =>
  lines.map((line, index) => cutLine(`      ${line}`, index + 1));

export const parsed = (lines: readonly string[], options?: ParseOptions) =>
  parseProgram('T.cbl', linesOf(lines), options);

/** Cuts free text into lines. One that opens with a label or a header starts in area A. */
function laidOut(text: string) {
  const label =
    /^(?!(?:EXIT|GOBACK|CONTINUE|END-\w+)\.)(?:[\w-]+|END DECLARATIVES|[\w-]+ (?:SECTION|DIVISION)\b[^.]*)\.(?: |$)/;
  return text.split(/\n|\|/).flatMap((written) => {
    const line = written.trim();
    const wrapped = line.match(/\S.{0,58}(?= |$)/g) ?? [];
    return wrapped.map((part, rank) => (rank === 0 && label.test(line) ? ' ' : '     ') + part);
  });
}

export const DATA = `01 A PIC 9(4). | 01 B PIC 9(4). | 01 J PIC S9(4) COMP. | 01 X PIC X(4). | 88 X-ON VALUE 'Y'.
  01 FT. | 05 FT1 PIC X. | 05 FT2 PIC X. | 01 TB. | 05 T PIC X OCCURS 9 INDEXED BY I.`;

export interface Parts {
  /** Above the IDENTIFICATION DIVISION. */
  top?: string;
  name?: string;
  environment?: string;
  /** The FILE SECTION. */
  files?: string;
  data?: string;
  code?: string;
}

/** A program from its parts, in which `|` also ends a line. A text alone is the procedure. */
export function program(given: string | Parts, options?: ParseOptions) {
  const {
    top = '',
    name = 'P',
    environment = '',
    files,
    data = DATA,
    code = 'GOBACK.',
  } = typeof given === 'string' ? ({ code: given } as Parts) : given;
  return parsed(
    laidOut(`${top} | IDENTIFICATION DIVISION. | PROGRAM-ID. ${name}. | ENVIRONMENT DIVISION. | ${environment}
      DATA DIVISION. | ${files ? `FILE SECTION. | ${files}` : ''} | WORKING-STORAGE SECTION. | ${data}
      PROCEDURE DIVISION. | ${code}`),
    options,
  );
}
