import type { CompiledRules } from 'nearley';
import { createParser, type GrammarToken, type Parsed } from './parser.js';

/** Nodes kept at a time, which bounds memory on any input. */
const CAPACITY = 100_000;

/** The shapes that start alike share a path, one class a step. */
interface ShapeNode<T> {
  next: Map<string, ShapeNode<T>> | undefined;
  result: T | undefined;
}

/** Calls `work` once for each distinct list of token classes. */
export function cachedByShape<T>(work: (classes: readonly string[]) => T): (classes: readonly string[]) => T {
  let root: ShapeNode<T> = { next: undefined, result: undefined };
  let size = 0;
  return (classes) => {
    if (size >= CAPACITY) [root, size] = [{ next: undefined, result: undefined }, 0];
    let node = root;
    for (const name of classes) {
      let next = (node.next ??= new Map<string, ShapeNode<T>>()).get(name);
      if (!next) {
        node.next.set(name, (next = { next: undefined, result: undefined }));
        size++;
      }
      node = next;
    }
    return (node.result ??= work(classes));
  };
}

/**
 * Parses a list of token classes, once for each distinct list. The grammar builds its result from the tokens' `index`.
 * It sees a class as both type and text, unless `describe` says otherwise.
 */
export function createShapeParser<T>(
  rules: CompiledRules,
  describe: (tokenClass: string) => GrammarToken = (name) => ({ type: name, text: name }),
): (classes: readonly string[]) => Parsed<T> {
  const parse = createParser<T>(rules);
  return cachedByShape((classes) => parse(classes.map((name, index) => ({ ...describe(name), index }))));
}

/** A table from word to class, written as class to words. */
export function wordClasses(table: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(table).flatMap(([name, words]) => words.split(/\s+/).map((word) => [word, name] as const)),
  );
}
