import { Auditor, type FileAudit, type ProgramAudit } from '../../workflows/audit/auditor.js';
import { auditDesign } from '../../workflows/audit/design.js';
import { readCobol, type ReadOptions } from '../../workflows/audit/inputs.js';
import { Designs } from '../../workflows/audit/pairing.js';
import type { DesignAudit } from '../../workflows/audit/run.js';
import { LazyDesign, type Deferred } from '../../syntax/export/deferred.js';
import {
  isProgram,
  Repository,
  type Design,
  type Generable,
  type Settings,
} from '../../design/model/index.js';
import { digestOf } from '../digest.js';
import { readBytes } from '../files.js';
import { copybooksOf, type CopybookIndex } from '../inputs/copybooks.js';
import { WatchedRepository } from './look-ups.js';
import { referenceFrom, type ReferenceIndex } from './reference.js';

/** A piece of an audit that needs no other piece. */
export type Job =
  | { kind: 'design' }
  | { kind: 'entity'; key: string }
  | { kind: 'file'; file: string; named: boolean; bytes?: Uint8Array | undefined };

interface Watched {
  /** For the cache: what the job asked of the design, one look-up a line. */
  lookUps?: string;
}

export interface Outcomes {
  design: DesignAudit;
  entity: ProgramAudit & Watched;
  /** `content` is the digest of the bytes that were audited. */
  file: FileAudit & Watched & { content?: string };
}

export type Outcome<J extends Job = Job> = Outcomes[J['kind']];

/** What every job of a run has in common. */
export interface Setup {
  options: ReadOptions;
  settings: Settings;
  copybooks: CopybookIndex;
  reference: ReferenceIndex | undefined;
  /** Whether outcomes go into a cache. */
  cached: boolean;
}

export interface Estate {
  design: Design;
  deferred?: Deferred | undefined;
}

/** Runs jobs in the calling thread. */
export function jobRunner({ design, deferred }: Estate, setup: Setup): (job: Job) => Outcome {
  const { options, settings, cached } = setup;
  const lazy = new LazyDesign(design, deferred, options.layout);
  const repository = new Repository(lazy.design);
  const designs = new Designs(repository);
  const copybooks = copybooksOf(setup.copybooks, options);
  const surroundings = {
    lazy,
    designs,
    copybooks,
    reference: setup.reference && referenceFrom(setup.reference),
  };

  function run(job: Exclude<Job, { kind: 'design' }>, auditor: Auditor): Outcomes['entity' | 'file'] {
    if (job.kind === 'entity') return auditor.designOnly(job.key);
    let content: string | undefined;
    const load = (): Uint8Array => {
      const bytes = job.bytes ?? readBytes(job.file);
      if (cached) content = digestOf(bytes);
      return bytes;
    };
    const audit = auditor.file(readCobol(job.file, load, job.named, options));
    return content === undefined ? audit : { ...audit, content };
  }

  return (job) => {
    if (job.kind === 'design') return auditDesign(repository, settings, lazy);
    if (!cached) return run(job, new Auditor(repository, settings, surroundings));
    const watched = new WatchedRepository(repository);
    const outcome = run(job, new Auditor(watched, settings, surroundings));
    const programs = 'programs' in outcome ? outcome.programs : [];
    for (const key of job.kind === 'entity'
      ? [job.key]
      : programs.flatMap(({ consulted }) => consulted ?? [])) {
      const entity = designs.byKey.get(key) as Generable;
      watched.all(isProgram(entity) ? 'programs' : 'components', entity.code);
    }
    return { ...outcome, lookUps: [...watched.lookUps].join('\n') };
  };
}
