import { externalNameOf } from '../../design/model/index.js';
import { quoteOf, standard } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { CONSTANT_FIELDS, vocabulary, type ConstantField } from '../names/index.js';

/** The design's own constants. Without them the date is fixed, so that output never depends on the clock. */
export function constantValues({ entity, scope }: Generation): Record<ConstantField, string> {
  const context = scope.context();
  const assumed = {
    session: (context?.session || '0000').padEnd(4) + (context?.status ?? ''),
    library: entity.library,
    date: '01/01/00',
    user: context?.user ?? '',
    time: '00:00:00',
    base: '',
    longDate: '01/01/2000',
    release: '',
    generatorDate: '',
    skeletonDate: '',
  };
  return { ...assumed, ...entity.constants, code: entity.code, externalName: externalNameOf(entity) };
}

/** The constants block. Screens and Servers use the `online` form. */
export function constantsBlock(generation: Generation, form: 'batch' | 'online'): GeneratedLine[] {
  const values = constantValues(generation);
  const fields = CONSTANT_FIELDS[form].slice(0, generation.profile.constants === '87' ? 12 : 9);
  const content = fields
    .map(([, field, length]) => values[field].replace(/['"]/g, ' ').padEnd(length).slice(0, length))
    .join('');
  const words = vocabulary(
    form === 'online' ? { profile: { ...generation.profile, language: 'english' } } : generation,
  );
  const emit = standard(generation, generation.entity.constants, 'constants');
  const quote = quoteOf(generation);
  return emit(
    ` 01  ${words.constants}.`,
    `     05  FILLER  PICTURE X(${content.length})   VALUE`,
    `               ${quote}${content.slice(0, 50)}`,
    `-    ${form === 'online' ? ' ' : ''}${quote}${content.slice(50)}${quote}${generation.profile.constantsEnd === 'period' ? '.' : ''}`,
    ` 01  ${words.constantFields} REDEFINES ${words.constants}.`,
    ...fields.map(([name, , length]) => `     05  ${name.padEnd(8)}PICTURE X(${length}).`),
  );
}
