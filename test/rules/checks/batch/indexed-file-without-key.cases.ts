import { describeRule, set } from '../../harness.js';

describeRule('indexed-file-without-key', {
  accepts: {
    'a group as key': set('LOB010.BK', { dataStructure: 'MV', accessKey: 'MVKEY' }),
  },
  reports: {
    'no key': [set('LOB010.BK', { accessKey: '' }), 'LOB010 BK', 'LOB010.BK', 'no access key', 'error'],
    'a VSAM file read in sequence, as a warning': [
      set('LOB010.BK', { organization: 'V', access: 'S', accessKey: '' }),
      'LOB010 BK',
      'LOB010.BK',
      'no access key',
      'warning',
    ],
    'a key outside the record': [
      set('LOB010.BK', { accessKey: 'READER' }),
      'LOB010 BK',
      'LOB010.BK',
      'not in its record',
    ],
  },
});
