import { digits, editedDate } from '../../generate/parts.js';
import { literalText, type DataEntry, type Sentence, type Statement } from '../../syntax/cobol/index.js';
import { create, type Report, type ReportStep } from '../../design/model/index.js';
import { pictureLength } from '../../design/data/pictures.js';
import { conditionTexts, connectiveOf } from '../code/conditions.js';
import type { RecoveryContext } from '../context.js';
import { codeOf, nameOf, squeeze, valuesOf, writtenText } from '../text.js';
import {
  blockLabel,
  categoryName,
  labelsName,
  pageLinesSuffix,
  printArea,
  reportCounter,
  reportFunction,
  structureName,
  totalName,
  vocabulary,
} from '../../generate/names/index.js';

function literalOf(entry: DataEntry | undefined): string {
  const token = entry?.tokens.find(({ type }) => type === 'literal');
  return token ? literalText(token) : '';
}

class ReportReader {
  private readonly letter: string;

  constructor(
    private readonly context: RecoveryContext,
    private readonly report: Report,
  ) {
    this.letter = report.code.slice(2);
  }

  /** Whether the generator wrote a line. What the user wrote in a Report's function comes back as -P lines. */
  private generated(index: number): boolean {
    const { kind } = this.context.owner(index);
    return (
      kind === 'skeleton' ||
      this.context.style === 'none' ||
      (kind === 'edit' && this.context.admitsEdit(index))
    );
  }

  labels(): void {
    const { context, report } = this;
    for (const label of context.entry(labelsName(this.letter))?.children ?? []) {
      label.children.forEach((piece, rank) => {
        const text = this.generated(piece.last) ? literalOf(piece).trimEnd() : '';
        if (text || rank === 0)
          report.labels.push(
            create.reportLabel(context.at(piece.last), {
              number: Number(label.name.slice(5)),
              part: rank + 1,
              text,
            }),
          );
      });
    }
  }

  /** One text for each line of a condition. A literal that the formatted layout dropped goes back to its line. */
  private conditions(statement: Statement | undefined): { index: number; text: string }[] {
    if (statement?.kind !== 'if' || !this.generated(statement.first)) return [];
    const pieces: { index: number; text: string }[] = [];
    for (const { index, text } of conditionTexts(this.context, statement)) {
      const previous = pieces.at(-1);
      if (this.context.profile.layout === 'native')
        pieces.push({ index, text: text.slice(0, 17).trim() ? text.trim() : text.slice(17) });
      else if (previous && !connectiveOf(text)) previous.text += ` ${squeeze([text])}`;
      else pieces.push({ index, text: squeeze([text]) });
    }
    return pieces;
  }

  categories(): void {
    const { context, report, letter } = this;
    for (const { name, first, children } of context.entry(vocabulary(context).categories)?.children ?? []) {
      if (!name.startsWith(categoryName(letter, ''))) continue;
      const code = name.slice(5);
      const [flag, ...pieces] = children;
      const conditions = this.conditions(context.statementsOf(blockLabel(reportFunction(letter, code)))[0]);
      (conditions.length > 0 ? conditions : [{ index: first, text: '' }]).forEach(({ index, text }, rank) => {
        report.categories.push(
          create.reportCategory(context.at(index), {
            code,
            number: digits(rank * 10, 3),
            pageSkip: rank === 0 ? literalOf(flag).trim() : '',
            condition: text,
          }),
        );
      });
      (pieces.map(literalOf).join('').match(/\d{6}/g) ?? []).forEach((row, rank) => {
        const [structure, label, skip] = [0, 2, 4].map((offset) => Number(row.slice(offset, offset + 2))) as [
          number,
          number,
          number,
        ];
        report.lines.push(
          create.reportLine(context.at(first), {
            category: code,
            number: digits((rank + 1) * 10, 3),
            structure,
            label,
            skip,
          }),
        );
      });
    }
  }

