import { describeRule, set } from '../../harness.js';

const selecting = (list: string) => set('LOB010.area', { description: `DSL=SB SEL=${list}` });

describeRule('too-many-work-segments', {
  accepts: {
    '4 Segments': selecting('102030=1040=10'),
  },
  reports: {
    '5 Segments': [selecting('102030=1040=1050=20'), 'LOB010 SB', 'LOB010.area', 'selects 5 Segments'],
  },
});
