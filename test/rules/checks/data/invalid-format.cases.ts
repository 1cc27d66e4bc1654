import { after, describeRule, set } from '../../harness.js';

const format = (internalFormat: string, usage = 'D') => set('TITLE', { internalFormat, usage });

describeRule('invalid-format', {
  accepts: {
    'a group without a format': after('FINE', ['C', { code: 'MVKEY', type: 'R' }]),
    'the short form of a picture': format('S9(10)V(3)', '3'),
    'a timestamp': format('TS'),
    'a usage without a picture': format('', 'W'),
    'an edited output format': after('FINE', ['S1', { format: '-ZZ,ZZ9.99' }]),
  },
  reports: {
    'an open bracket': [format('X(30'), 'TITLE TITLE', 'TITLE', 'neither a COBOL picture'],
    'a length of zero': [format('X(0)'), 'TITLE TITLE', 'TITLE', 'neither a COBOL picture'],
    'two decimal points': [format('9V9V9'), 'TITLE TITLE', 'TITLE', 'neither a COBOL picture'],
    'an edited internal format': [format('ZZ9'), 'TITLE TITLE', 'TITLE', 'editing characters'],
    'packed text': [format('X(4)', '3'), 'TITLE TITLE', 'TITLE', 'needs a numeric format'],
    'an unknown usage': [format('9(4)', '?'), 'TITLE TITLE', 'TITLE', 'usage ? is unknown'],
    'no format': [
      set('BOOKNO', { internalFormat: '', inputFormat: '' }),
      'BOOKNO BOOKNO',
      'BOOKNO',
      'no format',
    ],
    'a filler without a format': [
      set('MV00.filler', { format: '' }),
      'MV00 FILLER',
      'MV00.filler',
      'no format',
    ],
  },
});
