import { parseOptions } from '../../syntax/export/text/options.js';
import type {
  Component,
  Entity,
  GeneralLine,
  InputAid,
  InputAidLine,
  Position,
  Scope,
} from '../model/index.js';
import { FLAG, findOption, type OptionDefinition } from './options-table.js';

/** One option as an entity enters it. */
export interface OptionEntry {
  /** The name as typed, in upper case. */
  written: string;
  /** Undefined when no option has that name. */
  option: OptionDefinition | undefined;
  /** A flag that stands alone has the value YES. */
  value: string;
  at: Position;
  /** The Input Aid through which it is entered. */
  inputAid?: string;
}

export interface EnteredOptions {
  entries: OptionEntry[];
  problems: { at: Position; text: string; problem: string }[];
}

/** Whether a -G line enters options. Type `*` is a comment. */
export function isOptionLine(line: GeneralLine): boolean {
  return line.kind === 'O' ? line.type !== '*' : line.type === 'O' && line.kind !== 'C' && line.kind !== 'E';
}

function read(text: string, at: Position): EnteredOptions {
  const { options, problem } = parseOptions(text);
  return {
    entries: options.map(({ name, value }) => {
      const option = findOption(name);
      const given = value ?? (option?.values === FLAG ? 'YES' : '');
      return {
        written: name.toUpperCase(),
        option,
        value: option?.keepsCase ? given : given.toUpperCase(),
        at,
      };
    }),
    problems: problem ? [{ at, text, problem }] : [],
  };
}

/** The option that a line of an Input Aid asks for: its label, with or without the equals sign. */
export function aidLineOption(line: InputAidLine): OptionDefinition | undefined {
  return findOption(parseOptions(line.label).options.at(-1)?.name ?? '');
}

/** The options for which an Input Aid has a value of its own. */
function aidDefaults(aid: InputAid, at: Position): OptionEntry[] {
  return aid.lines.flatMap(({ label, value }) => {
    const waits = label.trimEnd().endsWith('=');
    if (waits && value.trim() === '') return [];
    const joint = waits || value.trim() === '' || label.trim() === '' ? ' ' : '=';
    return read(label + joint + value, at).entries;
  });
}

/** What the lines that call one Input Aid enter: their own text, then the Aid's values for the rest. */
function addAidCall(result: EnteredOptions, lines: GeneralLine[], scope: Scope): void {
  const typed = lines.map((line) => read(line.text, line.at));
  const own = typed.flatMap(({ entries }) => entries);
  const [{ inputAid, at }] = lines as [GeneralLine];
  const aid = scope.find('inputAids', inputAid);
  const defaults = aid?.type === 'O' ? aidDefaults(aid, at) : [];
  const untouched = defaults.filter(({ option }) => !option || !own.some((entry) => entry.option === option));
  result.entries.push(...[...own, ...untouched].map((entry) => ({ ...entry, inputAid })));
  result.problems.push(...typed.flatMap(({ problems }) => problems));
}

function collect(entity: Entity, scope: Scope): EnteredOptions {
  const complement = (entity as Partial<Component>).complement;
  const result = complement ? read(complement.options, complement.at) : { entries: [], problems: [] };
  const lines = entity.general.filter(isOptionLine);
  const aids = new Set<string>();
  for (const line of lines) {
    if (line.inputAid === '') {
      const { entries, problems } = read(line.text, line.at);
      result.entries.push(...entries);
      result.problems.push(...problems);
    } else if (!aids.has(line.inputAid)) {
      aids.add(line.inputAid);
      const calls = lines.filter(({ inputAid }) => inputAid === line.inputAid);
      addAidCall(result, calls, scope);
    }
  }
  return result;
}

const cache = new WeakMap<Scope, WeakMap<Entity, EnteredOptions>>();

/** The options that one entity enters itself, valid or not: its complement, then its -GO lines. */
export function enteredOptions(entity: Entity, scope: Scope): EnteredOptions {
  let known = cache.get(scope);
  if (!known) cache.set(scope, (known = new WeakMap()));
  let result = known.get(entity);
  if (!result) known.set(entity, (result = collect(entity, scope)));
  return result;
}
