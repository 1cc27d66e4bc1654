import { after, describeRule, set, sql } from '../../harness.js';

const customized = (...texts: string[]) =>
  after('BK00', ...texts.map((text, index) => sql(`0${index + 1}0`, text)));

describeRule('sql-syntax', {
  accepts: {
    'the standard code first or second': customized(
      'SQL R1 RA',
      'WHERE ADD SQL-FINE > 0',
      'SQL RA R2',
      'ADD WHERE SQL-FINE = 0',
    ),
  },
  reports: {
    'a clause without its keyword': [
      customized('SQL R', 'WHER SQL-FINE > 0'),
      'BK00 R',
      'BK00+2',
      'Did you mean WHERE?',
    ],
    'an access code of 3 characters': [
      customized('SQL CPT', 'ACCESS SELECT'),
      'BK00 CPT',
      'BK00+1',
      'more than 2 characters',
    ],
    'an access described twice': [
      customized('SQL R', 'WHERE SQL-FINE > 0', 'SQL R', 'WHERE SQL-FINE = 0'),
      'BK00 R',
      'BK00+3',
      'twice',
    ],
    'a clause of a called method, once': [
      set('LO10.where', { text: "WHERE SQL-FINE = 'A" }),
      'LO10 EX LATE',
      'LO10.where',
      'cannot be read',
    ],
  },
});
