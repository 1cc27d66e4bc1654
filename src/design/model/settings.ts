import type { Severity } from './finding.js';

/** The names of the technical buffer's fields, which differ from site to site. */
export interface TechnicalBuffer {
  operation: string;
  view: string;
  userService: string;
  extractionMethod: string;
}

export interface Settings {
  /** Severities that replace a rule's own. */
  rules: Record<string, Severity | 'off'>;
  technicalBuffer: TechnicalBuffer;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  rules: {},
  technicalBuffer: {
    operation: 'TECH-OPER',
    view: 'TECH-VIEW',
    userService: 'TECH-SRVUSR',
    extractionMethod: 'TECH-EXTNAM',
  },
};
