import { describeRule, set } from '../../harness.js';

const where = (text: string) => set('LO10.where', { text: `WHERE ${text}` });

describeRule('unknown-sql-name', {
  accepts: {
    'an identifier, a work field and a column of another table': where(
      'SQL-TITLE = :WK00-X AND :-READER = :1-LV10-READER',
    ),
  },
  reports: {
    'a column': [where('(SQL-FNIE > 0)'), 'LO10 SQL-FNIE', 'LO10.where', 'Did you mean FINE?'],
    'a host variable': [
      where('SQL-FINE > :-MINFIN'),
      'LO10 :-MINFIN',
      'LO10.where',
      'no Data Element of LO10',
    ],
    'the contents of a View as a parameter': [
      where('SQL-FINE > :LV10-FINE'),
      'LO10 :LV10-FINE',
      'LO10.where',
      'type E',
    ],
  },
});
