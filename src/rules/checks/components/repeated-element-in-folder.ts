import { fault, type Rule } from '../../rule.js';

export default {
  name: 'repeated-element-in-folder',
  severity: 'warning',
  summary: 'A Logical View of a Folder has a repeated Data Element, which a graphical client cannot use.',
  *check(repository) {
    for (const folder of repository.design.folders) {
      for (const node of folder.nodes) {
        const view = repository.scope(folder.library).find('segments', node.view);
        for (const { element, occurs, groupSize, at } of view?.lines ?? []) {
          if (occurs === 0 || groupSize > 0) continue;
          yield fault(
            { code: node.view },
            element,
            at,
            `${element} of ${node.view} is repeated, which the graphical clients of Folder ${folder.code} cannot use. Call one Data Element for each occurrence.`,
          );
        }
      }
    }
  },
} satisfies Rule;
