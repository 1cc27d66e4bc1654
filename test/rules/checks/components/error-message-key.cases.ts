import { describeRule, set } from '../../harness.js';

describeRule('error-message-key', {
  accepts: {
    'ERKEY in a work area': set('LSERRS.EM00', { organization: 'W' }),
  },
  reports: {
    'another key': [set('LSERRS.EM00', { key: 'ERMSG' }), 'LSERRS EM00', 'LSERRS.EM00', 'must be ERKEY'],
    'no key': [set('LSERRS.EM00', { key: '' }), 'LSERRS EM00', 'LSERRS.EM00', 'no key'],
  },
});
