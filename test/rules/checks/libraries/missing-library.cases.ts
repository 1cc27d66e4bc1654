import { after, describeRule, remove } from '../../harness.js';

describeRule('missing-library', {
  accepts: {
    'a parent known by its entities alone': [
      remove('TOP'),
      after('end', ['*', { library: 'TOP' }], ['A', { code: 'ZZ' }]),
    ],
  },
  reports: {
    'a parent': [remove('TOP'), 'APP TOP', 'APP', 'Library TOP'],
  },
});
