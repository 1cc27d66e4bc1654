/** The user services and extraction methods of a Server on repac's skeleton, from where they stand and what they test. */
import { isComment, type CobolProgram, type Paragraph } from '../../../syntax/cobol/index.js';
import { entryOfLabel, methodOfLabel } from '../../../generate/names/access.js';
import { blockCodeOf } from '../../../generate/names/index.js';
import { CALLED_MARK, SERVER_LABELS, orphansEnd, stepLabel } from '../../../generate/names/server.js';
import { groupBy } from '../../../design/model/index.js';
import { WHOLE_METHOD } from '../../../design/sql/customizations.js';
import { cursorName } from '../../../design/sql/statements.js';
import { ofKind, statementsUnder, termsIn } from '../../access/statements.js';
import { range } from '../../text.js';
import { headingTops } from '../headings.js';
import type { NameTest } from '../name-comparisons.js';
import { PROTECTED_MACROS, accessedCodes, gateOf, type Site } from '../sites.js';
import { CodeMap, type Block } from './blocks.js';

/** A protected Macro brings a subfunction, never a whole function. */
const SUBFUNCTION_CODE_LENGTH = 4;

/** What the protected Macro's tag would say of a site. */
type Unsigned = Omit<Site, 'active' | 'annotated'> & { paragraph: Paragraph };

/** The View among whose user services a block stands: '' for those of every View, undefined when it stands elsewhere. */
export function serviceView({ parent }: Block): string | undefined {
  if (parent?.label === SERVER_LABELS.services) return '';
  // When specific code replaces a whole View, its services stand directly in it, among the code that is jumped over.
  if (parent && !parent.parent && parent.paragraphs.some(({ name }) => name === orphansEnd(parent.label)))
    return parent.label.slice(1);
  const view = parent?.parent?.label.slice(1);
  return view && parent?.label === stepLabel(view, 'USER') ? view : undefined;
}

function services(map: CodeMap, tests: readonly NameTest[]): Unsigned[] {
  const byParagraph = groupBy(
    tests.filter(({ kind }) => kind === 'service'),
    ({ paragraph }) => paragraph,
  );
  return map.units.flatMap((block) => {
    const { head: paragraph } = block;
    const gate = serviceView(block) === undefined ? [] : gateOf(paragraph, byParagraph.get(paragraph) ?? []);
    const test = gate.at(-1)?.statements[0];
    const names = (byParagraph.get(paragraph) ?? []).filter(({ statement }) => statement === test);
    // A condition that asks for more than the name is the user's own.
    const terms = test?.kind === 'if' && test.else ? termsIn(test.condition) : [];
    if (terms.length !== names.length || terms.some((term) => term.kind !== 'relation' || term.negated))
      return [];
    const place = {
      segment: '',
      access: '',
      paragraph,
      gate,
      line: paragraph.first,
      reached: gate.length === 1,
    };
    return names.map(({ kind, name }) => ({ kind, name, ...place }));
  });
}

/** One paragraph of a method: `F80BA-RN` fetches for the subfunction F80BA. */
interface MethodPart {
  subfunction: string;
  access: string;
  /** '' for the paragraph that only stands for the declaration. */
  cursor: string;
}

function methodParts({ paragraphs }: CobolProgram): MethodPart[] {
  const parts = paragraphs.flatMap((paragraph) => {
    const part = methodOfLabel(paragraph.name);
    if (!part) return [];
    const statements = statementsUnder([paragraph]);
    const words = ofKind(statements, 'sql')[0]?.clauses.filter(
      ({ keyword }) => keyword !== 'INTO' && keyword !== 'USING',
    );
    const opener = methodOfLabel(ofKind(statements, 'go-to')[0]?.targets[0]?.name ?? '')?.subfunction;
    const jump = opener ?? ofKind(statements, 'go-to')[0]?.targets[0]?.name;
    return { ...part, cursor: words?.at(-1)?.tokens.at(-1)?.value ?? '', jump };
  });
  // The declaration's paragraph jumps to the subfunction that opens the cursor.
  return parts.map(({ jump, ...part }) => ({
    ...part,
    cursor:
      part.cursor || (parts.find(({ subfunction, cursor }) => subfunction === jump && cursor)?.cursor ?? ''),
  }));
}

