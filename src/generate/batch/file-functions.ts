import type { CalledFile } from '../../design/data/files.js';
import type { AutomaticBlock } from '../code/blocks.js';
import { openMode } from '../code/file-operators.js';
import { digits, standard } from '../emit.js';
import type { Generation } from '../types.js';
import { automatic, functionOf, hasBreaks, isMatched } from './automatic.js';
import { tableSegment, tableSize } from './storage.js';
import {
  END_OF_RUN,
  FUNCTIONS,
  IN_HAND,
  areaName,
  counterName,
  endLabel,
  endOfFileFlag,
  fileName,
  fileSection,
  functionLabel,
  keyArea,
  keyItem,
  matchFlags,
  readLabel,
  tableIndexes,
  vocabulary,
} from '../names/index.js';

const FILE_ERROR = functionLabel('fileError');

const isOpened = ({ role }: CalledFile): boolean => role !== 'area' && role !== 'sort';

/** F0A: a section for each file that has a status, then the stop that they share. */
export function declaratives(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const sections = files
    .filter(({ status }) => status)
    .map((file) => {
      const { code, call, status } = file;
      return automatic(
        FUNCTIONS.declaratives + code,
        undefined,
        standard(
          generation,
          call,
        )(`
 ${fileSection(code)} SECTION.
     USE AFTER ERROR PROCEDURE ON   ${fileName(generation, file.code)}.
 ${functionLabel('declaratives', code)}. DISPLAY  'STATUS : ${(call.externalName || code).padEnd(6)} = '  ${status}.
 ${functionLabel('declaratives', code)}-A. GO TO  ${FILE_ERROR}.`),
      );
    });
  return sections.length === 0
    ? []
    : [
        ...sections,
        automatic(
          FUNCTIONS.fileError,
          undefined,
          standard(generation)(` ${FILE_ERROR}.    MOVE 12 TO RETURN-CODE\n           STOP RUN.`),
        ),
      ];
}

function tableLoad(name: string, file: CalledFile): string {
  const { code } = file;
  const row = tableSegment(file);
  const label = functionLabel('open', code);
  const index = tableIndexes(row);
  return `
 ${readLabel(label)}. READ     ${name}       AT END
           GO TO   ${label}-20.
           ADD 1 TO ${index.filled}
           IF       ${index.filled} NOT > ${digits(tableSize(file), 4)}
           MOVE     ${row} TO ${IN_HAND}${row} (${index.filled}).
           GO TO   ${readLabel(label)}.
 ${label}-20. IF       ${index.filled} > ${index.most}
           MOVE     ${index.filled} TO ${index.row}
           MOVE     ${index.most} TO ${index.filled}.
 ${label}-99. CLOSE    ${name}.`;
}

/** F01 is always there. It opens the files, reads ahead those with control breaks and loads the tables. */
export function opening(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const words = vocabulary(generation);
  const blocks = files.filter(isOpened).map((file) => {
    const { code, call, status } = file;
    const name = fileName(generation, file.code);
    const label = functionLabel('open', code);
    const check = `
        IF        ${status}  NOT  = ZERO
             AND  ${status}  NOT  = '97'
        PERFORM    ${functionLabel('declaratives', code)}
        PERFORM    ${FILE_ERROR}         THRU ${endLabel(FILE_ERROR)}.`;
    const readAhead = `
 ${readLabel(label)}. READ     ${name}       AT END
           MOVE  1 TO                    ${code}-FI.`;
    const lines = standard(generation, call)(
      ` ${label}.    OPEN ${openMode(file).padEnd(25)}${name}.`,
      status && check,
      hasBreaks(file) && readAhead,
      file.role === 'table' && tableLoad(name, file),
    );
    return automatic(FUNCTIONS.open + code, words.openFileTitle + name, lines);
  });
  return [
    automatic(FUNCTIONS.open, words.openTitle, standard(generation)(` ${functionLabel('open')}.      EXIT.`)),
    ...blocks,
  ];
}

export function guard(label: string, flag: string, value: string): string {
  return ` ${label}.    IF       ${flag.padEnd(12)}= '${value}'\n           NEXT SENTENCE ELSE GO TO     ${endLabel(label)}.`;
}

/** Copies a matched file's key to its key area, from the record `from`. */
export function keyMoves({ code, call, sortKey }: CalledFile, from: string): string {
  return sortKey
    .slice(0, call.syncLevel)
    .map(
      ({ element }) => `           MOVE     ${from}-${element.padEnd(6)}  TO     ${keyItem(code, element)}.`,
    )
    .join('\n');
}

/** The subfunctions of F05, which read the files that have no control break. */
export function reading(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const words = vocabulary(generation);
  return files
    .filter((file) => file.role === 'read' && !hasBreaks(file))
    .map((file) => {
      const { code, call } = file;
      const matched = isMatched(file);
      const label = functionLabel('read', code);
      const lines = standard(generation, call)(
        matched
          ? guard(label, matchFlags(code) + call.syncLevel, '1')
          : guard(label, endOfFileFlag(code), '0'),
        ` ${readLabel(label)}. READ     ${fileName(generation, file.code)}       AT END`,
        `           MOVE  1 TO                    ${endOfFileFlag(code)}`,
        matched && `           MOVE  HIGH-VALUE TO           ${keyArea(code)}`,
        `           GO TO   ${endLabel(label)}.`,
        matched && keyMoves(file, file.segments[0]?.name ?? ''),
        `           ADD 1 TO ${counterName(generation, file.code)}.`,
      );
      return automatic(FUNCTIONS.read + code, `${words.readFileTitle}${code}  ${words.withoutBreak}`, lines);
    });
}

/** F20 runs once every input has ended: it closes the files and stops. */
export function closing(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const emit = standard(generation);
  const label = functionLabel('close');
  return [
    automatic(
      FUNCTIONS.close,
      vocabulary(generation).endTitle,
      emit(
        ` ${label}.      IF ${END_OF_RUN} =            ALL '1'`,
        `           NEXT SENTENCE ELSE GO TO     ${endLabel(label)}.`,
      ),
    ),
    ...files
      .filter((file) => isOpened(file) && file.role !== 'table')
      .map((file) =>
        automatic(
          FUNCTIONS.close + file.code,
          undefined,
          standard(
            generation,
            file.call,
          )(` ${functionLabel('close', file.code)}.    CLOSE    ${fileName(generation, file.code)}.`),
        ),
      ),
    automatic(
      FUNCTIONS.stop,
      undefined,
      emit(
        ` ${functionLabel('stop')}.     ${generation.profile.compiler === 'ibm-osvs' ? 'STOP RUN' : 'GOBACK'}.`,
      ),
    ),
  ];
}

export function writing(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const words = vocabulary(generation);
  const blocks = files
    .filter(({ role }) => role === 'written')
    .map((file) => {
      const { code, call } = file;
      const label = functionLabel('write', code);
      const record =
        call.descriptionType && call.level !== '2' ? (file.segments[0]?.name ?? '') : areaName(code);
      const write = file.keyed
        ? `           MOVE 0 TO IK\n           WRITE    ${record}\n           INVALID KEY MOVE 1 TO IK GO TO ${endLabel(label)}.`
        : `           WRITE    ${record}.`;
      return automatic(
        FUNCTIONS.write + code,
        words.writeFileTitle + code,
        standard(generation, call)(
          ` ${label}.`,
          write,
          ` ${label}-99. ADD 1 TO ${counterName(generation, file.code)}.`,
        ),
      );
    });
  return functionOf(generation, FUNCTIONS.write, words.writeTitle, blocks);
}
