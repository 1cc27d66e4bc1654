import { align, size, slice, type Pair } from '../../compare/align.js';
import { compareEbcdic, create, groupBy, type ProcedureLine } from '../../design/model/index.js';
import { keysBetween } from '../../recover/numbers.js';
import type { Expansion, Owned } from '../../design/macros/macros.js';
import { blockCode } from '../../design/code/structure.js';
import { keyOf, type Line, type LineKind, type Patch } from './own-lines.js';

/**
 * The lines of one program, three times. Both recoveries read COBOL the same way, so that what differs between them
 * is an edit, and never a second way to write the same line.
 */
export interface Versions<T> {
  design: T;
  /** Recovered from the COBOL that the design generates. Its tags give it the design's keys. */
  regenerated: T;
  /** Recovered from production. */
  production: T;
}

/** The ways to carry the edits of one subfunction, or of all -W or all -B lines. */
export interface Candidates {
  /** As F70BA, -W or -B. */
  subject: string;
  /** One for each run of edited lines. */
  edits: Patch[];
  /** Production's lines in place of all the design's. */
  whole: Patch | undefined;
}

const REMOVAL_NOTE = ' REMOVED IN PRODUCTION';

function isRemark(line: Line): boolean {
  return 'operator' in line
    ? line.operator === '*' && !line.type
    : 'type' in line
      ? line.type === '*'
      : line.text.startsWith('*');
}

/** What a line says, without its key, its title, and its spacing and letter case outside literals. */
function contentOf(line: Line): string {
  const fields =
    'operator' in line
      ? [line.operator, line.operator === 'N' ? '' : line.operands, line.level, line.type, line.condition]
      : 'type' in line
        ? [line.type, `${line.level.padEnd(17)}${line.description}`, line.tableSize]
        : [line.text];
  return fields
    .map((field) =>
      field
        .replace(
          /('[^']*'?|"[^"]*"?)|[^'"]+/g,
          (text, literal?: string) => literal ?? text.toUpperCase().replace(/ +/g, ' '),
        )
        .trim(),
    )
    .join('\n');
}

/** The fields that place a line. */
function placeOf(line: Line): Partial<Line> {
  if ('operator' in line) return { number: line.number, part: line.part };
  if ('type' in line) return { placement: line.placement, number: line.number, part: line.part };
  return { section: line.section, paragraph: line.paragraph, number: line.number };
}

/** The own line that switches off a line of a Macro or of the Dialog. */
function silencer(line: Line): Line {
  if ('type' in line && !('operator' in line))
    return create.workLine(line.at, { ...placeOf(line), type: '*', description: REMOVAL_NOTE });
  if (!('operator' in line)) return { ...line, text: `*${REMOVAL_NOTE}` };
  // A comment would part the operands that follow from their operator.
  const remark = line.operator === '' ? {} : { operator: '*', operands: REMOVAL_NOTE };
  return create.procedureLine(line.at, {
    function: line.function,
    subfunction: line.subfunction,
    number: line.number,
    part: line.part,
    ...remark,
  });
}

class PatchMaker {
  private readonly design: Map<string, Owned<Line>>;

  constructor(
    private readonly kind: LineKind,
    private readonly owner: string,
    private readonly versions: Versions<Owned<Line>[]>,
  ) {
    this.design = new Map(versions.design.map((line) => [this.key(line), line]));
  }

  candidates(subject: string): Candidates[] {
    const { design, regenerated, production } = this.versions;
    const gaps = align(production.map(contentOf), regenerated.map(contentOf)).filter(
      (gap) => size(gap.actual) > 0 || !slice(regenerated, gap.expected).every(isRemark),
    );
    if (gaps.length === 0) return [];
    const whole =
      this.kind === 'procedure' ? this.replace(design, this.withTitle(production, design)) : undefined;
    return [{ subject, edits: gaps.map((gap) => this.edit(gap)), whole }];
  }

  private key(line: Line): string {
    return keyOf(this.kind, line);
  }

