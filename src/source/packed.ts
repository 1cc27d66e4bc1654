/** What has to wait until a whole estate is gone through waits packed: it takes a twentieth of the memory, and crosses threads quickly. */
import { deflateRawSync, inflateRawSync } from 'node:zlib';

/** Plain data as compressed JSON. The type is only a label. */
export type Packed<T> = Uint8Array & { readonly holds?: T };

export function packed<T>(value: T): Packed<T> {
  // A copy, since zlib gives a view of a larger buffer.
  return new Uint8Array(deflateRawSync(JSON.stringify(value), { level: 1 }));
}

export function unpacked<T>(bytes: Packed<T>): T {
  return JSON.parse(inflateRawSync(bytes).toString()) as T;
}
