/**
 * The levels of the blocks of specific code. COBOL shows none, yet they decide what goes with what: a block that has no
 * reference follows the last one of its level, or joins the one of a lower level, and a service takes its View from that one.
 */
import { ACCESS_LABELS } from '../../../generate/names/access.js';
import { blockCodeOf, endLabel, exitLabel } from '../../../generate/names/index.js';
import { digits } from '../../../generate/parts.js';
import { compareEbcdic, groupBy, sortedBy } from '../../../design/model/index.js';
import { METHOD_FUNCTION } from '../../../design/components/services.js';
import { titleBefore } from '../../code/outline.js';
import type { RecoveryContext } from '../../context.js';
import { jumpTarget } from '../../text.js';
import type { Place } from '../code.js';
import type { Site } from '../sites.js';
import type { Block, CodeMap } from './blocks.js';
import { serviceView } from './services.js';

const [FUNCTION_LEVEL, SUBFUNCTION_LEVEL, LEVEL_STEP] = [5, 10, 5];

/** A reference that names nothing. Code that has one stands at the very end of the program. */
const NOWHERE: Place = { action: '*A', words: ['NONE'] };

const isFunction = ({ label }: Block): boolean => label.length === 3;
const descendants = (block: Block): Block[] =>
  block.children.flatMap((child) => [child, ...descendants(child)]);
const depthOf = (block: Block): number => Math.max(0, ...block.children.map((child) => depthOf(child) + 1));
const later = (a: string, b: string): string => (compareEbcdic(a, b) < 0 ? b : a);

/** The functions that yield no code and only give their services a View, with that View. */
export type Carriers = Map<string, { view: string; line: number }>;

class Leveller {
  readonly carriers: Carriers = new Map();
  /** The last label that must stay under a block, so that what follows it still finds the block. */
  private readonly reach = new Map<Block, string>();
  /** The ELSE blocks, each with its IF. */
  private readonly elses = new Map<Block, Block>();

  constructor(
    private readonly context: RecoveryContext,
    private readonly map: CodeMap,
    private readonly places: Map<Block, Place>,
    private readonly sites: ReadonlyMap<string, Site>,
  ) {}

  private extend(block: Block, label: string): void {
    this.reach.set(block, later(this.reach.get(block) ?? block.label, label));
  }

  /** An ELSE goes where its IF goes, and has no reference of its own. */
  findElses(): void {
    const { units } = this.map;
    for (const [rank, block] of units.entries()) {
      const next = units[rank + 1];
      const target = jumpTarget(this.context.statementsOf(exitLabel(block.label))[0]);
      if (!next || target !== endLabel(next.label)) continue;
      this.elses.set(next, block);
      this.places.delete(next);
    }
  }

  private viewOf(block: Block): string | undefined {
    const [first] = this.places.get(block)?.words ?? [];
    return this.sites.has(block.label) ? serviceView(block) : first;
  }

  /** Gives each service its View: by a carrier, or by an earlier block of the function that stands in that View. */
  private hostServices(code: string, blocks: readonly Block[]): void {
    const services = blocks.filter((block) => this.sites.get(block.label)?.kind === 'service');
    const hostOf = (service: Block): Block | undefined =>
      blocks
        .slice(0, blocks.indexOf(service))
        .findLast((block) => this.viewOf(block) === serviceView(service));
    const possible = !blocks.some(isFunction) && services.every((service) => serviceView(service));
    const carried = possible ? (services.find((service) => !hostOf(service)) ?? services[0]) : undefined;
    const view = carried && serviceView(carried);
    if (carried && view) this.carriers.set(code, { view, line: carried.head.first });
    for (const service of services) {
      const host = ['', view].includes(serviceView(service)) ? undefined : hostOf(service);
      if (host) this.extend(host, service.label);
    }
  }

