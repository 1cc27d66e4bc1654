import { externalNameOf } from '../../design/model/index.js';
import { platformOf, targetOf } from '../../design/options/options.js';
import { standard } from '../emit.js';
import { DLI_PROGRAM, SCHEDULING } from '../names/access.js';
import type { GeneratedLine, Generation } from '../types.js';
import type { Driver } from './driver.js';

/** The field that holds the function code of a DL/1 call. */
export const DLI_FUNCTION = 'ACCESS-FUNCTION';

/**
 * Under CICS a Screen schedules its own PSB, which has the program's name. It is given its PCBs instead when PSBINIT
 * leaves that to the monitor, or when its specific code calls DL/1 itself.
 */
export function schedulesPsb({ entity, scope, options, expansion }: Generation): boolean {
  return (
    platformOf(entity, scope) === 'CICS' &&
    targetOf(entity) === (options.on('PSBINIT') ? 'monitor' : 'screen') &&
    !expansion.procedure.some(
      ({ operator, operands }) =>
        operator !== '*' && (operands.includes(DLI_PROGRAM) || operands.includes('SCHD')),
    )
  );
}

export function psbScheduling(
  generation: Generation,
  drivers: readonly Driver[],
): Record<'storage' | 'linkage' | 'open' | 'close', GeneratedLine[]> {
  const pcbs = [...new Set(drivers.flatMap(({ pcb }) => pcb ?? []))];
  // A monitor schedules for the programs that it calls too, so it needs no Segment of its own.
  const needed = pcbs.length > 0 || targetOf(generation.entity) === 'monitor';
  if (!needed || !schedulesPsb(generation)) return { storage: [], linkage: [], open: [], close: [] };
  const { psb, block, list } = SCHEDULING;
  const emit = standard(generation);
  const storage = emit(` 01  ${psb} PICTURE X(8) VALUE '${externalNameOf(generation.entity)}'.`);
  if (generation.options.on('HLPI'))
    return {
      storage,
      linkage: [],
      open: emit(`     EXEC DLI SCHD PSB ((${psb})) END-EXEC.`),
      close: emit('     EXEC DLI TERM END-EXEC.'),
    };
  const call = `     CALL '${DLI_PROGRAM}' USING ${DLI_FUNCTION}`;
  const hasPcbs = pcbs.length > 0;
  return {
    storage: [...storage, ...emit(!hasPcbs && ` 01  ${DLI_FUNCTION} PICTURE X(4).`)],
    linkage: emit(
      ` 01  ${block}.`,
      `     05  ${block}-LIST POINTER.`,
      `     05  ${block}-CODE PICTURE X.`,
      hasPcbs && ` 01  ${list}.\n     05  ${list}-ENTRY POINTER OCCURS ${pcbs.length}.`,
    ),
    open: emit(
      `     MOVE 'PCB' TO ${DLI_FUNCTION}.`,
      `${call} ${psb}\n         ADDRESS OF ${block}.`,
      `     IF ${block}-CODE NOT = LOW-VALUE\n         EXEC CICS ABEND ABCODE ('SCHD') END-EXEC.`,
      hasPcbs && `     SET ADDRESS OF ${list} TO ${block}-LIST.`,
      ...pcbs.map((pcb, rank) => `     SET ADDRESS OF ${pcb} TO ${list}-ENTRY (${rank + 1}).`),
    ),
    close: emit(`     MOVE 'TERM' TO ${DLI_FUNCTION}.`, `${call}.`),
  };
}
