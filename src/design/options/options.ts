import type { Component, DatabaseBlock, Entity, Folder, Generable, Position, Scope } from '../model/index.js';
import { enteredOptions, type OptionEntry } from './options-entries.js';
import {
  OPTIONS,
  VARIANT_PLATFORMS,
  findOption,
  type OptionDefinition,
  type OptionName,
  type OptionTarget,
  type Platform,
} from './options-table.js';

export type { OptionName, OptionTarget } from './options-table.js';

export type OptionHolder = Generable | Folder | DatabaseBlock;
export type OptionLevel = 'library' | 'dialog' | 'instance';

/** An option in force, and where it came from. */
export interface EffectiveOption {
  name: string;
  value: string;
  /** `implied` and `overridden`: the option named by `by` decided the value, and the place is that option's. */
  source: OptionLevel | 'implied' | 'overridden';
  by?: string;
  /** The Library, Dialog or instance that enters it. */
  entity: string;
  inputAid?: string;
  file: string;
  line: number;
}

const MONITOR_TYPES = new Set(['MC', 'MS', 'MV', 'FM']);

export function targetOfType(type: string): OptionTarget {
  if (type === '') return 'screen';
  if (type === 'C') return 'client';
  return MONITOR_TYPES.has(type) ? 'monitor' : 'server';
}

export function targetOf(holder: OptionHolder): OptionTarget {
  if ('kind' in holder) return 'program';
  if ('nodes' in holder) return 'folder';
  return 'segmentCalls' in holder ? targetOfType(holder.type) : 'block';
}

/** Undefined when the holder is no component, or its variant is not one that repac knows. */
export function platformOf(holder: Entity, scope: Scope): Platform | undefined {
  const variant = 'segmentCalls' in holder ? scope.variantOf(holder as Component) : '';
  return VARIANT_PLATFORMS[variant] ?? VARIANT_PLATFORMS[variant.charAt(0)];
}

export function isAvailable(option: OptionDefinition, platform: Platform | undefined): boolean {
  return !platform || !option.platforms || option.platforms.includes(platform);
}

export function isValidValue(
  option: OptionDefinition,
  value: string,
  platform: Platform | undefined,
): boolean {
  const choices = platform && option.byPlatform?.[platform];
  return choices ? choices.includes(value) : option.values.pattern.test(value);
}

/** The options in force for one entity. An option that is misplaced or badly valued is left out. */
export class ResolvedOptions {
  constructor(
    private readonly set: ReadonlyMap<string, EffectiveOption>,
    private readonly platform: Platform | undefined,
  ) {}

  /** The value in force, else the default, else ''. */
  value(name: OptionName): string {
    const option = findOption(name);
    const platformDefault = this.platform && option?.byPlatform?.[this.platform]?.[0];
    return this.set.get(name)?.value ?? platformDefault ?? option?.default ?? '';
  }

  on(name: OptionName): boolean {
    return this.value(name) === 'YES';
  }

  /** The value of a numeric option; 0 when it has none. */
  number(name: OptionName): number {
    return Number(this.value(name)) || 0;
  }

  /** The value cut into pairs of characters, which for SEGMBUFF are the ends of Segment codes. */
  pairs(name: OptionName): string[] {
    return this.value(name).match(/../g) ?? [];
  }

  /** Undefined when the option is left to its default. */
  get(name: OptionName): EffectiveOption | undefined {
    return this.set.get(name);
  }

  /** The record that decides an option, to give generated lines their origin. */
  at(name: OptionName): Position | undefined {
    const found = this.set.get(name);
    return found && { file: found.file, line: found.line };
  }

  /** Every option that is not left to its default, in alphabetical order. */
  list(): EffectiveOption[] {
    return OPTIONS.flatMap(({ name }) => this.set.get(name) ?? []);
  }
}

function levelsOf(holder: OptionHolder, scope: Scope): [OptionLevel, Entity][] {
  const dialog =
    'segmentCalls' in holder || 'nodes' in holder
      ? scope.find('components', holder.code.slice(0, 2))
      : undefined;
  return [
    ...scope.libraries().map((library): [OptionLevel, Entity] => ['library', library]),
    ...(dialog && dialog.code !== holder.code ? [['dialog', dialog] as [OptionLevel, Entity]] : []),
    ['instance', holder],
  ];
}

function enter(
  set: Map<string, EffectiveOption>,
  entry: OptionEntry,
  source: OptionLevel,
  entity: string,
): void {
  const { option, at, inputAid } = entry;
  if (!option) return;
  const earlier = set.get(option.name);
  if (option.repeats && earlier?.source === source && earlier.entity === entity) {
    earlier.value += entry.value;
    return;
  }
  const place = { entity, ...(inputAid ? { inputAid } : {}), file: at.file, line: at.line };
  set.set(option.name, { name: option.name, value: entry.value, source, ...place });
  const opposite = option.opposite && findOption(option.opposite);
  if (!opposite) return;
  // When one of a pair is on by default, turning either off turns the other on.
  const isSwitch = option.default === 'YES' || opposite.default === 'YES';
  const value = entry.value === 'YES' ? 'NO' : 'YES';
  if ((isSwitch || value === 'NO') && (set.get(opposite.name)?.value ?? opposite.default) !== value) {
    const cause = value === 'NO' ? 'overridden' : 'implied';
    set.set(opposite.name, { name: opposite.name, value, source: cause, by: option.name, ...place });
  }
}

/** Implications and precedence hold whatever the levels at which the options are entered. */
function settle(set: Map<string, EffectiveOption>): void {
  for (const { name: by, implies, overrides } of OPTIONS) {
    const cause = set.get(by);
    if (cause?.value !== 'YES') continue;
    if (implies && set.get(implies)?.value !== 'YES') {
      set.set(implies, { ...cause, name: implies, source: 'implied', by });
    }
    for (const name of overrides ?? []) {
      if (set.get(name)?.value === 'YES')
        set.set(name, { ...cause, name, value: 'NO', source: 'overridden', by });
    }
  }
}

/** Resolves the Libraries from the most distant, then the Dialog, then the entity: the last one entered wins. */
export function resolveOptions(holder: OptionHolder, scope: Scope): ResolvedOptions {
  const target = targetOf(holder);
  const platform = platformOf(holder, scope);
  const set = new Map<string, EffectiveOption>();
  for (const [level, entity] of levelsOf(holder, scope)) {
    for (const entry of enteredOptions(entity, scope).entries) {
      const { option, value } = entry;
      if (
        option?.targets.includes(target) &&
        isAvailable(option, platform) &&
        isValidValue(option, value, platform)
      ) {
        enter(set, entry, level, entity.code);
      }
    }
  }
  settle(set);
  return new ResolvedOptions(set, platform);
}

/** Whether Pacbase writes code for an option, in this kind of program and under this platform, that repac does not. */
export function isLacking(
  { acts, actsUnder, lacks }: OptionDefinition,
  target: OptionTarget,
  platform: Platform | undefined,
): boolean {
  const elsewhere = actsUnder !== undefined && !(platform && actsUnder.includes(platform));
  return lacks.includes(target) || (elsewhere && acts.includes(target));
}
