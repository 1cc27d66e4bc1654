import type { Placed } from '../access/index.js';
import type { CodeOptions } from '../code/blocks.js';
import { writeProcedure } from '../code/procedure.js';
import { titleLines } from '../code/titles.js';
import { append, digits, emitter, originOf, standard } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { orphansEnd } from '../names/server.js';
import { operatorsWithin } from './operators.js';
import { unplacedCode } from './placing.js';
import { loose, unitBlocks } from './specific.js';
import { Step, indented, perform } from './step.js';
import type { SpecificUnit } from './units.js';

/** What encloses the code that is placed in function 80. */
export const FUNCTION_80 = new Step('80');

/** Writes steps with the specific code that is placed on them. */
export class StepWriter {
  constructor(
    private readonly generation: Generation,
    private readonly micropattern: NonNullable<CodeOptions['micropattern']>,
    /** The routines that hold nothing, and so are not written. */
    private readonly idle: readonly Step[],
  ) {}

  private withoutIdle(text: string): string {
    return this.idle.reduce((rest, { label }) => rest.replace(perform(label), 'CONTINUE'), text);
  }

  options(step?: Step): CodeOptions {
    const around = (step?.lineage ?? [])
      .toReversed()
      .map(({ label, level }) => ({ label, level, type: 'BL' }));
    return { operators: operatorsWithin(around), micropattern: this.micropattern };
  }

  units(units: readonly SpecificUnit[], step?: Step): GeneratedLine[] {
    return units.flatMap((unit) =>
      writeProcedure(this.generation, unitBlocks(this.generation, unit), this.options(step)),
    );
  }

  /** The code on one reference of the physical layer. */
  placed(units: readonly SpecificUnit[]): Placed {
    const of = (...actions: string[]): ReturnType<typeof loose>[] =>
      units
        .filter(({ action }) => actions.includes(action))
        .map((unit) => loose(this.units([unit], FUNCTION_80)));
    const instead = of('*R');
    return { before: of('*A'), instead: instead.length > 0 ? instead : undefined, after: of('*C', '*P') };
  }

  /** Code inside a step that *R replaces has nowhere to run. */
  private orphans(step: Step, replaced: Step): GeneratedLine[] {
    const inFlow = step.children.filter((child) => !step.performed.includes(child));
    return inFlow.flatMap((child) => {
      for (const unit of child.units)
        unplacedCode(
          this.generation,
          unit,
          `inside ${replaced.label}, which other code replaces. It never runs. Remove one of the two.`,
        );
      return [...this.units(child.units, replaced), ...this.orphans(child, replaced)];
    });
  }

  write(step: Step): GeneratedLine[] {
    if (!step.isLive()) return [];
    const { generation } = this;
    const { label, level, traits, source } = step;
    const emit = standard(generation, source);
    const of = (...actions: string[]): GeneratedLine[] =>
      this.units(
        step.units.filter(({ action }) => actions.includes(action)),
        step,
      );
    const title = traits.title ? titleLines(generation.profile, label, traits.title, level) : [];
    const lines = [...standard(generation, source, 'title')(...title), ...emit(` ${label}.`)];
    let inParagraph = true;
    let paragraphs = 0;
    const add = (more: GeneratedLine[], kind: 'statements' | 'paragraphs' | 'blocks'): void => {
      if (more.length === 0) return;
      if (kind === 'statements' && !inParagraph)
        append(lines, emit(` ${label}-${digits(10 * ++paragraphs, 3)}.`));
      const last = lines.at(-1) as GeneratedLine;
      // A paragraph with no statement gets EXIT.
      if (kind !== 'statements' && /^ \S+\.$/.test(last.text)) last.text += ' EXIT.';
      append(lines, more);
      inParagraph = kind !== 'blocks';
    };
    const [test, ...more] = traits.skipIf ?? [];
    const skip = test ? indented([`IF ${test}`, ...indented(more), `    GO TO ${label}-FN.`]) : [];
    add(emit(...skip.map((text) => ` ${text}`)), 'statements');
    add(of('*A'), 'blocks');
    if (step.units.some(({ action }) => action === '*R')) {
      add(of('*R'), 'blocks');
      const orphans = this.orphans(step, step);
      if (orphans.length > 0) {
        add(emit(`     GO TO ${orphansEnd(label)}.`), 'statements');
        add(orphans, 'blocks');
        add(emit(` ${orphansEnd(label)}.`), 'paragraphs');
      }
    } else {
      for (const part of step.parts) {
        if (part instanceof Step) add(this.write(part), 'blocks');
        else if (part.when?.() ?? true) {
          const from = part.source ?? source;
          const own = part.verbatim
            ? emitter('skeleton', originOf(generation, from), generation.entity.code)
            : standard(generation, from);
          add(
            own(...part.texts.map((text) => this.withoutIdle(text))),
            part.texts[0]?.startsWith('  ') ? 'statements' : 'paragraphs',
          );
        }
      }
    }
    add(of('', '*C'), 'blocks');
    add(of('*P'), 'blocks');
    add(emit(` ${label}-FN. EXIT.`), 'blocks');
    return lines;
  }
}
