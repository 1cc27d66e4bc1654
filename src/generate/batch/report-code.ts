import { groupBy, sortedBy, type Profile, type ReportStep } from '../../design/model/index.js';
import type { CalledFile } from '../../design/data/files.js';
import type { AutomaticBlock } from '../code/blocks.js';
import { digits, standard } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { automatic, upTo } from './automatic.js';
import { calledReports, reportEmitter, structureCount, type CalledReport } from './reports.js';
import {
  DATES,
  DATE_FIELDS,
  PRINT_QUEUE,
  areaName,
  categoryName,
  printArea,
  reportCounter,
  reportFunction,
  structureName,
  totalName,
  vocabulary,
} from '../names/index.js';

const condition = (text: string, first: boolean): string =>
  (first ? '           IF    ' : ' '.repeat(17)) + text;

/** The source's Segment code stands in a fixed column, with any prefix to its left. */
function sourceField(source: string): string {
  const indent = /^.-\w{4}-/.test(source) ? 1 : /^\w{4}-/.test(source) ? 3 : 0;
  return `${' '.repeat(indent)}${source}`.padEnd(15);
}

/** The moves that print a date held as YYMMDD, with separators and in the Library's order of day and month. */
export function editedDate({ dateOrder }: Profile, source: string, field: string): string[] {
  const [year, month, day] = DATE_FIELDS.short;
  const [first, second, third] = DATE_FIELDS.shortEdited;
  const [dayPlace, monthPlace] = dateOrder === 'day-first' ? [first, second] : [second, first];
  return [
    `MOVE ${source} TO ${DATES.short}`,
    `MOVE ${month} TO ${monthPlace}`,
    `MOVE ${DATES.separator} TO DAT8S1 DAT8S2`,
    `MOVE ${year} TO ${third}`,
    `MOVE ${day} TO ${dayPlace}`,
    `MOVE ${DATES.shortEdited} TO ${field}`,
  ];
}

/** The F8r function of one Report. */
class ReportWriter {
  private readonly code: string;
  private readonly counter: string;
  private readonly line: string;

  constructor(
    private readonly generation: Generation,
    private readonly called: CalledReport,
  ) {
    this.code = reportFunction(called.letter);
    this.counter = reportCounter(called.file, called.letter, '');
    this.line = structureName(called.file, called.letter, '');
  }

  private emit(...texts: (string | false)[]): GeneratedLine[] {
    return standard(this.generation, { at: this.called.report.at, owner: this.called.report.code })(...texts);
  }

  blocks(): AutomaticBlock[] {
    const { report, letter, categories } = this.called;
    const steps = groupBy(
      sortedBy(report.steps, ({ number }) => number),
      ({ structure }) => structure,
    );
    const structures = upTo(structureCount(report)).map((number) =>
      this.structure(digits(number, 2), steps.get(number) ?? []),
    );
    const blocks = [
      ...categories.map((category) => this.category(category)),
      this.queue(),
      this.dispatch(structures),
      ...structures,
      this.print(),
    ];
    const title = vocabulary(this.generation).reportTitle + letter;
    return [automatic(this.code, title, this.emit(` F${this.code}.           EXIT.`)), ...blocks];
  }

  private category({ code, conditions }: CalledReport['categories'][number]): AutomaticBlock {
    const words = vocabulary(this.generation);
    const lines = this.counter + words.lineCount;
    const tests = conditions
      .filter((line) => line.condition)
      .flatMap((line, index) =>
        reportEmitter(this.generation, this.called, line)(condition(line.condition, index === 0)),
      );
    const queueing = this.emit(
      conditions[0].pageSkip && `           MOVE                  01 TO ${lines}`,
      `           ADD      ${this.called.letter}-${code}-NL TO         ${lines}`,
      `           MOVE      '${code}' TO CAT (J00) ADD 1 TO J00.`,
    );
    return automatic(this.code + code, words.categoryTitle + code, [
      ...this.emit(` F${this.code}${code}.`),
      ...tests,
      ...queueing,
    ]);
  }

