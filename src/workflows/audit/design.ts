import type { LazyDesign } from '../../syntax/export/deferred.js';
import type { Generable, Repository, Settings } from '../../design/model/index.js';
import { checkRepository } from '../../rules/index.js';
import { causeOf } from './failure.js';
import { Designs } from './pairing.js';
import type { DesignAudit } from './run.js';
import { methodsOf } from './services.js';

/** The rules that look at the design as a whole. Those on one program's lines run when it is audited. */
export function auditDesign(repository: Repository, settings: Settings, lazy?: LazyDesign): DesignAudit {
  const { byKey } = new Designs(repository);
  const keys = [...byKey.keys()];
  try {
    const audited = new Set<Generable>(byKey.values());
    const ofOthers = [...repository.design.programs, ...repository.design.components]
      .filter((entity) => !audited.has(entity))
      .flatMap((entity) => lazy?.readingOf(entity)?.findings ?? []);
    return {
      keys,
      findings: [...checkRepository(repository, settings), ...ofOthers],
      methods: methodsOf(repository),
    };
  } catch (error) {
    return { keys, findings: [], methods: [], failure: causeOf(error) };
  }
}
