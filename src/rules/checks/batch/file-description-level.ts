import { lineFault, type Rule } from '../../rule.js';

export default {
  name: 'file-description-level',
  severity: 'warning',
  summary:
    'A file with description type 1 and several Segments is not at level 2, so its parts would be separate records.',
  checkProgram: ({ files }) =>
    files
      .filter(
        ({ call, role, segments }) =>
          role !== 'area' &&
          call.descriptionType === '1' &&
          segments.length > 1 &&
          ['', '1'].includes(call.level),
      )
      .map(({ call, code }) =>
        lineFault(
          call,
          code,
          `File ${code} has description type 1, which needs level 2 in the FILE SECTION for its Segments to follow one another. Enter level 2.`,
        ),
      ),
} satisfies Rule;
