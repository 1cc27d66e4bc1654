/** How the report tells of an edit that went into the design. */
import type { keepDifferences } from '../../../recover/index.js';
import type { Carrying } from './carry.js';

type Passage = ReturnType<typeof keepDifferences>['passages'][number];
type Note = [kind: string, subject: string, message: string, line: number | undefined];

/** For the edits of one subfunction, or of the -W or the -B lines. */
export function editNote(
  owner: string,
  subject: string,
  carried: Carrying['carried'],
  resolving: boolean,
): Note {
  const settled = carried.flatMap((each) => each.settled);
  const put = carried.flatMap(({ edit }) => edit.put);
  const line = settled[0]?.line ?? put[0]?.at.line;
  if (carried.every(({ comments }) => comments))
    return ['comment', subject, `Comments added to ${subject} are now in the design.`, line];
  const told = settled.map(({ explanation }) => ` ${explanation}`).join('');
  if (settled.some((difference) => difference.class === 'skeleton') && subject.startsWith('F'))
    return [
      'resolved',
      subject,
      `An edit of generated code is now specific code, in ${subject}.${told}`,
      line,
    ];
  const macros = [...new Set(settled.flatMap(({ cause }) => cause?.entity ?? []))];
  const shared =
    macros.length > 0 && !resolving
      ? ` ${owner} holds it as its own; ${macros.join(' and ')} is unchanged.`
      : '';
  return ['production-edit', subject, `Carried into ${subject}.${told}${shared}`, line];
}

export function passageNote({ at, place, lines }: Passage): Note {
  const subject = 'after' in place ? place.after : place.from;
  const where =
    'after' in place
      ? subject
        ? `after ${subject}`
        : 'at the top of the program'
      : `in place of ${subject}`;
  const message =
    lines.length === 0
      ? `Production lacks ${subject}, which the generator writes. The design now says to leave it out.`
      : `No design line says this, so the design keeps ${lines.length === 1 ? 'a line' : `${lines.length} lines`} of production as raw text, ${where}.`;
  return ['raw-text', subject, message, at.line];
}
