import { after, code, describeRule, set } from '../../harness.js';

describeRule('else-without-if', {
  accepts: {
    'an IT that holds subfunctions': after('LOB010.move', code('50BB000', 'N', 'INNER', '15BL')),
    'a 99EL after a 99IT': after('LOB010.inline', code('50CA120', 'MES', "'NONE'", '99EL')),
    'an IT that a Macro brings': [
      set('LOMSUM.title', { type: 'IT', condition: "IK = '0'" }),
      after('LOB010.inline', code('50EA000', 'N', 'ELSE', '10EL')),
    ],
  },
  reports: {
    'an EL after a BL': [
      set('LOB010.if', { type: 'BL', condition: '' }),
      'LOB010 F50CA',
      'LOB010.else',
      'no IT of level 10',
    ],
    'an EL of another level': [
      set('LOB010.else', { level: '15' }),
      'LOB010 F50CA',
      'LOB010.else',
      'no IT of level 15',
    ],
    'a 99EL alone': [
      set('LOB010.inline', { type: 'EL', condition: '' }),
      'LOB010 F50CA',
      'LOB010.inline',
      'no 99IT',
    ],
  },
});
