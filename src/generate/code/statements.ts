import { parseMicropattern } from '../../syntax/export/text/micropattern.js';
import { operandTexts } from '../../syntax/export/text/operands.js';
import { openQuote } from '../../syntax/parser/quotes.js';
import { conditionLines, startsInline } from '../../design/code/blocks.js';
import { EXEC_OPERATORS, OPERAND_COUNTS, VERB_OPERATORS, mostOperands } from '../../design/code/operators.js';
import { droppedPeriods } from '../../design/code/structure.js';
import { append, cannotGenerate, notGenerated } from '../emit.js';
import { unexpanded } from '../micropatterns.js';
import { procedureEmitter } from '../tags.js';
import type { GeneratedLine, Generation } from '../types.js';
import type { CodeLine, CodeOptions, OperatorWriter, SpecificBlock, StatementContext } from './blocks.js';
import { DATE_WRITERS } from './date-operators.js';
import { FILE_WRITERS, SEARCH_WRITERS } from './file-operators.js';
import { JUMP_WRITERS } from './jumps.js';
import { writeCondition } from './structures.js';
import { writeCobol, writeExec, writeVerb } from './verbs.js';

export const STANDARD_WRITERS: Readonly<Record<string, OperatorWriter>> = {
  ...JUMP_WRITERS,
  ...FILE_WRITERS,
  ...SEARCH_WRITERS,
  ...DATE_WRITERS,
};

/** The lines written so far. */
export interface Output {
  lines: GeneratedLine[];
  /** Ends the sentence in hand, if there is one. */
  endSentence(): void;
  /** Ends the paragraph in hand. A label with no statement gets EXIT. */
  endParagraph(): void;
}

/** Writes the statements and the unlabelled blocks of one function or subfunction. */
export class StatementWriter {
  private openLiteral = false;

  constructor(
    private readonly generation: Generation,
    private readonly options: CodeOptions,
    private readonly output: Output,
  ) {}

  write(block: SpecificBlock, enclosing: StatementContext['enclosing']): void {
    const { lines } = block;
    const dropped = this.generation.profile.target === 'pacbase' ? droppedPeriods(lines) : [];
    this.openLiteral = false;
    for (let index = 0; index < lines.length;) {
      const line = lines[index] as CodeLine;
      let end = index + 1;
      const joins = !['', 'N', '*', 'COB', 'COA'].includes(line.operator);
      while (joins && lines[end]?.operator === '' && !startsInline(lines[end] as CodeLine, block)) end++;
      const inline = startsInline(line, block);
      const isTitle = line === block.lateTitle || (line === block.head && line.operator === 'N');
      if (inline && line.type !== 'EL' && line !== block.lateTitle && !dropped.includes(line))
        this.output.endSentence();
      const start = this.output.lines.length;
      if (inline) this.inline(block, index);
      if (!isTitle) this.statement(lines.slice(index, end), enclosing);
      if (inline) this.markPeriod(line, start);
      index = end;
    }
  }

  private inline(block: SpecificBlock, index: number): void {
    const line = block.lines[index] as CodeLine;
    if (line.type === 'EL') this.add(line, '           ELSE');
    else if (line.type === 'IT')
      append(this.output.lines, writeCondition(this.generation, conditionLines(block, index)));
    else if (line.type !== 'BL' && line.type !== '')
      cannotGenerate(this.generation, line.at, line.type, `Type ${line.type} has no meaning at level 99.`);
  }

  /** RPP marks the lines that put a period before themselves. */
  private markPeriod(line: CodeLine, start: number): void {
    const first = this.output.lines[start];
    if (!first || this.generation.profile.tags !== 'rpp' || line.type === 'EL' || first.role === 'service')
      return;
    if (line.call) first.tag = 'DOT';
    else if (line.type !== 'IT') first.tag = 'dot';
  }

  private add(line: CodeLine, ...texts: string[]): void {
    append(this.output.lines, procedureEmitter(this.generation, line)(...texts));
  }

  private statement(lines: CodeLine[], enclosing: StatementContext['enclosing']): void {
    const [line] = lines as [CodeLine];
    const { operator } = line;
    if (operator === '*' || operator === 'N') return this.comment(line);
    if (operator === '' || operator === 'COB' || operator === 'COA') return this.cobol(line);
    const used = lines.filter((other) => other === line || other.operands !== '');
    const fields = used.map(({ operands }) => operands);
    const writer = this.options.operators?.[operator] ?? STANDARD_WRITERS[operator];
    this.openLiteral = false;
    if (writer) {
      const operands = operandTexts(fields);
      const context = { generation: this.generation, line, enclosing, files: this.options.files ?? [] };
      const texts =
        operands.length >= (OPERAND_COUNTS[operator] ?? 0) ? writer(operands, context) : undefined;
      if (writer === STANDARD_WRITERS[operator] && operands.length > mostOperands(operator))
        notGenerated(
          this.generation,
          line.at,
          operator,
          `Operator ${operator} does not use ${operands.slice(mostOperands(operator)).join(' ')}. Delete it, or write the statement with COB.`,
        );
      return texts ? this.add(line, ...texts) : this.refuse(line);
    }
    const texts =
      operator in EXEC_OPERATORS
        ? writeExec(operator, fields)
        : operator in VERB_OPERATORS
          ? writeVerb(operator, fields)
          : undefined;
    if (!texts) return this.refuse(line);
    const { layout, continuations } = this.generation.profile;
    if (layout === 'formatted' && continuations === 'joined' && operator in VERB_OPERATORS)
      return this.add(line, ...texts);
    used.forEach((source, index) => this.add(source, texts[index] ?? ''));
  }

  private comment(line: CodeLine): void {
    this.add(line, `*${line.operands}`);
    const call = parseMicropattern(line.operands);
    const expansion = call && this.options.micropattern?.(call, line);
    if (call && call.name !== 'SQL' && !expansion) unexpanded(this.generation, line.at, call);
    append(this.output.lines, expansion ?? []);
  }

  private cobol(line: CodeLine): void {
    if (!line.operands) return;
    if (line.operator === 'COA' && /^ {0,3}\S/.test(line.operands) && !this.openLiteral)
      this.output.endParagraph();
    this.add(line, writeCobol(line.operator, line.operands, this.openLiteral));
    this.openLiteral = openQuote(line.operands) !== '';
  }

  private refuse({ at, operator, operands }: CodeLine): void {
    const known =
      operator in VERB_OPERATORS ||
      operator in STANDARD_WRITERS ||
      operator in (this.options.operators ?? {});
    const cause = known
      ? `its operands (${operands.trim() || 'none'}) are incomplete, or name no file or enclosing level`
      : 'this kind of program has no such operator';
    cannotGenerate(this.generation, at, operator, `Operator ${operator} cannot be generated: ${cause}.`);
  }
}
