import { Designs } from '../../workflows/audit/pairing.js';
import { deferredParts } from '../../syntax/export/deferred.js';
import { externalNameOf, isProgram, Repository, type CodeEntity } from '../../design/model/index.js';
import { digestOf } from '../digest.js';
import type { Estate } from './jobs.js';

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

/**
 * What the outcome of a job depends on in the design. A batch Program serves no other entity, so each is counted
 * apart; all the rest, and the names of all Programs, are common to every job.
 */
export interface DesignDigests {
  common: Digests;
  /** By key. */
  programs: Record<string, Digests>;
}

export function designDigests({ design, deferred }: Estate): DesignDigests {
  const own: DesignDigests['programs'] = {};
  const parts = deferredParts(design, deferred);
  const textOf = (entity: CodeEntity): Uint8Array | string => {
    const part = parts.get(entity);
    return part && deferred ? deferred.text.subarray(part.start, part.end) : '';
  };
  // A Program that is called as a Macro lends its lines like one.
  const called = new Set(
    [...design.programs, ...design.components].flatMap(({ macroCalls }) =>
      macroCalls.map(({ macro }) => macro),
    ),
  );
  const apart = new Set<CodeEntity>();
  const names: string[] = [];
  for (const [key, entity] of new Designs(new Repository(design)).byKey) {
    if (!isProgram(entity) || called.has(entity.code)) continue;
    apart.add(entity);
    names.push(key, externalNameOf(entity), entity.constants?.library ?? '');
    own[key] = digestsOf(entity, [textOf(entity)]);
  }
  const programs = design.programs.filter((program) => !apart.has(program));
  const texts = [...programs, ...design.components].map(textOf);
  return { common: digestsOf({ ...design, programs }, [names.join('\n'), ...texts]), programs: own };
}

/** Of the common part and these entities; without keys, of the whole design. */
export function digestsFor(
  { common, programs }: DesignDigests,
  keys: string[] = Object.keys(programs),
): Digests {
  const all = [common, ...keys.flatMap((key) => programs[key] ?? [])];
  return {
    content: digestOf(all.map(({ content }) => content).join()),
    placed: digestOf(all.map(({ placed }) => placed).join()),
  };
}
