import { after, describeRule, file, set } from '../../harness.js';

const principal = set('LOB010.MV', { usage: 'P', result: 'NV' });

describeRule('unknown-linked-file', {
  accepts: {
    'a principal file and its result': [
      principal,
      after('LOB010.MV', file('NV', 'MV', { ioMode: 'O', usage: 'R', result: 'MV' })),
    ],
  },
  reports: {
    'a result that is not called': [principal, 'LOB010 MV', 'LOB010.MV', 'result code of file MV is NV'],
    'a file as its own source': [set('LOB010.MV', { source: 'MV' }), 'LOB010 MV', 'LOB010.MV', 'source code'],
  },
});
