import type { CobolProgram } from '../../syntax/cobol/index.js';
import type { Passage } from '../../design/code/kept.js';
import { finding, type Finding, type Position } from '../../design/model/index.js';

/** The most findings for one program. The last one counts the rest. */
const MOST = 20;

interface Note {
  at: Position;
  subject: string;
  message: string;
}

function passageNote({ at, place, lines }: Passage, subject: string): Note {
  const these = lines.length === 1 ? 'this line' : `these ${lines.length} lines`;
  if ('after' in place)
    return { at, subject, message: `repac cannot explain ${these}, and keeps the text in the design.` };
  const replaced = place.from === place.thru ? place.from : `${place.from} to ${place.thru}`;
  const message =
    lines.length === 0
      ? `The program lacks ${replaced}, which repac generates here. The design says to leave that out.`
      : `repac cannot explain ${these}, and keeps the text in the design, in place of ${replaced} as it would be generated.`;
  return { at, subject: subject || place.from, message };
}

/** Says what was kept. `units` holds the first line of each block or record that became specific lines. */
export function keptFindings(
  { file, lines, divisions }: CobolProgram,
  entity: string,
  units: ReadonlyMap<string, number>,
  passages: readonly { passage: Passage; subject: string }[],
): Finding[] {
  const notes: Note[] = [
    ...[...units].map(([subject, index]) => ({
      at: { file, line: lines[index]?.number ?? 1 },
      subject,
      message: `repac does not generate ${subject} as it stands here, and keeps it in the design as ${index < divisions.procedure ? '-W' : '-P'} lines.`,
    })),
    ...passages.map(({ passage, subject }) => passageNote(passage, subject)),
  ].sort((a, b) => a.at.line - b.at.line);
  return notes.slice(0, MOST).map(({ at, subject, message }, rank) => {
    const rest =
      rank === MOST - 1 && notes.length > MOST
        ? ` The program has ${notes.length - MOST} more such places.`
        : '';
    return finding('kept-code', 'warning', entity, subject, at, message + rest);
  });
}
