/** Tells where the lines of a site's own generator come from, by holding them against those that repac generates. */
import { groupBy } from '../design/model/index.js';
import type { GeneratedLine, GeneratedProgram, Role } from '../generate/types.js';
import type { CobolLine } from '../syntax/cobol/index.js';
import { align, matches, pair } from './align.js';
import { roleOfTag } from './foreign/tags.js';

/** A line in any layout and at any level number. */
const contentOf = ({ text }: { text: string }): string =>
  text
    .replace(/^[\s\d]+ |\s+|\.$/g, '')
    .toUpperCase()
    .replace('PICTURE', 'PIC');

/** A line this short, such as EXIT, could be anybody's. */
const TELLING_LENGTH = 8;

/** A role and an origin for each line of the reference. What matches no designed line is the skeleton's, unless its tag says otherwise. */
export function sourcesOf(
  reference: readonly CobolLine[],
  { lines, code }: Pick<GeneratedProgram, 'code' | 'lines'>,
): GeneratedLine[] {
  const designed = lines.filter(({ role }) => role !== 'skeleton');
  const [theirs, ours] = [reference.map(contentOf), designed.map(contentOf)];
  const inOrder = new Map(matches(align(theirs, ours), pair(0, theirs.length, 0, ours.length)));
  const taken = new Set(inOrder.values());
  const free = groupBy(designed.keys(), (index) => (taken.has(index) ? '' : (ours[index] as string)));
  const home = lines[0]?.origin ?? { entity: code, file: '', line: 0 };
  const macros = new Map(
    lines.flatMap(({ role, origin }) => (role === 'macro' ? [[origin.entity, origin]] : [])),
  );
  return reference.map(({ text, tag }, index) => {
    const content = theirs[index] as string;
    const isTelling = content.length >= TELLING_LENGTH;
    const twin = designed[inOrder.get(index) ?? (isTelling ? free.get(content)?.shift() : undefined) ?? -1];
    // Another skeleton can have a statement that a developer happened to write too.
    const isSkeletons = tag === code && twin?.tag !== code;
    if (twin && !isSkeletons && (isTelling || twin.tag === tag))
      return { text, tag, role: twin.role, origin: twin.origin };
    const macro = macros.get(tag);
    const role: Role = macro ? 'macro' : (tag !== code && roleOfTag(tag)) || 'skeleton';
    return { text, tag, role, origin: macro ?? home };
  });
}
