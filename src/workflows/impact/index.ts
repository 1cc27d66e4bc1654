import { type Repository, sortedBy } from '../../design/model/index.js';
import { didYouMean } from '../../rules/suggest.js';
import { type Node, type Use, useGraph } from './graph.js';
import type { Effect } from './references.js';
import { type AffectedProgram, type Impact, type Kind, KIND_NAMES, type Step, type User } from './types.js';

export type * from './types.js';

/** The entity that was asked about is neither defined nor used. */
export class UnknownEntityError extends Error {}

/** The uses that carry a change into generated code: from the entity itself, then from what it changed. */
const FIRST_CHANGES: Effect[] = ['includes', 'names', 'binds'];
const FURTHER_CHANGES: Effect[] = ['includes'];
/** The uses that carry a change of behaviour. */
const RUN_TIME: Effect[] = ['includes', 'binds', 'calls'];

/** What uses the entity of that code or external name, and which programs a change to it would reach. */
export function impactOf(entity: string, repository: Repository, kind?: Kind): Impact {
  const typed = entity.trim().toUpperCase();
  const code = codeOf(typed, repository);
  const nodes = useGraph(repository, code).filter((node) => !kind || node.info.kind === kind);
  const roots = nodes.filter((node) => node.info.code === code);
  if (roots.length === 0) {
    const hint = didYouMean(
      typed,
      nodes.map((node) => node.info.code),
    );
    throw new UnknownEntityError(`The inputs hold no ${kind ? KIND_NAMES[kind] : 'entity'} ${typed}.${hint}`);
  }

  const paths = new Map<Node, Step[]>(roots.map((root) => [root, []]));
  const isRoot = (node: Node): boolean => paths.get(node)?.length === 0;
  const changed = spread(roots, paths, ({ effect }, used) =>
    (isRoot(used) ? FIRST_CHANGES : FURTHER_CHANGES).includes(effect),
  );
  const reached = spread(changed, paths, ({ effect }) => RUN_TIME.includes(effect));
  for (const node of reached)
    for (const use of node.uses) if (use.effect === 'lists' && !paths.has(use.user)) extend(paths, node, use);

  const references = new Map<Node, Step[]>();
  const counted = new Set<Step>();
  for (const { user, step } of roots.flatMap((root) => root.uses)) {
    const steps = references.get(user) ?? [];
    references.set(user, steps);
    // One record can name several versions of the entity.
    if (!counted.has(step)) steps.push(step);
    counted.add(step);
  }
  const users = [...paths]
    .filter(([node]) => !isRoot(node))
    .map(([node, path]): User => {
      const steps = references.get(node) ?? [];
      return {
        ...node.info,
        direct: steps.length > 0,
        path: steps[0] ? [steps[0]] : path,
        references: steps,
      };
    });
  const order = Object.keys(KIND_NAMES);
  return {
    formatVersion: 1,
    entity: code,
    matches: roots.map((root) => root.info),
    users: sortedBy(users, (user) => user.code).sort(
      (a, b) => Number(b.direct) - Number(a.direct) || order.indexOf(a.kind) - order.indexOf(b.kind),
    ),
    regenerate: programsOf(changed),
    retest: programsOf([...reached].filter((node) => !changed.has(node))),
  };
}

/** A Pacbase code wins over an external name. */
function codeOf(typed: string, repository: Repository): string {
  const named = repository.generables().find((generable) => generable.externalName === typed);
  const isCode = repository.all('programs', typed).length + repository.all('components', typed).length > 0;
  return named && !isCode ? named.code : typed;
}

/** The nodes reached breadth first along the uses that `follows` accepts. Each new one gets its path. */
function spread(
  from: Iterable<Node>,
  paths: Map<Node, Step[]>,
  follows: (use: Use, used: Node) => boolean,
): Set<Node> {
  const reached = new Set(from);
  for (const node of reached)
    for (const use of node.uses) {
      if (reached.has(use.user) || !follows(use, node)) continue;
      reached.add(use.user);
      extend(paths, node, use);
    }
  return reached;
}

function extend(paths: Map<Node, Step[]>, used: Node, { user, step }: Use): void {
  paths.set(user, [...(paths.get(used) ?? []), step]);
}

function programsOf(nodes: Iterable<Node>): AffectedProgram[] {
  return sortedBy(
    [...nodes].flatMap((node) => node.program ?? []),
    (program) => program.name,
  );
}
