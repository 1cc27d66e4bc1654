import { elements, p, segment } from '../../support/batch.js';
import { record } from '../../support/design.js';
import { ELEMENTS, VIEW, VIEW_CALL, cs, options, server, type Records } from './designs.js';

type Fields = Record<string, string | number>;

const SEGMENTS = [
  ELEMENTS,
  elements({ KIND: 'X', NOTE: 'X(30)' }),
  record('A', { code: 'SF' }),
  segment('SF00', [{ element: 'SFKEY', groupSize: 2 }, 'DEPOT', 'ITEM', 'LABEL', 'STOCK']),
  record('A', { code: 'SP' }),
  segment('SP10', ['KIND', 'DEPOT', 'ITEM', 'LABEL']),
  segment('SP20', ['ITEM', 'STOCK']),
  record('A', { code: 'SM' }),
  segment('SM00', ['ITEM', 'KIND']),
  segment('SM10', ['STOCK']),
  segment('SM20', ['NOTE']),
  VIEW,
].flat();

const use = { reception: 'T', display: 'A', previous: 'SV10' };
const depot = { keySource: '1-SV10-DEPOT', key: 'DEPOT' };
const item = { keySource: '1-SV10-ITEM', key: 'ITEM' };
const file = (externalName: string, more: Fields = {}) => ({ organization: 'V', externalName, ...more });

/** The -CS lines of each kind of storage that is not SQL. */
export const STORAGES = {
  groupKey: [
    cs('R', 'SF00', '00', { ...use, key: 'SFKEY', ...file('STOCK') }),
    cs('R', 'SF00', '01', { ...depot, controlBreak: 'C' }),
    cs('R', 'SF00', '02', item),
  ],
  composedKey: [
    cs('R', 'SP10', '00', { ...use, ...depot, ...file('PARTS', { descriptionType: '1' }) }),
    cs('R', 'SP10', '01', item),
  ],
  secondaryKey: [
    cs('R', 'SF00', '00', { previous: 'SV10', key: 'SFKEY', ...file('STOCK') }),
    cs('R', 'SF00', '01', {
      ...use,
      keySource: '1-SV10-LABEL',
      key: 'LABEL',
      subschema: '3',
      controlBreak: 'C',
    }),
  ],
  variable: ['SM10', 'SM20'].map((code) =>
    cs('R', code, '00', { ...use, ...item, ...file('MIXED', { descriptionType: '2' }) }),
  ),
  hierarchy: [
    cs('R', 'SP10', '00', { ...use, ...depot, organization: 'D', externalName: 'STPCB' }),
    cs('R', 'SP20', '00', { ...use, ...item, previous: 'SP10', organization: 'D', externalName: 'STPCB' }),
  ],
  table: [
    cs('R', 'SP20', '00', { ...use, ...item, organization: 'G', externalName: 'TABS' }),
    cs('R', 'SP20', '01', { key: 'NUSSY', keySource: "'2'" }),
    ...options(['PACTABLE=MYTABLE']),
  ],
  described: [
    cs('', 'SP10', '00', { previous: 'SV10', organization: 'A', descriptionType: '1' }),
    cs('', 'SM10', '00', { previous: 'SV10', reception: 'L', ...item, organization: 'W' }),
    p('80BA000', 'N', 'READ IT MYSELF', '10*R', 'SM10 R'),
    p('80BA100', 'M', '1 SM10-STOCK'),
  ],
} satisfies Record<string, string[]>;

export const storageServer = (name: keyof typeof STORAGES, variant = ''): Records => [
  SEGMENTS,
  server(variant),
  // A Server that CICS links to is given no PCB.
  options(name === 'hierarchy' && variant === 'X0' ? ['CALLTYPE=CALL'] : []),
  VIEW_CALL,
  STORAGES[name],
];

/** Each storage in plain COBOL, under CICS and under IMS. */
export const STORAGE_CASES: Record<string, Records> = Object.fromEntries(
  ['', 'X0', 'X1'].flatMap((variant) =>
    (Object.keys(STORAGES) as (keyof typeof STORAGES)[]).map((name) => [
      name + variant,
      storageServer(name, variant),
    ]),
  ),
);
