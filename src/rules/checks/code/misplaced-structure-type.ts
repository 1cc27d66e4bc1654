import { isProgram, type Generable, type ProcedureLine, type Scope } from '../../../design/model/index.js';
import { RELATIVE_TYPES, isInline } from '../../../design/code/structure.js';
import { lacksType } from '../../accesses.js';
import { lineFault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

const LABELLED_ONLY = ['DW', 'DU', 'DO', 'CO', ...RELATIVE_TYPES];

/** The automatic functions of a Screen that specific code can be placed against. */
const SCREEN_FUNCTIONS = ['15', '20', '25', '30', '35', '60', '65', '80'];

function problemOf(line: ProcedureLine, entity: Generable, scope: Scope): string | undefined {
  const { type } = line;
  if (isInline(line))
    return LABELLED_ONLY.includes(type)
      ? 'cannot stand at level 99. Make the line the title of a subfunction'
      : undefined;
  if (type === 'DO' && !line.subfunction) return 'is allowed on subfunctions only. Move the loop into one';
  if (!RELATIVE_TYPES.includes(type)) return undefined;
  if (isProgram(entity))
    return `places code against an automatic function, which batch Program ${entity.code} cannot do. Place it by its code, with type BL`;
  if (
    entity.type !== '' ||
    lacksType(entity, scope) ||
    SCREEN_FUNCTIONS.includes(line.function) ||
    line.function.includes('$')
  )
    return undefined;
  return `places the code of a Screen only in function ${listed(SCREEN_FUNCTIONS, 'or')}. Move it there, or use type BL`;
}

export default {
  name: 'misplaced-structure-type',
  severity: 'error',
  summary:
    'A loop or case stands at level 99, DO on a function, or a relative insertion in a batch Program or in a function of a Screen that takes none.',
  *checkProgram({ entity, scope, lines }) {
    for (const line of lines.procedure) {
      const problem = line.type && problemOf(line, entity, scope);
      if (problem) yield lineFault(line, line.type, `Type ${line.type} ${problem}.`);
    }
  },
} satisfies Rule;
