import {
  allEntries,
  type CobolProgram,
  type Condition,
  type Paragraph,
  type Sentence,
  type Span,
} from '../../syntax/cobol/index.js';
import { ACCESS_LABELS, entryOfLabel } from '../../generate/names/access.js';
import { titleLabel } from '../../generate/names/index.js';
import { inHand } from '../../generate/names/server-area.js';
import { isSpecificLabel } from '../../generate/names/server.js';
import { groupBy } from '../../design/model/index.js';
import { EXTRACTION_MACRO, USER_SERVICE_MACRO } from '../../design/macros/macro-calls.js';
import { METHOD_FUNCTION, legacyReference, type Service } from '../../design/components/services.js';
import { range } from '../text.js';
import type { Heading } from './headings.js';
import type { NameTest } from './name-comparisons.js';

/** Where a program has a user service, or one access of an extraction method. */
export interface Site extends Pick<Service, 'kind' | 'name' | 'segment' | 'access'> {
  /** A protected Macro signs it. */
  active: boolean;
  /** It is taken for active, since nothing is left that would tell. */
  assumed?: boolean;
  /** False when the program has it and never comes to it. */
  reached: boolean;
  /** Index of the line to report. */
  line: number;
  /** The paragraph that starts its body; undefined when its test stands amid other code. */
  paragraph: Paragraph | undefined;
  /** The first sentences of that paragraph, which pass over the body. */
  gate: Sentence[];
  /** An annotation declares it. */
  annotated: boolean;
  /** Of a test amid other code: the lines of the IF or EVALUATE that holds its body too. */
  construct?: Span;
}

export const PROTECTED_MACROS = { service: USER_SERVICE_MACRO, method: EXTRACTION_MACRO } as const;

/** The endings of a label that only leaves a block. */
const EXIT_SUFFIXES = ['-FN', '-END', '-EXIT', '-OK', '-KO'];

/** Whether a word has the usual form of a Segment's code: a letter first, and a digit among the last two. */
export const isSegmentCode = (word: string): boolean => /^[A-Z][A-Z0-9](?:\d\w|\w\d)$/.test(word);

/** The Segments that have an entry in function 80. */
export function accessedCodes({ paragraphs }: CobolProgram): Set<string> {
  return new Set(paragraphs.flatMap(({ name }) => entryOfLabel(name)?.segment ?? []));
}

function hasNegation(condition: Condition): boolean {
  if (condition.kind === 'and' || condition.kind === 'or')
    return hasNegation(condition.left) || hasNegation(condition.right);
  if (condition.kind === 'parenthesised') return hasNegation(condition.condition);
  return condition.kind === 'not' || ('negated' in condition && condition.negated);
}

const kindsOf = (statements: Sentence['statements'] = []): string =>
  statements.map(({ kind }) => kind).join();

/**
 * The sentences by which a paragraph leaves its block unless one of `tests` holds. A GO TO before the test, which
 * leaves it always, is one of them.
 */
export function gateOf(paragraph: Paragraph, tests: readonly NameTest[]): Sentence[] {
  const gate = paragraph.sentences.slice(0, kindsOf(paragraph.sentences[0]?.statements) === 'go-to' ? 2 : 1);
  const [test, more] = gate.at(-1)?.statements ?? [];
  if (test?.kind !== 'if' || more || !tests.some(({ statement }) => statement === test)) return [];
  const passesOn =
    ['next-sentence', 'continue'].includes(kindsOf(test.then)) && kindsOf(test.else) === 'go-to';
  // `IF name = 'X' GO TO elsewhere` leads to a service, and guards none.
  const leaves = kindsOf(test.then) === 'go-to' && !test.else && hasNegation(test.condition);
  return passesOn || leaves ? gate : [];
}

class SiteFinder {
  private readonly sites: Site[] = [];
  private readonly paragraphs: Map<string, Paragraph>;
  private readonly segments: Set<string>;
  private readonly accessed: Set<string>;
  private readonly linked: Set<string>;

  constructor(
    private readonly program: CobolProgram,
    private readonly headings: ReadonlyMap<Paragraph, Heading>,
  ) {
    this.paragraphs = new Map(program.paragraphs.map((paragraph) => [paragraph.name, paragraph]));
    const records = allEntries(program.entries).filter(({ name }) => name.length === 4);
    const described = records.filter(
      ({ name, children }) =>
        isSegmentCode(name) && children.some((child) => child.name.startsWith(`${name}-`)),
    );
    this.accessed = accessedCodes(program);
    this.segments = new Set([...described.map(({ name }) => name), ...this.accessed]);
    this.linked = new Set(records.filter(({ section }) => section === 'LINKAGE').map(({ name }) => name));
  }

  private signs(kind: Site['kind'], first: number, last: number): boolean {
    return range(first, last).some((index) => this.program.lines[index]?.tag === PROTECTED_MACROS[kind]);
  }

