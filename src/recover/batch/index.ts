import {
  Beginning,
  automaticBlocks,
  fileEntries,
  openingDivisions,
  specialNamesOf,
} from '../../generate/parts.js';
import { create, sortedBy } from '../../design/model/index.js';
import { calledFiles } from '../../design/data/files.js';
import { LINE_KEYS } from '../../design/macros/macros.js';
import { addCode, findSpecificCode } from '../code/index.js';
import type { RecoveryContext } from '../context.js';
import { recoverBeginning } from '../data/beginning.js';
import { recoverProgramSql } from '../sql/program.js';
import type { Recovery } from '../types.js';
import { recoverFiles } from './files.js';
import { iterationOf, markSkeleton, suppressions } from './skeleton.js';
import { recoverStorage } from './storage.js';

/** Reads the data first. That tells what the skeleton must be, and what is left of the code is the user's. */
export function recoverBatch(context: RecoveryContext): Recovery {
  const { at, fields } = context.definition();
  const program = create.program(at, { ...fields, kind: 'P', dataStructures: recoverFiles(context) });
  context.builder.design.programs.push(program);
  recoverStorage(context, program);
  program.dataStructures = sortedBy(program.dataStructures, LINE_KEYS.dataStructures);

  const generation = context.generation({ ...program, work: [], macroCalls: [] });
  const files = calledFiles(generation.expansion.dataStructures, generation.scope);
  const entries = fileEntries(generation, files);
  const opening = openingDivisions(generation, new Beginning(generation, []), {
    specialNames: specialNamesOf(generation, files),
    files: entries,
  });
  recoverBeginning(context, program, opening, new Set(entries.map(({ code }) => code)));

  context.profile.iteration = iterationOf(context);
  const automatics = automaticBlocks(generation, files);
  markSkeleton(context, automatics);
  const blocks = findSpecificCode(context, { generation, options: { files }, ordered: true });
  addCode(context, program, blocks);
  program.procedure = sortedBy(
    [...program.procedure, ...suppressions(context, automatics, new Set(blocks.map(({ code }) => code)))],
    LINE_KEYS.procedure,
  );
  recoverProgramSql(context, program);
  return context.finish(program);
}
