import { groupBy, sortedBy } from '../../design/model/index.js';
import type { CalledFile } from '../../design/data/files.js';
import { cannotGenerate, digits, literal, standard, withQuote } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { upTo } from './automatic.js';
import { printLines } from './report-lines.js';
import { LABEL_PART, calledReports, labelParts, reportEmitter, type CalledReport } from './reports.js';
import {
  PRINT_QUEUE,
  categoryName,
  labelsName,
  pageLinesSuffix,
  reportCounter,
  totalName,
  vocabulary,
} from '../names/index.js';

/** ST-TT has 40 rows, and the last one that is used must be followed by a blank one. */
const MAX_CATEGORY_LINES = 39;

const QUEUE = `
 01   ${PRINT_QUEUE.record}.
      05  FILLER         PICTURE X(100) VALUE SPACES.
      05  FILLER         PICTURE X(100) VALUE SPACES.
 01   ${PRINT_QUEUE.view}  REDEFINES ${PRINT_QUEUE.record}.
      05  CAT    PICTURE XX       OCCURS 0100.
 01   ${PRINT_QUEUE.lines}.
      05  ST-ABS      PICTURE X  VALUE SPACE.
      05  ST-T.
      07  ST-TT    OCCURS 40.
        10  ST-ST     PICTURE XX.
        10  ST-LI     PICTURE 99.
        10  ST-SA     PICTURE 99.`;

function categoryContents(generation: Generation, called: CalledReport): GeneratedLine[] {
  return called.categories.flatMap(({ code, conditions: [first], lines }) => {
    if (lines.length > MAX_CATEGORY_LINES)
      cannotGenerate(
        generation,
        first.at,
        code,
        `Category ${code} of Report ${called.report.code} has more than ${MAX_CATEGORY_LINES} lines.`,
      );
    const content = lines
      .map(({ structure, label, skip }) => digits(structure, 2) + digits(label, 2) + digits(skip, 2))
      .join('');
    const pieces = (content.match(/.{1,42}/g) ?? []).map(
      (piece) =>
        `      10  FILLER    PICTURE     ${piece.length < 42 ? '  ' : ''}X(${digits(piece.length, 2)}) VALUE\n     '${piece}'.`,
    );
    const texts = [
      `     05          ${categoryName(called.letter, code)}.`,
      `     10         ABS-${called.letter}-${code} PICTURE X VALUE  '${first.pageSkip ? '*' : ' '}'.`,
      ...pieces,
    ];
    return reportEmitter(generation, called, first)(...texts.map((text) => withQuote(generation, text)));
  });
}

/** A category that starts a page counts from line 1. */
function categorySizes(generation: Generation, called: CalledReport): GeneratedLine[] {
  return called.categories.flatMap(({ code, conditions: [first], lines }) => {
    const size = Math.max(
      0,
      lines.reduce((sum, { skip }) => sum + skip, first.pageSkip ? -1 : 0),
    );
    return reportEmitter(
      generation,
      called,
      first,
    )(`      05          ${called.letter}-${code}-NL PICTURE S99 VALUE +${digits(size, 2)}.`);
  });
}

function counters(generation: Generation, reports: CalledReport[]): GeneratedLine[] {
  const words = vocabulary(generation);
  const emit = standard(generation);
  const ofReport = (called: CalledReport): GeneratedLine[] => {
    const page = `S999 VALUE +${digits(called.report.pageLines || 60, 2)}`;
    const entries = [
      [pageLinesSuffix(generation), page],
      [words.printCount, 'S9(9) VALUE ZERO'],
      [words.lineCount, page],
      [`${words.lineCount}1`, page],
      [words.pageCount, 'S9(7) VALUE ZERO'],
    ] as const;
    return reportEmitter(
      generation,
      called,
    )(
      ...entries.map(
        ([suffix, clauses]) =>
          `      10       ${reportCounter(called.file, called.letter, suffix.padEnd(3))} PICTURE ${clauses}.`,
      ),
    );
  };
  return [
    ...emit(
      ` 01  ${words.printCounters}.`,
      `      05         ${words.printCounterGroup.padEnd(14)}COMPUTATIONAL-3.`,
    ),
    ...reports.flatMap(ofReport),
    ...emit(
      ...reports.map(
        ({ file, letter }) => `      05       ${reportCounter(file, letter, 'DP')}  PICTURE X    VALUE '1'.`,
      ),
    ),
    ...emit(`
      05         ST-SLS.
      10         STX      PICTURE XX.
      10         ST9  REDEFINES STX PICTURE 99.
      10         J02      PICTURE 99.
      10         ${words.skip}     PICTURE 99.
      05         CATX     PICTURE XX  VALUE SPACE.`),
  ];
}

function labels(generation: Generation, called: CalledReport): GeneratedLine[] {
  const { report, letter } = called;
  const byNumber = groupBy(report.labels, ({ number }) => number);
  const count = Math.max(1, ...byNumber.keys());
  const parts = upTo(labelParts(report));
  const emit = reportEmitter(generation, called);
  const label = (number: number): GeneratedLine[] => [
    ...reportEmitter(
      generation,
      called,
      byNumber.get(number)?.[0],
    )(`          10        ${labelsName(letter, digits(number, 2))}.`),
    ...parts.flatMap((part) => {
      const source = byNumber.get(number)?.find((other) => (other.part || 1) === part);
      return reportEmitter(
        generation,
        called,
        source,
      )(
        '              15  FILLER  PICTURE X(44) VALUE',
        `     ${literal(generation, (source?.text ?? '').padEnd(LABEL_PART))}.`,
      );
    }),
  ];
  return [
    ...emit(`      05            ${labelsName(letter)}.`),
    ...upTo(count).flatMap(label),
    ...emit(
      `      05            ${labelsName(letter)}-R REDEFINES ${labelsName(letter)}.`,
      `           10   1-LI00-${letter} OCCURS  ${digits(count, 3)}.`,
      `            15  FILLER        PICTURE  X(${digits(parts.length * LABEL_PART, 5)}).`,
    ),
  ];
}

function totals(generation: Generation, called: CalledReport): GeneratedLine[] {
  const summed = groupBy(
    called.report.steps.filter(({ operation }) => operation === 'S'),
    ({ target }) => target,
  );
  return [...sortedBy([...summed], ([name]) => name)].flatMap(([name, [step]]) =>
    reportEmitter(
      generation,
      called,
      step,
    )(`      05       ${totalName(called.letter, name).padEnd(11)} PICTURE S9(13)V9(5) VALUE ZERO.`),
  );
}

export function reportAreas(generation: Generation, files: readonly CalledFile[]): GeneratedLine[] {
  const reports = calledReports(files);
  if (reports.length === 0) return [];
  const words = vocabulary(generation);
  const emit = standard(generation);
  const record = (
    head: string,
    write: (generation: Generation, called: CalledReport) => GeneratedLine[],
  ): GeneratedLine[] => {
    const lines = reports.flatMap((called) => write(generation, called));
    return lines.length === 0 ? [] : [...emit(head), ...lines];
  };
  return [
    emit(QUEUE),
    record(` 01  ${words.categories}.`, categoryContents),
    record(` 01   ${words.categorySizes}   COMPUTATIONAL-3.`, categorySizes),
    counters(generation, reports),
    record(` 01   ${words.totals}   COMPUTATIONAL-3.`, totals),
    record(` 01  ${words.labels}.`, labels),
    [...groupBy(reports, ({ file }) => file).values()].flatMap((group) => printLines(generation, group)),
  ].flat();
}
