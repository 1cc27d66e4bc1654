import type { DesignLine, Entity, Repository } from '../../../design/model/index.js';
import { CATEGORIES, ORGANIZATIONS } from '../../../design/components/segment-calls.js';
import { COMPONENT_TYPES } from '../../accesses.js';
import { allViews } from '../../data.js';
import { unknownValues, type FieldValues } from '../../fields.js';
import type { Fault, Rule } from '../../rule.js';

const ERROR_FILE_ORGANIZATIONS = ['', ...Object.keys(ORGANIZATIONS.screen).filter((code) => code !== 'X')];

function* check(repository: Repository): Generator<Fault> {
  const { elements, programs, components } = repository.design;
  const each = <T extends DesignLine>(entity: Entity, lines: readonly T[], fields: FieldValues<T>): Fault[] =>
    lines.flatMap((line) => unknownValues(entity.code, line, fields));
  for (const element of elements)
    yield* each(element, [element], { type: ['Data Element type', ['', ...'RPALU']] });
  for (const program of programs) yield* each(program, [program], { kind: ['Program kind', ['', ...'PM']] });
  for (const { segment, lines } of allViews(repository)) {
    yield* each(segment, lines, {
      key: ['data type', ['', ...'URE']],
      presence: ['presence', ['', ...'OPF']],
      direction: ['transfer direction', ['', ...'CS']],
    });
  }
  for (const component of components) {
    yield* each(component, [component], { type: ['component type', COMPONENT_TYPES] });
    yield* each(component, component.segmentCalls, {
      category: ['category', CATEGORIES],
      tableOrView: ['table or view mark', ['', ...'TV']],
    });
    yield* each(component, component.fields, {
      category: ['category', CATEGORIES],
      nature: ['field nature', ['', ...'VPFLOA']],
      presence: ['presence', ['', ...'OPF']],
    });
    yield* each(component, component.complement ? [component.complement] : [], {
      errorFileOrganization: ['organization of an error message file', ERROR_FILE_ORGANIZATIONS],
    });
  }
}

export default {
  name: 'invalid-field-value',
  severity: 'error',
  summary:
    'A type, kind, category, nature, presence, transfer direction or error file organization has a value that Pacbase does not have.',
  check,
} satisfies Rule;