  /** Whether a block with no reference would stay without a place, given those before it in its function. */
  private canStayPlain(code: string, earlier: readonly Block[]): boolean {
    if (this.carriers.has(code) || earlier.some(isFunction)) return false;
    const last = earlier.at(-1);
    if (code === METHOD_FUNCTION || !last || !(this.places.has(last) || this.elses.has(last))) return true;
    const host = earlier.findLast((block) => !this.places.has(block) && !this.elses.has(block));
    if (host) this.extend(host, last.label);
    return host !== undefined;
  }

  /** The plain blocks come first at the end of the program, in the order of their codes. The others there name no place. */
  private sortOutLastBlocks(functions: ReadonlyMap<string, Block[]>): void {
    const end = this.map.get(ACCESS_LABELS.start)?.head.first ?? Infinity;
    let previous = '';
    let plain = true;
    for (const block of this.map.units.filter(
      (one) => !one.parent && one.head.first > end && !this.elses.has(one),
    )) {
      const code = block.label.slice(1, 3);
      const blocks = functions.get(code) ?? [];
      plain &&= code !== METHOD_FUNCTION && compareEbcdic(previous, block.label) < 0;
      plain &&= this.canStayPlain(code, blocks.slice(0, blocks.indexOf(block)));
      if (!plain) this.places.set(block, NOWHERE);
      previous = block.label;
    }
  }

  /** The level that RPP's tag on a label gives. */
  private taggedLevel({ head }: Block): number {
    const { tag = '' } = this.context.lines[head.first] ?? {};
    return tag.startsWith('lv') ? Number(tag.slice(2)) || 0 : 0;
  }

  /** A title in a box is that of a function, whatever the label. */
  private isBoxed({ label, head }: Block): boolean {
    return head.first - (titleBefore(this.context, label, head.first)?.first ?? head.first) >= 5;
  }

  private levelFunction(blocks: readonly Block[]): void {
    const levels = new Map<Block, number>();
    const open: { until: string; inner: number }[] = [];
    const tagged = blocks.flatMap((block) => [
      this.taggedLevel(block),
      ...descendants(block).map((inner) => this.taggedLevel(inner) - 1),
    ]);
    const usual = Math.min(SUBFUNCTION_LEVEL, ...tagged.filter((level) => level > FUNCTION_LEVEL));
    for (const block of blocks) {
      const test = this.elses.get(block);
      while (open.length > 0 && compareEbcdic(open.at(-1)?.until ?? '', block.label) < 0) open.pop();
      const own = isFunction(block) || this.isBoxed(block) ? FUNCTION_LEVEL : (open.at(-1)?.inner ?? usual);
      const level = this.taggedLevel(block) || (test && levels.get(test)) || Math.min(98, own);
      levels.set(block, level);
      for (const inner of descendants(block)) this.extend(block, inner.label);
      const other = [...this.elses].find(([, first]) => first === block)?.[0];
      const lastBeforeElse = other && blocks[blocks.indexOf(other) - 1];
      if (lastBeforeElse) this.extend(block, lastBeforeElse.label);
      open.push({
        until: this.reach.get(block) ?? block.label,
        inner: level + LEVEL_STEP * (depthOf(block) + 1),
      });
      // The reader of specific code takes levels from RPP's tag, so they are given to it there.
      Object.assign(this.context.lines[block.head.first] ?? {}, { tag: `lv${digits(level, 2)}` });
    }
  }

  run(): void {
    const functions = groupBy(
      sortedBy(this.map.units, ({ label }) => label),
      ({ label }) => blockCodeOf(label).slice(0, 2),
    );
    this.findElses();
    for (const [code, blocks] of functions) this.hostServices(code, blocks);
    this.sortOutLastBlocks(functions);
    for (const blocks of functions.values()) this.levelFunction(blocks);
  }
}

/** Sets the levels, and corrects `places` where a block can have none, or cannot do without. */
export function settleLevels(
  context: RecoveryContext,
  map: CodeMap,
  places: Map<Block, Place>,
  sites: ReadonlyMap<string, Site>,
): Carriers {
  const leveller = new Leveller(context, map, places, sites);
  leveller.run();
  return leveller.carriers;
}
