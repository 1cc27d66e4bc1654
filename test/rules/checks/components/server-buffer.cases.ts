import { after, describeRule, option, remove, set, times } from '../../harness.js';

const selections = (count: number) => after('LSBOOK', ...times(count, (n) => option(`0${n}`, 'SEGMBUFF=10')));

describeRule('server-buffer', {
  accepts: {
    '10 SEGMBUFF': selections(10),
  },
  reports: {
    'a buffer outside any Folder, as a note': [
      after('end', ['H1', { code: 'LT', type: 'S' }], option('010', 'SERVBUFF=SB'), [
        'H1',
        { code: 'LTSERV', type: 'S' },
      ]),
      'LT SERVBUFF',
      'end+2',
      'no Folder uses Dialog LT',
      'info',
    ],
    '11 SEGMBUFF': [selections(11), 'LSBOOK SEGMBUFF', 'LSBOOK+11', 'the limit is 10'],
    'SEGMBUFF without a buffer': [
      [remove('LS.buffer', 'LMMAIN.buffer'), selections(1)],
      'LSBOOK SEGMBUFF',
      'LSBOOK+1',
      'Enter SERVBUFF=',
    ],
    'a monitor with another buffer': [
      set('LMMAIN.buffer', { text: 'SERVBUFF=WF' }),
      'LMMAIN SERVBUFF',
      'LMMAIN.buffer',
      'buffer WF and LSLOAN has SB',
    ],
    'components with no buffer': [
      remove('LS.buffer'),
      'LMMAIN SERVBUFF',
      'LMMAIN.buffer',
      'LSLOAN has (none)',
    ],
  },
});
