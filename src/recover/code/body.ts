import { OPERAND_WIDTH, type StatementContext } from '../../generate/parts.js';
import { isComment, startsInAreaA, type Part } from '../../syntax/cobol/index.js';
import { compareEbcdic } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { placedExpansionEnd } from '../sql/placed.js';
import { isUnkeyed } from '../tags.js';
import { range, squeeze, wordAt } from '../text.js';
import { hidesStatement } from '../traces.js';
import { conditionItems } from './conditions.js';
import { expansionAt, type BodySetting } from './expansions.js';
import { itemAt, type Item } from './items.js';
import { nativeVerbLine, spellCobol, spellExec, spellVerb, type Spelling } from './verbs.js';

/** A line as the native layout has it. In the formatted layout it can span several. */
interface Row {
  first: number;
  last: number;
  text: string;
}

const INLINE_IF = `${' '.repeat(11)}IF    `;
const INLINE_ELSE = `${' '.repeat(11)}ELSE`;

/** A line of area B with one blank after its first word. */
function closedUp(text: string): string {
  const { word, end } = wordAt(text);
  return text.startsWith(`     ${word} `) ? `${text.slice(0, end)} ${text.slice(end).trimStart()}` : text;
}

/** Turns the lines of one block into statements and unlabelled blocks. */
export class BodyReader {
  private readonly context: RecoveryContext;
  private readonly formatted: boolean;
  private end = 0;
  private sentenceOpen = false;
  /** The last statement had a period, which the next line must account for. */
  private periodOwed = false;

  constructor(
    private readonly setting: BodySetting,
    private readonly code: string,
    private readonly enclosing: StatementContext['enclosing'],
    readonly items: Item[],
  ) {
    this.context = setting.context;
    this.formatted = setting.context.profile.layout === 'formatted';
  }

  /** Reads the lines from `first` up to `end`. */
  read(first: number, end: number): void {
    this.end = end;
    for (let line = first; line < end;) line = this.line(line) + 1;
  }

  /** Code that shares its line with a label. */
  readRest(line: number, text: string): void {
    this.add(this.asWritten, [{ first: line, last: line, text: `     ${text}` }]);
  }

  /** Reads what starts at a line, and returns the last line that it took. */
  private line(line: number): number {
    const { context } = this;
    const text = context.text(line);
    const { kind } = context.owner(line);
    if (isComment(text)) return this.comment(line);
    if (context.idle.has(line) && kind !== 'procedure') return line;
    const givesNoToken = !this.setting.index.first(line) && !text.startsWith('-');
    if (givesNoToken)
      return text.charAt(0).toUpperCase() === 'D' ? this.debuggingLine(line) : this.directive(line);
    if ((kind === 'edit' || kind === 'work' || kind === 'beginning') && !context.admitsEdit(line))
      return line;
    const part = this.setting.index.partAt(line);
    return (
      (part && (this.inline(part) ?? this.expanded(part) ?? this.worded(part))) ??
      this.add(this.asWritten, [this.row(line)]) ??
      line
    );
  }

  /** A -P line that gives no token, as EJECT or REPLACE does. It neither opens nor ends a sentence. */
  private directive(line: number): number {
    const { context } = this;
    const { directives } = context.program;
    if (
      context.owner(line).kind === 'procedure' &&
      directives.some(({ first, last }) => first <= line && line <= last)
    ) {
      const { operator, fields } = spellCobol(context.text(line));
      this.items.push(itemAt(context, line, 'statement', { operator, operands: fields[0] ?? '' }));
    }
    return line;
  }

  /** A -P line cannot be a debugging line, so one among statements becomes a comment. One before a label is kept as raw text. */
  private debuggingLine(line: number): number {
    const { context } = this;
    let next = line;
    while (next < this.end && !this.setting.index.first(next)) next++;
    const text = context.text(line);
    const operands = text.charAt(1) === ' ' ? `D${text.slice(2)}` : text.slice(1);
    if (context.keepsEdits && next < this.end)
      this.items.push(itemAt(context, line, 'statement', { operator: '*', operands }));
    return line;
  }

