import type { BeginningLine } from '../../design/model/index.js';
import { isKeptLine } from '../../design/code/kept.js';
import type { Owned } from '../../design/macros/macros.js';
import { userEmitter } from '../tags.js';
import type { GeneratedLine, Generation } from '../types.js';

/** The sections whose paragraph is a file's code. */
export const SELECT_SECTION = '01';
export const FD_SECTION = '9*';

/** The text of a -B line that deletes a paragraph. */
export const DELETION = '*ACTION=R';

/** The -B lines of a program. Each identifier's lines replace the paragraph that it names. */
export class Beginning {
  private readonly left: Map<string, Owned<BeginningLine>[]> = new Map();

  constructor(
    private readonly generation: Generation,
    lines: readonly Owned<BeginningLine>[],
  ) {
    for (const line of lines) {
      if (isKeptLine(line)) continue;
      const key = Beginning.key(line.section, line.paragraph);
      const known = this.left.get(key);
      if (known) known.push(line);
      else this.left.set(key, [line]);
    }
  }

  private static key(section: string, paragraph: string): string {
    return (section.padEnd(2) + paragraph.padEnd(2)).replaceAll('_', ' ');
  }

  /** Comments alone add to a paragraph. */
  private static replaces(lines: readonly BeginningLine[] = []): boolean {
    return lines.some(({ text }) => text.trim() === DELETION || !/^[*/]/.test(text));
  }

  /** Whether the user replaces a paragraph. */
  has(section: string, paragraph: string): boolean {
    return Beginning.replaces(this.left.get(Beginning.key(section, paragraph)));
  }

  /** The user's lines for a paragraph, or else the generated ones. */
  take(section: string, paragraph: string, generated: GeneratedLine[] = []): GeneratedLine[] {
    const key = Beginning.key(section, paragraph);
    const lines = this.left.get(key);
    this.left.delete(key);
    const own = (lines ?? []).flatMap((line) => this.write(line));
    return Beginning.replaces(lines) ? own : [...generated, ...own];
  }

  /** The lines not yet taken whose section is one of those given, or all of them. */
  rest(...sections: string[]): GeneratedLine[] {
    const keys = [...this.left.keys()].filter(
      (key) => sections.length === 0 || sections.includes(key.slice(0, 2).trim()),
    );
    return keys.flatMap((key) => this.take(key.slice(0, 2), key.slice(2)));
  }

  /** The paragraphs of a section that are not yet taken. */
  paragraphs(section: string): string[] {
    return [...this.left.keys()].flatMap((key) => (key.startsWith(section) ? key.slice(2).trim() : []));
  }

  private write(line: Owned<BeginningLine>): GeneratedLine[] {
    if (line.text.trim() === DELETION) return [];
    const ofFile =
      (line.section === SELECT_SECTION || line.section === FD_SECTION) && /^[A-Z]/.test(line.paragraph);
    const emit = userEmitter(
      this.generation,
      line,
      'beginning',
      `D${ofFile ? line.section + line.paragraph : line.number}`,
    );
    if (/^[ */-]/.test(line.text)) return emit(line.text);
    // Text typed from the field's first position is no indicator: it goes to the area where it belongs.
    const header =
      /^(?:[FS]D |\S+ (?:SECTION|DIVISION)|[A-Z-]+-(?:ID|COMPUTER|NAMES|CONTROL)\.|AUTHOR\.|DATE-COMPILED\.)/.test(
        line.text,
      );
    return emit((header ? ' ' : '     ') + line.text);
  }
}
