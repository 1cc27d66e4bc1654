import type { CompiledRules } from 'nearley';
import { createParser, type Parsed } from './parser.js';

/** Nodes kept at a time, which bounds memory on any input. */
const CAPACITY = 100_000;

/** The shapes that start alike share a path, one class a step. */
interface ShapeNode<T> {
  next?: Map<string, ShapeNode<T>> | undefined;
  parsed?: Parsed<T> | undefined;
}

/**
 * Parses a list of token classes, once for each distinct list. The grammar sees a class as both type and text,
 * and builds its result from the tokens' `index`.
 */
export function createShapeParser<T>(rules: CompiledRules): (classes: readonly string[]) => Parsed<T> {
  const parse = createParser<T>(rules);
  let root: ShapeNode<T> = {};
  let size = 0;
  return (classes) => {
    if (size >= CAPACITY) [root, size] = [{}, 0];
    let node = root;
    for (const name of classes) {
      let next = (node.next ??= new Map<string, ShapeNode<T>>()).get(name);
      if (!next) {
        node.next.set(name, (next = { next: undefined, parsed: undefined }));
        size++;
      }
      node = next;
    }
    return (node.parsed ??= parse(classes.map((name, index) => ({ type: name, text: name, index }))));
  };
}

/** A table from word to class, written as class to words. */
export function wordClasses(table: Record<string, string>): Map<string, string> {
  return new Map(
    Object.entries(table).flatMap(([name, words]) => words.split(/\s+/).map((word) => [word, name] as const)),
  );
}
