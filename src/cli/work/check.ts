import type { CodeEntity, Finding } from '../../design/model/index.js';
import { LazyDesign } from '../../syntax/export/deferred.js';
import type { ReadOptions } from '../../workflows/audit/inputs/reading.js';
import type { Estate } from '../workers/work.js';

/** Reads one deferred part of an export, given its rank. Throws an InputError when its records do not fit the layout. */
export default function start(
  { layout }: ReadOptions,
  { design, deferred }: Estate,
): (rank: number) => Finding[] {
  const lazy = new LazyDesign(design, deferred, layout);
  const entities = new Map<string, CodeEntity>();
  for (const entity of [...lazy.design.programs, ...lazy.design.components])
    entities.set(`${entity.at.line} ${entity.at.file}`, entity);
  return (rank) => {
    const part = deferred?.parts[rank];
    const entity = entities.get(`${part?.line} ${part?.file}`);
    const reading = entity && lazy.readingOf(entity);
    if (reading?.refusal) throw reading.refusal;
    return reading?.findings ?? [];
  };
}
