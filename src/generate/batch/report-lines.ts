import { groupBy, type ReportField } from '../../design/model/index.js';
import { elementFormat, itemFormat, type ItemFormat } from '../../design/data/elements.js';
import { pictureLength } from '../../design/data/pictures.js';
import { cannotGenerate, digits, withPeriod } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { lineLength, reportEmitter, type CalledReport } from './reports.js';
import { printArea, structureName, vocabulary } from '../names/index.js';

function fieldFormat(generation: Generation, field: ReportField): ItemFormat | undefined {
  const format = field.format
    ? itemFormat(field.format, 'D')
    : elementFormat(field.element, 'S', generation.scope);
  if (!format)
    cannotGenerate(generation, field.at, field.element, `Data Element ${field.element} has no format.`);
  return format && { ...format, blankWhenZero: format.blankWhenZero || field.blankWhenZero !== '' };
}

function structure(
  generation: Generation,
  called: CalledReport,
  number: number,
  fields: ReportField[],
): GeneratedLine[] {
  const line = structureName(called.file, called.letter, '');
  const name = line + digits(number, 2);
  const filler = (length: number): string | false =>
    length > 0 && `        15     FILLER         PICTURE  X(${digits(length, 3)}).`;
  const lines = reportEmitter(
    generation,
    called,
    fields[0],
  )(`      10       ${name}    REDEFINES   ${line}00.`);
  let next = 1;
  for (const field of fields.toSorted((a, b) => a.position - b.position)) {
    const { picture = 'X', blankWhenZero = false } = fieldFormat(generation, field) ?? {};
    const end = field.position + pictureLength(picture);
    if (field.position < next || end > lineLength(called.report) + 1)
      cannotGenerate(
        generation,
        field.at,
        field.element,
        `Field ${field.element} overlaps the field before it, or passes the end of the line.`,
      );
    const emit = reportEmitter(generation, called, field);
    lines.push(
      ...emit(filler(field.position - next)),
      ...withPeriod(
        emit(
          `        15     ${name}-${field.element.padEnd(6)} PICTURE ${picture}`,
          blankWhenZero && `${' '.repeat(52)}BLANK ZERO`,
        ),
      ),
    );
    next = end;
  }
  return [
    ...lines,
    ...reportEmitter(generation, called, fields.at(-1))(filler(lineLength(called.report) + 1 - next)),
  ];
}

/** `6-dd00` holds the print line of each Report of a file, and each structure redefines that line. */
export function printLines(
  generation: Generation,
  reports: [CalledReport, ...CalledReport[]],
): GeneratedLine[] {
  const [first] = reports;
  const area = printArea(first.file);
  return reports.flatMap((called) => {
    const line = structureName(called.file, called.letter, '00');
    const head = reportEmitter(generation, called)(
      called === first && ` 01            ${area}.`,
      `     05        ${area}-${called.letter}${called === first ? '' : `   REDEFINES   ${area}-${first.letter}`}.`,
      `      10       ${line}-${vocabulary(generation).skip}   PICTURE  X.`,
      `      10       ${line}        PICTURE  X(${digits(lineLength(called.report), 3)}).`,
    );
    const structures = [...groupBy(called.report.fields, (field) => field.structure)].sort(
      ([a], [b]) => a - b,
    );
    return [
      ...head,
      ...structures.flatMap(([number, fields]) => structure(generation, called, number, fields)),
    ];
  });
}
