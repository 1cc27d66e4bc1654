import { sortedBy } from '../../design/model/index.js';
import {
  FUNCTION_LEVEL,
  SUBFUNCTION_LEVEL,
  isSuppression,
  type AutomaticBlock,
  type Block,
  type SpecificBlock,
} from '../code/blocks.js';
import { labelHead } from '../code/structures.js';
import { standard, withPeriod, type Source } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';

/** A skeleton statement without its margin, or lines that are ready. False and '' give nothing. */
export type Code = string | false | undefined | GeneratedLine | readonly Code[];

/** Blocks that take their place in the PROCEDURE DIVISION by a code. */
export interface Section {
  code: string;
  blocks: Block[];
  /** It stays when its function is suppressed, because other code branches to it. */
  permanent?: boolean;
}

export function statements(
  generation: Generation,
  source: Source | undefined,
  ...code: Code[]
): GeneratedLine[] {
  const emit = standard(generation, source);
  const write = (part: Code): GeneratedLine[] => {
    if (!part) return [];
    if (typeof part === 'string') return emit(...part.split('\n').map((text) => text && `     ${text}`));
    return 'text' in part ? [part] : part.flatMap(write);
  };
  return write(code);
}

/** The statement that performs a function or a subfunction. */
export const performOf = (label: string): string => `PERFORM ${label} THRU ${label}-FN`;

/** Takes the margin off statements that come with one. */
export function unindented(texts: readonly string[]): string[] {
  return texts.map((text) => text.slice(5));
}

/** A label and its statements, or EXIT. */
export function paragraph(
  generation: Generation,
  label: string,
  code: Code,
  source?: Source,
): GeneratedLine[] {
  const emit = standard(generation, source);
  const lines = statements(generation, source, code);
  return lines.length === 0
    ? emit(`${labelHead(label)}EXIT.`)
    : [...emit(` ${label}.`), ...withPeriod(lines)];
}

/** Closes the open blocks of a level and above. */
export function closing(level: number, lines: GeneratedLine[] = []): Block {
  return { kind: 'lines', level, lines };
}

/** A function, when the code has two characters, or a subfunction. */
export function automatic(
  generation: Generation,
  code: string,
  title: string,
  body?: Code,
  source?: Source,
): Section {
  const label = `F${code}`;
  const level = code.length > 2 ? SUBFUNCTION_LEVEL : FUNCTION_LEVEL;
  const block: AutomaticBlock = {
    kind: 'automatic',
    label,
    level,
    title,
    lines: paragraph(generation, label, body, source),
  };
  return { code, blocks: [block] };
}

/** A subfunction, or nothing when it has no statement. */
export function optional(
  generation: Generation,
  code: string,
  title: string,
  body: Code,
  source?: Source,
): Section[] {
  const lines = statements(generation, source, body);
  return lines.length > 0 ? [automatic(generation, code, title, lines, source)] : [];
}

/** Paragraphs that follow the last subfunction of a function. */
export function after(functionCode: string, lines: GeneratedLine[]): Section {
  return { code: `${functionCode}999`, blocks: [closing(FUNCTION_LEVEL, lines)], permanent: true };
}

/**
 * Puts automatic and specific code in the order of their codes. Specific lines replace the automatic block of the
 * same code. SUP removes it, and on a function removes its automatic subfunctions too.
 */
export function arrange(sections: readonly Section[], specifics: readonly SpecificBlock[]): Block[] {
  const taken = new Set(specifics.map(({ code }) => code));
  const suppressed = new Set(specifics.filter(isSuppression).map(({ code }) => code));
  const ordered = sortedBy(
    [
      ...sections.filter(
        ({ code, permanent }) => permanent || (!taken.has(code) && !suppressed.has(code.slice(0, 2))),
      ),
      ...specifics
        .filter((block) => !isSuppression(block))
        .map((block) => ({ code: block.code, blocks: [block] })),
    ],
    ({ code }) => code,
  );
  return ordered.flatMap(({ code, blocks }, index) =>
    ordered[index - 1]?.code.startsWith(code.slice(0, 2)) ? blocks : [closing(FUNCTION_LEVEL), ...blocks],
  );
}
