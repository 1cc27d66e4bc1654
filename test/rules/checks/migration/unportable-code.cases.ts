import { expect, test } from '@jest/globals';
import { Repository, create, emptyDesign } from '../../../../src/design/model/index.js';
import { checkDesign } from '../../../../src/rules/index.js';
import { after, describeRule, element } from '../../harness.js';

describeRule('unportable-code', {
  accepts: {
    'a code that only starts like a reserved name': after('FINE', element('CONT', 'X'), element('COM0', 'X')),
  },
  reports: {
    'a special character': [after('FINE', element('PRIX$', 'X')), 'PRIX$ PRIX$', 'FINE+1', 'character $'],
    'a reserved name': [after('FINE', element('AUX', 'X')), 'AUX AUX', 'FINE+1', 'as WN'],
  },
});

test('unportable-code reports a blank', () => {
  // The reader of extraction text refuses such a code, so it can come only from a design in JSON.
  const design = {
    ...emptyDesign(),
    dataStructures: [create.dataStructure({ file: 'a', line: 1 }, { code: ' A' })],
  };
  expect(checkDesign(new Repository(design))).toMatchObject([
    { rule: 'unportable-code', entity: ' A', message: expect.stringContaining('as BLK') },
  ]);
});
