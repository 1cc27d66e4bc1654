import { externalNameOf, type Profile } from '../../design/model/index.js';
import { emitter, originOf, standard, withPeriod } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { FD_SECTION, SELECT_SECTION, type Beginning } from './beginning.js';
import { constantValues } from './constants.js';

export const COMPUTERS: Readonly<Record<Profile['compiler'], string>> = {
  ibm: 'IBM-370',
  'ibm-osvs': 'IBM-370',
  microfocus: 'PC-MICROFOCUS',
};

/** What a skeleton adds to the divisions that come before WORKING-STORAGE. */
export interface Files {
  /** Clauses of SPECIAL-NAMES, other than the decimal point. */
  specialNames?: string[];
  /** The SELECT and FD entries and the records of each file, by its code in the program. */
  files?: { code: string; select: GeneratedLine[]; description: GeneratedLine[]; records: GeneratedLine[] }[];
}

/** The record that some sites' generation puts before the first line. */
function headerRecord(generation: Generation): string {
  const { code, externalName, base, library, session, longDate, time, user } = constantValues(generation);
  const date = longDate.split('/').reverse().join('/');
  return `*P${code.padEnd(6)}${externalName.padEnd(8)}${base.padEnd(4)}${library.padEnd(3)}${session.padEnd(7)}${date}${time}${user.padEnd(8)}099`;
}

function identificationDivision(generation: Generation, beginning: Beginning): GeneratedLine[] {
  const { entity, profile } = generation;
  const untagged = emitter('identification', originOf(generation), '');
  const emit = emitter('identification', originOf(generation), entity.code);
  const indicator = profile.identification === 'commented' ? '*' : ' ';
  const shown = profile.identification !== 'absent';
  return [
    ...untagged(profile.header === 'yes' && headerRecord(generation), ' IDENTIFICATION DIVISION.'),
    ...beginning.take('', ''),
    ...beginning.take('', '01'),
    ...beginning.take('', '05'),
    ...beginning.take('', '10', emit(` PROGRAM-ID.  ${externalNameOf(entity)}.`)),
    ...beginning.take('', '20', emit(shown && `${indicator}AUTHOR.         ${entity.name}.`)),
    ...beginning.take(
      '',
      '30',
      emit(shown && `${indicator}DATE-COMPILED.   ${constantValues(generation).date}.`),
    ),
  ];
}

function specialNames(generation: Generation, beginning: Beginning, clauses: string[]): GeneratedLine[] {
  const emit = standard(generation);
  const all = [
    ...clauses,
    ...(generation.profile.decimalPoint === 'comma' ? ['DECIMAL-POINT IS COMMA'] : []),
  ];
  if (!beginning.has('00', '20'))
    return beginning.take(
      '00',
      '20',
      all.length > 0 ? withPeriod(emit(' SPECIAL-NAMES.', ...all.map((clause) => `      ${clause}`))) : [],
    );
  const own = beginning.take('00', '20');
  return own.length === 0 || own.some(({ text }) => text.includes('SPECIAL-NAMES'))
    ? own
    : [...emit(' SPECIAL-NAMES.'), ...withPeriod(own)];
}

/** Everything from the first line to WORKING-STORAGE SECTION, with the -B lines in their places. */
export function openingDivisions(
  generation: Generation,
  beginning: Beginning,
  { specialNames: clauses = [], files = [] }: Files = {},
): GeneratedLine[] {
  const emit = standard(generation);
  const computer = COMPUTERS[generation.profile.compiler];
  const ownFiles = (section: string): string[] =>
    beginning.paragraphs(section).filter((paragraph) => /^[A-Z]/.test(paragraph));
  const hasFiles = files.length > 0 || ownFiles(SELECT_SECTION).length > 0;
  return [
    identificationDivision(generation, beginning),
    beginning.take('', '40', emit(' ENVIRONMENT DIVISION.')),
    beginning.rest(''),
    beginning.take('00', '', emit(' CONFIGURATION SECTION.')),
    beginning.take('00', '00', emit(` SOURCE-COMPUTER. ${computer}.`)),
    beginning.take('00', '10', emit(` OBJECT-COMPUTER. ${computer}.`)),
    specialNames(generation, beginning, clauses),
    beginning.rest('00'),
    beginning.take(SELECT_SECTION, '', hasFiles ? emit(' INPUT-OUTPUT SECTION.', ' FILE-CONTROL.') : []),
    files.flatMap((file) => beginning.take(SELECT_SECTION, file.code, file.select)),
    beginning.rest(SELECT_SECTION),
    beginning.take('60', '', emit(' DATA DIVISION.')),
    beginning.take('99', '', emit(hasFiles && ' FILE SECTION.')),
    files.flatMap((file) => [...beginning.take(FD_SECTION, file.code, file.description), ...file.records]),
    beginning.rest(),
    emit(' WORKING-STORAGE SECTION.'),
  ].flat();
}
