import { columnsOf } from '../../source/columns.js';
import type { CutRecord } from './cut.js';
import type { Layout } from './layout.js';

export const HIDDEN = '(hidden)';

/** Keeps passwords out of the text of records, even of those that stand in the wrong columns. */
export class PasswordFilter {
  private readonly passwords = new Set<string>();
  private readonly marks: string[] = ['*'];

  constructor(private readonly layout: Layout) {
    for (const [code, record] of layout.records)
      if (record !== 'ignored' && record.kind?.name === 'context') this.marks.push(code.trim());
  }

  /** Remembers the password of a context line, in case another record repeats it. */
  learn({ layout, text, row }: CutRecord): void {
    if (!layout?.password || !row) return;
    const password = columnsOf(text).slice(layout.password.start, layout.password.end).trim();
    if (password.length > 2 && this.passwords.size < 100) this.passwords.add(password);
  }

  /** The text of a record that was not read. Whatever could be a context line is cut short after its line code. */
  unread(text: string): string {
    let end = text.length;
    for (const mark of this.marks) {
      // Only blanks, an action, a quote or a sequence number can have pushed a context line to the right.
      const near = text.toUpperCase().indexOf(mark);
      const pushed =
        near >= 0 &&
        (near <= this.layout.lineCode.end || /^[\s\d"']*\S?\s*$/.test(text.slice(0, Math.min(near, 200))));
      if (pushed) end = Math.min(end, near + mark.length);
    }
    // A wrong record length, or a lost line end, leaves a context line in the middle of another record.
    const inner = / \*(?=\w)[\w$#@ ]{8}\S/.exec(text);
    if (inner) end = Math.min(end, inner.index + 2);
    return this.scrub(end < text.length ? text.slice(0, end) + HIDDEN : text);
  }

  scrub(text: string): string {
    let result = text;
    for (const password of this.passwords) result = result.replaceAll(password, '*'.repeat(password.length));
    return result;
  }
}
