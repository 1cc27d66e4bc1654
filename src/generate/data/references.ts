import { sortedBy, type Segment } from '../../design/model/index.js';
import { segmentLayout } from '../../design/data/layout.js';
import { selectSegments, workElement, workSelection } from '../../design/data/selection.js';
import { standard } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';

export const REFERENCE_LIST = 'DATA-ELEMENT-LIST';

/** Under REFER, the Data Elements of some Segments, those of the -W lines and those given, in alphabetical order. */
export function referenceList(
  generation: Generation,
  segments: readonly Segment[],
  elements: readonly string[] = [],
): GeneratedLine[] {
  const { options, expansion, scope } = generation;
  const at = options.at('REFER');
  if (!at || !options.on('REFER')) return [];
  const called = expansion.work.flatMap((line) => {
    const selection = workSelection(line);
    return selection ? selectSegments(selection, scope).selected.map(({ segment }) => segment) : [];
  });
  const codes = new Set([
    ...[...segments, ...called].flatMap((segment) =>
      segmentLayout(segment, scope).all.map(({ name }) => name),
    ),
    ...expansion.work.filter(({ type }) => ['I', 'E', 'S'].includes(type)).map(workElement),
    ...elements,
  ]);
  const names = sortedBy([...codes], (code) => code).filter((code) => code !== '' && code !== 'FILLER');
  return standard(generation, { at })(
    ` 01  ${REFERENCE_LIST}.`,
    ...['*', ...names].map((code) => `     05  FILLER  PICTURE X(6) VALUE '${code}'.`),
  );
}
