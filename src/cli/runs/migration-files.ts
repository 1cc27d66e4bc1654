import { auditDesign } from '../../workflows/audit/design.js';
import { readDesignWith, readInput } from '../../workflows/audit/inputs.js';
import { AuditRun } from '../../workflows/audit/run.js';
import { readDeferring, type Deferring } from '../../syntax/export/deferred.js';
import { designToJson } from '../../syntax/export/json.js';
import { writeExport } from '../../syntax/export/write.js';
import type { Plan } from '../../workflows/migrate/plan.js';
import { accountOf } from '../../workflows/migrate/proof-account.js';
import type { Proved } from '../../workflows/migrate/proof.js';
import {
  ENTITY_KINDS,
  type Design,
  type Entity,
  type EntityKind,
  type Finding,
} from '../../design/model/index.js';
import { render } from '../../report/index.js';
import type { AuditResult, InputResult, ProgramResult } from '../../report/result.js';
import { encode } from '../../source/index.js';
import { releaseMemory } from '../engine.js';
import { CommandError } from '../errors.js';
import { FileNames } from '../output.js';
import { VERSION } from '../version.js';
import type { MigrationSetup } from '../work/examine.js';
import { openEstate } from '../work/reading.js';
import { detached } from '../workers/estate.js';
import type { Workers } from '../workers/index.js';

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
  workers: Workers;
  /** Receives each file, with its path from the output folder. It is absent when nothing is to be written. */
  write: ((path: string, data: string | Uint8Array) => void) | undefined;
}

/** Writes the design, and gives it as it reads back, so that whatever the text could not hold shows in the proof. */
function writeDesign(design: Design, { encoding, recordLength, write }: FileOptions): Deferring {
  const bytes = encode(writeExport(design), { encoding, recordLength, file: DESIGN_FILE });
  write?.(DESIGN_FILE, bytes);
  releaseMemory();
  const reading = readInput(DESIGN_FILE, () => bytes, true, { encoding, recordLength });
  const read = readDesignWith([reading], (sources) => readDeferring(sources));
  if (reading.input.kind !== 'export')
    throw new CommandError(`The repaired design does not read back. ${reading.input.reason}`);
  return detached(read);
}

function jsonPaths(design: Design): Map<Entity, { kind: EntityKind; path: string }> {
  const paths = new Map<Entity, { kind: EntityKind; path: string }>();
  for (const kind of ENTITY_KINDS) {
    const names = new FileNames();
    for (const entity of design[kind])
      paths.set(entity, { kind, path: `json/${FOLDERS[kind]}/${names.next(entity.code, '.json')}` });
  }
  return paths;
}

/** Makes the files of a migration. In the result, each program is its output held against production. */
export async function makeFiles(
  { design, ...plan }: Plan,
  setup: MigrationSetup,
  options: FileOptions,
): Promise<AuditResult> {
  const { settings } = setup;
  const { encoding, recordLength, write, workers } = options;
  const { findings, ...estate } = await workers.between(() => writeDesign(design, options));
  const { lazy, repository, designs } = openEstate(estate);
  const paths = jsonPaths(lazy.design);
  const proved = new Set<Entity>(designs.byKey.values());
  // A program's JSON comes with its proof. This thread writes the others' while it waits for proofs.
  const shared = write ? [...paths].filter(([entity]) => !proved.has(entity)) : [];
  const share = Math.ceil(shared.length / Math.max(1, proved.size));
  const writeShared = (count: number): void => {
    for (const [entity, { kind, path }] of shared.splice(-count))
      write?.(path, designToJson({ [kind]: [entity] }));
  };

  const run = new AuditRun({ settings });
  const prove = workers.stage('prove', setup, estate);
  const proofs = new Map<string, Proved>();
  const programs: ProgramResult[] = [];
  const names = new FileNames();
  const outputs = workers.each([...designs.byKey], 'proofs', async ([key, entity]) => ({
    key,
    entity,
    output: await prove({ key, files: plan.evidence.get(key) ?? [] }),
  }));
  for await (const { key, entity, output } of outputs) {
    const { name, lines, complete, ofRules } = output;
    const file = `cobol/${names.next(name, '.cbl')}${complete ? '' : '.incomplete'}`;
    write?.(file, encode(lines, { encoding, recordLength, file }));
    write?.(paths.get(entity)?.path as string, output.json);
    writeShared(share);
    proofs.set(key, output.proved);
    for (const result of output.results) {
      if (result.against !== undefined) result.against = file;
      programs.push(run.add({ result, line: entity.at.line, findings: output.findings, ofRules }));
    }
  }

  writeShared(shared.length);

  const { programs: standings, changes, conflicts, findings: ofRecovery } = accountOf(plan, proofs);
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
