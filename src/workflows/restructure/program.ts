/** Restructures one program: it tries the boldest rewriting first, and keeps the first that is proved. */
import { parse as parsePath } from 'node:path';
import {
  isComment,
  labelsIn,
  parseProgram,
  programsIn,
  statementsIn,
  type CobolLine,
  type CobolProgram,
} from '../../syntax/cobol/index.js';
import { controlFlow } from '../../flow/index.js';
import { asidesOf } from './asides.js';
import { format } from './format/index.js';
import { keptJumps, measure, pairParagraphs, procedureSpans } from './measure.js';
import { doubtAbout, printed, readBack } from './proof.js';
import { APPROACHES, rewrite, type Approach } from './rewrite/index.js';
import type { Step } from './rewrite/steps.js';
import {
  CannotRewrite,
  type Dialect,
  type Measures,
  type RestructuredProgram,
  type RestructureOptions,
  type UnreachableCode,
} from './types.js';

/** A text of the program, parsed without its copybooks. Its lines keep the numbers of the original's. */
interface Version {
  program: CobolProgram;
  measures: Measures;
  reasons: Map<string, string>;
  unreachable: UnreachableCode[];
}

/** Jumps count for more than ranges. */
function isBetter(a: Measures, b: Measures): boolean {
  return (
    (a.goTo + a.nextSentence - b.goTo - b.nextSentence ||
      a.nextSentence - b.nextSentence ||
      a.performThru - b.performThru) < 0
  );
}

const NO_JUMPS: Measures = { goTo: 0, nextSentence: 0, performThru: 0, lines: 0, nesting: 0 };

/** What depends on the very words and lines of a program, so that not even its layout may change. */
function obstacleToLayout({ directives, lines, settings, tokens }: CobolProgram): string | undefined {
  if (directives.some(({ kind }) => kind === 'replace'))
    return 'REPLACE changes its words as they are written';
  const isHinted = ({ text }: CobolLine): boolean => !isComment(text) && text.includes('--+');
  if (tokens.some(({ embedded }) => embedded) && lines.some(isHinted))
    return 'an SQL hint runs to the end of its line';
  const isDebugging = settings.some(({ phrases }) =>
    phrases.some(({ keyword }) => keyword === 'DEBUGGING MODE'),
  );
  return isDebugging && lines.some(({ text }) => text.charAt(0).toUpperCase() === 'D')
    ? 'its debugging lines are code'
    : undefined;
}

function unreachableCode(program: CobolProgram, dead: readonly Step[]): UnreachableCode[] {
  const runs: UnreachableCode[] = [];
  const numberOf = (index: number | undefined): number => program.lines[index ?? -1]?.number ?? 0;
  for (const [rank, { paragraph, tokens }] of dead.entries()) {
    if (dead[rank - 1]?.paragraph !== paragraph)
      runs.push({
        line: numberOf(tokens[0]?.first),
        lastLine: 0,
        paragraph: program.paragraphs[paragraph]?.name ?? '',
        statements: 0,
      });
    const run = runs.at(-1) as UnreachableCode;
    run.lastLine = numberOf(tokens.at(-1)?.last);
    run.statements++;
  }
  return runs;
}

/** The program with its copybooks. */
function expanded(program: CobolProgram, options: RestructureOptions): CobolProgram {
  return program.includes.length > 0 ? parseProgram(program.file, program.lines, options) : program;
}

/** The program in its new layout, read back from the text that is to be written. */
function formatted(program: CobolProgram): CobolProgram {
  const lines = format(program);
  return readBack(
    program.file,
    printed(lines),
    {},
    lines.map(({ number }) => number),
  );
}

function versionOf(program: CobolProgram, earlier?: Version): Version {
  return {
    program,
    measures: measure(program),
    reasons: new Map(earlier?.reasons),
    unreachable: [...(earlier?.unreachable ?? [])],
  };
}

