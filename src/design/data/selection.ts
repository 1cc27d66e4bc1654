import {
  parseMicropattern,
  parseParameters,
  type Parameters,
} from '../../syntax/export/text/micropattern.js';
import { sortedBy, type Scope, type Segment, type WorkLine } from '../model/index.js';

/** What a -CD line and a -W call of a Data Structure have in common. */
export interface Selection {
  code: string;
  dataStructure: string;
  segments: string;
  format: string;
  descriptionType: string;
  level: string;
}

export interface SelectedSegment {
  /** Its code in the program. */
  name: string;
  segment: Segment;
}

/** Among the selected Segments, says that the common part is left out. */
export const NO_COMMON_PART = '--';

/** The Segments that a call selects, with the common part 00 first. `missing` holds the codes that the design lacks. */
export function selectSegments(
  selection: Selection,
  scope: Scope,
): { selected: SelectedSegment[]; missing: string[] } {
  const dataStructure = selection.dataStructure || selection.code;
  const named = [...selection.segments.matchAll(/([^\s=*,-]{2})(?:=(\S{2}))?/g)].map(
    ([, name = '', source = name]) => ({ name, source }),
  );
  const wanted =
    named.length > 0
      ? named
      : sortedBy(scope.under('segments', dataStructure), ({ code }) => code).map(({ code }) => ({
          name: code.slice(2),
          source: code.slice(2),
        }));
  // Records that redefine one another always share their common part.
  const implied =
    !selection.descriptionType &&
    !selection.segments.includes(NO_COMMON_PART) &&
    !wanted.some(({ name }) => name === '00') &&
    scope.under('segments', dataStructure).some(({ code }) => code.endsWith('00'));
  if (implied) wanted.push({ name: '00', source: '00' });
  const selected: SelectedSegment[] = [];
  const missing = wanted.length === 0 ? [`${dataStructure}00`] : [];
  for (const { name, source } of wanted) {
    const segment = scope.find('segments', dataStructure + source);
    if (!segment) missing.push(dataStructure + source);
    else selected[name === '00' ? 'unshift' : 'push']({ name: selection.code + name, segment });
  }
  return { selected, missing };
}

/** The keywords of each field in a WF micropattern, and in the French and English comment that precedes a call. */
export const CALL_KEYWORDS = {
  code: ['DSP', 'SD', 'DP'],
  dataStructure: ['DSL', 'BIB', 'DL'],
  segments: ['SEL', 'SEL', 'SEL'],
  format: ['FOR', 'FORM', 'PICT'],
  descriptionType: ['DES', 'DESC', 'DESC'],
  level: ['LEV', 'NIV', 'LEV'],
} as const;

/** Reads keywords, or else a bare Data Structure or Segment code. */
export function selectionOf({ named, operands }: Parameters): Selection | undefined {
  const field = (name: keyof Selection): string =>
    CALL_KEYWORDS[name].map((keyword) => named[keyword]).find(Boolean) ?? '';
  const bare = operands.find((operand) => /^[A-Z]/.test(operand)) ?? '';
  const dataStructure = field('dataStructure') || bare.slice(0, 2) || field('code');
  if (!dataStructure) return undefined;
  return {
    code: field('code') || dataStructure,
    dataStructure,
    segments: field('segments') || bare.slice(2),
    format: field('format'),
    descriptionType: field('descriptionType'),
    level: field('level'),
  };
}

export function workText(line: WorkLine): string {
  return (line.level.padEnd(17) + line.description).trimEnd();
}

/** The parameters of a -W line that calls a Data Structure: by its type F, or as a WF micropattern. */
export function workParameters(line: WorkLine): Parameters | undefined {
  if (line.type === 'F') return parseParameters(`${line.level} ${line.description}`);
  const pattern = line.type === '*' ? parseMicropattern(workText(line)) : undefined;
  return pattern?.name === 'WF' ? pattern : undefined;
}

export function workSelection(line: WorkLine): Selection | undefined {
  const parameters = workParameters(line);
  return parameters && selectionOf(parameters);
}

/** The Data Element that a -W line of type I, E or S calls: what follows the Segment's code in the item's name. */
export function workElement(line: WorkLine): string {
  const words = workText(line)
    .trim()
    .split(/[\s.]+/);
  return elementOfName((/^\d\d?$/.test(words[0] ?? '') ? words[1] : words[0]) ?? '');
}

export function elementOfName(name: string): string {
  return /^(?:\w-)?\w{4}-(.{1,6})$/.exec(name)?.[1] ?? name.slice(name.lastIndexOf('-') + 1);
}
