import {
  compareEbcdic,
  isProgram,
  type BeginningLine,
  type DataStructureCall,
  type DesignLine,
  type Generable,
  type ProcedureLine,
  type Scope,
  type WorkLine,
} from '../model/index.js';
import { LIMITS } from '../../source/limits.js';
import { isProtectedMacro, macroCallsOf, type ResolvedCall } from './macro-calls.js';

/** A line in force in a program, and who wrote it. */
export type Owned<T> = T & {
  /** The code of the program, of its Dialog or of a Macro. */
  owner: string;
  /** The call that brought a Macro's line. */
  call?: ResolvedCall | undefined;
};

/** A program's lines with those of its Macros, each list sorted by key. */
export interface Expansion {
  dataStructures: Owned<DataStructureCall>[];
  beginning: Owned<BeginningLine>[];
  work: Owned<WorkLine>[];
  procedure: Owned<ProcedureLine>[];
  calls: ResolvedCall[];
  /** Calls of Macros that the design does not hold. */
  missing: ResolvedCall[];
  /** Parameters that a Macro uses and its call gives no value for. They stay as written. */
  unset: { call: ResolvedCall; parameter: string }[];
  /** Lines of two Macro calls on one key. The first call, by Macro code and number, wins. */
  clashes: { kept: Owned<DesignLine>; lost: Owned<DesignLine>; key: string }[];
  /** The call at which the expansion would pass its limit. No Macro is then expanded. */
  overflow?: ResolvedCall;
}

/** The most lines that Macros may bring into one program. */
export const MAX_MACRO_LINES = LIMITS.macroLines;

export const LINE_KEYS = {
  dataStructures: (line: DataStructureCall): string => line.code.padEnd(2) + line.continuation,
  beginning: (line: BeginningLine): string => line.section.padEnd(2) + line.paragraph.padEnd(2) + line.number,
  work: (line: WorkLine): string => line.placement.padEnd(2) + line.number.padEnd(3) + line.part,
  procedure: (line: ProcedureLine): string =>
    line.function.padEnd(2) + line.subfunction.padEnd(2) + (line.number || '000').padEnd(3) + line.part,
};

export type LineList = keyof typeof LINE_KEYS;
const LINE_LISTS = Object.keys(LINE_KEYS) as LineList[];

type Copier = (line: never, owner: string, call: ResolvedCall | undefined) => Owned<DesignLine>;

/** -P and -W lines are most of a design, and naming their fields copies them ten times faster than a spread. */
// prettier-ignore
const COPIERS: Record<LineList, Copier> = {
  dataStructures: (line: DataStructureCall, owner, call) => ({ ...line, owner, call }),
  beginning: (line: BeginningLine, owner, call) => ({ ...line, owner, call }),
  work: ({ at, placement, number, type, level, description, tableSize, part }: WorkLine, owner, call): Owned<WorkLine> =>
    ({ at, placement, number, type, level, description, tableSize, part, owner, call }),
  procedure: (line: ProcedureLine, owner, call): Owned<ProcedureLine> => ({
    at: line.at, function: line.function, subfunction: line.subfunction, number: line.number, operator: line.operator,
    operands: line.operands, level: line.level, type: line.type, condition: line.condition, part: line.part, owner, call,
  }),
};

/** A field of a Macro's line that holds parameters: its text, with their names at the odd places. */
type Template = [field: string, parts: string[]];

const templates = new WeakMap<DesignLine, Template[]>();

/** Worked out once, since a Macro has many callers. */
function templatesOf(line: DesignLine): Template[] {
  let known = templates.get(line);
  if (!known) {
    known = Object.entries(line).flatMap(([field, text]): Template[] =>
      typeof text === 'string' && text.includes('$') ? [[field, text.split(/\$([0-9A-J])/)]] : [],
    );
    templates.set(line, known);
  }
  return known;
}

function filled(parts: readonly string[], call: ResolvedCall, unset: Set<string>): string {
  let text = parts[0] as string;
  for (let index = 1; index < parts.length; index += 2) {
    const name = parts[index] as string;
    const value = call.values.get(name);
    if (!value) unset.add(name);
    text += (value?.text ?? `$${name}`) + (parts[index + 1] as string);
  }
  return text.trimEnd();
}

