import { readExport } from '../../src/syntax/export/index.js';
import { DEFAULT_LAYOUT, type RecordLayout } from '../../src/syntax/export/layout.js';
import { layOut } from '../../src/syntax/export/write.js';
import { Repository, type Design } from '../../src/design/model/index.js';
import type { SourceText } from '../../src/source/index.js';

/**
 * Lays out one record by field name, as `record('P', { function: '70', operator: 'N' })`; `action` is column 1.
 * A value wider than its columns continues on overflow records, after a line end.
 */
export function record(code: string, fields: Record<string, string | number> = {}): string {
  const shape = DEFAULT_LAYOUT.records.get(code) as RecordLayout | undefined;
  if (!shape) throw new Error(`The default layout has no line code ${code}.`);
  const { action = ' ', ...values } = fields;
  for (const name of Object.keys(values))
    if (!shape.fields.some((field) => field.name === name))
      throw new Error(`Record ${code} has no field ${name}.`);
  return layOut(shape, values, String(action)).join('\n');
}

export function sourceOf(lines: string | readonly string[], file = 'design.txt'): SourceText {
  return { file, lines: (typeof lines === 'string' ? lines : lines.join('\n')).split('\n') };
}

/** Reads records, and throws when one of them is not read as it stands. */
export function designOf(lines: string | readonly string[], file = 'design.txt'): Design {
  const { design, findings, unreadable } = readExport([sourceOf(lines, file)]);
  const faults = [
    ...unreadable.map(({ reason }) => reason),
    ...findings
      .filter(({ severity }) => severity !== 'info')
      .map(({ line, message }) => `line ${line}: ${message}`),
  ];
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return design;
}

export function repositoryOf(lines: string | readonly string[], file = 'design.txt'): Repository {
  return new Repository(designOf(lines, file));
}
