import type { Inputs } from '../inputs.js';
import { lostFile } from '../workers/files.js';
import type { Stage, Workers, Workload } from '../workers/index.js';
import { repaysWorkers } from '../workers/pool.js';
import type { Cache } from './cache.js';
import type { Job, Outcome } from './jobs.js';
import type { ReferenceIndex } from './reference.js';

export interface SchedulerOptions {
  jobs?: number | undefined;
  /** The folder of the cache. */
  cache?: string | undefined;
}

/** How many times longer COBOL takes when its design has to be recovered. */
const RECOVERY_COST = 2.5;

/** With a cache, workers start only once it has missed enough to repay them. */
export function auditWorkload({ bytes, hasExport }: Inputs, { jobs, cache }: SchedulerOptions): Workload {
  return { jobs, bytes, cost: hasExport ? 1 : RECOVERY_COST, work: ['audit'], later: cache !== undefined };
}

/** Gets the jobs of an audit done: from the cache, or by the workers. The outcome is the same either way. */
export class Scheduler {
  /** The bytes of input that the cache has had no outcome for. */
  private missed = 0;

  private constructor(
    readonly workers: Workers,
    private readonly audit: Stage<'audit'>,
    private readonly cache: Cache | undefined,
  ) {}

  /** Reads the exports. */
  static async start(
    workers: Workers,
    inputs: Inputs,
    cache: string | undefined,
    reference?: ReferenceIndex,
  ): Promise<Scheduler> {
    const setup = { ...inputs.setup, reference, cached: cache !== undefined };
    const ahead = workers.threads > 1 ? inputs.cobol : [];
    const kept =
      cache === undefined
        ? undefined
        : new (await import('./cache.js')).Cache(cache, setup, inputs.copybookDigest(), ahead);
    const { design, deferred } = inputs.deferring(kept?.reading.bind(kept));
    return new Scheduler(workers, workers.stage('audit', setup, { design, deferred }), kept);
  }

  get cacheTrouble(): string | undefined {
    return this.cache?.store.trouble;
  }

  /** `bytes` is about how much input the job has to go through. */
  async run<J extends Job>(job: J, bytes: number): Promise<Outcome<J>> {
    const known = this.cache?.get(job);
    if (known) return known as Outcome<J>;
    this.missed += bytes;
    if (repaysWorkers(this.missed)) await this.workers.start();
    try {
      const outcome = await this.audit(job);
      this.cache?.set(job, outcome);
      return outcome as Outcome<J>;
    } catch (error) {
      if (job.kind !== 'file') throw error;
      return lostFile(job.file, error) as Outcome as Outcome<J>;
    }
  }
}
