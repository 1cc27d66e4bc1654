/** Finds the names that would keep a generated program from compiling, and blames each on its design line. */
import { resolveNames } from '../../flow/index.js';
import type { GeneratedProgram } from '../../generate/index.js';
import {
  isReserved,
  parseProgram,
  tokenize,
  type ParseOptions,
  type Token,
} from '../../syntax/cobol/index.js';
import { finding, type Finding } from '../../design/model/index.js';

/** The most findings for one program. One missing record can leave hundreds of names undefined. */
const MOST = 20;
const AREA_B_COLUMN = 12;

/** A word after one of these is no name of the program's. */
const BEFORE_OTHER_WORDS = new Set(['ASSIGN', 'RECORDING', 'MODE', 'FUNCTION']);
const BEFORE_LABELS = new Set(['PERFORM', 'THRU', 'THROUGH']);

/**
 * A count of words, which is several times cheaper than a parse. It passes a program only when every word that is not
 * reserved is declared exactly once, as what it is used for. Whatever it does not follow, such as a qualified name,
 * fails it and goes to the parser.
 */
class Census {
  private readonly declared = new Map<string, 'data' | 'label' | 'twice'>();
  private readonly used = { data: new Set<string>(), label: new Set<string>() };
  private place: 'heading' | 'files' | 'data' | 'procedure' = 'heading';
  private followed = true;

  constructor(private readonly tokens: readonly Token[]) {
    for (let rank = 0; rank < tokens.length && this.followed; rank++) {
      const token = tokens[rank] as Token;
      if (token.type !== 'word') continue;
      if (token.embedded) this.embedded(token.value, rank);
      else if (isReserved(token.value)) this.keyword(token.value, rank);
      else this.name(token, rank);
    }
  }

  passes(): boolean {
    const fits = (kind: 'data' | 'label'): boolean =>
      [...this.used[kind]].every((name) => this.declared.get(name) === kind);
    return this.followed && fits('data') && fits('label');
  }

  private valueAt(rank: number): string {
    return this.tokens[rank]?.value ?? '';
  }

  private keyword(word: string, rank: number): void {
    if (word === 'FILE-CONTROL') this.place = 'files';
    else if (word === 'DIVISION' && this.valueAt(rank - 1) === 'DATA') this.place = 'data';
    else if (word === 'DIVISION' && this.valueAt(rank - 1) === 'PROCEDURE') this.place = 'procedure';
    else if (word === 'OF' || word === 'IN')
      this.followed = ['LENGTH', 'ADDRESS'].includes(this.valueAt(rank - 1));
    else if (word === 'COPY' || word === 'REPLACE') this.followed = false;
    else if (word === 'PROGRAM-ID') this.followed = this.place === 'heading';
  }

  /** SQL marks its host variables with a colon. Other languages are left to the parser. */
  private embedded(word: string, rank: number): void {
    const previous = this.valueAt(rank - 1);
    if (previous === ':') this.used.data.add(word);
    if (word === 'WHENEVER' || (previous === 'EXEC' && word !== 'SQL')) this.followed = false;
  }

  private name({ value, column }: Token, rank: number): void {
    const { place, tokens } = this;
    const previous = this.valueAt(rank - 1);
    const endsSentence = (at: number): boolean => tokens[at]?.type === 'period';
    if (place === 'heading') {
      if (previous === 'IS') this.declare(value, 'data');
    } else if (place === 'procedure' && column < AREA_B_COLUMN && endsSentence(rank - 1))
      this.declare(value, 'label');
    else if (
      previous === 'SELECT' ||
      (place === 'data' && tokens[rank - 1]?.type === 'number' && endsSentence(rank - 2))
    )
      this.declare(value, 'data');
    else if (previous === 'INDEXED' || (previous === 'BY' && this.valueAt(rank - 2) === 'INDEXED'))
      this.declare(value, 'data');
    else if (!BEFORE_OTHER_WORDS.has(previous) && this.valueAt(rank - 2) + previous !== 'ASSIGNTO')
      this.used[this.isLabelAt(rank) ? 'label' : 'data'].add(value);
  }

  /** After PERFORM, THRU or GO TO, or in the list of a GO TO DEPENDING. */
  private isLabelAt(rank: number): boolean {
    const previous = this.valueAt(rank - 1);
    if (this.place !== 'procedure') return false;
    return (
      BEFORE_LABELS.has(previous) ||
      (previous === 'TO' && this.valueAt(rank - 2) === 'GO') ||
      this.used.label.has(previous)
    );
  }

  private declare(name: string, kind: 'data' | 'label'): void {
    this.declared.set(name, this.declared.has(name) ? 'twice' : kind);
  }
}

/** An error for each name that is undefined or ambiguous. A name that a missing copybook may declare is let pass. */
export function nameFindings(
  { code, lines, findings }: GeneratedProgram,
  options: ParseOptions = {},
): Finding[] {
  // What could not be generated is reported already, and leaves its names undefined.
  if (findings.some(({ severity }) => severity === 'error') || new Census(tokenize(lines)).passes())
    return [];
  const numbered = lines.map(({ text, tag }, index) => ({ number: index + 1, sequence: '', text, tag }));
  const found = new Map<string, Finding>();
  for (const { kind, what, name, line, doubt } of resolveNames(parseProgram(code, numbered, options))
    .problems) {
    const origin = lines[line - 1]?.origin;
    if (doubt || !origin || found.size === MOST) continue;
    const advice =
      kind === 'ambiguous'
        ? `declares more than once. Rename one of them${what === 'data' ? ', or qualify the name' : ''}`
        : what === 'label'
          ? 'has no paragraph for. Add that subfunction, or correct the label'
          : 'does not declare. Declare it, or correct the name';
    const message = `This line makes ${code} use ${name}, which it ${advice}: the COBOL does not compile.`;
    const key = `${origin.file} ${origin.line} ${name}`;
    if (!found.has(key)) found.set(key, finding(`${kind}-name`, 'error', code, name, origin, message));
  }
  return [...found.values()];
}
