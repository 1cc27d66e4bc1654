/** How a job gets its COBOL and its design. */
import { Repository, emptyDesign, type Finding, type Settings } from '../../design/model/index.js';
import type { InputResult } from '../../report/result.js';
import { LazyDesign } from '../../syntax/export/deferred.js';
import {
  programsOf,
  readCobol,
  type ReadOptions,
  type SourceProgram,
} from '../../workflows/audit/inputs/reading.js';
import { Designs } from '../../workflows/audit/pairing.js';
import { readBytes } from '../files.js';
import type { CopybookIndex } from '../inputs/copybooks.js';
import type { Estate } from '../workers/work.js';

/** What the jobs of most commands have in common. */
export interface Setup {
  options: ReadOptions;
  settings: Settings;
  copybooks: CopybookIndex;
}

export interface FileJob {
  file: string;
  named: boolean;
  /** Of a file that cannot be read by its name. */
  bytes?: Uint8Array | undefined;
}

export interface FileResult<R> {
  input: InputResult;
  /** The reader's. */
  findings: Finding[];
  programs: R[];
}

export function mapPrograms<R>(
  { file, named, bytes }: FileJob,
  options: ReadOptions,
  work: (source: SourceProgram, rank: number) => R,
): FileResult<R> {
  const reading = readCobol(file, () => bytes ?? readBytes(file), named, options);
  return {
    input: reading.input,
    findings: reading.findings,
    programs: Array.from(programsOf([reading]), work),
  };
}

export interface OpenEstate {
  lazy: LazyDesign;
  repository: Repository;
  designs: Designs;
}

export function openEstate(estate: Estate | undefined, { layout }: ReadOptions = {}): OpenEstate {
  const lazy = new LazyDesign(estate?.design ?? emptyDesign(), estate?.deferred, layout);
  const repository = new Repository(lazy.design);
  return { lazy, repository, designs: new Designs(repository) };
}