/** Sorts by key and keeps the first line of each key. The program's own lines come first, so they win. */
function merge<T extends DesignLine>(
  lines: Owned<T>[],
  keyOf: (line: T) => string,
  clashes: Expansion['clashes'],
): Owned<T>[] {
  const keyed = lines.map((line) => ({ line, key: keyOf(line) })).sort((a, b) => compareEbcdic(a.key, b.key));
  const merged: Owned<T>[] = [];
  let kept: (typeof keyed)[number] | undefined;
  for (const item of keyed) {
    if (item.key !== kept?.key) merged.push((kept = item).line);
    else if (kept.line.call) clashes.push({ kept: kept.line, lost: item.line, key: item.key.trimEnd() });
  }
  return merged;
}

let inHand: { entity: Generable; scope: Scope; expansion?: Expansion } | undefined;

/** While `work` runs, whoever expands this entity gets one and the same expansion, which nobody may change. */
export function sharingExpansion<T>(entity: Generable, scope: Scope, work: () => T): T {
  const outer = inHand;
  inHand = { entity, scope };
  try {
    return work();
  } finally {
    inHand = outer;
  }
}

/**
 * Substitutes the parameters of each called Macro and merges its lines by key, in EBCDIC order. A component also takes
 * the lines of its Dialog. The protected Macros are listed in `calls` and bring no line here: no design can redefine them.
 * With `lists`, the other lists are left empty.
 */
export function expandMacros(entity: Generable, scope: Scope, lists?: readonly LineList[]): Expansion {
  if (lists || inHand?.entity !== entity || inHand.scope !== scope)
    return expand(entity, scope, lists ?? LINE_LISTS);
  return (inHand.expansion ??= expand(entity, scope, LINE_LISTS));
}

function expand(entity: Generable, scope: Scope, lists: readonly LineList[]): Expansion {
  const calls = macroCallsOf(entity, scope);
  const all: Expansion = {
    dataStructures: [],
    beginning: [],
    work: [],
    procedure: [],
    calls,
    missing: [],
    unset: [],
    clashes: [],
  };
  const add = (from: Generable, call?: ResolvedCall): void => {
    const owner = call?.macro ?? from.code;
    const unset = new Set<string>();
    for (const list of lists) {
      const [copyOf, merged] = [COPIERS[list], all[list] as Owned<DesignLine>[]];
      for (const line of (from as Partial<Record<LineList, DesignLine[]>>)[list] ?? []) {
        const copy = copyOf(line as never, owner, call);
        if (call)
          for (const [field, parts] of templatesOf(line))
            (copy as unknown as Record<string, string>)[field] = filled(parts, call, unset);
        merged.push(copy);
      }
    }
    if (call) for (const parameter of unset) all.unset.push({ call, parameter });
  };
  add(entity);
  const dialog = isProgram(entity) ? undefined : scope.dialogOf(entity);
  if (dialog) add(dialog);
  let brought = 0;
  const called: [Generable, ResolvedCall][] = [];
  for (const call of calls.filter(({ macro }) => !isProtectedMacro(macro))) {
    const macro = scope.find('programs', call.macro);
    if (!macro) {
      all.missing.push(call);
      continue;
    }
    brought += macro.beginning.length + macro.work.length + macro.procedure.length;
    if (brought > MAX_MACRO_LINES) {
      all.overflow = call;
      break;
    }
    called.push([macro, call]);
  }
  if (!all.overflow) for (const [macro, call] of called) add(macro, call);
  all.dataStructures = merge(all.dataStructures, LINE_KEYS.dataStructures, all.clashes);
  all.beginning = merge(all.beginning, LINE_KEYS.beginning, all.clashes);
  all.work = merge(all.work, LINE_KEYS.work, all.clashes);
  all.procedure = merge(all.procedure, LINE_KEYS.procedure, all.clashes);
  return all;
}
