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
import type { Estate } from './jobs.js';
import { lookUp } from './look-ups.js';

/** `content` stays the same when records only move in their files; `placed` does not. */
export interface Digests {
  content: string;
  placed: string;
}

/** A quote inside a JSON string is escaped, so this matches nothing but positions. */
const POSITIONS = /"at":\{"file":"(?:[^"\\]|\\.)*","line":\d+\}/g;

function digestsOf(value: unknown, more: readonly (string | Uint8Array)[]): Digests {
  const json = JSON.stringify(value);
  const rest = digestOf(...more);
  return { content: digestOf(json.replace(POSITIONS, ''), rest), placed: digestOf(json, rest) };
}

const combined = (all: readonly Digests[]): Digests => ({
  content: digestOf(all.map(({ content }) => content).join()),
  placed: digestOf(all.map(({ placed }) => placed).join()),
});

export interface DesignDigests {
  whole: string;
  /** What every job depends on: the Libraries, and the names by which COBOL finds its design. */
  common: Digests;
  /** Of the answer to each look-up that has one. */
  answers: Record<string, Digests>;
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
    const each = [...byCode].map(
      ([code, entities]) => (answers[lookUp.entity(kind, code)] = digestsOf(entities, entities.map(textOf))),
    );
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
  return digestOf([common[which], ...lookUps.map((name) => answers[name]?.[which])].join());
}
