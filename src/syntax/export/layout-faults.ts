import type { JsonPath } from '../../source/json.js';
import { DEFAULT_DESCRIPTION } from './default-layout.js';
import { KINDS, scalarFields, type Kind, type KindName } from './kinds.js';
import {
  columnsText,
  fieldNames,
  isStillGuessed,
  spanOf,
  type LayoutDescription,
  type RecordDescription,
  type Span,
} from './layout.js';

/** What is wrong with a layout, and where it stands in the file. With `keys`, the fault is the name below `path`. */
export interface LayoutFault {
  path: JsonPath;
  keys?: string[];
  message: string;
}

type Checked = Partial<LayoutDescription> & Pick<LayoutDescription, 'records' | 'ignoredCodes'>;

export function kindNamed(name: string): Kind | undefined {
  return Object.hasOwn(KINDS, name) ? KINDS[name as KindName] : undefined;
}

function* nameFaults(
  kind: Kind | undefined,
  record: RecordDescription,
  partial: boolean,
): Generator<LayoutFault> {
  if (record.codes.length === 0) yield { path: [], message: 'codes is missing' };
  const known = fieldNames(kind);
  for (const field of Object.keys(record.fields))
    if (!known.includes(field))
      yield {
        path: ['fields'],
        keys: [field],
        message: `"${field}" is not one of its fields, which are ${known.join(', ')}`,
      };
  const texts = kind ? scalarFields(kind).flatMap(([field, blank]) => (blank === '' ? field : [])) : [];
  for (const field of Object.keys(record.values ?? {}))
    if (!texts.includes(field) || record.fields[field])
      yield {
        path: ['values'],
        keys: [field],
        message: `values: "${field}" must be one of its text fields that has no columns`,
      };
  for (const field of Object.keys(record.letters ?? {}))
    if (!texts.includes(field) || kind?.verbatim.includes(field) || !record.fields[field])
      yield {
        path: ['letters'],
        keys: [field],
        message: `letters: "${field}" must be one of its fields that has columns and holds a code`,
      };
  for (const field of partial ? [] : (kind?.required ?? known))
    if (!record.fields[field]) yield { path: ['fields'], message: `the field ${field} needs columns` };
  if ((record.owner || record.ownerRecord) && !kind?.owners)
    yield { path: [record.owner ? 'owner' : 'ownerRecord'], message: 'only a description line has an owner' };
  for (const owner of [record.ownerRecord ?? []].flat()) {
    const list = kindNamed(owner)?.entities;
    if (kind?.owners && !(list && kind.owners.includes(list)))
      yield {
        path: ['ownerRecord'],
        message: `ownerRecord "${owner}" is no definition that can have a ${kind.title}`,
      };
  }
}

function* columnFaults(record: RecordDescription, layout: Checked): Generator<LayoutFault> {
  const spans: (Span & { name: string; path: JsonPath })[] = [];
  const add = (name: string, path: JsonPath, columns: string | undefined): void =>
    void (columns && spans.push({ name, path, ...spanOf(columns) }));
  for (const [field, columns] of Object.entries(record.fields)) add(field, ['fields', field], columns);
  add('owner', ['owner'], record.owner);
  add('its library', ['library'], record.library);
  add('the action', [], layout.action?.column);
  if (layout.lineCode) {
    const { start, end } = spanOf(layout.lineCode);
    const longest = Math.max(0, ...record.codes.map((code) => code.length));
    if (longest > end - start)
      yield {
        path: ['codes'],
        message: `a code is longer than the line code's ${columnsText({ start, end })}`,
      };
    spans.push({ name: 'the line code', path: [], start, end: start + longest });
  }
  spans.sort((a, b) => a.start - b.start);
  for (const [index, span] of spans.entries()) {
    const before = spans[index - 1];
    const what = `${span.name} (${columnsText(span)})`;
    if (span.end > (layout.recordLength ?? Infinity))
      yield { path: span.path, message: `${what} lies beyond the record length of ${layout.recordLength}` };
    if (before && span.start < before.end)
      yield {
        path: span.path.length > 0 ? span.path : before.path,
        message: `${before.name} (${columnsText(before)}) and ${what} overlap`,
      };
  }
}

/** The record without the fields that are still as `repac learn` guessed them. */
export function withoutGuesses(name: string, record: RecordDescription): RecordDescription {
  const isSure = ([field]: [string, unknown]): boolean => {
    const guess = record.undecided?.[field];
    return guess === undefined || !isStillGuessed(name, record, field, guess);
  };
  const fields = Object.fromEntries(Object.entries(record.fields).filter(isSure));
  const letters = Object.fromEntries(Object.entries(record.letters ?? {}).filter(isSure));
  return { ...record, fields, letters };
}

/** A `partial` layout may lack fields, and its guesses give way to what the user has put on their columns. */
export function* layoutFaults(layout: Checked, partial = false): Generator<LayoutFault> {
  const users = new Map(layout.ignoredCodes.map((code) => [code.toUpperCase(), 'ignoredCodes']));
  for (const [name, record] of Object.entries(layout.records)) {
    const kindName = record.record ?? name;
    const kind = kindNamed(kindName);
    const kinds = Object.keys(DEFAULT_DESCRIPTION.records).join(', ');
    const faults: LayoutFault[] =
      kind || kindName === 'overflow'
        ? [
            ...nameFaults(kind, record, partial),
            ...columnFaults(partial ? withoutGuesses(name, record) : record, layout),
          ]
        : [{ path: ['record'], message: `"${kindName}" is no kind of record; the kinds are ${kinds}` }];
    for (const code of record.codes.map((text) => text.toUpperCase())) {
      if (users.has(code))
        faults.push({ path: ['codes'], message: `the code "${code}" is also that of ${users.get(code)}` });
      users.set(code, name);
    }
    for (const fault of faults)
      yield {
        ...fault,
        path: ['records', name, ...fault.path],
        message: `records.${name}: ${fault.message}`,
      };
  }
  const { action } = layout;
  const both = action?.delete.find((value) => action.write.includes(value));
  if (both !== undefined) yield { path: ['action'], message: `action: "${both}" both writes and deletes` };
}
