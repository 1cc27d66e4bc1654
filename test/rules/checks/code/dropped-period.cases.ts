import { after, code, describeRule } from '../../harness.js';

const between = (operator: string, structure: string, condition: string) =>
  after(
    'LOB010.inline',
    code('50CA120', operator, 'NOTE', structure, condition),
    code('50CA130', 'MES', "'FINED'", '99IT', 'WT00-FINE > 0'),
  );

describeRule('dropped-period', {
  accepts: {
    'a plain comment before a 99IT': between('*', '', ''),
    'a statement of type AN before a 99IT': between('MES', '  AN', "FT = '0'"),
  },
  reports: {
    'a comment of type AN': [between('*', '  AN', "FT = '0'"), 'LOB010 F50CA', 'LOB010.inline+2', 'EC5'],
    'a comment of type OR': [between('*', '  OR', "FT = '0'"), 'LOB010 F50CA', 'LOB010.inline+2', 'EC5'],
  },
});
