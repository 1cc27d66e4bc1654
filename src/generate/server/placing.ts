import { finding } from '../../design/model/index.js';
import { BLOCK_NAMES } from '../../design/code/insertion-points.js';
import { METHOD_FUNCTION } from '../../design/components/services.js';
import type { Generation } from '../types.js';
import type { Step } from './step.js';
import type { SpecificUnit } from './units.js';

export interface Places {
  /** The level-05 blocks. */
  roots: readonly Step[];
  /** The blocks of the Views, in order. */
  views: readonly Step[];
  /** Where the user services go that belong to no one View. */
  commonServices: Step;
  /** The references that the physical layer answers to. */
  physical: ReadonlySet<string>;
}

/** The units that are on no step. */
export interface Leftovers {
  /** By reference, for function 80 and the SQL declarations. */
  physical: Map<string, SpecificUnit[]>;
  /** Plain code, which only a PERFORM reaches. */
  performed: SpecificUnit[];
  /** Code whose reference names nothing. */
  unplaced: SpecificUnit[];
}

function exactly(steps: readonly Step[], [word, ...rest]: readonly string[]): Step[] {
  const named = steps.filter((step) => word !== undefined && step.isNamed(word));
  return rest.length === 0 ? named : named.flatMap((step) => exactly(step.children, rest));
}

/** A reference may leave out levels: `SLCT OR10 ALIM` stands for the category that OR10 has. */
function loosely(steps: readonly Step[], words: readonly string[]): Step[] {
  const [word = '', ...rest] = words;
  return steps.flatMap((step) => {
    if (!step.isNamed(word)) return loosely(step.children, words);
    return rest.length === 0 ? [step] : loosely(step.children, rest);
  });
}

export function unplacedCode(generation: Generation, unit: SpecificUnit, problem: string): void {
  const { label, head } = unit.block;
  const subject = unit.words.join(' ') || label;
  const message = `${label} is placed by ${[unit.action, ...unit.words].join(' ')}, ${problem}`;
  generation.findings.push(
    finding('unplaced-code', 'warning', generation.entity.code, subject, head.at, message),
  );
}

class Placer {
  readonly left: Leftovers = { physical: new Map(), performed: [], unplaced: [] };
  private readonly targets = new Map<SpecificUnit, Step>();

  constructor(
    private readonly generation: Generation,
    private readonly places: Places,
  ) {}

  /** The steps on which the enclosing blocks stand, then those that hold them. */
  private context(unit: SpecificUnit): Step[] {
    const { parent } = unit;
    return parent ? [...(this.targets.get(parent)?.lineage ?? []), ...this.context(parent)] : [];
  }

  private candidates(unit: SpecificUnit, words: string[]): Step[] {
    const scopes = [...this.context(unit).map((step) => step.children), this.places.roots];
    for (const search of [exactly, loosely]) {
      const found = scopes.map((steps) => search(steps, words)).find((steps) => steps.length > 0) ?? [];
      const live = found.filter((step) => step.isLive());
      if (found.length > 0) return live.length > 0 ? live : found;
    }
    return [];
  }

  private attach(unit: SpecificUnit, step: Step): void {
    this.targets.set(unit, step);
    if (unit.carrier) return;
    // Code that is attached to a View itself runs at its start, while its files are still to be opened.
    if (this.places.views.includes(step) && ['', '*C'].includes(unit.action))
      step.child('BEGV').units.push(unit);
    else step.units.push(unit);
  }

  private service(unit: SpecificUnit): void {
    const { views, commonServices } = this.places;
    const view = this.context(unit).find((step) => views.includes(step));
    this.attach(unit, view?.child('USER') ?? commonServices);
  }

  private physical(unit: SpecificUnit, words: string[]): boolean {
    const spellings = [
      words,
      [...(unit.parent?.words ?? []), ...words],
      words.slice(words[0] === 'SQ' ? 1 : 0),
    ];
    const reference = spellings.map((all) => all.join(' ')).find((text) => this.places.physical.has(text));
    if (reference === undefined) return false;
    if (!unit.carrier)
      this.left.physical.set(reference, [...(this.left.physical.get(reference) ?? []), unit]);
    return true;
  }

  private plain(unit: SpecificUnit): void {
    const step = unit.parent && this.targets.get(unit.parent);
    if (unit.carrier) return;
    if (step && unit.block.head.function !== METHOD_FUNCTION) this.attach(unit, step);
    else this.left.performed.push(unit);
  }

  place(unit: SpecificUnit): void {
    if ((unit.active[0] ?? unit.legacy)?.kind === 'service') return this.service(unit);
    if (unit.action === '') return this.plain(unit);
    const words = unit.words.map((word) => BLOCK_NAMES[word.toUpperCase()] ?? word.toUpperCase());
    if (this.physical(unit, words)) return;
    const [step, other] = words.length > 0 ? this.candidates(unit, words) : [];
    if (!step) {
      // A function that places nothing is reported through its subfunctions, if they find no place either.
      if (!unit.carrier) this.left.unplaced.push(unit);
      const effect = unit.carrier
        ? 'Its subfunctions are placed without it'
        : 'Its code is generated, and only a PERFORM reaches it';
      return unplacedCode(
        this.generation,
        unit,
        `which names no insertion point of this component. ${effect}. Correct the reference.`,
      );
    }
    if (other && !unit.carrier)
      unplacedCode(
        this.generation,
        unit,
        `which fits ${step.label} and ${other.label}. It is placed on the first only. Complete the reference.`,
      );
    this.attach(unit, step);
  }
}

/** Hangs each unit on the step that its reference names, looking first inside the blocks that enclose it. */
export function placeUnits(
  generation: Generation,
  units: readonly SpecificUnit[],
  places: Places,
): Leftovers {
  const placer = new Placer(generation, places);
  for (const unit of units) placer.place(unit);
  return placer.left;
}
