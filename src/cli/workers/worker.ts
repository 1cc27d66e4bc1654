import { workerData } from 'piscina';
import { messageOf } from '../errors.js';
import { openStage, type Reply, type Task } from './task.js';
import { loadWork, type Runner, type WorkName } from './work.js';

// The code is loaded while the main thread reads the exports.
const names = workerData as WorkName[];
const starters = new Map(await Promise.all(names.map(async (name) => [name, await loadWork(name)] as const)));

/** A stage is unpacked at its first job, and kept until the next stage begins. */
let current: { id: number; run: Runner } | undefined;

export default function work({ stage, job }: Task): Reply {
  try {
    if (current?.id !== stage.id) {
      current = undefined;
      const start = starters.get(stage.name);
      if (!start) throw new Error(`The workers were not started for ${stage.name}.`);
      current = { id: stage.id, run: start(...openStage(stage)) };
    }
    return { result: current.run(job) };
  } catch (error) {
    return { thrown: messageOf(error) };
  }
}
