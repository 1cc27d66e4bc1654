import { formatOf } from '../../design/data/pictures.js';
import { create, type Component, type ScreenField } from '../../design/model/index.js';
import {
  ACTION,
  CATEGORY_GROUPS,
  ERROR_CODE,
  OPERATION,
  ROW_COUNT,
  STEP_FUNCTIONS,
  categoryGroup,
  categoryLabel,
  fieldItem,
  labelOf,
  partLabel,
  positionName,
  screenName,
  stepLabel,
} from '../../generate/names/screen.js';
import { digits } from '../../generate/parts.js';
import { MESSAGE_ELEMENT, MESSAGE_PICTURE, enteredPicture } from '../../generate/screen/parts.js';
import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import {
  conditionsOf,
  contentOf,
  generatedStatements,
  movesIn,
  movesOf,
  relationsIn,
} from '../online/statements.js';
import { valuesTested } from '../online/values.js';

/** The entries that Pacbase and repac both name after a Screen's fields, as I-scrn-ELEMENT, by Data Element. */
function itemsOf(context: RecoveryContext, prefix: 'I' | 'O', screen: string): Map<string, DataEntry> {
  const items = new Map<string, DataEntry>();
  for (const entry of context.entries) {
    const element = entry.picture && elementOf(entry.name, screen, prefix);
    if (element) items.set(element, entry);
  }
  return items;
}

/** The Data Element of one of a Screen's field items, whatever its prefix unless one is given. */
function elementOf(item: string, screen: string, prefix?: string): string | undefined {
  const [found, name, element] = fieldItem.read(item) ?? [];
  return name === screen && found === (prefix ?? found) ? element : undefined;
}

/** Pacbase spreads the moves to and from the message over the subfunctions around these two. */
const MESSAGE_STEMS = [labelOf('fieldsReceived'), labelOf('fieldsToSend')].map((label) => label.slice(0, -1));

type Content = Pick<Partial<ScreenField>, 'element' | 'label'>;

/** What each position of the message holds: a Data Element, or a label. */
function positionContents(context: RecoveryContext, name: string): Map<string, Content> {
  const contents = new Map<string, Content>();
  const labels = context.program.paragraphs.flatMap((paragraph) =>
    MESSAGE_STEMS.some((stem) => paragraph.name.startsWith(stem)) ? paragraph.name : [],
  );
  for (const { value, isLiteral, to } of movesIn(context, ...labels)) {
    const [position, other] = positionName.read(to) ? [to, value] : [value, to];
    // Pacbase's own skeleton has more items for a field than repac's, each with a letter of its own.
    const element = isLiteral ? undefined : elementOf(`I${other.slice(1)}`, name);
    if (!positionName.read(position) || contents.has(position)) continue;
    if (element) contents.set(position, { element });
    else if (isLiteral && position === to) contents.set(position, { label: value });
  }
  return contents;
}

/** The category of each entry that stands in a group of rows or after one. */
function categoriesOf(context: RecoveryContext, name: string): Map<DataEntry, string> {
  const categories = new Map<DataEntry, string>();
  const [rowGroups, footings] = [CATEGORY_GROUPS.R, CATEGORY_GROUPS.Z].map((group) =>
    [...'IOS'].map((area) => categoryGroup(area, name, group)),
  );
  for (const record of context.program.entries.filter(({ children }) => children.length > 0)) {
    const all = allEntries(record.children);
    const rows = all.find((entry) => rowGroups?.includes(entry.name));
    const start = rows ?? all.find((entry) => footings?.includes(entry.name));
    if (!start) continue;
    const members = new Set(allEntries(rows?.children ?? []));
    for (const entry of all)
      if (entry.first > start.first) categories.set(entry, members.has(entry) ? 'R' : 'Z');
  }
  return categories;
}

