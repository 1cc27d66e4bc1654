/** Looks for COBOL or export text in a file that could not be read as either, so that it is not skipped quietly. */
import { decodeBytes } from '../code-pages.js';
import { asBuffer } from '../decode.js';
import { neutralPage } from '../pages/evidence.js';

const SAMPLE = 4_000_000;

const TRACES: [what: string, pattern: RegExp][] = [
  ['COBOL', /(?:IDENTIFICATION|ID)\s+DIVISION\s*\.[^]{0,2000}?PROGRAM-ID\s*\./i],
  ['COBOL', /WORKING-STORAGE\s+SECTION\s*\.[^]{0,400}?(?:01|77)\s[^]{0,400}?PIC(?:TURE)?\s/],
  ['COBOL', /(?:F\d\d[A-Z0-9]{0,2}-FN\. +EXIT\.[^]{0,4000}?){2}/],
  // Three -P lines, or three lines of a Segment
  ['export text', /(?: P\d\d[A-Z0-9 ]{2}\d{3}[A-Z* ][^]{1,400}?){3}/],
  ['export text', /(?: 3\d{3}[A-Z][A-Z0-9]{2}[^]{1,200}?){3} /],
];

/** What repac itself wrote quotes COBOL, and is no source. */
const isOwnReport = (text: string): boolean =>
  /^\s*(?:[{<#]|\uFEFF|\xEF\xBB\xBF)/.test(text) && /\brepac\b/i.test(text.slice(0, 4000));

/** Why a file must not be passed over, and what to do; undefined when it has no trace of a source. */
export function tracesOfSource(bytes: Uint8Array, isText: boolean): string | undefined {
  const sample = bytes.subarray(0, SAMPLE);
  const plain = asBuffer(sample).toString('latin1');
  if (isOwnReport(plain)) return undefined;
  const readings: [encoding: string, read: () => string][] = [
    ['', () => plain],
    [' in EBCDIC', () => decodeBytes(sample, neutralPage('ebcdic'))],
    [' in UTF-16 or UTF-32', () => plain.replaceAll('\0', '')],
  ];
  for (const [encoding, read] of readings) {
    const text = read();
    const [what] = TRACES.find(([, pattern]) => pattern.test(text)) ?? [];
    if (what === undefined) continue;
    return isText
      ? `The file holds ${what}${encoding}, but not in columns that repac can find. Give it as plain lines, or move it out of the folder.`
      : `The file holds ${what}${encoding} among binary data, in a form that repac does not know. Give it as plain text in UTF-8, or move it out of the folder.`;
  }
  return undefined;
}