/** Whether each PROCEDURE DIVISION has its lines to itself, so that they can be replaced. */
function hasOwnLines(outermost: CobolProgram): boolean {
  const headers = outermost.tokens.filter(
    ({ value }) => value === 'DIVISION' || value === 'PROGRAM' || value === 'USING',
  );
  return procedureSpans(outermost).every(({ program: { paragraphs }, last }) => {
    const start = paragraphs[0]?.first;
    return !headers.some(({ first, value }) => first === start || (first === last && value !== 'USING'));
  });
}

/** Why no paragraph of a program may move, if none may. `whole` is the program with its copybooks. */
function obstacleToMoving(written: CobolProgram, whole: CobolProgram): string | undefined {
  const others = programsIn(written);
  for (const [rank, program] of programsIn(whole).entries()) {
    const cause = controlFlow(program).fixedLabels?.cause;
    if (cause) return cause;
    if (program.paragraphs.length !== others[rank]?.paragraphs.length)
      return 'a copybook holds some of its paragraphs';
    const statements =
      whole.includes.length > 0
        ? statementsIn(
            program.paragraphs.flatMap(({ sentences }) => sentences.flatMap((each) => each.statements)),
          )
        : [];
    if (statements.some((statement) => labelsIn(statement).some(({ token }) => token.copied)))
      return 'a copybook names some of its paragraphs';
  }
  return undefined;
}

function rewritten(version: Version, dialect: Dialect, approach: Approach): Version {
  const { file } = version.program;
  const outermost = hasOwnLines(version.program) ? version.program : formatted(version.program);
  const asides = asidesOf(outermost);
  const parts: CobolLine[][] = [];
  const found: Pick<Version, 'reasons' | 'unreachable'> = { reasons: new Map(), unreachable: [] };
  let copied = 0;
  for (const { program, last } of procedureSpans(outermost)) {
    const [paragraph] = program.paragraphs;
    if (!paragraph) continue;

    const headerEnd = outermost.tokens.findLast((token) => token.first < paragraph.first)?.last ?? 0;
    const { lines, reasons, dead } = rewrite(
      program,
      asides.filter(({ line }) => line > headerEnd && line <= last),
      dialect,
      approach,
    );
    parts.push(outermost.lines.slice(copied, headerEnd + 1), lines);
    copied = last + 1;
    for (const entry of reasons) found.reasons.set(...entry);
    found.unreachable.push(...unreachableCode(program, dead));
  }
  const draft = parseProgram(file, [...parts.flat(), ...outermost.lines.slice(copied)]);
  if (draft.problems[0])
    throw new CannotRewrite(`its rewritten text could not be read back (${draft.problems[0].message})`);
  const next = versionOf(formatted(draft), version);
  for (const entry of found.reasons) next.reasons.set(...entry);
  next.unreachable.push(...found.unreachable);
  return next;
}

class Restructurer {
  /** Why the boldest rewriting did not serve. It completes "Its jumps stay, because". */
  obstacle: string | undefined;
  /** Set when a rewriting was made and not proved. */
  doubt: string | undefined;
  private readonly approaches: readonly Approach[];

  constructor(
    source: CobolProgram,
    private readonly original: CobolProgram,
    private readonly options: RestructureOptions,
  ) {
    this.obstacle = obstacleToMoving(source, original);
    this.approaches = this.obstacle ? ['in-place'] : APPROACHES;
    const isDebuggingLine = ({ text }: CobolLine): boolean => text.charAt(0).toUpperCase() === 'D';
    if (!source.lines.slice(source.divisions.procedure).some(isDebuggingLine)) return;
    this.obstacle = 'its debugging lines need its labels and its periods';
    this.approaches = [];
  }

  /** The first proved rewriting that has fewer jumps. */
  improve(version: Version): Version | undefined {
    if (!isBetter(NO_JUMPS, version.measures)) return undefined;
    let gainsNothing = false;
    for (const approach of this.approaches) {
      if (approach === 'in-place' ? version.measures.nextSentence === 0 : gainsNothing) continue;
      const next = this.attempt(version, approach);
      gainsNothing = next !== undefined && !isBetter(next.measures, version.measures);
      if (gainsNothing) this.obstacle ??= 'no rewriting has fewer of them';
      else if (next && this.isProved(next)) return next;
    }
    return undefined;
  }

