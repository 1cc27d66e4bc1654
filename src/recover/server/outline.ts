import {
  isComment,
  parseProgram,
  type CobolLine,
  type CobolProgram,
  type Paragraph,
} from '../../syntax/cobol/index.js';
import { isSpecificLabel } from '../../generate/server/operators.js';
import { METHOD_FUNCTION } from '../../design/components/services.js';
import { nextCode } from '../numbers.js';
import { range } from '../text.js';
import type { Heading } from './headings.js';
import type { Site } from './sites.js';

/** The function under which code goes when its label gives it none. */
const SPARE_FUNCTION = '59';

/** Hands out function and subfunction codes that no label of the program has. */
export class SpareCodes {
  private readonly taken: Set<string>;

  constructor({ paragraphs }: CobolProgram) {
    this.taken = new Set(paragraphs.map(({ name }) => name.slice(1, 5)));
  }

  next(isMethod: boolean): string {
    const prefix = isMethod ? METHOD_FUNCTION : SPARE_FUNCTION;
    const code = prefix + (nextCode('X', (candidate) => !this.taken.has(prefix + candidate)) ?? '99');
    this.taken.add(code);
    return code;
  }
}

/** A program in which each placed block starts with a bare `Fffss` label, on the same lines as before. */
export interface Outline {
  program: CobolProgram;
  /** The function and subfunction of each such block, by its paragraph in the program as written. */
  codes: Map<Paragraph, string>;
}

function rename(lines: CobolLine[], labels: ReadonlyMap<string, string>): void {
  // A literal is matched whole, so that no word inside it is.
  const piece = /'[^']*'?|"[^"]*"?|[\w-]+/g;
  for (const line of labels.size > 0 ? lines : [])
    if (!isComment(line.text))
      line.text = line.text.replace(piece, (word) => labels.get(word.toUpperCase()) ?? word);
}

/** The paragraph that ends a block whose label is not Pacbase's: the one that its gate leaves by, or that is named after it. */
function closingOf(
  { paragraphs }: CobolProgram,
  paragraph: Paragraph,
  site: Site | undefined,
): Paragraph | undefined {
  const exit = site?.gate
    .at(-1)
    ?.flat.find(({ verb }) => verb === 'GO')
    ?.operands.at(-1)?.value;
  const isExit = ({ sentences }: Paragraph): boolean =>
    sentences.length === 1 && sentences[0]?.flat[0]?.verb === 'EXIT';
  const following = paragraphs
    .slice(paragraphs.indexOf(paragraph) + 1)
    .find((other, rank) => (exit ? other.name === exit : rank === 0));
  return following && isExit(following) && (exit || following.name.startsWith(paragraph.name))
    ? following
    : undefined;
}

/** A title line's tag on a label of another form marks a function or subfunction all the same. */
function isRelabelled({ lines, paragraphs }: CobolProgram, { name, first }: Paragraph): boolean {
  const tagged = /^(?:P000|lv\d\d)$/.test(lines[first]?.tag ?? '') && !isSpecificLabel(name);
  return tagged && paragraphs.some((other) => other.name === `${name}-FN`);
}

/** Takes out what the design holds as placement and not as code: annotations, and the tests that guard services. */
export function outlineOf(
  program: CobolProgram,
  headings: readonly Heading[],
  sites: readonly Site[],
  spare: SpareCodes,
): Outline {
  const lines = program.lines.map((line) => ({ ...line }));
  const blank = (index: number): void => void Object.assign(lines[index] ?? {}, { text: '' });
  const codes = new Map<Paragraph, string>();
  const labels = new Map<string, string>();
  for (const heading of headings) heading.lines.forEach(blank);
  const placed = [
    ...sites.flatMap(({ paragraph }) => paragraph ?? []),
    ...headings
      .filter(({ action, paragraph }) => action || isRelabelled(program, paragraph))
      .map(({ paragraph }) => paragraph),
  ];
  for (const paragraph of new Set(placed)) {
    const { name, first } = paragraph;
    const site = sites.find((one) => one.paragraph === paragraph);
    const label = lines[first] as CobolLine;
    const last = site?.gate.at(-1)?.last;
    // A gate goes only when it has its lines to itself.
    if (last !== undefined && (paragraph.sentences[site?.gate.length ?? 0]?.first ?? Infinity) > last) {
      range(first + 1, last).forEach(blank);
      label.text = ` ${name}.`;
    }
    const regular = isSpecificLabel(name);
    if (!regular && (paragraph.section || name.startsWith(`F${METHOD_FUNCTION}-`))) continue;
    const code = regular ? name.slice(1) : spare.next(site?.kind === 'method');
    codes.set(paragraph, code);
    if (regular) continue;
    const closing = closingOf(program, paragraph, site);
    if (closing) labels.set(closing.name, `F${code}-FN`);
    labels.set(name, `F${code}`);
    label.text = label.text.replace(/^ +/, ' ');
  }
  rename(lines.slice(program.divisions.procedure), labels);
  return { program: parseProgram(program.file, lines), codes };
}
