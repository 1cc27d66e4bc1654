import { describeRule, set } from '../../harness.js';

describeRule('unknown-profile-option', {
  accepts: {
    'any letter case': set('APP.profile', { option: 'QUOTE', value: 'Double' }),
  },
  reports: {
    'a name': [set('APP.profile', { option: 'qoute' }), 'APP qoute', 'APP.profile', 'Did you mean quote?'],
    'a value': [set('APP.profile', { value: 'triple' }), 'APP quote', 'APP.profile', 'single or double'],
  },
});
