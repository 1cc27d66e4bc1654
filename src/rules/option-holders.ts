import { groupBy, type Component, type Entity, type Repository, type Scope } from '../design/model/index.js';
import { enteredOptions, type OptionEntry } from '../design/options/options-entries.js';
import {
  findOption,
  optionSpellings,
  type OptionDefinition,
  type Platform,
} from '../design/options/options-table.js';
import {
  isAvailable,
  isValidValue,
  platformOf,
  resolveOptions,
  targetOf,
  targetOfType,
  type EffectiveOption,
  type OptionLevel,
  type OptionName,
  type OptionTarget,
  type ResolvedOptions,
} from '../design/options/options.js';
import { hasSoundType, isDialog } from './accesses.js';
import { shared, type Fault } from './rule.js';
import { nearest } from './suggest.js';

/** An entity that has -GO lines, and what they can apply to. */
export interface Holder {
  entity: Entity;
  scope: Scope;
  level: OptionLevel;
  /** Empty for an entity that takes no option. */
  targets: readonly OptionTarget[];
  /** An option is sound when it suits one of them. */
  platforms: readonly (Platform | undefined)[];
  entries: OptionEntry[];
}

const EVERY_TARGET: OptionTarget[] = ['program', 'screen', 'client', 'server', 'monitor', 'folder', 'block'];

export const holders = shared((repository): Holder[] => {
  const { design } = repository;
  const members = groupBy([...design.components, ...design.folders], ({ code }) => code.slice(0, 2));
  const holder = (entity: Entity, level: OptionLevel, targets: OptionTarget[], family = [entity]): Holder => {
    const scope = repository.scope(level === 'library' ? entity.code : entity.library);
    const platforms = [...new Set(family.map((member) => platformOf(member, scope)))];
    return { entity, scope, level, targets, platforms, entries: enteredOptions(entity, scope).entries };
  };
  const targetsOfComponent = (component: Component): OptionTarget[] =>
    hasSoundType(component, repository) ? [targetOfType(component.type)] : EVERY_TARGET;
  const ofDialog = (dialog: Component): Holder => {
    const family = members.get(dialog.code) ?? [dialog];
    const targets = family.flatMap((member) => ('nodes' in member ? 'folder' : targetsOfComponent(member)));
    return holder(
      dialog,
      'dialog',
      [...new Set(targets)],
      family.filter((member) => !('nodes' in member)),
    );
  };
  const withLines = <T extends Entity>(entities: T[]): T[] =>
    entities.filter(({ general }) => general.length > 0);
  return [
    ...design.libraries.map((library) => holder(library, 'library', EVERY_TARGET)),
    ...design.components.map((one) =>
      isDialog(one) ? ofDialog(one) : holder(one, 'instance', targetsOfComponent(one)),
    ),
    ...withLines([...design.programs, ...design.folders, ...design.blocks]).map((one) =>
      holder(one, 'instance', 'kind' in one && one.kind === 'M' ? [] : [targetOf(one)]),
    ),
    ...withLines<Entity>([
      ...design.elements,
      ...design.dataStructures,
      ...design.segments,
      ...design.reports,
    ]).map((one) => holder(one, 'instance', [])),
  ];
});

export type Verdict = 'wrong-entity' | 'wrong-platform' | 'wrong-level' | 'wrong-value' | 'sound';

/** An entry of a known option, with the first thing that is wrong with it. */
export interface JudgedEntry extends OptionEntry {
  option: OptionDefinition;
  holder: Holder;
  verdict: Verdict;
}

function judge(option: OptionDefinition, value: string, { targets, platforms, level }: Holder): Verdict {
  if (!option.targets.some((target) => targets.includes(target))) return 'wrong-entity';
  if (!platforms.some((platform) => isAvailable(option, platform))) return 'wrong-platform';
  if (option.level && option.level !== level && targets.join() !== 'folder') return 'wrong-level';
  return platforms.some((platform) => isValidValue(option, value, platform)) ? 'sound' : 'wrong-value';
}

export const judgedEntries = shared((repository): JudgedEntry[] =>
  holders(repository).flatMap((holder) =>
    holder.entries.flatMap(({ option, ...entry }) =>
      option ? { ...entry, option, holder, verdict: judge(option, entry.value, holder) } : [],
    ),
  ),
);

export interface ComponentOptions {
  component: Component;
  scope: Scope;
  options: ResolvedOptions;
}

/** Every Screen, Server and monitor, with the options in force. */
export const componentOptions = shared((repository: Repository): ComponentOptions[] =>
  repository.design.components
    .filter((component) => !isDialog(component) && hasSoundType(component, repository))
    .map((component) => {
      const scope = repository.scope(component.library);
      return { component, scope, options: resolveOptions(component, scope) };
    }),
);

export function isCommunicationMonitor(component: Component): boolean {
  return component.type === 'FM' || component.type === 'MV';
}

/** Whether an option was entered for a component, even misspelt or badly valued: another rule reports those. */
export function wasAttempted(name: OptionName, { component, scope, options }: ComponentOptions): boolean {
  if (options.get(name)) return true;
  return [...scope.libraries(), scope.dialogOf(component) ?? component, component].some((entity) => {
    const { entries, problems } = enteredOptions(entity, scope);
    const meant = ({ option, written }: OptionEntry): OptionDefinition | undefined =>
      option ?? findOption(nearest(written, optionSpellings()) ?? '');
    return (
      entries.some((entry) => meant(entry)?.name === name) || problems.some(({ text }) => text.includes(name))
    );
  });
}

/** A fault on the line that enters an option, whichever entity inherits it. */
export function optionFault({ entity, name, file, line }: EffectiveOption, message: string): Fault {
  return { entity, subject: name, at: { file, line }, message };
}
