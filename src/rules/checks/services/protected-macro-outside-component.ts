import { isProgram, type Generable, type Repository } from '../../../design/model/index.js';
import { isProtectedMacro } from '../../../design/macros/macro-calls.js';
import { isBusinessComponent } from '../../../design/components/services.js';
import { hasSoundType } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

function isOutside(entity: Generable, repository: Repository): boolean {
  return isProgram(entity) || (hasSoundType(entity, repository) && !isBusinessComponent(entity));
}

export default {
  name: 'protected-macro-outside-component',
  severity: 'error',
  summary: '££USER or ££80EX is called from anything but a Business Component or its Dialog.',
  check: (repository) =>
    [...repository.design.programs, ...repository.design.components, ...repository.design.folders]
      .filter((entity) => 'nodes' in entity || isOutside(entity, repository))
      .flatMap((entity) =>
        entity.macroCalls
          .filter((call) => !call.continuation && isProtectedMacro(call.macro))
          .map((call) =>
            fault(
              entity,
              call.macro,
              call.at,
              `${call.macro} can be called only from a Business Component, and ${entity.code} is not one. Move the call to the component.`,
            ),
          ),
      ),
} satisfies Rule;
