import { describeDesign } from '../workflows/audit/describe.js';
import { auditDesign } from '../workflows/audit/design.js';
import { isGap } from '../workflows/audit/generation.js';
import { readDesignWith, readInput } from '../workflows/audit/inputs.js';
import { AuditRun } from '../workflows/audit/run.js';
import { LazyDesign, readDeferring } from '../syntax/export/deferred.js';
import { designToJson } from '../syntax/export/json.js';
import { writeExport } from '../syntax/export/write.js';
import type { Plan } from '../workflows/migrate/plan.js';
import { Prover, type Output } from '../workflows/migrate/proof.js';
import type { Options } from '../workflows/migrate/types.js';
import {
  ENTITY_KINDS,
  Repository,
  type Design,
  type EntityKind,
  type Finding,
} from '../design/model/index.js';
import { render } from '../report/index.js';
import type { AuditResult, InputResult, ProgramResult } from '../report/result.js';
import { checkProgram } from '../rules/index.js';
import { encode } from '../source/index.js';
import { CommandError } from './errors.js';
import { FileNames, breathe } from './output.js';
import type { Terminal } from './terminal.js';
import { VERSION } from './version.js';

export const DESIGN_FILE = 'design.txt';
export const REPORT_FILE = 'report/report.json';

const FOLDERS: Record<EntityKind, string> = {
  libraries: 'libraries',
  elements: 'data-elements',
  dataStructures: 'data-structures',
  segments: 'segments',
  blocks: 'database-blocks',
  reports: 'reports',
  inputAids: 'input-aids',
  programs: 'programs',
  components: 'components',
  folders: 'folders',
};

export interface FileOptions {
  encoding: string | undefined;
  recordLength: number | undefined;
  /** The files that were given, and what their readers said. */
  inputs: InputResult[];
  findings: Finding[];
  terminal: Terminal;
  /** Receives each file, with its path from the output folder. It is absent when nothing is to be written. */
  write: ((path: string, data: string | Uint8Array) => void) | undefined;
}

/** Writes the design, and gives it as it reads back, so that whatever the text could not hold shows in the proof. */
function writeDesign(
  design: Design,
  { encoding, recordLength, write }: FileOptions,
): { lazy: LazyDesign; findings: Finding[] } {
  const bytes = encode(writeExport(design), { encoding, recordLength, file: DESIGN_FILE });
  write?.(DESIGN_FILE, bytes);
  const reading = readInput(DESIGN_FILE, () => bytes, true, { encoding, recordLength });
  const read = readDesignWith([reading], (sources) => readDeferring(sources));
  if (reading.input.kind !== 'export')
    throw new CommandError(`The repaired design does not read back. ${reading.input.reason}`);
  return { lazy: new LazyDesign(read.design, read.deferred), findings: read.findings };
}

/** What a report says of an output: one result for each of production's files. */
function resultsOf(
  { entity, name, comparisons, findings }: Output,
  repository: Repository,
  cobol: string,
): ProgramResult[] {
  const design = {
    name,
    design: 'export',
    ...describeDesign(entity, repository.scope(entity.library)),
  } as const;
  if (comparisons.length > 0)
    return comparisons.map(({ file, comparison }) => ({ ...design, file, against: cobol, ...comparison }));
  const gap = findings.find(isGap);
  const lines = { total: 0, matched: 0 };
  return [
    {
      ...design,
      file: DESIGN_FILE,
      status: gap ? 'failed' : 'design-only',
      lines,
      differences: [],
      ...(gap && { reason: gap.message }),
    },
  ];
}

/** Makes the files of a migration. In the result, each program is its output held against production. */
export async function makeFiles(
  { design, ...plan }: Plan,
  migrating: Options,
  options: FileOptions,
): Promise<AuditResult> {
  const { settings } = migrating;
  const { encoding, recordLength, write } = options;
  const { lazy, findings } = writeDesign(design, options);
  for (const kind of write ? ENTITY_KINDS : []) {
    const names = new FileNames();
    for (const entity of lazy.design[kind])
      write?.(
        `json/${FOLDERS[kind]}/${names.next(entity.code, '.json')}`,
        designToJson({ [kind]: [entity] }),
      );
    await breathe();
  }

  const repository = new Repository(lazy.design);
  const run = new AuditRun({ settings });
  const prover = new Prover(plan, migrating);
  const programs: ProgramResult[] = [];
  const names = new FileNames();
  const progress = await options.terminal.progress(plan.evidence.size, 'proofs');
  for (const output of prover.outputs(repository)) {
    const { entity, name, lines, complete } = output;
    const file = `cobol/${names.next(name, '.cbl')}${complete ? '' : '.incomplete'}`;
    write?.(file, encode(lines, { encoding, recordLength, file }));
    const ofRules = checkProgram(entity, repository, settings);
    // A copy, since a piece of a line keeps the text of its whole program in memory.
    for (const result of structuredClone(resultsOf(output, repository, file)))
      programs.push(run.add({ result, line: entity.at.line, findings: output.findings, ofRules }));
    progress.advance();
    await breathe();
  }
  progress.stop();

  const { programs: standings, changes, conflicts, findings: ofRecovery } = prover.result();
  // What the design keeps is reported where it now stands, and not in the input as well.
  const kept = new Set(findings.map(({ rule }) => rule));
  const others = [...findings, ...options.findings.filter(({ rule }) => !kept.has(rule)), ...ofRecovery];
  const totals = run.finish(auditDesign(repository, settings, lazy), options.inputs, others);
  const migration = { programs: standings, changes, conflicts };
  const result: AuditResult = { formatVersion: 1, programs, ...totals, migration };
  const rendering = { command: 'migrate', version: VERSION } as const;
  write?.('report/index.html', await render(result, 'html', rendering));
  write?.(REPORT_FILE, await render(result, 'json', rendering));
  return result;
}
