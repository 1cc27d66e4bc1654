import { cobolOf, elements, generated, segment } from '../../support/batch.js';
import { record } from '../../support/design.js';

type Fields = Record<string, string | number>;
export type Records = (string | string[])[];

const numbered = (index: number) => String((index + 1) * 10).padStart(3, '0');

/** -GG lines. A text that starts with `V|` is a V line. */
export const gg = (texts: string[]) =>
  texts.map((text, index) =>
    record('V3', {
      kind: 'G',
      number: numbered(index),
      type: text.startsWith('V|') ? 'V' : 'G',
      text: text.replace(/^V\|/, ''),
    }),
  );

export const options = (texts: string[]) =>
  texts.map((text, index) => record('V3', { kind: 'O', number: numbered(index), type: 'O', text }));

export const cs = (category: string, code: string, number: string, fields: Fields = {}) =>
  record('H3', { category, segment: code, number, ...fields });

export const macro = (name: string, number: string, values: string, more: string) => [
  record('M', { macro: name, number, values }),
  record('M', { macro: name, number, continuation: '*', values: more }),
];

export const ELEMENTS = elements({
  DEPOT: 'XX',
  ITEM: '9(4)',
  LABEL: 'X(20)',
  STOCK: 'S9(5) 3',
  SEEN: 'G',
  LOWEST: 'S9(5)',
});

export interface Stock {
  gg?: string[];
  options?: string[];
  /** More fields for the lines of the two keys. */
  depot?: Fields;
  item?: Fields;
  block?: Fields;
  blockLine?: Fields;
  blockOptions?: string[];
  more?: Records;
}

export const stockTable = ({ gg: lines = [], block, blockLine, blockOptions = [] }: Stock = {}): Records => [
  ELEMENTS,
  record('A', { code: 'ST' }),
  segment('ST10', [
    { element: 'DEPOT', key: 'A', column: 'DEPOT_CODE' },
    { element: 'ITEM', key: 'B', column: 'ITEM_NO' },
    { element: 'LABEL', subschemas: '1' },
    { element: 'STOCK', column: 'ON_HAND', subschemas: '12' },
    { element: 'SEEN', column: 'LAST_SEEN' },
  ]),
  gg(lines),
  record('L1', { code: 'STDB01', type: 'Q2', externalName: 'STORE', ...block }),
  record('L4', { number: '010', objectType: 'T', segment: 'ST10', externalName: 'STOCK_ITEM', ...blockLine }),
  options(blockOptions),
];

export const VIEW = [
  record('A', { code: 'SV', type: 'V' }),
  ...segment(
    'SV10',
    [
      { element: 'LOWEST', key: 'E' },
      { element: 'DEPOT', key: 'U' },
      { element: 'ITEM', key: 'U' },
      'LABEL',
      'STOCK',
    ],
    5,
  ),
];

export const server = (variant = '', type = 'S') =>
  record('H1', { code: 'STS010', name: 'STOCK', type, variant, externalName: 'STS010' });
export const VIEW_CALL = cs('', 'SV10', '00', { organization: 'S', descriptionType: '1' });

/** A Business Component that lists and updates a table with a key of two columns. */
export const stockServer = (stock: Stock = {}): Records => [
  ...stockTable(stock),
  VIEW,
  server(),
  options(stock.options ?? ['PACSQL=YES']),
  VIEW_CALL,
  cs('R', 'ST10', '00', {
    reception: 'T',
    display: 'A',
    previous: 'SV10',
    keySource: '1-SV10-DEPOT',
    key: 'DEPOT',
    organization: 'H',
    descriptionType: '1',
    externalName: 'STDB01',
    ...stock.depot,
  }),
  cs('R', 'ST10', '01', { keySource: '1-SV10-ITEM', key: 'ITEM', ...stock.item }),
  ...(stock.more ?? []),
];

export const stockCobol = (stock: Stock = {}) => cobolOf(stockServer(stock));

export const findingsOf = (records: Records) =>
  generated(records).findings.map(({ rule, message }) => `${rule}: ${message}`);

/** Each EXEC SQL of a program on one line, with the paragraph that holds it: '' in the DATA DIVISION. */
export function statementsOf(cobol: string[]) {
  const found: { label: string; sql: string }[] = [];
  let label = '';
  let open: string | undefined;
  for (const text of cobol.map((line) => line.slice(6, 72)).filter((line) => !line.startsWith('*'))) {
    label = /^ (F[\w-]+)\./.exec(text)?.[1] ?? label;
    if (/EXEC SQL/.test(text)) open = '';
    if (open === undefined) continue;
    open += ` ${text.trim()}`;
    const whole = /EXEC SQL (.*) END-EXEC/.exec(open);
    if (!whole) continue;
    found.push({ label, sql: whole[1]!.replace(/('[^']*')| +/g, (_, literal) => literal ?? ' ').trim() });
    open = undefined;
  }
  return found;
}

export const sqlAt = (cobol: string[], label: string) =>
  statementsOf(cobol).find((statement) => statement.label === label)?.sql;
export const cursorsOf = (cobol: string[]) =>
  statementsOf(cobol).filter(({ sql }) => sql.startsWith('DECLARE'));
