/** The action and the reference of each block of specific code, from where it stands in the skeleton. */
import {
  ACCESS_LABELS,
  ENTRY_PARTS,
  SQL_LABEL,
  WHENEVER_LABEL,
  cursorLabel,
  entryLabel,
  entryOfLabel,
  methodOfLabel,
} from '../../../generate/names/access.js';
import { LOGICAL_BLOCKS, SERVER_LABELS, orphansEnd, stepLabel } from '../../../generate/names/server.js';
import { skeletonOf, type Server, type Step } from '../../../generate/server/parts.js';
import { compareEbcdic, groupBy, sortedBy } from '../../../design/model/index.js';
import { jumpTarget } from '../../text.js';
import type { Place } from '../code.js';
import type { Site } from '../sites.js';
import type { Block, CodeMap } from './blocks.js';

/** Blocks that have the same action stand in the order of their codes, so a lower code starts another action. */
function ascendingRuns(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = [];
  for (const block of blocks) {
    const last = runs.at(-1)?.at(-1);
    if (last && compareEbcdic(last.label, block.label) < 0) runs.at(-1)?.push(block);
    else runs.push([block]);
  }
  return runs;
}

/** Specific code stands in a step in the order *A, *R, *C, *P. These are the likeliest actions for one run, for two, and so on. */
const ACTIONS = {
  before: [['*A']],
  after: [['*P'], ['*C', '*P']],
  instead: [['*R'], ['*R', '*P'], ['*A', '*R', '*P'], ['*A', '*R', '*C', '*P']],
  inEmptyStep: [['*C'], ['*C', '*P'], ['*A', '*C', '*P'], ['*A', '*R', '*C', '*P']],
} as const;

/** A function with no statement that is attached with *C yields no code, so one that does has another action. */
const isEmptyFunction = ({ label, head }: Block): boolean =>
  label.length === 3 &&
  head.sentences.every(({ statements }) => statements.every(({ kind }) => kind === 'exit'));

function referenceOf(step: Step): string[] {
  const words = step.lineage.toReversed().map(({ word }) => word);
  // Alone, CHCK, UPDT and SLCT also name steps of a View.
  return words.length === 1 && LOGICAL_BLOCKS.some((word) => word === step.word)
    ? [stepLabel(step.word)]
    : words;
}

class Placer {
  readonly places = new Map<Block, Place>();
  private readonly steps = new Map<string, Step>();
  private readonly views: readonly Step[];

  constructor(
    private readonly map: CodeMap,
    private readonly server: Server,
    private readonly sites: ReadonlyMap<string, Site>,
  ) {
    const { roots, views } = skeletonOf(server);
    const add = (step: Step): void => {
      this.steps.set(step.label, step);
      step.children.forEach(add);
    };
    roots.forEach(add);
    this.views = views;
  }

  private assign(blocks: readonly Block[], region: keyof typeof ACTIONS, words: readonly string[]): void {
    const runs = ascendingRuns(blocks);
    const choices: readonly (readonly string[])[] = ACTIONS[region];
    let actions = choices[runs.length - 1] ?? choices.at(-1) ?? [];
    // A service is always attached with *C.
    const services = runs.findIndex((run) => run.some(({ label }) => this.sites.has(label)));
    if (services >= 0)
      actions = ['*A', '*R', '*C', '*P']
        .filter((action) => action !== '*R' || services > 1)
        .slice(Math.max(0, 1 - services));
    else if (region === 'inEmptyStep' && runs.length === 1 && blocks.some(isEmptyFunction)) actions = ['*P'];
    for (const [rank, run] of runs.entries())
      for (const block of run) this.places.set(block, { action: actions[rank] ?? '*P', words });
  }

  /** Code that stands on a step inside a replaced one is written after a jump over it. */
  private orphansOf({ label, paragraphs }: Block, blocks: readonly Block[]): Block[] {
    const jump = paragraphs.find(
      ({ sentences }) => jumpTarget(sentences[0]?.statements[0]) === orphansEnd(label),
    );
    const end = paragraphs.find(({ name }) => name === orphansEnd(label));
    return jump && end ? blocks.filter(({ head }) => head.first > jump.first && head.first < end.first) : [];
  }

  private inStep(holder: Block, step: Step, all: readonly Block[]): void {
    const words = referenceOf(step);
    const start = this.map.automaticStart(holder);
    const orphans = this.orphansOf(holder, all);
    const blocks = all.filter((block) => !orphans.includes(block));
    // Each run stood on a later step than the run before it.
    const inner = step.children.filter((child) => !step.performed.includes(child));
    const runs = ascendingRuns(orphans);
    const services = runs.findIndex((run) => run.some(({ label }) => this.sites.has(label)));
    const offset = services < 0 ? 0 : Math.max(0, inner.findIndex(({ word }) => word === 'USER') - services);
    if (runs.length > inner.length) this.assign(orphans, 'inEmptyStep', referenceOf(inner[0] ?? step));
    else
      runs.forEach((run, rank) => this.assign(run, 'inEmptyStep', referenceOf(inner[offset + rank] ?? step)));
    // USER performs the services of every View, if there are any. What replaces that PERFORM stands before the View's own.
    const common = step.word === 'USER' && this.map.get(SERVER_LABELS.services);
    const service = common ? blocks.find(({ label }) => this.sites.has(label)) : undefined;
    const cut = start ?? (orphans[0] ?? service)?.head.first ?? Infinity;
    const [before, after] = [
      blocks.filter(({ head }) => head.first < cut),
      blocks.filter(({ head }) => head.first >= cut),
    ];
    const logical = LOGICAL_BLOCKS.some((word) => word === step.lineage.at(-1)?.word);
    const replaces =
      (step.word === 'USER' ? Boolean(common) : step.hasAutomaticCode()) || logical || orphans.length > 0;
    this.assign(before, start !== undefined ? 'before' : replaces ? 'instead' : 'inEmptyStep', words);
    // What is attached to a View itself would go to its start.
    if (this.views.includes(step)) for (const block of after) this.places.set(block, { action: '*P', words });
    else this.assign(after, 'after', words);
  }

