import { causeOf } from '../audit/failure.js';
import { programName } from '../audit/names.js';
import type { Designs } from '../audit/pairing.js';
import { isCloser, regenerate, regenerateRecovered, type Regeneration } from '../audit/regenerate.js';
import { packRecovery, type PackedRecovery } from '../audit/recovery/packed.js';
import { lostEnd } from '../../source/classify/notices.js';
import { parseProgram } from '../../syntax/cobol/index.js';
import type { Comparison } from '../../compare/index.js';
import { Repository, type Finding } from '../../design/model/index.js';
import { identify, recoverProgram, recoverWhole } from '../../recover/index.js';
import { adviceOn, conflictOf, driftIn, misrouted } from './comparing.js';
import { editsOf, pack, withEntities, type Edits } from './copies.js';
import { dormantIn, type Dormant } from './dormant.js';
import { withProfile } from './profile.js';
import { Reconciler } from './reconcile.js';
import type { Change, Conflict, Options, Production, Version } from './types.js';

/** What the proof needs to know of one program of production. */
export interface Evidence {
  name: string;
  file: string;
  line: number;
  packed: Uint8Array;
  /** Its status in an audit of the inputs. */
  before: Comparison['status'];
  /** Whether it stands on a skeleton that repac does not generate. */
  foreign: boolean;
  /** Of such a program: where its design does not give back its specific code. */
  conflicts: Conflict[];
  /** The lines whose edit was held back, each with the name that ties it to drift that stays. */
  held: [line: number, name: string][];
  /** The legacy services and methods that it does not run. */
  dormant: Dormant[];
  /** The lines that still differ from the design before its services are repaired. */
  edited: number[];
  /** Why nothing of it is in the design. */
  failure?: string;
}

/** What the design needs in order to follow one program of production. */
export interface Following {
  changes: Change[];
  edits: Edits;
  versions: Version[];
}

/** It is plain data, and depends on no other program of production, so any thread can work it out. */
export type Examination =
  | { kind: 'skipped'; name: string; file: string }
  | { kind: 'refused' | 'failed'; name: string; file: string; line: number; reason: string }
  | {
      kind: 'recovered';
      evidence: Evidence;
      changes: Change[];
      recovery: PackedRecovery;
      findings: Finding[];
    }
  | {
      kind: 'paired';
      evidence: Evidence;
      /** The key that `Designs` gives its design. */
      key: string;
      /** What is to be added to the evidence, unless the design follows an earlier file of the program. */
      ifFirst: Partial<Evidence>;
      /** Absent when the design cannot follow it. */
      following?: Following;
    };

function evidenceOf(
  { file, lines }: Production,
  name: string,
  comparison: Comparison,
  foreign: boolean,
): Evidence {
  return {
    name,
    file,
    line: lines[0]?.number ?? 1,
    packed: pack(lines),
    before: comparison.status,
    foreign,
    conflicts: [],
    held: [],
    dormant: [],
    edited: [],
  };
}

function isOnAnotherSkeleton(
  { file, lines }: Production,
  { generated, comparison }: Regeneration,
  { settings }: Options,
): boolean {
  const classes = new Set(comparison.differences.map((difference) => difference.class));
  if (comparison.lines.setApart !== undefined || classes.has('unrecognised-skeleton')) return true;
  // Another skeleton can be proved to do what repac's does. It is the site's own all the same.
  const isProvedAlike = generated.kind !== 'batch' && classes.has('structure');
  return isProvedAlike && !recoverProgram(parseProgram(file, lines), { settings }).skeletonRecognised;
}

