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
import { additionsIn, findGaps, placeOf, type Gap } from './gaps.js';
import { haveSameCode, prove, type RecoveryProof } from './proof.js';

export interface Kept<E extends Generable = Generable> {
  /** With the passages among its -B lines. */
  entity: E;
  passages: Passage[];
  /** One for each passage. */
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
 * Gives an entity the passages that make it generate a program, in place of any that it has. It keeps as little as
 * the proof allows: first only what is nowhere in the generated program, then each part whose words differ, and last
 * each part whose very text differs. The program must be parsed without its copybooks.
 */
export function keepDifferences<E extends Generable>(
  given: E,
  repository: Repository,
  program: CobolProgram,
  settings: Settings = DEFAULT_SETTINGS,
): Kept<E> {
  const bare = given.beginning.some(isKeptLine)
    ? { ...given, beginning: given.beginning.filter((line) => !isKeptLine(line)) }
    : given;
  const generated = generateProgram(bare, repository, { settings });
  const plain: Kept<E> = {
    entity: bare,
    passages: [],
    gaps: [],
    generated,
    proof: prove(program, generated),
  };
  if (haveSameCode(program.lines, generated.lines)) return plain;

  const [own, theirs] = [cutIntoParts(program.lines), cutIntoParts(generated.lines)];
  const ends = new Map(own.map(({ name, end }) => [name, end]));
  const withGaps = (gaps: Gap[]): Kept<E> => {
    if (gaps.length === 0) return plain;
    const passages = gaps.map((gap) => passageOf(program, gap, ends.get(gap.after) ?? 0));
    const entity = { ...bare, beginning: [...bare.beginning, ...keptLinesOf(passages)] };
    const whole = generateProgram(entity, repository, { settings });
    return { entity, passages, gaps, generated: whole, proof: prove(program, whole) };
  };
  const sameText = (mine: ProgramPart, other: ProgramPart): boolean =>
    haveSameCode(program.lines.slice(mine.start, mine.end), generated.lines.slice(other.start, other.end));

  const gaps = findGaps(own, theirs);
  const additions = plain.proof.proved ? withGaps(additionsIn(gaps, theirs)) : plain;
  if (additions.proof.proved) return additions;
  const worded = withGaps(gaps);
  return worded.proof.proved ? worded : withGaps(findGaps(own, theirs, sameText));
}
