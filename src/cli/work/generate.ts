import { sharingExpansion } from '../../design/macros/macros.js';
import type { Finding, Generable, Profile } from '../../design/model/index.js';
import { checkProgram } from '../../rules/index.js';
import { generateSource, type GeneratedSource } from '../../workflows/audit/generation.js';
import { copybooksOf } from '../inputs/copybooks.js';
import type { Estate } from '../workers/work.js';
import { openEstate, type Setup } from './reading.js';

export interface Generated extends GeneratedSource {
  ofRules: Finding[];
  /** On its deferred records. */
  ofReader: Finding[];
}

/** Generates and checks the entity that has this key. */
export default function start(
  setup: Setup & { profile: Partial<Profile> },
  estate: Estate,
): (key: string) => Generated {
  const { settings, profile } = setup;
  const { lazy, repository, designs } = openEstate(estate, setup.options);
  const options = { settings, profile, copybooks: copybooksOf(setup.copybooks, setup.options) };
  return (key) => {
    const entity = designs.byKey.get(key) as Generable;
    const reading = lazy.readingOf(entity);
    if (reading?.refusal) throw reading.refusal;
    return sharingExpansion(entity, repository.scope(entity.library), () => ({
      ...generateSource(entity, repository, options),
      ofRules: checkProgram(entity, repository, settings),
      ofReader: reading?.findings ?? [],
    }));
  };
}
