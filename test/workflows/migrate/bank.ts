import { readFileSync } from 'node:fs';
import { Repository, emptyDesign, type Design } from '../../../src/design/model/index.js';
import { generateProgram, printProgram } from '../../../src/generate/index.js';
import { cutLine } from '../../../src/syntax/cobol/index.js';
import { writeExport } from '../../../src/syntax/export/index.js';
import { migrate, type MigrateOptions } from '../../../src/workflows/migrate/index.js';
import { designOf } from '../../support/design.js';
import { HOT_FIXES, edited, type HotFix } from './hot-fixes.js';

export const BANK = readFileSync('test/fixtures/migrate/bank.txt', 'utf8');

/** The COBOL of each program of a design, by its code. */
export function cobolOf(design: Design) {
  const repository = new Repository(design);
  return Object.fromEntries(
    repository.generables().map((entity) => [entity.code, printProgram(generateProgram(entity, repository))]),
  );
}

export const UNEDITED = cobolOf(designOf(BANK));

export function productionWith(fix: HotFix | string) {
  const { edits } = typeof fix === 'string' ? HOT_FIXES.find(({ name }) => name === fix)! : fix;
  return Object.fromEntries(
    Object.entries(edits).map(([code, some]) => [code, edited(UNEDITED[code]!, some)]),
  );
}

/** Migrates, and generates the output from the written design alone. */
export function migrated(
  design: string | undefined,
  production: Record<string, string[]>,
  options: MigrateOptions = {},
) {
  const files = Object.entries(production).map(([code, lines]) => ({
    file: `${code}.cbl`,
    lines: lines.map((line, index) => cutLine(line, index + 1)),
  }));
  const migration = migrate(design === undefined ? emptyDesign() : designOf(design), files, options);
  const written = writeExport(migration.design).join('\n');
  return {
    ...migration,
    written,
    output: cobolOf(designOf(written)),
    kinds: migration.changes.map(({ kind }) => kind),
  };
}
