import type { DataStructureCall, WorkLine } from '../../../design/model/index.js';
import { unknownValues, type FieldValues } from '../../fields.js';
import type { Rule } from '../../rule.js';

const FILE_FIELDS: FieldValues<DataStructureCall> = {
  organization: ['file organization', ['', ...'SIVWLDGHQY2']],
  access: ['access mode', ['', ...'SRD']],
  recording: ['recording mode', ['', ...'FVUSN']],
  ioMode: ['input-output mode', ['', ...'IOERT']],
  usage: ['file usage', ['', ...'CDEIJMNPRSTUX']],
  format: ['format type', ['', ...'IES']],
  descriptionType: ['description type', ['', ...'1234']],
  level: ['COBOL record level', ['', ...'12345']],
};

const WORK_FIELDS: FieldValues<WorkLine> = { type: ['type of -W line', ['', ...'*-IESF']] };

export default {
  name: 'unknown-batch-value',
  severity: 'warning',
  summary: 'A field of a -CD line, or the type of a -W line, has a value that repac does not know.',
  checkProgram: ({ lines }) => [
    ...lines.dataStructures.flatMap((line) => unknownValues(line.owner, line, FILE_FIELDS)),
    ...lines.work
      .filter(({ type }) => type !== '')
      .flatMap((line) => unknownValues(line.owner, line, WORK_FIELDS)),
  ],
} satisfies Rule;
