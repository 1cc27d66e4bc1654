import { releaseMemory } from '../engine.js';
import { CommandError } from '../errors.js';
import type { Inputs } from '../inputs.js';
import type { Cache } from './cache.js';
import type { Estate, Job, Outcome, Setup } from './jobs.js';
import { defaultJobs, Pool, repaysWorkers } from './pool.js';
import type { ReferenceIndex } from './reference.js';

export interface SchedulerOptions {
  jobs?: number | undefined;
  /** The folder of the cache. */
  cache?: string | undefined;
}

type Runner = (job: Job) => Outcome | Promise<Outcome>;

/** How far the threads may run ahead of a slow program, in jobs a thread. */
const LOOKAHEAD = 16;
/** How many times longer COBOL takes when its design has to be recovered. */
const RECOVERY_COST = 2.5;

/** Gets jobs done: from the cache, in this thread, or in workers. The outcome is the same either way. */
export class Scheduler {
  private pool: Promise<Pool> | undefined;
  private inWorkers: Promise<Runner> | undefined;
  private inThread: Promise<Runner> | undefined;
  /** The bytes of input that the cache has had no outcome for. */
  private missed = 0;

  private constructor(
    /** Given up once the workers have it. */
    private estate: Estate | undefined,
    private readonly setup: Setup,
    private readonly threads: number,
    private readonly cache: Cache | undefined,
    pool: Pool | undefined,
  ) {
    this.pool = pool && Promise.resolve(pool);
  }

  /** Reads the exports. With a cache, workers start only once it has missed enough to repay them. */
  static async start(
    inputs: Inputs,
    { jobs, cache }: SchedulerOptions,
    reference?: ReferenceIndex,
  ): Promise<Scheduler> {
    const { options, settings, copybookIndex: copybooks } = inputs;
    const setup = { options, settings, copybooks, reference, cached: cache !== undefined };
    const threads = jobs ?? defaultJobs(inputs.bytes * (inputs.hasExport ? 1 : RECOVERY_COST));
    const pool = threads > 1 && !setup.cached ? await Pool.start(threads, setup) : undefined;
    try {
      const ahead = threads > 1 ? inputs.cobol : [];
      const kept =
        cache === undefined
          ? undefined
          : new (await import('./cache.js')).Cache(cache, setup, inputs.copybookDigest(), ahead);
      const { design, deferred } = inputs.deferring(kept?.reading.bind(kept));
      return new Scheduler({ design, deferred }, setup, threads, kept, pool);
    } catch (error) {
      await pool?.stop();
      throw error;
    }
  }

  /** How many jobs to keep under way. */
  get lookahead(): number {
    return this.threads > 1 ? this.threads * LOOKAHEAD : 1;
  }

  get cacheTrouble(): string | undefined {
    return this.cache?.store.trouble;
  }

  /** `bytes` is about how much input the job has to go through. */
  async run<J extends Job>(job: J, bytes: number): Promise<Outcome<J>> {
    const known = this.cache?.get(job);
    if (known) return known as Outcome<J>;
    this.missed += bytes;
    if (this.threads > 1 && repaysWorkers(this.missed)) this.pool ??= Pool.start(this.threads, this.setup);
    const outcome = this.pool ? await this.delegate(job, this.pool) : await this.runHere(job);
    this.cache?.set(job, outcome);
    return outcome as Outcome<J>;
  }

  async stop(): Promise<void> {
    // A pool that could not start has said so through its jobs.
    await (await this.pool?.catch(() => undefined))?.stop();
  }

  private async runHere(job: Job): Promise<Outcome> {
    const estate = this.estate as Estate;
    this.inThread ??= import('./jobs.js').then(({ jobRunner }) => jobRunner(estate, this.setup));
    // A copy, since a slice of a line keeps its whole file in memory.
    return structuredClone((await this.inThread)(job));
  }

  private handOver(pool: Pool): Runner {
    const runner = pool.runner(this.estate as Estate);
    this.estate = this.inThread = undefined;
    releaseMemory();
    return runner;
  }

  private async delegate(job: Job, pool: Promise<Pool>): Promise<Outcome> {
    const run = await (this.inWorkers ??= pool.then((started) => this.handOver(started)));
    try {
      // A worker that runs out of memory takes the job beside the guilty one with it.
      return await Promise.resolve(run(job)).catch(() => run(job));
    } catch (error) {
      if (error instanceof CommandError) throw error;
      const reason = `A worker thread stopped: ${(error as Error).message}`;
      if (job.kind !== 'file') throw new CommandError(reason);
      return { input: { file: job.file, kind: 'unreadable', reason }, findings: [], programs: [] };
    }
  }
}
