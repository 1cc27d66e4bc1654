import {
  parseProgram,
  statementsIn,
  type CobolLine,
  type CobolProgram,
  type Paragraph,
} from '../../syntax/cobol/index.js';
import { ACCESS_LABELS } from '../../generate/names/access.js';
import { blockLabel, endLabel } from '../../generate/names/index.js';
import { isSpecificLabel } from '../../generate/names/server.js';
import { METHOD_FUNCTION } from '../../design/components/services.js';
import { nextCode } from '../numbers.js';
import { ofKind } from '../access/statements.js';
import { jumpTarget, range } from '../text.js';
import type { Placements } from './placements.js';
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

/** Gives some labels other names, wherever the PROCEDURE DIVISION has them. */
function rename(
  { tokens, divisions }: CobolProgram,
  lines: CobolLine[],
  labels: ReadonlyMap<string, string>,
): void {
  if (labels.size === 0) return;
  // From the right, so that a name of another length moves none that is still to come.
  for (const { type, value, text, first, last, column, copied } of tokens.toReversed()) {
    const [line, name] = [lines[first], labels.get(value)];
    if (line && name && type === 'word' && first === last && first >= divisions.procedure && !copied)
      line.text = line.text.slice(0, column - 7) + name + line.text.slice(column - 7 + text.length);
  }
}

/** The paragraph that ends a block whose label is not Pacbase's: the one that its gate leaves by, or that is named after it. */
function closingOf(
  { paragraphs }: CobolProgram,
  paragraph: Paragraph,
  site: Site | undefined,
): Paragraph | undefined {
  const exit = jumpTarget(ofKind(statementsIn(site?.gate.at(-1)?.statements ?? []), 'go-to')[0]);
  const isExit = ({ sentences }: Paragraph): boolean =>
    sentences.length === 1 && sentences[0]?.statements[0]?.kind === 'exit';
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
  return tagged && paragraphs.some((other) => other.name === endLabel(name));
}

/** Takes the test that guards a service out of its paragraph, when it has its lines to itself. */
function removeGate(lines: CobolLine[], paragraph: Paragraph, { gate }: Site, label: string): void {
  const last = gate.at(-1)?.last;
  if (last === undefined || (paragraph.sentences[gate.length]?.first ?? Infinity) <= last) return;
  for (const index of range(paragraph.first, last))
    Object.assign(lines[index] ?? {}, { text: index === paragraph.first ? ` ${label}.` : '' });
}

/** Takes out what the design holds as placement and not as code: annotations, and the tests that guard services. */
export function outlineOf(program: CobolProgram, { headings, remarks, sites, spare }: Placements): Outline {
  const lines = program.lines.map((line) => ({ ...line }));
  const siteOf = new Map(sites.toReversed().map((site) => [site.paragraph, site]));
  const annotated = [...headings.values()].filter(
    ({ action, paragraph }) => action || isRelabelled(program, paragraph),
  );
  const placed = new Set([...sites, ...annotated].flatMap(({ paragraph }) => paragraph ?? []));
  const codes = new Map<Paragraph, string>();
  const labels = new Map<string, string>();
  for (const paragraph of placed) {
    const { name, section } = paragraph;
    if (isSpecificLabel(name)) codes.set(paragraph, name.slice(1));
    if (isSpecificLabel(name) || section || name.startsWith(`${ACCESS_LABELS.start}-`)) continue;
    const code = spare.next(siteOf.get(paragraph)?.kind === 'method');
    const closing = closingOf(program, paragraph, siteOf.get(paragraph));
    codes.set(paragraph, code);
    if (closing) labels.set(closing.name, endLabel(blockLabel(code)));
    labels.set(name, blockLabel(code));
  }
  rename(program, lines, labels);
  for (const paragraph of placed) {
    const [site, label, line] = [siteOf.get(paragraph), labels.get(paragraph.name), lines[paragraph.first]];
    if (label && line) line.text = ` ${line.text.trimStart()}`;
    if (site) removeGate(lines, paragraph, site, label ?? paragraph.name);
  }
  for (const index of [...remarks, ...[...headings.values()].flatMap((heading) => heading.lines)])
    Object.assign(lines[index] ?? {}, { text: '' });
  const codeChanged = labels.size > 0 || sites.some(({ gate }) => gate.length > 0);
  return { program: codeChanged ? parseProgram(program.file, lines) : { ...program, lines }, codes };
}