  /** On an entry, the code stands around the paragraph -A, or in its place. Between a method and its SQL, it stands on that method. */
  private inFunction80({ paragraphs }: Block, blocks: readonly Block[]): void {
    const labels = new Set(paragraphs.map(({ name }) => name));
    for (const [previous, group] of groupBy(blocks, ({ head }) =>
      paragraphs.findLast(({ first }) => first < head.first),
    )) {
      const entry = previous && entryOfLabel(previous.name);
      if (
        entry &&
        entry.part !== ENTRY_PARTS.leave &&
        labels.has(entryLabel(entry.segment, entry.code, ENTRY_PARTS.leave))
      ) {
        const kept = labels.has(entryLabel(entry.segment, entry.code, ENTRY_PARTS.body));
        this.assign(group, entry.part ? 'after' : kept ? 'before' : 'instead', [entry.segment, entry.code]);
        continue;
      }
      const [host, ...others] = group;
      const site = this.sites.get(host.label);
      const next = paragraphs.find(({ first }) => first > host.head.first);
      if (site && methodOfLabel(next?.name ?? '')?.subfunction === host.label)
        for (const block of others)
          this.places.set(block, { action: '*A', words: [site.segment, site.access, site.name] });
    }
  }

  /** Around the SQL declarations, the code stands before or instead of the next one, or after the one that holds it. */
  private amongDeclarations(blocks: readonly Block[]): void {
    const entries = new Set(this.map.get(ACCESS_LABELS.start)?.paragraphs.map(({ name }) => name));
    const tables = this.server.accesses.flatMap(({ code, use }) =>
      use.storage === 'sql' && entries.has(entryLabel(code, 'P')) ? code : [],
    );
    const declarations = [
      { words: ['SQ'], found: this.map.get(SQL_LABEL) },
      { words: ['SQLW'], found: this.map.get(WHENEVER_LABEL) },
      ...sortedBy([...new Set(tables)], String).map((code) => ({
        words: ['SQLD', code],
        found: this.map.get(cursorLabel(code)),
      })),
    ];
    const lastBefore = ({ head }: Block): number =>
      declarations.findLastIndex(({ found }) => found && found.head.first < head.first);
    for (const [rank, group] of groupBy(blocks, lastBefore)) {
      const previous = declarations[rank];
      const following = declarations.slice(rank + 1);
      const kept = following.findIndex(({ found }) => found);
      const missing = kept < 0 ? following : following.slice(0, kept);
      // Where the codes start again, the code stands before the next declaration.
      const next = following.length > 0 ? (ascendingRuns(group).slice(1).at(-1) ?? []) : [];
      for (const [index, block] of group.entries()) {
        const replaced = missing[index - Math.max(0, group.length - missing.length)];
        const inside =
          previous && !next.includes(block) && (block.parent === previous.found || following.length === 0);
        const [action, { words = [] } = {}] = replaced
          ? ['*R', replaced]
          : inside
            ? ['*P', previous]
            : ['*A', following[0]];
        this.places.set(block, { action, words });
      }
    }
  }

  run(): void {
    const function80 = this.map.get(ACCESS_LABELS.start);
    const early: Block[] = [];
    for (const [holder, blocks] of groupBy(this.map.units, ({ parent }) => parent)) {
      const step = holder && this.steps.get(holder.label);
      if (holder && step) this.inStep(holder, step, blocks);
      else if (holder && holder === function80) this.inFunction80(holder, blocks);
      else
        early.push(
          ...blocks.filter(
            ({ head, label }) => head.first < (function80?.head.first ?? 0) && !this.sites.has(label),
          ),
        );
    }
    if (this.server.accesses.some(({ use }) => use.storage === 'sql'))
      this.amongDeclarations(early.sort((a, b) => a.head.first - b.head.first));
  }
}

/** The blocks that are left without a place are reached by PERFORM, or are services and methods. `sites` has those by label. */
export function findPlaces(
  map: CodeMap,
  server: Server,
  sites: ReadonlyMap<string, Site>,
): Map<Block, Place> {
  const placer = new Placer(map, server, sites);
  placer.run();
  for (const block of map.units) if (sites.has(block.label)) placer.places.delete(block);
  return placer.places;
}
