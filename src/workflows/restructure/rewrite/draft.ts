/** The new PROCEDURE DIVISION as it is written: a statement a line, however long. The formatter then lays it out. */
import type { CobolLine, CobolProgram } from '../../../syntax/cobol/index.js';
import type { Aside } from '../asides.js';

export interface DraftLine {
  text: string | (() => string);
  kind: 'label' | 'statement' | 'comment';
  /** The index of the original line that it comes from, or -1. Comments up to that line go with it. */
  line: number;
  /** Of a label: the line that it stood on. Comments above that stay above it. */
  top?: number;
}

const MARGINS = { label: ' ', statement: '     ', comment: '*    ' };

export class Draft {
  readonly lines: DraftLine[] = [];

  /** A text that is a function is asked for at the end, when every name is known. */
  statement(text: DraftLine['text'], line = -1): void {
    this.lines.push({ text, kind: 'statement', line });
  }

  label(text: string, top = -1, line = top): void {
    this.lines.push({ text, kind: 'label', line, top });
  }

  comment(text: string): void {
    this.lines.push({ text, kind: 'comment', line: -1 });
  }

  /**
   * Each aside goes with the first line that came after it in the original. `deadLines` are those of statements that
   * were dropped: their comments go with them.
   */
  finish(
    { lines: original }: CobolProgram,
    asides: readonly Aside[],
    deadLines: readonly number[],
  ): CobolLine[] {
    const anchors: { line: number; at: DraftLine | undefined }[] = [
      ...this.lines.filter(({ line }) => line >= 0).map((at) => ({ line: at.line, at })),
      ...deadLines.map((line) => ({ line, at: undefined })),
    ].sort((a, b) => a.line - b.line);
    const attached = new Map<DraftLine | undefined, Aside[]>();
    const trailing: Aside[] = [];
    let next = 0;
    for (const aside of asides) {
      while ((anchors[next]?.line ?? Infinity) < aside.line) next++;
      const anchor = anchors[next];
      if (anchor && !attached.has(anchor.at)) attached.set(anchor.at, []);
      (anchor ? attached.get(anchor.at) : trailing)?.push(aside);
    }
    const lineOf = (text: string, line: number): CobolLine => ({
      number: original[line]?.number ?? 0,
      sequence: '',
      text,
      tag: '',
    });
    const comments = (list: readonly Aside[]): CobolLine[] =>
      list.map(({ text, line }) => lineOf(text, line));
    const written = this.lines.flatMap((draft) => {
      const text = typeof draft.text === 'string' ? draft.text : draft.text();
      const own = lineOf(MARGINS[draft.kind] + text, draft.line);
      const [all = [], top = Infinity] = [attached.get(draft), draft.top];
      return [
        ...comments(all.filter(({ line }) => line < top)),
        own,
        ...comments(all.filter(({ line }) => line >= top)),
      ];
    });
    return [...written, ...comments(trailing)];
  }
}
