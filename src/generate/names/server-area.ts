/** The names in the communication area of a Business Component, in the component itself and in its callers. */
import type { Settings } from '../../design/model/index.js';
import { TECHNICAL_FIELDS, type TechnicalField } from '../../design/components/server-interface.js';

const PARTS = {
  area: 'COMM-AREA',
  technicalBuffer: 'TECH-BUFFER',
  userBuffer: 'USER-BUFFER',
  serverBuffer: 'SERVER-BUFFER',
  actions: 'A-CATM',
  topAction: 'A-CATM-CA',
  rowAction: 'A-CATM-CR',
  bottomAction: 'A-CATM-CZ',
  data: 'VIEW-DATA',
  presence: 'PRESENCE-VECTOR',
  errors: 'ERRORS',
  /** One entry of a table of errors. Its fields add -NAME, -ROW and -CODE. */
  dataError: 'ERRDAT',
  accessError: 'ERRACC',
} as const;

/** The name of the whole area under CICS. */
export const CICS_AREA = 'DFHCOMMAREA';

export type AreaNames = Readonly<Record<keyof typeof PARTS | TechnicalField, string>>;

function prefixed(prefix: string): AreaNames {
  const technical = Object.entries(TECHNICAL_FIELDS).map(([field, [name]]) => [field, name]);
  return Object.fromEntries(
    [...Object.entries(PARTS), ...technical].map(([part, name]) => [part, `${prefix}${name}`]),
  ) as AreaNames;
}

/** The names in a component's own area. The settings rename the technical buffer's fields. */
export function ownNames(settings: Settings, area: string = PARTS.area): AreaNames {
  return { ...prefixed(''), ...settings.technicalBuffer, area };
}

/** The names in the area of a caller, as `C-CV10-TECH-OPER` for the View that it calls CV10. */
export function callerNames(view: string): AreaNames {
  return prefixed(`C-${view}-`);
}

/** What lays a View over the data of the area. */
export const viewData = (view: string): string => `${view}-${PARTS.data}`;

/** The group of a View's category: A, Z, or R with the row as subscript. */
export const categoryGroup = (view: string, category: string): string => `${view}-CAT-${category}`;
/** Holds a repeated structure that the View names itself. */
export const rowTable = (view: string): string => `${categoryGroup(view, 'R')}-TABLE`;

/** The row in hand, or with `vvvv-element` one of its fields. */
export const inHand = (name: string): string => `1-${name}`;
/** The copy of a View that an optimistic lock compares. */
export const lockImage = (name: string): string => `0-${name}`;

/** The values of a presence flag. Any other leaves it to the field, which is absent when blank. */
export const ABSENT = 'P';
export const PRESENT = 'N';

/** The presence flags of a View, or of one of its categories. */
export const presenceGroup = (name: string): string => `CH-${name}`;
/** The flag of a field in the presence vector. A field of the rows takes the row as subscript. */
export const presenceFlag = (view: string, element: string): string => presenceGroup(`${view}-${element}`);
