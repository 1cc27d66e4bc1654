/** Names for the new paragraphs: the Pacbase code, then the title. */
import { isReserved, programsIn, type CobolProgram } from '../../../syntax/cobol/index.js';
import type { Titles } from './titles.js';

const LONGEST = 30;

/** What the standard functions of a batch Program do, for one that has no titles. */
const BATCH_TITLES = new Map([
  ['F01', 'START OF RUN'],
  ['F05', 'READ FILES'],
  ['F10', 'READ AHEAD'],
  ['F20', 'END OF RUN'],
  ['F22', 'CONTROL BREAKS'],
  ['F24', 'MATCH FILES'],
  ['F90', 'WRITE FILES'],
]);

function wordsOf(title: string): string[] {
  return title
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .split(/[^A-Z0-9]+/)
    .filter(Boolean);
}

export class Namer {
  /** The paragraphs whose title is written: whole in a name, or as a comment. */
  private readonly titled = new Set<number>();
  private readonly taken = new Set<string>();
  private readonly isBatch: boolean;

  constructor(
    private readonly program: CobolProgram,
    private readonly titles: Titles,
  ) {
    const labels = new Set(
      programsIn(program).flatMap(({ paragraphs }) => paragraphs.map(({ name }) => name)),
    );
    for (const { type, value } of program.tokens)
      if (type === 'word' && !labels.has(value)) this.taken.add(value);
    this.isBatch = labels.has('F9099-ITER-FN');
  }

  /** The name itself if it is free, or else with a number. */
  unique(wanted: string): string {
    for (let count = 1; ; count++) {
      const suffix = count > 1 ? `-${count}` : '';
      const name = wanted.slice(0, LONGEST - suffix.length).replace(/-+$/, '') + suffix;
      if (!this.taken.has(name) && !isReserved(name) && this.taken.add(name)) return name;
    }
  }

  /** For a paragraph that starts where this one of the original did. As many words of the title are taken as fit. */
  after(paragraph: number, code = this.codeOf(paragraph)): string {
    const words = wordsOf(
      this.titles.byParagraph.get(paragraph) ?? (this.isBatch ? BATCH_TITLES.get(code) : undefined) ?? '',
    );
    let name = code;
    while (words[0] && name.length + 1 + words[0].length <= LONGEST) name += `-${words.shift()}`;
    if (words.length === 0) this.titled.add(paragraph);
    return this.unique(name);
  }

  /** The title of a paragraph, if it has not been written yet. */
  takeTitle(paragraph: number): string | undefined {
    if (this.titled.has(paragraph)) return undefined;
    this.titled.add(paragraph);
    return this.titles.byParagraph.get(paragraph);
  }

  /** For a paragraph that starts inside this one of the original. */
  within(paragraph: number, suffix: string): string {
    return this.unique(
      `${this.codeOf(paragraph)
        .slice(0, LONGEST - suffix.length - 1)
        .replace(/-+$/, '')}-${suffix}`,
    );
  }

  /** For the empty paragraph that ends another. */
  exitOf(name: string): string {
    return this.unique(`${name.slice(0, LONGEST - '-EXIT'.length).replace(/-+$/, '')}-EXIT`);
  }

  private codeOf(paragraph: number): string {
    const name = this.program.paragraphs[paragraph]?.name ?? '';
    return name === '' || name.endsWith('DECLARATIVES') ? 'MAIN' : name;
  }
}
