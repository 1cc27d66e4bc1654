import { isKeptLine } from '../../design/code/kept.js';
import { LINE_KEYS, expandMacros } from '../../design/macros/macros.js';
import {
  DEFAULT_SETTINGS,
  Repository,
  groupBy,
  sortedBy,
  type Design,
  type Finding,
  type Generable,
  type Settings,
} from '../../design/model/index.js';
import { declaredProfile } from '../../design/options/profile.js';
import { generateProgram, printProgram } from '../../generate/index.js';
import { LISTS, blocksOf, nameOf, type Block, type Line, type List } from './blocks.js';
import { countCallers, draftsOf, isConvincing } from './drafts.js';
import { familiesOf } from './families.js';
import { companionsOf, groupsOf } from './groups.js';
import { pack, writeMacro, type Call } from './macro.js';

export interface FoundMacros {
  design: Design;
  /** The callers that differ from their Macro. */
  findings: Finding[];
  /** The new Macros: how many lines each has, and the codes of its callers. */
  macros: { code: string; lines: number; callers: string[] }[];
}

/** Two Macros can write in one block. A round finds one of them, and the next round looks at the lines that are left. */
const ROUNDS = 4;

const keyOf = (list: List, line: Line): string => (LINE_KEYS[list] as (line: Line) => string)(line);

/** Raw text stays the program's own, and so does a line that overrides one of a Macro or of the Dialog. */
function freeBlocks(program: Generable, repository: Repository): Block[] {
  const bare = { ...program, beginning: [], work: [], procedure: [] };
  const brought = expandMacros(bare, repository.scope(program.library));
  const taken = new Set(LISTS.flatMap((list) => brought[list].map((line) => list + keyOf(list, line))));
  const isRaw = (line: Line): boolean => 'section' in line && isKeptLine(line);
  return blocksOf(
    program,
    (list, line) => !isRaw(line) && (taken.size === 0 || !taken.has(list + keyOf(list, line))),
  );
}

/** The nearest library that all callers see, or else that of the first. */
function libraryFor(callers: readonly Block[], repository: Repository): string {
  const lineages = [...new Set(callers.map(({ program }) => program.library))].map(
    (code) => repository.scope(code).lineage,
  );
  const [first = []] = lineages;
  return first.find((code) => lineages.every((lineage) => lineage.includes(code))) ?? first[0] ?? '';
}

function* freeCodes(repository: Repository): Generator<string, never> {
  for (let number = 1; ; number++) {
    const code = `M${String(number).padStart(5, '0')}`;
    if (repository.all('programs', code).length + repository.all('components', code).length === 0) yield code;
  }
}

function search(repository: Repository): { calls: Call[]; findings: Finding[] } {
  // RPP's tags name the Macro of each line, so such a program has its Macros already, and another would change its tags.
  const programs = repository
    .generables()
    .filter((program) => declaredProfile(program, repository.scope(program.library)).tags !== 'rpp');
  const ranks = new Map(programs.map((program, rank) => [program, rank]));
  const named = new Map(
    programs.map((program) => [
      program,
      new Map(freeBlocks(program, repository).map((block) => [nameOf(block), block])),
    ]),
  );
  const blocks = [...named.values()].flatMap((each) => [...each.values()]);
  const codes = freeCodes(repository);
  const found: ReturnType<typeof writeMacro>[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const used = new Set<Block>();
    const isFree = (block: Block): boolean => block.lines.size > 0 && !used.has(block);
    const take = (candidates: Block[][]): void => {
      const group = candidates.filter((family) => family.every(isFree));
      if (group.length === 0) return;
      const companions = companionsOf(group, (program) => named.get(program) as Map<string, Block>, isFree);
      for (const drafts of pack(draftsOf([...group, ...companions])).filter(isConvincing)) {
        found.push(writeMacro(codes.next().value, libraryFor(drafts[0]?.blocks ?? [], repository), drafts));
        for (const draft of drafts) for (const block of draft.blocks) used.add(block);
      }
    };
    const families = familiesOf(blocks.filter(isFree));
    const repeated = new Set(families.filter((family) => countCallers(family) < family.length));
    for (const group of groupsOf([...repeated], ranks)) take(group);
    // Blocks that are alike within one program, and did not make a Macro so, may still be shared place by place.
    const single = families.flatMap((family) =>
      repeated.has(family) ? [...groupBy(family.filter(isFree), nameOf).values()] : [family],
    );
    for (const group of groupsOf(single, ranks)) take(group);
    if (![...used].some(({ lines }) => lines.size > 0)) break;
  }
  return { calls: found.flatMap(({ calls }) => calls), findings: found.flatMap(({ findings }) => findings) };
}

function withCalls(program: Generable, calls: readonly Call[]): Generable {
  const taken = new Set(calls.flatMap((call) => call.taken));
  const own = <T extends Line>(lines: T[]): T[] => lines.filter((line) => !taken.has(line));
  return {
    ...program,
    macroCalls: [...program.macroCalls, ...calls.flatMap(({ lines }) => lines)],
    beginning: own(program.beginning),
    work: own(program.work),
    procedure: sortedBy(
      [...own(program.procedure), ...calls.flatMap(({ blanks }) => blanks)],
      LINE_KEYS.procedure,
    ),
  };
}

/**
 * Writes the -P, -W and -B lines that programs share as Macros with parameters. Each program is generated before and
 * after, and takes a call only if all 80 columns of its COBOL stay the same. The design that is given is not changed.
 */
export function findMacros(design: Design, settings: Settings = DEFAULT_SETTINGS): FoundMacros {
  const before = new Repository(design);
  const { calls, findings } = search(before);
  const after = new Repository({
    ...design,
    programs: [...new Set(calls.map(({ macro }) => macro)), ...design.programs],
  });
  const cobolOf = (program: Generable, repository: Repository): string =>
    printProgram(generateProgram(program, repository, { settings })).join('\n');

  const versions = new Map<Generable, Generable>();
  const kept = [...groupBy(calls, ({ program }) => program)].flatMap(([program, all]) => {
    const expected = cobolOf(program, before);
    const isExact = (some: Call[]): boolean => cobolOf(withCalls(program, some), after) === expected;
    const exact: Call[] = [];
    if (isExact(all)) exact.push(...all);
    else for (const call of all) if (isExact([...exact, call])) exact.push(call);
    if (exact.length > 0) versions.set(program, withCalls(program, exact));
    return exact;
  });

  const macros = sortedBy([...groupBy(kept, ({ macro }) => macro)], ([{ code }]) => code);
  const latest = <E extends Generable>(program: E): E => (versions.get(program) ?? program) as E;
  return {
    design: {
      ...design,
      programs: [...macros.map(([macro]) => macro), ...design.programs.map(latest)],
      components: design.components.map(latest),
    },
    findings,
    macros: macros.map(([macro, own]) => ({
      code: macro.code,
      lines: LISTS.reduce((sum, list) => sum + macro[list].length, 0),
      callers: [...new Set(own.map(({ program }) => program.code))],
    })),
  };
}