/** The Segment and the name of a method that nothing leads to show only in the name of its cursor. */
function namedByCursor(program: CobolProgram, cursor: string): Pick<Site, 'segment' | 'name'> {
  const segments = [...accessedCodes(program)];
  const segment = segments.find((code) => cursor.startsWith(`${cursorName(code)}_`));
  if (!segment) return { segment: segments[0] ?? '', name: cursor };
  const name = cursor.slice(cursorName(segment).length + 1);
  // Under CURSUFF every cursor ends with the component's code, the standard one too.
  const suffix = name.slice(name.lastIndexOf('_') + 1);
  const suffixed =
    suffix !== name && program.tokens.some(({ value }) => value === cursorName(segment, suffix));
  return { segment, name: suffixed ? name.slice(0, -suffix.length - 1) : name };
}

function methods(program: CobolProgram, map: CodeMap, tests: readonly NameTest[]): Unsigned[] {
  const dispatches = tests.filter(({ kind, paragraph }) => kind === 'method' && entryOfLabel(paragraph.name));
  return [...groupBy(methodParts(program), ({ cursor }) => cursor)].flatMap(([cursor, parts]) => {
    const hosts = groupBy(parts, ({ subfunction }) => subfunction);
    const dispatch = dispatches.find(({ target = '' }) =>
      hosts.has(methodOfLabel(target)?.subfunction ?? target),
    );
    const named = dispatch
      ? { name: dispatch.name, segment: entryOfLabel(dispatch.paragraph.name)?.segment ?? '' }
      : namedByCursor(program, cursor);
    const declares = parts.some(({ access }) => access === 'DC');
    return [...hosts].flatMap(([label, [{ access }, ...others]]) => {
      const paragraph = map.get(label)?.head;
      // A subfunction that opens the cursor and has other accesses besides stands for its declaration.
      const whole = hosts.size === 1 ? WHOLE_METHOD : 'DC';
      const code = access === 'P' && others.length > 0 && !declares ? whole : access;
      const place = { gate: [], line: paragraph?.first ?? 0, reached: dispatch !== undefined };
      return paragraph ? { kind: 'method' as const, ...named, access: code, paragraph, ...place } : [];
    });
  });
}

/** `remarks` holds the lines of repac's own comments, of which one stands for the tag of a protected Macro when all tags are lost. */
export function ownSites(
  program: CobolProgram,
  tests: readonly NameTest[],
  remarks: ReadonlySet<number>,
): Site[] {
  const map = new CodeMap(program);
  const found = [...services(map, tests), ...methods(program, map, tests)];
  const hosts = groupBy(found, ({ paragraph }) => paragraph);
  const { lines, divisions } = program;
  const tagged = lines.some(({ tag }) => tag !== '' && Number.isNaN(Number(tag)));
  const tops = tagged ? undefined : headingTops(program);
  // Only the target rpp leaves a form unreached, and there only a call is reached.
  const isRpp = found.some(({ reached }) => !reached);
  const isCalled = ({ kind, paragraph, reached }: Unsigned): boolean => {
    if (!tops) return lines[paragraph.first]?.tag === PROTECTED_MACROS[kind];
    const marked = range(tops.get(paragraph) ?? paragraph.first, paragraph.first).some(
      (index) => remarks.has(index) && lines[index]?.text.endsWith(CALLED_MARK),
    );
    return marked || (isRpp && reached && remarks.size === 0);
  };
  const isAlone = ({ paragraph }: Unsigned): boolean => hosts.get(paragraph)?.length === 1;
  // With neither tags nor comments, a call and a legacy form that runs are the same code. A call keeps it running.
  const bare = !tagged && !isRpp && !lines.slice(divisions.procedure).some(({ text }) => isComment(text));
  const sites = found.map((site) => {
    const callable = bare && blockCodeOf(site.paragraph.name).length === SUBFUNCTION_CODE_LENGTH;
    return {
      ...site,
      active: callable || isCalled(site),
      assumed: callable && isAlone(site),
      annotated: false,
    };
  });
  // What no title line could give is an ordinary subfunction with a condition.
  return sites.filter(
    (site) => site.active || site.kind === 'method' || (isAlone(site) && !(isRpp && site.reached)),
  );
}