function recover(production: Production, name: string, options: Options): Examination {
  const { settings, copybooks } = options;
  const { file, lines } = production;
  const program = parseProgram(file, lines);
  const whole = recoverWhole(program, settings).recovery;
  // Another skeleton would go into the design whole, as raw text. Its COBOL is kept beside the design instead.
  const recovery = whole.skeletonRecognised ? whole : recoverProgram(program, { edits: 'keep', settings });
  const { design, entity: recovered } = recovery;
  const repository = new Repository(design);
  const { generated, comparison } = regenerateRecovered(
    lines,
    recovery,
    repository,
    settings,
    true,
    copybooks,
  );
  const evidence = evidenceOf(production, name, comparison, !recovery.skeletonRecognised);
  const { code } = recovered;
  evidence.dormant = dormantIn(recovered, repository.scope(recovered.library), generated.profile.target);
  if (evidence.foreign)
    evidence.conflicts = [
      ...driftIn(regenerateRecovered(lines, recovery, repository, settings, false, copybooks).comparison),
      ...misrouted(lines, generated, options),
    ].map((difference) => conflictOf(code, file, difference, adviceOn(difference, true)));
  const entity = withProfile(recovered, { target: generated.profile.target });
  const message = `No export holds ${code}, so its design is recovered from its COBOL.`;
  // A copy, since a piece of a line keeps the text of its whole file in memory.
  return structuredClone({
    kind: 'recovered',
    evidence,
    changes: [{ kind: 'recovered', entity: code, subject: code, file, line: evidence.line, message }],
    recovery: packRecovery({
      entity,
      design: withEntities(design, (each) => (each === recovered ? entity : undefined)),
    }),
    findings: recovery.findings,
  });
}

/** Works out what one program of production changes in the design. */
export function examine(production: Production, designs: Designs, options: Options): Examination {
  const { file, lines } = production;
  const { settings, copybooks } = options;
  const name = structuredClone(programName(file, lines));
  let paired: Extract<Examination, { kind: 'paired' }> | undefined;
  try {
    const identity = identify(lines, settings);
    const candidates = designs.candidates(identity ?? { code: '', externalName: name, library: '' });
    if (!identity && candidates.length === 0) return { kind: 'skipped', name, file };
    const cutOff = production.cutOff ?? lostEnd({ lines });
    if (cutOff) return { kind: 'refused', name, file, line: lines.at(-1)?.number ?? 1, reason: cutOff };
    if (candidates.length === 0) return recover(production, name, options);

    const { entity: original, ...audited } = candidates
      .map((entity) => ({
        entity,
        ...regenerate(lines, entity, designs.repository, settings, { copybooks }),
      }))
      .reduce((best, other) => (isCloser(other, best) ? other : best));
    const evidence = evidenceOf(
      production,
      name,
      audited.comparison,
      isOnAnotherSkeleton(production, audited, options),
    );
    paired = { kind: 'paired', evidence, key: designs.keyOf(original), ifFirst: {} };
    const drifting = driftIn(audited.comparison).reduce((sum, { generated }) => sum + generated.length, 0);
    if (!identity && drifting * 2 > audited.generated.lines.length)
      evidence.failure =
        'The export has a design of this name, but this COBOL was not generated from it. Find out which of the two runs in production.';
    if (evidence.failure) return paired;

    const { changes, drift, held, entity, versions } = new Reconciler(
      original,
      production,
      audited,
      evidence.foreign,
      designs.repository,
      options,
    ).reconcile();
    const resolving = options.resolve !== undefined;
    const conflicts = evidence.foreign
      ? drift.map((difference) =>
          conflictOf(original.code, file, difference, adviceOn(difference, resolving)),
        )
      : [];
    const dormant = dormantIn(
      entity,
      designs.repository.scope(entity.library),
      audited.generated.profile.target,
    );
    const edited = drift.map(({ line }) => line);
    const following = { changes, edits: editsOf(original, entity), versions };
    return { ...paired, ...structuredClone({ ifFirst: { conflicts, held, dormant, edited }, following }) };
  } catch (error) {
    const reason = `Nothing of this COBOL is in the design. ${causeOf(error)}`;
    if (!paired) return { kind: 'failed', name, file, line: lines[0]?.number ?? 1, reason };
    return { ...paired, ifFirst: { failure: reason } };
  }
}
