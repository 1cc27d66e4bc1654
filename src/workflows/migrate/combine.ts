import { compareProgram } from '../../compare/index.js';
import { generateProgram } from '../../generate/index.js';
import {
  ENTITY_KINDS,
  Repository,
  groupBy,
  type Design,
  type Entity,
  type Generable,
  type Settings,
} from '../../design/model/index.js';
import { mergeRecoveries } from '../../recover/index.js';
import { nextCode } from '../../recover/numbers.js';
import { isGap } from '../audit/generation.js';
import { unpackRecovery, type PackedRecovery, type RecoveredEntity } from '../audit/recovery/packed.js';
import { linesOf } from './comparing.js';
import { changed } from './copies.js';

/** The recovered entities of the given libraries give way to those of the export that have their code. */
function join(exported: Design, recovered: Design, libraries: ReadonlySet<string>): Design {
  const design = { ...exported };
  for (const kind of ENTITY_KINDS) {
    const known = new Set(exported[kind].map(({ code }) => code));
    const added = recovered[kind].filter(({ code, library }) => !known.has(code) || !libraries.has(library));
    Object.assign(design, { [kind]: [...exported[kind], ...added] });
  }
  return design;
}

function inLibrary(recovery: RecoveredEntity, library: string): RecoveredEntity {
  const entity = changed(recovery.entity, { library });
  const design = { ...recovery.design };
  for (const kind of ENTITY_KINDS) {
    const moved = (design[kind] as Entity[]).map((each) =>
      each === recovery.entity ? entity : { ...each, library },
    );
    Object.assign(design, { [kind]: moved });
  }
  return { design, entity };
}

/** One at a time, since each holds its own copy of all that its program shares. */
function merge(
  recoveries: readonly PackedRecovery[],
  moved: ReadonlyMap<PackedRecovery, string> = new Map(),
): Design {
  function* each(): Generator<RecoveredEntity> {
    for (const recovery of recoveries) {
      const library = moved.get(recovery);
      yield library === undefined ? unpackRecovery(recovery) : inLibrary(unpackRecovery(recovery), library);
    }
  }
  return mergeRecoveries(
    each(),
    recoveries.map((recovery) => moved.get(recovery) ?? recovery.library),
  );
}

/**
 * Adds programs recovered from their COBOL to an export. Each uses the export's Segments and Data Elements where they
 * generate the same code. Otherwise it goes, with its own versions of them, into a library apart.
 */
export function combine(exported: Design, recoveries: readonly PackedRecovery[], settings: Settings): Design {
  if (recoveries.length === 0) return exported;
  const libraries = new Set(recoveries.map(({ library }) => library));
  const shared = join(exported, merge(recoveries), libraries);
  if (ENTITY_KINDS.every((kind) => exported[kind].length === 0)) return shared;

  const repository = new Repository(shared);
  const placeOf = ({ at }: Generable): string => `${at.file}:${at.line}`;
  const merged = groupBy(repository.generables(), placeOf);
  const fits = ({ design, entity }: RecoveredEntity): boolean => {
    const there = merged.get(placeOf(entity))?.find(({ code }) => code === entity.code);
    const alone = linesOf(generateProgram(entity, new Repository(design), { settings }));
    const options = { skeletonRecognised: true };
    const generated = there && generateProgram(there, repository, { settings });
    return (
      !!generated &&
      !generated.findings.some(isGap) &&
      compareProgram(alone, generated, options).status !== 'drifted'
    );
  };
  const taken = new Set([
    ...libraries,
    ...ENTITY_KINDS.flatMap((kind) => exported[kind].map(({ library }) => library)),
  ]);
  const apart = `R${nextCode('', (code) => !taken.has(`R${code}`))}`;
  const misfits = recoveries.filter((recovery) => !fits(unpackRecovery(recovery)));
  if (misfits.length === 0) return shared;
  return join(exported, merge(recoveries, new Map(misfits.map((recovery) => [recovery, apart]))), libraries);
}