  /** A comment, with the SQL that it expands to if it is a micropattern. */
  private comment(line: number): number {
    const { context } = this;
    const text = context.text(line);
    const edited = context.owner(line).kind === 'edit';
    if (hidesStatement(text, edited)) context.doubts.add('disabled', line);
    if (edited && !context.keepsEdits) return line;
    const item = itemAt(context, line, 'statement', { operator: '*', operands: text.slice(1) });
    const expansion = placedExpansionEnd(context, line);
    if (expansion === undefined) this.items.push(item);
    else this.push([item], expansion, false);
    return expansion ?? line;
  }

  private inline({ role, statement, tokens, first, last }: Part): number | undefined {
    const { context } = this;
    if (statement.kind !== 'if') return undefined;
    const text = context.text(first);
    if (
      role === 'else' &&
      this.sentenceOpen &&
      (this.formatted ? text.trim() === 'ELSE' : text === INLINE_ELSE)
    ) {
      this.items.push(itemAt(context, first, 'open', { level: '99', type: 'EL' }));
      return first;
    }
    const endsItsLine = this.setting.index.last(last) === tokens.at(-1);
    if (
      role !== 'statement' ||
      !endsItsLine ||
      last >= this.end ||
      !(this.formatted || text.startsWith(INLINE_IF))
    )
      return undefined;
    const isTitle = this.isLateTitle(first);
    if (
      this.sentenceOpen &&
      !isTitle &&
      !this.dropsPeriod() &&
      (this.formatted || context.owner(first).kind !== 'procedure' || context.admitsEdit(first))
    )
      return undefined;
    this.items.push(
      ...conditionItems(
        context,
        statement,
        isTitle ? { operator: 'N', type: 'IT' } : { level: '99', type: 'IT' },
      ),
    );
    for (const comment of range(first, last)) if (isComment(context.text(comment))) this.line(comment);
    this.sentenceOpen = true;
    this.periodOwed = false;
    return last;
  }

  /** Whether an IF is the condition of a title, number 000, that follows lines whose numbers start with a letter. */
  private isLateTitle(line: number): boolean {
    const owner = this.context.owner(line);
    const early = ({ number, fields }: Item): boolean =>
      number !== undefined && compareEbcdic(number, '000') < 0 && !fields.condition;
    return (
      owner.kind === 'procedure' && owner.number === '000' && this.items.length > 1 && this.items.every(early)
    );
  }

  /** Fault EC5: Pacbase leaves out the period when the -P line before is a comment that also goes on with a condition. */
  private dropsPeriod(): boolean {
    const comment = this.items.at(-1);
    const condition = this.items.findLast(({ stream }) => stream !== 'statement');
    if (
      comment?.fields.operator !== '*' ||
      condition?.stream !== 'more' ||
      !condition.fields.type ||
      comment.number === undefined ||
      comment.number !== condition.number
    )
      return false;
    this.context.profile.target = 'pacbase';
    return true;
  }

  /** An operator that the generator expands: it is the one whose code stands here. */
  private expanded({ first, role }: Part): number | undefined {
    const { setting, code, enclosing, end } = this;
    const found = role === 'statement' ? expansionAt(setting, first, { code, enclosing, end }) : undefined;
    if (found) this.push([found.item], found.last, found.ownsPeriod);
    return found?.last;
  }

