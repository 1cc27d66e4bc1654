import { after, describeRule, element, remove } from '../../harness.js';

const inLibraries = (...libraries: string[]) => [
  remove('TITLE'),
  after(
    'end',
    ...libraries.flatMap((library) => [
      ['*', { library }] as ReturnType<typeof element>,
      element('TITLE', 'X(20)'),
    ]),
  ),
];

describeRule('ambiguous-entity', {
  accepts: {
    'an entity in one unrelated library': inLibraries('ONE'),
    'an entity that is also in an ancestor': inLibraries('ONE', 'TOP'),
  },
  reports: {
    'an entity in two unrelated libraries': [
      inLibraries('ONE', 'TWO'),
      'BK00 TITLE',
      'BK00.TITLE',
      'libraries ONE and TWO',
    ],
  },
});
