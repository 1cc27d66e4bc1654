import { after, describeRule, file } from '../../harness.js';

const parts = (level: string) => after('LOB010.MV', file('SB', 'SB', { descriptionType: '1', level }));

describeRule('file-description-level', {
  accepts: {
    'level 2': parts('2'),
  },
  reports: {
    'level 1': [parts('1'), 'LOB010 SB', 'LOB010.MV+1', 'Enter level 2'],
  },
});
