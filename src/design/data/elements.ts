import type { DataElement, Scope } from '../model/index.js';
import { DATE_PICTURES, USAGES, pictureOf, takesNoPicture } from './pictures.js';

/** I internal, E input, S output. */
export type FormatKind = 'I' | 'E' | 'S';

export function formatKind(code: string): FormatKind {
  return code === 'E' || code === 'S' ? code : 'I';
}

/** How an elementary item is declared. */
export interface ItemFormat {
  /** '' for a usage that takes none. */
  picture: string;
  /** The clause in full, or '' for DISPLAY. */
  usage: string;
  blankWhenZero: boolean;
  /** The date format code, or ''. */
  date: string;
}

export function itemFormat(format: string, usageCode: string, blankWhenZero = false): ItemFormat {
  const date = format in DATE_PICTURES ? format : '';
  const usage = date ? '' : (USAGES[usageCode] ?? '');
  return { picture: takesNoPicture(usage) ? '' : pictureOf(format), usage, blankWhenZero, date };
}

/** A Data Element, then its ancestors. A cycle is cut where it closes. */
export function elementLineage(code: string, scope: Scope): DataElement[] {
  const lineage: DataElement[] = [];
  let element = scope.find('elements', code);
  while (element && !lineage.includes(element)) {
    lineage.push(element);
    element = element.parent ? scope.find('elements', element.parent) : undefined;
  }
  return lineage;
}

/** One format of a Data Element, with what it inherits. A blank input or output format falls back on another. */
export function elementFormat(code: string, kind: FormatKind, scope: Scope): ItemFormat | undefined {
  const lineage = elementLineage(code, scope);
  const inherited = (read: (element: DataElement) => string | undefined): string =>
    lineage.map(read).find(Boolean) ?? '';
  const input = inherited((element) => element.inputFormat);
  const internal = inherited((element) => element.internalFormat) || input;
  const usage = inherited((element) => element.usage);
  if (kind === 'I')
    return internal || takesNoPicture(USAGES[usage] ?? '') ? itemFormat(internal, usage) : undefined;
  const format = (kind === 'S' && inherited((element) => element.output?.format)) || input || internal;
  const blankWhenZero = kind === 'S' && inherited((element) => element.output?.blankWhenZero) !== '';
  return format ? itemFormat(format, 'D', blankWhenZero) : undefined;
}
