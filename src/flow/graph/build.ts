/** Builds the control-flow graph of one program's procedure. */
import type { CobolProgram, Move } from '../../syntax/cobol/index.js';
import { comparison } from '../meaning/conditions.js';
import { hasFixedSize, isTextEntry, itemOf } from '../meaning/items.js';
import { resolveNames } from '../names/scope.js';
import type { Names } from '../types.js';
import { Draft } from './draft.js';
import { successor, type Graph } from './nodes.js';
import { StatementBuilder } from './statements.js';
import { survey } from './survey.js';

/** After `MOVE ALL '1' TO FLAGS`, the test `FLAGS = ALL '1'` holds. Gives the key of that test, or ''. */
function testEnsuredBy({ source, targets, corresponding }: Move, names: Names): string {
  const [target] = targets;
  if (source.kind !== 'literal' || !source.all || source.value.length !== 3 || source.type !== 'text')
    return '';
  if (!target || targets.length > 1 || corresponding || target.subscripts.length > 0) return '';
  const item = itemOf(target, names);
  const test = item && isTextEntry(item) && hasFixedSize(item) && comparison(target, '=', source, names);
  return test && test.kind === 'test' ? test.key : '';
}

/** The most jumps and labels that are followed from a MOVE in search of its test. */
const SHORTCUT_LENGTH = 50;

/** Leads each such MOVE past its test, so that the branch which cannot be taken counts for no mine. */
function addShortcuts(draft: Draft): void {
  const { nodes, ranges, shortcuts } = draft.graph;
  const exits = new Set(ranges.map(({ exit }) => exit));
  for (const node of nodes) {
    if (node.statement?.kind !== 'move') continue;
    node.ensures = testEnsuredBy(node.statement, draft.names);
    if (node.ensures === '') continue;
    const passed: number[] = [];
    for (
      let at = draft.node(successor(node));
      passed.push(at.id) < SHORTCUT_LENGTH;
      at = draft.node(successor(at))
    ) {
      if (at.kind === 'jump' || at.kind === 'label' || (at.kind === 'paragraph-end' && !exits.has(at.id)))
        continue;
      if (at.kind === 'test' && at.key === node.ensures) {
        shortcuts.set(node.id, passed);
        node.next = [successor(at)];
      }
      break;
    }
  }
}

export function buildGraph(program: CobolProgram): Graph {
  const names = resolveNames(program);
  const draft = new Draft(program, names, survey(program, names.outermost));
  const { graph } = draft;
  const { paragraphs } = program;
  // To fall off the end is no GOBACK: IBM's compilers end a main program abnormally there.
  const last = draft.action('END OF PROGRAM', []);
  last.leaves = true;
  const builder = new StatementBuilder(draft);
  draft.statement = undefined;
  let following = last.id;
  graph.start = graph.paragraphs[0]?.label ?? last.id;
  for (const [index, { name, sentences, opensWithNote }] of [...paragraphs.entries()].reverse()) {
    draft.paragraph = index;
    const { label, end } = draft.boundsOf(index);
    const sectionEnd = draft.sectionEnds[index];
    if (sectionEnd !== undefined && draft.node(sectionEnd).paragraph === index) {
      draft.node(sectionEnd).next = [following];
      following = sectionEnd;
    }
    draft.node(end).next = [following];
    let next = end;
    for (const { statements } of sentences.toReversed()) next = builder.sentence(statements, next);
    if (opensWithNote && next !== end)
      next = draft.action('NOTE', [
        ['', next],
        ['PARAGRAPH IS A COMMENT', end],
      ]).id;
    draft.node(label).next = [next];
    following = label;
    if (name === 'END DECLARATIVES') {
      graph.start = label;
      following = draft.step('END OF DECLARATIVES', label).id;
    }
  }
  if (graph.opaque.length === 0) addShortcuts(draft);
  return graph;
}
