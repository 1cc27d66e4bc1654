import { after, describeRule } from '../../harness.js';

const line = (type: string, text: string) =>
  after('LDREAD', ['V3', { kind: 'E', number: '010', type, text }]);

describeRule('error-message-reference', {
  accepts: {
    'a field': line('F', 'READER'),
    'a Segment': line('S', 'LO20'),
    'a replaced message': line('S', '2 E WHICH READER?'),
    'a user message': line('U', 'AV01 NO SUCH LOAN'),
  },
  reports: {
    'a Data Element that is no field': [line('F', 'TITLE'), 'LDREAD TITLE', 'LDREAD+1', 'no field'],
    'a Segment that is not called': [line('S', 'BK00'), 'LDREAD BK00', 'LDREAD+1', 'no -CS line'],
  },
});
