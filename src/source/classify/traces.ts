/** Looks for COBOL or export text in a file that could not be read as either, so that it is not skipped quietly. */
import { decodeBytes } from '../code-pages.js';
import { asBuffer } from '../decode.js';
import { neutralPage } from '../pages/evidence.js';

const SAMPLE = 4_000_000;

const TRACES: [what: string, pattern: RegExp][] = [
  ['COBOL', /(?:IDENTIFICATION|ID)\s+DIVISION\s*\.[^]{0,2000}?PROGRAM-ID\s*\./i],
  ['COBOL', /WORKING-STORAGE\s+SECTION\s*\.[^]{0,400}?(?:01|77)\s[^]{0,400}?PIC(?:TURE)?\s/],
  ['COBOL', /(?:F\d\d[A-Z0-9]{0,2}-FN\. +EXIT\.[^]{0,4000}?){2}/],
  // Three -P lines, or a Segment and three of its lines
  ['export text', /(?: P\d\d[A-Z0-9 ]{2}\d{3}[A-Z* ][^]{1,400}?){3}/],
  ['export text', / 2[A-Z]{2}\d\d[^]{1,200}?(?: 3\d{3}[A-Z][A-Z0-9]{2}[^]{1,200}?){3} /],
  // The level and type of a function, then of a subfunction, in a site's own columns
  ['export text', /05BL(?=[^]{0,400}? {4})[^]{0,20000}?(?:10BL|10IT|99IT)/],
];

const REPORTS = [
  /^--- .*\r?\n\+\+\+ |^@@ -\d|^`{3,}diff/m,
  /^\W{0,3}(?:[a-z_]+,)*programs?,(?:[a-z_]+,)+[a-z_]+\r?\n/,
  /^\W{0,3}\s*(?:# repac\b|[{<][^]{0,4000}?(?:\brepac\b|"formatVersion"))/,
];

/** Whether a text is a diff or a report of repac, which quotes COBOL and is no source. */
export function isReport(text: string): boolean {
  const head = text.slice(0, 30_000);
  // What follows a program, or the records of an export, is part of them.
  const start = head.search(/^.{0,30}(?:IDENTIFICATION DIVISION|PROGRAM-ID)|^ [\dP]\w{5}/m);
  return REPORTS.some((pattern) => pattern.test(start < 0 ? head : head.slice(0, start)));
}

/** Why a file must not be passed over, and what to do; undefined when it has no trace of a source. */
export function tracesOfSource(bytes: Uint8Array, isText: boolean): string | undefined {
  const sample = bytes.subarray(0, SAMPLE);
  const plain = asBuffer(sample).toString('latin1');
  if (isReport(plain)) return undefined;
  const readings: [encoding: string, read: () => string][] = [
    ['', () => plain],
    [' in EBCDIC', () => decodeBytes(sample, neutralPage('ebcdic'))],
    [' in UTF-16 or UTF-32', () => plain.replaceAll('\0', '')],
  ];
  for (const [encoding, read] of readings) {
    const text = read();
    const [what] = TRACES.find(([, pattern]) => pattern.test(text)) ?? [];
    if (what === undefined) continue;
    if (isText && what !== 'COBOL')
      return "The file holds export text, but not in the layout in use. For a site's own export, give --layout.";
    return isText
      ? `The file holds ${what}${encoding}, but not in columns that repac can find. Give it as plain lines, or move it out of the folder.`
      : `The file holds ${what}${encoding} among binary data, in a form that repac does not know. Give it as plain text in UTF-8, or move it out of the folder.`;
  }
  return undefined;
}
