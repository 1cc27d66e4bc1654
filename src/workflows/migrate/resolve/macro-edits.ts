import { macroCallsOf, type ResolvedCall } from '../../../design/macros/macro-calls.js';
import { expandMacros } from '../../../design/macros/macros.js';
import { groupBy, type Generable, type Program, type Repository } from '../../../design/model/index.js';
import { isSilencer } from '../edits/lines.js';
import { contentOf, keyOf, patched, type Line, type LineKind, type Patch } from '../own-lines.js';
import type { Change } from '../types.js';

const KINDS: readonly LineKind[] = ['beginning', 'work', 'procedure'];
/** The fields that name the subfunction, placement or paragraph of a line. */
const BLOCK_FIELDS = ['function', 'subfunction', 'placement', 'section', 'paragraph'];

const fieldsOf = (line: Line): [string, string][] =>
  Object.entries(line).filter((entry): entry is [string, string] => typeof entry[1] === 'string');
const fieldOf = (line: Line, field: string): string =>
  (line as unknown as Record<string, string>)[field] ?? '';
const blockOf = (line: Line): string => BLOCK_FIELDS.map((field) => fieldOf(line, field)).join();

/** One call of the Macro, with the lines that production made its program put in the design. */
interface Caller {
  program: Generable;
  call: ResolvedCall;
  carried: Record<LineKind, Map<string, Line>>;
}

function filledText(text: string, { values }: ResolvedCall): string {
  return text
    .replace(/\$([0-9A-J])/g, (parameter, name: string) => values.get(name)?.text ?? parameter)
    .trimEnd();
}

function filled(line: Line, call: ResolvedCall): Line {
  return {
    ...line,
    ...Object.fromEntries(fieldsOf(line).map(([field, text]) => [field, filledText(text, call)])),
  };
}

/** The text with `$1` and so on in place of the call's values, the longest first. */
function parameterized(
  text: string,
  { values }: ResolvedCall,
  accepts: (name: string, value: string) => boolean,
): string {
  const usable = [...values]
    .filter(([name, value]) => value.text !== '' && accepts(name, value.text))
    .sort((a, b) => b[1].text.length - a[1].text.length);
  let result = '';
  for (let index = 0; index < text.length;) {
    const [name, value] = usable.find(([, each]) => text.startsWith(each.text, index)) ?? [];
    result += value ? `$${name}` : text.charAt(index);
    index += value?.text.length ?? 1;
  }
  return result;
}

/** The Macro's line that gives each caller its own, if there is one. `model` is the line that it replaces, or a neighbour. */
function commonLine(model: Line, own: readonly Line[], callers: readonly Caller[]): Line | undefined {
  const [first, { call }] = [own[0] as Line, callers[0] as Caller];
  const fields: [string, string][] = [];
  for (const [field, text] of fieldsOf(first)) {
    const written = fieldOf(model, field);
    const isUsed = (name: string): boolean => written.includes(`$${name}`);
    const forms = [
      written,
      parameterized(text, call, (name, value) => isUsed(name) || value.length > 3),
      parameterized(text, call, isUsed),
      text,
      parameterized(text, call, () => true),
    ];
    const form = forms.find((one) =>
      callers.every((caller, rank) => filledText(one, caller.call) === fieldOf(own[rank] as Line, field)),
    );
    if (form === undefined) return undefined;
    fields.push([field, form]);
  }
  return { ...first, ...Object.fromEntries(fields) };
}

