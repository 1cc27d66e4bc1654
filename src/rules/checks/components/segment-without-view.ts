import { ERROR_SEGMENT, isFirstLine, isUsed } from '../../../design/components/segment-calls.js';
import { components, isDialog, type Access } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

/** Only the top of a chain is reported. A W Segment with no use is a buffer, and depends on no View. */
function isLoose({ link, storage, code, head, lines }: Access): boolean {
  if (link || !storage || storage === 'view' || code === ERROR_SEGMENT || !isFirstLine(head)) return false;
  return (
    head.organization !== 'W' || lines.some(({ reception, display }) => isUsed(reception) || isUsed(display))
  );
}

export default {
  name: 'segment-without-view',
  severity: 'error',
  summary: 'A Segment of a Business Component is linked to no Logical View by its previous Segments.',
  *check(repository) {
    for (const { component, accesses, byCode } of components(repository)) {
      if (component.type !== 'S' || isDialog(component)) continue;
      const called = [...byCode.values()].flat();
      const views = called.filter(({ storage }) => storage === 'view').map(({ code }) => code);
      // A line whose organization is blank or wrong may be the View.
      if (views.length === 0 && called.some(({ storage }) => !storage)) continue;
      const loose = accesses.filter(isLoose);
      for (const { code, head } of views.length > 0 ? loose : loose.slice(0, 1)) {
        const remedy =
          views.length > 0
            ? `Give it ${listed(new Set(views), 'or')} as previous Segment, or a Segment that leads there`
            : 'Call the View with organization S, and make it the previous Segment';
        yield fault(
          component,
          code,
          head.at,
          `${code} is linked to no Logical View in ${component.code}. ${remedy}.`,
        );
      }
    }
  },
} satisfies Rule;