  private edit(gap: Pair): Patch {
    const { regenerated, production } = this.versions;
    const old = slice(regenerated, gap.expected).flatMap((line) => this.design.get(this.key(line)) ?? []);
    const lines = this.withTitle(slice(production, gap.actual), old);
    const before = regenerated[gap.expected.start - 1];
    const after = regenerated[gap.expected.end];
    const keys = [before, ...lines, after].flatMap((line) => (line ? this.key(line) : []));
    const isFree = (line: Line): boolean =>
      !this.design.has(this.key(line)) || old.some((each) => this.key(each) === this.key(line));
    const keysFit =
      lines.every(isFree) &&
      keys.every((key, index) => index === 0 || compareEbcdic(keys[index - 1] as string, key) < 0);
    if (keysFit && (old.length === 0 || lines.some((line) => this.design.has(this.key(line)))))
      return this.replace(old, lines);
    return this.replace(old, this.renumbered(lines, old, before, after));
  }

  /** Gives lines the keys of those that they replace, then free ones. */
  private renumbered(lines: Line[], old: Line[], before: Line | undefined, after: Line | undefined): Line[] {
    const last = old.at(-1) ?? before;
    const neighbour = last ?? after;
    if (!neighbour) return lines;
    const groupOf = (line: Line): string => this.key(line).slice(0, this.kind === 'work' ? 2 : 4);
    const limit = after && groupOf(after) === groupOf(neighbour) ? after.number : undefined;
    const from = last && { number: last.number || '000', part: 'part' in last ? last.part : '' };
    const free = keysBetween(from, limit, Math.max(0, lines.length - old.length));
    return lines.map((line, index) => {
      const replaced = old[index];
      const place = replaced ? placeOf(replaced) : { ...placeOf(neighbour), ...free[index - old.length] };
      return { ...line, ...place } as Line;
    });
  }

  /** Titles are comments or absent in COBOL, so the design's stands. */
  private withTitle(lines: Line[], old: readonly Line[]): Line[] {
    const isTitle = (line: Line): line is ProcedureLine => 'operator' in line && line.operator === 'N';
    const title = old.find(isTitle);
    return lines.map((line) => (title && isTitle(line) ? { ...line, operands: title.operands } : line));
  }

  private replace(old: readonly Owned<Line>[], lines: Line[]): Patch {
    const keys = new Set(lines.map((line) => this.key(line)));
    const gone = old.filter((line) => !keys.has(this.key(line)));
    const isNew = (line: Line): boolean => {
      const known = this.design.get(this.key(line));
      return !known || contentOf(known) !== contentOf(line);
    };
    return {
      kind: this.kind,
      put: [...lines.filter(isNew), ...gone.filter((line) => line.owner !== this.owner).map(silencer)],
      remove: gone.map((line) => this.key(line)),
    };
  }
}

/** What could turn the design's specific lines into production's. Nothing here is checked yet. */
export function candidatePatches(owner: string, versions: Versions<Expansion>): Candidates[] {
  const of = <T>(read: (expansion: Expansion) => T): Versions<T> => ({
    design: read(versions.design),
    regenerated: read(versions.regenerated),
    production: read(versions.production),
  });
  const blocks = of(({ procedure }) => groupBy(procedure, blockCode));
  const codes = [...new Set([...blocks.regenerated.keys(), ...blocks.production.keys()])].sort(compareEbcdic);
  return [
    ...new PatchMaker(
      'beginning',
      owner,
      of(({ beginning }) => beginning),
    ).candidates('-B'),
    ...new PatchMaker(
      'work',
      owner,
      of(({ work }) => work),
    ).candidates('-W'),
    ...codes.flatMap((code) =>
      new PatchMaker('procedure', owner, {
        design: blocks.design.get(code) ?? [],
        regenerated: blocks.regenerated.get(code) ?? [],
        production: blocks.production.get(code) ?? [],
      }).candidates(`F${code}`),
    ),
  ];
}