/** The edits of one kind of line that all callers have, as a patch of the Macro. Takes them out of `carried`. */
function sharedEdits(
  macro: Program,
  kind: LineKind,
  callers: readonly Caller[],
  take: (caller: Caller, key: string) => void,
): Patch {
  const patch: Patch = { kind, put: [], remove: [] };
  const [first] = callers as [Caller];
  const lines: Line[] = macro[kind];
  const byKey = new Map(lines.map((line) => [keyOf(kind, filled(line, first.call)), line]));
  const byBlock = groupBy(lines, (line) => blockOf(filled(line, first.call)));
  for (const [key, edited] of [...first.carried[kind]]) {
    const replaced = byKey.get(key);
    const neighbour = byBlock.get(blockOf(edited))?.[0];
    const model =
      replaced ??
      (neighbour && {
        ...edited,
        ...Object.fromEntries(fieldsOf(neighbour).filter(([field]) => BLOCK_FIELDS.includes(field))),
      });
    if (!model) continue;
    const keys = callers.map(({ call }) => keyOf(kind, filled(model, call)));
    const own = callers.flatMap(({ carried }, rank) => carried[kind].get(keys[rank] as string) ?? []);
    if (own.length < callers.length) continue;
    const isRemoved = replaced !== undefined && own.every(isSilencer);
    const line = isRemoved
      ? undefined
      : commonLine(replaced ?? ({ ...neighbour, number: edited.number } as Line), own, callers);
    if (!line && !isRemoved) continue;
    if (replaced) patch.remove.push(keyOf(kind, replaced));
    if (line) patch.put.push(line);
    callers.forEach((caller, rank) => take(caller, keys[rank] as string));
  }
  return patch;
}

/** The lines that a program has gained, apart from those that override a line of another Macro than this one. */
function carriedLines(
  original: Generable,
  revised: Generable,
  macro: string,
  repository: Repository,
): Caller['carried'] {
  const brought = expandMacros(original, repository.scope(original.library));
  const entries = KINDS.map((kind) => {
    const before = new Map(brought[kind].map((line) => [keyOf(kind, line), line]));
    const isCarried = (line: Line): boolean => {
      const old = before.get(keyOf(kind, line));
      return !old || (old.owner === macro && contentOf(old) !== contentOf(line));
    };
    return [
      kind,
      new Map((revised[kind] as Line[]).filter(isCarried).map((line) => [keyOf(kind, line), line])),
    ];
  });
  return Object.fromEntries(entries) as Caller['carried'];
}

/**
 * Moves into each Macro the edits that all its callers got from production. `revised` holds the programs that took an
 * edit, by their original. A caller without COBOL has not agreed, so its Macros stay. Gives the new versions of both.
 */
export function shareMacroEdits(
  repository: Repository,
  revised: ReadonlyMap<Generable, Generable>,
): { latest: Map<Generable, Generable>; changes: Change[] } {
  const calls = repository.generables().flatMap((program) => {
    const scope = repository.scope(program.library);
    return macroCallsOf(program, scope).flatMap((call) => {
      const macro = scope.find('programs', call.macro);
      return macro?.kind === 'M' ? { program, call, macro } : [];
    });
  });
  const latest = new Map(revised);
  const changes: Change[] = [];
  for (const [macro, all] of groupBy(calls, (call) => call.macro)) {
    if (!all.every(({ program }) => revised.has(program))) continue;
    const callers = all.map(({ program, call }) => ({
      program,
      call,
      carried: carriedLines(program, latest.get(program) as Generable, macro.code, repository),
    }));
    const removals: (Patch & { program: Generable })[] = [];
    const patches = KINDS.map((kind) =>
      sharedEdits(macro, kind, callers, ({ program }, key) =>
        removals.push({ program, kind, put: [], remove: [key] }),
      ),
    );
    if (removals.length === 0) continue;
    latest.set(macro, patched(macro, patches));
    for (const [program, own] of groupBy(removals, (removal) => removal.program))
      latest.set(program, patched(latest.get(program) as Generable, own));
    const count = removals.length / callers.length;
    const message = `Every call of Macro ${macro.code} has the same edit in production, so the Macro now holds it: ${count} of its lines ${count === 1 ? 'is' : 'are'} changed, added or removed.`;
    changes.push({ kind: 'shared-entity', entity: macro.code, subject: macro.code, ...macro.at, message });
  }
  return { latest, changes };
}
