import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ProgramAudit } from '../../workflows/audit/auditor.js';
import { digestOf } from '../digest.js';
import type { CobolFile, ExportsRead } from '../inputs.js';
import { VERSION } from '../version.js';
import { Contents } from './contents.js';
import { digestFor, type DesignDigests } from './digests.js';
import type { Job, Outcome, Setup } from './jobs.js';
import { anchorsOf, moveOrigins, type Anchors } from './positions.js';
import { Store } from './store.js';
import { storedReading } from './stored-reading.js';

interface Entry {
  /** The digests of the whole design, and of the part that the outcome depends on. */
  whole: string;
  part: string;
  anchors?: Anchors | undefined;
  outcome: Outcome;
}

/** A build from a checkout changes with no change of version, so the code itself is counted. */
function codeDigest(): string {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const files = fs
    .readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'));
  return digestOf(VERSION, ...files.sort().map((name) => fs.readFileSync(join(root, name))));
}

const programsOf = (outcome: Outcome): ProgramAudit[] =>
  'programs' in outcome ? outcome.programs : 'result' in outcome ? [outcome] : [];

const lookUpsOf = (outcome: Outcome): string[] | undefined =>
  'lookUps' in outcome ? outcome.lookUps?.split('\n') : undefined;

const nameOf = (job: Job): string =>
  `${job.kind} ${job.kind === 'file' ? `${job.named} ${job.file}` : job.kind === 'entity' ? job.key : ''}`;

/** What earlier runs worked out: the reading of the exports, and the outcome of each job. */
export class Cache {
  readonly store: Store;
  /** The digest of repac's code and of the options. */
  private readonly readingSetup: string;
  /** The same, with the copybooks and the reference. */
  private readonly setup: string;
  private readonly contents: Contents;
  private digests: DesignDigests | undefined;

  /** `copybooks` is the digest of all that can be copied. A thread may take the digests of the files in `ahead`. */
  constructor(
    folder: string,
    { options, settings, reference }: Setup,
    copybooks: string,
    ahead: readonly CobolFile[],
  ) {
    this.store = new Store(folder);
    this.readingSetup = digestOf(
      codeDigest(),
      JSON.stringify([settings, { ...options, layout: options.layout?.description }]),
    );
    this.setup = digestOf(this.readingSetup, copybooks, reference?.digest ?? '');
    // A digest is asked for only to check an outcome that is kept.
    const filled = ahead.some(({ file, named }) =>
      this.store.holds(nameOf({ kind: 'file', file, named }), this.setup),
    );
    this.contents = new Contents(filled ? ahead.flatMap(({ file, onDisk }) => (onDisk ? file : [])) : []);
  }

  /** The reading of the exports that have this digest. It comes before any job. */
  reading(exports: string, read: () => ExportsRead): ExportsRead {
    const { reading, digests } = storedReading(this.store, this.readingSetup + exports, read);
    this.digests = digests;
    return reading;
  }

  get(job: Job): Outcome | undefined {
    const { whole, part, anchors, outcome } = this.store.read<Entry>(nameOf(job), this.setup)?.value ?? {};
    if (!outcome || (whole !== this.digests?.whole && part !== this.partOf(outcome, anchors)))
      return undefined;
    if (anchors) moveOrigins(programsOf(outcome), anchors, this.digests as DesignDigests);
    if (job.kind !== 'file') return outcome;
    try {
      const content = job.bytes ? digestOf(job.bytes) : this.contents.of(job.file);
      return 'content' in outcome && outcome.content === content ? outcome : undefined;
    } catch {
      // The job itself will say why the file cannot be read.
      return undefined;
    }
  }

  set(job: Job, outcome: Outcome): void {
    // A failure may come from the machine, and be gone next time.
    if ('failure' in outcome || programsOf(outcome).some(({ aborted }) => aborted)) return;
    const anchors = anchorsOf(programsOf(outcome), lookUpsOf(outcome) ?? [], this.digests as DesignDigests);
    this.store.write(nameOf(job), this.setup, {
      whole: (this.digests as DesignDigests).whole,
      part: this.partOf(outcome, anchors),
      anchors,
      outcome,
    } satisfies Entry);
  }

  private partOf(outcome: Outcome, anchors: Anchors | undefined): string {
    const all = this.digests as DesignDigests;
    const lookUps = lookUpsOf(outcome);
    if (!lookUps) return all.whole;
    return digestFor(all, lookUps, !anchors ? 'placed' : anchors.length > 0 ? 'spaced' : 'content');
  }
}
