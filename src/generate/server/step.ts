import type { Source } from '../emit.js';
import { stepLabel } from '../names/server.js';
import type { SpecificUnit } from './units.js';

/** Lines of one sentence, indented from area B, with no period. `false` and '' are left out. */
export type Sentence = (string | false | undefined)[];

export interface Code {
  /** Columns 7-72. */
  texts: string[];
  source: Source | undefined;
  /** Control code, as a loop: it is written only when its step holds something else. */
  frame: boolean;
  /** Asked once the specific code is placed. */
  when: (() => boolean) | undefined;
  /** The texts hold the user's literals, whose quotes must stay. */
  verbatim: boolean;
}

export interface CodeTraits extends Partial<Omit<Code, 'texts'>> {
  /** Starts a paragraph, named by the step's label and this suffix. */
  paragraph?: string;
}

export interface StepTraits {
  label?: string;
  title?: string;
  /** The lines of a condition under which the step, and all code placed on it, is passed over. */
  skipIf?: string[];
  /** Other words that name it. */
  aliases?: string[];
  source?: Source;
  /** Written even when it holds nothing, since it is jumped to. */
  always?: boolean;
}

export function indented(lines: Sentence, depth = 1): string[] {
  return lines.flatMap((line) => (line ? '    '.repeat(depth) + line : []));
}

/** `IF … END-IF`, or nothing when there is nothing to do. Without a condition, the statements alone. */
export function when(
  condition: string | false | undefined,
  then: Sentence,
  otherwise: Sentence = [],
): string[] {
  const [yes, no] = [indented(then), indented(otherwise)];
  if (!condition) return indented(then, 0);
  if (yes.length + no.length === 0) return [];
  return [
    `IF ${condition}`,
    ...(yes.length > 0 ? yes : ['    CONTINUE']),
    ...(no.length > 0 ? ['ELSE', ...no] : []),
    'END-IF',
  ];
}

export function perform(label: string): string {
  return `PERFORM ${label} THRU ${label}-FN`;
}

/**
 * A block of the Server skeleton, and an insertion point. The path of words from a level-05 block to a step is its
 * reference. A step that holds neither automatic nor specific code is not written.
 */
export class Step {
  readonly parts: (Step | Code)[] = [];
  /** The specific code that is placed here. */
  readonly units: SpecificUnit[] = [];
  /** Children that stand outside its flow, and are reached by PERFORM. */
  readonly performed: Step[] = [];
  readonly label: string;
  readonly level: number;

  constructor(
    readonly word: string,
    readonly traits: StepTraits = {},
    readonly parent?: Step,
  ) {
    this.label = traits.label ?? (parent ? `${parent.label}-${word}` : stepLabel(word));
    this.level = (parent?.level ?? 0) + 5;
  }

  get source(): Source | undefined {
    return this.traits.source ?? this.parent?.source;
  }

  get children(): Step[] {
    return [...this.parts.filter((part) => part instanceof Step), ...this.performed];
  }

  /** This step, then those that hold it. */
  get lineage(): Step[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /** The child of that word, which is added if it is new. */
  child(word: string, traits: StepTraits = {}): Step {
    const known = this.children.find((step) => step.word === word);
    if (known) return known;
    const step = new Step(word, traits, this);
    this.parts.push(step);
    return step;
  }

  add(sentence: Sentence, traits: CodeTraits = {}): this {
    const texts = indented(sentence).map((line) => ` ${line}`);
    if (texts.length > 0) texts.push(`${texts.pop()}.`);
    if (traits.paragraph) texts.unshift(` ${this.label}-${traits.paragraph}.`);
    const { source, frame = false, verbatim = false } = traits;
    if (texts.length > 0) this.parts.push({ texts, source, frame, verbatim, when: traits.when });
    return this;
  }

  frame(sentence: Sentence, traits: CodeTraits = {}): this {
    return this.add(sentence, { ...traits, frame: true });
  }

  isNamed(word: string): boolean {
    return this.word === word || this.traits.aliases?.includes(word) === true;
  }

  /** Whether the generator has statements of its own for it, which `*R` would replace. */
  hasAutomaticCode(): boolean {
    return this.parts.some((part) => !(part instanceof Step) || part.isLive());
  }

  /** Whether it holds anything to run. */
  isLive(): boolean {
    return (
      this.units.length > 0 ||
      this.traits.always === true ||
      this.parts.some((part) =>
        part instanceof Step ? part.isLive() : !part.frame && (part.when?.() ?? true),
      )
    );
  }
}
