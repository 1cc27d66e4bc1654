import { Auditor } from '../workflows/audit/auditor.js';
import { auditDesign } from '../workflows/audit/design.js';
import { generateSource } from '../workflows/audit/generation.js';
import { readDesign, readInput, type Reading } from '../workflows/audit/inputs.js';
import { AuditRun } from '../workflows/audit/run.js';
import { designToJson } from '../syntax/export/json.js';
import { writeExport } from '../syntax/export/write.js';
import type { Migration } from '../workflows/migrate/index.js';
import {
  ENTITY_KINDS,
  Repository,
  type EntityKind,
  type Finding,
  type Settings,
} from '../design/model/index.js';
import { render } from '../report/index.js';
import type { AuditResult } from '../report/result.js';
import { encode } from '../source/index.js';
import { CommandError } from './errors.js';
import { FileNames, breathe } from './output.js';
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
  settings: Settings;
  encoding: string | undefined;
  recordLength: number | undefined;
  /** What the readers said of the inputs. */
  findings: Finding[];
  /** Receives each file, with its path from the output folder. */
  write(path: string, data: string | Uint8Array): void;
}

/**
 * Makes the files of a migration, and audits them from their very bytes. The COBOL is generated from the design as
 * it reads back, so that whatever the text could not hold would show.
 */
export async function makeFiles(
  { design, changes, conflicts }: Migration,
  options: FileOptions,
): Promise<AuditResult> {
  const { settings, encoding, recordLength, write } = options;
  const readings: Reading['input'][] = [];
  const writeLines = (file: string, lines: string[]): Reading => {
    const bytes = encode(lines, { encoding, recordLength, file });
    write(file, bytes);
    const reading = readInput(file, () => bytes, true, { encoding, recordLength });
    readings.push(reading.input);
    return reading;
  };

  const text = writeLines(DESIGN_FILE, writeExport(design));
  const read = readDesign([text]);
  if (text.input.kind !== 'export')
    throw new CommandError(`The repaired design does not read back. ${text.input.reason}`);
  for (const kind of ENTITY_KINDS) {
    const names = new FileNames();
    for (const entity of read.design[kind])
      write(`json/${FOLDERS[kind]}/${names.next(entity.code, '.json')}`, designToJson({ [kind]: [entity] }));
    await breathe();
  }

  const repository = new Repository(read.design);
  const auditor = new Auditor(repository, settings);
  const run = new AuditRun({ settings });
  const checked = auditDesign(repository, settings);
  const programs: AuditResult['programs'] = [];
  const names = new FileNames();
  for (const entity of repository.generables()) {
    const { name, lines, complete } = generateSource(entity, repository, { settings });
    const file = `cobol/${names.next(name, '.cbl')}${complete ? '' : '.incomplete'}`;
    for (const audit of auditor.file(writeLines(file, lines)).programs) programs.push(run.add(audit));
    await breathe();
  }
  for (const key of run.unpaired(checked.keys)) programs.push(run.add(auditor.designOnly(key)));

  // What the design keeps is reported where it now stands, and not in the input as well.
  const kept = new Set(read.findings.map(({ rule }) => rule));
  const ofReaders = [...read.findings, ...options.findings.filter(({ rule }) => !kept.has(rule))];
  const totals = run.finish(checked, readings, ofReaders);
  const result: AuditResult = { formatVersion: 1, programs, ...totals, migration: { changes, conflicts } };
  const rendering = { command: 'migrate', version: VERSION } as const;
  write('report/index.html', await render(result, 'html', rendering));
  write(REPORT_FILE, await render(result, 'json', rendering));
  return result;
}
