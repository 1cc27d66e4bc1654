import { platformOf } from '../../../design/options/options.js';
import { blockCodeOf, isFirstLine } from '../../../design/components/segment-calls.js';
import { allAccesses, type Access } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

/** Pactables builds file or PCB names from it. */
const TABLE_NAME_LENGTHS: Readonly<Record<string, number>> = { CICS: 4, IMS: 6 };

function problemOf({ component, scope, head, storage }: Access): string | undefined {
  const { organization, externalName } = head;
  if (storage === 'call' && !externalName)
    return 'calls no Server. Enter the code of the Business Component as external name';
  if (storage && ['H', 'R', '7'].includes(organization)) {
    if (!externalName) return 'names no Database Block. Enter the code of the Block as external name';
    const block = scope.find('blocks', blockCodeOf(head));
    return block?.type === '' && organization === 'H'
      ? `is in Block ${block.code}, which has no type. Enter the type of the database in its definition`
      : undefined;
  }
  const platform = platformOf(component, scope) ?? '';
  const most = (storage === 'table' && TABLE_NAME_LENGTHS[platform]) || Infinity;
  return externalName.length > most
    ? `has the external name ${externalName}, and Pactables takes ${most} characters under ${platform}. Shorten it`
    : undefined;
}

export default {
  name: 'invalid-external-name',
  severity: 'error',
  summary:
    'A Server call names no Server, an SQL access no Block or one without a type, or a Pactables name is too long.',
  *check(repository) {
    for (const access of allAccesses(repository).filter(({ head }) => isFirstLine(head))) {
      const problem = problemOf(access);
      // One Block without a type is one fault, whoever uses it.
      const block =
        access.head.organization === 'H' ? access.scope.find('blocks', blockCodeOf(access.head)) : undefined;
      if (problem && block) yield fault(block, block.code, block.at, `${access.code} ${problem}.`);
      else if (problem)
        yield fault(access.component, access.code, access.head.at, `${access.code} ${problem}.`);
    }
  },
} satisfies Rule;