  /** Walks the queued categories line by line, and loads each line's label. */
  private queue(): AutomaticBlock {
    const words = vocabulary(this.generation);
    const { letter, categories } = this.called;
    const label = `F${this.code}ZZ`;
    const lines = this.emit(
      `
 ${label}.    MOVE 1 TO J00.
 ${label}-005. MOVE CAT (J00) TO CATX. IF CATX = '  '
           MOVE 1 TO J00 MOVE SPACE TO ${PRINT_QUEUE.record}
           GO TO     F${this.code}99-FN.  MOVE 0 TO J01.`,
      ...categories.map(
        ({ code }) =>
          `           IF CATX                 = '${code}'\n           MOVE  ${categoryName(letter, code)} TO ${PRINT_QUEUE.lines} GO TO ${label}-009.`,
      ),
      `
 ${label}-009. ADD 1 TO J01.
 ${label}-010. MOVE ST-TT (J01) TO ST-SLS.
           IF  ST-SLS = SPACE
           ADD 1 TO J00           GO TO ${label}-005.
          IF J02 = '00' MOVE SPACE TO ${this.line}00 ELSE
           MOVE 1-LI00-${letter} (J02)     TO ${this.line}00.
           IF ST-ABS NOT = ' ' AND ${words.skip} = '01'
           ADD         1            TO ${this.counter}${words.pageCount}.`,
    );
    return automatic(`${this.code}ZZ`, undefined, lines);
  }

  private dispatch(structures: AutomaticBlock[]): AutomaticBlock {
    const targets = structures.map(
      ({ label }, index) => (index === 0 ? '           GO TO' : '').padEnd(40) + label,
    );
    const lines = this.emit(
      ` F${this.code}00.`,
      `           IF STX = '00'          GO TO F${this.code}99.`,
      ...targets,
      targets.length > 0 && '           DEPENDING ON ST9.',
    );
    return automatic(`${this.code}00`, vocabulary(this.generation).dispatchTitle + this.called.letter, lines);
  }

  /** A step with no target holds the start of the next one's condition. */
  private step(number: string, step: ReportStep, previous: ReportStep | undefined): GeneratedLine[] {
    const { operation, source, target } = step;
    const field = `${this.line}${number}-${target}`;
    const statement = (verb: string, from: string, to: string): string =>
      `           ${verb.padEnd(6)}${sourceField(from)} TO   ${to}`;
    const total = totalName(this.called.letter, source);
    const statements =
      operation === 'S'
        ? [statement('ADD', source, totalName(this.called.letter, target))]
        : operation === 'T'
          ? [statement('MOVE', total, field), statement('MOVE', 'ZERO', total)]
          : operation === 'D'
            ? editedDate(this.generation.profile, source, field).map((text) => `           ${text}`)
            : [statement('MOVE', source, field)];
    return reportEmitter(
      this.generation,
      this.called,
      step,
    )(
      step.condition && condition(step.condition, previous?.target !== ''),
      target && `${statements.join('\n')}.`,
    );
  }

  private structure(number: string, steps: ReportStep[]): AutomaticBlock {
    const label = `F${this.code}${number}`;
    const lines = [
      ...this.emit(` ${label}.`),
      ...steps.flatMap((step, index) => this.step(number, step, steps[index - 1])),
      ...this.emit(` ${label}-99. GO TO  F${this.code}99.`),
    ];
    return automatic(this.code + number, vocabulary(this.generation).structureTitle + number, lines);
  }

  private print(): AutomaticBlock {
    const { skip, pageSkip, noSkip, lineCount, printCount, printTitle } = vocabulary(this.generation);
    const record = areaName(this.called.file);
    const label = `F${this.code}99`;
    const position = `${this.counter}${lineCount}1`;
    const lines = this.emit(`
 ${label}.    MOVE     ${printArea(this.called.file)}     TO   ${record}.
           IF ST-ABS = ' '        GO TO ${label}-10.
           MOVE ' ' TO ST-ABS.
           IF ${skip} = '01' MOVE 1    TO ${position}
           WRITE ${record}    AFTER   ADVANCING ${pageSkip}
           GO TO  ${label}-20.
           SUBTRACT ${position}  FROM ${skip}.
 ${label}-10. IF ${skip} = '00'
           WRITE ${record}    AFTER   ADVANCING ${noSkip} ELSE
           WRITE ${record}    AFTER   ADVANCING ${skip}
           ADD  ${skip}                TO ${position}.
 ${label}-20. ADD 1 TO ${this.counter}${printCount}.   GO TO F${this.code}ZZ-009.`);
    return automatic(`${this.code}99`, printTitle + this.called.letter, lines);
  }
}

export function reportFunctions(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  return calledReports(files).flatMap((called) => new ReportWriter(generation, called).blocks());
}
