import { access, after, describeRule, option } from '../../harness.js';

const starter = after('end', ['H1', { code: 'LSOPEN', type: 'SI', variant: 'R0' }]);

describeRule('missing-connection-table', {
  accepts: {
    'a table': [starter, after('end+1', access('', 'LO20', { organization: 'H', externalName: 'LODB01' }))],
    'CONNECT=NO': [starter, after('end+1', option('010', 'CONNECT=NO'))],
  },
  reports: {
    'no table': [starter, 'LSOPEN CONNECT', 'end+1', 'calls no table'],
  },
});
