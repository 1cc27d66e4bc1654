import { releaseMemory } from '../engine.js';
import { CommandError } from '../errors.js';
import { breathe } from '../output.js';
import type { Terminal } from '../terminal.js';
import { defaultJobs, ordered, Pool } from './pool.js';
import { shareStage, type SharedStage } from './task.js';
import {
  loadWork,
  type ContextOf,
  type Estate,
  type JobOf,
  type ResultOf,
  type Runner,
  type WorkName,
} from './work.js';

export type { Estate };

/** Does one job of a kind, in whichever thread. */
export type Stage<N extends WorkName> = (job: JobOf<N>) => Promise<ResultOf<N>>;

/** A job has ended its thread twice, most likely for want of memory. */
export class WorkerStopped extends CommandError {}

export interface Workload {
  /** The value of `--jobs`. */
  jobs: number | undefined;
  /** The size of the input. */
  bytes: number;
  /** How long a byte takes, beside one of an audit with the export. */
  cost: number;
  /** The stages that will be asked for. */
  work: readonly WorkName[];
  /** True when the caller starts the workers, if it turns out to need them. */
  later?: boolean;
}

/** How far the threads may run ahead of a slow program, in jobs a thread. */
const LOOKAHEAD = 16;

/** Beyond this much memory, the workers end between two stages. */
const MOST_BYTES_BETWEEN_STAGES = 900 * 2 ** 20;

/** Gets jobs done, in this thread or in workers. The results are the same either way, and so is their order. */
export class Workers {
  readonly threads: number;
  private pool: Promise<Pool> | undefined;
  private stages = 0;

  constructor(
    private readonly workload: Workload,
    private readonly terminal: Terminal,
  ) {
    this.threads = workload.jobs ?? defaultJobs(workload.bytes * workload.cost);
  }

  /** Until this is called, jobs are done in this thread. */
  async start(): Promise<void> {
    if (this.threads > 1) await (this.pool ??= Pool.start(this.threads, this.workload.work));
  }

  async stop(): Promise<void> {
    // A pool that could not start has said so already.
    await (await this.pool?.catch(() => undefined))?.stop();
  }

  /**
   * Runs what only this thread can do between two stages, such as writing a whole design. That is when memory peaks,
   * so a large run ends its workers first, and starts new ones afterwards.
   */
  async between<T>(work: () => T): Promise<T> {
    if (!this.pool || process.memoryUsage.rss() < MOST_BYTES_BETWEEN_STAGES) return work();
    await this.stop();
    this.pool = undefined;
    releaseMemory();
    const result = work();
    releaseMemory();
    await this.start();
    return result;
  }

  stage<N extends WorkName>(name: N, context: ContextOf<N>, estate?: Estate): Stage<N> {
    let here: Promise<Runner> | undefined;
    let shared: SharedStage | undefined;
    return async (job) => {
      if (!this.pool) {
        const given = estate;
        here ??= loadWork(name).then((start) => start(context, given));
        // A copy, since a slice of a line keeps its whole file in memory.
        return structuredClone((await here)(job)) as ResultOf<N>;
      }
      if (!shared) {
        shared = shareStage(++this.stages, name, context, estate);
        estate = here = undefined;
        releaseMemory();
      }
      return (await this.delegate(await this.pool, shared, job)) as ResultOf<N>;
    };
  }

  /** Has several items under way at once, and gives what comes of each in the order of the items. It shows progress. */
  async *each<T, R>(items: readonly T[], unit: string, run: (item: T) => Promise<R>): AsyncGenerator<R> {
    const progress = await this.terminal.progress(items.length, unit);
    try {
      for await (const result of ordered(items, this.threads > 1 ? this.threads * LOOKAHEAD : 1, run)) {
        yield result;
        progress.advance();
        await breathe();
      }
    } finally {
      progress.stop();
    }
  }

  private async delegate(pool: Pool, stage: SharedStage, job: unknown): Promise<unknown> {
    // A worker that runs out of memory takes the job beside the guilty one with it.
    const reply = await pool
      .run({ stage, job })
      .catch(() => pool.run({ stage, job }))
      .catch((error: Error) => {
        if (error instanceof CommandError) throw error;
        throw new WorkerStopped(`A worker thread stopped: ${error.message}`);
      });
    if ('thrown' in reply) throw new CommandError(reply.thrown);
    return reply.result;
  }
}

/** Starts the workers, and stops them whatever happens. */
export async function withWorkers<T>(
  workload: Workload,
  terminal: Terminal,
  use: (workers: Workers) => Promise<T>,
): Promise<T> {
  const workers = new Workers(workload, terminal);
  try {
    if (!workload.later) await workers.start();
    return await use(workers);
  } finally {
    await workers.stop();
  }
}