  /** A verb or EXEC operator, with the lines that go on with its operands. */
  private worded({ tokens, first, last }: Part): number | undefined {
    const { context, index } = this.setting;
    const verb = tokens[0]?.value ?? '';
    if (verb === 'EXEC') {
      const rows = range(first, Math.min(last, this.end - 1)).map((line) => ({
        first: line,
        last: line,
        text: context.text(line),
      }));
      return rows.every((row) => context.owner(row.first).kind !== 'edit')
        ? this.add(spellExec, rows)
        : undefined;
    }
    const rows = [this.row(first)];
    for (
      let next = (rows[0] as Row).last + 1;
      next < this.end && index.last(next - 1)?.type !== 'period';
      next = (rows.at(-1) as Row).last + 1
    ) {
      const text = context.text(next);
      if (
        text === '' ||
        isComment(text) ||
        startsInAreaA(text) ||
        index.partAt(next) ||
        context.owner(next).kind === 'edit'
      )
        break;
      rows.push(this.row(next));
    }
    const spell = (texts: string[]): Spelling | undefined => spellVerb(verb, texts);
    return this.add(spell, rows) ?? (rows.length > 1 ? this.add(spell, rows.slice(0, 1)) : undefined);
  }

  private row(first: number): Row {
    const { context, index } = this.setting;
    const text = context.text(first);
    const untouched =
      !text.startsWith(' ') ||
      index.first(first)?.embedded ||
      context.text(first + 1).startsWith('-') ||
      index.last(first)?.embedded ||
      text.includes('END-EXEC');
    if (!this.formatted || untouched) return { first, last: first, text };
    const owner = context.owner(first);
    const joins = (line: number): boolean =>
      line < this.end && context.owner(line) === owner && context.text(line).startsWith('     ');
    let last = first;
    while (joins(last + 1) && !isUnkeyed(owner)) last++;
    const squeezed = squeeze(range(first, last).map((line) => context.text(line)));
    return { first, last, text: startsInAreaA(text) ? ` ${squeezed}` : nativeVerbLine(squeezed) };
  }

  private readonly asWritten = ([text = '']: string[]): Spelling =>
    spellCobol(this.formatted ? closedUp(text) : text);

  /** Adds the rows if `spell` can give them back, and returns their last line. */
  private add(spell: (texts: string[]) => Spelling | undefined, rows: Row[]): number | undefined {
    const { context } = this;
    const { last, text } = rows.at(-1) as Row;
    const label = startsInAreaA(text);
    const strips =
      !label &&
      this.setting.index.last(last)?.type === 'period' &&
      text.endsWith('.') &&
      !text.endsWith(' .');
    const texts = rows.map((row) => (row.last === last && strips ? row.text.slice(0, -1) : row.text));
    const spelling = spell(texts);
    if (!spelling) return undefined;
    const items = spelling.fields.map((operands, rank) =>
      itemAt(context, (rows[rank] as Row).first, 'statement', {
        operator: rank === 0 ? spelling.operator : '',
        operands,
      }),
    );
    for (const { index, number, fields } of items) {
      if (
        number &&
        !this.formatted &&
        (fields.operands?.length ?? 0) > OPERAND_WIDTH &&
        !this.setting.index.first(index)?.embedded
      )
        context.doubts.add('wide', index);
    }
    if (label) this.periodOwed = false;
    this.push(items, last, !strips);
    return last;
  }

  private push(items: Item[], last: number, ownsPeriod: boolean): void {
    const { context } = this;
    const [first] = items as [Item];
    const dotted = context.lines[first.index]?.tag.toUpperCase() === 'DOT';
    if (this.periodOwed || (dotted && !this.sentenceOpen)) {
      // RPP tags the statement of a 99BL, so an untagged one must stand on a line of its own.
      const apart = context.style === 'rpp' && !dotted;
      if (apart) this.items.push({ ...first, stream: 'open', fields: { level: '99', type: 'BL' } });
      else Object.assign(first.fields, { level: '99', type: 'BL' });
    }
    for (const item of items) this.items.push(item);
    this.sentenceOpen = this.setting.index.last(last)?.type !== 'period';
    this.periodOwed = !this.sentenceOpen && !ownsPeriod;
  }
}
