import type { Profile } from '../../design/model/index.js';

/** The skeleton's names and titles, in French and in English. The French ones are those of real programs. */
const WORDS = {
  file: ['FICHIER', 'FILE'],
  storageBegin: ['DEBUT-WSS', 'WSS-BEGIN'],
  constants: ['CONSTANTES-PAC', 'PACBASE-CONSTANTS'],
  constantFields: ['PAC-CONSTANTES', 'CONSTANTS-PACBASE'],
  conditions: ['VARIABLES-CONDITIONNELLES', 'CONDITIONAL-VARIABLES'],
  indexes: ['INDICES', 'INDICES'],
  matchingAreas: ['ZONES-CALCUL-CF', 'FILE-MATCHING-AREAS'],
  counters: ['COMPTEURS-FICHIERS', 'FILE-COUNTERS'],
  counter: ['CPTENR', 'RECCNT'],
  statusAreas: ['ZONES-STATUS', 'STATUS-AREA'],
  userAreas: ['ZONES-UTILISATEUR', 'USERS-AREAS'],
  firstRecord: ['PE', 'IB'],
  lastRecord: ['DE', 'FB'],
  firstBreak: ['RTP', 'ITB'],
  lastBreak: ['RTD', 'FTB'],
  firstLevel: ['NRP', 'IBL'],
  lastLevel: ['NRD', 'FBL'],
  categories: ['CONTENU-DES-CATEGORIES', 'CONTENT-OF-CATEGORIES'],
  categorySizes: ['TAILLES-DES-CATEGORIES', 'SIZE-OF-CATEGORIES'],
  printCounters: ['COMPTEURS-ET-VARIABLES-EDITION', 'PRINT-COUNTERS-AND-VARIABLES'],
  printCounterGroup: ['COMPTEURS', 'COUNTERS'],
  labels: ['LIBELLES', 'LABELS'],
  totals: ['ZONES-TOTALISATION', 'TOTALLING-AREA'],
  lineCount: ['CL', 'LC'],
  pageCount: ['CP', 'PC'],
  printCount: ['CE', 'RC'],
  pageSkip: ['SAUTP', 'LSKPP'],
  noSkip: ['SAUT0', 'LSKP0'],
  skip: ['SAUT', 'LSKP'],
  iterationTitle: ['  DEBUT ITERATION DU PROGRAMME', '  BEGINNING OF PROGRAM ITERATION'],
  openTitle: ['INITIALISATIONS', 'INITIALIZATIONS'],
  openFileTitle: ['INITIALISATION FICHIER  ', 'INITIALIZATION OF FILE  '],
  readTitle: ['LECTURE FICHIERS ACCES SEQ. SANS DE', 'READ SEQ.FILES NO CONTROL BREAK'],
  readAheadTitle: ['LECTURE FICHIERS ACCES SEQ. AVEC DE', 'READ SEQ.FILES WITH CONTROL BREAK'],
  readFileTitle: ['LECTURE FICHIER         ', 'READ FILE               '],
  withoutBreak: ['SANS DE', 'NO C.B.'],
  withBreak: ['AVEC DE', 'C.BREAK'],
  endTitle: ['FIN DE TRAITEMENT', 'END OF RUN'],
  breakTitle: ['CALCUL DES DERNIERS ENREGISTREMENTS', 'CALCULATE FILE CONTROL BREAKS'],
  breakFileTitle: ['CALCUL DE SUR FICHIER   ', 'CONTROL BREAKS ON FILE  '],
  matchingTitle: ['CALCUL DES CONFIGURATIONS', 'FILE MATCHING LOGIC'],
  totalBreakTitle: ['CALCUL DES RUPTURES TOTALES', 'TOTAL CONTROL BREAK LOGIC'],
  reportTitle: ['   EDITION  ETAT     ', '   PRINTING OF REPORT '],
  categoryTitle: ['  CHARGEMENT CATEGORIE    ', '  LOADING OF CATEGORY     '],
  dispatchTitle: ['    STRUCTURE 00  ETAT   ', '    STRUCTURE 00  REPORT '],
  structureTitle: ['   EDITION  STRUCTURE   ', '   PRINT    STRUCTURE   '],
  printTitle: ['   ECRITURE ETAT         ', '   WRITE REPORT          '],
  writeTitle: ['          ECRITURES', '          WRITE'],
  writeFileTitle: ['ECRITURE SUR LE FICHIER ', 'WRITE RECORDS OF FILE   '],
} as const;

export type Vocabulary = Readonly<Record<keyof typeof WORDS, string>>;

const column = (index: 0 | 1): Vocabulary =>
  Object.fromEntries(Object.entries(WORDS).map(([name, words]) => [name, words[index]])) as Vocabulary;

const VOCABULARIES: Readonly<Record<Profile['language'], Vocabulary>> = {
  french: column(0),
  english: column(1),
};

export const ENGLISH = VOCABULARIES.english;
export const VOCABULARY_LIST: readonly Vocabulary[] = Object.values(VOCABULARIES);

export function vocabulary({ profile }: { profile: Profile }): Vocabulary {
  return VOCABULARIES[profile.language];
}
