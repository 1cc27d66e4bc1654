import {
  ENTITY_KINDS,
  externalNameOf,
  groupBy,
  Repository,
  type CodeEntity,
  type Entity,
} from '../../design/model/index.js';
import { deferredParts } from '../../syntax/export/deferred.js';
import { Designs } from '../../workflows/audit/pairing.js';
import { digestOf } from '../digest.js';
import type { Estate } from '../workers/work.js';
import { lookUp } from './look-ups.js';

export interface Digests {
  /** The same wherever the records stand. */
  content: string;
  /** The same while the records of each entity keep their distances. */
  spaced: string;
  /** The same while no record moves. */
  placed: string;
}

/** The lines of a file within which all the records of an entity stand. */
export interface Extent {
  file: string;
  first: number;
  last: number;
}

/** A quote inside a JSON string is escaped, so this matches nothing but positions. */
const POSITIONS = /"at":\{"file":("(?:[^"\\]|\\.)*"),"line":(\d+)\}/g;

function digestsOf(value: unknown, more: readonly (string | Uint8Array)[]): Digests & { extent?: Extent } {
  const files = new Set<string>();
  const lines: number[] = [];
  const json = JSON.stringify(value).replace(POSITIONS, (_, file: string, line: string) => {
    lines.push(Number(line));
    return [...files.add(file)].indexOf(file).toString();
  });
  const content = digestOf(json, ...more);
  const first = lines.reduce((a, b) => Math.min(a, b), Infinity);
  const spaced = digestOf(content, [...files].join(), lines.map((line) => line - first).join());
  const digests = { content, spaced, placed: digestOf(spaced, String(first)) };
  const [file] = files;
  if (file === undefined || files.size > 1) return digests;
  return {
    ...digests,
    extent: { file: JSON.parse(file) as string, first, last: lines.reduce((a, b) => Math.max(a, b)) },
  };
}

const combined = (all: readonly Digests[]): Digests => ({
  content: digestOf(all.map(({ content }) => content).join()),
  spaced: digestOf(all.map(({ spaced }) => spaced).join()),
  placed: digestOf(all.map(({ placed }) => placed).join()),
});

export interface DesignDigests {
  whole: string;
  /** What every job depends on: the Libraries, and the names by which COBOL finds its design. */
  common: Digests;
  /** Of the answer to each look-up that has one. */
  answers: Record<string, Digests & { extent?: Extent }>;
}

function lineEndsIn(text: Uint8Array): number {
  let count = 0;
  for (let at = text.indexOf(10); at >= 0; at = text.indexOf(10, at + 1)) count++;
  return count;
}

export function designDigests({ design, deferred }: Estate): DesignDigests {
  const parts = deferredParts(design, deferred);
  const textOf = (entity: Entity): Uint8Array | string => {
    const part = parts.get(entity as CodeEntity);
    return part && deferred ? deferred.text.subarray(part.start, part.end) : '';
  };
  const answers: DesignDigests['answers'] = {};
  for (const kind of ENTITY_KINDS) {
    const byCode = groupBy<Entity, string>(design[kind], ({ code }) => code);
    const each = [...byCode].map(([code, entities]) => {
      const texts = entities.map(textOf);
      const answer = digestsOf(entities, texts);
      const part = entities.length === 1 ? parts.get(entities[0] as CodeEntity) : undefined;
      if (answer.extent && part)
        answer.extent.last = Math.max(answer.extent.last, part.line + lineEndsIn(texts[0] as Uint8Array));
      return (answers[lookUp.entity(kind, code)] = answer);
    });
    answers[lookUp.list(kind)] = combined(each);
    if (kind === 'segments' || kind === 'reports')
      for (const [dataStructure, codes] of groupBy(byCode.keys(), (code) => code.slice(0, 2)))
        answers[lookUp.members(kind, dataStructure)] = digestsOf(codes, []);
  }
  const names = [...new Designs(new Repository(design)).byKey].map(([key, entity]) => [
    key,
    externalNameOf(entity),
    entity.constants?.library,
  ]);
  const common = digestsOf([design.libraries, design.contexts, names], []);
  const lists = ENTITY_KINDS.map((kind) => answers[lookUp.list(kind)] as Digests);
  return { whole: combined([common, digestsOf(design.unknown, []), ...lists]).placed, common, answers };
}

/** Of the common part and of the answers to these look-ups. */
export function digestFor(
  { common, answers }: DesignDigests,
  lookUps: readonly string[],
  which: keyof Digests,
): string {
  return digestOf(
    [common[which === 'spaced' ? 'content' : which], ...lookUps.map((name) => answers[name]?.[which])].join(),
  );
}
