import { platformOf } from '../../design/options/options.js';
import { standard, withPeriod } from '../emit.js';
import type { Generation } from '../types.js';
import { vocabulary } from '../names/index.js';
import { FAILURE_LABELS, bookmarkRecord } from '../names/access.js';
import type { Area } from './area.js';
import { accessEmitter, controlBreaks, failureParagraph, type Driver } from './driver.js';
import { FileKeys } from './record-keys.js';
import { useFor, type Stored } from './stored.js';

const STATUS = 'ACCESS-FILE';
const CHECK = `     IF ${STATUS}-CLASS NOT = '0' GO TO ${FAILURE_LABELS.file}.`;

/**
 * The name in SELECT, and the BLOCK clause. Under GCOS8 the external name ends with the blocking: four digits for
 * characters, as in `CUST0512`, or three for records, as in `CU ST010`. A hyphen joins the two parts of such a name.
 */
function assignment(generation: Generation, externalName: string): { name: string; blocking?: string } {
  const blocked = platformOf(generation.entity, generation.scope) === 'GCOS8';
  const [, name, size = ''] = (blocked && /^(.{4,5}?)(\d{3,4})$/.exec(externalName)) || [];
  if (!name || externalName.length < 8) return { name: externalName.split(' ')[0] ?? '' };
  return {
    name: name.trim().replace(' ', '-'),
    blocking: `      BLOCK CONTAINS ${size} ${size.length === 4 ? 'CHARACTERS' : 'RECORDS'}`,
  };
}

/** An indexed file in plain COBOL. It is OPTIONAL, so that the first update creates it. */
export function indexedDriver(generation: Generation, area: Area): Driver {
  const { members, code } = area;
  const [use] = members[0].uses;
  const file = `${code}-${vocabulary(generation).file}`;
  const keys = new FileKeys(generation, area);
  const updated = members.some(({ operations }) => ['W', 'RW', 'D'].some((access) => operations.has(access)));
  const entry = standard(generation, use.head, 'file');
  const emit = accessEmitter(generation, use);
  const { name: assigned, blocking } = assignment(generation, use.head.externalName);
  const select = entry(
    `      SELECT OPTIONAL ${file} ASSIGN TO ${assigned || code}`,
    '      ORGANIZATION INDEXED',
    '      ACCESS IS DYNAMIC',
    `      RECORD KEY IS ${keys.primary.name}`,
    ...keys.all
      .slice(1)
      .map(
        ({ name, line }) =>
          `      ALTERNATE RECORD KEY IS ${name}${line.subschema === '3' ? ' WITH DUPLICATES' : ''}`,
      ),
    `      FILE STATUS IS ${STATUS}`,
  );
  /** A read of another Segment of the file moves its one position, so a list by the primary key keeps its own. */
  const bookmark = (stored: Stored): Record<'storage' | 'reset' | 'resume' | 'save', string[]> => {
    const { name, offset, length } = keys.primary;
    if (members.length === 1 || !stored.operations.has('P') || keys.of(useFor(stored, 'P')) !== keys.primary)
      return { storage: [], reset: [], resume: [], save: [] };
    const [mark, bytes] = [bookmarkRecord(stored.code), `${stored.code} (${offset + 1}:${length})`];
    return {
      storage: [
        ` 01  ${mark}.`,
        `     05  ${mark}-KEY PICTURE X(${length}).`,
        `     05  ${mark}-READ PICTURE X.`,
      ],
      reset: [`     MOVE ${bytes} TO ${mark}-KEY.`, `     MOVE 'N' TO ${mark}-READ.`],
      resume: [
        `     MOVE ${mark}-KEY TO ${bytes}.`,
        `     IF ${mark}-READ = 'Y'\n         START ${file} KEY IS > ${name}`,
        `     ELSE\n         START ${file} KEY IS NOT < ${name}.`,
        CHECK,
      ],
      save: [`     MOVE ${bytes} TO ${mark}-KEY.`, `     MOVE 'Y' TO ${mark}-READ.`],
    };
  };
  return {
    area,
    files: [
      {
        code,
        select: withPeriod(select),
        description: withPeriod(
          entry(` FD                 ${file}`, blocking, area.variable && '      RECORD IS VARYING IN SIZE'),
        ),
        records: [...area.describe({ inFile: true }), ...emit(...keys.describe())],
      },
    ],
    storage: emit(
      ...members.flatMap((stored) => [...bookmark(stored).storage, ...controlBreaks(area, stored).storage]),
    ),
    open: emit(`     OPEN ${updated ? 'I-O' : 'INPUT'} ${file}.`),
    close: emit(`     CLOSE ${file}.`),
    statusFields: `     05  ${STATUS}.\n         10  ${STATUS}-CLASS PICTURE X.\n         10  FILLER PICTURE X.`,
    failure: failureParagraph(FAILURE_LABELS.file, STATUS, {
      NF: `${STATUS} = '10' OR '23' OR '46'`,
      DU: `${STATUS} = '22'`,
    }),
    access(stored, access) {
      const user = useFor(stored, access);
      const key = keys.of(user).name;
      const breaks = controlBreaks(area, stored);
      const { reset, resume, save } = bookmark(stored);
      const read = [`     READ ${file} KEY IS ${key}.`, CHECK];
      const texts: Record<string, string[]> = {
        R: read,
        RA: read,
        RU: read,
        W: [`     WRITE ${stored.code}.`, CHECK],
        RW: [`     REWRITE ${stored.code}.`, CHECK],
        D: [`     DELETE ${file} RECORD.`, CHECK],
        UN: [],
        P: [...breaks.save, ...reset, `     START ${file} KEY IS NOT < ${key}.`, CHECK],
        RN: [...resume, `     READ ${file} NEXT RECORD.`, CHECK, ...save, ...breaks.test],
        CL: [],
      };
      return texts[access] && accessEmitter(generation, user)(...texts[access]);
    },
  };
}
