import type { SegmentUse } from '../../design/components/segment-calls.js';
import { workSelection, workText } from '../../design/data/selection.js';
import { compareEbcdic, type Component } from '../../design/model/index.js';
import { SCREEN_ERROR } from '../names/screen.js';
import type { Generation } from '../types.js';

/** The names that a Screen's specific code uses and that none of its own lines declares. */
export interface Mentions {
  anywhere: ReadonlySet<string>;
  /** In the functions before the display. */
  inReception: ReadonlySet<string>;
  /** Whether it gives SCR-ER the value 4, and so counts on 1 for no error. */
  errorIsFour: boolean;
}

/** The words of a field of a design line, literals apart. */
export function wordsIn(text: string): string[] {
  return text
    .replace(/'[^']*'?|"[^"]*"?/g, ' ')
    .toUpperCase()
    .split(/[^\w-]+/)
    .filter(Boolean);
}

/** The names that -W lines declare, and the codes of the Data Structures that they or -CS lines call. */
function declaredBy(
  { expansion, entity, scope }: Generation<Component>,
  uses: readonly SegmentUse[],
): Set<string> {
  const declared = new Set(uses.map(({ code }) => code.slice(0, 2)));
  for (const holder of [entity, scope.dialogOf(entity)])
    declared.add(holder?.complement?.commonArea.slice(0, 2) ?? '');
  for (const line of expansion.work) {
    const selection = workSelection(line);
    if (selection) declared.add(selection.code);
    else if (line.type !== '*') for (const word of wordsIn(workText(line))) declared.add(word);
  }
  return declared;
}

export function mentionsOf(generation: Generation<Component>, uses: readonly SegmentUse[]): Mentions {
  const declared = declaredBy(generation, uses);
  const isFree = (name: string): boolean => {
    const [record = ''] = name.split('-');
    return (
      !declared.has(name) &&
      !(record.endsWith('00') && (declared.has(record) || declared.has(record.slice(0, 2))))
    );
  };
  const anywhere = new Set(
    uses.flatMap(({ lines }) => lines.flatMap(({ keySource }) => wordsIn(keySource))).filter(isFree),
  );
  const inReception = new Set<string>();
  let errorIsFour = false;
  for (const line of generation.expansion.procedure) {
    for (const text of line.operator === '*' || line.operator === 'N'
      ? [line.condition]
      : [line.operands, line.condition]) {
      const words = wordsIn(text).filter(isFree);
      for (const word of words) anywhere.add(word);
      if (compareEbcdic(line.function, '50') < 0) for (const word of words) inReception.add(word);
      errorIsFour ||= words.includes(SCREEN_ERROR) && /['"]4['"]/.test(text);
    }
  }
  return { anywhere, inReception, errorIsFour };
}
