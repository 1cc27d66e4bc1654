import { placementOf } from '../../design/code/placement.js';
import type { SegmentUse } from '../../design/components/segment-calls.js';
import type { CategoryLetter } from '../../design/components/views.js';
import { elementFormat, itemFormat, type ItemFormat } from '../../design/data/elements.js';
import { segmentLayout } from '../../design/data/layout.js';
import { isNumericPicture, pictureLength } from '../../design/data/pictures.js';
import { create, sortedBy, type Component, type ScreenField } from '../../design/model/index.js';
import { specificBlocks } from '../code/blocks.js';
import { cannotGenerate, digits } from '../emit.js';
import { STEP_FUNCTIONS, positionName, screenName, stepLabel } from '../names/screen.js';
import type { Generation } from '../types.js';

/** The field that shows the first error. A Screen that does not place it has it all the same. */
export const MESSAGE_ELEMENT = 'ERMSG';
export const MESSAGE_PICTURE = 'X(72)';
/** The function key is no field of the message: it is I-PFKEY. */
const KEY_ELEMENT = 'PFKEY';

export interface NumberShape {
  integers: number;
  decimals: number;
  signed: boolean;
}

/** A field or a label, with all that its COBOL needs. */
export interface Field {
  line: ScreenField;
  element: string;
  category: CategoryLetter;
  /** V variable, P protected, F protected and sent back, L label, O operation code, A action code. */
  nature: string;
  row: number;
  column: number;
  /** Its name in the message: S, the row, the column. */
  position: string;
  /** The pictures of its I- and O- items. */
  input: string;
  output: string;
  /** In the message. */
  width: number;
  number: NumberShape | undefined;
}

export function letterOf(category: string): CategoryLetter {
  return category === 'R' || category === 'Z' ? category : 'A';
}

export function isEntered({ nature }: Field): boolean {
  return !['P', 'F', 'L'].includes(nature);
}

function numberShape(picture: string): NumberShape | undefined {
  if (!isNumericPicture(picture)) return undefined;
  const [integers = '', decimals = ''] = picture.toUpperCase().split('V');
  return {
    integers: pictureLength(integers),
    decimals: pictureLength(decimals),
    signed: /^S/i.test(picture),
  };
}

/** The picture that shows a number so that it can be sent back as it stands. */
export function enteredPicture(picture: string, decimalComma: boolean): string {
  const shape = numberShape(picture);
  if (!shape || (!shape.signed && shape.decimals === 0)) return picture;
  const { integers, decimals, signed } = shape;
  const floating = integers - 1 + Number(signed);
  const whole =
    integers === 0 ? (signed ? '-' : '') : `${floating > 0 ? `${signed ? '-' : 'Z'}(${floating})` : ''}9`;
  return decimals > 0 ? `${whole}${decimalComma ? ',' : '.'}9(${decimals})` : whole;
}

/** An item that only a called Segment defines, as a group that serves as a key. */
function segmentFormat(
  { scope }: Generation,
  element: string,
  uses: readonly SegmentUse[],
): ItemFormat | undefined {
  const item = uses
    .flatMap(({ segment }) => (segment ? segmentLayout(segment, scope).all : []))
    .find(({ name }) => name === element);
  return item && (item.format ?? itemFormat(`X(${item.length})`, 'D'));
}

function inputPicture(
  generation: Generation,
  element: string,
  uses: readonly SegmentUse[],
): string | undefined {
  const { scope } = generation;
  const input = (elementFormat(element, 'E', scope) ?? segmentFormat(generation, element, uses))?.picture;
  const internal = elementFormat(element, 'I', scope)?.picture ?? '';
  // An edited input format describes the keying of a number. The program works on the number.
  if (input && isNumericPicture(internal) && /^[^XA]*$/i.test(input) && !isNumericPicture(input))
    return internal;
  return input || (element === MESSAGE_ELEMENT ? MESSAGE_PICTURE : undefined);
}

