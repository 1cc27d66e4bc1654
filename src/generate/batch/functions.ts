import { compareEbcdic, groupBy, sortedBy, type Profile } from '../../design/model/index.js';
import type { CalledFile } from '../../design/data/files.js';
import {
  FUNCTION_LEVEL,
  isSuppression,
  type AutomaticBlock,
  type Block,
  type LooseLines,
  type SpecificBlock,
} from '../code/blocks.js';
import { TITLE_WIDTH, titleLines } from '../code/titles.js';
import { standard } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { automatic } from './automatic.js';
import { fileBreaks, matching, overallBreaks, readingAhead } from './breaks.js';
import { closing, declaratives, opening, reading, writing } from './file-functions.js';
import { reportFunctions } from './report-code.js';
import {
  FUNCTIONS,
  ITERATION_END,
  MAIN_SECTION,
  blockCodeOf,
  functionLabel,
  vocabulary,
} from '../names/index.js';

const LOOP_START = functionLabel('read');

/** The last line of the main loop, for each value of the profile's `iteration`. */
const LOOP_ENDS: Readonly<Record<Profile['iteration'], string>> = {
  loop: ` ${ITERATION_END}.  GO TO ${LOOP_START}.`,
  exit: ` ${ITERATION_END}.  EXIT.`,
  label: ` ${ITERATION_END}.`,
  none: '',
};

/** F05 is the top of the main loop. Its title, unlike the others, follows its label. */
function iteration(generation: Generation, reads: AutomaticBlock[]): AutomaticBlock[] {
  const { profile } = generation;
  const title =
    reads.length > 0 ? titleLines(profile, LOOP_START, vocabulary(generation).readTitle, FUNCTION_LEVEL) : [];
  const bare =
    reads.length > 0 &&
    profile.layout === 'native' &&
    (profile.titles === 'absent' || profile.titles === 'commented');
  const lines = [
    ...standard(generation)(` ${LOOP_START}.${bare ? '' : '           EXIT.'}`),
    ...standard(generation, undefined, 'title')(...title),
  ];
  return [automatic(FUNCTIONS.read, undefined, lines), ...reads];
}

/** Every automatic function and subfunction that a Program's -CD lines call for. */
export function automaticBlocks(generation: Generation, files: readonly CalledFile[]): AutomaticBlock[] {
  const functions = [
    declaratives,
    opening,
    readingAhead,
    closing,
    fileBreaks,
    matching,
    overallBreaks,
    reportFunctions,
    writing,
  ];
  return [
    ...functions.flatMap((write) => write(generation, files)),
    ...iteration(generation, reading(generation, files)),
  ];
}

const codeOf = (block: AutomaticBlock | SpecificBlock): string => blockCodeOf(block.label);
const loose = (lines: GeneratedLine[]): LooseLines => ({ kind: 'lines', level: FUNCTION_LEVEL, lines });

/**
 * Puts automatic and specific blocks in the order of their codes. Specific lines replace the automatic block of
 * the same code. SUP removes it, and on a function removes its automatic subfunctions too.
 */
export function arrangeFunctions(
  generation: Generation,
  automatics: AutomaticBlock[],
  specifics: SpecificBlock[],
): Block[] {
  const emit = standard(generation);
  const taken = new Set(specifics.map(codeOf));
  const suppressed = new Set(specifics.filter(isSuppression).map(codeOf));
  const kept = automatics.filter(
    (block) => !taken.has(codeOf(block)) && !suppressed.has(codeOf(block).slice(0, 2)),
  );
  const functions = groupBy(
    sortedBy([...kept, ...specifics.filter((block) => !isSuppression(block))], codeOf),
    (block) => codeOf(block).slice(0, 2),
  );
  const declares =
    automatics.some(({ label }) => label.startsWith(functionLabel('declaratives'))) &&
    functions.has(FUNCTIONS.declaratives);
  const loopEnd = loose(
    emit(!suppressed.has(FUNCTIONS.iterationEnd) && LOOP_ENDS[generation.profile.iteration]),
  );
  const blocks: Block[][] = [];
  let ended = false;
  for (const [code, members] of functions) {
    if (!ended && compareEbcdic(code, FUNCTIONS.write) > 0) {
      blocks.push([loopEnd]);
      ended = true;
    }
    const [first] = members;
    if (code === FUNCTIONS.declaratives && declares)
      blocks.push([
        loose(emit(' DECLARATIVES.')),
        ...members,
        loose(emit(' END DECLARATIVES.', ` ${MAIN_SECTION} SECTION.`)),
      ]);
    else if (code !== FUNCTIONS.read) blocks.push([loose([]), ...members]);
    else {
      const marker = loose(
        standard(
          generation,
          undefined,
          'title',
        )(`*          NOTE *${vocabulary(generation).iterationTitle.padEnd(TITLE_WIDTH)}*.`),
      );
      // An F05 that holds nothing has no -FN.
      blocks.push([
        marker,
        ...(members.length === 1 && first.kind === 'automatic' ? [loose(first.lines)] : members),
      ]);
    }
  }
  return [...blocks.flat(), ...(ended ? [] : [loopEnd])];
}
