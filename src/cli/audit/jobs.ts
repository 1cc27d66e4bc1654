import { Auditor, type FileAudit, type ProgramAudit } from '../../workflows/audit/auditor.js';
import { auditDesign } from '../../workflows/audit/design.js';
import { readCobol } from '../../workflows/audit/inputs.js';
import type { DesignAudit } from '../../workflows/audit/run.js';
import { isProgram, type Generable } from '../../design/model/index.js';
import { digestOf } from '../digest.js';
import { readBytes } from '../files.js';
import { copybooksOf } from '../inputs/copybooks.js';
import { openEstate, type FileJob, type Setup as CommonSetup } from '../work/reading.js';
import type { Estate } from '../workers/work.js';
import { WatchedRepository } from './look-ups.js';
import { referenceFrom, type ReferenceIndex } from './reference.js';

/** A piece of an audit that needs no other piece. */
export type Job = { kind: 'design' } | { kind: 'entity'; key: string } | ({ kind: 'file' } & FileJob);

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
export interface Setup extends CommonSetup {
  reference: ReferenceIndex | undefined;
  /** Whether outcomes go into a cache. */
  cached: boolean;
}

export default function start(setup: Setup, estate: Estate): (job: Job) => Outcome {
  const { options, settings, cached } = setup;
  const { lazy, repository, designs } = openEstate(estate, options);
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
