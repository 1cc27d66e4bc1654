import { after, describeRule, option, remove } from '../../harness.js';

const singleView = (text: string) => [remove('LFLOAN.book'), after('LS', option('005', text))];

describeRule('missing-single-view-option', {
  accepts: {
    both: singleView('LOCATION=LMMAIN-TEST ERRSERV=LSERRS'),
  },
  reports: {
    'LOCATION alone': [singleView('LOCATION=LMMAIN-TEST'), 'LS ERRSERV', 'LS+1', 'Enter ERRSERV='],
    'ERRSERV alone': [singleView('ERRSERV=LSERRS'), 'LS LOCATION', 'LS+1', 'Enter LOCATION='],
  },
});