/** The fields and labels of a Screen, in the order of its message. Their Data Elements go into the design. */
export function recoverFields(context: RecoveryContext, screen: Component): ScreenField[] {
  const name = screenName(screen);
  const [inputs, outputs] = [itemsOf(context, 'I', name), itemsOf(context, 'O', name)];
  const contents = positionContents(context, name);
  const categories = categoriesOf(context, name);
  const fields: ScreenField[] = [];
  const add = (entry: DataEntry, more: Partial<ScreenField>): void => {
    const { element = '' } = more;
    if (element && fields.some((field) => field.element === element)) return;
    const item = inputs.get(element) ?? outputs.get(element) ?? entry;
    const nature = !element ? 'L' : inputs.has(element) ? 'V' : 'P';
    fields.push(
      create.screenField(context.at(item.first), { category: categories.get(item) ?? '', nature, ...more }),
    );
  };
  for (const entry of context.entries) {
    const [row, column] = positionName.read(entry.name) ?? [];
    const content = contents.get(entry.name);
    if (content && (!content.element || inputs.has(content.element) || outputs.has(content.element)))
      add(entry, { ...content, row: Number(row), column: Number(column) });
  }
  for (const [element, entry] of [...inputs, ...outputs])
    if (element !== CATEGORY_GROUPS.R) add(entry, { element });
  const rows =
    context.entry(categoryGroup('J', name, CATEGORY_GROUPS.R))?.occurs ||
    context.entry(categoryGroup('P', name, CATEGORY_GROUPS.R))?.occurs ||
    Number(context.entry(ROW_COUNT)?.value) ||
    1;
  // The error message stays outside the rows whatever its category, so it can give their number when no field does.
  const first =
    fields.find(({ category }) => category === 'R') ??
    fields.find(({ element, category }) => rows > 1 && element === MESSAGE_ELEMENT && category === '');
  if (first) Object.assign(first, { category: 'R', repeat: rows });
  fields.forEach((field, rank) => (field.number = digits((rank + 1) * (fields.length < 100 ? 10 : 1), 3)));
  for (const { element, at } of fields) {
    const [input, output] = [inputs.get(element)?.picture, outputs.get(element)?.picture];
    const claim = (kind: 'E' | 'S', picture: string): boolean =>
      context.builder.claimFormat(
        element,
        kind,
        { format: formatOf(picture), usage: 'D', blankWhenZero: false },
        at,
      );
    if (input && (element !== MESSAGE_ELEMENT || input !== MESSAGE_PICTURE)) claim('E', input);
    if (output && (!input || output !== enteredPicture(input, context.program.decimalComma)))
      claim('S', output);
  }
  return fields;
}

function recoverChecks(context: RecoveryContext, name: string, field: ScreenField): void {
  const label = stepLabel(STEP_FUNCTIONS.checks, field.category || 'A', field.element);
  const statements = generatedStatements(context, label, partLabel(label, 'body'));
  if (movesOf(context, statements).some(({ value, to }) => to === ERROR_CODE && value === '2'))
    field.presence = 'O';
  const values = conditionsOf(statements).flatMap((condition) =>
    valuesTested(condition, fieldItem('I', name, field.element)),
  );
  context.builder
    .element(field.element)
    ?.values.push(
      ...values.map((value, rank) => create.valueLine(field.at, { number: digits(rank + 1, 3), value })),
    );
}

/** What the code of repac's skeleton adds to the fields: their natures, their checks and their Segments. */
export function recoverFieldUses(context: RecoveryContext, screen: Component): void {
  const name = screenName(screen);
  const byElement = new Map(screen.fields.map((field) => [field.element, field]));
  const set = (item: string, prefix: string, values: Partial<ScreenField>): void => {
    const element = elementOf(item, name, prefix);
    if (element) Object.assign(byElement.get(element) ?? {}, values);
  };
  // The cursor can go to each field that is typed in, and to no other.
  const cursor = generatedStatements(context, labelOf('cursor'));
  const entered = new Set(
    conditionsOf(cursor)
      .flatMap(relationsIn)
      .map(({ object }) => contentOf(object)),
  );
  for (const field of screen.fields) {
    if (field.nature !== 'V') continue;
    if (field.element === MESSAGE_ELEMENT || (cursor.length > 0 && !entered.has(field.element)))
      field.nature = 'P';
    else recoverChecks(context, name, field);
  }
  for (const { value, to } of movesIn(context, labelOf('operation')))
    if (to === OPERATION) set(value, 'I', { nature: 'O' });
  for (const { name: label } of context.program.paragraphs) {
    const [functionCode, , segment] = stepLabel.read(label) ?? [];
    const isAction = categoryLabel.read(label)?.[0] === STEP_FUNCTIONS.action;
    if (!isAction && segment?.length !== 4) continue;
    for (const { value, to } of movesIn(context, label, partLabel(label, 'body'))) {
      if (isAction && to === ACTION) set(value, 'I', { nature: 'A' });
      if (functionCode === STEP_FUNCTIONS.toSegments) set(value, 'I', { updateSegment: segment ?? '' });
      if (functionCode === STEP_FUNCTIONS.toFields) set(to, 'O', { displaySegment: segment ?? '' });
    }
  }
}
