import type { Settings } from '../../design/model/index.js';
import { InputError } from '../../source/error.js';
import type { DecodedText } from '../../source/types.js';
import type { PartialLayout } from '../../syntax/export/layout-file.js';
import type { Layout } from '../../syntax/export/layout.js';
import { isCutOff, programsOf, readAll, type Input, type ReadOptions } from '../audit/inputs.js';
import { Learner, NO_EXPORT, NO_PROGRAM } from './learner.js';
import type { Learning } from './types.js';

export type * from './types.js';

export interface LearnOptions extends Omit<ReadOptions, 'layout'> {
  /** What is known of the layout: one from `parsePartialLayout`, or a whole one. */
  layout?: PartialLayout | Layout | undefined;
  settings?: Settings | undefined;
}

/**
 * Learns the layout of an export from COBOL that was generated from it. Throws an InputError when a file cannot be read,
 * when one of the two is missing, or when they have nothing to do with each other.
 */
export function learn(
  inputs: readonly Input[],
  { layout, settings, ...options }: LearnOptions = {},
): Learning {
  const given = layout && 'description' in layout ? layout.description : layout;
  const learner = new Learner({ layout: given, settings });
  const sources: DecodedText[] = [];
  const { readings } = readAll(inputs, options);
  for (const program of programsOf(readings)) learner.add(program);
  for (const { input, content, source, findings } of readings) {
    const isText = source !== undefined && (content === 'export' || content === 'text');
    if (input.kind === 'unreadable' && !isText) throw new InputError(input.file, 0, input.reason ?? '');
    if (isText && input.kind === 'skipped' && !learner.mayBeExport(source)) continue;
    const cut = (isText ? source.notices : findings).find(isCutOff);
    if (cut) throw new InputError(input.file, cut.line, cut.message);
    if (isText) sources.push(source);
  }
  const file = inputs[0]?.file ?? 'the inputs';
  if (sources.length === 0) throw new InputError(file, 0, NO_EXPORT);
  if (!learner.hasPrograms) throw new InputError(file, 0, NO_PROGRAM);
  return learner.learn(sources);
}
