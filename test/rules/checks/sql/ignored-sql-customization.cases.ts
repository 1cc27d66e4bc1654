import { after, describeRule, option, sql } from '../../harness.js';

const customized = after('LO20', sql('010', 'SQL R'), sql('020', 'WHERE SQL-FINE > 0'));

describeRule('ignored-sql-customization', {
  accepts: {
    'a nonstandard access, which needs no option': after('LO20', sql('010', 'SQL R1 R')),
    'PACSQL entered either way': [customized, after('LD', option('010', 'PACSQL=NO'))],
  },
  reports: {
    'a Screen without PACSQL': [customized, 'LDREAD PACSQL', 'LDREAD', '-GG lines of LO20', 'info'],
  },
});