/** The fields that key sources, specific code and its references name, and that no field record declares. */
function impliedFields(generation: Generation<Component>, uses: readonly SegmentUse[]): ScreenField[] {
  const { entity, expansion } = generation;
  const name = screenName(entity);
  const known = new Set(entity.fields.map(({ element }) => element));
  const fields: ScreenField[] = [];
  const add = (element: string, category: string, at: ScreenField['at'], nature = 'V'): void => {
    if (known.has(element) || !inputPicture(generation, element, uses)) return;
    known.add(element);
    fields.push(
      create.screenField(at, { element, category, nature: element === MESSAGE_ELEMENT ? 'P' : nature }),
    );
  };
  const named = (text: string, prefixes: readonly string[]): string[] =>
    text.split(/[^\w-]+/).flatMap((word) => {
      const prefix = prefixes.map((start) => `${start}${name}-`).find((start) => word.startsWith(start));
      return prefix ? word.slice(prefix.length) : [];
    });
  for (const { keySource, category, at } of uses.flatMap(({ lines }) => lines))
    for (const element of named(keySource, ['I-', 'O-', ''])) add(element, category, at);
  for (const { code, lines, head } of specificBlocks(expansion.procedure)) {
    const [reference = ''] = code.startsWith(STEP_FUNCTIONS.checks) ? (placementOf(lines)?.words ?? []) : [];
    const [, letter = '', element = reference] = stepLabel.read(reference) ?? [];
    if (element) add(element, letter.replace('A', ''), head.at);
  }
  for (const { operator, operands, condition, at } of expansion.procedure) {
    if (operator === '*' || operator === 'N') continue;
    for (const element of named(`${operands} ${condition}`, ['I-', 'O-', 'E-', 'ER-', 'PR-']))
      add(element, '', at);
  }
  add(MESSAGE_ELEMENT, '', entity.at);
  return fields;
}

function picturesOf(
  generation: Generation,
  line: ScreenField,
  nature: string,
  uses: readonly SegmentUse[],
): [string, string] | undefined {
  if (nature === 'L') return ['', `X(${line.label.length})`];
  const input = inputPicture(generation, line.element, uses);
  const shown =
    nature === 'P' &&
    generation.scope.find('elements', line.element) &&
    elementFormat(line.element, 'S', generation.scope)?.picture;
  return input
    ? [input, enteredPicture(shown || input, generation.profile.decimalPoint === 'comma')]
    : undefined;
}

/** The fields of a Screen, by category. One that has no position of its own gets the next free column of row 0. */
export function resolveFields(generation: Generation<Component>, uses: readonly SegmentUse[]): Field[] {
  const lines = [
    ...sortedBy(generation.entity.fields, ({ number }) => number.padStart(3, '0')),
    ...impliedFields(generation, uses),
  ];
  const written = new Set(lines.map(({ row, column }) => `${row} ${column}`));
  const taken = new Set<string>();
  const fields: Field[] = [];
  let spare = 0;
  for (const line of lines) {
    const { element, at } = line;
    const nature = !element ? 'L' : element === MESSAGE_ELEMENT ? 'P' : line.nature || 'V';
    if (element === KEY_ELEMENT || (nature === 'L' && !line.label)) continue;
    const pictures = picturesOf(generation, line, nature, uses);
    if (!pictures) cannotGenerate(generation, at, element, `Data Element ${element} has no format.`);
    else if (element === 'LINE')
      cannotGenerate(
        generation,
        at,
        element,
        'LINE names the row in hand of a Screen, so no field can have that code.',
      );
    else if (nature !== 'L' && taken.has(element))
      cannotGenerate(
        generation,
        at,
        element,
        `${element} is a field of this Screen twice. Use a child Data Element for the second.`,
      );
    else {
      let { row, column } = line;
      if (column === 0 || taken.has(`${row} ${column}`)) {
        while (written.has(`0 ${++spare}`));
        [row, column] = [0, spare];
      }
      const [input, output] = pictures;
      taken.add(`${row} ${column}`).add(nature === 'L' ? '' : element);
      const category = element === MESSAGE_ELEMENT && line.category === 'R' ? 'A' : letterOf(line.category);
      const position = positionName(digits(row, 2), digits(column, 3));
      fields.push({
        line,
        element,
        category,
        nature,
        row,
        column,
        position,
        input,
        output,
        width: pictureLength(output),
        number: numberShape(input),
      });
    }
  }
  return sortedBy(fields, ({ category }) => category);
}
