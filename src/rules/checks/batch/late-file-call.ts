import { lineFault, type Rule } from '../../rule.js';

const FIRST_CALLS = 23;

export default {
  name: 'late-file-call',
  severity: 'error',
  summary:
    'A principal file, or one with breaks or matching, is not among the first 23 Data Structures of its Program.',
  *checkProgram({ files }) {
    const late = files
      .slice(FIRST_CALLS)
      .find(({ call }) => call.usage === 'P' || call.breakLevel > 0 || call.syncLevel > 0);
    if (!late) return;
    yield lineFault(
      late.call,
      late.code,
      `File ${late.code} is call ${files.indexOf(late) + 1} in the order of codes, and a principal, break or matched file must be among the first ${FIRST_CALLS}. Give it an earlier code.`,
    );
  },
} satisfies Rule;
