import type { Folder, FolderNode, Scope } from '../../../design/model/index.js';
import { cycleText, findCycles } from '../../cycles.js';
import { fault, type Fault, type Rule } from '../../rule.js';

function faultOf(folder: Folder, scope: Scope): Fault | undefined {
  const on = ({ view, at }: FolderNode, problem: string): Fault =>
    fault(folder, view, at, `In Folder ${folder.code}, ${problem}.`);
  const byView = new Map(folder.nodes.map((node) => [node.view, node]));
  const unserved = folder.nodes.find(({ server }) => !server);
  if (unserved) return on(unserved, `no Business Component serves ${unserved.view}. Name one`);
  // A View that does not exist has its own finding, and may be the parent meant.
  if (folder.nodes.some(({ view }) => !scope.find('segments', view))) return undefined;
  const orphan = folder.nodes.find(({ parent }) => parent && !byView.has(parent));
  if (orphan)
    return on(
      orphan,
      `the parent of ${orphan.view} is ${orphan.parent}, which is not one of its Views. Add it, or correct the code`,
    );
  const [root, second] = folder.nodes.filter(({ parent }) => !parent);
  if (second) return on(second, `${second.view} is a second root, after ${root?.view}. Give it a parent`);
  const [cycle] = findCycles(folder.nodes, ({ parent }) => [byView.get(parent) ?? []].flat());
  return (
    cycle &&
    on(
      cycle[0],
      `the parents form a cycle: ${cycleText(cycle.map(({ view }) => ({ code: view })))}. Make the Views a tree`,
    )
  );
}

export default {
  name: 'folder-tree',
  severity: 'error',
  summary: 'The Views of a Folder do not form one tree, or one has no Business Component.',
  check: (repository) =>
    repository.design.folders.flatMap((folder) => faultOf(folder, repository.scope(folder.library)) ?? []),
} satisfies Rule;
