import { segmentLayout } from '../../../design/data/layout.js';
import { components, viewOf, type Access } from '../../accesses.js';
import { descendants } from '../../data.js';
import { fault, type Rule } from '../../rule.js';

/** The names, without the `1-` prefix, of the items that repeat in a Logical View. */
function repeatedNames({ segment, scope, code }: Access): string[] {
  if (!segment || segment.occurs === 0) return [];
  const { all } = segmentLayout(segment, scope);
  const structure = all.find(({ line }) => line.key === 'R');
  const items = structure ? descendants(structure) : all.filter(({ line }) => line.key !== 'E');
  return items.map(({ name }) => `${code}-${name}`);
}

export default {
  name: 'list-key-source',
  severity: 'warning',
  summary: 'A list takes its start key from a repeated item of the Logical View, not from the `1-` area.',
  *check(repository) {
    for (const all of components(repository)) {
      for (const access of all.accesses) {
        const view = access.category === 'R' && access.head.display === 'A' ? viewOf(access, all) : undefined;
        if (!view || view === access) continue;
        const names = repeatedNames(view);
        for (const { keySource, at } of access.lines.filter((line) => names.includes(line.keySource))) {
          yield fault(
            all.component,
            access.code,
            at,
            `${keySource} repeats in the View, so the key of a list cannot be loaded from it. Write 1-${keySource}.`,
          );
        }
      }
    }
  },
} satisfies Rule;
