import type { SegmentUse } from '../../design/components/segment-calls.js';
import type { CategoryLetter } from '../../design/components/views.js';
import { FUNCTION_LEVEL, SUBFUNCTION_LEVEL, type Block } from '../code/blocks.js';
import { withPeriod, type Source } from '../emit.js';
import { CATEGORY, categoryLabel, partLabel, type StepPart } from '../names/screen.js';
import { automatic, closing, paragraph, statements, type Code, type Section } from '../online/functions.js';
import type { SpecificCode } from '../online/specific.js';
import type { Generation } from '../types.js';

/** An automatic subfunction of F15 to F35, F60 or F65: a category, or one field or Segment in it. */
export interface Step {
  /** As F25R or F25R-CU10. */
  label: string;
  title: string;
  /** What a reference may call it. */
  names: readonly string[];
  source?: Source;
  /** Decides whether the step runs and loads its keys. Specific code comes after it, and never replaces it. */
  head: Code;
  body?: Code;
  /** The steps of a category, which count as its body. */
  parts?: Step[];
  /** The steps of a higher generate level, which are skipped along with this one. */
  nested?: Step[];
  /** Left out unless it has parts, or specific code is placed on it. */
  optional?: boolean;
}

const CATEGORY_WORDS: Readonly<Record<string, CategoryLetter>> = {
  A: 'A',
  R: 'R',
  Z: 'Z',
  CATA: 'A',
  CATR: 'R',
  CATZ: 'Z',
};

function refersTo({ label, names }: Step, words: readonly string[], functionCode: string): boolean {
  if (words[0] === label) return true;
  if (functionCode !== label.slice(1, 3)) return false;
  const categories = words.flatMap((word) => CATEGORY_WORDS[word] ?? []);
  const others = words.filter((word) => !(word in CATEGORY_WORDS));
  const category = label.charAt(3);
  if (names.length === 0) return others.length === 0 && (categories[0] ?? 'A') === category;
  if (words.length === 1) return names.includes(words[0] ?? '');
  return others.length === 1 && names.includes(others[0] ?? '') && categories[0] === category;
}

/** Steps take levels between 05 and 06, so that specific code of any level fits inside them. */
const levelAt = (depth: number): number => FUNCTION_LEVEL + depth / 1000;

function writeStep(generation: Generation, step: Step, code: SpecificCode, depth: number): Block[] {
  const { label, title, source } = step;
  const { before, instead, after } = code.claim((words, functionCode) => refersTo(step, words, functionCode));
  const inside = (steps: readonly Step[] = []): Block[] =>
    steps.flatMap((inner) => writeStep(generation, inner, code, depth + 1));
  const [parts, nested] = [inside(step.parts), inside(step.nested)];
  if (step.optional && !instead && [before, after, parts, nested].every((blocks) => blocks.length === 0))
    return [];
  const marker = (part: StepPart, body?: Code): Block =>
    closing(levelAt(depth + 1), paragraph(generation, partLabel(label, part), body, source));
  const direct = before.length === 0 && !instead;
  const head = withPeriod(statements(generation, source, step.head));
  return [
    {
      kind: 'automatic',
      label,
      level: levelAt(depth),
      title,
      lines: paragraph(generation, label, [head, direct && step.body], source),
    },
    ...before,
    ...(instead
      ? [marker('instead'), ...instead]
      : [...(direct ? [] : [marker('body', step.body)]), ...parts]),
    ...(after.length > 0 ? [marker('after'), ...after] : []),
    ...nested,
  ];
}

/** Puts each Segment's step under that of the nearest Segment above it with a lower generate level. */
export function byGenerateLevel(steps: readonly [SegmentUse, Step][]): Step[] {
  const roots: Step[] = [];
  const open: { level: number; step: Step }[] = [];
  for (const [use, step] of steps) {
    const level = Number(use.head.level) || SUBFUNCTION_LEVEL;
    if (!step.optional) while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    const parent = step.optional ? undefined : open.at(-1)?.step;
    (parent ? (parent.nested ??= []) : roots).push(step);
    if (!step.optional) open.push({ level, step });
  }
  return roots;
}

const CATEGORY_TITLES: Readonly<Record<CategoryLetter, string>> = {
  A: 'TOP CATEGORY',
  R: 'REPETITIVE CATEGORY',
  Z: 'BOTTOM CATEGORY',
};

/** The value of CATX in each category. */
export const CATEGORY_VALUES: Readonly<Record<CategoryLetter, string>> = { A: 'SPACE', R: "'R'", Z: "'Z'" };

export function categoryStep(
  functionCode: string,
  category: CategoryLetter,
  head: (skip: string) => Code,
  parts: Step[],
): Step {
  const label = categoryLabel(functionCode, category);
  const skip = `GO TO ${label}-FN.`;
  return {
    label,
    title: CATEGORY_TITLES[category],
    names: [],
    head: [`IF ${CATEGORY} NOT = ${CATEGORY_VALUES[category]} ${skip}`, head(skip)],
    parts,
    optional: true,
  };
}

/** A function made of steps. Specific subfunctions that start with a letter come before them, the others after. */
export function stepFunction(
  generation: Generation,
  code: SpecificCode,
  functionCode: string,
  title: string,
  steps: readonly Step[],
): Section[] {
  const blocks = steps.flatMap((step) => writeStep(generation, step, code, 1));
  if (blocks.length === 0) return [];
  return [
    automatic(generation, functionCode, title),
    { code: `${functionCode}0`, blocks: [...blocks, closing(levelAt(1))] },
  ];
}
