import { after, code, describeRule, set } from '../../harness.js';

describeRule('missing-condition', {
  accepts: {
    'the end of a loop on the next line': after(
      'LOB010.inline',
      code('50EA000', 'N', 'LOOP', '10DO', '1'),
      code('50EA010', '', '', '', '10'),
    ),
  },
  reports: {
    'an IT': [set('LOB010.if', { condition: '' }), 'LOB010 F50BA', 'LOB010.if', 'needs a condition'],
    'a 99IT': [set('LOB010.inline', { condition: '' }), 'LOB010 F50CA', 'LOB010.inline', 'Line 110'],
    'a loop without an end': [
      after('LOB010.inline', code('50EA000', 'N', 'LOOP', '10DO', '1')),
      'LOB010 F50EA',
      'LOB010.inline+1',
      'a start and an end',
    ],
  },
});
