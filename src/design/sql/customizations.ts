import { isAccessHeader, parseSqlAccess, type WrittenAccess } from '../../syntax/sql/clauses.js';
import { groupBy, sortedBy, type GeneralLine, type Segment } from '../model/index.js';

export const STANDARD_ACCESSES = ['R', 'RA', 'RU', 'W', 'RW', 'D', 'DC', 'P', 'RN', 'CL'] as const;
export type StandardAccess = (typeof STANDARD_ACCESSES)[number];

/** The accesses of a cursor, and so of an extraction method. */
const CURSOR_ACCESSES = ['DC', 'P', 'RN', 'CL'] as const;
export type CursorAccess = (typeof CURSOR_ACCESSES)[number];

/** The access code of an extraction method that is described in one piece. */
export const WHOLE_METHOD = 'EX';

export function isStandardAccess(code: string | undefined): code is StandardAccess {
  return (STANDARD_ACCESSES as readonly unknown[]).includes(code);
}

export function isCursorAccess(code: string | undefined): code is CursorAccess {
  return (CURSOR_ACCESSES as readonly unknown[]).includes(code);
}

/** One `SQL` line of a Segment's -GG, with its clauses. */
export interface Customization extends Omit<WrittenAccess, 'codes'> {
  /** What a call names: the nonstandard code, EX, or else the standard code. */
  code: string;
  /** The standard access that it changes; undefined when it stands alone. */
  standard: StandardAccess | undefined;
  /** The extraction method that it belongs to, or ''. */
  method: string;
  /** The `SQL` line first. A term's `line` is an index here. */
  lines: [GeneralLine, ...GeneralLine[]];
}

export interface DeclaredMethod {
  name: string;
  /** One of code EX, or one for each access of the cursor. */
  parts: [Customization, ...Customization[]];
}

export interface SegmentSql {
  /** Those that belong to no method. */
  accesses: Customization[];
  methods: DeclaredMethod[];
  /** Accesses that cannot be read. `codes` holds the words after `SQL`. */
  problems: { line: GeneralLine; codes: string[]; message: string }[];
}

type Naming = Pick<Customization, 'code' | 'standard' | 'method'>;

/** The standard code may stand before or after the nonstandard one. Returns the problem when the words name no access. */
function namingOf([first = '', second, third]: string[]): Naming | string {
  if (first === WHOLE_METHOD)
    return second && !third
      ? { code: first, standard: 'DC', method: second }
      : 'SQL EX must be followed by the name of the method alone';
  if (first.length > 2) return `the access code ${first} has more than 2 characters`;
  if (!second) return { code: first, standard: isStandardAccess(first) ? first : undefined, method: '' };
  if (!third && second.length > 2 && isCursorAccess(first))
    return { code: first, standard: first, method: second };
  if (second.length > 2) return `the access code ${second} has more than 2 characters`;
  const [code, standard] = isStandardAccess(second) ? [first, second] : [second, first];
  if (!isStandardAccess(standard)) return `neither ${first} nor ${second} is a standard access`;
  if (third && !isCursorAccess(standard))
    return `an extraction method has the accesses DC, P, RN and CL, not ${standard}`;
  return { code, standard, method: third ?? '' };
}

/** The G and V lines, cut at each `SQL` line. Lines before the first one are other generation elements. */
function accessLines(segment: Segment): Customization['lines'][] {
  const groups: Customization['lines'][] = [];
  const lines = segment.general.filter(({ kind, type }) => kind === 'G' && (type === 'G' || type === 'V'));
  for (const line of sortedBy(lines, ({ number }) => number)) {
    if (isAccessHeader(line.text)) groups.push([line]);
    else groups.at(-1)?.push(line);
  }
  return groups;
}

function readSegmentSql(segment: Segment): SegmentSql {
  const problems: SegmentSql['problems'] = [];
  const all = new Map<string, Customization>();
  for (const lines of accessLines(segment)) {
    const codes = lines[0].text.trim().toUpperCase().split(/\s+/).slice(1);
    const refuse = (index: number, problem: string): void => {
      const message = `The access SQL ${codes.join(' ')} of Segment ${segment.code} cannot be read: ${problem}.`;
      problems.push({ line: lines[index] ?? lines[0], codes, message });
    };
    const parsed = parseSqlAccess(lines.map(({ text }) => text));
    const naming = namingOf(codes);
    if (!parsed.ok) refuse(parsed.line, parsed.problem);
    if (typeof naming === 'string') {
      if (parsed.ok) refuse(0, naming);
      continue;
    }
    const key = [naming.code, naming.standard, naming.method].join(' ');
    // An access with a faulty clause stays declared, so that its calls raise nothing more.
    const { text, clauses } = parsed.ok ? parsed.value : { text: [], clauses: [] };
    if (all.has(key)) refuse(0, 'it is described twice');
    else all.set(key, { ...naming, text, clauses, lines });
  }
  const customizations = [...all.values()];
  const methods = groupBy(
    customizations.filter(({ method }) => method),
    ({ method }) => method,
  );
  return {
    accesses: customizations.filter(({ method }) => !method),
    methods: [...methods].map(([name, parts]) => ({ name, parts })),
    problems,
  };
}

const known = new WeakMap<Segment['general'], SegmentSql>();

/** What a Segment's -GG lines say of its SQL. The result is kept for that list of lines: change neither. */
export function segmentSql(segment: Segment): SegmentSql {
  let sql = known.get(segment.general);
  if (!sql) known.set(segment.general, (sql = readSegmentSql(segment)));
  return sql;
}

/** The extraction methods that a Segment declares, in the order of its lines. */
export function declaredMethods(segment: Segment): readonly DeclaredMethod[] {
  return segmentSql(segment).methods;
}
