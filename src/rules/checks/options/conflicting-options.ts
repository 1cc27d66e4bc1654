import { groupBy, type Repository } from '../../../design/model/index.js';
import { findOption } from '../../../design/options/options-table.js';
import { platformOf } from '../../../design/options/options.js';
import { componentOptions, judgedEntries, optionFault, type JudgedEntry } from '../../option-holders.js';
import { fault, shared, type Fault, type Rule } from '../../rule.js';

/** Why one entry cannot stand with another of the same entity. */
function clash(entry: JudgedEntry, other: JudgedEntry, otherIsLater: boolean): string | undefined {
  const { name, repeats, opposite } = entry.option;
  const rival = other.option;
  if (rival.name === name) {
    if (repeats || !otherIsLater || other.value === entry.value) return undefined;
    return `${name} is entered as ${entry.value}, then as ${other.value}, and the last one counts. Remove one.`;
  }
  if (other.value !== 'YES') return undefined;
  if (entry.value === 'NO' && rival.implies === name) {
    return `${name}=NO is ignored, because ${rival.name}=YES always turns ${name} on. Remove one of the two.`;
  }
  if (entry.value !== 'YES') return undefined;
  if (rival.overrides?.includes(name)) return overridden(name, rival.name);
  return otherIsLater && rival.name === opposite
    ? `${name} and ${opposite} ask for opposite things, and the last one counts. Remove one.`
    : undefined;
}

function overridden(name: string, by: string): string {
  return `${name} is ignored beside ${by}, which takes precedence. Remove one of the two.`;
}

const soundEntries = shared((repository) =>
  groupBy(
    judgedEntries(repository).filter(({ verdict }) => verdict === 'sound'),
    ({ holder }) => holder.entity,
  ),
);

function* withinOneEntity(repository: Repository): Generator<Fault> {
  for (const [entity, entries] of soundEntries(repository)) {
    const last = new Map(entries.map((entry, index) => [entry.option.name, { entry, index }]));
    for (const [index, entry] of entries.entries()) {
      const problem = [...last.values()]
        .map((other) => clash(entry, other.entry, other.index > index))
        .find(Boolean);
      if (problem) yield fault(entity, entry.option.name, entry.at, problem);
    }
  }
}

/** An entity may replace what it inherits, but an option of its own cannot win over an inherited precedence. */
function* acrossLevels(repository: Repository): Generator<Fault> {
  for (const { component, scope, options } of componentOptions(repository)) {
    for (const { name, value, by = '', entity } of options.list()) {
      const cause = findOption(by);
      if (!cause || cause.opposite) continue;
      const entries = [component, scope.dialogOf(component) ?? component].flatMap(
        (one) => soundEntries(repository).get(one) ?? [],
      );
      const entry = entries.find(({ option }) => option.name === name);
      if (!entry || entry.value === value || entry.holder.entity.code === entity) continue;
      // A default of the Dialog that one component's own option implies away is no conflict.
      if (cause.implies && entity === component.code) continue;
      const message = cause.implies
        ? `${name}=NO is ignored, because ${by}=YES on ${entity} always turns ${name} on. Remove it, or enter ${by}=NO.`
        : overridden(name, `${by} on ${entity}`);
      yield fault(entry.holder.entity, name, entry.at, message);
    }
    const indexes = options.get('INDEXS');
    if (indexes && options.on('INDEXS') && options.on('NOP58')) {
      yield optionFault(
        indexes,
        'INDEXS does not work with NOP58 when the source and target Segments differ and the source is not in the PSB area. Remove NOP58.',
      );
    }
    const monitorCall = options.get('CALLSPG');
    if (
      monitorCall &&
      platformOf(component, scope) === 'GCOS8' &&
      monitorCall.value !== options.value('CALLTYPE')
    ) {
      yield optionFault(
        monitorCall,
        `Under GCOS8, CALLSPG must equal CALLTYPE. Enter CALLSPG=${options.value('CALLTYPE')}.`,
      );
    }
  }
}

export default {
  name: 'conflicting-options',
  severity: 'warning',
  summary:
    'An option is entered twice with different values, or beside one that contradicts or overrides it.',
  check: (repository) => [...withinOneEntity(repository), ...acrossLevels(repository)],
} satisfies Rule;
