import { openQuote } from '../../syntax/parser/quotes.js';
import type { GeneratedLine } from '../types.js';
import { Flow, cutAtLiteral } from './flow.js';

const AREA_B = 5;
const STEP = 4;

/** The words that start a line. STOP and GOBACK are not among them, and so stay beside their label. */
const STARTERS = new Set(
  `ACCEPT ADD CALL CLOSE COMPUTE DELETE DISPLAY DIVIDE EVALUATE EXAMINE EXIT GO INITIALIZE INSPECT MOVE MULTIPLY OPEN PERFORM
   READ RELEASE RETURN REWRITE SEARCH SET SORT START STRING SUBTRACT UNSTRING WHEN WRITE`.split(/\s+/),
);

/** After these, as after AND and OR, the rest of the sentence moves one more step to the right. */
const DEEPENERS = new Set(['READ', 'WRITE', 'REWRITE', 'RETURN', 'START', 'DELETE']);

const RELATIONS = new Set(['=', '<', '>']);

class ProcedureFormatter {
  readonly flow = new Flow();
  private depth = 0;
  private deepened = false;
  private embedded = false;

  private indent(depth = this.depth, deepened = this.deepened): number {
    return AREA_B + STEP * Math.min(Math.max(0, depth) + Number(deepened), 6);
  }

  line(line: GeneratedLine): void {
    const { text } = line;
    const { words, tail, tailOffset } = cutAtLiteral(text);
    const inAreaA = text.slice(1, AREA_B).trim() !== '';
    this.embedded ||= text.startsWith(' ') && words.includes('EXEC');
    this.flow.from(line);
    if (
      line.role === 'title' ||
      !text.startsWith(' ') ||
      this.embedded ||
      openQuote(text) ||
      (inAreaA && !words[0]?.endsWith('.'))
    )
      this.flow.copy(line);
    else {
      words.forEach((word, index) =>
        index === 0 && inAreaA ? this.flow.start(1, word) : this.word(word, words[index + 1], index === 0),
      );
      if (tail) this.flow.addTail(tail, tailOffset, AREA_B);
    }
    if (text.startsWith('*')) return;
    if (text.includes('END-EXEC')) this.embedded = false;
    if (text.endsWith('.') && !(inAreaA && words.length === 1)) this.endSentence();
  }

  private word(word: string, next: string | undefined, leads: boolean): void {
    // AND and OR count only where a -P line of that type put them.
    const connects = leads && (word === 'AND' || word === 'OR');
    const bare = word.endsWith('.') ? word.slice(0, -1) : word;
    if (word === 'IF') {
      this.flow.start(this.indent(), word, 6);
      this.depth++;
    } else if (connects) this.flow.start(this.indent(this.depth, false), word, 4 - word.length);
    else if (word === 'ELSE' || bare === 'END-IF') {
      this.flow.start(this.indent(this.depth - 1, false), word);
      this.flow.end();
      if (word !== 'ELSE') this.depth--;
    } else if (STARTERS.has(bare) || (word === 'NEXT' && next?.startsWith('SENTENCE')))
      this.flow.start(this.indent(), word);
    else this.flow.add(word, this.indent(), { gap: RELATIONS.has(word) ? 2 : 1 });
    this.deepened ||= connects || DEEPENERS.has(word);
    if (bare !== word) this.endSentence();
  }

  private endSentence(): void {
    this.flow.end();
    this.depth = 0;
    this.deepened = false;
  }
}

/** Lays out the PROCEDURE DIVISION: a line for each label and statement, indented under IF. */
export function formatProcedure(lines: readonly GeneratedLine[]): GeneratedLine[] {
  const formatter = new ProcedureFormatter();
  for (const line of lines) formatter.line(line);
  return formatter.flow.lines;
}
