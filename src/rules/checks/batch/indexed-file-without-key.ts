import { itemsOf } from '../../data.js';
import { hasParameter } from '../../fields.js';
import { lineFault, type Rule } from '../../rule.js';
import { didYouMean } from '../../suggest.js';

export default {
  name: 'indexed-file-without-key',
  severity: 'error',
  summary:
    'An indexed file has no access key, or one that is not in its record. A warning for a VSAM file read in sequence.',
  *checkProgram({ files, scope }) {
    for (const { call, code, segments, role } of files) {
      const { organization, accessKey, access } = call;
      if (!['I', 'V'].includes(organization) || role === 'print' || hasParameter(accessKey)) continue;
      if (!accessKey) {
        const found = lineFault(
          call,
          code,
          `File ${code} is ${organization === 'I' ? 'indexed' : 'a VSAM file'} and has no access key. Enter the Data Element of its RECORD KEY.`,
        );
        // An entry-sequenced VSAM file has none.
        yield organization === 'V' && !['R', 'D'].includes(access)
          ? { ...found, severity: 'warning' }
          : found;
        continue;
      }
      const layouts = segments.map(({ segment }) => itemsOf(segment, scope));
      const names = layouts.flatMap((items) => items?.map(({ name }) => name) ?? [accessKey]);
      if (names.length === 0 || names.includes(accessKey)) continue;
      yield lineFault(
        call,
        code,
        `The access key of file ${code} is ${accessKey}, which is not in its record. Correct it.${didYouMean(accessKey, names)}`,
      );
    }
  },
} satisfies Rule;
