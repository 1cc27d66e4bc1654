import type { CalledFile } from '../../design/data/files.js';
import type { AutomaticBlock } from '../code/blocks.js';
import { openMode } from '../code/file-operators.js';
import { digits, standard } from '../emit.js';
import type { Generation } from '../types.js';
import { vocabulary } from '../vocabulary.js';
import { automatic, counterName, fileName, functionOf, hasBreaks, isMatched } from './automatic.js';
import { tableSegment, tableSize } from './storage.js';

const isOpened = ({ role }: CalledFile): boolean => role !== 'area' && role !== 'sort';

/** F0A: a section for each file that has a status, then the stop that they share. */
export function declaratives(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const sections = files
    .filter(({ status }) => status)
    .map((file) => {
      const { code, call, status } = file;
      return automatic(
        `0A${code}`,
        undefined,
        standard(
          generation,
          call,
        )(`
 SEC${code} SECTION.
     USE AFTER ERROR PROCEDURE ON   ${fileName(generation, file)}.
 F0A${code}. DISPLAY  'STATUS : ${(call.externalName || code).padEnd(6)} = '  ${status}.
 F0A${code}-A. GO TO  F0A90.`),
      );
    });
  return sections.length === 0
    ? []
    : [
        ...sections,
        automatic(
          '0A90',
          undefined,
          standard(generation)(' F0A90.    MOVE 12 TO RETURN-CODE\n           STOP RUN.'),
        ),
      ];
}

function tableLoad(name: string, file: CalledFile): string {
  const { code } = file;
  const row = tableSegment(file);
  return `
 F01${code}-10. READ     ${name}       AT END
           GO TO   F01${code}-20.
           ADD 1 TO I${row}L
           IF       I${row}L NOT > ${digits(tableSize(file), 4)}
           MOVE     ${row} TO 1-${row} (I${row}L).
           GO TO   F01${code}-10.
 F01${code}-20. IF       I${row}L > I${row}M
           MOVE     I${row}L TO I${row}R
           MOVE     I${row}M TO I${row}L.
 F01${code}-99. CLOSE    ${name}.`;
}

/** F01 is always there. It opens the files, reads ahead those with control breaks and loads the tables. */
export function opening(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const words = vocabulary(generation);
  const blocks = files.filter(isOpened).map((file) => {
    const { code, call, status } = file;
    const name = fileName(generation, file);
    const check = `
        IF        ${status}  NOT  = ZERO
             AND  ${status}  NOT  = '97'
        PERFORM    F0A${code}
        PERFORM    F0A90         THRU F0A90-FN.`;
    const readAhead = `
 F01${code}-10. READ     ${name}       AT END
           MOVE  1 TO                    ${code}-FI.`;
    const lines = standard(generation, call)(
      ` F01${code}.    OPEN ${openMode(file).padEnd(25)}${name}.`,
      status && check,
      hasBreaks(file) && readAhead,
      file.role === 'table' && tableLoad(name, file),
    );
    return automatic(`01${code}`, words.openFileTitle + name, lines);
  });
  return [automatic('01', words.openTitle, standard(generation)(' F01.      EXIT.')), ...blocks];
}

export function guard(label: string, flag: string, value: string): string {
  return ` ${label}.    IF       ${flag.padEnd(12)}= '${value}'\n           NEXT SENTENCE ELSE GO TO     ${label}-FN.`;
}

/** Copies a matched file's key to its key area, from the record `from`. */
export function keyMoves({ code, call, sortKey }: CalledFile, from: string): string {
  return sortKey
    .slice(0, call.syncLevel)
    .map(({ element }) => `           MOVE     ${from}-${element.padEnd(6)}  TO     ${code}-IN-${element}.`)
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
      const lines = standard(generation, call)(
        matched
          ? guard(`F05${code}`, `${code}-CF${call.syncLevel}`, '1')
          : guard(`F05${code}`, `${code}-FT`, '0'),
        ` F05${code}-10. READ     ${fileName(generation, file)}       AT END`,
        `           MOVE  1 TO                    ${code}-FT`,
        matched && `           MOVE  HIGH-VALUE TO           ${code}IND`,
        `           GO TO   F05${code}-FN.`,
        matched && keyMoves(file, file.segments[0]?.name ?? ''),
        `           ADD 1 TO ${counterName(generation, file)}.`,
      );
      return automatic(`05${code}`, `${words.readFileTitle}${code}  ${words.withoutBreak}`, lines);
    });
}

/** F20 runs once every input has ended: it closes the files and stops. */
export function closing(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const emit = standard(generation);
  return [
    automatic(
      '20',
      vocabulary(generation).endTitle,
      emit(" F20.      IF FT =            ALL '1'", '           NEXT SENTENCE ELSE GO TO     F20-FN.'),
    ),
    ...files
      .filter((file) => isOpened(file) && file.role !== 'table')
      .map((file) =>
        automatic(
          `20${file.code}`,
          undefined,
          standard(generation, file.call)(` F20${file.code}.    CLOSE    ${fileName(generation, file)}.`),
        ),
      ),
    automatic(
      '2099',
      undefined,
      emit(` F2099.     ${generation.profile.compiler === 'ibm-osvs' ? 'STOP RUN' : 'GOBACK'}.`),
    ),
  ];
}

export function writing(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const words = vocabulary(generation);
  const blocks = files
    .filter(({ role }) => role === 'written')
    .map((file) => {
      const { code, call } = file;
      const record =
        call.descriptionType && call.level !== '2' ? (file.segments[0]?.name ?? '') : `${code}00`;
      const write = file.keyed
        ? `           MOVE 0 TO IK\n           WRITE    ${record}\n           INVALID KEY MOVE 1 TO IK GO TO F90${code}-FN.`
        : `           WRITE    ${record}.`;
      return automatic(
        `90${code}`,
        words.writeFileTitle + code,
        standard(generation, call)(
          ` F90${code}.`,
          write,
          ` F90${code}-99. ADD 1 TO ${counterName(generation, file)}.`,
        ),
      );
    });
  return functionOf(generation, '90', words.writeTitle, blocks);
}
