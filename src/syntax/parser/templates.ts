/**
 * Builds syntax trees without parsing each input. A grammar is run once for each shape, a list of token classes, and
 * gives a template: a tree with holes for the tokens. Filling the holes is all that the next input of that shape costs.
 */
import type { CompiledRules, Postprocessor } from 'nearley';
import { createParser, type GrammarToken, type Parsed } from './parser.js';
import { cachedByShape } from './shapes.js';

/** A place in a template that takes one of the input's tokens, or that token's value. */
export class Hole {
  constructor(
    readonly index: number,
    readonly takes: 'token' | 'value',
  ) {}
}

/** A token as the grammar's actions see it. */
export interface ShapeToken extends GrammarToken {
  index: number;
}

export interface Template<T> {
  /** The tree with its holes. What it says outside them holds for every input of the shape. */
  outline: T;
  fill: (tokens: readonly { value: string }[]) => T;
}

const LONG_LIST = 50;

type Filler = (tokens: readonly { value: string }[]) => unknown;

/** A rule that matched. Its action waits until the parse is known to keep it. */
class Match {
  value: unknown;
  constructor(
    readonly action: Postprocessor | undefined,
    readonly parts: unknown[],
  ) {}
}

/** Runs the actions, children first. A long list is a deep tree, so this uses no recursion. */
function evaluate(root: Match): unknown {
  const order = [root];
  for (const { parts } of order) for (const part of parts) if (part instanceof Match) order.push(part);
  for (const match of order.reverse()) {
    const parts = match.parts.map((part) => (part instanceof Match ? part.value : part));
    match.value = match.action ? match.action(parts) : parts;
    // Each step of a list holds a copy of it, which can go now. Only a match of no tokens is ever shared.
    for (const part of match.parts)
      if (part instanceof Match && Array.isArray(part.value) && part.value.length > LONG_LIST)
        part.value = undefined;
  }
  return root.value;
}

function fillerOf(template: unknown): Filler {
  if (template instanceof Hole) {
    const { index, takes } = template;
    return takes === 'token' ? (tokens) => tokens[index] : (tokens) => tokens[index]?.value;
  }
  if (Array.isArray(template)) {
    const items = template.map(fillerOf);
    return items.length === 0 ? () => [] : (tokens) => items.map((fill) => fill(tokens));
  }
  if (typeof template !== 'object' || template === null) return () => template;
  const constants: Record<string, unknown> = { ...template };
  const keys = Object.keys(constants).filter((key) => typeof constants[key] === 'object');
  const fillers = keys.map((key) => fillerOf(constants[key]));
  return (tokens) => {
    const node = { ...constants };
    for (let rank = 0; rank < keys.length; rank++)
      node[keys[rank] as string] = (fillers[rank] as Filler)(tokens);
    return node;
  };
}

/** `describe` gives the type and text under which the grammar sees a class. */
export function createTemplateParser<T>(
  rules: CompiledRules,
  start: string,
  describe: (tokenClass: string) => GrammarToken,
): (classes: readonly string[]) => Parsed<Template<T>> {
  let parse: ReturnType<typeof createParser<Match>> | undefined;
  return cachedByShape((classes): Parsed<Template<T>> => {
    parse ??= createParser<Match>(
      {
        ...rules,
        ParserRules: rules.ParserRules.map((rule) => ({
          ...rule,
          postprocess: (parts: unknown[]) => new Match(rule.postprocess, parts),
        })),
      },
      start,
    );
    const parsed = parse(classes.map((name, index): ShapeToken => ({ ...describe(name), index })));
    if (!parsed.ok) return parsed;
    const outline = evaluate(parsed.value) as T;
    return { ok: true, value: { outline, fill: fillerOf(outline) as Template<T>['fill'] } };
  });
}
