import { after, describeRule, option, set } from '../../harness.js';

const underIms = (text: string) => [set('LD', { variant: 'X1' }), after('LDREAD', option('010', text))];

describeRule('conflicting-options', {
  accepts: {
    'the same value twice': after('LS.buffer', option('030', 'PACSQL')),
    'an instance that replaces its Dialog': [
      after('LD', option('010', 'NOOCF NOMAP')),
      after('LDREAD', option('010', 'OCF NOMAP=NO')),
    ],
    'a default of the Dialog that one component implies away': [
      after('LS', option('005', 'VECTPRES=NO')),
      after('LSBOOK', option('010', 'CHECKSER')),
    ],
  },
  reports: {
    'two values': [
      after('LSLOAN.errors', option('015', 'ACCESERR=009')),
      'LSLOAN ACCESERR',
      'LSLOAN.errors',
      '005, then as 009',
    ],
    'SWAP with LPAGE': [underIms('SWAP LPA'), 'LDREAD SWAP', 'LDREAD+1', 'beside LPAGE'],
    'NOTRAC with MONITOFF': [underIms('MOFF NOTRAC'), 'LDREAD NOTRAC', 'LDREAD+1', 'beside MONITOFF'],
    'SWAP under an inherited MONITOFF': [
      [...underIms('SWAP'), after('LD', option('010', 'MONITOFF'))],
      'LDREAD SWAP',
      'LDREAD+1',
      'MONITOFF on LD',
    ],
    opposites: [after('LDREAD', option('010', 'ON OFF')), 'LDREAD ON', 'LDREAD+1', 'opposite'],
    'VECTPRES=NO with NULLMNGT': [
      after('LSBOOK', option('010', 'NULLMNGT VECTPRES=NO')),
      'LSBOOK VECTPRES',
      'LSBOOK+1',
      'NULLMNGT=YES always',
    ],
    'VECTPRES=NO under an inherited CHECKSER': [
      [after('LS', option('005', 'CHECKSER')), after('LSBOOK', option('010', 'VECTPRES=NO'))],
      'LSBOOK VECTPRES',
      'LSBOOK+1',
      'CHECKSER=YES on LS',
    ],
    'INDEXS with NOP58': [after('LD', option('010', 'INDEXS NOP58')), 'LD INDEXS', 'LD+1', 'NOP58'],
    'two call types under GCOS8': [
      [set('LM', { variant: '60' }), after('LMMAIN', option('005', 'CALLSPG=LINK CALLTYPE=NTPR'))],
      'LMMAIN CALLSPG',
      'LMMAIN+1',
      'CALLSPG=NTPR',
    ],
  },
});
