import {
  allEntries,
  type CobolProgram,
  type Paragraph,
  type Sentence,
  type Span,
} from '../../syntax/cobol/index.js';
import { isSpecificLabel } from '../../generate/server/operators.js';
import { groupBy, type TechnicalBuffer } from '../../design/model/index.js';
import { EXTRACTION_MACRO, USER_SERVICE_MACRO } from '../../design/macros/macro-calls.js';
import { METHOD_FUNCTION, legacyReference, type Service } from '../../design/components/services.js';
import { range } from '../text.js';
import type { Heading } from './headings.js';
import { findNameTests, type NameTest } from './name-comparisons.js';

/** Where a program has a user service, or one access of an extraction method. */
export interface Site extends Pick<Service, 'kind' | 'name' | 'segment' | 'access'> {
  /** A protected Macro signs it. */
  active: boolean;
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

const SEGMENT_CODE = /^[A-Z][A-Z0-9]\d\d$/;
const GATE = /^IF (?:(?:NEXT|CONTINUE) ELSE )?GO(?: END-IF)?$/;

const verbsOf = (sentence: Sentence | undefined): string =>
  sentence?.flat.map(({ verb }) => verb).join(' ') ?? '';

/** The sentences by which a paragraph leaves its block unless one of `tests` holds. */
function gateOf(paragraph: Paragraph, tests: readonly NameTest[]): Sentence[] {
  const [first, second] = paragraph.sentences;
  const skipped = verbsOf(first) === 'GO';
  const sentence = skipped ? second : first;
  const test = tests.find(({ statement }) => statement === sentence?.flat[0]);
  if (!first || !sentence || !test || !GATE.test(verbsOf(sentence))) return [];
  const negated = sentence.flat[0]?.operands.some(({ tokens }) =>
    tokens.some(({ value }) => value === 'NOT' || value === '<>'),
  );
  // `IF name = 'X' GO TO elsewhere` leads to a service, and guards none.
  return sentence.flat[1]?.verb === 'GO' && !negated ? [] : skipped ? [first, sentence] : [sentence];
}

class SiteFinder {
  private readonly sites: Site[] = [];
  private readonly paragraphs: Map<string, Paragraph>;
  private readonly segments: Set<string>;

  constructor(
    private readonly program: CobolProgram,
    private readonly headings: ReadonlyMap<Paragraph, Heading>,
    private readonly own: boolean,
  ) {
    this.paragraphs = new Map(program.paragraphs.map((paragraph) => [paragraph.name, paragraph]));
    const described = allEntries(program.entries).filter(
      ({ name, children }) =>
        name.length === 4 &&
        children.some((child) => child.name.startsWith(`${name}-`) && (own || /\d/.test(name))),
    );
    const accessed = program.paragraphs.flatMap(({ name }) => /^F80-(\w{4})-/.exec(name)?.[1] ?? []);
    this.segments = new Set([...described.map(({ name }) => name), ...accessed]);
  }

  private signs(kind: Site['kind'], first: number, last: number): boolean {
    return range(first, last).some((index) => this.program.lines[index]?.tag === PROTECTED_MACROS[kind]);
  }

  /** The comments of the block before can reach down to a label, so only its own heading counts. */
  private signsLabel(kind: Site['kind'], paragraph: Paragraph): boolean {
    const title = `N${paragraph.name.slice(1)}.`;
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
    const isSegment = (code: string): boolean =>
      this.segments.has(code) || (!this.own && SEGMENT_CODE.test(code));
    const functionCode = paragraph.name.startsWith(`F${METHOD_FUNCTION}`) ? METHOD_FUNCTION : '';
    // `*@` has no word for attaching, so RPP gives a service one of the other three.
    const declared = legacyReference(functionCode, { action: marked ? '*C' : action, words }, isSegment);
    // In another skeleton, a name of several words is a remark that starts like an annotation.
    if (!declared || (!this.own && declared.name.includes(' '))) return;
    const own = tests.filter(({ kind }) => kind === declared.kind);
    const gate = gateOf(paragraph, own);
    const active = this.signsLabel(declared.kind, paragraph);
    this.sites.push({
      ...declared,
      active,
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
    const accessed = [...this.segments].filter((code) =>
      this.program.paragraphs.some(({ name }) => name.startsWith(`F80-${code}`)),
    );
    const named = words.flatMap((word) => word.split(/[-_:]/)).filter((part) => this.segments.has(part));
    const isView = (code: string): boolean =>
      words.some((word) => word.startsWith(`1-${code}`)) || this.isLinked(code);
    return (
      named.find((code) => accessed.includes(code)) ??
      named.find((code) => !isView(code)) ??
      accessed[0] ??
      [...this.segments].find((code) => !isView(code)) ??
      named[0] ??
      'XX00'
    );
  }

  private isLinked(code: string): boolean {
    return allEntries(this.program.entries).some(
      ({ name, section }) => name === code && section === 'LINKAGE',
    );
  }

  private tested(test: NameTest, beside: readonly NameTest[]): void {
    const { kind, name, statement, paragraph } = test;
    const signed = this.signs(kind, statement.first, statement.last);
    const gate = gateOf(paragraph, [test]);
    const target = gate.length > 0 ? undefined : this.paragraphs.get(test.target ?? '');
    const leads = target && !/-(?:FN|END|EXIT|OK|KO)$/.test(target.name) ? target : undefined;
    const alone =
      beside.length === 1 && paragraph.sentences[0]?.flat[0] === statement && isSpecificLabel(paragraph.name);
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
      line: statement.first,
      paragraph: free ? body : undefined,
      gate: free ? gate : [],
      annotated: false,
      ...(!body && { construct: test.construct }),
    });
  }

  find(names: TechnicalBuffer): Site[] {
    const tests = findNameTests(this.program, names);
    const byParagraph = groupBy(tests, ({ paragraph }) => paragraph);
    for (const heading of this.headings.values())
      this.annotated(heading, byParagraph.get(heading.paragraph) ?? []);
    for (const test of tests) this.tested(test, byParagraph.get(test.paragraph) ?? []);
    return this.sites;
  }
}

/**
 * The services and methods of a Server, from its annotations and its tests of the technical buffer. `own` says that
 * the skeleton is repac's.
 */
export function findSites(
  program: CobolProgram,
  headings: ReadonlyMap<Paragraph, Heading>,
  names: TechnicalBuffer,
  own: boolean,
): Site[] {
  return new SiteFinder(program, headings, own).find(names);
}
