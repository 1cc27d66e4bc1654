import type { CalledFile } from '../../design/data/files.js';
import type { OperatorWriter, StatementContext } from './blocks.js';
import { RETURN_FLAG, fileName, searchLabel, tableIndexes } from '../names/index.js';

export function openMode({ call, role }: CalledFile): string {
  if (call.ioMode === 'E') return 'EXTEND';
  if (call.ioMode === 'R') return 'I-O';
  return call.ioMode === 'O' || role === 'written' || role === 'print' ? 'OUTPUT' : 'INPUT';
}

const CLEAR = `     MOVE 0 TO ${RETURN_FLAG}`;
const AT_END = `     AT END MOVE 1 TO ${RETURN_FLAG}.`;
const INVALID = `     INVALID KEY MOVE 1 TO ${RETURN_FLAG}.`;

/** Gives a writer the file that its first operand names, by its code or by one of its Segments. */
function onFile(write: (file: CalledFile, name: string, operands: string[]) => string[]): OperatorWriter {
  return (operands: string[], { files, generation }: StatementContext) => {
    const file = files.find(({ code, role }) => role !== 'area' && operands[0]?.startsWith(code));
    return file && write(file, fileName(generation, file.code), operands);
  };
}

const recordOf = (file: CalledFile, [operand = '']: string[]): string =>
  operand.length > 2 ? operand : `${file.code}00`;
const byKey = (file: CalledFile): boolean =>
  file.keyed && (file.call.access === 'R' || file.call.access === 'D');
const statement = (verb: string, operand: string): string =>
  `     ${verb.padEnd(operand.includes('-') ? 15 : 12)}${operand}`;

export const FILE_WRITERS: Readonly<Record<string, OperatorWriter>> = {
  OPE: onFile((file, name) => [statement(`OPEN ${openMode(file)}`, name)]),
  CLO: onFile((_, name) => [statement('CLOSE', name)]),
  R: onFile((file, name) => [
    CLEAR,
    statement(file.role === 'sort' ? 'RETURN' : 'READ', name),
    byKey(file) ? INVALID : AT_END,
  ]),
  RN: onFile((_, name) => [CLEAR, statement('READ', `${name} NEXT`), AT_END]),
  W: onFile((file, _, operands) => [
    CLEAR,
    statement(file.role === 'sort' ? 'RELEASE' : 'WRITE', recordOf(file, operands)),
    ...(file.keyed ? [INVALID] : []),
  ]),
  RW: onFile((file, _, operands) => [
    CLEAR,
    statement('REWRITE', recordOf(file, operands)),
    ...(file.keyed ? [INVALID] : []),
  ]),
  DEL: onFile((file, name) => [CLEAR, statement('DELETE', name), ...(byKey(file) ? [INVALID] : [])]),
  STA: onFile((file, name, [, ...key]) => [
    CLEAR,
    statement('START', name),
    `     KEY ${key.length > 0 ? key.join(' ') : `NOT < ${file.code}00-${file.call.accessKey}`}`,
    INVALID,
  ]),
  SRT: onFile((file, name, [, ...rest]) => [
    statement('SORT', name),
    ...file.sortKey.map(({ element }) => `     ON ASCENDING KEY ${file.code}00-${element}`),
    ...(rest.length > 0 ? [`     ${rest.join(' ')}`] : []),
  ]),
};

/** A search leaves its index on the row found, or past the last row filled. `miss` is the test that goes on. */
function search(miss: string): OperatorWriter {
  return ([item = '', wanted = ''], { line }) => {
    const { row, filled } = tableIndexes(item.replace(/^\w-/, '').slice(0, 4));
    const label = searchLabel(line.function + line.subfunction, line.number);
    return [
      `     MOVE 1 TO     ${row}.`,
      ` ${label}. IF     ${row} NOT >    ${filled}`,
      `     AND           ${item.padEnd(15)} (${row})`,
      `     ${miss.padEnd(16)}${wanted}`,
      `     ADD 1 TO      ${row}    GO TO ${label}.`,
    ];
  };
}

export const SEARCH_WRITERS: Readonly<Record<string, OperatorWriter>> = {
  SCH: search('NOT ='),
  SCB: search('<'),
};
