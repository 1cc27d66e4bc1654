import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import type { Encoding } from './encodings.js';

const tables = new Map<string, string>();

/** Where the package differs from GNU iconv. */
const LOW_VALUES = { 0: '\0', 1: '\x01' };
const CORRECTIONS: Record<string, Record<number, string>> = {
  'ibm-273': LOW_VALUES,
  'ibm-277': LOW_VALUES,
  'ibm-278': { ...LOW_VALUES, 0x71: 'É', 0xe0: '\\' },
  'ibm-280': LOW_VALUES,
  'ibm-284': LOW_VALUES,
  'ibm-285': { ...LOW_VALUES, 0xa1: '‾' },
  'ibm-297': LOW_VALUES,
  'mac-roman': { 0xbd: '\u03a9', 0xc6: '\u0394', 0xdb: '€', 0xf0: '\ue01e' },
  'ibm-1047': { 0x15: '\u0085', 0x25: '\n' },
};

/** The character of each of the 256 bytes. Only the page that is asked for is loaded. */
export function charactersOf(encoding: Encoding): string {
  let characters = tables.get(encoding.name);
  if (!characters) {
    // The package's single pages are scripts that fill a global, not modules.
    const path = createRequire(import.meta.url).resolve(`codepage/bits/${encoding.table}.js`);
    const cptable: Record<number, { dec: (string | undefined)[] }> = {};
    runInNewContext(readFileSync(path, 'utf8'), { cptable });
    characters = Array.from({ length: 256 }, (_, byte) => {
      const character = CORRECTIONS[encoding.name]?.[byte] ?? cptable[encoding.table]?.dec[byte];
      return character === undefined || character === '\uFFFD' ? String.fromCharCode(byte) : character;
    }).join('');
    tables.set(encoding.name, characters);
  }
  return characters;
}

/** Decodes a single-byte encoding: character n of the result is byte n. */
export function decodeBytes(bytes: Uint8Array, encoding: Encoding): string {
  const characters = charactersOf(encoding);
  const codes = Uint16Array.from(characters, (character) => character.charCodeAt(0));
  const parts: string[] = [];
  const units = new Uint16Array(Math.min(bytes.length, 1 << 20));
  for (let start = 0; start < bytes.length; start += units.length) {
    const count = Math.min(units.length, bytes.length - start);
    let all = 0;
    for (let index = 0; index < count; index++)
      all |= units[index] = codes[bytes[start + index] as number] as number;
    // A text of Latin-1 characters alone takes half the memory when it is built from single bytes.
    parts.push(
      all < 256
        ? Buffer.from(units.subarray(0, count)).toString('latin1')
        : Buffer.from(units.buffer, 0, count * 2).toString('utf16le'),
    );
  }
  return parts.join('');
}
