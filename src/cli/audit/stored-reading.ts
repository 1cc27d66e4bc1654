import type { Deferred, DeferredPart } from '../../syntax/export/deferred.js';
import { digestOf } from '../digest.js';
import type { ExportsRead } from '../inputs.js';
import { designDigests, type DesignDigests } from './digests.js';
import type { Store } from './store.js';

export interface DigestedReading {
  reading: ExportsRead;
  digests: DesignDigests;
}

/** A stretch of the deferred text. Each has an entry of its own, so that a change of one program rewrites little. */
interface Block {
  start: number;
  end: number;
  digest: string;
}

/** Its reading lacks the deferred text. */
interface Entry extends DigestedReading {
  blocks: Block[];
}

const NAME = 'exports';
const PARTS_PER_BLOCK = 16;

const blockName = (index: number): string => `text ${index}`;

function blocksOf({ parts, text }: Deferred): Block[] {
  const blocks: Block[] = [];
  for (let first = 0; first < parts.length; first += PARTS_PER_BLOCK) {
    const own = parts.slice(first, first + PARTS_PER_BLOCK);
    const [{ start }, { end }] = [own[0], own.at(-1)] as [DeferredPart, DeferredPart];
    blocks.push({ start, end, digest: digestOf(text.subarray(start, end)) });
  }
  return blocks;
}

function textOf(store: Store, blocks: readonly Block[]): Uint8Array | undefined {
  const text = new Uint8Array(new SharedArrayBuffer(blocks.at(-1)?.end ?? 0));
  for (const [index, { start, digest }] of blocks.entries()) {
    const bytes = store.read(blockName(index), digest)?.bytes;
    if (!bytes) return undefined;
    text.set(bytes, start);
  }
  return text;
}

function recall(store: Store, key: string): DigestedReading | undefined {
  const entry = store.read<Entry>(NAME, key)?.value;
  if (!entry?.reading.deferred) return entry;
  const text = textOf(store, entry.blocks);
  if (!text) return undefined;
  entry.reading.deferred.text = text;
  return entry;
}

/** The reading that is stored under this key; failing that, a new one, which is stored. */
export function storedReading(store: Store, key: string, read: () => ExportsRead): DigestedReading {
  const held = store.holds(NAME, key);
  const known = held && recall(store, key);
  if (known) return known;

  const reading = read();
  const { deferred } = reading;
  const digests = designDigests(reading);
  const blocks = deferred ? blocksOf(deferred) : [];
  for (const [index, { start, end, digest }] of blocks.entries())
    // A reading that is held and was not recalled has been damaged, perhaps in a block whose header is whole.
    if (held || !store.holds(blockName(index), digest))
      store.write(blockName(index), digest, null, deferred?.text.subarray(start, end));
  const withoutText = { ...reading, deferred: deferred && { parts: deferred.parts } };
  store.write(NAME, key, { reading: withoutText, digests, blocks });
  return { reading, digests };
}
