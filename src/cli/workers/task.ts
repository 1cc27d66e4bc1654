/** What passes between the main thread and a worker. */
import { deserialize, serialize } from 'node:v8';
import type { Estate, WorkName } from './work.js';

/** It goes with every job at no cost, since its memory is shared and not copied. */
export interface SharedStage {
  id: number;
  name: WorkName;
  context: SharedArrayBuffer;
  /** The estate as JSON, without its deferred text. */
  design: SharedArrayBuffer | undefined;
  text: Uint8Array | undefined;
}

export interface Task {
  stage: SharedStage;
  job: unknown;
}

/** `thrown` is the message for the user, since an error loses its class on the way. */
export type Reply = { result: unknown } | { thrown: string };

function shared(data: string | Buffer): SharedArrayBuffer {
  const memory = new SharedArrayBuffer(Buffer.byteLength(data));
  if (typeof data === 'string') Buffer.from(memory).write(data);
  else data.copy(Buffer.from(memory));
  return memory;
}

export function shareStage(id: number, name: WorkName, context: unknown, estate?: Estate): SharedStage {
  const { design, deferred } = estate ?? {};
  return {
    id,
    name,
    context: shared(serialize(context)),
    design: design && shared(JSON.stringify({ design, deferred: deferred && { parts: deferred.parts } })),
    text: deferred?.text,
  };
}

export function openStage({ context, design, text }: SharedStage): [context: unknown, estate?: Estate] {
  const common: unknown = deserialize(Buffer.from(context));
  if (!design) return [common];
  const estate = JSON.parse(Buffer.from(design).toString()) as Estate;
  if (estate.deferred && text) estate.deferred.text = text;
  return [common, estate];
}
