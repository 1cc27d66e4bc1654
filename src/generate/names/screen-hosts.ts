/** The names by which a Screen or a monitor deals with CICS or IMS. */
export { CICS_AREA } from './server-area.js';
export { ALTERNATE_PCB, CHANGE_FIELDS, EIB, IO_PCB } from './server.js';

/** Under any other teleprocessing monitor than these two, a program is plain COBOL that its caller drives. */
export type Host = 'CICS' | 'IMS' | 'plain';

export const HOST_VARIANTS: Readonly<Record<Host, string>> = { CICS: 'X0', IMS: 'X1', plain: '' };

/** In place of a call that repac cannot write: the component and the call type, for specific code to make the call. */
export const LEFT_CALL = { name: 'CALL-NAME', type: 'CALL-TYPE' } as const;
/** The call type of every component under TUXEDO, and the variant that asks for it. */
export const TUXEDO = { callType: 'TPCALL', variant: 'R0' } as const;

export const INDEX_RECORD = 'PACBASE-INDEXES';