  private attempt(version: Version, approach: Approach): Version | undefined {
    try {
      return rewritten(version, this.options.dialect ?? 'enterprise', approach);
    } catch (error) {
      if (!(error instanceof CannotRewrite || error instanceof RangeError)) throw error;
      this.obstacle ??= error instanceof CannotRewrite ? error.message : 'it nests too deep to be rewritten';
      return undefined;
    }
  }

  private isProved({ program }: Version): boolean {
    const doubt = doubtAbout(this.original, expanded(program, this.options));
    if (doubt === undefined) return true;
    if (programsIn(this.original).some((each) => controlFlow(each).mines.length > 0))
      this.obstacle ??= 'what its PERFORMs do depends on the compiler';
    else this.doubt ??= doubt;
    return false;
  }
}

type Decision = Pick<RestructuredProgram, 'outcome' | 'proved' | 'reason'> & { version: Version };

function decide(source: Version, original: CobolProgram, options: RestructureOptions): Decision {
  const unchanged = (proved: boolean, reason: string): Decision => ({
    outcome: 'unchanged',
    proved,
    reason,
    version: source,
  });
  const [problem] = [...original.problems, ...source.program.problems];
  if (problem) return unchanged(false, `Line ${problem.line}: ${problem.message}`);
  const doubtOf = ({ program }: Version): string | undefined =>
    doubtAbout(original, expanded(program, options));
  const obstacle = obstacleToLayout(source.program);
  if (obstacle) return unchanged(doubtOf(source) === undefined, `It is left as it is, because ${obstacle}.`);
  const restructurer = new Restructurer(source.program, original, options);
  // Going on until nothing improves is what makes a second pass change nothing.
  let version = source;
  for (let next; (next = restructurer.improve(version));) version = next;
  const unproved =
    restructurer.doubt && `A rewriting without its jumps was not proved. ${restructurer.doubt}`;
  const reason = unproved ?? (restructurer.obstacle && `Its jumps stay, because ${restructurer.obstacle}.`);
  const hasUnexplainedJumps =
    version.reasons.size === 0 && version.measures.goTo + version.measures.nextSentence > 0;
  const told = hasUnexplainedJumps && reason ? { reason } : {};
  if (version !== source) return { outcome: 'restructured', proved: true, version, ...told };
  if (unproved) return unchanged(false, unproved);
  version = versionOf(formatted(source.program));
  const doubt = doubtOf(version);
  return doubt
    ? unchanged(false, `Its new layout is not proved. ${doubt}`)
    : { outcome: 'formatted', proved: true, version, ...told };
}

/** `cutOff` says why the end of the program is thought to be missing. With `sideBySide` false, `paragraphs` is left empty. */
export function restructureProgram(
  { file, lines, cutOff }: { file: string; lines: CobolLine[]; cutOff?: string },
  options: RestructureOptions & { sideBySide?: boolean } = {},
): RestructuredProgram {
  const source = versionOf(parseProgram(file, lines));
  const original = expanded(source.program, options);
  const { version, ...decision }: Decision = cutOff
    ? { outcome: 'unchanged', proved: false, reason: cutOff, version: source }
    : decide(source, original, options);
  const namesOf = ({ program }: Version): string[] =>
    programsIn(program).flatMap(({ paragraphs }) => paragraphs.map(({ name }) => name));
  const names = namesOf(version);
  const stems = new Set(
    names.flatMap((name) => name.split('-').map((_, rank, words) => words.slice(0, rank + 1).join('-'))),
  );
  return {
    name: original.programId || parsePath(file).name,
    file,
    ...decision,
    before: source.measures,
    after: version.measures,
    keptJumps: keptJumps(version.program, version.reasons, decision.reason ?? 'An ALTER changes its target.'),
    dropped: {
      unreachable: version.unreachable,
      labels: namesOf(source).filter((name) => name !== '' && !stems.has(name)),
      tags: version === source ? 0 : lines.filter(({ tag }) => tag !== '').length,
    },
    copybooks: [],
    lines: printed(version.program.lines),
    paragraphs: options.sideBySide === false ? [] : pairParagraphs(source.program, version.program),
  };
}
