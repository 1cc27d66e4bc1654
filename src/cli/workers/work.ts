import type { Design } from '../../design/model/index.js';
import type { Deferred } from '../../syntax/export/deferred.js';

/** A design whose -P records may still be text. */
export interface Estate {
  design: Design;
  deferred?: Deferred | undefined;
}

/**
 * What a thread can be asked to do. Each module exports one function, which takes what all the jobs have in common
 * and gives the function that does one job. Contexts, jobs and results are plain data, and no job may depend on another.
 */
const WORK = {
  audit: () => import('../audit/jobs.js'),
  check: () => import('../work/check.js'),
  describe: () => import('../work/describe.js'),
  diff: () => import('../work/diff.js'),
  examine: () => import('../work/examine.js'),
  generate: () => import('../work/generate.js'),
  parse: () => import('../work/parse.js'),
  prove: () => import('../work/prove.js'),
  recover: () => import('../work/recover.js'),
  regenerate: () => import('../work/regenerate.js'),
  restructure: () => import('../work/restructure.js'),
  share: () => import('../work/share.js'),
};

export type WorkName = keyof typeof WORK;
type Starter<N extends WorkName> = Awaited<ReturnType<(typeof WORK)[N]>>['default'];
export type ContextOf<N extends WorkName> = Parameters<Starter<N>>[0];
export type JobOf<N extends WorkName> = Parameters<ReturnType<Starter<N>>>[0];
export type ResultOf<N extends WorkName> = ReturnType<ReturnType<Starter<N>>>;

export type Runner = (job: unknown) => unknown;

export async function loadWork(name: WorkName): Promise<(context: unknown, estate?: Estate) => Runner> {
  return (await WORK[name]()).default as (context: unknown, estate?: Estate) => Runner;
}
