import { allEntries, type DataEntry, type FlatStatement } from '../../syntax/cobol/index.js';
import { digits } from '../../generate/emit.js';
import {
  MESSAGE_ELEMENT,
  MESSAGE_PICTURE,
  enteredPicture,
  screenName,
} from '../../generate/screen/fields.js';
import { create, groupBy, type Component, type ScreenField } from '../../design/model/index.js';
import { formatOf } from '../../design/data/pictures.js';
import type { RecoveryContext } from '../context.js';
import { generatedStatements, movesIn, movesOf, wordsOf } from '../online/reading.js';

const POSITION = /^S(\d\d)(\d{3})$/;

/** The entries that Pacbase and repac both name after a Screen's fields, as I-scrn-ELEMENT. */
function itemsOf(context: RecoveryContext, prefix: string): Map<string, DataEntry> {
  const named = context.entries.filter(
    ({ name, picture }) => picture && name.startsWith(prefix) && /^\w{1,6}$/.test(name.slice(prefix.length)),
  );
  return new Map(named.map((entry) => [entry.name.slice(prefix.length), entry]));
}

/** What each position of the message holds: a Data Element, or a label. */
function positionContents(
  context: RecoveryContext,
  name: string,
): Map<string, Pick<Partial<ScreenField>, 'element' | 'label'>> {
  const elementOf = (item: string): string | undefined =>
    /^[A-Z]-/.test(item) && item.startsWith(`${name}-`, 2) ? item.slice(name.length + 3) : undefined;
  const contents = new Map<string, Pick<Partial<ScreenField>, 'element' | 'label'>>();
  const labels = context.program.paragraphs.flatMap((paragraph) =>
    /^F81[46]\d/.test(paragraph.name) ? paragraph.name : [],
  );
  for (const { value, isLiteral, to } of movesIn(context, ...labels)) {
    const [position, other] = POSITION.test(to) ? [to, value] : [value, to];
    const element = isLiteral ? undefined : elementOf(other);
    if (!POSITION.test(position) || contents.has(position)) continue;
    if (element) contents.set(position, { element });
    else if (isLiteral && position === to) contents.set(position, { label: value });
  }
  return contents;
}

/** The category of each entry that stands in a group of rows or after one. */
function categoriesOf(context: RecoveryContext, name: string): Map<DataEntry, string> {
  const categories = new Map<DataEntry, string>();
  for (const record of context.program.entries.filter(({ children }) => children.length > 0)) {
    const all = allEntries(record.children);
    const rows = all.find((entry) => /^[IOS]-/.test(entry.name) && entry.name.slice(2) === `${name}-LINE`);
    const footing = all.find((entry) => entry.name.endsWith(`-${name}-FOOTING`));
    const start = rows ?? footing;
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
  const [inputs, outputs] = [itemsOf(context, `I-${name}-`), itemsOf(context, `O-${name}-`)];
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
    const [, row, column] = POSITION.exec(entry.name) ?? [];
    const content = contents.get(entry.name);
    if (content && (!content.element || inputs.has(content.element) || outputs.has(content.element)))
      add(entry, { ...content, row: Number(row), column: Number(column) });
  }
  for (const [element, entry] of [...inputs, ...outputs]) if (element !== 'LINE') add(entry, { element });
  const first = fields.find(({ category }) => category === 'R');
  if (first)
    first.repeat =
      context.entry(`J-${name}-LINE`)?.occurs ||
      context.entry(`P-${name}-LINE`)?.occurs ||
      Number(context.entry('IRR')?.value) ||
      1;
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

/** The values of the tests `AND NOT (item = a)` and `AND NOT ((item NOT < a AND NOT > b))`. */
function testedValues(statement: FlatStatement, item: string): string[] {
  const words = wordsOf(statement);
  return words.flatMap((word, index) =>
    word !== item
      ? []
      : words[index + 1] === '='
        ? (words[index + 2] ?? [])
        : `(${words[index + 3]} ${words[index + 7]})`,
  );
}

function recoverChecks(context: RecoveryContext, name: string, field: ScreenField): void {
  const label = `F20${field.category || 'A'}-${field.element}`;
  const statements = generatedStatements(context, label, `${label}-B`);
  if (movesOf(context, statements).some(({ value, to }) => to === 'XEMCO' && value === '2'))
    field.presence = 'O';
  const values = statements.flatMap((statement) =>
    statement.verb === 'IF' ? testedValues(statement, `I-${name}-${field.element}`) : [],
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
  const byItem = groupBy(screen.fields, ({ element }) => `${name}-${element}`);
  const set = (item: string, prefix: string, values: Partial<ScreenField>): unknown =>
    item.startsWith(prefix) && Object.assign(byItem.get(item.slice(prefix.length))?.[0] ?? {}, values);
  const cursor = generatedStatements(context, 'F7020');
  const entered = new Set(cursor.flatMap(wordsOf));
  for (const field of screen.fields) {
    if (field.nature !== 'V') continue;
    if (field.element === MESSAGE_ELEMENT || (cursor.length > 0 && !entered.has(`'${field.element}'`)))
      field.nature = 'P';
    else recoverChecks(context, name, field);
  }
  for (const { value, to } of movesIn(context, 'F0520')) if (to === 'OPER') set(value, 'I-', { nature: 'O' });
  for (const { name: label } of context.program.paragraphs) {
    const [, functionCode, segment = ''] = /^F(15|30|65)[ARZ](?:-(\w{4}))?(?:-B)?$/.exec(label) ?? [];
    for (const { value, to } of functionCode ? movesIn(context, label) : []) {
      if (functionCode === '15' && to === 'CATM') set(value, 'I-', { nature: 'A' });
      if (functionCode === '30') set(value, 'I-', { updateSegment: segment });
      if (functionCode === '65') set(to, 'O-', { displaySegment: segment });
    }
  }
}
