/** Phrases that several formats share. The HTML page bundles this file, so it imports only types. */
import type { Origin } from '../generate/types.js';
import type { InputResult, RenderOptions, Status, Summary } from './result.js';

const STATUS_MEANINGS: Record<Status, string> = {
  identical: 'The design regenerates every line.',
  equivalent: 'It differs only in ways that are proved harmless.',
  unverified: 'No drift was found, but some code was not compared.',
  drifted: 'The COBOL can behave differently from its design.',
  'design-only': 'A design with no COBOL among the inputs.',
  'not-pacbase': 'COBOL that Pacbase did not generate.',
  failed: 'It could not be read or regenerated.',
};

export const STATUSES = Object.keys(STATUS_MEANINGS) as Status[];

/** A `diff` has no design, and its second file stands where production does. */
const DIFF_MEANINGS: Partial<Record<Status, string>> = {
  identical: 'Every line is the same.',
  drifted: 'The two versions can behave differently.',
  'design-only': 'Only one side has this program.',
};

export function statusMeaning(status: Status, command: RenderOptions['command']): string {
  return (command === 'diff' && DIFF_MEANINGS[status]) || STATUS_MEANINGS[status];
}

export function statusName(status: Status, command: RenderOptions['command']): string {
  return command === 'diff' && status === 'design-only' ? 'unpaired' : status;
}

/** Grouped by thousands, the same in every locale. */
export function figure(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${figure(count)} ${count === 1 ? noun : nouns}`;
}

/** Rounded down, so that 100% means all. */
export function percent(part: number, whole: number): string {
  return `${whole === 0 ? 0 : Math.floor((part * 1000) / whole) / 10}%`;
}

/** `file:line`, or the file alone when the whole of it is meant. */
export function where({ file, line }: { file: string; line: number }): string {
  return line > 0 && file ? `${file}:${line}` : file;
}

export function designRecord(origin: Origin): string {
  return origin.file ? `${origin.entity} at ${where(origin)}` : origin.entity;
}

/** The first few names, then how many are left out. */
export function someOf(names: readonly string[], limit: number): string {
  const rest = names.length - limit;
  return names.slice(0, limit).join(', ') + (rest > 0 ? ` and ${figure(rest)} more` : '');
}

/** How often each key occurs, the most frequent first. */
export function countBy<T>(items: Iterable<T>, key: (item: T) => string): [string, number][] {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(key(item), (counts.get(key(item)) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

export function matchedLines({ matched, total }: Summary['lines']): string {
  return `${figure(matched)} of ${plural(total, 'line')} matched`;
}

export function setApartNote(count: number): string {
  return `${plural(count, 'line')} of an unrecognised skeleton set apart`;
}

const INPUT_NOUNS: Record<InputResult['kind'], string> = {
  export: 'export',
  cobol: 'COBOL file',
  copybook: 'copybook',
  skipped: 'skipped file',
  unreadable: 'unreadable file',
};

/** What was detected, one phrase for each kind of file in each form: `12 COBOL files (utf-8, lf)`. */
export function describeInputs(inputs: readonly InputResult[]): string[] {
  return Object.entries(INPUT_NOUNS).flatMap(([kind, noun]) => {
    const wasRead = kind !== 'skipped' && kind !== 'unreadable';
    return countBy(
      inputs.filter((input) => input.kind === kind),
      (input) => (wasRead ? formOf(input) : ''),
    ).map(([form, count]) => plural(count, noun) + (form && ` (${form})`));
  });
}

export function formOf(input: InputResult): string {
  return [input.encoding, input.records].filter(Boolean).join(', ');
}

export function programCount(summary: Summary): number {
  return STATUSES.reduce((sum, status) => sum + summary.programs[status], 0);
}

export function describeDifferences({ differences }: Summary): string {
  const accepted = differences.accepted > 0 ? `, ${figure(differences.accepted)} accepted` : '';
  const unverified = differences.unverified > 0 ? `${figure(differences.unverified)} unverified, ` : '';
  return `${figure(differences.drift)} drift, ${unverified}${figure(differences.harmless)} harmless${accepted}`;
}

export function describeFindings({ findings }: Summary): string {
  const accepted = findings.accepted > 0 ? `, ${figure(findings.accepted)} accepted` : '';
  return `${plural(findings.error, 'error')}, ${plural(findings.warning, 'warning')}, ${figure(findings.info)} info${accepted}`;
}
