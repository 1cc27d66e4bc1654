import { Auditor, type FileAudit, type ProgramAudit } from '../../workflows/audit/auditor.js';
import { auditDesign } from '../../workflows/audit/design.js';
import { readCobol, type ReadOptions } from '../../workflows/audit/inputs.js';
import type { DesignAudit } from '../../workflows/audit/run.js';
import { LazyDesign, type Deferred } from '../../syntax/export/deferred.js';
import { Repository, type Design, type Settings } from '../../design/model/index.js';
import { digestOf } from '../digest.js';
import { readBytes } from '../files.js';

/** A piece of an audit that needs no other piece. */
export type Job =
  | { kind: 'design' }
  | { kind: 'entity'; key: string }
  | { kind: 'file'; file: string; named: boolean; bytes?: Uint8Array | undefined };

export interface Outcomes {
  design: DesignAudit;
  entity: ProgramAudit;
  /** `content` is the digest of the bytes that were audited. */
  file: FileAudit & { content?: string };
}

export type Outcome<J extends Job = Job> = Outcomes[J['kind']];

/** What every job of a run has in common. */
export interface Setup {
  options: ReadOptions;
  settings: Settings;
  /** Whether outcomes go into a cache. */
  cached: boolean;
}

export interface Estate {
  design: Design;
  deferred?: Deferred | undefined;
}

/** Runs jobs in the calling thread. */
export function jobRunner(
  { design, deferred }: Estate,
  { options, settings, cached }: Setup,
): (job: Job) => Outcome {
  const lazy = new LazyDesign(design, deferred, options.layout);
  const repository = new Repository(lazy.design);
  const auditor = new Auditor(repository, settings, lazy);
  return (job) => {
    if (job.kind === 'design') return auditDesign(repository, settings, lazy);
    if (job.kind === 'entity') return auditor.designOnly(job.key);
    let content: string | undefined;
    const load = (): Uint8Array => {
      const bytes = job.bytes ?? readBytes(job.file);
      if (cached) content = digestOf(bytes);
      return bytes;
    };
    const audit = auditor.file(readCobol(job.file, load, job.named, options));
    return content === undefined ? audit : { ...audit, content };
  };
}
