import { parseAnnotation, parseReference, type Annotation } from '../../syntax/export/text/references.js';
import type { ProcedureLine } from '../model/index.js';
import { RELATIVE_TYPES, isInline } from './structure.js';

/** Where the -P lines of one function or subfunction ask to go. */
export interface Placement<T extends ProcedureLine = ProcedureLine> extends Annotation {
  /** The title line, or else the first. */
  head: T;
  /** The comment lines that hold `ACTION=` or `REF=`. They yield no COBOL of their own. */
  annotations: T[];
}

/**
 * Reads the type and the condition field of the title line, then the annotations that come before the first
 * statement. Undefined for code that is placed by its own code alone.
 */
export function placementOf<T extends ProcedureLine>(lines: readonly T[]): Placement<T> | undefined {
  const head = lines.find((line) => line.operator === 'N' && !isInline(line)) ?? lines[0];
  if (!head) return undefined;
  const typed = RELATIVE_TYPES.includes(head.type);
  const inField = typed || head.type === '' || head.type === 'BL';
  const continued = typed ? lines.slice(lines.indexOf(head) + 1) : [];
  const end = continued.findIndex(({ type, condition }) => type !== '' || condition === '');
  const field = [head, ...continued.slice(0, end < 0 ? undefined : end)]
    .map(({ condition }) => condition)
    .join(' ');
  const written = inField && !isInline(head) ? parseReference(field) : undefined;
  let action = typed ? head.type : (written?.action ?? '');
  let words = written?.words ?? [];
  const annotations: T[] = [];
  for (const line of lines) {
    if (line.operator !== '*' && line !== head) break;
    const annotation = line.operator === '*' ? parseAnnotation(line.operands) : undefined;
    // Once the place is known, a comment that looks like an annotation is a remark.
    if (!annotation || (words.length > 0 && annotation.words.length > 0)) continue;
    action ||= annotation.action;
    if (words.length === 0) words = annotation.words;
    annotations.push(line);
  }
  // So is REF= with no action, outside a Macro.
  const meant = action !== '' || written !== undefined || ('call' in head && head.call !== undefined);
  return typed || (words.length > 0 && meant)
    ? { action: action || '*C', words, head, annotations }
    : undefined;
}
