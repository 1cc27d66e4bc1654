import { describeRule, set } from '../../harness.js';

describeRule('unknown-access-key', {
  accepts: {
    'a group': set('LSBOOK.BK00', { repositorySegment: 'MV00', key: 'MVKEY' }),
    'the subsystem of a table': set('LSBOOK.BK00', { organization: 'G', externalName: 'TABS', key: 'NUSSY' }),
  },
  reports: {
    'a slip': [set('LSLOAN.key', { key: 'BOOKNB' }), 'LSLOAN BOOKNB', 'LSLOAN.key', 'Did you mean BOOKNO?'],
  },
});
