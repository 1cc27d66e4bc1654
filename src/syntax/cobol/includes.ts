/** Expands COPY, EXEC SQL INCLUDE, Librarian's -INC and Panvalet's ++INCLUDE, then applies REPLACE. */
import { PARSER_LIMITS, spanOf, spelling } from './reading.js';
import { readReplacements, replaced, TooMuchText, type Replacement } from './replacing.js';
import { scan, type Modes, type Scan } from './scanner.js';
import { execBlockAt, finish, literalText } from './tokens.js';
import type { CobolLine, Directive, Include, ParseOptions, Token } from './types.js';

/** A program's text as the grammars see it. */
export interface Expansion extends Modes {
  tokens: Token[];
  directives: Directive[];
  includes: Include[];
  beforeNotes: Set<Token>;
}

interface Request {
  form: Include['form'];
  member: string;
  library: string;
  replacements: Replacement[];
  /** The index of its last token. */
  end: number;
}

const SUPPLIED_BY_PRECOMPILER = new Set(['SQLCA', 'SQLDA', 'ORACA', 'SQLIMSCA', 'SQLIMSDA']);

/** A member's name, which can be a literal or hold characters that no COBOL word has. */
function nameAt(tokens: readonly Token[], start: number): { name: string; end: number } | undefined {
  const first = tokens[start];
  if (first?.type === 'literal') return { name: literalText(first), end: start + 1 };
  if (first?.type !== 'word' && first?.type !== 'number') return undefined;
  let end = start + 1;
  while (tokens[end]?.touches && tokens[end]?.type !== 'period' && tokens[end]?.type !== 'comma') end++;
  return { name: spelling(tokens.slice(start, end)).replaceAll(' ', ''), end };
}

function copyAt(tokens: readonly Token[], start: number): Request | undefined {
  const member = nameAt(tokens, start + 1);
  if (!member) return undefined;
  const library = ['OF', 'IN'].includes(tokens[member.end]?.value ?? '')
    ? nameAt(tokens, member.end + 1)
    : undefined;
  let end = library?.end ?? member.end;
  while (tokens[end]?.value === 'SUPPRESS' || tokens[end]?.type === 'comma') end++;
  const request = { form: 'copy', member: member.name, library: library?.name ?? '' } as const;
  if (tokens[end]?.type === 'period') return { ...request, replacements: [], end };
  const replacing = tokens[end]?.value === 'REPLACING' ? readReplacements(tokens, end + 1) : undefined;
  return replacing && { ...request, ...replacing };
}

/** `-INC` and `++INCLUDE` open their line, and own all of it. */
function controlLineAt(tokens: readonly Token[], start: number): Request | undefined {
  const { first } = tokens[start] as Token;
  if (tokens[start - 1]?.last === first) return undefined;
  const command = (length: number): string =>
    spelling(tokens.slice(start, start + length)).replaceAll(' ', '');
  const length = command(2) === '-INC' ? 2 : command(3) === '++INCLUDE' ? 3 : 0;
  const member = length > 0 && tokens[start + 1]?.touches ? nameAt(tokens, start + length) : undefined;
  if (!member || tokens[start + length]?.first !== first) return undefined;
  let end = member.end - 1;
  while (tokens[end + 1]?.first === first) end++;
  return {
    form: length === 2 ? 'librarian' : 'panvalet',
    member: member.name,
    library: '',
    replacements: [],
    end,
  };
}

function sqlIncludeOf(block: readonly Token[], end: number): Request | undefined {
  const member =
    block[1]?.value.startsWith('SQL') && block[2]?.value === 'INCLUDE' ? nameAt(block, 3) : undefined;
  return member && { form: 'sql', member: member.name, library: '', replacements: [], end };
}

const isRecordLevel = (token: Token | undefined): boolean =>
  token?.type === 'number' && [1, 77].includes(Number(token.value));

class Expander {
  readonly includes: Include[] = [];
  readonly directives: Directive[];
  readonly modes: Modes;
  /** The members being expanded, outermost first. */
  private readonly open: string[] = [];
  private copiedTokens = 0;

  constructor(
    host: Scan,
    private readonly find: ParseOptions['copybooks'],
  ) {
    this.directives = [...host.directives];
    this.modes = { decimalComma: host.decimalComma, debugging: host.debugging };
  }

  /** `site` is the outermost include, when the tokens are those of a member. */
  expand(tokens: readonly Token[], site?: Include): Token[] {
    const result: Token[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const { value } = tokens[index] as Token;
      const exec = value === 'EXEC' || value === 'EXECUTE' ? execBlockAt(tokens, index) : undefined;
      let request = exec && sqlIncludeOf(exec.block, exec.end);
      if (value === 'COPY') request = copyAt(tokens, index);
      else if (value === '-' || value === '+') request = controlLineAt(tokens, index);
      const end = request?.end ?? exec?.end ?? index;
      if (request) this.include(request, tokens.slice(index, end + 1), site, result);
      else for (let at = index; at <= end; at++) result.push(tokens[at] as Token);
      index = end;
    }
    return result;
  }