  fields({ name, children }: DataEntry): void {
    const { context, report } = this;
    let position = 1;
    for (const entry of children) {
      const element = entry.name.slice(name.length + 1);
      const blankWhenZero = entry.clauses.includes('BLANK ZERO');
      if (entry.name.startsWith(`${name}-`) && this.generated(entry.first)) {
        const at = context.at(entry.first);
        const claimed = context.builder.claimFormat(
          element,
          'S',
          { format: entry.picture, usage: 'D', blankWhenZero },
          at,
        );
        report.fields.push(
          create.reportField(at, {
            structure: Number(name.slice(-2)),
            position,
            element,
            ...(!claimed && { format: entry.picture, blankWhenZero: blankWhenZero ? 'Z' : '' }),
          }),
        );
      }
      position += pictureLength(entry.picture);
    }
  }

  private step(
    { statements: [first, ...others] }: Sentence,
    prefix: string,
  ): Partial<ReportStep> | undefined {
    const { context } = this;
    const actions = first?.kind === 'if' ? first.then : first ? [first, ...others] : [];
    const [action, clearing] = actions;
    if (!action || !this.generated(action.first)) return undefined;
    const total = totalName(this.letter, '');
    if (action.kind === 'add' && action.operands.length === 1 && action.receivers.length === 1) {
      const to = nameOf(action.receivers[0]?.target);
      const source = writtenText(context, action, action.operands[0]);
      return to.startsWith(total) ? { operation: 'S', source, target: to.slice(total.length) } : undefined;
    }
    if (action.kind !== 'move' || action.targets.length > 1) return undefined;
    const source = writtenText(context, action, action.source);
    const to = nameOf(action.targets[0]);
    if (!to.startsWith(prefix)) return this.dateStep(actions, source, prefix);
    const target = to.slice(prefix.length);
    return clearing && source.startsWith(total)
      ? { operation: 'T', source: source.slice(total.length), target }
      : { operation: 'M', source, target };
  }

  private dateStep(
    actions: readonly Statement[],
    source: string,
    prefix: string,
  ): Partial<ReportStep> | undefined {
    const last = actions.at(-1);
    const field = last?.kind === 'move' ? nameOf(last.targets[0]) : '';
    const expected = codeOf(
      editedDate(this.context.profile, source, field).map((text) => ({ text: `     ${text}` })),
    );
    return field.startsWith(prefix) && valuesOf(actions.flatMap(({ tokens }) => tokens)) === expected
      ? { operation: 'D', source, target: field.slice(prefix.length) }
      : undefined;
  }

  steps(structure: number): void {
    const { context, report } = this;
    let count = 0;
    const add = (index: number, fields: Partial<ReportStep>): number =>
      report.steps.push(
        create.reportStep(context.at(index), { structure, number: digits(++count * 5, 3), ...fields }),
      );
    for (const sentence of context.paragraph(blockLabel(reportFunction(this.letter, digits(structure, 2))))
      ?.sentences ?? []) {
      const step = this.step(
        sentence,
        `${structureName(report.code.slice(0, 2), this.letter, digits(structure, 2))}-`,
      );
      if (!step) continue;
      const conditions = this.conditions(sentence.statements[0]);
      for (const { index, text } of conditions.slice(0, -1)) add(index, { condition: text });
      add(sentence.last, { ...step, condition: conditions.at(-1)?.text ?? '' });
    }
  }
}

/** Puts the Reports of a print file into the design, and returns the last character of their codes. */
export function recoverReports(context: RecoveryContext, file: string): string {
  const { builder } = context;
  const letters = (context.entry(printArea(file))?.children ?? []).map(({ name, first, children }) => {
    const letter = name.slice(-1);
    const [, line, ...structures] = children;
    const pageLines =
      Number(context.entry(reportCounter(file, letter, pageLinesSuffix(context)))?.value) || 0;
    const report = create.report(context.at(first), {
      library: builder.library,
      code: file + letter,
      pageLines,
      lineLength: pictureLength(line?.picture ?? ''),
    });
    const reader = new ReportReader(context, report);
    reader.labels();
    reader.categories();
    for (const structure of structures) reader.fields(structure);
    for (let number = 1; number < 99; number++) reader.steps(number);
    builder.dataStructure(file, report.at);
    builder.design.reports.push(report);
    return letter;
  });
  return letters.join('');
}
