import { digits } from '../emit.js';
import type { Generation } from '../types.js';
import { FAILURE_LABELS, bookmarkKey } from '../names/access.js';
import type { Area } from './area.js';
import { accessEmitter, controlBreaks, failureParagraph, type Driver } from './driver.js';
import { FileKeys } from './record-keys.js';
import { useFor } from './stored.js';

const RESPONSE = 'ACCESS-RESPONSE';
const LENGTH = 'ACCESS-LENGTH';

/** The values of DFHRESP. DUPKEY only says that more records have the same secondary key. */
const [NOTFND, DUPREC, DUPKEY, ENDFILE] = [13, 14, 15, 20];
const CHECK = `     IF ${RESPONSE} NOT = 0 AND NOT = ${DUPKEY} GO TO ${FAILURE_LABELS.cics}.`;

/** A VSAM file under CICS. A secondary key is read through the path that its own line names. */
export function cicsDriver(generation: Generation, area: Area): Driver {
  const { members, code } = area;
  const [use] = members[0].uses;
  const keys = new FileKeys(generation, area);
  const description = area.describe();
  const emit = accessEmitter(generation, use);
  const browsed = members.filter(({ operations }) => operations.has('P'));
  return {
    area,
    storage: [
      ...description,
      ...emit(
        ...keys.describe(area.firstRecord),
        ...browsed.flatMap((stored) => [
          ` 01               ${bookmarkKey(stored.code)} PICTURE X(${digits(keys.of(useFor(stored, 'P')).length, 3)}).`,
          ...controlBreaks(area, stored).storage,
        ]),
      ),
    ],
    statusFields: `     05  ${RESPONSE} PICTURE S9(8) BINARY.\n     05  ${LENGTH} PICTURE S9(4) BINARY.`,
    failure: failureParagraph(FAILURE_LABELS.cics, RESPONSE, {
      NF: `${RESPONSE} = ${NOTFND} OR ${ENDFILE}`,
      DU: `${RESPONSE} = ${DUPREC}`,
    }),
    access(stored, access) {
      const user = useFor(stored, access);
      const key = access === 'W' ? keys.primary : keys.of(user);
      const file = (key !== keys.primary && key.line.externalName) || use.head.externalName || code;
      const exec = (verb: string, ...options: string[]): string =>
        [`     EXEC CICS ${verb} FILE ('${file}')`, ...options, `RESP (${RESPONSE}) END-EXEC.`].join(
          '\n         ',
        );
      const size = (name: string): string => `     MOVE ${area.length(name)} TO ${LENGTH}.`;
      const record = area.variable ? `${code}00` : stored.code;
      const into = `INTO (${record}) LENGTH (${LENGTH})`;
      const from = `FROM (${stored.code}) LENGTH (${LENGTH})`;
      const position = bookmarkKey(stored.code);
      const breaks = controlBreaks(area, stored);
      const read = [size(record), exec('READ', into, `RIDFLD (${key.name})`), CHECK];
      const texts: Record<string, string[]> = {
        R: read,
        RA: read,
        RU: [size(record), exec('READ', into, `RIDFLD (${key.name}) UPDATE`), CHECK],
        W: [size(stored.code), exec('WRITE', from, `RIDFLD (${key.name})`), CHECK],
        RW: [size(stored.code), exec('REWRITE', from), CHECK],
        D: [exec('DELETE'), CHECK],
        UN: [exec('UNLOCK'), CHECK],
        P: [
          ...breaks.save,
          // The bytes of the key are copied as they stand, whatever its usage.
          `     MOVE ${stored.code} (${key.offset + 1}:${key.length}) TO ${position}.`,
          exec('STARTBR', `RIDFLD (${position}) GTEQ`),
          CHECK,
        ],
        RN: [size(record), exec('READNEXT', into, `RIDFLD (${position})`), CHECK, ...breaks.test],
        CL: [exec('ENDBR')],
      };
      return texts[access] && accessEmitter(generation, user)(...texts[access]);
    },
  };
}
