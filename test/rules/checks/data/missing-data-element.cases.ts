import { after, describeRule, item, remove, set } from '../../harness.js';

describeRule('missing-data-element', {
  accepts: {
    'an undefined item that has its own format': after(
      'MV00.filler',
      item('060', 'NOTE', { format: 'X(5)' }),
    ),
    'a reserved name': after('MV00.filler', item('060', 'ENPR')),
  },
  reports: {
    'a misspelt -CE line': [
      set('LO10.DUEDAT', { element: 'DUEDTA' }),
      'LO10 DUEDTA',
      'LO10.DUEDAT',
      'Did you mean DUEDAT?',
    ],
    'a key that many Segments use, once': [
      remove('BOOKNO'),
      'LO10 BOOKNO',
      'LO10.BOOKNO',
      'Also used by BK00, MV00',
    ],
    'a parent': [set('MINFIN', { parent: 'PRICE' }), 'MINFIN PRICE', 'MINFIN', 'not in the design'],
    'a -W line': [
      set('LOB010.total', { description: 'WT00-PRICE' }),
      'LOB010 PRICE',
      'LOB010.total',
      'Data Element PRICE',
    ],
    'a linked Macro value': [
      set('LOB010.macro', { values: '50/DA/E=PRICE/' }),
      'LOB010 PRICE',
      'LOB010.macro',
      'Data Element PRICE',
    ],
    'a Screen field': [
      set('LDREAD.READER', { element: 'PRICE' }),
      'LDREAD PRICE',
      'LDREAD.READER',
      'Data Element PRICE',
    ],
    'a Report field': [
      set('ED1.field', { element: 'PRICE' }),
      'ED1 PRICE',
      'ED1.field',
      'Data Element PRICE',
    ],
  },
});
