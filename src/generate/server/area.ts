import type { LayoutItem } from '../../design/data/layout.js';
import {
  TECHNICAL_FIELDS,
  areaLength,
  usedLength,
  type CalledView,
  type ServerInterface,
  type TechnicalField,
} from '../../design/components/server-interface.js';
import {
  CATEGORY_LETTERS,
  flaggedFields,
  presenceLength,
  viewLength,
} from '../../design/components/views.js';
import { describeItems } from '../data/items.js';
import { checkedLayout } from '../data/segments.js';
import { digits, standard, type Source } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import {
  categoryGroup,
  inHand,
  lockImage,
  presenceFlag,
  presenceGroup,
  rowTable,
  viewData,
  type AreaNames,
} from '../names/server-area.js';

/** A data entry, indented by its level. */
export function entry(level: number, name: string, clauses = ''): string {
  const head = `${' '.repeat(level === 1 ? 1 : Math.min(level + 3, 8))}${digits(level, 2)}  ${name}`;
  if (!clauses) return `${head}.`;
  const line = `${head.padEnd(31)} ${clauses}.`;
  return line.length <= 66 ? line : `${head}\n${' '.repeat(20)}${clauses}.`;
}

export function bytes(level: number, name: string, length: number): string | false {
  return length > 0 && entry(level, name, `PICTURE X(${length})`);
}

/** The technical buffer, at level 02. */
export function technicalBuffer(names: AreaNames): string[] {
  return [
    entry(2, names.technicalBuffer),
    ...Object.entries(TECHNICAL_FIELDS).map(([field, [, picture]]) =>
      entry(5, names[field as TechnicalField], `PICTURE ${picture}`),
    ),
  ];
}

/** The View's own repeated structure, when that is the whole row. */
export function repeatedStructure({ items }: CalledView): LayoutItem | undefined {
  const [first, other] = items.R;
  return first?.line.key === 'R' && !other ? first : undefined;
}

/** A repeated structure keeps its OCCURS, and the name that every View gives its rows is laid over it. */
function describeRows(generation: Generation, view: CalledView): GeneratedLine[] {
  const { name, rows, items, lengths } = view;
  const emit = standard(generation, view.call);
  const row = categoryGroup(name, 'R');
  const structure = repeatedStructure(view);
  if (!structure)
    return [
      ...emit(entry(4, row, `OCCURS ${rows}`)),
      ...describeItems(generation, items.R, { prefix: name }),
    ];
  return [
    ...emit(entry(4, rowTable(name))),
    ...describeItems(generation, [{ ...structure, line: { ...structure.line, occurs: rows } }], {
      prefix: name,
    }),
    ...emit(
      entry(4, `${row}-BYTES`, `REDEFINES ${rowTable(name)}`),
      entry(5, row, `PICTURE X(${lengths.R}) OCCURS ${rows}`),
    ),
  ];
}

/** A View, then `1-vvvv`. Only a row is copied there: the other `1-` names are second names for the same bytes. */
export function describeView(generation: Generation, view: CalledView): GeneratedLine[] {
  const { name, rows, items } = view;
  const emit = standard(generation, view.call);
  const describe = (list: LayoutItem[], prefix: string): GeneratedLine[] =>
    describeItems(generation, list, { prefix });
  checkedLayout(generation, view.view);
  const categories = CATEGORY_LETTERS.filter((category) => items[category].length > 0).flatMap((category) => {
    const group = categoryGroup(name, category);
    if (category === 'R') return describeRows(generation, view);
    return [
      ...emit(entry(4, group)),
      ...describe(items[category], name),
      ...emit(entry(4, inHand(rows > 0 ? group : name), `REDEFINES ${group}`)),
      ...describe(items[category], inHand(name)),
    ];
  });
  return [
    ...emit(entry(3, name)),
    ...categories,
    ...(rows > 0 ? [...emit(entry(3, inHand(name))), ...describe(items.R, inHand(name))] : []),
  ];
}

function describeImage(generation: Generation, { name, rows, items, call }: CalledView): GeneratedLine[] {
  const emit = standard(generation, call);
  const categories = CATEGORY_LETTERS.filter((category) => items[category].length > 0).flatMap((category) => [
    ...emit(entry(4, lockImage(categoryGroup(name, category)), category === 'R' ? `OCCURS ${rows}` : '')),
    ...describeItems(generation, items[category], { prefix: lockImage(name) }),
  ]);
  return [...emit(entry(3, lockImage(name))), ...categories];
}

function describePresence(view: CalledView): string[] {
  return CATEGORY_LETTERS.flatMap((category) => {
    const flags = flaggedFields(view)
      .filter((field) => field.category === category)
      .map(({ item }) => entry(5, presenceFlag(view.name, item.name), 'PICTURE X'));
    const group = presenceGroup(categoryGroup(view.name, category));
    return flags.length > 0 ? [entry(3, group, category === 'R' ? `OCCURS ${view.rows}` : ''), ...flags] : [];
  });
}

function errorTable(name: string, size: number): string[] {
  return [
    entry(3, name, `OCCURS ${size}`),
    entry(5, `${name}-NAME`, 'PICTURE X(6)'),
    entry(5, `${name}-ROW`, 'PICTURE 9(4)'),
    entry(5, `${name}-CODE`, 'PICTURE X(4)'),
  ];
}

export interface AreaDescription {
  server: ServerInterface;
  names: AreaNames;
  /** The Views to describe. They redefine one another. */
  views: readonly CalledView[];
  source?: Source;
  /** Level-02 entries that take the place of the plain bytes of a buffer. */
  userBuffer?: GeneratedLine[];
  serverBuffer?: GeneratedLine[];
  /** Describe `0-vvvv`, the image that an optimistic lock compares. Callers only hand it back. */
  withImage?: boolean;
}

/** The communication area of a Business Component. The component and all its callers get it from here. */
export function describeArea(generation: Generation, description: AreaDescription): GeneratedLine[] {
  const { server, names, views } = description;
  const emit = standard(generation, description.source);
  const flagged = server.presence > 0 ? views.filter((view) => presenceLength(view) > 0) : [];
  return [
    emit(entry(1, names.area), ...technicalBuffer(names)),
    description.userBuffer ?? emit(bytes(2, names.userBuffer, server.userBuffer)),
    description.serverBuffer ?? emit(bytes(2, names.serverBuffer, server.serverBuffer)),
    emit(
      entry(2, names.actions),
      entry(5, names.topAction, 'PICTURE X'),
      server.rows > 0 && entry(5, names.rowAction, `PICTURE X OCCURS ${server.rows}`),
      entry(5, names.bottomAction, 'PICTURE X'),
      bytes(2, names.data, server.data),
    ),
    ...views
      .filter((view) => viewLength(view) > 0)
      .map((view) => [
        ...standard(generation, view.call)(entry(2, viewData(view.name), `REDEFINES ${names.data}`)),
        ...describeView(generation, view),
        ...(description.withImage ? describeImage(generation, view) : []),
      ]),
    emit(bytes(2, names.presence, server.presence)),
    ...flagged.map((view) =>
      standard(generation, view.call)(
        entry(2, presenceGroup(view.name), `REDEFINES ${names.presence}`),
        ...describePresence(view),
      ),
    ),
    emit(
      entry(2, names.errors),
      ...errorTable(names.dataError, server.dataErrors),
      ...errorTable(names.accessError, server.accessErrors),
      bytes(2, 'FILLER', areaLength(server) - usedLength(server)),
    ),
  ].flat();
}
