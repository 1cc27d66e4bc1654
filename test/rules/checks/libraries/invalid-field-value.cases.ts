import { describeRule, set } from '../../harness.js';

describeRule('invalid-field-value', {
  accepts: {
    'documented values': [
      set('LV10.FINE', { presence: 'F', direction: 'S' }),
      set('LSLOAN.LO20', { category: 'Z', tableOrView: 'T' }),
    ],
  },
  reports: {
    'a category': [set('LSLOAN.LO20', { category: 'Q' }), 'LSLOAN Q', 'LSLOAN.LO20', 'Use blank, R or Z'],
    'a component type': [set('LCLOAN', { type: 'CC' }), 'LCLOAN CC', 'LCLOAN', 'component type'],
    'a presence': [set('LV10.FINE', { presence: 'Y' }), 'LV10 Y', 'LV10.FINE', 'Use blank, O, P or F'],
    'a transfer direction': [
      set('LV10.FINE', { direction: 'B' }),
      'LV10 B',
      'LV10.FINE',
      'transfer direction',
    ],
    'a Program kind': [set('LOB010', { kind: 'B' }), 'LOB010 B', 'LOB010', 'Program kind'],
  },
});
