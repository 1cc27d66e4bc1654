import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { CommandError } from '../errors.js';
import type { Reply, Task } from './task.js';
import type { WorkName } from './work.js';

/**
 * How much input repays a worker, which compiles all the code anew. That takes more when no core is left over to
 * compile on.
 */
const BYTES_PER_WORKER = { withSpareCore: 8 * 2 ** 20, without: 32 * 2 ** 20 };
/** Each has a heap of its own. More would not keep a large run within 2 GB. */
const MOST_WORKERS = 4;
/** A program's objects die together. A nursery that holds them all spares copying them. Each is three semi-spaces. */
const nurseryMb = (workers: number): number => (workers <= 2 ? 192 : 96);

/** How many threads to run that much input on, when the user does not say. */
export function defaultJobs(bytes: number): number {
  const within = (cores: number, share: number): number =>
    Math.min(cores, MOST_WORKERS, Math.floor(bytes / share));
  const cores = availableParallelism();
  return Math.max(
    1,
    within(cores - 1, BYTES_PER_WORKER.withSpareCore),
    within(cores, BYTES_PER_WORKER.without),
  );
}

export const repaysWorkers = (bytes: number): boolean => bytes >= BYTES_PER_WORKER.withSpareCore;

const cannotStart = (error: unknown): CommandError =>
  new CommandError(
    `A worker thread could not start: ${(error as Error).message}\nRun with --jobs 1 to do without workers.`,
  );

export class Pool {
  /** Set once a worker has failed before any gave a result. The tasks that wait would then wait for ever. */
  private failure: CommandError | undefined;
  private readonly waiting = new Set<(failure: CommandError) => void>();
  private hasWorked = false;

  private constructor(private readonly piscina: Piscina<Task, Reply>) {
    // A worker that dies at a task fails that task. One that dies as it starts has none, and is reported here.
    piscina.on('error', (error) => {
      if (this.hasWorked && piscina.threads.length > 0) return;
      this.failure = cannotStart(error);
      for (const reject of this.waiting) reject(this.failure);
    });
  }

  static async start(size: number, work: readonly WorkName[]): Promise<Pool> {
    const { Piscina } = await import('piscina');
    try {
      return new Pool(
        new Piscina<Task, Reply>({
          filename: new URL('./worker.js', import.meta.url).href,
          minThreads: size,
          maxThreads: size,
          idleTimeout: Infinity,
          concurrentTasksPerWorker: 2,
          recordTiming: false,
          workerData: work,
          resourceLimits: { maxYoungGenerationSizeMb: nurseryMb(size) },
        }),
      );
    } catch (error) {
      throw cannotStart(error);
    }
  }

  run(task: Task): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.waiting.add(reject);
      this.piscina
        .run(task)
        .then((reply) => {
          this.hasWorked = true;
          resolve(reply);
        }, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  async stop(): Promise<void> {
    await this.piscina.destroy();
  }
}

/** Runs ahead by at most `width` items, and yields in the order of the items whatever the order of completion. */
export async function* ordered<T, R>(
  items: readonly T[],
  width: number,
  run: (item: T) => Promise<R>,
): AsyncGenerator<R> {
  const running: Promise<R>[] = [];
  let next = 0;
  while (next < items.length || running.length > 0) {
    while (running.length < width && next < items.length) {
      const outcome = run(items[next++] as T);
      // It may fail before its turn comes, or never get its turn.
      outcome.catch(() => {});
      running.push(outcome);
    }
    yield await (running.shift() as Promise<R>);
  }
}
