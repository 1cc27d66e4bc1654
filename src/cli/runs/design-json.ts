import type { Design } from '../../design/model/index.js';
import { designToJson } from '../../syntax/export/json.js';

/** The text of `designToJson`, one program at a time: that of a large design is longer than a string can be. */
export function* jsonParts(design: Design): Generator<string> {
  let rest = designToJson({ ...design, programs: [], components: [] });
  for (const list of ['programs', 'components'] as const) {
    if (design[list].length === 0) continue;
    const opening = `\n  "${list}": [`;
    const inside = (text: string): number => text.indexOf(opening) + opening.length;
    yield rest.slice(0, inside(rest));
    rest = `\n  ${rest.slice(inside(rest))}`;
    for (const [rank, entity] of design[list].entries()) {
      const alone = designToJson({ [list]: [entity] });
      yield (rank > 0 ? ',' : '') + alone.slice(inside(alone), alone.lastIndexOf('\n  ]'));
    }
  }
  yield rest;
}