  private include(request: Request, written: Token[], site: Include | undefined, result: Token[]): void {
    const { form, member, library } = request;
    const { first, last } = site ?? spanOf(written);
    const include: Include = { form, member, library, text: spelling(written), tokens: written, first, last };
    this.includes.push(include);
    if (form === 'sql' && SUPPLIED_BY_PRECOMPILER.has(member)) include.supplied = true;
    const tokens = include.supplied ? undefined : this.memberTokens(request, include, site ?? include);
    const [start, ...rest] = written as [Token, ...Token[]];
    if (!tokens) {
      if (form === 'sql') result.push({ ...start, include }, ...rest);
      else
        result.push({
          ...start,
          type: 'include',
          text: include.text,
          value: include.text,
          last: spanOf(written).last,
          include,
        });
      return;
    }
    // In OS/VS COBOL, `01 NAME COPY MEMBER.` renames the member's record.
    const renames =
      isRecordLevel(result.at(-2)) && result.at(-1)?.type === 'word' && isRecordLevel(tokens[0]);
    for (let index = renames ? 2 : 0; index < tokens.length; index++) result.push(tokens[index] as Token);
  }

  /** Undefined for a member that is missing, or that includes itself. */
  private memberTokens(
    { member, library, replacements }: Request,
    include: Include,
    site: Include,
  ): Token[] | undefined {
    const copybook = this.find?.(member, library);
    const key = `${library} ${member}`.toUpperCase();
    if (!copybook || this.open.includes(key) || this.open.length >= PARSER_LIMITS.memberDepth)
      return undefined;
    include.file = copybook.file;
    const scanned = scan(copybook.lines, this.modes);
    this.modes.decimalComma = scanned.decimalComma;
    this.modes.debugging = scanned.debugging;
    for (const directive of scanned.directives)
      this.directives.push({ ...directive, first: site.first, last: site.last });
    this.copiedTokens += scanned.tokens.length + 1;
    if (this.copiedTokens > PARSER_LIMITS.copiedTokens) throw new TooMuchText();
    for (const token of scanned.tokens)
      token.copied = { member, file: copybook.file, line: copybook.lines[token.first]?.number ?? 0 };
    this.open.push(key);
    const tokens = scanned.mayInclude ? this.expand(scanned.tokens, site) : scanned.tokens;
    this.open.pop();
    const result = replaced(tokens, replacements, this.modes.decimalComma);
    for (const token of result) [token.first, token.last] = [site.first, site.last];
    return result;
  }

  /** Carries out the REPLACE statements, and takes them out of the text. */
  replace(tokens: readonly Token[]): Token[] {
    const result: Token[][] = [];
    let inForce: Replacement[][] = [];
    let start = 0;
    const flush = (end: number): void =>
      void result.push(replaced(tokens.slice(start, end), inForce.flat(), this.modes.decimalComma));
    for (let index = 0; index < tokens.length; index++) {
      index = execBlockAt(tokens, index)?.end ?? index;
      if (tokens[index]?.value !== 'REPLACE') continue;
      const form = spelling(tokens.slice(index + 1, index + 4));
      const offLength = form.startsWith('OFF .') ? 2 : form === 'LAST OFF .' ? 3 : 0;
      const adds = form.startsWith('ALSO ');
      const read =
        offLength > 0
          ? { replacements: [], end: index + offLength }
          : readReplacements(tokens, index + (adds ? 2 : 1));
      if (!read) continue;
      flush(index);
      const statement = tokens.slice(index, read.end + 1);
      this.directives.push({ kind: 'replace', text: spelling(statement), ...spanOf(statement) });
      inForce = offLength === 3 ? inForce.slice(1) : [read.replacements, ...(adds ? inForce : [])];
      index = read.end;
      start = index + 1;
    }
    flush(tokens.length);
    return result.length === 1 ? (result[0] as Token[]) : result.flat();
  }
}

/** A COPY or REPLACE that is not well formed stays in the text, where the grammars refuse it. */
export function expand(
  lines: readonly CobolLine[],
  { copybooks }: ParseOptions,
  modes: Partial<Modes> = {},
): Expansion {
  const host = scan(lines, modes);
  const { decimalComma, debugging, directives, beforeNotes } = host;
  const unexpanded = (): Expansion => ({
    tokens: finish(host.tokens),
    directives,
    includes: [],
    beforeNotes,
    decimalComma,
    debugging,
  });
  if (!host.mayInclude) return unexpanded();
  const expander = new Expander(host, copybooks);
  let tokens: Token[];
  try {
    tokens = expander.replace(expander.expand(host.tokens));
  } catch (error) {
    if (error instanceof TooMuchText) return unexpanded();
    throw error;
  }
  // A member has said how the program's own lines are to be read.
  if (expander.modes.decimalComma !== decimalComma || expander.modes.debugging !== debugging)
    return expand(lines, { copybooks }, expander.modes);
  const inOrder = expander.directives.sort((a, b) => a.first - b.first);
  return {
    tokens: finish(tokens),
    directives: inOrder,
    includes: expander.includes,
    beforeNotes,
    decimalComma,
    debugging,
  };
}
