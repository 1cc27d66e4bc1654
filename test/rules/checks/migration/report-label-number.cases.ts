import { after, describeRule, set } from '../../harness.js';

const label = (number: number) => after('ED1.label', ['R2', { number, part: 1, text: 'TOTAL' }]);

describeRule('report-label-number', {
  accepts: { 'the next number': label(2), 'a line with no label': set('ED1.line', { label: 0 }) },
  reports: {
    'a gap': [label(3), 'ED1 gap 3', 'ED1.label+1', 'go from 1 to 3'],
    'an undefined label': [set('ED1.line', { label: 2 }), 'ED1 label 2', 'ED1.line', "IBM's migration check"],
  },
});
