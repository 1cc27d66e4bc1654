import {
  groupBy,
  type BeginningLine,
  type Generable,
  type ProcedureLine,
  type WorkLine,
} from '../../design/model/index.js';

export type List = 'beginning' | 'work' | 'procedure';
export type Line = BeginningLine | WorkLine | ProcedureLine;

export const LISTS: readonly List[] = ['beginning', 'work', 'procedure'];

/**
 * The fields of each kind of line. `codes` name its block and `texts` say what it does: a parameter may stand in both.
 * The `fixed` ones are the same for all callers of a Macro.
 */
export const FIELDS: Record<List, { codes: string[]; texts: string[]; fixed: string[] }> = {
  beginning: { codes: ['section', 'paragraph'], texts: ['text'], fixed: [] },
  work: { codes: ['placement'], texts: ['level', 'description'], fixed: ['type', 'tableSize'] },
  procedure: {
    codes: ['function', 'subfunction'],
    texts: ['operands', 'condition'],
    fixed: ['operator', 'level', 'type'],
  },
};

/** One program's own lines of one subfunction, one -W placement or one -B paragraph. */
export interface Block {
  program: Generable;
  list: List;
  /** The values of the fields that name it, as `['50', 'BA']`. */
  codes: string[];
  /** The lines that no Macro has taken so far, by line number. */
  lines: Map<string, Line>;
}

export function fieldOf(line: Line, field: string): string {
  return (line as unknown as Record<string, string>)[field] ?? '';
}

export function numberOf(line: Line): string {
  return line.number.padEnd(3) + fieldOf(line, 'part');
}

/** What the line says, for a message or for a comparison of words. */
export function textOf(list: List, line: Line): string {
  return FIELDS[list].texts.map((field) => fieldOf(line, field)).join(' ');
}

/** As F50BA, -W WA or -B 0020. */
export function nameOf({ list, codes }: Pick<Block, 'list' | 'codes'>): string {
  return { procedure: 'F', work: '-W ', beginning: '-B ' }[list] + codes.join('');
}

/** In a Macro, the `$1` of such a line would be taken for a parameter. */
function looksParameterized(list: List, line: Line): boolean {
  return /\$(?:[0-9A-J]|$)/.test(textOf(list, line));
}

/** The blocks of a program. `isFree` tells the lines that may move into a Macro. */
export function blocksOf(program: Generable, isFree: (list: List, line: Line) => boolean): Block[] {
  return LISTS.flatMap((list) => {
    const codesOf = (line: Line): string[] => FIELDS[list].codes.map((field) => fieldOf(line, field));
    const free = (program[list] as Line[]).filter(
      (line) => isFree(list, line) && !looksParameterized(list, line),
    );
    return [...groupBy(free, (line) => codesOf(line).join('/')).values()].flatMap((members) => {
      const lines = new Map(members.map((line) => [numberOf(line), line]));
      // Of two lines on one key the first wins, which is no longer so once it stands in a Macro.
      return lines.size === members.length ? { program, list, codes: codesOf(members[0]), lines } : [];
    });
  });
}
