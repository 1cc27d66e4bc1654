import { byteLength } from '../../design/data/pictures.js';
import { create, type Entity, type Position } from '../../design/model/index.js';
import { CICS_AREA, EIB, IO_PCB, type Host } from '../../generate/names/screen.js';
import { digits } from '../../generate/parts.js';
import type { DataEntry } from '../../syntax/cobol/index.js';
import { RecoveryContext } from '../context.js';
import { isUsers } from '../sql/found.js';
import { contentOf } from './statements.js';

/** An entry of that name that no -W line declares. */
export function generatedEntry(context: RecoveryContext, name: string): DataEntry | undefined {
  const entry = context.entry(name);
  return entry && !isUsers(context, entry.first) ? entry : undefined;
}

/** The bytes of an elementary entry in DISPLAY usage, or 0 when there is none. */
export const sizeOf = (entry: DataEntry | undefined): number => byteLength(entry?.picture ?? '', '');

/** The content of an entry's VALUE literal, or ''. */
export function literalOf(entry: DataEntry | undefined): string {
  const value = entry?.phrases.find(({ keyword }) => keyword === 'VALUE')?.operands[0];
  return contentOf(value)?.trimEnd() ?? '';
}

export function hostOf(context: RecoveryContext): Host {
  if (context.entry(IO_PCB)) return 'IMS';
  return (context.entry(EIB) ?? context.entry(CICS_AREA)) ? 'CICS' : 'plain';
}

/** Adds -G lines of kind G, as the interface note of a component. */
export function addNotes(entity: Entity, texts: readonly string[], at: Position): void {
  for (const text of texts) {
    const notes = entity.general.filter(({ kind }) => kind === 'G');
    if (!notes.some((note) => note.text === text))
      entity.general.push(
        create.generalLine(at, { kind: 'G', type: 'G', number: digits(notes.length + 1, 3), text }),
      );
  }
}
