import type { Scope } from '../../../design/model/index.js';
import type { CalledFile } from '../../../design/data/files.js';
import { segmentLayout } from '../../../design/data/layout.js';
import { lineFault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

function problemOf({ call, segments, missing }: CalledFile, scope: Scope): string | undefined {
  const letters = [...call.sortKeys.replaceAll(' ', '')];
  const levels = Math.max(call.breakLevel, call.syncLevel);
  if (levels > letters.length) {
    const what = levels === call.breakLevel ? 'break' : 'matching';
    return `has ${what} level ${levels}, and a sort key of ${letters.length}. Give one key letter for each level`;
  }
  const twice = letters.find((letter, index) => letters.indexOf(letter) < index);
  if (twice) return `has the letter ${twice} twice in its sort key. Remove one`;
  const segment = segments[0]?.segment;
  if (!segment || missing.length > 0) return undefined;
  for (const letter of letters) {
    const names = segmentLayout(segment, scope)
      .all.filter(({ line }) => line.key === letter)
      .map(({ name }) => name);
    if (names.length === 0)
      return `is sorted on key ${letter}, which no -CE line of ${segment.code} has. Mark the item, or correct the letter`;
    if (names.length > 1)
      return `is sorted on key ${letter}, which ${listed(names)} of ${segment.code} share. Give each its own letter`;
  }
  return undefined;
}

export default {
  name: 'sort-key',
  severity: 'error',
  summary:
    'A file has more break or matching levels than sort keys, or a key letter that marks no item of its record, or several.',
  *checkProgram({ files, scope }) {
    for (const file of files.filter(({ call, role }) => role !== 'area' && !call.sortKeys.includes('$'))) {
      const problem = problemOf(file, scope);
      if (problem) yield lineFault(file.call, file.code, `File ${file.code} ${problem}.`);
    }
  },
} satisfies Rule;
