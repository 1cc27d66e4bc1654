/** Keeps as raw text whatever a design does not give back of a program, and proves the result. */
import { generateProgram, type GeneratedProgram } from '../../generate/index.js';
import { cutIntoParts, type ProgramPart } from '../../generate/parts.js';
import type { CobolProgram } from '../../syntax/cobol/index.js';
import { isKeptLine, keptLinesOf, type Passage } from '../../design/code/kept.js';
import {
  DEFAULT_SETTINGS,
  type Generable,
  type Repository,
  type Settings,
} from '../../design/model/index.js';
import { lostComments } from './comments.js';
import { additionsIn, findGaps, placeOf, type Gap } from './gaps.js';
import { haveSameCode, prove, type RecoveryProof } from './proof.js';

export interface Kept<E extends Generable = Generable> {
  /** With the passages among its -B lines. */
  entity: E;
  passages: Passage[];
  /** One for each passage of code. Those of comments follow them. */
  gaps: Gap[];
  generated: GeneratedProgram;
  proof: RecoveryProof;
}

function passageOf({ file, lines }: CobolProgram, gap: Gap, near: number): Passage {
  const own = lines.slice(gap.own[0]?.start ?? 0, gap.own.at(-1)?.end ?? 0).filter(({ text }) => text !== '');
  return {
    at: { file, line: own[0]?.number ?? lines[near]?.number ?? 1 },
    place: placeOf(gap),
    lines: own.map(({ number, text, tag }) => ({ at: { file, line: number }, text, tag })),
  };
}

/**
 * Keeps as little as the proof allows: first only what is nowhere in the generated program, then each part whose words
 * differ, and last each part whose very text differs.
 */
function keepCode<E extends Generable>(
  program: CobolProgram,
  plain: Kept<E>,
  withPassages: (passages: Passage[]) => Kept<E>,
): Kept<E> {
  const { lines } = plain.generated;
  if (haveSameCode(program.lines, lines)) return plain;
  const [own, theirs] = [cutIntoParts(program.lines), cutIntoParts(lines)];
  const ends = new Map(own.map(({ name, end }) => [name, end]));
  const withGaps = (gaps: Gap[]): Kept<E> =>
    gaps.length === 0
      ? plain
      : { ...withPassages(gaps.map((gap) => passageOf(program, gap, ends.get(gap.after) ?? 0))), gaps };
  const sameText = (mine: ProgramPart, other: ProgramPart): boolean =>
    haveSameCode(program.lines.slice(mine.start, mine.end), lines.slice(other.start, other.end));

  const gaps = findGaps(own, theirs);
  const additions = plain.proof.proved ? withGaps(additionsIn(gaps, theirs)) : plain;
  if (additions.proof.proved) return additions;
  const worded = withGaps(gaps);
  return worded.proof.proved ? worded : withGaps(findGaps(own, theirs, sameText));
}

/** Gives an entity the passages that make it generate a program, in place of any that it has. Parse the program without its copybooks. */
export function keepDifferences<E extends Generable>(
  given: E,
  repository: Repository,
  program: CobolProgram,
  settings: Settings = DEFAULT_SETTINGS,
): Kept<E> {
  const withPassages = (passages: Passage[]): Kept<E> => {
    const entity = {
      ...given,
      beginning: [...given.beginning.filter((line) => !isKeptLine(line)), ...keptLinesOf(passages)],
    };
    const generated = generateProgram(entity, repository, { settings });
    return { entity, passages, gaps: [], generated, proof: prove(program, generated) };
  };
  const plain = withPassages([]);
  const kept = keepCode(program, plain, withPassages);
  const comments = lostComments(program, plain.generated, kept.generated);
  const commented =
    comments.length > 0 ? { ...withPassages([...kept.passages, ...comments]), gaps: kept.gaps } : kept;
  return commented.proof.proved ? commented : kept;
}
