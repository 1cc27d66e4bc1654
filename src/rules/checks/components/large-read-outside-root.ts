import { groupBy } from '../../../design/model/index.js';
import { components, viewOf } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'large-read-outside-root',
  severity: 'warning',
  summary:
    'A large read (control break R) is on a key that is no identifier of the root Logical View of its Folder.',
  *check(repository) {
    const nodes = repository.design.folders.flatMap((folder) =>
      folder.nodes.map((node) => ({ folder, node })),
    );
    const places = groupBy(nodes, ({ node }) => `${node.server} ${node.view}`);
    for (const all of components(repository)) {
      for (const access of all.accesses) {
        const lines = access.lines.filter(({ controlBreak }) => controlBreak === 'R');
        const view = lines.length > 0 ? viewOf(access, all)?.segment : undefined;
        const roots = (places.get(`${all.component.code} ${view?.code}`) ?? [])
          .flatMap(({ folder }) => folder.nodes.filter(({ parent }) => !parent))
          .flatMap((root) => access.scope.find('segments', root.view) ?? []);
        const isRootKey = (key: string, source: string): boolean =>
          roots.some((root) =>
            root.lines.some(
              (line) => line.key === 'U' && (line.element === key || source.endsWith(`-${line.element}`)),
            ),
          );
        const stray = roots.length > 0 && lines.find(({ key, keySource }) => !isRootKey(key, keySource));
        if (!stray) continue;
        yield fault(
          all.component,
          access.code,
          stray.at,
          `${stray.key} has control break R, but is no identifier of ${roots[0]?.code}, the root of the Folder. Put R only on the keys of the root.`,
        );
      }
    }
  },
} satisfies Rule;
