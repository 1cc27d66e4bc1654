import { compareProgram } from '../../compare/index.js';
import { generateProgram } from '../../generate/index.js';
import {
  groupBy,
  type Generable,
  type Repository,
  type Settings,
  type Target,
} from '../../design/model/index.js';
import { expandMacros } from '../../design/macros/macros.js';
import { declaredProfile } from '../../design/options/profile.js';
import { blockCode, droppedPeriods } from '../../design/code/structure.js';
import { driftIn, linesOf } from './comparing.js';
import { changed } from './copies.js';
import { patched } from './own-lines.js';
import { withoutPeriod } from './periods.js';
import { sets, withProfile } from './profile.js';
import { repairServices } from './services.js';
import type { Change, Conflict } from './types.js';

export interface Retargeting {
  entity: Generable;
  changes: Change[];
  /** Holds what it generates for RPP against what it generated for Pacbase. */
  check(): Conflict[];
}

/** Makes a program do under RPP what it did under Pacbase. One that states no target is taken for Pacbase's. */
export function retarget(original: Generable, repository: Repository, settings: Settings): Retargeting {
  const scope = repository.scope(original.library);
  const from = declaredProfile(original, scope).target ?? 'pacbase';
  const repaired = repairServices(original, scope);
  let entity = changed(repaired.entity, {
    profile: original.profile.filter((line) => !sets(line, 'target')),
  });

  const { procedure } = expandMacros(entity, scope, ['procedure']);
  const dropped = droppedPeriods(procedure);
  // The next migration must know that these periods are meant to be written.
  if (from === 'rpp' && dropped.length > 0)
    return { ...repaired, entity: withProfile(entity, { target: from }), check: () => [] };
  const blocks = groupBy(dropped.length > 0 ? procedure : [], blockCode);
  entity = patched(
    entity,
    dropped.map((line) => withoutPeriod(line, blocks.get(blockCode(line)) ?? [])),
  );
  const changes = [
    ...repaired.changes,
    ...dropped.map((line): Change => {
      const subject = `F${blockCode(line)}`;
      const message = `Pacbase drops the period before line ${line.number} of ${subject}, and RPP would write it. The line is now plain COBOL, so that the IFs nest as before.`;
      return { kind: 'dropped-period', entity: entity.code, subject, ...line.at, message };
    }),
  ];

  const generate = (version: Generable, target: Target): ReturnType<typeof generateProgram> =>
    generateProgram(version, repository, { settings, profile: { target } });
  const check = (): Conflict[] =>
    driftIn(
      compareProgram(linesOf(generate(original, 'pacbase')), generate(entity, 'rpp'), {
        skeletonRecognised: true,
      }),
    ).map(({ origin, cobol, generated, explanation }) => ({
      entity: entity.code,
      file: (origin ?? entity.at).file,
      line: (origin ?? entity.at).line,
      reason: `The repaired design does not give under RPP what it gave under Pacbase. ${explanation}`,
      cobol,
      generated,
    }));
  return { entity, changes, check };
}
