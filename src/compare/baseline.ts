import type { Finding } from '../design/model/index.js';
import { digest } from './digest.js';
import type { Difference } from './types.js';

const HEADER = 'repac-baseline';
const VERSION = '1';

/** The number of fields of each kind of line. */
const FIELDS = new Map([
  ['difference', 5],
  ['finding', 6],
]);

/** A baseline file that cannot be used. The message names the file, the line and the cause. */
export class BaselineError extends Error {}

/** Joins fields with blanks. Blanks and control characters within a field are escaped, and an empty field is a dash. */
function entryOf(...fields: string[]): string {
  const escape = (character: string): string => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return fields.map((field) => field.replace(/[\s\p{Cc}%]|^-$/gu, escape) || '-').join(' ');
}

function differenceEntry(program: string, difference: Difference): string {
  return entryOf('difference', program, difference.place, difference.class, difference.key);
}

const needsAccepting = ({ drift, unverified }: Difference): boolean => drift || unverified === true;

/** Where a message cites a position, and its last sentence when that only gives IBM's code for the fault. */
const UNHASHED =
  /\S+:\d+|\blines? \d+(?:(?:-|, | and | to )\d+)*| IBM's migration check reports this(?: as \w+)?\./gi;

/** The message of this rule lists code pages, which vary with the other files of the run. Its hash is not looked at. */
const ANY_WORDING = 'ambiguous-encoding';

/** The message tells two faults of one subject apart. */
function findingEntry({ rule, entity, subject, severity, message }: Finding): string {
  const wording = message.replace(UNHASHED, '');
  return entryOf('finding', entity, rule, subject, severity, rule === ANY_WORDING ? '' : digest(wording));
}

/**
 * Known differences and findings, one a line. A line accepts one occurrence and is then spent, so a Baseline
 * serves one run.
 */
export class Baseline {
  private readonly remaining = new Map<string, number>();
  /** The lines of differences, by program and key. Their place and class are there for the reader. */
  private readonly byKey = new Map<string, Set<string>>();

  /** Throws a BaselineError when the text is no baseline that this version can read. */
  static parse(text: string, file: string): Baseline {
    const baseline = new Baseline();
    let versioned = false;
    text.split(/\r\n?|\n/).forEach((line, index) => {
      const fields = line.trim().split(/\s+/);
      const [kind = '', version] = fields;
      const refuse = (cause: string): never => {
        throw new BaselineError(`${file}:${index + 1}: ${cause}`);
      };
      if (kind === '' || kind.startsWith('#')) return;
      if (/^(?:<{7}|={7}|>{7}|\|{7})/.test(kind))
        refuse('this is a merge conflict marker. Keep the lines of both sides and remove the markers.');
      if (kind === HEADER) {
        if (version !== VERSION)
          refuse(`this baseline has format ${version}, and repac reads format ${VERSION}.`);
        versioned = true;
      } else if (!versioned) refuse(`this is no baseline: it does not start with "${HEADER} ${VERSION}".`);
      else if (FIELDS.get(kind) !== fields.length) refuse('this line is neither a difference nor a finding.');
      else
        baseline.record(
          (kind === 'finding' && fields[2] === ANY_WORDING ? fields.with(5, '-') : fields).join(' '),
        );
    });
    if (!versioned)
      throw new BaselineError(`${file}: this is no baseline: it has no "${HEADER} ${VERSION}" line.`);
    return baseline;
  }

  /** Records the differences that are drift or unverified. */
  recordDifferences(program: string, differences: readonly Difference[]): void {
    for (const difference of differences)
      if (needsAccepting(difference)) this.record(differenceEntry(program, difference));
  }

  recordFindings(findings: readonly Finding[]): void {
    for (const finding of findings) this.record(findingEntry(finding));
  }

  /** The same differences, with `accepted` on those that were recorded. */
  acceptDifferences(program: string, differences: readonly Difference[]): Difference[] {
    const spent = new Set<string>();
    const spend = (key: string): boolean => {
      const entries = [...(this.byKey.get(entryOf(program, key)) ?? [])];
      const found = entries.some((entry) => this.spend(entry));
      if (found) spent.add(key);
      return found;
    };
    // What was one difference without a proof can be several with it.
    const isKnown = ({ key, formerKeys }: Difference): boolean =>
      spend(key) || (formerKeys?.every((former) => spent.has(former) || spend(former)) ?? false);
    return differences.map((difference) =>
      needsAccepting(difference) && isKnown(difference) ? { ...difference, accepted: true } : difference,
    );
  }

  /** Whether it would accept a finding. The line is not spent. */
  holds(finding: Finding): boolean {
    return this.remaining.has(findingEntry(finding));
  }

  acceptFindings<F extends Finding>(findings: readonly F[]): (F & { accepted?: boolean })[] {
    return findings.map((finding) =>
      this.spend(findingEntry(finding)) ? { ...finding, accepted: true } : finding,
    );
  }

  /** The lines that have accepted nothing, in order. */
  unused(): string[] {
    return [...this.remaining].flatMap(([entry, count]) => Array<string>(count).fill(entry)).sort();
  }

  /** The text of the file. */
  format(): string {
    return [`${HEADER} ${VERSION}`, ...this.unused(), ''].join('\n');
  }

  private record(entry: string): void {
    this.remaining.set(entry, (this.remaining.get(entry) ?? 0) + 1);
    const [kind, program, , , key] = entry.split(' ');
    if (kind === 'difference')
      this.byKey.set(
        `${program} ${key}`,
        (this.byKey.get(`${program} ${key}`) ?? new Set<string>()).add(entry),
      );
  }

  private spend(entry: string): boolean {
    const count = this.remaining.get(entry) ?? 0;
    if (count > 0) this.remaining.set(entry, count - 1);
    return count > 0;
  }
}
