import { finding, type Program } from '../../design/model/index.js';
import { calledFiles, type CalledFile } from '../../design/data/files.js';
import { idleConditions } from '../../design/code/blocks.js';
import { RELATIVE_TYPES } from '../../design/code/structure.js';
import { specificBlocks } from '../code/blocks.js';
import { writeProcedure } from '../code/procedure.js';
import { Beginning } from '../data/beginning.js';
import { openingDivisions } from '../data/identification.js';
import { cannotGenerate, notGenerated } from '../emit.js';
import { programSql } from '../sql/program.js';
import type { GeneratedLine, Generation } from '../types.js';
import { fileEntries } from './file-entries.js';
import { arrangeFunctions, automaticBlocks } from './functions.js';
import { noteLackingValues } from './lacking.js';
import { storage, tableSize } from './storage.js';
import { vocabulary } from '../names/index.js';

/** The usages whose validation and update functions (F30 to F76) no public program shows. */
const TRANSACTION_USAGES = ['M', 'N'];

function checkFile(generation: Generation, file: CalledFile): void {
  const { call, code, role, missing, sortKey } = file;
  for (const name of missing)
    cannotGenerate(
      generation,
      call.at,
      name,
      `${role === 'print' ? 'Report' : 'Segment'} ${name} is not in the design.`,
    );
  if (missing.length > 0) return;
  const levels = role === 'read' ? Math.max(call.breakLevel, call.syncLevel) : 0;
  if (sortKey.slice(0, levels).filter(({ element }) => element).length < levels)
    cannotGenerate(
      generation,
      call.at,
      code,
      `File ${code} needs ${levels} sort key items, each marked on a -CE line.`,
    );
  if (role === 'table' && tableSize(file) === 0)
    cannotGenerate(
      generation,
      call.at,
      code,
      `Table ${code} has no size. Give its Segment a number of occurrences.`,
    );
  if (TRANSACTION_USAGES.includes(call.usage)) {
    const message = `File ${code} is a transaction file (usage ${call.usage}). repac reads it, but does not generate its validation and update functions, F30 to F76.`;
    generation.findings.push({
      ...finding('transaction-not-generated', 'warning', generation.entity.code, code, call.at, message),
      unverified: true,
    });
  }
}

export function specialNamesOf(generation: Generation, files: readonly CalledFile[]): string[] {
  const { pageSkip, noSkip } = vocabulary(generation);
  return files.some(({ role }) => role === 'print') ? [`C01 IS ${pageSkip}`, `CSP IS ${noSkip}`] : [];
}

/** A batch Program, in the native layout. */
export function generateBatch(generation: Generation<Program>): GeneratedLine[] {
  const { expansion, scope } = generation;
  const files = calledFiles(expansion.dataStructures, scope);
  for (const file of files) checkFile(generation, file);
  noteLackingValues(generation, files);
  const specifics = specificBlocks(expansion.procedure);
  for (const block of specifics) {
    const { type, head } = block;
    for (const { at } of idleConditions(block))
      notGenerated(
        generation,
        at,
        block.label,
        'This condition has no effect: no IT, DW, DU, DO or CO stands before it. Give it a type, or delete it.',
      );
    if (RELATIVE_TYPES.includes(type))
      cannotGenerate(
        generation,
        head.at,
        type,
        `A batch Program has no relative positioning, so type ${type} cannot be placed.`,
      );
  }
  const sql = programSql(generation, files);
  const specialNames = specialNamesOf(generation, files);
  return [
    ...openingDivisions(generation, new Beginning(generation, expansion.beginning), {
      specialNames,
      files: fileEntries(generation, files),
    }),
    ...storage(generation, files, sql),
    ...writeProcedure(
      generation,
      arrangeFunctions(generation, automaticBlocks(generation, files), specifics),
      { files, micropattern: sql.micropattern },
    ),
  ];
}