  /** The comments of the block before can reach down to a label, so only its own heading counts. */
  private signsLabel(kind: Site['kind'], paragraph: Paragraph): boolean {
    const title = `${titleLabel(paragraph.name)}.`;
    const { top = paragraph.first, lines = [] } = this.headings.get(paragraph) ?? {};
    const titles = range(top, paragraph.first).filter((index) =>
      this.program.lines[index]?.text.startsWith(title, 1),
    );
    return [paragraph.first, ...lines, ...titles].some((index) => this.signs(kind, index, index));
  }

  private annotated(
    { paragraph, action, words, marked, reference }: Heading,
    tests: readonly NameTest[],
  ): void {
    const isSegment = (code: string): boolean => this.segments.has(code) || isSegmentCode(code);
    const functionCode = paragraph.name.startsWith(ACCESS_LABELS.start) ? METHOD_FUNCTION : '';
    // `*@` has no word for attaching, so RPP gives a service one of the other three.
    const declared = legacyReference(functionCode, { action: marked ? '*C' : action, words }, isSegment);
    // A name of several words is a remark that starts like an annotation.
    if (!declared || declared.name.includes(' ')) return;
    const own = tests.filter(({ kind }) => kind === declared.kind);
    const gate = gateOf(paragraph, own);
    // The name that guards the block is the one that counts. The annotation may be out of date.
    if (gate.length > 0 && own.every(({ name }) => name.toUpperCase() !== declared.name.toUpperCase()))
      return;
    const active = this.signsLabel(declared.kind, paragraph);
    this.sites.push({
      ...declared,
      active,
      reached: gate.length < 2,
      line: own.length > 0 ? paragraph.first : reference,
      paragraph,
      gate,
      annotated: true,
    });
  }

  /** The Segment of a method that no annotation names: that of its label, or the first one that its code uses. */
  private segmentNear(paragraphs: readonly (Paragraph | undefined)[]): string {
    const words = paragraphs.flatMap((paragraph) =>
      paragraph
        ? [paragraph.name, ...paragraph.sentences.flatMap(({ tokens }) => tokens.map(({ value }) => value))]
        : [],
    );
    const accessed = [...this.segments].filter((code) => this.accessed.has(code));
    const named = words.flatMap((word) => word.split(/[-_:]/)).filter((part) => this.segments.has(part));
    const isView = (code: string): boolean =>
      words.some((word) => word.startsWith(inHand(code))) || this.linked.has(code);
    return (
      named.find((code) => accessed.includes(code)) ??
      named.find((code) => !isView(code)) ??
      accessed[0] ??
      [...this.segments].find((code) => !isView(code)) ??
      named[0] ??
      'XX00'
    );
  }

  private tested(test: NameTest, beside: readonly NameTest[]): void {
    const { kind, name, statement, paragraph, first, last } = test;
    const signed = this.signs(kind, first, last);
    const gate = gateOf(paragraph, [test]);
    const target = gate.length > 0 ? undefined : this.paragraphs.get(test.target ?? '');
    const leads =
      target && !EXIT_SUFFIXES.some((suffix) => target.name.endsWith(suffix)) ? target : undefined;
    const alone =
      beside.length === 1 &&
      statement.kind === 'if' &&
      paragraph.sentences[0]?.statements[0] === statement &&
      isSpecificLabel(paragraph.name);
    const body = gate.length > 0 || (alone && !leads) ? paragraph : leads;
    const same = this.sites.filter((site) => site.kind === kind && site.name === name);
    const known =
      same.find((site) => site.paragraph === body) ??
      (body && gate.length > 0 && kind === 'service' ? undefined : same[0]);
    if (known) {
      known.active ||= signed && known.paragraph === body;
      if (signed && !same.some(({ active }) => active)) known.active = true;
      return;
    }
    const active =
      signed ||
      (body !== undefined && this.signsLabel(kind, body)) ||
      (beside.length === 1 && this.signsLabel(kind, paragraph));
    const method =
      kind === 'method'
        ? { segment: this.segmentNear([paragraph, body]), access: 'EX' }
        : { segment: '', access: '' };
    const free = !this.sites.some((site) => site.paragraph === body && !(site.active && active));
    this.sites.push({
      kind,
      name,
      ...method,
      active,
      reached: gate.length < 2,
      line: first,
      paragraph: free ? body : undefined,
      gate: free ? gate : [],
      annotated: false,
      ...(!body && { construct: test.construct }),
    });
  }

  find(tests: readonly NameTest[]): Site[] {
    const byParagraph = groupBy(tests, ({ paragraph }) => paragraph);
    for (const heading of this.headings.values())
      this.annotated(heading, byParagraph.get(heading.paragraph) ?? []);
    for (const test of tests) this.tested(test, byParagraph.get(test.paragraph) ?? []);
    return this.sites;
  }
}

/** The services and methods of a Server on any skeleton, from its annotations and its tests of the technical buffer. */
export function findSites(
  program: CobolProgram,
  headings: ReadonlyMap<Paragraph, Heading>,
  tests: readonly NameTest[],
): Site[] {
  return new SiteFinder(program, headings).find(tests);
}
